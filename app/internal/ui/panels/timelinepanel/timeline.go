package timelinepanel

import (
	"math"
	"slices"

	"fyne.io/fyne/v2"

	"sortie/app/internal/drawing/paint"
	"sortie/app/internal/ui/controller"
	"sortie/app/internal/ui/controls"
	"sortie/model"
	"sortie/model/wording"
)

// The parts of the timeline, in points.
const (
	namesWidth  = 84
	axisHeight  = 26
	rowHeight   = 30
	rightMargin = 14
)

// Timeline is the widget.
type Timeline struct {
	controls.Surface
	c *controller.Controller

	schedule schedule // without rows if the plan is out of date
	hover    *paint.Point
	drag     *drag
}

// New makes a timeline of the plan on show.
func New(c *controller.Controller) *Timeline {
	t := &Timeline{c: c}
	t.Init(t, fyne.NewSize(200, axisHeight+rowHeight), t.draw)
	c.Listen(controller.Edited|controller.Searched|controller.DisplayChanged, t.update)
	c.Listen(controller.Selected|controller.Focused, t.Refresh)
	return t
}

// Helps reports whether there is a plan for a team, or against the clock; the sequence says all about any other.
// A preview does not count, so that nothing moves under the pointer.
func (t *Timeline) Helps() bool {
	m, plan := t.c.Mission(), t.c.Plan()
	if t.c.Previewing() {
		plan = m.Plan
	}
	hasTimes := func(p model.Place) bool { return p.Due.IsSet() || p.NotBefore.IsSet() }
	return plan != nil && len(plan.Schedule) > 0 &&
		(wording.IsTeam(m) || m.Flying.End.IsSet() || slices.ContainsFunc(m.Places, hasTimes))
}

// HeightIn is what the timeline takes of a height that it shares with the map: up to a quarter, or with
// many vehicles up to two fifths.
func (t *Timeline) HeightIn(room float32) float32 {
	const leastRow = 2*stopRadius + 2
	withRows := func(height float32) float32 { return axisHeight + height*float32(len(t.c.Mission().Vehicles)) + 4 }
	return min(withRows(rowHeight), max(room/4, withRows(leastRow)), 0.4*room)
}

func (t *Timeline) update() {
	plan := t.c.Plan()
	switch {
	case t.drag != nil && t.c.HasPlan(): // the rows stay put while the map shows the move
	case t.Helps() && (!plan.OutOfDate || t.c.IsFollowed()):
		t.schedule = scheduleOf(t.c.Mission(), t.c.Display(), *plan)
	default:
		t.schedule, t.drag = schedule{}, nil
	}
	t.Refresh()
}

// RowBox is a vehicle's row, its name included.
func (t *Timeline) RowBox(vehicle int) paint.Rect {
	size := t.Bounds().Size()
	height := (size.Y - axisHeight - 4) / float64(max(1, len(t.schedule.rows)))
	return paint.Box(0, axisHeight+float64(vehicle)*height, size.X, height)
}

// vehicleAt is the vehicle whose row is nearest a point.
func (t *Timeline) vehicleAt(at paint.Point) int {
	vehicle := int(math.Floor((at.Y - axisHeight) / t.RowBox(0).Size().Y))
	return max(0, min(len(t.schedule.rows)-1, vehicle))
}

// across is the X of a value of the axis.
func (t *Timeline) across(value float64) float64 {
	const left = namesWidth + 10
	s := t.schedule
	return left + (t.Bounds().Max.X-left-rightMargin)*(value-s.start)/(s.end-s.start)
}

// Point is where a target's stop is drawn, if it has one.
func (t *Timeline) Point(target model.ID) (paint.Point, bool) {
	vehicle, position, found := t.schedule.find(target)
	if !found {
		return paint.Point{}, false
	}
	return t.pointOf(t.schedule.rows[vehicle].stops[position]), true
}

func (t *Timeline) pointOf(s stop) paint.Point {
	return paint.Pt(t.across(s.begin), t.RowBox(s.Vehicle).Centre().Y)
}

// isDense reports whether a flight's stops are too many to tell apart. It is then drawn, and clicked, as a whole.
func (t *Timeline) isDense(b bar) bool {
	const leastGap = 12
	return t.across(b.to)-t.across(b.from) < leastGap*float64(b.stops())
}

// stopAt is the nearest stop that is within reach of a point, or nil.
func (t *Timeline) stopAt(at paint.Point) (nearest *stop) {
	if len(t.schedule.rows) == 0 || at.Y < axisHeight {
		return nil
	}
	reach, r := 9.0, t.schedule.rows[t.vehicleAt(at)]
	for i, s := range r.stops {
		isDrawn := !t.isDense(r.barOf(s)) || t.c.IsSelected(s.Place.ID)
		if off := math.Abs(t.across(s.begin) - at.X); off < reach && isDrawn {
			nearest, reach = &r.stops[i], off
		}
	}
	return nearest
}

// barAt is the flight under a point, or nil.
func (t *Timeline) barAt(at paint.Point) *bar {
	if len(t.schedule.rows) == 0 || at.Y < axisHeight {
		return nil
	}
	for _, b := range t.schedule.rows[t.vehicleAt(at)].bars {
		if t.across(b.from) <= at.X && at.X <= t.across(b.to) {
			return &b
		}
	}
	return nil
}
