package reviewpanel

import (
	"fyne.io/fyne/v2"

	"sortie/app/internal/drawing/look"
	"sortie/app/internal/drawing/mapdraw"
	"sortie/app/internal/drawing/paint"
	"sortie/app/internal/ui/controls"
	"sortie/model"
)

// newMap shows the whole mission with the plan on show.
func (p *Panel) newMap() *controls.Surface {
	return controls.NewPicture(fyne.NewSize(120, 80), func(c *paint.Canvas) {
		defer controls.DrawEdge(c, false)
		m := p.c.Mission()
		if m.Frame == model.Unmapped {
			c.Fill(c.Bounds(), look.Current().Paper)
			controls.DrawHint(c, "The places have no positions.\nThe sequence shows each plan.")
			return
		}
		mapdraw.Draw(c, mapdraw.Fit(m.Frame, mapdraw.Extent(m), c.Bounds().Size()), mapdraw.Scene{
			Mission: m, Plan: p.c.Plan(), Small: true, Priority: p.c.Consensus().Priority, Selected: p.c.Selection(),
			Display: p.c.Display(), Palette: look.Current(), Layers: p.Layers(),
		})
	})
}
