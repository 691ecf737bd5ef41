package mapdraw

import (
	"image"
	"sortie/app/internal/drawing/look"
	"sortie/app/internal/drawing/paint"
	"sortie/model"
	"sortie/model/wording"
)

// Layer is something that lies under the mission: the base map, tiles or a picture.
type Layer interface {
	// Draw returns the credit that must be shown with it.
	Draw(c *paint.Canvas, v View, p *look.Palette) (credit string)
}

// Tagged is a Layer that writes a tag, which every other label keeps off.
type Tagged interface {
	// Tag is the box of the tag, if it shows in a view.
	Tag(v View) (box paint.Rect, shows bool)
}

// Scene is everything that a map shows.
type Scene struct {
	Mission  model.Mission
	Plan     *model.Plan // may be nil
	Priority map[model.ID]float64
	Selected []model.ID
	Display  wording.Display
	Palette  *look.Palette
	Layers   []Layer // bottom first
	Small    bool    // one of several maps side by side, which has no room for a grid or a legend
	// Dimmed picks the flights that are drawn faintly, with their stops. With nil, none is.
	Dimmed func(model.Flight) bool
	// Covered has the places that lie in a keep-out zone, as model.Mission.CoveredPlaces gives them.
	Covered map[model.ID]string
	Reaches []Reach
	// Reserved is a box that the caller will draw over. Labels keep off it.
	Reserved paint.Rect
}

// drawing is one call of Draw.
type drawing struct {
	*paint.Canvas
	Scene
	view       View
	flights    []model.Flight // of the Plan
	credits    []string
	towns      []Town
	occupied   collisionGrid // what labels must keep off
	routeLines collisionGrid // what labels keep off if they can
}

// Draw paints the whole canvas, and says which markers it set aside.
func Draw(c *paint.Canvas, v View, s Scene) Spread {
	cells := cellsOf(paint.Rect{Max: v.Size})
	d := &drawing{
		Canvas:     c,
		Scene:      s,
		view:       v,
		occupied:   collisionGrid{image.NewAlpha(cells)},
		routeLines: collisionGrid{image.NewAlpha(cells)},
	}
	if s.Plan != nil && s.Mission.Base != 0 {
		d.flights = s.Mission.Flights(*s.Plan)
	}
	c.Fill(c.Bounds(), s.Palette.Land)
	for _, g := range s.Layers {
		if credit := g.Draw(c, v, s.Palette); credit != "" {
			d.credits = append(d.credits, credit)
		}
		if tagged, ok := g.(Tagged); ok {
			if box, shows := tagged.Tag(v); shows {
				d.occupied.take(box)
			}
		}
	}
	d.towns = d.visibleTowns()
	d.reserveMapElements()
	var gridLabels []gridLabel
	if !s.Small {
		gridLabels = d.drawGrid()
	}
	d.drawReaches()
	d.drawZones()
	d.drawOrderRules()
	d.drawRoute()
	markers := d.markers()
	spread := d.spreadMarkers(markers)
	d.drawMarkers(markers)
	for _, l := range gridLabels {
		d.label(l.text, l.box, d.haloed(look.Small(s.Palette.Faint, paint.Left)))
	}
	d.nameRoutes()
	d.drawNames(markers)
	d.nameReaches()
	d.nameZones()
	d.nameTowns()
	d.nameGround()
	d.drawMapElements()
	return spread
}

// haloed gives text an outline in the colour of the land, to keep it legible on any layer.
func (d *drawing) haloed(s paint.Style) paint.Style {
	s.Halo = paint.Faded(d.Palette.Land, 0.92)
	return s
}
