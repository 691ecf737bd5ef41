package cli

import (
	"errors"
	"strings"
	"time"

	"sortie/model"
)

// flying is the flags that say how the mission is flown.
type flying struct{ overrides[model.Flying] }

func (y *flying) define(f *flags) {
	type flying = model.Flying
	o := &y.overrides
	parseStart := func(text string) (time.Time, error) { return model.ParseStart(text, time.Now()) }
	f.value("speed", override(o, parsePositive, func(f *flying, v float64) { f.Speed = v }))
	f.value("altitude", override(o, parsePositive, func(f *flying, v float64) { f.Altitude = v }))
	f.value("dwell", override(o, parseDuration, func(f *flying, v time.Duration) { f.Dwell = v }))
	f.value("wind", override(o, parseWind, func(f *flying, v flying) { f.WindFrom, f.WindSpeed = v.WindFrom, v.WindSpeed }))
	f.value("endurance", override(o, parseMinutes, func(f *flying, v time.Duration) { f.Endurance = v }))
	f.value("reserve", override(o, parsePercent, func(f *flying, v float64) { f.Reserve = v }))
	f.value("start", override(o, parseStart, func(f *flying, v time.Time) { f.Start = v }))
	f.value("vehicle", override(o, oneOf(model.Multirotor, model.FixedWing), func(f *flying, v model.Vehicle) { f.Vehicle = v }))
	f.value("firmware", override(o, oneOf(model.ArduPilot, model.PX4, model.GenericFirmware), func(f *flying, v model.Firmware) { f.Firmware = v }))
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

func parseWind(text string) (wind model.Flying, err error) {
	from, speed, _ := strings.Cut(text, "/")
	if wind.WindFrom, err = parseAmount(from); err == nil {
		wind.WindSpeed, err = parseAmount(speed)
	}
	if err != nil {
		err = errors.New("write the degrees that it comes from and its speed, as in 270/8")
	}
	return wind, err
}

// check finds what is wrong with the flags alone, before any file is read.
func (y *flying) check() error {
	if err := y.over(model.New(model.Planar).Flying).Check(); err != nil {
		return usageError{err}
	}
	return nil
}
