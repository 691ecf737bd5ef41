package exporter

import (
	"fmt"
	"math"

	"codeberg.org/go-pdf/fpdf"

	"sortie/model"
	"sortie/model/profile"
)

// profileChart is the drawing of one flight's profile. Its box is in points, and the rest in metres.
type profileChart struct {
	*briefing
	profile.Stretches
	x, top, wide, tall float64
	lowest, highest    float64 // the ends of the axis of heights
}

var (
	groundColour   = colour{196, 186, 164}
	corridorColour = colour{226, 220, 205}
	lowColour      = colour{179, 32, 27}
	paleLowColour  = colour{250, 222, 220}
)

const (
	chartHeight   = 165 // with its title and axes
	profileHeight = chartHeight + 85
)

// writeProfile draws the ground under a flight.
func (b *briefing) writeProfile(f model.Flight, profile profile.Profile) {
	b.makeRoom(profileHeight)
	b.heading("Terrain")
	verdictPen := bodyPen
	verdictPen.bold = profile.TooLow() || math.IsNaN(profile.Least)
	b.paragraph(profile.Verdict(), verdictPen)
	b.paragraph(fmt.Sprintf("The solid line is the flight, and is thick and red where it is too low. The "+
		"dashed line is %s m above the highest ground near the route. "+
		"Trees, masts and wires are not checked.",
		model.FormatNumber(b.mission.Terrain.Clearance)), faintPen)
	title := "Height above sea level (m)"
	if b.numbersFlights() {
		title = b.flightName(f) + ": height above sea level (m)"
	}
	b.write(title, b.left, b.y+16, pen{size: 8, bold: true})
	c := profileChart{briefing: b, Stretches: profile.Stretches(profile.Flights[0]),
		x: b.left + 30, top: b.y + 34, wide: b.right - b.left - 36, tall: chartHeight - 60}
	spare := max(10, 0.06*(c.Top-c.Bottom))
	c.lowest, c.highest = c.Bottom-spare, c.Top+spare
	c.draw(profile.Flights[0])
	b.y += chartHeight
}

func (c profileChart) across(along float64) float64 { return c.x + c.wide*along/max(1, c.Length) }

func (c profileChart) down(height float64) float64 {
	return c.top + c.tall*(c.highest-height)/(c.highest-c.lowest)
}

func (c profileChart) draw(f profile.Flight) {
	defer c.SetLineWidth(c.GetLineWidth())
	for _, run := range c.TooLow {
		from, to := c.across(run[0].Along), c.across(run[len(run)-1].Along)
		c.fillWith(paleLowColour)
		c.Rect(from, c.top, max(0.5, to-from), c.tall, "F")
	}
	c.drawAxes()
	clearance := c.mission.Terrain.Clearance
	for _, run := range c.Known {
		c.drawGround(run, corridorColour, func(s profile.Sample) float64 { return s.Highest })
		c.drawGround(run, groundColour, func(s profile.Sample) float64 { return s.Ground })
		c.SetDashPattern([]float64{2, 2}, 0)
		c.drawLine(run, ruleColour, 0.5, func(s profile.Sample) float64 { return s.Highest + clearance })
		c.SetDashPattern(nil, 0)
	}
	for _, run := range c.Unknown {
		c.drawUnknown(c.across(run[0].Along), c.across(run[len(run)-1].Along))
	}
	c.drawStops(f)
	flown := func(s profile.Sample) float64 { return s.Height }
	for _, run := range c.Flown {
		c.drawLine(run, routeColour, 1, flown)
	}
	for _, run := range c.TooLow {
		c.drawLine(run, lowColour, 2.2, flown)
	}
	c.strokeWith(ruleColour, 0.5)
	c.Rect(c.x, c.top, c.wide, c.tall, "D")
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
	c.strokeWith(gridColour, 0.4)
	if c.Known != nil || c.Flown != nil {
		for _, height := range roundNumbers(c.lowest, c.highest, 6) {
			c.Line(c.x, c.down(height), c.x+c.wide, c.down(height))
			c.write(model.FormatNumber(height), c.x-4, c.down(height)+3, faintPen.toRight())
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

func (c profileChart) drawGround(run []profile.Sample, ink colour, height func(profile.Sample) float64) {
	bottom := c.top + c.tall
	outline := []fpdf.PointType{{X: c.across(run[len(run)-1].Along), Y: bottom}, {X: c.across(run[0].Along), Y: bottom}}
	for _, s := range run {
		outline = append(outline, fpdf.PointType{X: c.across(s.Along), Y: c.down(height(s))})
	}
	c.fillWith(ink)
	c.Polygon(outline, "F")
}

func (c profileChart) drawLine(run []profile.Sample, ink colour, width float64, height func(profile.Sample) float64) {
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
func (c profileChart) drawStops(f profile.Flight) {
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
