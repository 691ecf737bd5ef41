package timelinepanel

import (
	"fmt"
	"math"
	"strings"

	"sortie/app/internal/drawing/charts"
	"sortie/app/internal/drawing/look"
	"sortie/app/internal/drawing/paint"
	"sortie/app/internal/ui/controller"
	"sortie/app/internal/ui/controls"
	"sortie/model/findings"
	"sortie/model/wording"
)

func (t *Timeline) draw(c *paint.Canvas) {
	chart, p := t.chart(), look.Current()
	c.Fill(c.Bounds(), p.Paper)
	defer controls.DrawEdge(c, false)
	if chart.Flights == nil {
		controls.DrawHint(c, "The timeline follows when the mission is solved again.")
		return
	}
	if f := t.c.Focus(); f.Kind == controller.OnVehicle && f.Index < len(chart.Mission.Vehicles) {
		c.Fill(chart.RowBox(f.Index), p.Selected)
	}
	chart.Conflicts = t.conflicts()
	chart.Draw(c)
	if d := t.drag; d != nil && d.stop != nil {
		charts.DrawNumber(c, paint.Pt(d.at.X, chart.RowBox(d.move.Vehicle).Centre().Y), d.stop.Number, p.Ink, p.Ink)
	} else if t.hover != nil {
		t.drawTip(c, *t.hover)
	}
}

// conflicts are those of the plan that is drawn.
func (t *Timeline) conflicts() []findings.Conflict {
	if !t.c.HasPlan() || t.c.Previewing() {
		return nil
	}
	return t.c.Conflicts()
}

// Tip says what is at a point, or is "".
func (t *Timeline) Tip(at paint.Point) string {
	m := t.schedule.Mission
	if s := t.chart().StopAt(at); s != nil {
		tip := fmt.Sprintf("%d  %s, %s; ", s.Number, s.Place.Name, wording.Arrival(m, s.Begin()))
		return strings.TrimSuffix(tip+wording.Timing(m, *s), "; ")
	}
	for _, conflict := range t.conflicts() {
		if math.Abs(t.chart().Across(conflict.When)-at.X) < 4 {
			return controls.Sentence(findings.ConflictWords(m, conflict))
		}
	}
	index := t.chart().FlightAt(at)
	if index < 0 {
		return ""
	}
	f := t.schedule.Flights[index]
	tip := wording.FlightName(m, f) + ": " + t.schedule.Display.Distance(m, f.Distance)
	tip += ", " + wording.Arrival(m, f.Start) + " to " + wording.Arrival(m, f.End())
	if m.Vehicles[f.Vehicle].Endurance > 0 {
		tip += fmt.Sprintf(", ends with %d min left", int(f.Left.Minutes()))
	}
	return tip
}

// drawTip writes over the axis, where it hides no stop.
func (t *Timeline) drawTip(c *paint.Canvas, at paint.Point) {
	p, right := look.Current(), c.Bounds().Max.X
	style := paint.Style{Size: 12, Ink: p.Paper}
	tip := style.Fit(t.Tip(at), right-18)
	if tip == "" {
		return
	}
	width := style.Width(tip) + 12
	left := max(3, min(at.X-width/2, right-width-3))
	c.Rounded(paint.Box(left, 3, width, 19), 4, p.Ink)
	c.Text(tip, paint.Pt(left+6, 12.5), style)
}
