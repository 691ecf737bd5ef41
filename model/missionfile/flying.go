package missionfile

import (
	"time"

	"sortie/model"
)

type flying struct {
	Speed    float64        `json:"speed"`
	Altitude float64        `json:"altitude"`
	Dwell    seconds        `json:"dwell"`
	Start    time.Time      `json:"start,omitzero"`
	Vehicle  model.Vehicle  `json:"vehicle"`
	Firmware model.Firmware `json:"firmware"`

	WindFrom  float64 `json:"wind_from,omitempty"`
	WindSpeed float64 `json:"wind_speed,omitempty"`
	Endurance seconds `json:"endurance,omitempty"`
	Reserve   float64 `json:"reserve,omitempty"`

	Aircraft   string  `json:"aircraft,omitempty"`
	Climb      float64 `json:"climb,omitempty"`
	TopSpeed   float64 `json:"top_speed,omitempty"`
	Turnaround seconds `json:"turnaround,omitempty"`
}

func flyingOf(f model.Flying) flying {
	return flying{
		Speed: f.Speed, Altitude: f.Altitude, Dwell: secondsOf(f.Dwell), Start: f.Start, Vehicle: f.Vehicle,
		Firmware: f.Firmware,
		WindFrom: f.WindFrom, WindSpeed: f.WindSpeed, Endurance: secondsOf(f.Endurance), Reserve: f.Reserve,
		Aircraft: f.Aircraft, Climb: f.Climb, TopSpeed: f.TopSpeed, Turnaround: secondsOf(f.Turnaround),
	}
}

func (doc document) flying(model.Mission) (model.Edit, error) {
	f := doc.Flying
	edits := []model.Edit{model.SetFlying(model.Flying{
		Speed: f.Speed, Altitude: f.Altitude, Dwell: f.Dwell.duration(), Start: f.Start, Vehicle: f.Vehicle,
		Firmware: f.Firmware,
		WindFrom: f.WindFrom, WindSpeed: f.WindSpeed, Endurance: f.Endurance.duration(), Reserve: f.Reserve,
		Aircraft: f.Aircraft, Climb: f.Climb, TopSpeed: f.TopSpeed, Turnaround: f.Turnaround.duration(),
	})}
	for i, p := range doc.Places {
		if p.Dwell != nil {
			edits = append(edits, model.SetDwell(idAt(i), p.Dwell.duration(), true))
		}
	}
	return model.Together("", edits...), nil
}
