package charts

import (
	"fmt"
	"image/color"
	"math"
	"slices"
	"strconv"

	"sortie/app/internal/drawing/look"
	"sortie/app/internal/drawing/mapdraw"
	"sortie/app/internal/drawing/paint"
	"sortie/model"
	"sortie/model/profile"
)

// earth is mixed with the paper for the colour of the ground.
var earth = color.NRGBA{R: 140, G: 122, B: 84, A: 255}

// Profile is one flight over its ground.
type Profile struct {
	Style
	Flight    profile.Flight
	Stretches profile.Stretches
	Hover     *paint.Point // where the heights are read out, or nil
}

// frame is the box inside the axes.
func (ch Profile) frame() paint.Rect {
	return paint.Rect{Min: paint.Pt(58, 24), Max: ch.Size.Sub(paint.Pt(22, 36))}
}

// heights are the ends of the vertical axis, in metres.
func (ch Profile) heights() (lowest, highest float64) {
	spare := max(10, 0.06*(ch.Stretches.Top-ch.Stretches.Bottom))
	return ch.Stretches.Bottom - spare, ch.Stretches.Top + spare
}

// Across is the X of a distance along the flight, in metres.
func (ch Profile) Across(along float64) float64 {
	frame := ch.frame()
	return frame.Min.X + frame.Size().X*along/max(1, ch.Stretches.Length)
}

func (ch Profile) down(height float64) float64 {
	frame := ch.frame()
	lowest, highest := ch.heights()
	return frame.Min.Y + frame.Size().Y*(highest-height)/(highest-lowest)
}

func endOf(samples []profile.Sample) float64 { return samples[len(samples)-1].Along }

// sampleAt is the sample nearest an X, with its leg.
func (ch Profile) sampleAt(x float64) (leg profile.Leg, sample profile.Sample) {
	nearest := math.Inf(1)
	for _, l := range ch.Flight.Legs {
		for _, s := range l.Samples {
			if off := math.Abs(ch.Across(s.Along) - x); off < nearest {
				nearest = off
				leg, sample = l, s
			}
		}
	}
	return leg, sample
}

// PlaceAt is the stop at an X, or else the one that the leg there leads to.
func (ch Profile) PlaceAt(x float64) model.Place {
	const reach = 9
	leg, _ := ch.sampleAt(x)
	afterStart, beforeEnd := x-ch.Across(leg.Samples[0].Along), ch.Across(endOf(leg.Samples))-x
	if afterStart < min(reach, beforeEnd) {
		return leg.Visit.From
	}
	return leg.Visit.Place
}

// Draw needs a flight that has legs.
func (ch Profile) Draw(c *paint.Canvas) {
	p := ch.Palette
	c.Fill(c.Bounds(), p.Paper)
	if ch.frame().Size().Y < 10 {
		return
	}
	for _, run := range ch.Stretches.TooLow {
		c.Fill(ch.column(run), paint.Faded(p.Bad, 0.14))
	}
	ch.drawAxes(c, p)
	ch.drawGround(c, p)
	for _, run := range ch.Stretches.Unknown {
		drawUnknown(c, ch.column(run), p)
	}
	for _, leg := range ch.Flight.Legs {
		if ch.isSelected(leg.Visit.Place.ID) {
			c.Fill(ch.column(leg.Samples), paint.Faded(p.Accent, 0.14))
		}
	}
	c.Frame(ch.frame(), 1, p.Rule)
	ch.drawStops(c, p)
	flown := func(s profile.Sample) float64 { return s.Height }
	for _, run := range ch.Stretches.Flown {
		c.Path(ch.points(run, flown), 2, ch.flightInk(p))
	}
	for _, run := range ch.Stretches.TooLow {
		c.Path(ch.points(run, flown), 4, p.Bad)
	}
	if ch.Hover != nil && ch.frame().Grown(8).Contains(*ch.Hover) {
		ch.drawReading(c, p)
	} else {
		ch.drawKey(c, p)
	}
}

