package format

import (
	"errors"
	"fmt"
	"strings"
	"time"

	"sortie/model/internal/cells"
)

var durationWords = strings.NewReplacer(
	" ", "", ",", ".", "minutes", "m", "min", "m", "seconds", "s", "sec", "s", "hours", "h", "hour", "h")

// ParseDuration reads "90s", "1h 30min" and the like. A bare number counts in the given unit.
func ParseDuration(text string, bare time.Duration) (time.Duration, error) {
	const longest = 10_000 * time.Hour
	if v, ok := cells.ParseNumber(text); ok && v >= 0 && v*float64(bare) <= float64(longest) {
		return time.Duration(v * float64(bare)), nil
	}
	d, err := time.ParseDuration(durationWords.Replace(strings.ToLower(text)))
	if err != nil || d < 0 || d > longest {
		return 0, errors.New("write a time such as 30s, 25m or 1h30m")
	}
	return d, nil
}

// Duration writes "45 s", "52 min" or "1 h 5 min 30 s", as ParseDuration reads them.
func Duration(d time.Duration) string {
	var parts []string
	if d >= time.Hour {
		parts = append(parts, Number(float64(d/time.Hour))+" h")
	}
	if minutes := d % time.Hour / time.Minute; minutes > 0 {
		parts = append(parts, Number(float64(minutes))+" min")
	}
	if seconds := d % time.Minute; seconds > 0 || parts == nil {
		parts = append(parts, Number(seconds.Seconds())+" s")
	}
	return strings.Join(parts, " ")
}

// RoughDuration writes a time to the minute, or to the second if it is short.
func RoughDuration(d time.Duration) string {
	if d < 2*time.Minute {
		return Duration(d.Round(time.Second))
	}
	return Duration(d.Round(time.Minute))
}

// Clock writes "0:04:05".
func Clock(d time.Duration) string {
	seconds := int(d.Round(time.Second) / time.Second)
	return fmt.Sprintf("%d:%02d:%02d", seconds/3600, seconds/60%60, seconds%60)
}

// Arrival writes a time since a start as the time of day, or as it is if the start is zero.
func Arrival(start time.Time, since time.Duration) string {
	if start.IsZero() {
		return "+" + Clock(since)
	}
	at := start.Add(since).Round(time.Minute)
	if at.YearDay() != start.YearDay() {
		return at.Format("2 Jan 15:04")
	}
	return at.Format("15:04")
}

var startLayouts = []string{
	"2006-01-02 15:04", "2006-01-02T15:04", "2006-01-02 15:04:05", "2006-01-02T15:04:05",
	time.RFC3339, "2006-01-02T15:04Z07:00",
}

// ParseStart reads "09:30", which is on the day of now, or "2026-03-01 09:30".
// Without an offset it is in the time zone of now.
func ParseStart(text string, now time.Time) (time.Time, error) {
	for _, layout := range startLayouts {
		for _, full := range []string{text, now.Format("2006-01-02 ") + text} {
			if t, err := time.ParseInLocation(layout, full, now.Location()); err == nil {
				return t, nil
			}
		}
	}
	return time.Time{}, errors.New("write a time such as 09:30 or 2026-03-01 09:30")
}
