// Package aircraft keeps named sets of a vehicle's figures, which a planner saves once and picks in later missions.
package aircraft

import (
	"time"

	"sortie/model"
)

// Generic lists the aircraft that come with Sortie. Their figures are invented and
// cautious, and describe no product.
func Generic() []model.Aircraft {
	return []model.Aircraft{
		{
			Name: "Generic small multirotor", Kind: model.Multirotor, Firmware: model.ArduPilot,
			Speed: 10, TopSpeed: 12, Climb: model.Set(2.0),
			Endurance: 20 * time.Minute, Reserve: model.Set(0.25), Turnaround: model.Set(5 * time.Minute),
		},
		{
			Name: "Generic large multirotor", Kind: model.Multirotor, Firmware: model.ArduPilot,
			Speed: 12, TopSpeed: 15, Climb: model.Set(2.0),
			Endurance: 35 * time.Minute, Reserve: model.Set(0.25), Turnaround: model.Set(8 * time.Minute),
		},
		{
			Name: "Generic fixed wing", Kind: model.FixedWing, Firmware: model.ArduPilot,
			Speed: 17, Climb: model.Set(1.5),
			Endurance: 55 * time.Minute, Reserve: model.Set(0.25), Turnaround: model.Set(15 * time.Minute),
		},
	}
}
