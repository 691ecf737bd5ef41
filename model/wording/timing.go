package wording

import (
	"strings"
	"time"

	"sortie/model"
	"sortie/model/internal/format"
)

// Slack is how long before its due time a stop begins, if it has one. It is negative for one that is late.
func Slack(m model.Mission, v model.Visit) (slack time.Duration, isDue bool) {
	due, err := m.Since(v.Place.Due)
	return (due - v.Begin()).Round(time.Second), err == nil && v.Place.Due.IsSet() && v.Number > 0
}

// Timing sets a stop against its target's times, as in "waits 4 min; due 14:00, 12 min to spare". It may be "".
func Timing(m model.Mission, v model.Visit) string {
	var parts []string
	if from, err := m.Since(v.Place.NotBefore); v.Wait >= time.Second {
		parts = append(parts, "waits "+format.RoughDuration(v.Wait))
	} else if err == nil && v.Place.NotBefore.IsSet() && v.Number > 0 {
		parts = append(parts, "not before "+Arrival(m, from))
	}
	if slack, isDue := Slack(m, v); isDue {
		margin := format.RoughDuration(slack) + " to spare"
		if slack < 0 {
			margin = format.RoughDuration(-slack) + " late"
		}
		parts = append(parts, "due "+Arrival(m, v.Begin()+slack)+", "+margin)
	}
	return strings.Join(parts, "; ")
}
