package profilepanel

import (
	"math"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"

	"sortie/app/internal/drawing/paint"
	"sortie/app/internal/ui/controller"
	"sortie/app/internal/ui/controls"
	"sortie/model/profile"
)

// Chart is the widget that draws one flight over its ground, and takes the mouse.
type Chart struct {
	controls.Surface
	c *controller.Controller

	flight    profile.Flight // without legs if there is nothing to show
	stretches profile.Stretches
	hover     *paint.Point
}

func newChart(c *controller.Controller) *Chart {
	chart := &Chart{c: c}
	chart.Init(chart, fyne.NewSize(200, 60), chart.draw)
	return chart
}

func (ch *Chart) show(f profile.Flight, s profile.Stretches) {
	ch.flight = f
	ch.stretches = s
	ch.Refresh()
}

// Flight is the one on show.
func (ch *Chart) Flight() profile.Flight { return ch.flight }

// frame is the box inside the axes.
func (ch *Chart) frame() paint.Rect {
	return paint.Rect{Min: paint.Pt(58, 24), Max: ch.Bounds().Max.Sub(paint.Pt(22, 36))}
}

// heights are the ends of the vertical axis, in metres.
func (ch *Chart) heights() (lowest, highest float64) {
	spare := max(10, 0.06*(ch.stretches.Top-ch.stretches.Bottom))
	return ch.stretches.Bottom - spare, ch.stretches.Top + spare
}

// Across is the X of a distance along the flight, in metres.
func (ch *Chart) Across(along float64) float64 {
	frame := ch.frame()
	return frame.Min.X + frame.Size().X*along/max(1, ch.stretches.Length)
}

func (ch *Chart) down(height float64) float64 {
	frame := ch.frame()
	lowest, highest := ch.heights()
	return frame.Min.Y + frame.Size().Y*(highest-height)/(highest-lowest)
}

func endOf(samples []profile.Sample) float64 { return samples[len(samples)-1].Along }

// sampleAt is the sample nearest an X, with its leg.
func (ch *Chart) sampleAt(x float64) (leg profile.Leg, sample profile.Sample) {
	nearest := math.Inf(1)
	for _, l := range ch.flight.Legs {
		for _, s := range l.Samples {
			if off := math.Abs(ch.Across(s.Along) - x); off < nearest {
				nearest = off
				leg, sample = l, s
			}
		}
	}
	return leg, sample
}

// Tapped implements fyne.Tappable. It selects the stop under the pointer, or else the one that the leg leads to.
func (ch *Chart) Tapped(e *fyne.PointEvent) {
	const reach = 9
	if len(ch.flight.Legs) == 0 {
		return
	}
	x := float64(e.Position.X)
	leg, _ := ch.sampleAt(x)
	place := leg.Visit.Place
	afterStart, beforeEnd := x-ch.Across(leg.Samples[0].Along), ch.Across(endOf(leg.Samples))-x
	if afterStart < min(reach, beforeEnd) {
		place = leg.Visit.From
	}
	if _, exists := ch.c.Mission().Place(place.ID); exists {
		ch.c.Select(place.ID)
	}
}

// MouseIn implements desktop.Hoverable.
func (ch *Chart) MouseIn(e *desktop.MouseEvent) { ch.MouseMoved(e) }

// MouseMoved implements desktop.Hoverable.
func (ch *Chart) MouseMoved(e *desktop.MouseEvent) {
	ch.hover = new(controls.PointOf(e.Position))
	ch.Refresh()
}

// MouseOut implements desktop.Hoverable.
func (ch *Chart) MouseOut() {
	ch.hover = nil
	ch.Refresh()
}
