package cli

import (
	"errors"
	"strconv"
	"strings"
	"time"

	"sortie/model"
)

// flying is the flags about the day.
type flying struct{ conditions overrides[model.Flying] }

func (y *flying) declare(f *flags) {
	type flying = model.Flying
	o := &y.conditions
	parseStart := func(text string) (time.Time, error) { return model.ParseStart(text, time.Now()) }
	f.section("The day")
	f.value("start 09:30", `or "2026-03-01 09:30"; arrivals are then times of day`,
		override(o, parseStart, func(f *flying) *time.Time { return &f.Start }))
	f.value("until 17:30", "or 3h, sunset or dusk: every vehicle is done by then, and targets may be left over",
		override(o, model.ParseMoment, func(f *flying) *model.Moment { return &f.End }))
	f.switched("leave-over", "plan for the targets that can be served, and list the others",
		override(o, strconv.ParseBool, func(f *flying) *bool { return &f.LeaveOver }))
	f.value("altitude METRES", "above the base, or with --follow-terrain the ground (default 60)",
		override(o, parsePositive, func(f *flying) *float64 { return &f.Altitude }))
	f.value("height-step METRES", "how far each vehicle flies above the one before (default 15; 30 following terrain)",
		override(o, set(parseAmount), func(f *flying) *model.Optional[float64] { return &f.HeightStep }))
	f.value("margin METRES", "how far to keep from zones (default 30, or what a fixed wing needs)",
		override(o, set(parseAmount), func(f *flying) *model.Optional[float64] { return &f.Margin }))
	f.value("dwell 30s", "time at each target that has no stay of its own",
		override(o, parseDuration, func(f *flying) *time.Duration { return &f.Dwell }))
	f.value("action photo|none", "what is done at each target",
		override(o, parseAction, func(f *flying) *bool { return &f.Photo }))
	f.value("wind 270/8", "the degrees that it comes from, and its speed in m/s", y.setWind)
}

func parseAction(text string) (photo bool, err error) {
	action, err := oneOf("photo", "none")(text)
	return action == "photo", err
}

func (y *flying) setWind(text string) error {
	fromText, speedText, _ := strings.Cut(text, "/")
	from, fromErr := parseAmount(fromText)
	speed, speedErr := parseAmount(speedText)
	if fromErr != nil || speedErr != nil {
		return errors.New("write the degrees that it comes from and its speed, as in 270/8")
	}
	y.conditions = append(y.conditions, func(f *model.Flying) { f.WindFrom, f.WindSpeed = from, speed })
	return nil
}
