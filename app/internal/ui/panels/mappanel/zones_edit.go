package mappanel

import (
	"slices"

	"sortie/app/internal/drawing/look"
	"sortie/app/internal/drawing/mapdraw"
	"sortie/app/internal/drawing/paint"
	"sortie/model"
)

// handle is a point of the selected zone that can be dragged.
type handle struct {
	at     paint.Point
	corner int  // its index in the outline
	added  bool // it is the middle of an edge, and dragging it makes a corner
}

const (
	handleReach  = 8
	mostHandles  = 200 // in view; an outline with more must be zoomed into
	shortestEdge = 36  // points, for a handle in its middle
)

func (m *Map) selectedZone() (model.Zone, bool) {
	zones := m.c.Mission().Zones
	if i := slices.IndexFunc(zones, func(z model.Zone) bool { return z.Name == m.zone }); i >= 0 {
		return zones[i], true
	}
	return model.Zone{}, false
}

// selectZone selects the zone of that name, or with "" none. Places and a zone are never selected together.
func (m *Map) selectZone(name string) {
	m.c.Select()
	m.zone = name
	m.Refresh()
}

// SelectNextZone goes through the zones, and brings each into view.
func (m *Map) SelectNextZone() {
	mission := m.c.Mission()
	if len(mission.Zones) == 0 {
		return
	}
	i := slices.IndexFunc(mission.Zones, func(z model.Zone) bool { return z.Name == m.zone })
	next := mission.Zones[(i+1)%len(mission.Zones)]
	m.panel.setTool(selectPlaces)
	m.selectZone(next.Name)
	if !slices.ContainsFunc(m.view.Outline(mission, next), m.Bounds().Contains) {
		m.show(mission.Boundary(next))
	}
}

// handles are a polygon's corners and the middles of its edges, or four points on a circle.
func (m *Map) handles(z model.Zone) (handles []handle) {
	if z.IsCircle() {
		ring := m.c.Mission().Boundary(z)
		for quarter := range 4 {
			handles = append(handles, handle{at: m.view.Screen(ring[quarter*len(ring)/4])})
		}
		return handles
	}
	for i, corner := range z.Outline {
		at, next := m.view.Screen(corner), m.view.Screen(z.Outline[(i+1)%len(z.Outline)])
		handles = append(handles, handle{at: at, corner: i})
		if next.Sub(at).Length() >= shortestEdge {
			handles = append(handles, handle{at: at.Add(next).Times(0.5), corner: i + 1, added: true})
		}
	}
	handles = slices.DeleteFunc(handles, func(h handle) bool { return !m.Bounds().Contains(h.at) })
	if len(handles) > mostHandles {
		return nil
	}
	return handles
}

func (m *Map) handleAt(at paint.Point) (found handle, ok bool) {
	z, selected := m.selectedZone()
	if !selected || m.panel.tool != selectPlaces {
		return found, false
	}
	reach := float64(handleReach)
	for _, h := range m.handles(z) {
		if distance := h.at.Sub(at).Length(); distance <= reach {
			found = h
			ok = true
			reach = distance
		}
	}
	return found, ok
}

// inSelectedZone reports whether a drag from a point would move the zone. Any other zone pans the map,
// so that no zone is moved by accident.
func (m *Map) inSelectedZone(at paint.Point) bool {
	z, selected := m.selectedZone()
	return selected && m.panel.tool == selectPlaces && mapdraw.Encloses(m.view.Outline(m.c.Mission(), z), at)
}

// shownZone is the selected zone as a drag has it now, before any edit is made.
func (m *Map) shownZone() (model.Zone, bool) {
	z, selected := m.selectedZone()
	if !selected || !m.drag.changesZone() {
		return z, selected
	}
	z.Outline = slices.Clone(z.Outline)
	h := m.drag.handle
	to := m.view.Pick(h.at.Add(m.drag.shift()))
	switch {
	case m.drag.kind == movingZone:
		for i, corner := range z.Outline {
			z.Outline[i] = m.dragged(corner)
		}
	case z.IsCircle():
		z.Radius = m.c.Mission().Distance(z.Outline[0], to)
	case h.added:
		z.Outline = slices.Insert(z.Outline, h.corner, to)
	default:
		z.Outline[h.corner] = to
	}
	return z, true
}

func (m *Map) removeCorner(corner int) {
	z, _ := m.selectedZone()
	z.Outline = slices.Delete(slices.Clone(z.Outline), corner, corner+1)
	m.c.Try(model.ChangeZone(z.Name, z))
}

func (m *Map) drawHandles(c *paint.Canvas) {
	z, selected := m.shownZone()
	if !selected {
		return
	}
	p := look.Current()
	c.Path(m.view.Outline(m.c.Mission(), z), 2.6, p.Bad)
	for _, h := range m.handles(z) {
		if h.added {
			c.Disc(h.at, 3.5, p.Bad)
			continue
		}
		c.Rounded(paint.Around(h.at, 5), 2, p.Bad)
		c.Rounded(paint.Around(h.at, 3.2), 1, p.Paper)
	}
}
