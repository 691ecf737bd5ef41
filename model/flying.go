package model

import (
	"cmp"
	"errors"
	"slices"
	"time"

	"sortie/model/internal/travel"
)

// Flying is the day's conditions, which all vehicles share.
type Flying struct {
	Altitude   float64           // metres above the base, or above the ground if Terrain.Follow is set
	HeightStep Optional[float64] // see Mission.HeightStep
	Margin     Optional[float64] // see Mission.MarginOf
	Dwell      time.Duration     // at each target that has none of its own
	Photo      bool              // at each target that does not say otherwise

	WindFrom  float64 // degrees from true north
	WindSpeed float64 // in the units of Aircraft.Speed

	Start     time.Time // zero if not set
	End       Moment    // by when every vehicle is done
	LeaveOver bool      // targets may be left over, even with no End
}

const (
	usualAltitude   = 60 // metres
	highestAltitude = 30_000
)

var errAltitude = errors.New("the altitude must be above 0 and at most 30,000 metres")

// HeightStep is how many metres each vehicle flies above the one before it. A path that
// follows the terrain strays from its height, and so needs more.
func (m Mission) HeightStep() float64 {
	switch {
	case m.Flying.HeightStep.IsSet || !m.InMetres():
		return m.Flying.HeightStep.Value
	case m.Terrain.Follow:
		return 30
	}
	return 15
}

// AirOf is what a vehicle moves through. With no speed, a leg takes as many seconds as it is long.
func (m Mission) AirOf(v Vehicle) travel.Air {
	if !v.Flies() {
		return travel.Air{Airspeed: cmp.Or(v.Speed, 1)}
	}
	return travel.Air{
		Airspeed: cmp.Or(v.Speed, 1), TopSpeed: v.TopSpeed, WindFrom: m.Flying.WindFrom, WindSpeed: m.Flying.WindSpeed,
	}
}

// MarginOf is how far a vehicle keeps from the zones.
func (m Mission) MarginOf(vehicle int) float64 {
	if m.Flying.Margin.IsSet || !m.InMetres() {
		return m.Flying.Margin.Value
	}
	return m.Vehicle(vehicle).Craft().Margin()
}

// Margin is the widest that any vehicle keeps.
func (m Mission) Margin() (widest float64) {
	for vehicle := range m.Vehicles {
		widest = max(widest, m.MarginOf(vehicle))
	}
	return widest
}

// LeavesOver reports whether a plan may leave out the targets that are no musts.
func (m Mission) LeavesOver() bool { return m.Flying.LeaveOver || m.HasEnd() }

// HasEnd reports whether the day ends at some time, for all vehicles or for one.
func (m Mission) HasEnd() bool {
	return m.Flying.End.IsSet() || slices.ContainsFunc(m.Vehicles, func(v Vehicle) bool { return v.Until.IsSet() })
}

// Check reports the first value that is out of range.
func (f Flying) Check() error {
	switch {
	case !(f.Altitude > 0 && f.Altitude <= highestAltitude):
		return errAltitude
	case !(f.HeightStep.Value >= 0 && f.HeightStep.Value <= 1000):
		return errors.New("the step between the vehicles' heights must be from 0 to 1,000 metres")
	case !isAmount(f.Margin.Value):
		return errors.New("the margin must be a number, zero or more")
	case !isAmount(f.WindSpeed) || !(f.WindFrom >= 0 && f.WindFrom <= 360):
		return errors.New("the wind must come from 0 to 360 degrees, at a speed of zero or more")
	}
	return cmp.Or(checkDwell(f.Dwell), f.End.check())
}

// SetFlying changes the day's conditions.
func SetFlying(f Flying) Edit { return ChangeFlying(func(old *Flying) { *old = f }) }

// ChangeFlying changes some of them.
func ChangeFlying(change func(*Flying)) Edit {
	return Edit{Name: "Change flight settings", apply: func(m *Mission) error {
		f := m.Flying
		change(&f)
		if err := f.Check(); err != nil {
			return err
		}
		return assign(&m.Flying, f)
	}}
}

// SetMargin sets how far every vehicle keeps from the zones.
func SetMargin(margin float64) Edit {
	return Together("Change margin", ChangeFlying(func(f *Flying) { f.Margin = Set(margin) }))
}
