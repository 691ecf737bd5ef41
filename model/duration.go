package model

import (
	"errors"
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
