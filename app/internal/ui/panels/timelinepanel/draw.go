package timelinepanel

import (
	"fmt"
	"image/color"
	"math"
	"strconv"
	"strings"

	"sortie/app/internal/drawing/look"
	"sortie/app/internal/drawing/mapdraw"
	"sortie/app/internal/drawing/paint"
	"sortie/app/internal/ui/controller"
	"sortie/app/internal/ui/controls"
	"sortie/model/findings"
	"sortie/model/wording"
)

// stopRadius is that of a stop that has room for its number.
const stopRadius = 8.5

func (t *Timeline) draw(c *paint.Canvas) {
	c.Fill(c.Bounds(), look.Current().Paper)
	defer controls.DrawEdge(c, t.Focused())
	if len(t.schedule.rows) == 0 {
		controls.DrawHint(c, "The timeline follows when the mission is solved again.")
		return
	}
	if f := t.c.Focus(); f.Kind == controller.OnVehicle && f.Index < len(t.schedule.rows) {
		c.Fill(t.RowBox(f.Index), look.Current().Selected)
	}
	t.drawAxis(c)
	t.drawMoments(c)
	for vehicle := range t.schedule.rows {
		t.drawName(c, vehicle)
		t.drawFlights(c, vehicle)
		t.drawDueTimes(c, vehicle)
		t.drawStops(c, vehicle)
	}
	t.drawConflicts(c)
	t.drawSelection(c)
	if d := t.drag; d != nil && d.stop != nil {
		at := paint.Pt(d.at.X, t.RowBox(d.move.Vehicle).Centre().Y)
		drawNumber(c, at, d.stop.Number, look.Current().Ink, look.Current().Ink)
	} else if t.hover != nil {
		t.drawTip(c, *t.hover)
	}
}

func (t *Timeline) drawAxis(c *paint.Canvas) {
	const roomForLabel = 70
	p, box := look.Current(), c.Bounds()
	style := look.Small(p.Faint, paint.Middle)
	for _, mark := range t.schedule.ticks(int((box.Max.X - namesWidth) / roomForLabel)) {
		x := t.across(mark.value)
		c.Fill(paint.Box(x, axisHeight-5, 1, box.Max.Y), paint.Faded(p.Rule, 0.6))
		c.Text(mark.label, paint.Pt(min(x, box.Max.X-3-style.Width(mark.label)/2), 12), style)
	}
}

func (t *Timeline) drawMoments(c *paint.Canvas) {
	p := look.Current()
	style := paint.Style{Size: 11, Bold: true, Ink: p.Paper, Align: paint.Middle}
	for _, moment := range t.schedule.moments {
		x := t.across(moment.value)
		label := paint.Box(min(x, c.Bounds().Max.X-20)-18, 4, 36, 16)
		c.Fill(paint.Box(x-0.75, label.Max.Y, 1.5, c.Bounds().Max.Y), p.Ink)
		c.Rounded(label, 3, p.Ink)
		c.Text(moment.label, label.Centre(), style)
	}
}

// drawDueTimes draws the slack of each stop that is due: a line over the row, from the stop to a mark at its due time.
func (t *Timeline) drawDueTimes(c *paint.Canvas, vehicle int) {
	p, y := look.Current(), t.RowBox(vehicle).Min.Y+3
	for _, s := range t.schedule.rows[vehicle].stops {
		slack, isDue := wording.Slack(t.schedule.mission, s.Visit)
		if !isDue || s.Place.Visited {
			continue
		}
		ink := p.Warning
		if slack < 0 {
			ink = p.Bad
		}
		from, due := t.pointOf(s), paint.Pt(t.across(s.begin+slack.Seconds()), y)
		if t.c.IsSelected(s.Place.ID) || !t.isDense(t.schedule.rows[vehicle].barOf(s)) {
			c.Path([]paint.Point{from, paint.Pt(from.X, y), paint.Pt(min(due.X, c.Bounds().Max.X), y)}, 1, ink)
		}
		c.Arrowhead(due.Add(paint.Pt(0, 2)), paint.Pt(0, 1), 4, ink)
	}
}

func (t *Timeline) drawName(c *paint.Canvas, vehicle int) {
	box, name := t.RowBox(vehicle), t.c.Mission().Vehicle(vehicle).CallSign
	style := paint.Style{Size: min(12, box.Size().Y), Ink: look.Current().Ink}
	if wording.IsTeam(t.c.Mission()) {
		c.Fill(paint.Box(1, box.Min.Y+1, 4, box.Size().Y-2), look.Current().Flight(vehicle))
		c.Text(style.Fit(name, namesWidth-10), paint.Pt(10, box.Centre().Y), style)
	}
}

// colourOf is faint for a flight that is not in focus.
func (t *Timeline) colourOf(b bar) color.NRGBA {
	p := look.Current()
	colour := mapdraw.FlightColour(p, t.schedule.mission, b.Flight)
	if !t.c.InFocus(b.index) {
		return paint.Mix(colour, p.Paper, 0.72)
	}
	return colour
}

