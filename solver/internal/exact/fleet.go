package exact

import (
	"math"
	"slices"

	"sortie/solver/internal/core"
)

const (
	// AlwaysWithFleet is the number of targets up to which ProveFleet takes no notice of its limit.
	AlwaysWithFleet = 8
	mostWithFleet   = 16
)

// flightSoFar is a flight that has not yet landed. Its sums are made as in core, so both agree on what fits.
type flightSoFar struct{ flown, stayed, limit float64 }

func (s flightSoFar) after(leg, stay float64) flightSoFar {
	return flightSoFar{s.flown + leg, s.stayed + stay, s.limit}
}

func (s flightSoFar) canLand(leg float64) bool { return s.flown+s.stayed+leg <= s.limit }
func (s flightSoFar) canEnd(leg float64) bool  { return s.flown+leg+s.stayed <= s.limit }

// neverFits stands for the flight before a vehicle's first.
var neverFits = flightSoFar{limit: -1}

// vehicleSoFar is a vehicle as it leaves its last place.
type vehicleSoFar struct {
	legs               []float64 // from there
	toDepot, home, now float64   // home is the shortest way to the end
	flies              bool
	flight             flightSoFar
	joined             flightSoFar // its last two flights as one, which must not fit
}

// visit is a step of the search.
type visit struct {
	place     int32
	vehicle   int
	landed    bool // on the way there
	time      float64
	cost      float64 // of the legs so far
	forgone   float64
	remaining targetSet
}

// fleetSearch is a depth-first branch and bound that adds targets in their order of arrival.
type fleetSearch struct {
	*fleetBounds
	run      *core.Run
	vehicles []vehicleSoFar
	path     []visit // from a first one that stands for the start
	cutoff   float64 // a route must lose less to matter
	work     float64 // that is left
}

// ProveFleet is Prove for several vehicles. It gives no bound short of a proof.
func ProveFleet(run *core.Run, limit float64) (fits bool) {
	in := run.Instance
	if in.Targets > mostWithFleet {
		return false
	}
	if in.Targets <= AlwaysWithFleet {
		limit = math.Inf(1)
	}
	run.Enter(core.Proving)
	s := fleetSearch{fleetBounds: newFleetBounds(in), run: run, work: limit}
	s.readCutoff()
	for vehicle, v := range s.fleet.Vehicles {
		legs := in.Problem.FirstLegs(vehicle)
		state := vehicleSoFar{legs: legs, toDepot: v.ToDepot, now: v.Ready, joined: neverFits}
		state.flies = v.FromStart != nil
		state.home = s.homeFrom(legs, v.ToDepot)
		state.flight.limit = math.MaxFloat64
		if s.flights != nil {
			state.flight.limit = v.FirstLimit
		}
		s.vehicles = append(s.vehicles, state)
	}
	s.path = []visit{{remaining: s.all}}
	s.branch()
	if s.work > 0 && !run.Stopped() {
		run.TriedAll()
	}
	return s.work > 0
}

func (s *fleetSearch) readCutoff() {
	incumbent, _ := s.run.Incumbent()
	s.cutoff = s.in.Loss(incumbent) * (1 - slack)
}

// branch tries every next arrival.
func (s *fleetSearch) branch() {
	last := s.path[len(s.path)-1]
	s.work -= float64(12 * len(s.vehicles) * s.in.Targets)
	if s.work <= 0 || s.run.Stopped() || s.leastLoss(last, s.vehicles) >= s.cutoff {
		return
	}
	if last.remaining == 0 {
		s.finish(0, nil)
		return
	}
	for left := last.remaining; left != 0; left &= left - 1 {
		place := left.first()
		if last.remaining == s.all {
			s.run.AdvanceProof(float64(place-1) / float64(s.in.Targets))
		}
		if !s.mayFollow(s.all&^last.remaining, place) {
			continue
		}
		next := visit{place: place, remaining: last.remaining &^ only(place)}
		next.forgone = last.forgone + s.forgone(s.all&^last.remaining, place)
		for next.vehicle = range s.vehicles {
			if !s.hasIdleTwin(next.vehicle) {
				s.tryVisit(next, false)
				s.tryVisit(next, true)
			}
		}
	}
}

