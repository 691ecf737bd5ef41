package cli

import (
	"errors"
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

// check finds what is wrong with the flags alone, before any file is read.
func (y *flying) check() error {
	if err := y.over(model.New(model.Planar).Flying).Check(); err != nil {
		return usageError{err}
	}
	return nil
}
