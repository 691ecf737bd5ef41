package exporter

import (
	"fmt"
	"math"
	"slices"
	"time"

	"sortie/model"
	"sortie/model/findings"
	"sortie/model/wording"
)

// timeline is the chart of who flies when, with a row for each vehicle. Its box is in points.
type timeline struct {
	*briefing
	x, top, wide float64
	from, until  time.Duration
}

const (
	timelineRow  = 19
	timelineBar  = 13
	timelineFoot = 28 // the axis and the key
)

func (b *briefing) timelineHeight() float64 {
	if !b.isTeam() || b.plan.Duration() == 0 {
		return 0
	}
	return headingHeight + timelineRow*float64(len(b.mission.Vehicles)) + timelineFoot
}

func (b *briefing) writeTimeline() {
	if b.timelineHeight() == 0 {
		return
	}
	b.makeRoom(b.timelineHeight())
	b.heading("Timeline")
	m := b.mission
	t := timeline{briefing: b, x: b.left + labelWidth, top: b.y, wide: b.right - b.left - labelWidth - 14}
	t.from, t.until = m.Now, m.Now+b.plan.Duration()
	t.drawAxis()
	for vehicle := range m.Vehicles {
		b.write(b.callSign(vehicle), b.left, t.baseline(vehicle), labelPen)
	}
	for vehicle := range m.Vehicles {
		if slices.Contains(b.plan.Used(), vehicle) {
			continue
		}
		b.write("stays on the ground", t.x+4, t.baseline(vehicle), faintPen)
	}
	for _, f := range b.flights {
		t.drawFlight(f)
	}
	key := "A bar is a flight, and each number is a stop, at its arrival."
	for _, c := range b.conflicts() {
		t.drawConflict(c)
	}
	if b.conflicts() != nil {
		key += " A red line joins two vehicles that pass close."
	}
	b.y = t.top + timelineRow*float64(len(m.Vehicles)) + timelineFoot
	b.write(key, t.x, b.y-3, faintPen)
}

func (t timeline) across(when time.Duration) float64 {
	return t.x + t.wide*float64(when-t.from)/float64(t.until-t.from)
}

func (t timeline) middle(vehicle int) float64 { return t.top + timelineRow*(float64(vehicle)+0.5) }

func (t timeline) baseline(vehicle int) float64 { return t.middle(vehicle) + 3 }

// tickStep is a round time, of which a span holds no more than eight.
func tickStep(span time.Duration) time.Duration {
	const mostTicks = 8
	for _, minutes := range []time.Duration{1, 2, 5, 10, 15, 30, 60, 120, 180, 360, 720} {
		if span <= mostTicks*minutes*time.Minute {
			return minutes * time.Minute
		}
	}
	const day = 24 * time.Hour
	return (span/mostTicks + day).Truncate(day)
}

// drawAxis marks round times of the day, or with no start time round times since the start.
func (t timeline) drawAxis() {
	step, bottom := tickStep(t.until-t.from), t.top+timelineRow*float64(len(t.mission.Vehicles))
	hour, minute, second := t.mission.Flying.Start.Clock()
	sinceMidnight := time.Duration(3600*hour+60*minute+second) * time.Second
	first := (sinceMidnight + t.from + step - 1).Truncate(step) - sinceMidnight
	t.strokeWith(colour{200, 205, 213}, 0.4)
	for when := first; when <= t.until; when += step {
		t.Line(t.across(when), t.top, t.across(when), bottom+2)
		t.centred(wording.Arrival(t.mission, when), t.across(when), bottom+11, faintPen)
	}
}

// drawFlight numbers as many stops as have room.
func (t timeline) drawFlight(f model.Flight) {
	ink, with := t.colourOf(f), pen{size: 7, bold: true}
	if ink.isDark() {
		with.grey = 255
	}
	// The bar ends a little early, which parts flights that have no turnaround.
	free, end := t.across(f.Start), t.across(f.End())-0.7
	t.fillBox(free, t.middle(f.Vehicle)-timelineBar/2.0, math.Max(0.7, end-free), timelineBar, ink)
	for _, v := range f.Visits {
		number := fmt.Sprint(v.Number)
		half := t.width(number, with)/2 + 1.5
		x := max(t.across(f.Start)+half, min(t.across(v.Arrival), end-half))
		if v.Number > 0 && x-half >= free-0.01 && x+half <= end+0.01 {
			t.centred(number, x, t.middle(f.Vehicle)+2.5, with)
			free = x + half
		}
	}
}

func (t timeline) drawConflict(c findings.Conflict) {
	x := t.across(c.When)
	// The marks sit on the edges of the two bars that face each other, and so hide no number.
	upper, lower := t.middle(c.Vehicles[0])+timelineBar/2.0, t.middle(c.Vehicles[1])-timelineBar/2.0
	t.strokeWith(lowColour, 1.2)
	t.Line(x, upper, x, lower)
	t.strokeWith(colour{255, 255, 255}, 0.6)
	t.fillWith(lowColour)
	t.Circle(x, upper, 2.4, "FD")
	t.Circle(x, lower, 2.4, "FD")
}