// hasIdleTwin reports whether an earlier vehicle is just as this one, so that the search need not try both.
func (s *fleetSearch) hasIdleTwin(vehicle int) bool {
	for twin := 0; twin < vehicle && !s.vehicles[vehicle].flies; twin++ {
		if !s.vehicles[twin].flies && s.kind[twin] == s.kind[vehicle] {
			return true
		}
	}
	return false
}

func (s *fleetSearch) tryVisit(next visit, landed bool) {
	last, before := s.path[len(s.path)-1], s.vehicles[next.vehicle]
	v, leg, drain := before, before.legs[next.place], 0.0
	next.landed, next.cost = landed, last.cost
	if s.flights != nil {
		drain = s.flights.Stay[next.place]
	}
	v.joined = v.joined.after(leg, drain)
	if landed {
		if !s.mayLand(before) {
			return
		}
		v.joined = before.flight.after(leg, drain)
		v.flight = flightSoFar{limit: s.flights.Limit}
		v.now += v.toDepot
		next.cost += v.toDepot
		leg = s.flights.FromDepot[next.place]
	}
	v.flight = v.flight.after(leg, drain)
	next.time = v.now + leg
	next.cost += leg
	if next.time < last.time || v.flight.flown+v.flight.stayed+s.toGround[next.place] > v.flight.limit*(1+slack) {
		return
	}
	v.now = next.time + s.fleet.Stay[next.place]
	v.legs, v.toDepot, v.home = s.in.Problem.Legs[next.place], s.toDepot[next.place], s.home[next.place]
	v.flies = true

	s.vehicles[next.vehicle] = v
	s.path = append(s.path, next)
	s.branch()
	s.path = s.path[:len(s.path)-1]
	s.vehicles[next.vehicle] = before
}

func (s *fleetSearch) mayLand(v vehicleSoFar) bool {
	return s.flights != nil && v.flight.canLand(v.toDepot) && !v.joined.canLand(v.toDepot)
}

// finish takes the vehicles from one on to the route's end, straight or by way of the depot, which those listed do.
func (s *fleetSearch) finish(vehicle int, landing []int) {
	if vehicle == len(s.vehicles) {
		s.offer(landing)
		return
	}
	switch v := s.vehicles[vehicle]; {
	case !v.flies || v.flight.canEnd(v.legs[0]) && !v.joined.canEnd(v.legs[0]):
		s.finish(vehicle+1, landing)
	case !v.flight.canEnd(v.legs[0]) && s.mayLand(v):
		s.finish(vehicle+1, append(landing, vehicle))
	}
}

func (s *fleetSearch) offer(landing []int) {
	tours := make([]core.Tour, len(s.vehicles))
	for _, a := range s.path[1:] {
		tour := &tours[a.vehicle]
		if a.landed {
			tour.Landings = append(tour.Landings, len(tour.Order))
		}
		tour.Order = append(tour.Order, int(a.place)-1)
	}
	for _, vehicle := range landing {
		tours[vehicle].Landings = append(tours[vehicle].Landings, len(tours[vehicle].Order))
	}
	s.work -= 2000
	if _, cost := s.in.Problem.Schedule(tours); cost+s.path[len(s.path)-1].forgone >= s.cutoff {
		return
	}
	if numbered := s.number(nil); numbered != nil {
		renumbered := make([]core.Tour, len(tours))
		for number, vehicle := range numbered {
			renumbered[number] = tours[vehicle]
		}
		s.run.Offer(core.RouteOfTours(renumbered))
		s.readCutoff()
	}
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
