package charts

import (
	"image/color"
	"math"
	"strconv"

	"sortie/app/internal/drawing/look"
	"sortie/app/internal/drawing/mapdraw"
	"sortie/app/internal/drawing/paint"
	"sortie/model"
	"sortie/model/wording"
)

// StopRadius is that of a stop that has room for its number.
const StopRadius = 8.5

// Draw leaves the paper under it to the caller.
func (t Timeline) Draw(c *paint.Canvas) {
	t.drawAxis(c)
	t.drawMoments(c)
	for vehicle := range t.Mission.Vehicles {
		stops := t.Stops(vehicle)
		t.drawName(c, vehicle)
		t.drawFlights(c, vehicle)
		t.drawDueTimes(c, stops)
		t.drawStops(c, stops)
	}
	t.drawConflicts(c)
	t.drawSelection(c)
}

func (t Timeline) drawAxis(c *paint.Canvas) {
	const roomForLabel = 70
	p, box := t.Palette, c.Bounds()
	style := look.Small(p.Faint, paint.Middle)
	for _, mark := range t.ticks(int((box.Max.X - NamesWidth) / roomForLabel)) {
		x := t.acrossAxis(mark.value)
		c.Fill(paint.Box(x, AxisHeight-5, 1, box.Max.Y), paint.Faded(p.Rule, 0.6))
		c.Text(mark.label, paint.Pt(min(x, box.Max.X-3-style.Width(mark.label)/2), 12), style)
	}
}

func (t Timeline) drawMoments(c *paint.Canvas) {
	p := t.Palette
	style := paint.Style{Size: 11, Bold: true, Ink: p.Paper, Align: paint.Middle}
	for _, moment := range t.moments {
		x := t.acrossAxis(moment.value)
		label := paint.Box(min(x, c.Bounds().Max.X-20)-18, 4, 36, 16)
		c.Fill(paint.Box(x-0.75, label.Max.Y, 1.5, c.Bounds().Max.Y), p.Ink)
		c.Rounded(label, 3, p.Ink)
		c.Text(moment.label, label.Centre(), style)
	}
}

// drawDueTimes draws the slack of each stop that is due: a line over the row, from the stop to a mark at its due time.
func (t Timeline) drawDueTimes(c *paint.Canvas, stops []model.Visit) {
	for _, s := range stops {
		slack, isDue := wording.Slack(t.Mission, s)
		if !isDue || s.Place.Visited {
			continue
		}
		ink, y := t.Palette.Warning, t.RowBox(s.Vehicle).Min.Y+3
		if slack < 0 {
			ink = t.Palette.Bad
		}
		from, due := t.pointOf(s), paint.Pt(t.Across(s.Begin()+slack), y)
		if t.isDrawn(s) {
			c.Path([]paint.Point{from, paint.Pt(from.X, y), paint.Pt(min(due.X, c.Bounds().Max.X), y)}, 1, ink)
		}
		c.Arrowhead(due.Add(paint.Pt(0, 2)), paint.Pt(0, 1), 4, ink)
	}
}

func (t Timeline) drawName(c *paint.Canvas, vehicle int) {
	box, name := t.RowBox(vehicle), t.Mission.Vehicle(vehicle).CallSign
	style := paint.Style{Size: min(12, box.Size().Y), Ink: t.Palette.Ink}
	if wording.IsTeam(t.Mission) {
		c.Fill(paint.Box(1, box.Min.Y+1, 4, box.Size().Y-2), t.Palette.Flight(vehicle))
		c.Text(style.Fit(name, NamesWidth-10), paint.Pt(10, box.Centre().Y), style)
	}
}

// colourOf is faint for a flight that is not in focus.
func (t Timeline) colourOf(flight int) color.NRGBA {
	p := t.Palette
	colour := mapdraw.FlightColour(p, t.Mission, t.Flights[flight])
	if t.InFocus != nil && !t.InFocus(flight) {
		return paint.Mix(colour, p.Paper, 0.72)
	}
	return colour
}

