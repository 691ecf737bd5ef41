package model

import (
	"errors"
	"time"
)

// Vehicle is a kind of aircraft.
type Vehicle string

// The vehicles.
const (
	Multirotor Vehicle = "multirotor"
	FixedWing  Vehicle = "fixed-wing"
)

// Firmware is the autopilot's software.
type Firmware string

// The firmwares.
const (
	ArduPilot       Firmware = "ardupilot"
	PX4             Firmware = "px4"
	GenericFirmware Firmware = "generic"
)

// Flying says how the mission is flown.
type Flying struct {
	// Speed is through the air, in metres or a planar mission's units a second.
	// 0 leaves it to Mission.Speed.
	Speed    float64
	Altitude float64       // metres above the base, or above the ground if Terrain.Follow is set
	Dwell    time.Duration // at each target that has none of its own
	Start    time.Time     // zero if not set
	Vehicle  Vehicle
	Firmware Firmware

	WindFrom  float64       // degrees from true north
	WindSpeed float64       // in the units of Speed
	Endurance time.Duration // of one flight; 0 is no limit
	Reserve   float64       // the share of the endurance that a plan leaves unused

	// Aircraft names the saved set that the vehicle's figures came from, or is "".
	Aircraft string
	// Climb is the rate of climb and of descent in m/s, and TopSpeed the most over the ground, in the units
	// of Speed. Turnaround is the time on the ground between flights. What is 0 is not counted.
	Climb, TopSpeed float64
	Turnaround      time.Duration
}

const usualSpeed = 15 // m/s

func defaultFlying() Flying { return Flying{Altitude: 60, Vehicle: Multirotor, Firmware: ArduPilot} }

// Speed is the airspeed. It is 0, and times are unknown, for a mission in its
// file's own units that has not been given one.
func (m Mission) Speed() float64 {
	if m.Flying.Speed == 0 && m.InMetres() {
		return usualSpeed
	}
	return m.Flying.Speed
}

// DwellAt is the time spent at a target.
func (m Mission) DwellAt(p Place) time.Duration {
	if p.OwnDwell {
		return p.Dwell
	}
	return m.Flying.Dwell
}

// Check reports the first value that is out of range.
func (f Flying) Check() error {
	switch {
	case f.Speed != 0 && !(f.Speed >= 1e-6 && f.Speed <= 1e9):
		return errors.New("the speed must be above zero")
	case !(f.Altitude > 0 && f.Altitude <= 30_000):
		return errors.New("the altitude must be above 0 and at most 30,000 metres")
	case !isAmount(f.WindSpeed) || !(f.WindFrom >= 0 && f.WindFrom <= 360):
		return errors.New("the wind must come from 0 to 360 degrees, at a speed of zero or more")
	case f.Endurance < 0 || !(f.Reserve >= 0 && f.Reserve < 1):
		return errors.New("the endurance cannot be negative, and its reserve must be from 0 to below 100%")
	case f.Climb != 0 && !(f.Climb >= 0.01 && f.Climb <= 1000):
		return errors.New("the climb rate must be from 0.01 to 1,000 m/s")
	case f.TopSpeed != 0 && !(f.TopSpeed >= 1e-6 && f.TopSpeed <= 1e9):
		return errors.New("the top speed must be above zero")
	case f.Turnaround < 0 || f.Turnaround > 24*time.Hour:
		return errors.New("the turnaround must be from 0 to 24 hours")
	case f.Vehicle != Multirotor && f.Vehicle != FixedWing:
		return errors.New("the vehicle must be multirotor or fixed-wing")
	case f.Firmware != ArduPilot && f.Firmware != PX4 && f.Firmware != GenericFirmware:
		return errors.New("the firmware must be ardupilot, px4 or generic")
	}
	return checkDwell(f.Dwell)
}

func checkDwell(d time.Duration) error {
	if d < 0 || d > 24*time.Hour {
		return errors.New("the time at a target must be from 0 to 24 hours")
	}
	return nil
}

// SetFlying changes how the mission is flown.
func SetFlying(f Flying) Edit {
	return Edit{Name: "Change flight settings", apply: func(m *Mission) error {
		if err := f.Check(); err != nil {
			return err
		}
		return assign(&m.Flying, f)
	}}
}

// SetDwell gives a target a time of its own, or with own false the mission's.
func SetDwell(id ID, dwell time.Duration, own bool) Edit {
	return editPlace("Change time at target", id, func(_ *Mission, p *Place) error {
		if err := checkDwell(dwell); err != nil {
			return err
		}
		changed := *p
		changed.OwnDwell = own
		changed.Dwell = 0
		if own {
			changed.Dwell = dwell
		}
		return assign(p, changed)
	})
}
