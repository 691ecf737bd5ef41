package planning

import (
	"cmp"
	"math"
	"slices"
	"time"

	"sortie/model"
	"sortie/solver"
)

// planOf names a schedule's places and traces its legs. The plan claims no bound and no proof.
func (p problem) planOf(s solver.Schedule) model.Plan {
	plan := model.Plan{
		Begins: p.mission.Now, Stops: make([]model.Stop, len(s.Order)), Score: s.Score, Gamma: p.Gamma,
		AllVotes: p.allVotes, Bound: math.Inf(1), Assumed: p.assumed, SolvedFor: p.fingerprint,
		Replaces: p.replaces, Ground: p.ground,
	}
	rank := make([]int, len(p.targets))
	for i, target := range s.Order {
		rank[target] = i
	}
	done := p.countVisited()
	for i, flown := range s.Flights {
		var before *model.Flight
		if i > 0 && s.Flights[i-1].Vehicle == flown.Vehicle {
			before = &plan.Schedule[len(plan.Schedule)-1]
		}
		f := p.flightOf(flown, before)
		if len(f.Visits) == 0 { // it is at its open end already
			continue
		}
		for k := range f.Visits {
			f.Visits[k].Flight = len(plan.Schedule)
		}
		for k, stop := range flown.Stops {
			f.Visits[k].Number = done + rank[stop.Target] + 1
			plan.Stops[rank[stop.Target]] = model.Stop{Target: f.Visits[k].Place.ID, Vehicle: f.Vehicle}
		}
		plan.Schedule = append(plan.Schedule, f)
		plan.Distance += f.Distance
	}
	for _, target := range s.LeftOver {
		plan.LeftOver = append(plan.LeftOver, model.LeftOver{Target: p.targets[target].ID, Why: p.whyLeftOver(target)})
	}
	plan.Code = p.codeOf(plan)
	return plan
}

func (p problem) countVisited() (count int) {
	for _, place := range p.mission.Places {
		if place.Visited {
			count++
		}
	}
	return count
}

// flightOf takes the same vehicle's flight before, or nil.
func (p problem) flightOf(flown solver.Flight, before *model.Flight) model.Flight {
	vehicle, figures := p.team[flown.Vehicle], p.Vehicles[flown.Vehicle]
	v := p.mission.Vehicle(vehicle)
	f := model.Flight{
		Vehicle: vehicle, Number: v.State.FlightsOver + 1, Altitude: v.Altitude,
		Start: p.clock(flown.TakeOff), Duration: p.clock(flown.End) - p.clock(flown.TakeOff),
	}
	total, battery := 0.0, cmp.Or(v.State.Left, v.Endurance)
	if before != nil {
		f.Number = before.Number + 1
		total = before.Visits[len(before.Visits)-1].Total
	}
	if before != nil || flown.End-flown.TakeOff > figures.FirstLimit+rounding {
		battery = v.Endurance
	}
	if battery > 0 {
		f.Left = battery - f.Duration
	}
	if !p.places[flown.From].IsPresentPosition() {
		f.Climb = durationOf(figures.Climb)
	}
	stops := flown.Stops
	if flown.To != solver.Open {
		f.Descent = durationOf(figures.Descent)
		landing := solver.Stop{Target: flown.To, Arrival: flown.End, Start: flown.End, Leave: flown.End}
		stops = append(slices.Clip(stops), landing)
	}
	at, leaving := flown.From, f.Start+f.Climb
	for _, stop := range stops {
		visit := p.visitOf(flown.Vehicle, at, stop)
		f.Distance += visit.Leg
		visit.Total = total + f.Distance
		visit.Duration = visit.Arrival - leaving
		f.Visits = append(f.Visits, visit)
		at, leaving = stop.Target, visit.Leave()
	}
	if flown.To != solver.Open {
		f.Visits[len(f.Visits)-1].Duration -= f.Descent
	}
	return f
}

// visitOf is the leg of one of the solver's vehicles from a place to a stop.
func (p problem) visitOf(vehicle, from int, stop solver.Stop) model.Visit {
	v := model.Visit{
		Vehicle: p.team[vehicle], From: p.places[from], Place: p.places[stop.Target], Arrival: p.clock(stop.Arrival),
		Wait: p.clock(stop.Start) - p.clock(stop.Arrival), Dwell: p.span(stop.Leave - stop.Start),
	}
	if m := p.mission; m.Vehicles[v.Vehicle].Legs != nil && m.Frame != model.Unmapped {
		v.Leg = m.Distance(v.From.At, v.Place.At) // its table has only times
	} else if from != stop.Target {
		network := p.networks[p.Vehicles[vehicle].Legs]
		v.Leg, v.Via = network.Distance(from, stop.Target), network.Via(from, stop.Target)
	}
	return v
}

// clock turns the solver's time into the mission's.
func (p problem) clock(seconds float64) time.Duration {
	if !p.mission.IsTimed() {
		return 0
	}
	return p.mission.Now + durationOf(seconds)
}

func (p problem) span(seconds float64) time.Duration { return p.clock(seconds) - p.clock(0) }

// durationOf is to the microsecond, which survives being saved, and stops at some decades.
func durationOf(seconds float64) time.Duration {
	return time.Duration(math.Round(min(seconds, 1e9)*1e6)) * time.Microsecond
}

// solutionOf is a plan's routes by the solver's indices, less the targets and the vehicles that are gone.
func (p problem) solutionOf(plan model.Plan) solver.Solution {
	solution := make(solver.Solution, len(p.team))
	for _, f := range plan.Schedule {
		i := slices.Index(p.team, f.Vehicle)
		if i < 0 {
			continue
		}
		var targets []int
		for _, v := range f.Visits {
			if target := p.targetOf(v.Place.ID); target >= 0 {
				targets = append(targets, target)
			}
		}
		// A first flight that is longer than its battery allowed began by changing that.
		if solution[i] == nil && !p.Vehicles[i].Airborne && f.Duration.Seconds() > p.Vehicles[i].FirstLimit+rounding {
			solution[i] = solver.Route{nil}
		}
		solution[i] = append(solution[i], targets)
	}
	return solution
}
