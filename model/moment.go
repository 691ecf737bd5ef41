package model

import (
	"errors"
	"fmt"
	"strings"
	"time"

	"github.com/nathan-osman/go-sunrise"

	"sortie/model/internal/format"
)

// Moment is a time as a planner gives it. The zero value is none.
type Moment struct {
	Kind MomentKind
	Time time.Duration // since the start, or since midnight
}

// MomentKind says how a Moment is reckoned.
type MomentKind string

// The kinds.
const (
	SinceStart MomentKind = "since the start"
	TimeOfDay  MomentKind = "time of day"
	Sunset     MomentKind = "sunset"
	Dusk       MomentKind = "dusk" // the end of civil twilight
)

// IsSet is false for the zero value.
func (t Moment) IsSet() bool { return t.Kind != "" }

func (t Moment) check() error {
	if t.Time < 0 || t.Kind == TimeOfDay && t.Time > 24*time.Hour {
		return errors.New("a time cannot be negative, and a time of day is at most 24:00")
	}
	return nil
}

var clockLayouts = []string{"15:04", "15:04:05", "3:04pm", "3:04:05pm", "3.04pm", "3pm"}

// ParseMoment reads "17:30", "5:30 pm", "3h", "sunset" or "dusk", and takes "" as none.
// A bare number is refused, as it could be in any unit.
func ParseMoment(text string) (Moment, error) {
	bare := strings.ToLower(strings.Join(strings.Fields(text), ""))
	switch kind := MomentKind(bare); kind {
	case "", Sunset, Dusk:
		return Moment{Kind: kind}, nil
	case "24:00":
		return Moment{TimeOfDay, 24 * time.Hour}, nil
	}
	for _, layout := range clockLayouts {
		if t, err := time.Parse(layout, bare); err == nil {
			return Moment{TimeOfDay, t.Sub(midnightOf(t))}, nil
		}
	}
	_, isNumber := ParseNumber(text)
	if since, err := format.ParseDuration(text, 0); err == nil && !isNumber {
		return Moment{SinceStart, since}, nil
	}
	return Moment{}, fmt.Errorf("“%s” is not a time: write a time of day such as 14:00, "+
		"a time since the start such as 25m or 3h, or sunset or dusk", text)
}

// String is as ParseMoment reads it.
func (t Moment) String() string {
	switch t.Kind {
	case SinceStart:
		return format.Duration(t.Time)
	case TimeOfDay:
		return strings.TrimSuffix(fmt.Sprintf("%08s", format.Clock(t.Time)), ":00")
	}
	return string(t.Kind)
}

// MarshalText is String, for files.
func (t Moment) MarshalText() ([]byte, error) { return []byte(t.String()), nil }

// UnmarshalText is ParseMoment, for files.
func (t *Moment) UnmarshalText(text []byte) (err error) {
	*t, err = ParseMoment(string(text))
	return err
}

func midnightOf(t time.Time) time.Time {
	return time.Date(t.Year(), t.Month(), t.Day(), 0, 0, 0, 0, t.Location())
}

// ErrNoStart is the error, by errors.Is, of a time that only the mission's start time can place.
var ErrNoStart = errors.New("the mission has no start time")

// Since gives a Moment as the time since the mission's start, which is negative for one before it.
// A time of day that is more than 12 hours before the start is on the next day.
func (m Mission) Since(t Moment) (time.Duration, error) {
	start := m.Flying.Start
	switch {
	case t.Kind == SinceStart || !t.IsSet():
		return t.Time, nil
	case start.IsZero():
		return 0, fmt.Errorf("“%s” cannot be placed, as %w", t, ErrNoStart)
	case t.Kind == TimeOfDay:
		at := time.Date(start.Year(), start.Month(), start.Day(), 0, 0, int(t.Time/time.Second), 0, start.Location())
		if start.Sub(at) > 12*time.Hour {
			at = at.AddDate(0, 0, 1)
		}
		return at.Sub(start), nil
	case m.Frame != Geographic:
		return 0, fmt.Errorf("%s needs a base with a latitude and a longitude", t)
	}
	_, evening := m.Daylight(start, t.Kind)
	if evening.IsZero() {
		return 0, fmt.Errorf("there is no %s at the base on %s; give a time", t, start.Format("2 January"))
	}
	return evening.Sub(start), nil
}

// Daylight gives sunrise and Sunset, or dawn and Dusk, at a geographic mission's base, on the day
// that it is there at some time. Both are zero in a polar day or night.
func (m Mission) Daylight(at time.Time, until MomentKind) (morning, evening time.Time) {
	base, _ := m.Place(m.Base)
	elevation := -0.833 // of the sun's centre, in degrees, as its rim sets
	if until == Dusk {
		elevation = -6
	}
	year, month, day := at.UTC().Add(time.Duration(base.At.X / 15 * float64(time.Hour))).Date()
	return sunrise.TimeOfElevation(base.At.Y, base.At.X, elevation, year, month, day)
}
