package cli

import (
	"cmp"
	"errors"
	"fmt"
	"strconv"
	"strings"
	"time"

	"sortie/app/internal/system/aircraft"
	"sortie/model"
)

// vehicles is the flags about what flies.
type vehicles struct {
	count   int // 0 leaves the mission's own number
	saved   *model.Aircraft
	figures overrides[model.Aircraft]
}

func (v *vehicles) declare(f *flags) {
	type craft = model.Aircraft
	o := &v.figures
	f.section("Vehicles; the defaults are for a mission with latitudes and longitudes, and others have none")
	f.value("vehicles K", "how many fly at the same time (default 1)", into(&v.count, parseVehicles))
	f.value("aircraft NAME", "one saved in the window, or a generic one; other flags override it", v.setSaved)
	f.value("vehicle V", "multirotor (default) or fixed-wing",
		override(o, oneOf(model.Multirotor, model.FixedWing), func(a *craft) *model.Kind { return &a.Kind }))
	f.value("firmware F", "ardupilot (default), px4 or generic",
		override(o, oneOf(model.ArduPilot, model.PX4, model.GenericFirmware),
			func(a *craft) *model.Firmware { return &a.Firmware }))
	f.value("dji MODEL", "flown from a .kmz file: "+listOf(djiKeys()),
		override(o, oneOf(djiKeys()...), func(a *craft) *string { return &a.DJI }))
	f.value("speed M/S", "airspeed (default 15, or the firmware's top speed if that is less)",
		override(o, parsePositive, func(a *craft) *float64 { return &a.Speed }))
	f.value("top-speed M/S", "the most over the ground, as with a tailwind (default the firmware's)",
		override(o, parsePositive, func(a *craft) *float64 { return &a.TopSpeed }))
	f.value("climb M/S", "the rate of climb and of descent (default 2.5)",
		override(o, set(parseAmount), func(a *craft) *model.Optional[float64] { return &a.Climb }))
	f.value("endurance 25m", "of one flight; a longer mission is split into several",
		override(o, parseMinutes, func(a *craft) *time.Duration { return &a.Endurance }))
	f.value("reserve 20%", "of the endurance, left unused (default 20%)",
		override(o, set(parsePercent), func(a *craft) *model.Optional[float64] { return &a.Reserve }))
	f.value("turnaround 5m", "on the ground between two flights (default 5m)",
		override(o, set(parseMinutes), func(a *craft) *model.Optional[time.Duration] { return &a.Turnaround }))
	f.value("return-height METRES", "above the base: what the aircraft's failsafe is set to",
		override(o, parseAmount, func(a *craft) *float64 { return &a.ReturnHeight }))
}

func parseVehicles(text string) (int, error) {
	if n, err := strconv.Atoi(text); err == nil && n >= 1 && n <= model.MaxVehicles {
		return n, nil
	}
	return 0, fmt.Errorf("it must be a whole number from 1 to %d", model.MaxVehicles)
}

func parsePercent(text string) (float64, error) {
	percent, err := parseAmount(strings.TrimSuffix(text, "%"))
	if !strings.HasSuffix(text, "%") && percent != 0 {
		err = errors.New("write it as a share of the endurance, such as 20%")
	}
	return percent / 100, err
}

func (v *vehicles) setSaved(name string) error {
	if v.saved != nil {
		return errors.New("the flag can be given only once")
	}
	found, err := aircraft.Find(name)
	v.saved = &found
	return err
}

// changeAircraft puts in the saved aircraft and then the other flags, in whatever order they were given.
func (v *vehicles) changeAircraft() model.Edit {
	return model.Together("",
		model.ChangeAircraft(func(a *model.Aircraft) { *a = *cmp.Or(v.saved, a) }),
		model.ChangeAircraft(v.figures.change))
}
