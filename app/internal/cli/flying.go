package cli

import (
	"errors"
	"strings"
	"time"

	"sortie/app/internal/system/aircraft"
	"sortie/model"
)

// flying is the flags that say how the mission is flown.
type flying struct {
	overrides[model.Flying]
	aircraft *aircraft.Aircraft
}

func (y *flying) declare(f *flags) {
	type flying = model.Flying
	o := &y.overrides
	parseStart := func(text string) (time.Time, error) { return model.ParseStart(text, time.Now()) }
	f.section("Flying")
	f.value("aircraft NAME", "one saved in the window, or a generic one; other flags override it", y.setAircraft)
	f.value("speed M/S", "airspeed (default 15; a planar mission has none)",
		override(o, parsePositive, func(f *flying) *float64 { return &f.Speed }))
	f.value("altitude METRES", "above the base, or with --follow-terrain the ground (default 60)",
		override(o, parsePositive, func(f *flying) *float64 { return &f.Altitude }))
	f.value("climb M/S", "the rate of climb and of descent (by default their time is not counted)",
		override(o, parsePositive, func(f *flying) *float64 { return &f.Climb }))
	f.value("top-speed M/S", "the most over the ground, as with a tailwind",
		override(o, parsePositive, func(f *flying) *float64 { return &f.TopSpeed }))
	f.value("dwell 30s", "time at each target",
		override(o, parseDuration, func(f *flying) *time.Duration { return &f.Dwell }))
	f.value("wind 270/8", "the degrees that it comes from, and its speed in m/s", y.setWind)
	f.value("endurance 25m", "of one flight; a longer mission is split into several",
		override(o, parseMinutes, func(f *flying) *time.Duration { return &f.Endurance }))
	f.value("reserve 20%", "of the endurance, left unused (default 0)",
		override(o, parsePercent, func(f *flying) *float64 { return &f.Reserve }))
	f.value("turnaround 5m", "on the ground between two flights (default 0)",
		override(o, parseMinutes, func(f *flying) *time.Duration { return &f.Turnaround }))
	f.value("start 09:30", `or "2026-03-01 09:30"; arrivals are then times of day`,
		override(o, parseStart, func(f *flying) *time.Time { return &f.Start }))
	f.value("vehicle V", "multirotor (default) or fixed-wing",
		override(o, oneOf(model.Multirotor, model.FixedWing), func(f *flying) *model.Vehicle { return &f.Vehicle }))
	f.value("firmware F", "ardupilot (default), px4 or generic",
		override(o, oneOf(model.ArduPilot, model.PX4, model.GenericFirmware),
			func(f *flying) *model.Firmware { return &f.Firmware }))
}

func (y *flying) setAircraft(name string) error {
	if y.aircraft != nil {
		return errors.New("the flag can be given only once")
	}
	found, err := aircraft.Find(name)
	y.aircraft = &found
	return err
}

// flownAs puts the aircraft into a mission's settings and then the other flags, in whatever order they were given.
func (y *flying) flownAs(f model.Flying) model.Flying {
	if y.aircraft != nil {
		f = y.aircraft.Into(f)
	}
	return aircraft.Changed(f, y.over(f))
}

func parsePositive(text string) (float64, error) {
	if v, err := parseAmount(text); err == nil && v > 0 {
		return v, nil
	}
	return 0, errors.New("it must be a number above zero")
}

func parseMinutes(text string) (time.Duration, error) { return model.ParseDuration(text, time.Minute) }

func parsePercent(text string) (float64, error) {
	percent, err := parseAmount(strings.TrimSuffix(text, "%"))
	if !strings.HasSuffix(text, "%") && percent != 0 {
		err = errors.New("write it as a share of the endurance, such as 20%")
	}
	return percent / 100, err
}

func (y *flying) setWind(text string) error {
	fromText, speedText, _ := strings.Cut(text, "/")
	from, fromErr := parseAmount(fromText)
	speed, speedErr := parseAmount(speedText)
	if fromErr != nil || speedErr != nil {
		return errors.New("write the degrees that it comes from and its speed, as in 270/8")
	}
	y.overrides = append(y.overrides, func(f *model.Flying) { f.WindFrom, f.WindSpeed = from, speed })
	return nil
}

// check finds what is wrong with the flags alone, before any file is read.
func (y *flying) check() error {
	if err := y.flownAs(model.New(model.Planar).Flying).Check(); err != nil {
		return usageError{err}
	}
	return nil
}
