package charts

import (
	"slices"
	"testing"
	"time"

	"sortie/model"
)

func TestTheAxisHasRoundTimes(t *testing.T) {
	s := Timeline{Style: Style{Mission: model.New(model.Geographic)}, end: 3000}
	if want := []tick{{0, "+0:00"}, {900, "+0:15"}, {1800, "+0:30"}, {2700, "+0:45"}}; !slices.Equal(s.ticks(4), want) {
		t.Errorf("with no start time: %v", s.ticks(4))
	}
	s.Mission.Flying.Start = time.Date(2030, 5, 1, 9, 20, 0, 0, time.UTC)
	if want := []tick{{600, "09:30"}, {1500, "09:45"}, {2400, "10:00"}}; !slices.Equal(s.ticks(4), want) {
		t.Errorf("from 09:20: %v", s.ticks(4))
	}
}
