package oracle

import (
	"math"
	"slices"
	"sort"

	"sortie/solver/internal/core"
	"sortie/solver/internal/random"
)

// DrawFleet has two or three vehicles. In half of the fleets some are under way or start late.
func DrawFleet(rng *random.Source, p core.Problem) *core.Fleet {
	f := &core.Fleet{Stay: make([]float64, len(p.Legs)), Descent: float64(rng.IntN(2))}
	for i, most := 1, 1+4*rng.IntN(2); i < len(f.Stay); i++ {
		f.Stay[i] = float64(rng.IntN(most))
	}
	differ := rng.IntN(2) == 0
	for range 2 + rng.IntN(2) {
		v := core.Vehicle{Ready: f.Descent}
		if p.Flights != nil {
			v.FirstLimit = p.Flights.Limit
		}
		if differ && rng.IntN(2) == 0 {
			v.Ready = float64(rng.IntN(3))
			v.FirstLimit *= rng.Float64()
			v.ToDepot = v.FirstLimit * rng.Float64()
			for range p.Legs {
				v.FromStart = append(v.FromStart, float64(rng.IntN(11)))
			}
		}
		f.Vehicles = append(f.Vehicles, v)
	}
	return f
}

// own is the problem as one vehicle sees it.
func own(p core.Problem, vehicle int) core.Problem {
	v := p.Fleet.Vehicles[vehicle]
	if v.FromStart != nil {
		p.Legs = append([][]float64{v.FromStart}, p.Legs[1:]...)
	}
	if p.Flights != nil {
		f := *p.Flights
		f.ToDepot = append([]float64{v.ToDepot}, f.ToDepot[1:]...)
		f.FirstLimit = v.FirstLimit
		p.Flights = &f
	}
	return p
}

// FleetOutcome gives a Cost of +Inf for tours that break a limit or a rule, or land for nothing.
func FleetOutcome(p core.Problem, tours []core.Tour) (order []int, o Outcome) {
	arrival, done := map[int]float64{}, make([]float64, len(tours))
	for vehicle, tour := range tours {
		v, mine, landings := p.Fleet.Vehicles[vehicle], own(p, vehicle), 0
		if len(tour.Order) == 0 && v.FromStart == nil {
			continue
		}
		for _, visited := range tour.Landings {
			landings |= 1 << visited
		}
		o.Cost += flownToTheEnd(mine, tour.Order, landings)
		for _, visited := range tour.Landings {
			if !core.IsClosed(flownToTheEnd(mine, tour.Order, landings&^(1<<visited))) {
				o.Cost = math.Inf(1)
			}
		}
		now, at := v.Ready, 0
		for i, target := range append(slices.Clone(tour.Order), -1) {
			if landings>>i&1 == 1 {
				now = now + mine.Flights.ToDepot[at] + mine.Flights.FromDepot[target+1]
			} else {
				now += mine.Legs[at][target+1]
			}
			arrival[target], at = now, target+1
			now += p.Fleet.Stay[at]
		}
		done[vehicle] = now + p.Fleet.Descent
		order = append(order, tour.Order...)
	}
	sort.SliceStable(order, func(i, j int) bool { return arrival[order[i]] < arrival[order[j]] })
	if core.IsClosed(o.Cost) || !Keeps(p, order) {
		return order, Outcome{Cost: math.Inf(1)}
	}
	for _, own := range done {
		o.Cost += 0.9 * (slices.Max(done) - own)
	}
	o.Forgone = forgone(p, order)
	return order, o
}

// BruteForceFleet tries every share of every order, with every choice of landings.
func BruteForceFleet(p core.Problem) (all Outcomes) {
	var share func(tours []core.Tour, rest []int)
	share = func(tours []core.Tour, rest []int) {
		if len(tours) == len(p.Fleet.Vehicles) {
			if _, o := FleetOutcome(p, tours); !core.IsClosed(o.Cost) {
				all = append(all, o)
			}
			return
		}
		for count := range len(rest) + 1 {
			if count < len(rest) && len(tours)+1 == len(p.Fleet.Vehicles) {
				continue
			}
			for landings := 0; landings == 0 || p.Flights != nil && landings < 2<<count; landings++ {
				tour := core.Tour{Order: rest[:count]}
				for visited := range count + 1 {
					if landings>>visited&1 == 1 {
						tour.Landings = append(tour.Landings, visited)
					}
				}
				if count == 0 || !core.IsClosed(flownToTheEnd(own(p, len(tours)), tour.Order, landings)) {
					share(append(tours, tour), rest[count:])
				}
			}
		}
	}
	eachOrder(p.Targets(), func(order []int) { share(nil, order) })
	return all
}
