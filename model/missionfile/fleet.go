package missionfile

import (
	"cmp"
	"errors"

	"sortie/model"
)

type fleet struct {
	Vehicles   int     `json:"vehicles,omitempty"`
	HeightStep float64 `json:"height_step,omitempty"`
	Now        seconds `json:"now,omitempty"`
	// Others starts with the second vehicle, and ends with the last that has a state.
	Others []underway `json:"others,omitempty"`
}

type underway struct {
	At          *position `json:"present_position,omitempty"`
	Left        seconds   `json:"endurance_left,omitempty"`
	Elapsed     seconds   `json:"elapsed,omitempty"`
	FlightsOver int       `json:"flights_over,omitempty"`
	Withdrawn   bool      `json:"withdrawn,omitempty"`
}

func underwayOf(frame model.Frame, u model.Underway) underway {
	saved := underway{
		Left: secondsOf(u.Left), Elapsed: secondsOf(u.Elapsed), FlightsOver: u.FlightsOver, Withdrawn: u.Withdrawn,
	}
	if u.Located {
		saved.At = new(positionOf(frame, u.At))
	}
	return saved
}

func (saved underway) in(frame model.Frame) (u model.Underway, err error) {
	u = model.Underway{
		Left: saved.Left.duration(), Elapsed: saved.Elapsed.duration(),
		FlightsOver: saved.FlightsOver, Withdrawn: saved.Withdrawn,
	}
	if saved.At != nil {
		u.Located = true
		u.At, err = saved.At.in(frame)
	}
	return u, err
}

func fleetOf(m model.Mission) fleet {
	saved := fleet{HeightStep: m.Fleet.HeightStep, Now: secondsOf(m.Fleet.Now)}
	if m.Vehicles() > 1 {
		saved.Vehicles = m.Vehicles()
	}
	others := m.Fleet.Others
	for len(others) > 0 && others[len(others)-1] == (model.Underway{}) {
		others = others[:len(others)-1]
	}
	for _, u := range others {
		saved.Others = append(saved.Others, underwayOf(m.Frame, u))
	}
	return saved
}

// fleet also gives the first vehicle its state, which the file has among the rules.
func (doc document) fleet(m model.Mission) (model.Edit, error) {
	saved := doc.Fleet
	sized, err := m.Apply(model.SetVehicles(cmp.Or(saved.Vehicles, 1)))
	if err != nil {
		return noEdit, err
	}
	if len(saved.Others) >= sized.Vehicles() {
		return noEdit, errors.New("the fleet has the states of more vehicles than there are")
	}
	edits := []model.Edit{model.SetVehicles(sized.Vehicles()), model.SetHeightStep(saved.HeightStep)}
	if saved.Vehicles > 1 { // the mission's clock moves every vehicle's own, so those are set after it
		edits = append(edits, model.SetElapsed(saved.Now.duration()))
	}
	states := make([]underway, sized.Vehicles())
	states[0] = doc.Rules.underway
	copy(states[1:], saved.Others)
	for vehicle, state := range states {
		u, err := state.in(m.Frame)
		if err != nil {
			return noEdit, err
		}
		edits = append(edits, model.SetUnderwayOf(vehicle, u))
	}
	return model.Together("", edits...), nil
}
