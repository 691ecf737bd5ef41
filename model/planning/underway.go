package planning

import (
	"slices"
	"time"

	"sortie/model"
)

// TickOff marks targets as visited, and takes each vehicle to where the plan expects it, for the planner to correct.
//
// The time at which the plan leaves the last of them is Now. A vehicle that has left its own last ticked target
// by then is taken to finish the leg that it is on, and goes on from the end of that. One whose route has
// ended away from its base is withdrawn.
func TickOff(m model.Mission, targets ...model.ID) model.Edit {
	var edits []model.Edit
	for _, id := range targets {
		edits = append(edits, model.MarkVisited(id, true))
	}
	ticked, err := m.Apply(edits...)
	if err != nil || m.Plan == nil || len(targets) == 0 {
		return model.Together("Tick off", edits...)
	}
	flights := ticked.Flights(*m.Plan)
	for _, v := range ticked.Itinerary(*m.Plan) {
		if slices.Contains(targets, v.Place.ID) {
			ticked.Now = max(ticked.Now, v.Leave().Round(time.Second))
		}
	}
	vehicles := slices.Clone(m.Vehicles)
	for vehicle := range vehicles {
		vehicles[vehicle].State = advance(ticked, vehicle, model.FlightsOf(flights, vehicle))
	}
	return model.Together("Tick off", append(edits, model.AdvanceClock(ticked.Now), model.SetVehicles(vehicles...))...)
}

// advance takes a vehicle along its flights: past its ticked targets, and then to the end
// of each leg that it has begun by Now. It stops at a target that is not ticked off.
func advance(m model.Mission, vehicle int, flights []model.Flight) model.State {
	state, ticksAhead := m.Vehicles[vehicle].State, 0
	for _, f := range flights {
		for _, v := range f.Visits {
			if v.Place.Visited {
				ticksAhead++
			}
		}
	}
	for _, f := range flights {
		leaving := f.Start
		for _, v := range f.Visits {
			hasBegun := leaving.Round(time.Second) < m.Now
			switch {
			case state.Withdrawn || ticksAhead == 0 && !hasBegun:
				return state
			case v.Place.Visited:
				state = over(m, state, f, v, v.Leave())
				ticksAhead--
			case v.Number > 0 && ticksAhead == 0:
				return over(m, state, f, v, v.Begin())
			case v.Place.ID == m.Rules.Finish: // nothing takes off from there
				return model.State{Withdrawn: true, FlightsOver: f.Number}
			case v.Number == 0 && state.FlightsOver < f.Number:
				ready := v.Arrival + m.Vehicle(vehicle).Turnaround.Value
				state = model.State{Elapsed: ready.Round(time.Second), FlightsOver: f.Number}
			}
			leaving = v.Leave()
		}
	}
	if m.Rules.Open && state.Located && state.Elapsed < m.Now && flights != nil { // its route has ended in the air
		return model.State{Withdrawn: true, FlightsOver: state.FlightsOver + 1}
	}
	return state
}

// over is the state of a vehicle at the end of one of a flight's legs at some time. It keeps what
// is known already: a later state, and a battery that the planner has corrected on the same flight.
func over(m model.Mission, known model.State, f model.Flight, v model.Visit, clock time.Duration) model.State {
	clock = clock.Round(time.Second)
	if known.FlightsOver >= f.Number || m.IsTimed() && known.Located && known.Elapsed >= clock {
		return known
	}
	state := model.State{Located: true, At: v.Place.At, Over: v.Place.ID, Elapsed: clock, FlightsOver: f.Number - 1}
	if known.Located && known.FlightsOver == state.FlightsOver {
		state.Left = known.AsAt(clock).Left
	} else if m.Vehicles[f.Vehicle].Endurance > 0 {
		state.Left = max(time.Second, f.Left+f.End()-clock)
	}
	return state
}

// Locate puts a vehicle in the air at a position. It is there Now, and Now is no
// sooner than it could have flown there from where it was last known.
func Locate(m model.Mission, vehicle int, at model.Position) model.Edit {
	state, now := m.Vehicles[vehicle].State, m.Now
	if state.Located && state.Elapsed <= now && m.IsTimed() && m.CanLocate(vehicle) {
		flown := durationOf(m.Distance(state.At, at) / GroundSpeed(m, vehicle, state.At, at))
		now = max(now, state.Elapsed+flown.Round(time.Second))
	}
	state = state.AsAt(now)
	state.Located, state.At, state.Over, state.Withdrawn = true, at, 0, false
	i := slices.IndexFunc(m.Places, func(p model.Place) bool { return p.At == at })
	if i >= 0 && m.Frame != model.Unmapped {
		state.Over = m.Places[i].ID
	}
	return model.Together("Change present position", model.AdvanceClock(now), model.SetState(vehicle, state))
}

// GroundSpeed is a vehicle's planned speed over the ground on the straight way between two positions.
func GroundSpeed(m model.Mission, vehicle int, from, to model.Position) float64 {
	_, course := m.Frame.Surface().Measure(from, to)
	return m.AirOf(m.Vehicle(vehicle)).GroundSpeed(course)
}
