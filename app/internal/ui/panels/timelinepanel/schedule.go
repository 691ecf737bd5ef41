package timelinepanel

import (
	"math"
	"strings"
	"time"

	"sortie/app/internal/drawing/mapdraw"
	"sortie/model"
	"sortie/model/wording"
)

// schedule is a plan laid out along the axis. That counts seconds since the mission's
// start, or for a mission with no speed the distance that a vehicle has flown.
type schedule struct {
	mission    model.Mission
	display    wording.Display
	flights    []model.Flight
	rows       []row // one for each vehicle
	start, end float64
	moments    []tick // the mission's end, and under way the present, where they fall on the axis
}

type row struct {
	bars  []bar
	stops []stop
}

// bar is a flight.
type bar struct {
	model.Flight
	index    int // in Mission.Flights
	from, to float64
}

// stops counts its targets.
func (b bar) stops() int {
	if last := len(b.Visits) - 1; last >= 0 && b.Visits[last].Number == 0 {
		return last
	}
	return len(b.Visits)
}

// barOf is the flight of one of the row's stops.
func (r row) barOf(s stop) bar { return r.bars[s.Flight-r.bars[0].index] }

// stop is the stay at a target.
type stop struct {
	model.Visit
	arrival, begin, leaving float64
}

func scheduleOf(m model.Mission, d wording.Display, plan model.Plan) schedule {
	s := schedule{mission: m, display: d, flights: m.Flights(plan), rows: make([]row, len(m.Vehicles))}
	if s.isTimed() {
		s.start = plan.Begins.Seconds()
	}
	s.end = s.start + 1e-9
	for index, f := range s.flights {
		r := &s.rows[f.Vehicle]
		b := bar{Flight: f, index: index, to: f.Distance}
		if s.isTimed() {
			b.from, b.to = f.Start.Seconds(), f.End().Seconds()
		}
		r.bars = append(r.bars, b)
		s.end = max(s.end, b.to)
		for _, v := range f.Visits {
			if v.Number > 0 && s.isTimed() {
				r.stops = append(r.stops, stop{v, v.Arrival.Seconds(), v.Begin().Seconds(), v.Leave().Seconds()})
			} else if v.Number > 0 {
				r.stops = append(r.stops, stop{v, v.Total, v.Total, v.Total})
			}
		}
	}
	// An end that is far off would squeeze the plan into a corner.
	if end, err := m.Since(m.Flying.End); err == nil && m.Flying.End.IsSet() && end.Seconds() < 2*s.end-s.start {
		s.end = max(s.end, end.Seconds())
		s.moments = append(s.moments, tick{end.Seconds(), "End"})
	}
	if m.Now > plan.Begins {
		s.moments = append(s.moments, tick{m.Now.Seconds(), "Now"})
	}
	return s
}

func (s schedule) isTimed() bool { return s.mission.IsTimed() }

// find gives the vehicle that visits a target, and the target's position among its stops.
func (s schedule) find(target model.ID) (vehicle, position int, found bool) {
	for vehicle, r := range s.rows {
		for position, visit := range r.stops {
			if visit.Place.ID == target {
				return vehicle, position, true
			}
		}
	}
	return 0, 0, false
}

// words writes a value of the axis.
func (s schedule) words(value float64) string {
	if !s.isTimed() {
		return s.display.Distance(s.mission, value)
	}
	return wording.Arrival(s.mission, time.Duration(value*float64(time.Second)))
}

// tick is a labelled value of the axis.
type tick struct {
	value float64
	label string
}

// ticks gives at most so many and one more. With a start time they fall on round times of day.
func (s schedule) ticks(most int) (ticks []tick) {
	least := (s.end - s.start) / float64(max(1, most))
	step, offset := mapdraw.RoundStep(least), 0.0
	if s.isTimed() {
		step = roundSeconds(least)
	}
	if start := s.mission.Flying.Start; s.isTimed() && !start.IsZero() {
		hour, minute, second := start.Clock()
		offset = float64(3600*hour + 60*minute + second)
		step = max(step, 60)
	}
	for n := math.Ceil((s.start + offset) / step); n*step-offset <= s.end; n++ {
		value := n*step - offset
		label := s.words(value)
		if s.isTimed() && step >= 60 && s.mission.Flying.Start.IsZero() {
			label = strings.TrimSuffix(label, ":00")
		}
		ticks = append(ticks, tick{value, label})
	}
	return ticks
}

// roundSeconds is the shortest step of a clock's face that is no less than some seconds.
func roundSeconds(least float64) float64 {
	const minute, hour, day = 60, 3600, 86400
	for _, step := range []float64{
		1, 5, 10, 30, minute, 2 * minute, 5 * minute, 10 * minute, 15 * minute, 30 * minute,
		hour, 2 * hour, 3 * hour, 6 * hour, 12 * hour, day,
	} {
		if step >= least {
			return step
		}
	}
	return day * mapdraw.RoundStep(least/day)
}
