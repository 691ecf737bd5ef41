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
	Rows      []Row // one for each vehicle
	Conflicts []findings.Conflict
	InFocus   func(flight int) bool // the others are faint; with nil, none is

	start, end float64
	moments    []tick // the mission's end, and under way the present, where they fall on the axis
}

// Row is one vehicle's day.
type Row struct {
	Bars  []Bar
	Stops []Stop
}

// Bar is a flight.
type Bar struct {
	model.Flight
	Index    int // in Mission.Flights
	From, To float64
}

// BarOf is the flight of one of the row's stops.
func (r Row) BarOf(s Stop) Bar { return r.Bars[s.Flight-r.Bars[0].Index] }

// Stop is the stay at a target.
type Stop struct {
	model.Visit
	arrival, Begins, leaving float64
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
	t := Timeline{Style: style, Rows: make([]Row, len(m.Vehicles)), start: plan.Begins.Seconds()}
	t.end = t.start + 1e-9
	for index, f := range m.Flights(plan) {
		r := &t.Rows[f.Vehicle]
		b := Bar{Flight: f, Index: index, From: f.Start.Seconds(), To: f.End().Seconds()}
		r.Bars = append(r.Bars, b)
		t.end = max(t.end, b.To)
		for _, v := range f.Visits {
			if v.Number > 0 {
				r.Stops = append(r.Stops, Stop{v, v.Arrival.Seconds(), v.Begin().Seconds(), v.Leave().Seconds()})
			}
		}
	}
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

// Find gives the vehicle that visits a target, and the target's position among its stops.
func (t Timeline) Find(target model.ID) (vehicle, position int, found bool) {
	for vehicle, r := range t.Rows {
		for position, visit := range r.Stops {
			if visit.Place.ID == target {
				return vehicle, position, true
			}
		}
	}
	return 0, 0, false
}

// Words writes a value of the axis.
func (t Timeline) Words(value float64) string {
	return wording.Arrival(t.Mission, time.Duration(value*float64(time.Second)))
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
		label := t.Words(value)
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
	size := t.Size
	height := (size.Y - AxisHeight - 4) / float64(max(1, len(t.Rows)))
	return paint.Box(0, AxisHeight+float64(vehicle)*height, size.X, height)
}

// VehicleAt is the vehicle whose row is nearest a point.
func (t Timeline) VehicleAt(at paint.Point) int {
	vehicle := int(math.Floor((at.Y - AxisHeight) / t.RowBox(0).Size().Y))
	return max(0, min(len(t.Rows)-1, vehicle))
}

// Across is the X of a value of the axis.
func (t Timeline) Across(value float64) float64 {
	const left = NamesWidth + 10
	return left + (t.Size.X-left-rightMargin)*(value-t.start)/(t.end-t.start)
}

// Point is where a target's Stop is drawn, if it has one.
func (t Timeline) Point(target model.ID) (paint.Point, bool) {
	vehicle, position, found := t.Find(target)
	if !found {
		return paint.Point{}, false
	}
	return t.PointOf(t.Rows[vehicle].Stops[position]), true
}

// PointOf is where a stop is drawn.
func (t Timeline) PointOf(s Stop) paint.Point {
	return paint.Pt(t.Across(s.Begins), t.RowBox(s.Vehicle).Centre().Y)
}

// isDense reports whether a flight's stops are too many to tell apart. It is then drawn, and clicked, as a whole.
func (t Timeline) isDense(b Bar) bool {
	const leastGap = 12
	return t.Across(b.To)-t.Across(b.From) < leastGap*float64(len(b.Visits))
}

// StopAt is the nearest stop that is within reach of a point, or nil.
func (t Timeline) StopAt(at paint.Point) (nearest *Stop) {
	if len(t.Rows) == 0 || at.Y < AxisHeight {
		return nil
	}
	reach, r := 9.0, t.Rows[t.VehicleAt(at)]
	for i, s := range r.Stops {
		isDrawn := !t.isDense(r.BarOf(s)) || t.isSelected(s.Place.ID)
		if off := math.Abs(t.Across(s.Begins) - at.X); off < reach && isDrawn {
			nearest, reach = &r.Stops[i], off
		}
	}
	return nearest
}

// BarAt is the flight under a point, or nil.
func (t Timeline) BarAt(at paint.Point) *Bar {
	if len(t.Rows) == 0 || at.Y < AxisHeight {
		return nil
	}
	for _, b := range t.Rows[t.VehicleAt(at)].Bars {
		if t.Across(b.From) <= at.X && at.X <= t.Across(b.To) {
			return &b
		}
	}
	return nil
}
