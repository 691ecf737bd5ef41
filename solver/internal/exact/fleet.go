package exact

import (
	"math"
	"slices"

	"sortie/solver"
	"sortie/solver/internal/core"
)

const (
	// Up to alwaysWithFleet targets, proveFleet has at least smallFleetWork, which is nearly always enough.
	alwaysWithFleet = 8
	smallFleetWork  = 15 * core.Second
	mostWithFleet   = 16
)

// vehicleSoFar is a vehicle as it leaves its last place.
type vehicleSoFar struct {
	trip    solver.Trip
	place   int32 // as its solo numbers them
	visited targetSet
	flies   bool
}

// visit is a step of the search.
type visit struct {
	place     int32
	vehicle   int
	landed    bool // on the way there
	time      float64
	forgone   float64
	remaining targetSet
}

// fleetSearch is a depth-first branch and bound that adds a set of targets in their order of arrival.
type fleetSearch struct {
	*fleetBounds
	run          *core.Run
	firstVehicle map[int]int
	kind         []int // by vehicle: the first that is interchangeable with it
	vehicles     []vehicleSoFar
	path         []visit // from a first one that stands for the start
	level        level
	cutoff       float64 // a route must lose less to matter
	work         float64 // that is left
}

// proveFleet takes any number of vehicles. It gives no bound short of a proof.
func proveFleet(run *core.Run, work float64) (fits bool) {
	in := run.Instance
	if in.Targets <= alwaysWithFleet {
		work = max(work, smallFleetWork)
	}
	if in.Targets > mostWithFleet || fleetBoundsWork(in) > work/2 {
		return false
	}
	run.Enter(solver.Proving)
	s := fleetSearch{run: run, firstVehicle: in.Problem.FirstVehicles(), work: work}
	s.fleetBounds = newFleetBounds(run, &s.work)
	if s.fleetBounds == nil {
		return run.Stopped()
	}
	s.describeVehicles()
	for _, s.level = range s.levels(run, func(set targetSet) bool { return !core.IsClosed(s.leastFinish[set]) }) {
		for _, set := range s.level.sets {
			s.search(set)
		}
	}
	if s.work > 0 && !run.Stopped() {
		run.TriedAll()
	}
	return s.work > 0
}

func (s *fleetSearch) describeVehicles() {
	p := s.in.Problem
	isTied := make([]bool, len(p.Vehicles)) // to a first target
	for _, vehicle := range s.firstVehicle {
		if vehicle >= 0 {
			isTied[vehicle] = true
		}
	}
	for vehicle, v := range p.Vehicles {
		kind := 0
		for kind < vehicle && (isTied[kind] || isTied[vehicle] || !areAlike(p.Vehicles[kind], v)) {
			kind++
		}
		s.kind = append(s.kind, kind)
		start := vehicleSoFar{trip: solver.NewTrip(p, vehicle), place: int32(s.in.Places), flies: v.Airborne}
		s.vehicles = append(s.vehicles, start)
	}
}

func areAlike(a, b solver.Vehicle) bool {
	places := func(v solver.Vehicle) [3]int { return [...]int{v.Legs, v.Base, v.End} }
	times := func(v solver.Vehicle) [8]float64 {
		return [...]float64{v.Ready, v.Until, v.Limit, v.FirstLimit, v.Turnaround, v.Climb, v.Descent, v.Slowing}
	}
	areOnGround := !a.Airborne && !b.Airborne
	return areOnGround && places(a) == places(b) && times(a) == times(b) && slices.Equal(a.Serves, b.Serves)
}

// search tries all ways to visit just one set of targets.
func (s *fleetSearch) search(set targetSet) {
	start := visit{remaining: set, forgone: s.forgoneAmong(s.all &^ set)}
	for left := set; left != 0; left &= left - 1 {
		start.forgone += s.forgone(left.first(), s.all&^set)
	}
	s.choose(set)
	s.path = append(s.path[:0], start)
	s.cutoff = s.level.cutoff(s.run)
	s.branch()
}

// branch tries every next arrival.
func (s *fleetSearch) branch() {
	last := s.path[len(s.path)-1]
	s.work -= float64(60 + 4*len(s.vehicles)*s.in.Targets)
	if s.work <= 0 || s.run.Stopped() || s.leastLoss(last, s.vehicles) >= s.cutoff {
		return
	}
	if last.remaining == 0 {
		s.finish()
		return
	}
	for left := last.remaining; left != 0; left &= left - 1 {
		place := left.first()
		if len(s.path) == 1 {
			s.run.AdvanceProof(float64(place-1) / float64(s.in.Targets))
		}
		next := visit{place: place, remaining: last.remaining &^ only(place)}
		next.forgone = last.forgone + s.forgone(place, next.remaining)
		if !s.mayPrecede(place, next.remaining) {
			continue
		}
		for next.vehicle = range s.vehicles {
			if !s.mayTake(next.vehicle, place) {
				continue
			}
			s.tryVisit(next, false)
			if s.mayLand(next.vehicle) {
				s.tryVisit(next, true)
			}
		}
	}
}

