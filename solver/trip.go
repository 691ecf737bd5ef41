package solver

import "math"

// Tolerance is the share by which a time may pass its limit, as sums of the same terms differ by rounding.
const Tolerance = 1e-10

// Trip is one vehicle part of the way along its route. It is the clock: Schedule runs one for each vehicle, and a
// search may copy one to try several ways on. It checks all that concerns the vehicle alone, but for first and last.
type Trip struct {
	flying
	// Flown adds its legs, and Lost all its other time but the stays and the slowing.
	Flown, Lost float64
	// Faults counts its violations. A needless landing shows when the flight after it ends, and sets Needless too.
	Faults   int
	Needless bool

	joined  flying // its last two flights as one, while mayJoin
	mayJoin bool

	visits  []Visit
	legs    Matrix
	vehicle *Vehicle
	report  func(Violation) // or nil
}

// flying is a flight as it leaves a place, or waits on the ground.
type flying struct {
	At          int
	Now         float64
	Aloft       bool
	TakeOff     float64
	Used, Limit float64 // of the battery
}

// NewTrip has a vehicle ready at its start.
func NewTrip(p Problem, vehicle int) Trip {
	v := &p.Vehicles[vehicle]
	start := flying{At: v.Start, Now: v.Ready, Aloft: v.Airborne, TakeOff: v.Ready, Limit: v.FirstLimit}
	return Trip{flying: start, Lost: v.Ready, visits: p.Visits, legs: p.Legs[v.Legs], vehicle: v}
}

// Exceeds reports whether a time is beyond a limit by more than the Tolerance.
func Exceeds(time, limit float64) bool { return time > limit*(1+Tolerance) }

// Visit flies to a target, and stays there.
func (t *Trip) Visit(target int) Stop {
	v, visit := t.vehicle, &t.visits[target]
	if t.mayJoin {
		leg := t.joiningLeg(target)
		stop, _ := t.joined.visit(v, leg, visit)
		t.joined.At = target
		t.mayJoin = t.mayJoin && !Exceeds(stop.Start, stop.Arrival)
	}
	stop, lost := t.visit(v, t.travel(target), visit)
	t.Lost += lost
	if !v.CanServe(target) {
		t.violate(Violation{Kind: NotServed, Target: target})
	}
	if Exceeds(stop.Start, visit.Due) {
		t.violate(Violation{Kind: Late, Target: target, Seconds: stop.Start - visit.Due})
	}
	stop.Target = target
	return stop
}

// visit also returns the time that goes in climbing and waiting.
func (f *flying) visit(v *Vehicle, leg float64, visit *Visit) (stop Stop, lost float64) {
	fromGround := !f.Aloft
	lost = f.climb(v)
	stop.Arrival = f.Now + leg + v.Slowing
	stop.Start = stop.Arrival
	if wait := visit.NotBefore - stop.Arrival; wait > 0 {
		stop.Start = visit.NotBefore
		lost += wait
		if fromGround {
			stop.Arrival = stop.Start
			f.TakeOff += wait
		} else {
			f.Used += wait
		}
	}
	stop.Leave = stop.Start + visit.Stay
	f.Now = stop.Leave
	f.Used += leg + v.Slowing + visit.Stay
	return stop, lost
}

// climb takes off, unless the flight has begun.
func (f *flying) climb(v *Vehicle) (seconds float64) {
	if f.Aloft {
		return 0
	}
	f.Aloft, f.TakeOff, f.Used = true, f.Now, v.Climb
	f.Now += v.Climb
	return v.Climb
}

// travel counts the leg to a place. So that the rest can be timed, a closed one takes no time.
func (t *Trip) travel(to int) (seconds float64) {
	from := t.At
	seconds = Leg(t.legs, from, to)
	t.At = to
	t.Flown += seconds
	if seconds > math.MaxFloat64 {
		t.violate(Violation{Kind: ClosedLeg, Target: to, Other: from})
		return 0
	}
	return seconds
}

// joiningLeg is the joined flight's next. A landing that saves time, as where a leg is closed, is not needless.
func (t *Trip) joiningLeg(to int) float64 {
	leg := Leg(t.legs, t.joined.At, to)
	if !t.Aloft && t.joined.Aloft {
		byBase := Leg(t.legs, t.joined.At, t.At) + t.vehicle.Stopover() + Leg(t.legs, t.At, to)
		t.mayJoin = !Exceeds(leg, byBase)
	}
	return leg
}

// Land flies to the base and changes the battery. It returns when the flight ended.
func (t *Trip) Land() (end float64) {
	v, before := t.vehicle, t.flying
	if t.Aloft {
		t.endFlight(v.Base, v.Descent)
	}
	end = t.Now
	t.joined, t.mayJoin = before, true
	t.flying = flying{At: v.Base, Now: end + v.Turnaround, Limit: v.Limit}
	t.Lost += v.Turnaround
	if !v.HasLimit() || !before.Aloft && before.Limit >= v.Limit {
		t.mayJoin = false
		t.landedNeedlessly(before.At)
	}
	return end
}

// Finish flies to the end. Now is then when the vehicle is done.
func (t *Trip) Finish() {
	v := t.vehicle
	t.endFlight(v.End, v.LastDescent())
	if Exceeds(t.Now, v.Until) {
		t.violate(Violation{Kind: AfterEnd, Target: none, Seconds: t.Now - v.Until})
	}
}

func (t *Trip) endFlight(to int, descent float64) {
	last := t.At
	if t.mayJoin {
		used := t.joined.Used + t.joiningLeg(to) + descent
		if t.mayJoin && used <= math.MaxFloat64 && !Exceeds(used, t.joined.Limit) {
			t.landedNeedlessly(last)
		}
	}
	t.Lost += t.climb(t.vehicle) + descent
	leg := t.travel(to)
	t.Now += leg + descent
	t.Used += leg + descent
	if Exceeds(t.Used, t.Limit) {
		t.violate(Violation{Kind: OverLimit, Target: t.targetAt(last), Seconds: t.Used - t.Limit})
	}
}

func (t *Trip) landedNeedlessly(place int) {
	t.Needless = true
	t.violate(Violation{Kind: NeedlessLanding, Target: t.targetAt(place)})
}

func (t *Trip) targetAt(place int) int {
	if place < len(t.visits) {
		return place
	}
	return none
}

func (t *Trip) violate(v Violation) {
	t.Faults++
	if t.report != nil {
		t.report(v)
	}
}
