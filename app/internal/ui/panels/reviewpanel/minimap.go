package reviewpanel

import (
	"fmt"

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
		if m := p.c.Mission(); m.Frame == model.Unmapped {
			p.drawOrder(c, p.c.Plan())
		} else {
			view := mapdraw.Fit(m.Frame, mapdraw.Extent(m), c.Bounds().Size())
			mapdraw.Draw(c, view, mapdraw.Scene{Mission: m, Plan: p.c.Plan(), Small: true,
				Priority: p.c.Consensus().Priority, Selected: p.c.Selection(),
				Display: p.c.Display(), Palette: look.Current(), Layers: p.Layers()})
		}
		controls.DrawEdge(c, false)
	})
}

// drawOrder stands in for the map of a mission that has no positions.
func (p *Panel) drawOrder(c *paint.Canvas, plan *model.Plan) {
	c.Fill(c.Bounds(), look.Current().Paper)
	if plan == nil {
		return
	}
	first := p.c.StopsBefore(*plan) + 1
	for i := range min(len(plan.Stops), 60) {
		text := fmt.Sprintf("%d  %s", first+i, p.name(plan.Stops[i].Target))
		c.Text(text, paint.Pt(10, 14+18*float64(i)), look.Text(look.Current().Ink))
	}
}