func (ch Profile) flightInk(p *look.Palette) color.NRGBA {
	return mapdraw.FlightColour(p, ch.Mission, model.Flight{Vehicle: ch.Flight.Vehicle, Number: ch.Flight.Number})
}

// column is the chart's whole height over some samples.
func (ch Profile) column(run []profile.Sample) paint.Rect {
	box := ch.frame()
	box.Min.X = ch.Across(run[0].Along)
	box.Max.X = max(box.Min.X+2, ch.Across(endOf(run)))
	return box
}

func (ch Profile) points(run []profile.Sample, height func(profile.Sample) float64) []paint.Point {
	points := make([]paint.Point, len(run))
	for i, s := range run {
		points[i] = paint.Pt(ch.Across(s.Along), ch.down(height(s)))
	}
	return points
}

func (ch Profile) drawAxes(c *paint.Canvas, p *look.Palette) {
	frame := ch.frame()
	if lowest, highest := ch.heights(); ch.Stretches.Known != nil || ch.Stretches.Flown != nil {
		for _, height := range Ticks(lowest, highest, frame.Size().Y/15) {
			y := ch.down(height)
			c.Fill(paint.Box(frame.Min.X, y, frame.Size().X, 1), p.Grid)
			c.Text(model.FormatNumber(height), paint.Pt(frame.Min.X-5, y), look.Small(p.Faint, paint.Right))
		}
	}
	upright := look.Small(p.Ink, paint.Middle)
	upright.Slant = math.Pi / 2
	c.Text(upright.Fit("Above sea level (m)", c.Bounds().Max.Y-4), paint.Pt(12, c.Bounds().Centre().Y), upright)
	_, unit := ch.Display.Length(ch.Mission, 1)
	for _, distance := range Ticks(0, max(1, ch.Stretches.Length)/unit.Metres(), frame.Size().X/50) {
		x := ch.Across(distance * unit.Metres())
		c.Fill(paint.Box(x, frame.Max.Y, 1, 3), p.Faint)
		c.Text(model.FormatNumber(distance), paint.Pt(x, frame.Max.Y+10), look.Small(p.Faint, paint.Middle))
	}
	c.Text("Distance flown ("+string(unit)+")", paint.Pt(frame.Max.X, frame.Max.Y+25), look.Small(p.Ink, paint.Right))
}

// drawGround paints the ground straight below, and behind it, paler, the highest in the corridor.
func (ch Profile) drawGround(c *paint.Canvas, p *look.Palette) {
	clearance := ch.Mission.Terrain.Clearance
	for _, run := range ch.Stretches.Known {
		left, right := ch.Across(run[0].Along), ch.Across(endOf(run))
		fill := func(ink color.NRGBA, height func(profile.Sample) float64) {
			outline, bottom := ch.points(run, height), ch.frame().Max.Y
			c.Polygon([][]paint.Point{append(outline, paint.Pt(right, bottom), paint.Pt(left, bottom))}, ink)
			c.Hairline(outline, ink)
		}
		fill(paint.Mix(p.Paper, earth, 0.3), func(s profile.Sample) float64 { return s.Highest })
		fill(paint.Mix(p.Paper, earth, 0.55), func(s profile.Sample) float64 { return s.Ground })
		c.Dashed(ch.points(run, func(s profile.Sample) float64 { return s.Highest + clearance }), 1, 3, p.Faint)
	}
}

// drawUnknown hatches a box from top to bottom, so that no height can be read into the gap.
func drawUnknown(c *paint.Canvas, box paint.Rect, p *look.Palette) {
	const label = "Ground unknown"
	inside, height := c.Within(box), box.Size().Y
	inside.Fill(box, p.Header)
	for x := box.Min.X - height; x < box.Max.X; x += 8 {
		inside.Line(paint.Pt(x, box.Max.Y), paint.Pt(x+height, box.Min.Y), 1, paint.Faded(p.Faint, 0.4))
	}
	style := paint.Style{Size: 12, Bold: true, Ink: p.Warning, Halo: p.Header, Align: paint.Middle}
	if style.Width(label)+6 < box.Size().X {
		c.Text(label, paint.Pt(box.Centre().X, box.Max.Y-14), style)
	}
}

