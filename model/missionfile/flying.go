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
}

func flyingOf(f model.Flying) flying {
	return flying{Speed: f.Speed, Altitude: f.Altitude, Dwell: secondsOf(f.Dwell), Start: f.Start, Vehicle: f.Vehicle, Firmware: f.Firmware}
}

func (doc document) flying(model.Mission) (model.Edit, error) {
	f := doc.Flying
	edits := []model.Edit{model.SetFlying(model.Flying{
		Speed: f.Speed, Altitude: f.Altitude, Dwell: f.Dwell.duration(), Start: f.Start, Vehicle: f.Vehicle, Firmware: f.Firmware,
	})}
	for i, p := range doc.Places {
		if p.Dwell != nil {
			edits = append(edits, model.SetDwell(model.ID(i+1), p.Dwell.duration(), true))
		}
	}
	return model.Together("", edits...), nil
}
