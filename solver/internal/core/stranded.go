package core

import (
	"slices"

	"sortie/solver"
)

// Stranded lists the targets that no vehicle can visit, even by way of others. It takes O(n) for each vehicle if each
// target can be served alone, and else O(n²).
func Stranded(p solver.Problem) (targets []int) {
	for target := range p.Visits {
		targets = append(targets, target)
	}
	for vehicle := range p.Vehicles {
		targets = slices.DeleteFunc(targets, func(target int) bool {
			trip := solver.NewTrip(p, vehicle)
			trip.Visit(target)
			return canFinish(trip)
		})
	}
	for vehicle := 0; vehicle < len(p.Vehicles) && len(targets) > 0; vehicle++ {
		targets = slices.DeleteFunc(targets, mayReach(p, &p.Vehicles[vehicle]))
	}
	return targets
}

// mayReach judges by the shortest ways, with no waits and no stays on them.
func mayReach(p solver.Problem, v *solver.Vehicle) func(target int) bool {
	legs := p.Legs[v.Legs]
	outward := func(a, b int) float64 { return solver.Leg(legs, a, b) }
	homeward := func(a, b int) float64 { return solver.Leg(legs, b, a) }
	fromStart, toEnd := shortestWays(len(legs), v.Start, outward), shortestWays(len(legs), v.End, homeward)
	fromBase, toBase := fromStart, toEnd
	if v.Base != v.Start {
		fromBase = shortestWays(len(legs), v.Base, outward)
	}
	if v.Base != v.End {
		toBase = shortestWays(len(legs), v.Base, homeward)
	}
	return func(target int) bool {
		const rounding = 1 - 1e-12 // a trip adds the same terms in another order
		fits := func(time, limit float64) bool { return !IsClosed(time) && !solver.Exceeds(time*rounding, limit) }
		visit := p.Visits[target]
		out := v.FirstClimb() + fromStart[target] + v.Slowing
		start, home := max(v.Ready+out, visit.NotBefore), toEnd[target]+v.LastDescent()
		rest := visit.Stay + min(home, toBase[target]+v.Descent)
		inRange := fits(out+rest, v.FirstLimit) || fits(v.Climb+fromBase[target]+v.Slowing+rest, v.Limit)
		return v.CanServe(target) && inRange && fits(start, visit.Due) && fits(start+visit.Stay+home, v.Until)
	}
}

// shortestWays gives the length of that from a source to each place (Dijkstra, 1959).
func shortestWays(places, source int, leg func(a, b int) float64) []float64 {
	distance, settled := make([]float64, places), make([]bool, places)
	for b := range distance {
		distance[b] = leg(source, b)
	}
	for range places {
		nearest := slices.Index(settled, false)
		for a, d := range distance {
			if !settled[a] && d < distance[nearest] {
				nearest = a
			}
		}
		settled[nearest] = true
		for b, d := range distance {
			if !settled[b] {
				distance[b] = min(d, distance[nearest]+leg(nearest, b))
			}
		}
	}
	return distance
}
