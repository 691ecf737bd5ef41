// Package aircraft keeps named sets of a vehicle's figures, which a planner saves once and picks in later missions.
package aircraft

import (
	"time"

	"sortie/model"
)

// Aircraft is the part of model.Flying that belongs to the vehicle, and not to the day or the mission.
type Aircraft struct {
	Name                   string
	Vehicle                model.Vehicle
	Firmware               model.Firmware
	Speed, TopSpeed, Climb float64 // m/s
	Endurance, Turnaround  time.Duration
	Reserve                float64 // a share of the endurance
}

// Of takes the aircraft out of flight settings.
func Of(f model.Flying) Aircraft {
	return Aircraft{
		Name: f.Aircraft, Vehicle: f.Vehicle, Firmware: f.Firmware,
		Speed: f.Speed, TopSpeed: f.TopSpeed, Climb: f.Climb,
		Endurance: f.Endurance, Turnaround: f.Turnaround, Reserve: f.Reserve,
	}
}

// Into puts the aircraft into flight settings, and leaves the rest of them as they are.
func (a Aircraft) Into(f model.Flying) model.Flying {
	f.Aircraft = a.Name
	f.Vehicle = a.Vehicle
	f.Firmware = a.Firmware
	f.Speed = a.Speed
	f.TopSpeed = a.TopSpeed
	f.Climb = a.Climb
	f.Endurance = a.Endurance
	f.Turnaround = a.Turnaround
	f.Reserve = a.Reserve
	return f
}

// Changed returns settings that were edited by hand. They keep the aircraft's name only if
// its figures are all as before.
func Changed(before, after model.Flying) model.Flying {
	after.Aircraft = before.Aircraft
	if Of(after) != Of(before) {
		after.Aircraft = ""
	}
	return after
}

// Generic lists the aircraft that come with Sortie. Their figures are invented and
// cautious, and describe no product.
func Generic() []Aircraft {
	return []Aircraft{
		{
			Name: "Generic small multirotor", Vehicle: model.Multirotor, Firmware: model.ArduPilot,
			Speed: 10, TopSpeed: 12, Climb: 2, Endurance: 20 * time.Minute, Reserve: 0.25, Turnaround: 5 * time.Minute,
		},
		{
			Name: "Generic large multirotor", Vehicle: model.Multirotor, Firmware: model.ArduPilot,
			Speed: 12, TopSpeed: 15, Climb: 2, Endurance: 35 * time.Minute, Reserve: 0.25, Turnaround: 8 * time.Minute,
		},
		{
			Name: "Generic fixed wing", Vehicle: model.FixedWing, Firmware: model.ArduPilot,
			Speed: 17, Climb: 1.5, Endurance: 55 * time.Minute, Reserve: 0.25, Turnaround: 15 * time.Minute,
		},
	}
}
