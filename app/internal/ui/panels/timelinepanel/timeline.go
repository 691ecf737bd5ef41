package timelinepanel

import (
	"fyne.io/fyne/v2"

	"sortie/app/internal/drawing/charts"
	"sortie/app/internal/drawing/look"
	"sortie/app/internal/drawing/paint"
	"sortie/app/internal/ui/controller"
	"sortie/app/internal/ui/controls"
	"sortie/model"
)

// Timeline is the widget. It is for the mouse; the keyboard does the same in the sequence.
type Timeline struct {
	controls.Surface
	c *controller.Controller

	schedule charts.Timeline // without flights if the plan is out of date
	hover    *paint.Point
	drag     *drag
}

// New makes a timeline of the plan on show.
func New(c *controller.Controller) *Timeline {
	t := &Timeline{c: c}
	t.Init(t, fyne.NewSize(200, charts.AxisHeight+charts.RowHeight), t.draw)
	c.Listen(controller.Edited|controller.Searched|controller.DisplayChanged, t.update)
	c.Listen(controller.Selected|controller.Focused, t.Refresh)
	return t
}

// Helps reports whether the plan is worth a timeline.
// A preview does not count, so that nothing moves under the pointer.
func (t *Timeline) Helps() bool {
	m, plan := t.c.Mission(), t.c.Plan()
	if t.c.Previewing() {
		plan = m.Plan
	}
	return plan != nil && charts.TimelineHelps(m, *plan)
}

// HeightIn is what the timeline takes of a height that it shares with the map: up to a quarter, or with
// many vehicles up to two fifths.
func (t *Timeline) HeightIn(room float32) float32 {
	const leastRow = 2*charts.StopRadius + 2
	withRows := func(height float32) float32 {
		return charts.AxisHeight + height*float32(len(t.c.Mission().Vehicles)) + 4
	}
	return min(withRows(charts.RowHeight), max(room/4, withRows(leastRow)), 0.4*room)
}

func (t *Timeline) update() {
	plan := t.c.Plan()
	switch {
	case t.drag != nil && t.c.HasPlan(): // the rows stay put while the map shows the move
	case t.Helps() && (!plan.OutOfDate || t.c.IsFollowed()):
		t.schedule = charts.NewTimeline(charts.Style{Mission: t.c.Mission(), Display: t.c.Display()}, *plan)
	default:
		t.schedule, t.drag = charts.Timeline{}, nil
	}
	t.Refresh()
}

// chart is the schedule as the widget now shows it.
func (t *Timeline) chart() charts.Timeline {
	chart := t.schedule
	chart.Palette, chart.Size = look.Current(), t.Bounds().Max
	chart.Selected, chart.InFocus = t.c.Selection(), t.c.InFocus
	return chart
}

// RowBox is a vehicle's row, its name included.
func (t *Timeline) RowBox(vehicle int) paint.Rect { return t.chart().RowBox(vehicle) }

// Point is where a target's stop is drawn, if it has one.
func (t *Timeline) Point(target model.ID) (paint.Point, bool) { return t.chart().Point(target) }
