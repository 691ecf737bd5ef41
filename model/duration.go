package model

import (
	"errors"
	"fmt"
	"strings"
	"time"
)

var durationWords = strings.NewReplacer(" ", "", ",", ".", "minutes", "m", "min", "m", "seconds", "s", "sec", "s", "hours", "h", "hour", "h")

// ParseDuration reads "90s", "1h 30min" and the like. A bare number counts in the given unit.
func ParseDuration(text string, bare time.Duration) (time.Duration, error) {
	const longest = 10_000 * time.Hour
	if v, ok := ParseNumber(text); ok && v >= 0 && v*float64(bare) <= float64(longest) {
		return time.Duration(v * float64(bare)), nil
	}
	d, err := time.ParseDuration(durationWords.Replace(strings.ToLower(text)))
	if err != nil || d < 0 || d > longest {
		return 0, errors.New("write a time such as 30s, 25m or 1h30m")
	}
	return d, nil
}

// FormatDuration writes "45 s", "52 min" or "1 h 5 min 30 s", as ParseDuration reads them.
func FormatDuration(d time.Duration) string {
	var parts []string
	if d >= time.Hour {
		parts = append(parts, FormatNumber(float64(d/time.Hour))+" h")
	}
	if minutes := d % time.Hour / time.Minute; minutes > 0 {
		parts = append(parts, FormatNumber(float64(minutes))+" min")
	}
	if seconds := d % time.Minute; seconds > 0 || parts == nil {
		parts = append(parts, FormatNumber(seconds.Seconds())+" s")
	}
	return strings.Join(parts, " ")
}

// FormatClock writes "0:04:05".
func FormatClock(d time.Duration) string {
	seconds := int(d.Round(time.Second) / time.Second)
	return fmt.Sprintf("%d:%02d:%02d", seconds/3600, seconds/60%60, seconds%60)
}

// roughDuration writes a time to the minute, or to the second if it is short.
func roughDuration(d time.Duration) string {
	if d < 2*time.Minute {
		return FormatDuration(d.Round(time.Second))
	}
	return FormatDuration(d.Round(time.Minute))
}
