package planning

import (
	"math"
	"slices"

	"sortie/solver"
)

// straightToFirst is the problem to search. A vehicle in the air that can go straight to the first target
// must do so. Its way home is closed, or it could land in order to let the others win votes meanwhile.
func straightToFirst(p solver.Problem) solver.Problem {
	for target, vehicle := range p.FirstVehicles() {
		if vehicle < 0 || !canGoStraight(p, vehicle, target) {
			continue
		}
		p.Vehicles, p.Visits = slices.Clone(p.Vehicles), slices.Clone(p.Visits)
		v := &p.Vehicles[vehicle]
		legs := slices.Clone(p.Legs[v.Legs])
		legs[v.Start] = slices.Clone(legs[v.Start])
		legs[v.Start][v.Base] = math.Inf(1)
		v.Legs = len(p.Legs)
		p.Legs = append(slices.Clone(p.Legs), legs)
		p.Visits[target].Must = true
	}
	return p
}

// canGoStraight reports whether a vehicle in the air could land first, and need not.
func canGoStraight(p solver.Problem, vehicle, target int) bool {
	v := p.Vehicles[vehicle]
	if !v.Airborne || !v.HasLimit() || v.Start == v.Base {
		return false
	}
	alone := p
	alone.Visits, alone.Vehicles = slices.Clone(p.Visits), []solver.Vehicle{v}
	for i := range alone.Visits {
		alone.Visits[i].Must = false
	}
	_, direct := alone.Schedule(solver.Solution{{{target}}})
	_, landingAfter := alone.Schedule(solver.Solution{{{target}, {}}})
	return direct == nil || landingAfter == nil
}
