package exact

import (
	"math"
	"math/bits"
	"slices"

	"sortie/solver"
	"sortie/solver/internal/core"
)

// fleetBounds knows how well a fleet's route could end.
type fleetBounds struct {
	sets
	solos []*solo // by vehicle
	// leastDone is, by vehicle and set, when it can be done at best if it visits at least those targets.
	leastDone [][]float64
	// By the set to visit: when all can be done at best, and the least sum of the times at which each is.
	leastFinish, leastSum []float64
	// By the set that remains: the least that it forgoes within itself, and the least time of the legs out of it.
	leastForgone, leastLegs []float64
	shared, mostSlowing     float64

	chosen targetSet // to visit
	stays  float64   // at those
}

// fleetBoundsWork is roughly that of newFleetBounds.
func fleetBoundsWork(in *core.Instance) float64 {
	return float64(len(in.Problem.Vehicles)) * (2*sweepWork(in.Targets) + 2*math.Pow(3, float64(in.Targets)))
}

// newFleetBounds is nil if the run stops, or the work or the memory runs out.
func newFleetBounds(run *core.Run, work *float64) *fleetBounds {
	in := run.Instance
	b := &fleetBounds{sets: newSets(in), shared: in.Problem.SharedTime()}
	for vehicle, v := range in.Problem.Vehicles {
		own := newSolo(in, vehicle)
		reached := own.findReach(run, work)
		if reached == nil {
			return nil
		}
		b.solos = append(b.solos, own)
		b.mostSlowing = max(b.mostSlowing, v.Slowing)
		b.addVehicle(reached.done, run.Clock)
	}
	b.fillTables()
	return b
}

// addVehicle takes the times at which it can be done with each set, and changes them into its leastDone.
func (b *fleetBounds) addVehicle(done []float64, clock *core.Clock) {
	if b.leastFinish == nil {
		b.leastFinish, b.leastSum = slices.Clone(done), slices.Clone(done)
	}
	for set := int(b.all); set >= 0 && len(b.solos) > 1 && !clock.Stopped(); set-- {
		finish, sum := max(b.leastFinish[set], done[0]), b.leastSum[set]+done[0]
		for own := set; own > 0; own = (own - 1) & set {
			if others := b.leastFinish[set&^own]; others < finish && done[own] < finish {
				finish = max(others, done[own])
			}
			if both := b.leastSum[set&^own] + done[own]; both < sum {
				sum = both
			}
		}
		b.leastFinish[set], b.leastSum[set] = finish, sum
	}
	for set := b.all; set > 0; set-- {
		for left := set; left != 0; left &= left - 1 {
			fewer := set &^ only(left.first())
			done[fewer] = min(done[fewer], done[set])
		}
	}
	b.leastDone = append(b.leastDone, done)
}

func (b *fleetBounds) fillTables() {
	outside, legs := b.in.Places, make([][]float64, b.in.Places)
	for from := range legs {
		legs[from] = slices.Repeat([]float64{core.Closed}, outside+1)
		for _, own := range b.solos {
			for to, price := range own.price[from] {
				byBase := own.price[from][base] + own.price[base][to]
				legs[from][to] = min(legs[from][to], min(price, byBase)/b.in.Problem.Speed)
			}
		}
	}
	b.leastForgone, b.leastLegs = make([]float64, b.all+1), make([]float64, b.all+1)
	for set := targetSet(1); set <= b.all; set++ {
		b.leastForgone[set] = core.Closed
		for left := set; left != 0; left &= left - 1 {
			place := left.first()
			others := set &^ only(place)
			if b.mayPrecede(place, others) {
				b.leastForgone[set] = min(b.leastForgone[set], b.forgone(place, others)+b.leastForgone[others])
			}
			shortest := legs[place][outside]
			for ; others != 0; others &= others - 1 {
				shortest = min(shortest, legs[place][others.first()])
			}
			b.leastLegs[set] += shortest
		}
	}
}

// choose sets the targets that are to be visited.
func (b *fleetBounds) choose(set targetSet) {
	b.chosen, b.stays = set, 0
	for ; set != 0; set &= set - 1 {
		b.stays += b.in.Problem.Visits[set.first()-1].Stay
	}
}

// leastLoss bounds that of every route that goes on from an arrival. With w for the idle weight, and spent for the
// vehicles' times outside the stays, such a route takes
//
//	(1-w) spent + w (vehicles finish - stays) - shared
func (b *fleetBounds) leastLoss(last visit, vehicles []vehicleSoFar) float64 {
	finish, spent, sum, stays := b.leastFinish[b.chosen], b.leastLegs[last.remaining], 0.0, b.stays
	for vehicle := range vehicles {
		v, own := &vehicles[vehicle], b.solos[vehicle]
		if v.flies {
			done := max(v.trip.Now+own.shortest[v.place][own.outside], b.leastDone[vehicle][v.visited])
			finish = max(finish, done)
			sum += done
			spent += v.trip.Flown + v.trip.Lost + own.shortestLeg(v, last)
			stays += float64(bits.OnesCount32(uint32(v.visited))) * own.vehicle.Slowing
		}
	}
	for left := last.remaining; left != 0; left &= left - 1 {
		finish = max(finish, b.leastFinishWith(left.first(), last.time, vehicles))
	}
	if core.IsClosed(spent + finish) {
		return core.Closed
	}
	mostStays := (stays + float64(bits.OnesCount32(uint32(last.remaining)))*b.mostSlowing) * (1 + slack)
	spent = max(spent, max(sum, b.leastSum[b.chosen])*(1-slack)-mostStays)
	allTime := max(float64(len(vehicles))*finish, spent+stays) * (1 - slack)
	seconds := max(spent, (1-solver.IdleWeight)*spent+solver.IdleWeight*(allTime-mostStays))
	return last.forgone + b.leastForgone[last.remaining] + b.in.Problem.Speed*max(0, seconds-b.shared*(1+slack))
}

// leastFinishWith is when the vehicle that takes a place, no sooner than some time, can be done at best.
func (b *fleetBounds) leastFinishWith(place int32, from float64, vehicles []vehicleSoFar) float64 {
	least := core.Closed
	for vehicle, own := range b.solos {
		v, visit := &vehicles[vehicle], &own.visits[place]
		start := max(from, visit.NotBefore, v.trip.Now+own.shortest[v.place][place])
		done := max(start+visit.Stay+own.shortest[place][own.outside], b.leastDone[vehicle][v.visited|only(place)])
		if done < least && start <= visit.Due && done <= own.until {
			least = done
		}
	}
	return least
}

// shortestLeg bounds the time of a vehicle's next leg, which leads to no target, or to one no sooner than the last.
func (s *solo) shortestLeg(v *vehicleSoFar, last visit) float64 {
	air, price := s.air[v.place], s.price[v.place]
	least := min(price[s.outside], price[base])
	for left := last.remaining; left != 0; left &= left - 1 {
		next := left.first()
		if price[next] < least && max(v.trip.Now+air[next], s.visits[next].NotBefore) >= last.time*(1-slack) {
			least = price[next]
		}
	}
	return least / s.in.Problem.Speed
}
