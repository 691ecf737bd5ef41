package mappanel

import (
	"slices"

	"sortie/app/internal/drawing/look"
	"sortie/app/internal/drawing/paint"
	"sortie/model"
)

// DrawZone starts on a keep-out polygon or circle.
func (p *Panel) DrawZone(circle bool) {
	p.setTool(drawPolygon)
	if circle {
		p.setTool(drawCircle)
	}
	p.window.Canvas().Focus(p.Map)
}

func (p *Panel) drawing() bool { return p.tool == drawPolygon || p.tool == drawCircle }

// addCorner finishes the zone on a circle's second click, or on a click at a
// polygon's first or last corner.
func (p *Panel) addCorner(at model.Position) {
	again := func(i int) bool { return p.Map.view.Screen(p.corners[i]).Sub(p.Map.view.Screen(at)).Length() < 8 }
	switch count := len(p.corners); {
	case p.tool == drawCircle && count == 1:
		p.finishZone(model.Zone{Outline: p.corners, Radius: p.c.Mission().Distance(p.corners[0], at)})
	case count >= 3 && (again(0) || again(count-1)):
		p.finishZone(model.Zone{Outline: p.corners})
	default:
		p.corners = append(p.corners, at)
		p.Map.Refresh()
	}
}

func (p *Panel) finishZone(z model.Zone) {
	before := len(p.c.Mission().Zones)
	p.c.Try(model.AddZones(z))
	p.setTool(selectPlaces)
	if zones := p.c.Mission().Zones; len(zones) > before {
		p.Map.selectZone(zones[before].Name)
	}
}

// draft is the zone being drawn, as it would be with a corner under the pointer.
func (m *Map) draft() (z model.Zone, drawing bool) {
	z.Outline = slices.Clone(m.panel.corners)
	if len(z.Outline) == 0 {
		return z, false
	}
	if m.hover != nil && m.panel.tool == drawCircle {
		z.Radius = m.c.Mission().Distance(z.Outline[0], m.view.Pick(*m.hover))
	} else if m.hover != nil {
		z.Outline = slices.Compact(append(z.Outline, m.view.Pick(*m.hover)))
	}
	return z, true
}

func (m *Map) drawDraft(c *paint.Canvas) {
	z, drawing := m.draft()
	if !drawing {
		return
	}
	ring := m.view.Outline(m.c.Mission(), z)
	ink := look.Current().Bad
	c.Polygon([][]paint.Point{ring}, paint.Faded(ink, 0.12))
	c.Dashed(ring, 1.6, 5, ink)
	for _, at := range m.panel.corners {
		c.Disc(m.view.Screen(at), 4, ink)
	}
}
