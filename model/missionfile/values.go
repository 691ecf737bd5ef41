package missionfile

import (
	"math"
	"time"

	"sortie/model"
)

// Seconds is a time in JSON.
type Seconds float64

func secondsOf(d time.Duration) Seconds { return Seconds(d.Seconds()) }

func (s Seconds) duration() time.Duration {
	return time.Duration(math.Round(max(-1e9, min(float64(s), 2e9)) * 1e9))
}

// pointerTo is nil for a value that is not set, which the file then leaves out.
func pointerTo[T comparable](o model.Optional[T]) *T {
	if !o.IsSet {
		return nil
	}
	return &o.Value
}

func optional[T comparable](value *T) model.Optional[T] {
	if value == nil {
		return model.Optional[T]{}
	}
	return model.Set(*value)
}

func optionalSeconds(o model.Optional[time.Duration]) *Seconds {
	return pointerTo(model.Optional[Seconds]{Value: secondsOf(o.Value), IsSet: o.IsSet})
}

func (s *Seconds) optional() model.Optional[time.Duration] {
	return model.Optional[time.Duration]{Value: optional(s).Value.duration(), IsSet: s != nil}
}
