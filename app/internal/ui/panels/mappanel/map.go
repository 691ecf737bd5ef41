package mappanel

import (
	"slices"
	"time"

	"fyne.io/fyne/v2"

	"sortie/app/internal/drawing/look"
	"sortie/app/internal/drawing/mapdraw"
	"sortie/app/internal/drawing/paint"
	"sortie/app/internal/ui/controller"
	"sortie/app/internal/ui/controls"
	"sortie/model"
)

// Map is the widget that draws the mission on its layers, and takes the mouse and keys.
type Map struct {
	controls.Surface
	panel *Panel
	c     *controller.Controller

	view   mapdraw.View
	fitted bool // the planner has not moved the view since it was fitted
	hover  *paint.Point
	drag   drag
	spread mapdraw.Spread // as last drawn
	zone   string         // the name of the selected one

	coverage coverage

	clicked   time.Time
	clickedOn model.ID // or 0 for the ground
}

func newMap(p *Panel) *Map {
	m := &Map{panel: p, c: p.c, fitted: true}
	m.Init(m, fyne.NewSize(200, 160), m.draw)
	return m
}

// Resize fits the mission to the new size, unless the planner has panned or zoomed.
func (m *Map) Resize(size fyne.Size) {
	if size == m.Size() {
		return
	}
	m.Surface.Resize(size)
	m.view.Size = m.Bounds().Size()
	if m.fitted {
		m.Fit()
	}
}

// Fit shows the whole mission.
func (m *Map) Fit() {
	m.show(mapdraw.Extent(m.c.Mission()))
	if len(m.c.Mission().Places) == 0 {
		m.show(m.panel.layers.extent)
	}
	m.fitted = true
}

func (m *Map) show(positions []model.Position) {
	m.setView(mapdraw.Fit(m.c.Mission().Frame, positions, m.Bounds().Size()))
}

// View is what the map shows now.
func (m *Map) View() mapdraw.View { return m.view }

// Zoom magnifies about the middle.
func (m *Map) Zoom(factor float64) { m.setView(m.view.Zoomed(factor, m.Bounds().Centre())) }

func (m *Map) setView(v mapdraw.View) {
	m.view, m.fitted = v, false
	m.Refresh()
}

// GoTo brings a position to the middle, close enough to place targets round it.
func (m *Map) GoTo(at model.Position) {
	near := mapdraw.Fit(m.c.Mission().Frame, []model.Position{at}, m.view.Size)
	if near.Zoom < 50*m.view.Zoom || !near.Geographic {
		near.Zoom = m.view.Zoom
	}
	m.setView(near)
}

// followSelection pans to a place that was selected elsewhere and is out of view.
func (m *Map) followSelection() {
	p, ok := m.c.Current()
	if len(m.c.Selection()) > 0 {
		m.zone = ""
	}
	if ok && p.ID != m.panel.justPlaced {
		m.panel.justPlaced = 0
	}
	at := m.view.Screen(p.At)
	sameFrame := m.view.Geographic == (m.c.Mission().Frame == model.Geographic)
	if ok && !m.Bounds().Contains(at) && m.view.Size.X > 0 && sameFrame {
		m.setView(m.view.Panned(m.Bounds().Centre().Sub(at)))
	}
}

// scene shows the places under a drag where they are now, before any edit is made.
func (m *Map) scene() mapdraw.Scene {
	s := mapdraw.Scene{
		Mission: m.c.Mission(), Plan: m.c.Routes(), Priority: m.c.Consensus().Priority, Selected: m.c.Selection(),
		Display: m.c.Display(), Palette: look.Current(), Layers: m.panel.withTerrain(m.panel.Layers(false)),
		Covered: m.Covered(),
		Dimmed:  func(f model.Flight) bool { return len(f.Visits) > 0 && !m.c.InFocus(f.Visits[0].Flight) },
	}
	if z, selected := m.shownZone(); selected && m.drag.changesZone() {
		s.Mission.Zones = slices.Clone(s.Mission.Zones)
		s.Mission.Zones[slices.IndexFunc(s.Mission.Zones, func(old model.Zone) bool { return old.Name == z.Name })] = z
	}
	if m.drag.kind == moving {
		s.Mission.Places = slices.Clone(s.Mission.Places)
		for i, p := range s.Mission.Places {
			if m.c.IsSelected(p.ID) {
				s.Mission.Places[i].At = m.dragged(p.At)
			}
		}
	}
	m.showReach(&s)
	return s
}

func (m *Map) draw(c *paint.Canvas) {
	p := look.Current()
	if m.c.Mission().Frame == model.Unmapped {
		c.Fill(c.Bounds(), p.Paper)
		controls.DrawHint(c, "This mission has a table of legs and no positions, so it has no map.\n"+
			"Import targets with positions to see one.")
		return
	}
	scene := m.scene()
	advice := m.advice(scene)
	scene.Reserved = advice.box(c.Bounds())
	m.spread = mapdraw.Draw(c, m.view, scene)
	m.drawHandles(c)
	if m.drag.kind == boxing {
		c.Fill(m.drag.box(), paint.Faded(p.Accent, 0.15))
		c.Frame(m.drag.box(), 1, p.Accent)
	}
	m.drawDraft(c)
	advice.draw(c)
	m.drawMapFileHint(c)
	m.drawDetails(c)
	controls.DrawEdge(c, m.Focused())
}

func (m *Map) placeAt(at paint.Point) (model.Place, bool) {
	if m.c.Mission().Frame == model.Unmapped || m.panel.drawing() || m.panel.tool == placeBase {
		return model.Place{}, false
	}
	return m.spread.PlaceAt(m.c.Mission(), m.view, at)
}
