package model

import (
	"cmp"
	"errors"
	"slices"
	"time"

	"sortie/model/internal/autopilot"
)

// Kind is how a vehicle moves.
type Kind string

// The kinds.
const (
	Multirotor Kind = "multirotor"
	FixedWing  Kind = "fixed-wing"
	Ground     Kind = "ground" // a car, a boat or a team on foot: it has no height, zones, wind or flight file
)

// Firmware is the autopilot's software.
type Firmware string

// The firmwares.
const (
	ArduPilot       Firmware = "ardupilot"
	PX4             Firmware = "px4"
	GenericFirmware Firmware = "generic"
)

// Aircraft is the figures that belong to a machine, and not to the day. Speeds are in m/s, or a planar
// mission's units a second. Mission.Vehicle fills in those that are not set.
type Aircraft struct {
	Name     string // of the saved set that the figures came from, or ""
	Kind     Kind
	Firmware Firmware
	DJI      string // the key of its model, if DJI Pilot 2 flies it

	Speed    float64           // through the air
	TopSpeed float64           // over the ground
	Climb    Optional[float64] // the rate of climb and of descent; at 0 their time is not counted

	Endurance  time.Duration     // of one flight; 0 is no limit
	Reserve    Optional[float64] // the share of the endurance that a plan leaves unused
	Turnaround Optional[time.Duration]
	// ReturnHeight is the metres above its base to which its failsafe is set to climb; 0 is not known.
	ReturnHeight float64
}

// NewAircraft is a multirotor of which nothing is known.
func NewAircraft() Aircraft { return Aircraft{Kind: Multirotor, Firmware: ArduPilot} }

// The defaults for what flies in a mission that is InMetres. Elsewhere what is not set is not counted.
const (
	usualSpeed      = 15  // m/s
	usualClimb      = 2.5 // m/s
	usualReserve    = 0.2
	usualTurnaround = 5 * time.Minute
)

func (a Aircraft) withDefaults() Aircraft {
	a.TopSpeed = cmp.Or(a.TopSpeed, a.Craft().TopSpeed())
	a.Speed = cmp.Or(a.Speed, min(usualSpeed, cmp.Or(a.Craft().TopSpeed(), usualSpeed)))
	a.Climb = Set(a.Climb.Or(usualClimb))
	a.Reserve = Set(a.Reserve.Or(usualReserve))
	a.Turnaround = Set(a.Turnaround.Or(usualTurnaround))
	return a
}

// Flies is false on the ground and on the water.
func (a Aircraft) Flies() bool { return a.Kind != Ground }

// Craft is what decides how an autopilot flies it.
func (a Aircraft) Craft() autopilot.Craft {
	firmware := string(a.Firmware)
	if a.DJI != "" {
		firmware = "dji"
	}
	return autopilot.Craft{FixedWing: a.Kind == FixedWing, Firmware: firmware, Speed: a.Speed, Climb: a.Climb.Value}
}

// ReserveTime is the part of the endurance that a plan leaves unused.
func (a Aircraft) ReserveTime() time.Duration {
	return time.Duration(a.Reserve.Value * float64(a.Endurance))
}

// Check reports the first value that is out of range.
func (a Aircraft) Check() error {
	switch {
	case a.Speed != 0 && !(a.Speed >= 1e-6 && a.Speed <= 1e9):
		return errors.New("the speed must be above zero")
	case a.TopSpeed != 0 && !(a.TopSpeed >= 1e-6 && a.TopSpeed <= 1e9):
		return errors.New("the top speed must be above zero")
	case a.Climb.Value != 0 && !(a.Climb.Value >= 0.01 && a.Climb.Value <= 1000):
		return errors.New("the climb rate must be from 0.01 to 1,000 m/s")
	case a.Endurance < 0 || !(a.Reserve.Value >= 0 && a.Reserve.Value < 1):
		return errors.New("the endurance cannot be negative, and its reserve must be from 0 to below 100%")
	case a.Turnaround.Value < 0 || a.Turnaround.Value > 24*time.Hour:
		return errors.New("the turnaround must be from 0 to 24 hours")
	case !(a.ReturnHeight >= 0 && a.ReturnHeight <= highestAltitude):
		return errors.New("the return height must be from 0 to 30,000 metres")
	case a.Kind != Multirotor && a.Kind != FixedWing && a.Kind != Ground:
		return errors.New("the vehicle must be multirotor, fixed-wing or ground")
	case a.Firmware != ArduPilot && a.Firmware != PX4 && a.Firmware != GenericFirmware:
		return errors.New("the firmware must be ardupilot, px4 or generic")
	}
	return nil
}

// ChangeAircraft changes the figures of every vehicle that flies or, if none does, that has a speed. Those
// that change no longer bear the name of their saved set, unless they are given another.
func ChangeAircraft(change func(*Aircraft)) Edit {
	return editVehicles("Change the aircraft", func(vehicles []Vehicle) []Vehicle {
		anyFlies := slices.ContainsFunc(vehicles, Vehicle.Flies)
		for i, v := range vehicles {
			if !v.Flies() && (anyFlies || v.Legs != nil) {
				continue
			}
			changed := v.Aircraft
			changed.Name = ""
			unnamed := changed
			change(&changed)
			if changed != unnamed {
				vehicles[i].Aircraft = changed
			}
		}
		return vehicles
	})
}
