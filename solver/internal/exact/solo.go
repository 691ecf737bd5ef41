package exact

import (
	"math"
	"slices"

	"sortie/solver"
	"sortie/solver/internal/core"
)

// base is the place of a vehicle that is ready to take off. The place after the targets stands for its start as a
// row, and for its end as a column.
const base = 0

// solo is one vehicle's view of a small problem. Its limits are a little wide, so that rounding hides no route.
type solo struct {
	sets
	vehicle *solver.Vehicle
	visits  []solver.Visit // by place
	outside int32          // the place after the targets
	// air is the time from leaving a place until the next, with any climb, descent and slowing. price is its cost.
	air, price [][]float64
	// shortest is the least time from leaving a place until another, by way of any others but with no stays.
	shortest                 [][]float64
	limit, firstLimit, until float64
}

func newSolo(in *core.Instance, vehicle int) *solo {
	const wide = 1 + solver.Tolerance + slack
	p, v := in.Problem, &in.Problem.Vehicles[vehicle]
	s := &solo{
		sets: newSets(in), vehicle: v, visits: slices.Concat(make([]solver.Visit, 1), p.Visits),
		outside: int32(in.Places), limit: v.Limit * wide, firstLimit: v.FirstLimit * wide, until: v.Until * wide,
	}
	places := []int{v.Base}
	for target := range p.Visits {
		s.visits[target+1].Due *= wide
		places = append(places, target)
	}
	from, to := slices.Concat(places, []int{v.Start}), slices.Concat(places, []int{v.End})
	for a := range from {
		air, price := make([]float64, len(to)), make([]float64, len(to))
		for b := range to {
			air[b], price[b] = s.travel(int32(a), int32(b), solver.Leg(p.Legs[v.Legs], from[a], to[b]))
		}
		s.air = append(s.air, air)
		s.price = append(s.price, price)
	}
	s.findShortest()
	return s
}

func (s *solo) travel(a, b int32, leg float64) (air, price float64) {
	v, speed := s.vehicle, s.in.Problem.Speed
	switch {
	case b == base && !v.HasLimit(), b != base && b != s.outside && !v.CanServe(int(b-1)):
		return core.Closed, core.Closed
	case a == s.outside && b == base && !v.Airborne: // it only changes the battery
		if v.FirstLimit >= v.Limit {
			return core.Closed, core.Closed
		}
		return 0, speed * v.Turnaround
	case a == base, a == s.outside && !v.Airborne:
		leg += v.Climb
	}
	switch b {
	case base:
		return leg + v.Descent, speed * (leg + v.Descent + v.Turnaround)
	case s.outside:
		return leg + v.LastDescent(), speed * (leg + v.LastDescent())
	}
	return leg + v.Slowing, speed * leg
}

// findShortest is the algorithm of Floyd (1962).
func (s *solo) findShortest() {
	for _, row := range s.air {
		s.shortest = append(s.shortest, slices.Clone(row))
	}
	for by := range s.outside {
		for _, row := range s.shortest {
			for b, onward := range s.shortest[by] {
				row[b] = min(row[b], row[by]+onward)
			}
		}
	}
}

// state numbers a set's states: its targets in order, and then the base.
func (s *solo) state(set targetSet, place int32) int {
	if place == base || place == s.outside {
		return (int(set)+1)*s.in.Places - 1
	}
	return int(set)*s.in.Places + int(place) - 1
}

// mayFollow judges the rules, first and last, for the only vehicle.
func (s *solo) mayFollow(visited targetSet, place int32) bool {
	keepsEnds := visited&s.areLast == 0 && (visited == 0 || only(place)&s.areFirst == 0)
	return keepsEnds && s.mayPrecede(place, s.all&^visited)
}

// outlook knows how well a route could end, with a set of some level, if flights had no limit.
type outlook struct {
	// By state: the least that is still lost from there on, and the latest time to leave. Without windows or an
	// end latest is nil.
	rest, latest []float64
}

// sweepWork is that of one pass over all states.
func sweepWork(targets int) float64 { return math.Ldexp(2*float64(targets*targets), targets) }

// lookAhead leaves its tables unfinished if the run stops. It passes over the sets that reached, unless nil, rules out.
func (s *solo) lookAhead(run *core.Run, l level, reached *reach) *outlook {
	o := &outlook{rest: slices.Repeat([]float64{core.Closed}, s.in.Places<<s.in.Targets)}
	if core.IsTimed(s.in.Problem) {
		o.latest = make([]float64, len(o.rest))
	}
	mayEnd := make([]bool, s.all+1)
	for _, set := range l.sets {
		mayEnd[set] = true
	}
	var onward []step
	for set := s.all; set > 0 && !run.Stopped(); set-- {
		if set%reportEvery == 0 {
			run.AdvanceProof(0.5 - 0.5*float64(set)/float64(s.all))
		}
		if reached != nil && core.IsClosed(reached.earliest[set]) {
			continue
		}
		onward = s.stepsFrom(o, set, onward[:0])
		if mayEnd[set] {
			onward = append(onward, step{s.outside, s.forgoneAmong(s.all &^ set), s.until})
		}
		if len(onward) > 0 {
			s.fill(o, set, onward, reached)
		}
	}
	return o
}

// step is a next place, with what is lost from there on and the latest time to get there.
type step struct {
	place        int32
	rest, latest float64
}

// stepsFrom needs the outlook of the sets with one target more.
func (s *solo) stepsFrom(o *outlook, set targetSet, steps []step) []step {
	open := s.all &^ set
	for left := open; left != 0; left &= left - 1 {
		place := left.first()
		state := s.state(set|only(place), place)
		if core.IsClosed(o.rest[state]) || !s.mayFollow(set, place) {
			continue
		}
		next := step{place: place, rest: s.forgone(place, open) + o.rest[state]}
		if visit := &s.visits[place]; o.latest != nil {
			next.latest = min(visit.Due, o.latest[state]-visit.Stay)
			if next.latest < visit.NotBefore*(1-slack) {
				continue
			}
		}
		steps = append(steps, next)
	}
	return steps
}

func (s *solo) fill(o *outlook, set targetSet, onward []step, reached *reach) {
	fillState := func(place int32) {
		state, price, air := s.state(set, place), s.price[place], s.air[place]
		rest, latest := core.Closed, math.Inf(-1)
		for _, next := range onward {
			if loss := price[next.place] + next.rest; loss < rest {
				rest = loss
			}
			if leave := next.latest - air[next.place]; leave > latest {
				latest = leave
			}
		}
		if o.latest != nil {
			o.latest[state] = latest
		}
		if o.latest == nil || latest >= reached.earliest[set]*(1-slack) {
			o.rest[state] = rest
		}
	}
	if s.vehicle.HasLimit() {
		fillState(base)
		ground := s.state(set, base)
		byBase := step{place: base, rest: o.rest[ground]}
		if o.latest != nil {
			byBase.latest = o.latest[ground] - s.vehicle.Turnaround
		}
		onward = append(onward, byBase)
	}
	for left := set; left != 0; left &= left - 1 {
		fillState(left.first())
	}
}