// drawFlights draws each flight as a bar that is thicker during the stays and hollow during the
// waits, and the turnarounds as dashes.
func (t Timeline) drawFlights(c *paint.Canvas, vehicle int) {
	p, own, box := t.Palette, model.FlightsOf(t.Flights, vehicle), t.RowBox(vehicle)
	y, half := box.Centre().Y, min(3.5, box.Size().Y/4)
	if len(own) == 0 && box.Size().Y >= 11 {
		idle := "Not used"
		if t.Mission.Vehicle(vehicle).State.Withdrawn {
			idle = "Withdrawn"
		}
		c.Text(idle, paint.Pt(t.acrossAxis(t.start)+4, y), look.Small(p.Faint, paint.Left))
	}
	for i, f := range own {
		from, to, colour := t.Across(f.Start), t.Across(f.End()), t.colourOf(f.Visits[0].Flight)
		if i > 0 {
			c.Dashed([]paint.Point{paint.Pt(t.Across(own[i-1].End()), y), paint.Pt(from, y)}, 1, 3, p.Faint)
		}
		c.Rounded(paint.Box(from, y-half, max(1, to-from-1), 2*half), half, colour)
		for _, v := range f.Visits {
			if v.Number > 0 && !t.isDense(v.Flight) {
				arrival, begin := t.Across(v.Arrival), t.Across(v.Begin())
				c.Fill(paint.Box(arrival, y-half+1, begin-arrival, 2*half-2), p.Paper)
				stay := paint.Box(begin, y-1.6*half, t.Across(v.Leave())-begin, 3.2*half)
				c.Rounded(stay, min(half, stay.Size().X/2), colour)
			}
		}
	}
}

// drawStops numbers each stop of a row that has room, and makes a notch of any other.
func (t Timeline) drawStops(c *paint.Canvas, stops []model.Visit) {
	p, height := t.Palette, t.RowBox(0).Size().Y
	isCrowded := func(i, other int) bool {
		return other >= 0 && other < len(stops) &&
			math.Abs(t.Across(stops[i].Begin())-t.Across(stops[other].Begin())) < 1.7*StopRadius
	}
	for i, s := range stops {
		if t.isDense(s.Flight) {
			continue
		}
		at, colour := t.pointOf(s), t.colourOf(s.Flight)
		if s.Place.Visited {
			mapdraw.DrawVisited(c, p, at, min(6, height/3))
		} else if height < 2*StopRadius || isCrowded(i, i-1) || isCrowded(i, i+1) {
			radius := min(3.5, height/3)
			c.Disc(at, radius+1, colour)
			c.Disc(at, radius-0.7, p.Paper)
		} else {
			DrawNumber(c, at, s.Number, colour, p.Paper)
		}
	}
}

// DrawNumber draws a stop that has room for its number.
func DrawNumber(c *paint.Canvas, at paint.Point, number int, edge, fill color.NRGBA) {
	c.Disc(at, StopRadius, edge)
	c.Disc(at, StopRadius-1.5, fill)
	style := paint.Style{Size: 10, Bold: true, Ink: paint.Legible(fill), Align: paint.Middle}
	if number > 99 {
		style.Size = 7.5
	}
	c.Text(strconv.Itoa(number), at, style)
}

func (t Timeline) drawSelection(c *paint.Canvas) {
	p := t.Palette
	for _, f := range t.Flights {
		for _, s := range f.Visits {
			if s.Number > 0 && t.isSelected(s.Place.ID) {
				c.Disc(t.pointOf(s), StopRadius+2, p.Paper)
				DrawNumber(c, t.pointOf(s), s.Number, p.Ink, p.Ink)
			}
		}
	}
}

// drawConflicts joins the rows of two vehicles at the time when they are close.
func (t Timeline) drawConflicts(c *paint.Canvas) {
	red := t.Palette.Bad
	for _, conflict := range t.Conflicts {
		x := t.Across(conflict.When)
		upper, lower := t.RowBox(conflict.Vehicles[0]), t.RowBox(conflict.Vehicles[1])
		top, bottom := paint.Pt(x, upper.Max.Y-4), paint.Pt(x, lower.Min.Y+4)
		c.Line(top, bottom, 1.5, red)
		c.Arrowhead(top, paint.Pt(0, -1), 4, red)
		c.Arrowhead(bottom, paint.Pt(0, 1), 4, red)
	}
}