// drawFlights draws each flight as a bar that is thicker during the stays and hollow during the
// waits, and the turnarounds as dashes.
func (t *Timeline) drawFlights(c *paint.Canvas, vehicle int) {
	p, r, box := look.Current(), t.schedule.rows[vehicle], t.RowBox(vehicle)
	y, half := box.Centre().Y, min(3.5, box.Size().Y/4)
	if len(r.bars) == 0 && box.Size().Y >= 11 {
		idle := "Not used"
		if t.schedule.mission.Vehicle(vehicle).State.Withdrawn {
			idle = "Withdrawn"
		}
		c.Text(idle, paint.Pt(t.across(t.schedule.start)+4, y), look.Small(p.Faint, paint.Left))
	}
	for i, b := range r.bars {
		from, to := t.across(b.from), t.across(b.to)
		if i > 0 {
			c.Dashed([]paint.Point{paint.Pt(t.across(r.bars[i-1].to), y), paint.Pt(from, y)}, 1, 3, p.Faint)
		}
		if t.isDense(b) {
			t.drawDenseFlight(c, b)
			continue
		}
		c.Rounded(paint.Box(from, y-half, max(1, to-from-1), 2*half), half, t.colourOf(b))
		for _, s := range r.stops {
			if s.Flight == b.index {
				arrival, begin := t.across(s.arrival), t.across(s.begin)
				c.Fill(paint.Box(arrival, y-half+1, begin-arrival, 2*half-2), p.Paper)
				stay := paint.Box(begin, y-1.6*half, t.across(s.leaving)-begin, 3.2*half)
				c.Rounded(stay, min(half, stay.Size().X/2), t.colourOf(b))
			}
		}
	}
}

// drawDenseFlight counts a flight's stops, where that fits.
func (t *Timeline) drawDenseFlight(c *paint.Canvas, b bar) {
	row, from := t.RowBox(b.Vehicle), t.across(b.from)
	half := min(8, row.Size().Y/2-1)
	box := paint.Box(from, row.Centre().Y-half, max(1, t.across(b.to)-from-1), 2*half)
	c.Rounded(box, min(3, half, box.Size().X/2), t.colourOf(b))
	style, words := look.Small(paint.Legible(t.colourOf(b)), paint.Middle), controls.Count(b.stops(), "stop")
	if style.Width(words)+4 < box.Size().X && half >= 6 {
		c.Text(words, box.Centre(), style)
	}
}

// drawStops numbers each stop that has room, and makes a notch of any other.
func (t *Timeline) drawStops(c *paint.Canvas, vehicle int) {
	p, r, height := look.Current(), t.schedule.rows[vehicle], t.RowBox(vehicle).Size().Y
	isCrowded := func(i, other int) bool {
		return other >= 0 && other < len(r.stops) &&
			math.Abs(t.across(r.stops[i].begin)-t.across(r.stops[other].begin)) < 1.7*stopRadius
	}
	for i, s := range r.stops {
		if t.isDense(r.barOf(s)) {
			continue
		}
		at, colour := t.pointOf(s), t.colourOf(r.barOf(s))
		if s.Place.Visited {
			mapdraw.DrawVisited(c, p, at, min(6, height/3))
		} else if height < 2*stopRadius || isCrowded(i, i-1) || isCrowded(i, i+1) {
			radius := min(3.5, height/3)
			c.Disc(at, radius+1, colour)
			c.Disc(at, radius-0.7, p.Paper)
		} else {
			drawNumber(c, at, s.Number, colour, p.Paper)
		}
	}
}

func drawNumber(c *paint.Canvas, at paint.Point, number int, edge, fill color.NRGBA) {
	c.Disc(at, stopRadius, edge)
	c.Disc(at, stopRadius-1.5, fill)
	style := paint.Style{Size: 10, Bold: true, Ink: paint.Legible(fill), Align: paint.Middle}
	if number > 99 {
		style.Size = 7.5
	}
	c.Text(strconv.Itoa(number), at, style)
}

func (t *Timeline) drawSelection(c *paint.Canvas) {
	p := look.Current()
	for _, r := range t.schedule.rows {
		for _, s := range r.stops {
			if t.c.IsSelected(s.Place.ID) {
				c.Disc(t.pointOf(s), stopRadius+2, p.Paper)
				drawNumber(c, t.pointOf(s), s.Number, p.Ink, p.Ink)
			}
		}
	}
}

// conflicts are those of the plan that is drawn.
func (t *Timeline) conflicts() []findings.Conflict {
	if !t.c.HasPlan() || t.c.Previewing() {
		return nil
	}
	return t.c.Conflicts()
}

// drawConflicts joins the rows of two vehicles at the time when they are close.
func (t *Timeline) drawConflicts(c *paint.Canvas) {
	red := look.Current().Bad
	for _, conflict := range t.conflicts() {
		x := t.across(conflict.When.Seconds())
		upper, lower := t.RowBox(conflict.Vehicles[0]), t.RowBox(conflict.Vehicles[1])
		top, bottom := paint.Pt(x, upper.Max.Y-4), paint.Pt(x, lower.Min.Y+4)
		c.Line(top, bottom, 1.5, red)
		c.Arrowhead(top, paint.Pt(0, -1), 4, red)
		c.Arrowhead(bottom, paint.Pt(0, 1), 4, red)
	}
}

// Tip says what is at a point, or is "".
func (t *Timeline) Tip(at paint.Point) string {
	m := t.schedule.mission
	if s := t.stopAt(at); s != nil {
		tip := fmt.Sprintf("%d  %s, %s; %s", s.Number, s.Place.Name, t.schedule.words(s.begin), wording.Timing(m, s.Visit))
		return strings.TrimSuffix(tip, "; ")
	}
	for _, conflict := range t.conflicts() {
		if math.Abs(t.across(conflict.When.Seconds())-at.X) < 4 {
			return controls.Sentence(findings.ConflictWords(m, conflict))
		}
	}
	b := t.barAt(at)
	if b == nil {
		return ""
	}
	tip := wording.FlightName(m, b.Flight) + ": " + t.schedule.display.Distance(m, b.Distance)
	if t.schedule.isTimed() {
		tip += ", " + t.schedule.words(b.from) + " to " + t.schedule.words(b.to)
	}
	if m.Vehicles[b.Vehicle].Endurance > 0 {
		tip += fmt.Sprintf(", ends with %d min left", int(b.Left.Minutes()))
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
