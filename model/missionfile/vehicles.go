package missionfile

import (
	"cmp"

	"sortie/model"
)

type vehicle struct {
	CallSign string `json:"call_sign,omitempty"`
	Aircraft
	Base     string          `json:"base,omitempty"`
	Altitude float64         `json:"altitude,omitempty"`
	From     model.Moment    `json:"from,omitzero"`
	Until    model.Moment    `json:"until,omitzero"`
	Can      model.Abilities `json:"can,omitempty"`
	Legs     legs            `json:"legs,omitzero"`
	state
}

type state struct {
	At          *position `json:"present_position,omitempty"`
	Over        string    `json:"present_place,omitempty"`
	Left        Seconds   `json:"endurance_left,omitempty"`
	Elapsed     Seconds   `json:"elapsed,omitempty"`
	FlightsOver int       `json:"flights_over,omitempty"`
	Withdrawn   bool      `json:"withdrawn,omitempty"`
}

func vehicleOf(m model.Mission, v model.Vehicle) vehicle {
	saved := vehicle{
		CallSign: v.CallSign, Base: m.NameOf(v.Base), Altitude: v.Altitude, From: v.From, Until: v.Until, Can: v.Can,
		Legs:     legsOf(m, v.Legs),
		Aircraft: AircraftOf(v.Aircraft),
		state: state{
			Left: secondsOf(v.State.Left), Elapsed: secondsOf(v.State.Elapsed), FlightsOver: v.State.FlightsOver,
			Withdrawn: v.State.Withdrawn, Over: m.NameOf(v.State.Over),
		},
	}
	if v.State.Located {
		saved.At = new(positionOf(m.Frame, v.State.At))
	}
	return saved
}

func (saved vehicle) in(m model.Mission) (model.Vehicle, error) {
	v := model.Vehicle{
		CallSign: saved.CallSign, Altitude: saved.Altitude, From: saved.From, Until: saved.Until, Can: saved.Can,
		Aircraft: saved.Model(),
		State: model.State{
			Located: saved.At != nil, Left: saved.Left.duration(), Elapsed: saved.Elapsed.duration(),
			FlightsOver: saved.FlightsOver, Withdrawn: saved.Withdrawn,
		},
	}
	var legsErr, baseErr, overErr, positionErr error
	v.Legs, legsErr = saved.Legs.in(m)
	v.Base, baseErr = idOf(m, saved.Base)
	v.State.Over, overErr = idOf(m, saved.Over)
	if saved.At != nil {
		v.State.At, positionErr = saved.At.in(m.Frame)
	}
	return v, cmp.Or(legsErr, baseErr, overErr, positionErr)
}

// idOf is zero for no name.
func idOf(m model.Mission, name string) (model.ID, error) {
	if name == "" {
		return 0, nil
	}
	place, err := m.Find(name)
	return place.ID, err
}

func (doc document) vehicles(m model.Mission) (model.Edit, error) {
	var team []model.Vehicle
	for _, saved := range doc.Vehicles {
		v, err := saved.in(m)
		if err != nil {
			return noEdit, err
		}
		team = append(team, v)
	}
	return model.SetVehicles(team...), nil
}