// mayTake keeps first and last so. Of the vehicles that are just alike and unused, it lets only the first start.
func (s *fleetSearch) mayTake(vehicle int, place int32) bool {
	v := &s.vehicles[vehicle]
	if v.visited&s.areLast != 0 || core.IsClosed(s.leastDone[vehicle][v.visited|only(place)]) {
		return false
	}
	if only(place)&s.areFirst != 0 && (v.visited != 0 || s.firstVehicle[int(place-1)] != vehicle) {
		return false
	}
	for twin := s.kind[vehicle]; twin < vehicle && !v.flies; twin++ {
		if !s.vehicles[twin].flies && s.kind[twin] == s.kind[vehicle] {
			return false
		}
	}
	return true
}

func (s *fleetSearch) mayLand(vehicle int) bool {
	v := s.solos[vehicle].vehicle
	return v.HasLimit() && (s.vehicles[vehicle].flies || v.FirstLimit < v.Limit)
}

func (s *fleetSearch) tryVisit(next visit, landed bool) {
	v, own := &s.vehicles[next.vehicle], s.solos[next.vehicle]
	before := *v
	if landed {
		v.trip.Land()
	}
	next.landed, next.time = landed, v.trip.Visit(int(next.place-1)).Start
	toGround := min(own.shortest[next.place][base], own.shortest[next.place][own.outside])
	isInRange := !solver.Exceeds((v.trip.Used+toGround)*(1-slack), v.trip.Limit)
	s.work -= 40
	if v.trip.Faults == 0 && isInRange && next.time >= s.path[len(s.path)-1].time {
		v.place, v.flies = next.place, true
		v.visited |= only(next.place)
		s.path = append(s.path, next)
		s.branch()
		s.path = s.path[:len(s.path)-1]
	}
	*v = before
}

// finish takes each vehicle to its end, straight or by way of the base, and offers the route if it matters.
func (s *fleetSearch) finish() {
	trips, landsLast := make([]solver.Trip, len(s.vehicles)), make([]bool, len(s.vehicles))
	s.work -= 300 * float64(len(trips))
	for vehicle, v := range s.vehicles {
		if !v.flies {
			continue
		}
		straight, byBase := v.trip, v.trip
		straight.Finish()
		byBase.Land()
		byBase.Finish()
		trips[vehicle] = straight
		if byBase.Faults == 0 && (straight.Faults > 0 || byBase.Now < straight.Now) {
			trips[vehicle], landsLast[vehicle] = byBase, true
		}
		if trips[vehicle].Faults > 0 {
			return
		}
	}
	if s.in.Problem.CostOf(trips)+s.path[len(s.path)-1].forgone >= s.cutoff {
		return
	}
	if numbered := s.number(nil); numbered != nil {
		s.run.Offer(s.route(numbered, landsLast))
		s.cutoff = math.Min(s.cutoff, s.level.cutoff(s.run))
	}
}

// route lists the path's visits, for the vehicles in some order.
func (s *fleetSearch) route(vehicles []int, landsLast []bool) core.Route {
	route := core.Route{0}
	for _, vehicle := range vehicles {
		for _, step := range s.path[1:] {
			if step.vehicle == vehicle && step.landed {
				route = append(route, core.Landing)
			}
			if step.vehicle == vehicle {
				route = append(route, step.place)
			}
		}
		if landsLast[vehicle] {
			route = append(route, core.Landing)
		}
		route = append(route, 0)
	}
	return route
}

// number goes on listing the vehicles so that, of two that arrive together, the one that the path has
// first is the lower. Only alike ones change places. It is nil if there is no such list.
func (s *fleetSearch) number(listed []int) []int {
	if len(listed) == len(s.vehicles) {
		return listed
	}
	triedIdle := false
	for vehicle, v := range s.vehicles {
		if s.kind[vehicle] != s.kind[len(listed)] || slices.Contains(listed, vehicle) || triedIdle && !v.flies {
			continue
		}
		triedIdle = triedIdle || !v.flies
		if s.followsInATie(vehicle, listed) {
			continue
		}
		if all := s.number(append(listed, vehicle)); all != nil {
			return all
		}
	}
	return nil
}

// followsInATie reports whether a vehicle arrives together with, and after, one that is not listed.
func (s *fleetSearch) followsInATie(vehicle int, listed []int) bool {
	for i := 2; i < len(s.path); i++ {
		a, b := s.path[i-1], s.path[i]
		if b.vehicle == vehicle && a.vehicle != vehicle && a.time == b.time && !slices.Contains(listed, a.vehicle) {
			return true
		}
	}
	return false
}
