package missionfile

import (
	"cmp"

	"sortie/model"
)

// Aircraft is a model.Aircraft in JSON. What is left out is not set.
type Aircraft struct {
	Name string `json:"aircraft,omitempty"`
	Figures
	Endurance  Seconds  `json:"endurance,omitempty"`
	Turnaround *Seconds `json:"turnaround,omitempty"`
}

// Figures are the keys that an Aircraft shares with the file of saved aircraft.
type Figures struct {
	Kind         model.Kind     `json:"vehicle,omitempty"`
	Firmware     model.Firmware `json:"firmware,omitempty"`
	DJI          string         `json:"dji,omitempty"`
	Speed        float64        `json:"speed,omitempty"`
	TopSpeed     float64        `json:"top_speed,omitempty"`
	Climb        *float64       `json:"climb,omitempty"`
	Reserve      *float64       `json:"reserve,omitempty"`
	ReturnHeight float64        `json:"return_height,omitempty"`
}

// AircraftOf is the inverse of Aircraft.Model.
func AircraftOf(a model.Aircraft) Aircraft {
	return Aircraft{
		Name: a.Name, Endurance: secondsOf(a.Endurance), Turnaround: optionalSeconds(a.Turnaround),
		Figures: Figures{
			Kind: a.Kind, Firmware: a.Firmware, DJI: a.DJI, Speed: a.Speed, TopSpeed: a.TopSpeed,
			Climb: pointerTo(a.Climb), Reserve: pointerTo(a.Reserve), ReturnHeight: a.ReturnHeight,
		},
	}
}

// Model gives the aircraft, which has yet to be checked.
func (a Aircraft) Model() model.Aircraft {
	usual := model.NewAircraft()
	return model.Aircraft{
		Name: a.Name, Kind: cmp.Or(a.Kind, usual.Kind), Firmware: cmp.Or(a.Firmware, usual.Firmware), DJI: a.DJI,
		Speed: a.Speed, TopSpeed: a.TopSpeed, Climb: optional(a.Climb), Endurance: a.Endurance.duration(),
		Reserve: optional(a.Reserve), Turnaround: a.Turnaround.optional(), ReturnHeight: a.ReturnHeight,
	}
}
