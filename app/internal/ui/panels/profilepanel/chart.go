package profilepanel

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"

	"sortie/app/internal/drawing/charts"
	"sortie/app/internal/drawing/look"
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

func (ch *Chart) drawing() charts.Profile {
	style := charts.Style{
		Mission: ch.c.Mission(), Display: ch.c.Display(), Palette: look.Current(),
		Size: ch.Bounds().Max, Selected: ch.c.Selection(),
	}
	return charts.Profile{Style: style, Flight: ch.flight, Stretches: ch.stretches, Hover: ch.hover}
}

func (ch *Chart) draw(c *paint.Canvas) {
	if len(ch.flight.Legs) == 0 {
		c.Fill(c.Bounds(), look.Current().Paper)
		controls.DrawHint(c, "The ground along each flight shows here once it is checked.")
	} else {
		ch.drawing().Draw(c)
	}
	controls.DrawEdge(c, false)
}

// Across is the X of a distance along the flight, in metres.
func (ch *Chart) Across(along float64) float64 { return ch.drawing().Across(along) }

// Tapped implements fyne.Tappable. It selects the place under the pointer.
func (ch *Chart) Tapped(e *fyne.PointEvent) {
	if len(ch.flight.Legs) == 0 {
		return
	}
	if place, exists := ch.c.Mission().Place(ch.drawing().PlaceAt(float64(e.Position.X)).ID); exists {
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
