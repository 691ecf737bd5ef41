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
	Altitude float64       // metres above the base
	Dwell    time.Duration // at each target that has none of its own
	Start    time.Time     // zero if not set
	Vehicle  Vehicle
	Firmware Firmware

	WindFrom  float64       // degrees from true north
	WindSpeed float64       // in the units of Speed
	Endurance time.Duration // of one flight; 0 is no limit
	Reserve   float64       // the share of the endurance that a plan leaves unused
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

// fliesLike reports whether every order has the same cost and flights under both.
func (f Flying) fliesLike(o Flying) bool {
	return f.WindSpeed == o.WindSpeed && f.Endurance == o.Endurance &&
		(f.WindSpeed == 0 || f.WindFrom == o.WindFrom && f.Speed == o.Speed) &&
		(f.Endurance == 0 || f.Reserve == o.Reserve && f.Speed == o.Speed && f.Dwell == o.Dwell)
}

// SetFlying changes how the mission is flown.
func SetFlying(f Flying) Edit {
	return Edit{Name: "Change flight settings", apply: func(m *Mission) error {
		if err := f.Check(); err != nil {
			return err
		}
		if !f.fliesLike(m.Flying) {
			m.outdatePlan()
		}
		return assign(&m.Flying, f)
	}}
}

// SetDwell gives a target a time of its own, or with own false the mission's.
func SetDwell(id ID, dwell time.Duration, own bool) Edit {
	return editPlace("Change time at target", id, func(m *Mission, p *Place) error {
		if m.Flying.Endurance > 0 {
			m.outdatePlan()
		}
		if err := checkDwell(dwell); err != nil {
			return err
		}
		changed := *p
		if changed.Dwell, changed.OwnDwell = 0, own; own {
			changed.Dwell = dwell
		}
		return assign(p, changed)
	})
}

// ParseStart reads "09:30", which is on the day of now, or "2026-03-01 09:30".
// Without an offset it is in the time zone of now.
func ParseStart(text string, now time.Time) (time.Time, error) {
	for _, layout := range []string{"2006-01-02 15:04", "2006-01-02T15:04", "2006-01-02 15:04:05", "2006-01-02T15:04:05", time.RFC3339, "2006-01-02T15:04Z07:00"} {
		for _, full := range []string{text, now.Format("2006-01-02 ") + text} {
			if t, err := time.ParseInLocation(layout, full, now.Location()); err == nil {
				return t, nil
			}
		}
	}
	return time.Time{}, errors.New("write a time such as 09:30 or 2026-03-01 09:30")
}
