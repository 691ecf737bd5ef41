package controls

import (
	"cmp"
	"fmt"
	"time"

	"sortie/model"
)

// unitLabels end the label of a field in which a bare number has a unit.
var unitLabels = map[time.Duration]string{time.Second: " (s)", time.Minute: " (min)"}

// Duration adds a field for a length of time. A bare number counts in the unit given, which the
// label then shows. With 0 the unit must be typed.
func (e *Entries) Duration(label, hint string, bare time.Duration, value *time.Duration) Row {
	text := ""
	if *value != 0 {
		text = model.FormatDuration(*value)
	}
	return e.Text(label+unitLabels[bare], text, hint, func(text string) (err error) {
		*value, err = parseDuration(cmp.Or(text, "0"), bare)
		return err
	})
}

// OptionalDuration is a Duration that may be left empty for the default, which the hint names.
func (e *Entries) OptionalDuration(label, hint string, bare time.Duration, value *model.Optional[time.Duration]) Row {
	parse := func(text string) (time.Duration, error) { return parseDuration(text, bare) }
	return optional(e, label+unitLabels[bare], hint, value, model.FormatDuration, parse)
}

func parseDuration(text string, bare time.Duration) (time.Duration, error) {
	if number, isBare := model.ParseNumber(text); isBare && number > 0 && bare == 0 {
		return 0, fmt.Errorf("write its unit too, as in %s s or %[1]s min", text)
	}
	return model.ParseDuration(text, bare)
}

// Moment adds a field for a time of day, a time since the start, sunset or dusk.
func (e *Entries) Moment(label, hint string, value *model.Moment) Row {
	return e.Text(label, value.String(), hint, func(text string) (err error) {
		*value, err = model.ParseMoment(text)
		return err
	})
}

// Start adds a field for the mission's start. A time of day alone is today, in the start's time zone.
func (e *Entries) Start(value *time.Time) Row {
	text, now := "", time.Now()
	if !value.IsZero() {
		text, now = value.Format("2006-01-02 15:04"), now.In(value.Location())
	}
	return e.Text("Start time", text, "Such as 09:30", func(text string) (err error) {
		*value = time.Time{}
		if text != "" {
			*value, err = model.ParseStart(text, now)
		}
		return err
	})
}
