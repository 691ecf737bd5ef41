package exporter

import (
	"fmt"
	"math"

	"codeberg.org/go-pdf/fpdf"

	"sortie/model"
)

// profileChart is the drawing of one flight's profile. Its box is in points, and the rest in metres.
type profileChart struct {
	*briefing
	model.Stretches
	x, top, wide, tall float64
	lowest, highest    float64 // the ends of the axis of heights
}

// colour is red, green and blue, from 0 to 255.
type colour struct{ r, g, b int }

var (
	groundColour   = colour{196, 186, 164}
	corridorColour = colour{226, 220, 205}
	flightColour   = colour{11, 92, 196}
	lowColour      = colour{179, 32, 27}
	paleLowColour  = colour{250, 222, 220}
	ruleColour     = colour{150, 150, 150}
	gridColour     = colour{225, 228, 233}
)

// writeProfiles draws the ground under each flight, for a mission with terrain.
func (b *briefing) writeProfiles() error {
	if len(b.mission.Terrain.Files) == 0 {
		return nil
	}
	const chartHeight = 165 // with its title and axes
	profile, err := b.mission.Profile(b.ctx, b.plan)
	if err != nil {
		b.heading("Terrain")
		b.paragraph("The ground was not checked: "+err.Error()+".", labelPen)
		return b.ctx.Err()
	}
	b.makeRoom(chartHeight + 85)
	b.heading("Terrain")
	verdictPen := bodyPen
	verdictPen.bold = profile.TooLow() || math.IsNaN(profile.Least)
	b.paragraph(profile.Verdict(), verdictPen)
	b.paragraph(fmt.Sprintf("The solid line is the flight, and is thick and red where it is too low. The "+
		"dashed line is %s m above the highest ground near the route. "+
		"Trees, masts and wires are not checked.",
		model.FormatNumber(b.mission.Terrain.Clearance)), faintPen)
	for _, f := range profile.Flights {
		b.makeRoom(chartHeight)
		c := profileChart{briefing: b, Stretches: profile.Stretches(f),
			x: b.left + 30, top: b.y + 34, wide: b.right - b.left - 36, tall: chartHeight - 60}
		spare := max(10, 0.06*(c.Top-c.Bottom))
		c.lowest, c.highest = c.Bottom-spare, c.Top+spare
		c.draw(f)
		b.y += chartHeight
	}
	return nil
}

func (c profileChart) across(along float64) float64 { return c.x + c.wide*along/max(1, c.Length) }

func (c profileChart) down(height float64) float64 {
	return c.top + c.tall*(c.highest-height)/(c.highest-c.lowest)
}

func (c profileChart) draw(f model.FlightProfile) {
	defer c.SetLineWidth(c.GetLineWidth())
	title := "Height above sea level (m)"
	if c.numbersFlights() {
		title = fmt.Sprintf("Flight %d: height above sea level (m)", f.Number)
	}
	c.write(title, c.left, c.top-18, pen{size: 8, bold: true})
	for _, run := range c.TooLow {
		from, to := c.across(run[0].Along), c.across(run[len(run)-1].Along)
		c.fillWith(paleLowColour)
		c.Rect(from, c.top, max(0.5, to-from), c.tall, "F")
	}
	c.drawAxes()
	clearance := c.mission.Terrain.Clearance
	for _, run := range c.Known {
		c.drawGround(run, corridorColour, func(s model.Sample) float64 { return s.Highest })
		c.drawGround(run, groundColour, func(s model.Sample) float64 { return s.Ground })
		c.SetDashPattern([]float64{2, 2}, 0)
		c.drawLine(run, ruleColour, 0.5, func(s model.Sample) float64 { return s.Highest + clearance })
		c.SetDashPattern(nil, 0)
	}
	for _, run := range c.Unknown {
		c.drawUnknown(c.across(run[0].Along), c.across(run[len(run)-1].Along))
	}
	c.drawStops(f)
	flown := func(s model.Sample) float64 { return s.Height }
	for _, run := range c.Flown {
		c.drawLine(run, flightColour, 1, flown)
	}
	for _, run := range c.TooLow {
		c.drawLine(run, lowColour, 2.2, flown)
	}
	c.strokeWith(ruleColour, 0.5)
	c.Rect(c.x, c.top, c.wide, c.tall, "D")
}

func (c profileChart) fillWith(ink colour) { c.SetFillColor(ink.r, ink.g, ink.b) }