// stopMark is a place's label above the chart.
type stopMark struct {
	text     string
	x        float64
	selected bool
}

func (ch Profile) stopMarks() (marks []stopMark) {
	if from := ch.Flight.Legs[0].Visit.From.ID; ch.Mission.IsBase(from) {
		marks = append(marks, stopMark{"Base", ch.Across(0), ch.isSelected(from)})
	}
	for _, leg := range ch.Flight.Legs {
		text := "End"
		if leg.Visit.Number > 0 {
			text = strconv.Itoa(leg.Visit.Number)
		} else if ch.Mission.IsBase(leg.Visit.Place.ID) {
			text = "Base"
		}
		marks = append(marks, stopMark{text, ch.Across(endOf(leg.Samples)), ch.isSelected(leg.Visit.Place.ID)})
	}
	return marks
}

// drawStops labels as many stops as have room, the selected ones first. The others get a tick.
func (ch Profile) drawStops(c *paint.Canvas, p *look.Palette) {
	frame, marks := ch.frame(), ch.stopMarks()
	var taken []paint.Rect
	label := func(m stopMark, fill color.NRGBA) {
		style := paint.Style{Size: 11, Bold: true, Ink: paint.Legible(fill), Align: paint.Middle}
		width := max(17, style.Width(m.text)+8)
		box := paint.Box(m.x-width/2, 4, width, 16)
		c.Fill(paint.Box(m.x, frame.Min.Y-3, 1, 6), p.Faint)
		if slices.ContainsFunc(taken, box.Grown(1).Overlaps) {
			return
		}
		taken = append(taken, box)
		c.Fill(paint.Box(m.x, frame.Min.Y, 1, frame.Size().Y), paint.Faded(p.Faint, 0.35))
		c.Rounded(box, 8, fill)
		c.Text(m.text, box.Centre(), style)
	}
	for _, m := range marks {
		if m.selected {
			label(m, p.Accent)
		}
	}
	for _, m := range marks {
		label(m, p.Header)
	}
}

// drawKey says what the lines are, under the axis.
func (ch Profile) drawKey(c *paint.Canvas, p *look.Palette) {
	style := look.Small(p.Faint, paint.Left)
	at := paint.Pt(ch.frame().Min.X, ch.frame().Max.Y+25)
	entry := func(text string, width, dash float64, ink color.NRGBA) {
		if at.X+24+style.Width(text) < ch.frame().Max.X-110 {
			c.Dashed([]paint.Point{at, at.Add(paint.Pt(16, 0))}, width, dash, ink)
			c.Text(text, at.Add(paint.Pt(22, 0)), style)
			at.X += 36 + style.Width(text)
		}
	}
	const solid = 100
	if ch.Stretches.Flown != nil {
		entry("Flight", 2, solid, ch.flightInk(p))
	}
	if ch.Stretches.TooLow != nil {
		entry("Too low", 4, solid, p.Bad)
	}
	entry(model.FormatNumber(ch.Mission.Terrain.Clearance)+" m above the highest ground nearby", 1, 3, p.Faint)
}

// drawReading gives the heights under the pointer, in place of the key.
func (ch Profile) drawReading(c *paint.Canvas, p *look.Palette) {
	frame := ch.frame()
	_, s := ch.sampleAt(ch.Hover.X)
	c.Fill(paint.Box(ch.Across(s.Along), frame.Min.Y, 1, frame.Size().Y), p.Ink)
	metres := func(height float64) string {
		if math.IsNaN(height) {
			return "unknown"
		}
		return fmt.Sprint(int(math.Round(height)), " m")
	}
	text := fmt.Sprintf("Ground %s, highest nearby %s, flight %s, clearance %s",
		metres(s.Ground), metres(s.Highest), metres(s.Height), metres(math.Floor(s.Height-s.Highest)))
	style := look.Small(p.Ink, paint.Left)
	c.Text(style.Fit(text, frame.Size().X-115), paint.Pt(frame.Min.X, frame.Max.Y+25), style)
}
