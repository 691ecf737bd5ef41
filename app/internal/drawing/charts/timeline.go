package charts

import (
	"math"
	"slices"
	"strings"
	"time"

	"sortie/app/internal/drawing/mapdraw"
	"sortie/app/internal/drawing/paint"
	"sortie/model"
	"sortie/model/findings"
	"sortie/model/wording"
)

// The parts of the timeline, in points.
const (
	NamesWidth  = 84
	AxisHeight  = 26
	RowHeight   = 30
	rightMargin = 14
)

// Timeline is a plan laid out along an axis of seconds since the mission's start.
type Timeline struct {
	Style
	Flights   []model.Flight
	Conflicts []findings.Conflict
	InFocus   func(flight int) bool // the others are faint; with nil, none is

	start, end float64
	moments    []tick // the mission's end, and under way the present, where they fall on the axis
}

// TimelineHelps reports whether a plan is for a team, or against the clock; the sequence says all about any other.
func TimelineHelps(m model.Mission, plan model.Plan) bool {
	hasTimes := func(p model.Place) bool { return p.Due.IsSet() || p.NotBefore.IsSet() }
	return m.IsTimed() && len(plan.Schedule) > 0 &&
		(wording.IsTeam(m) || m.Flying.End.IsSet() || slices.ContainsFunc(m.Places, hasTimes))
}

// NewTimeline lays a plan of the style's mission out.
func NewTimeline(style Style, plan model.Plan) Timeline {
	m := style.Mission
	t := Timeline{Style: style, Flights: m.Flights(plan), start: plan.Begins.Seconds()}
	t.end = max(t.start+1e-9, plan.Finish().Seconds())
	// An end that is far off would squeeze the plan into a corner.
	if end, err := m.Since(m.Flying.End); err == nil && m.Flying.End.IsSet() && end.Seconds() < 2*t.end-t.start {
		t.end = max(t.end, end.Seconds())
		t.moments = append(t.moments, tick{end.Seconds(), "End"})
	}
	if m.Now > plan.Begins {
		t.moments = append(t.moments, tick{m.Now.Seconds(), "Now"})
	}
	return t
}

// Stops are a vehicle's visits to targets, in their order.
func (t Timeline) Stops(vehicle int) (stops []model.Visit) {
	for _, f := range model.FlightsOf(t.Flights, vehicle) {
		stops = append(stops, f.Visits...)
	}
	return slices.DeleteFunc(stops, func(v model.Visit) bool { return v.Number == 0 })
}

// tick is a labelled value of the axis.
type tick struct {
	value float64
	label string
}

// ticks gives at most so many and one more. With a start time they fall on round times of day.
func (t Timeline) ticks(most int) (ticks []tick) {
	step, offset := roundSeconds((t.end-t.start)/float64(max(1, most))), 0.0
	if start := t.Mission.Flying.Start; !start.IsZero() {
		hour, minute, second := start.Clock()
		offset = float64(3600*hour + 60*minute + second)
		step = max(step, 60)
	}
	for n := math.Ceil((t.start + offset) / step); n*step-offset <= t.end; n++ {
		value := n*step - offset
		label := wording.Arrival(t.Mission, time.Duration(value*float64(time.Second)))
		if step >= 60 && t.Mission.Flying.Start.IsZero() {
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

// RowBox is a vehicle's row, its name included.
func (t Timeline) RowBox(vehicle int) paint.Rect {
	height := (t.Size.Y - AxisHeight - 4) / float64(max(1, len(t.Mission.Vehicles)))
	return paint.Box(0, AxisHeight+float64(vehicle)*height, t.Size.X, height)
}

// VehicleAt is the vehicle whose row is nearest a point.
func (t Timeline) VehicleAt(at paint.Point) int {
	vehicle := int(math.Floor((at.Y - AxisHeight) / t.RowBox(0).Size().Y))
	return max(0, min(len(t.Mission.Vehicles)-1, vehicle))
}

// Across is the X of a time since the mission's start.
func (t Timeline) Across(since time.Duration) float64 { return t.acrossAxis(since.Seconds()) }

func (t Timeline) acrossAxis(value float64) float64 {
	const left = NamesWidth + 10
	return left + (t.Size.X-left-rightMargin)*(value-t.start)/(t.end-t.start)
}

// Point is where a target's stop is drawn, if it has one.
func (t Timeline) Point(target model.ID) (paint.Point, bool) {
	for _, f := range t.Flights {
		for _, v := range f.Visits {
			if v.Number > 0 && v.Place.ID == target {
				return t.pointOf(v), true
			}
		}
	}
	return paint.Point{}, false
}

func (t Timeline) pointOf(stop model.Visit) paint.Point {
	return paint.Pt(t.Across(stop.Begin()), t.RowBox(stop.Vehicle).Centre().Y)
}

// isDense reports whether a flight's stops are too many to tell apart. It is then drawn, and clicked, as a whole.
func (t Timeline) isDense(flight int) bool {
	const leastGap = 12
	f := t.Flights[flight]
	return t.Across(f.End())-t.Across(f.Start) < leastGap*float64(len(f.Visits))
}

func (t Timeline) isDrawn(stop model.Visit) bool {
	return !t.isDense(stop.Flight) || t.isSelected(stop.Place.ID)
}

// StopAt is the nearest stop that is within reach of a point, or nil.
func (t Timeline) StopAt(at paint.Point) (nearest *model.Visit) {
	reach, stops := 9.0, t.Stops(t.VehicleAt(at))
	for i, s := range stops {
		if off := math.Abs(t.Across(s.Begin()) - at.X); off < reach && t.isDrawn(s) && at.Y >= AxisHeight {
			nearest, reach = &stops[i], off
		}
	}
	return nearest
}

// FlightAt is the index of the flight under a point, or -1.
func (t Timeline) FlightAt(at paint.Point) int {
	return slices.IndexFunc(t.Flights, func(f model.Flight) bool {
		isInRow := at.Y >= AxisHeight && f.Vehicle == t.VehicleAt(at)
		return isInRow && t.Across(f.Start) <= at.X && at.X <= t.Across(f.End())
	})
}