func (c profileChart) strokeWith(ink colour, width float64) {
	c.SetDrawColor(ink.r, ink.g, ink.b)
	c.SetLineWidth(width)
}

func (c profileChart) centred(text string, x, y float64, with pen) {
	c.write(text, x-c.width(text, with)/2, y, with)
}

// roundNumbers lists at most so many multiples of 1, 2 or 5 times a power of ten, from low to high.
func roundNumbers(low, high, most float64) (values []float64) {
	least := (high - low) / most
	power := math.Pow(10, math.Floor(math.Log10(least)))
	step := 10 * power
	for _, factor := range []float64{5, 2, 1} {
		if factor*power >= least {
			step = factor * power
		}
	}
	for i := int(math.Ceil(low / step)); float64(i)*step <= high; i++ {
		values = append(values, math.Round(float64(i)*step*1e6)/1e6)
	}
	return values
}

func (c profileChart) drawAxes() {
	toRight := faintPen
	toRight.right = true
	c.strokeWith(gridColour, 0.4)
	if c.Known != nil || c.Flown != nil {
		for _, height := range roundNumbers(c.lowest, c.highest, 6) {
			c.Line(c.x, c.down(height), c.x+c.wide, c.down(height))
			c.write(model.FormatNumber(height), c.x-4, c.down(height)+3, toRight)
		}
	}
	_, unit := c.Display.Length(c.mission, 1)
	bottom := c.top + c.tall
	c.strokeWith(ruleColour, 0.5)
	for _, distance := range roundNumbers(0, max(1, c.Length)/unit.Metres(), 12) {
		x := c.across(distance * unit.Metres())
		c.Line(x, bottom, x, bottom+3)
		c.centred(model.FormatNumber(distance), x, bottom+12, faintPen)
	}
	c.centred("Distance flown ("+string(unit)+")", c.x+c.wide/2, bottom+23, faintPen)
}

func (c profileChart) drawGround(run []model.Sample, ink colour, height func(model.Sample) float64) {
	bottom := c.top + c.tall
	outline := []fpdf.PointType{{X: c.across(run[len(run)-1].Along), Y: bottom}, {X: c.across(run[0].Along), Y: bottom}}
	for _, s := range run {
		outline = append(outline, fpdf.PointType{X: c.across(s.Along), Y: c.down(height(s))})
	}
	c.fillWith(ink)
	c.Polygon(outline, "F")
}

func (c profileChart) drawLine(run []model.Sample, ink colour, width float64, height func(model.Sample) float64) {
	c.strokeWith(ink, width)
	c.MoveTo(c.across(run[0].Along), c.down(height(run[0])))
	for _, s := range run[1:] {
		c.LineTo(c.across(s.Along), c.down(height(s)))
	}
	c.DrawPath("D")
}

// drawUnknown hatches the chart from top to bottom, so that no height can be read into the gap.
func (c profileChart) drawUnknown(from, to float64) {
	const label = "Ground unknown"
	c.strokeWith(ruleColour, 0.3)
	c.ClipRect(from, c.top, max(1, to-from), c.tall, true)
	for x := from - c.tall; x < to; x += 6 {
		c.Line(x, c.top+c.tall, x+c.tall, c.top)
	}
	c.ClipEnd()
	if width := c.width(label, labelPen) + 6; width < to-from {
		c.SetFillColor(255, 255, 255)
		c.Rect((from+to-width)/2, c.top+c.tall-20, width, 13, "F")
		c.centred(label, (from+to)/2, c.top+c.tall-10, labelPen)
	}
}

// drawStops numbers as many stops as have room.
func (c profileChart) drawStops(f model.FlightProfile) {
	free := math.Inf(-1)
	mark := func(text string, along float64) {
		x, half := c.across(along), c.width(text, faintPen)/2
		if x-half < free {
			return
		}
		c.strokeWith(ruleColour, 0.3)
		c.Line(x, c.top-2, x, c.top+c.tall)
		c.centred(text, x, c.top-5, pen{size: 8})
		free = x + half + 3
	}
	for i, leg := range f.Legs {
		if i == 0 && leg.Visit.From.ID == c.mission.Base {
			mark("Base", 0)
		}
		end := leg.Samples[len(leg.Samples)-1].Along
		if leg.Visit.Number > 0 {
			mark(fmt.Sprint(leg.Visit.Number), end)
		} else if leg.Visit.Place.ID == c.mission.Base {
			mark("Base", end)
		}
	}
}
