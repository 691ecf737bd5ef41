package mapdraw

import (
	"sortie/app/internal/drawing/look"
	"sortie/app/internal/drawing/paint"
	"sortie/model"
)

// Ground is something that lies under the mission.
type Ground interface {
	// Draw returns the credit that must be shown with it.
	Draw(c *paint.Canvas, v View, p *look.Palette) (credit string)
}

// Scene is everything that a map shows.
type Scene struct {
	Mission  model.Mission
	Plan     *model.Plan // may be nil
	Priority map[model.ID]float64
	Selected []model.ID
	Display  model.Display
	Palette  *look.Palette
	Grounds  []Ground // bottom first
	Small    bool     // one of several maps side by side, which has no room for a grid or a key
}

// drawing is one call of Draw.
type drawing struct {
	*paint.Canvas
	Scene
	view    View
	credits []string
	room    *room // what labels must keep off
	lines   *room // what they should
}

// Draw paints the whole canvas.
func Draw(c *paint.Canvas, v View, s Scene) {
	d := &drawing{Canvas: c, Scene: s, view: v, room: newRoom(v.Size), lines: newRoom(v.Size)}
	c.Fill(c.Bounds(), s.Palette.Land)
	for _, g := range s.Grounds {
		if credit := g.Draw(c, v, s.Palette); credit != "" {
			d.credits = append(d.credits, credit)
		}
	}
	d.reserveFurniture()
	var gridLabels []gridLabel
	if !s.Small {
		gridLabels = d.drawGrid()
	}
	d.drawZones()
	d.drawOrderRules()
	d.drawRoute()
	markers := d.drawMarkers()
	for _, l := range gridLabels {
		d.label(l.text, l.box, d.haloed(look.Small(s.Palette.Faint, paint.Left)))
	}
	d.drawNames(markers)
	d.nameZones()
	d.drawFurniture()
}

func (d *drawing) haloed(s paint.Style) paint.Style {
	s.Halo = paint.Faded(d.Palette.Land, 0.92)
	return s
}
