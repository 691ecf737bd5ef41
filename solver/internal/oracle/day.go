package oracle

import (
	"math"
	"slices"

	"sortie/solver"
)

// day is what one vehicle does. Its overheads are all its time but the legs, the stays and the slowing.
type day struct {
	order                 []int
	starts                []float64
	done, legs, overheads float64
}

// sortie is a flight that is to be flown.
type sortie struct {
	from, to     int
	targets      []int
	ready, limit float64
	airborne     bool
}

func over(time, limit float64) bool { return time > limit*(1+1e-10) || math.IsInf(time, 1) }

// fly adds a flight to a day. It says whether the battery lasts, and lists the waits in the air by target.
func (d *day) fly(p solver.Problem, v solver.Vehicle, s sortie) (lasts bool, waits []float64) {
	now, used, at := s.ready, 0.0, s.from
	spend := func(seconds float64, account *float64) {
		now += seconds
		used += seconds
		*account += seconds
	}
	var free float64
	if !s.airborne {
		spend(v.Climb, &d.overheads)
	}
	for i, target := range s.targets {
		spend(solver.Leg(p.Legs[v.Legs], at, target), &d.legs)
		spend(v.Slowing, &free)
		wait := max(0, p.Visits[target].NotBefore-now)
		d.overheads += wait
		if i == 0 && !s.airborne {
			wait = 0
		}
		used += wait
		waits = append(waits, wait)
		now = max(now, p.Visits[target].NotBefore)
		d.order = append(d.order, target)
		d.starts = append(d.starts, now)
		spend(p.Visits[target].Stay, &free)
		at = target
	}
	if s.to != solver.Open {
		leg := solver.Leg(p.Legs[v.Legs], at, s.to)
		now, used = now+(leg+v.Descent), used+leg+v.Descent
		d.legs += leg
		d.overheads += v.Descent
	}
	d.done = now
	return !over(used, s.limit), waits
}

func flyRoute(p solver.Problem, vehicle int, route solver.Route) (d day, allowed bool) {
	v := p.Vehicles[vehicle]
	if len(slices.Concat(route...)) == 0 && !v.Airborne {
		return d, len(route) <= 1
	}
	if len(route) == 0 {
		route = solver.Route{nil}
	}
	s := sortie{from: v.Start, ready: v.Ready, limit: v.FirstLimit, airborne: v.Airborne}
	d.overheads, d.done = v.Ready, v.Ready
	var before sortie
	for i, targets := range route {
		s.targets, s.to = targets, v.End
		if i < len(route)-1 {
			s.to = v.Base
			d.overheads += v.Turnaround
		}
		if i > 0 && isNeedless(p, v, before, s) {
			return d, false
		}
		if len(targets) > 0 || i > 0 || v.Airborne {
			if lasts, _ := d.fly(p, v, s); !lasts {
				return d, false
			}
		}
		before, s = s, sortie{from: v.Base, ready: d.done + v.Turnaround, limit: v.Limit}
	}
	for i, target := range d.order {
		if over(d.starts[i], p.Visits[target].Due) || !v.CanServe(target) {
			return d, false
		}
	}
	return d, !over(d.done, v.Until)
}

// isNeedless reports whether two flights fit in one, with no time lost by that and no wait in the air.
func isNeedless(p solver.Problem, v solver.Vehicle, first, second sortie) bool {
	onlySwaps := len(first.targets) == 0 && !first.airborne
	if !v.HasLimit() || onlySwaps && v.FirstLimit >= v.Limit {
		return true
	}
	from, to, legs := first.from, second.to, p.Legs[v.Legs]
	if len(first.targets) > 0 {
		from = first.targets[len(first.targets)-1]
	}
	if len(second.targets) > 0 {
		to = second.targets[0]
	}
	byBase := solver.Leg(legs, from, v.Base) + v.Descent + v.Turnaround + v.Climb + solver.Leg(legs, v.Base, to)
	joined := first
	joined.targets, joined.to = slices.Concat(first.targets, second.targets), second.to
	lasts, waits := new(day).fly(p, v, joined)
	hovers := slices.ContainsFunc(waits[len(first.targets):], func(wait float64) bool { return wait > 1e-9 })
	return lasts && !hovers && !over(solver.Leg(legs, from, to), byBase)
}
