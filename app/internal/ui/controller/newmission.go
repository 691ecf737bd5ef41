package controller

import (
	"cmp"
	"time"

	"sortie/model"
)

// What a new geographic mission starts with.
const (
	safeReserve    = 0.2
	safeMargin     = 30  // m
	safeClimb      = 2.5 // m/s
	safeTurnaround = 5 * time.Minute
)

// WithSafeValues gives a new geographic mission a reserve, a margin, a climb rate and a turnaround,
// where it has none. Other missions are not in metres, and stay as they are.
func WithSafeValues(m model.Mission) model.Mission {
	if m.Frame != model.Geographic {
		return m
	}
	m.Margin = cmp.Or(m.Margin, safeMargin)
	m.Flying.Reserve = cmp.Or(m.Flying.Reserve, safeReserve)
	m.Flying.Climb = cmp.Or(m.Flying.Climb, safeClimb)
	m.Flying.Turnaround = cmp.Or(m.Flying.Turnaround, safeTurnaround)
	return m
}

// withValuesForFrame is for an empty mission to which an import has given another frame. The safe
// values come with a geographic frame, and go with it unless the planner has changed them.
func withValuesForFrame(m model.Mission) model.Mission {
	clearIf(&m.Margin, safeMargin)
	clearIf(&m.Flying.Reserve, safeReserve)
	clearIf(&m.Flying.Climb, safeClimb)
	clearIf(&m.Flying.Turnaround, safeTurnaround)
	return WithSafeValues(m)
}

func clearIf[T float64 | time.Duration](value *T, untouched T) {
	if *value == untouched {
		*value = 0
	}
}
