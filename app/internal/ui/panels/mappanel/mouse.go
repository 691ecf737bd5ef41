package mappanel

import (
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"

	"sortie/app/internal/drawing/mapdraw"
	"sortie/app/internal/drawing/paint"
	"sortie/app/internal/ui/controls"
	"sortie/model"
)

type dragKind int

const (
	idle dragKind = iota
	panning
	moving // the selected places
	boxing
	movingZone
	reshapingZone
)

type drag struct {
	kind      dragKind
	from, to  paint.Point
	modifiers fyne.KeyModifier // as the button went down
	handle    handle           // of reshapingZone
}

func (d drag) box() paint.Rect { return paint.Spanning(d.from, d.to) }

func (d drag) shift() paint.Point { return d.to.Sub(d.from) }

func (d drag) changesZone() bool { return d.kind == movingZone || d.kind == reshapingZone }

func (m *Map) dragged(at model.Position) model.Position {
	return m.view.Pick(m.view.Screen(at).Add(m.drag.shift()))
}

// MouseDown implements desktop.Mouseable.
func (m *Map) MouseDown(e *desktop.MouseEvent) { m.drag.modifiers = e.Modifier }

// MouseUp implements desktop.Mouseable.
func (m *Map) MouseUp(*desktop.MouseEvent) {}

// Tapped implements fyne.Tappable.
func (m *Map) Tapped(e *fyne.PointEvent) {
	m.TakeFocus()
	at := controls.PointOf(e.Position)
	place, onPlace := m.placeAt(at)
	again := time.Since(m.clicked) < controls.DoubleClick && m.clickedOn == place.ID
	m.clicked = time.Now()
	m.clickedOn = place.ID
	switch {
	case onPlace && m.drag.modifiers != 0:
		m.c.Toggle(place.ID)
	case onPlace && again:
		m.panel.naming.open(place)
	case onPlace:
		m.c.Select(place.ID)
	case m.panel.tool == selectPlaces:
		m.tapGround(at, again)
	default:
		m.panel.use(m.view.Pick(at))
	}
}

// tapGround selects the zone that is there, or nothing. A double click opens the zone.
func (m *Map) tapGround(at paint.Point, again bool) {
	if _, onHandle := m.handleAt(at); onHandle {
		return
	}
	z, inZone := mapdraw.ZoneAt(m.c.Mission(), m.view, at)
	if inZone && again && z.Name == m.zone {
		m.panel.askAboutZone(z)
		return
	}
	m.selectZone(z.Name)
}

// TappedSecondary implements fyne.SecondaryTappable.
func (m *Map) TappedSecondary(e *fyne.PointEvent) {
	m.TakeFocus()
	m.hover = nil
	m.Refresh()
	m.panel.showMenu(controls.PointOf(e.Position), e.AbsolutePosition)
}

// Dragged implements fyne.Draggable.
func (m *Map) Dragged(e *fyne.DragEvent) {
	d := &m.drag
	if d.kind == idle {
		m.startDrag(controls.PointOf(e.Position.Subtract(e.Dragged)))
	}
	at := controls.PointOf(e.Position)
	if d.kind == panning {
		m.setView(m.view.Panned(at.Sub(d.to)))
	}
	d.to = at
	m.point(&at)
}

func (m *Map) startDrag(from paint.Point) {
	m.TakeFocus()
	d := &m.drag
	d.from, d.to = from, from
	place, onPlace := m.placeAt(from)
	h, onHandle := m.handleAt(from)
	switch {
	case d.modifiers != 0:
		d.kind = boxing
	case onHandle:
		d.kind, d.handle = reshapingZone, h
	case onPlace:
		d.kind = moving
		if !m.c.IsSelected(place.ID) {
			m.c.Select(place.ID)
		}
	case m.inSelectedZone(from):
		d.kind = movingZone
	default:
		d.kind = panning
	}
}

// DragEnd implements fyne.Draggable. A whole drag is one edit.
func (m *Map) DragEnd() {
	var moves []model.Edit
	var boxed []model.ID
	for _, p := range m.c.Mission().Places {
		if m.c.IsSelected(p.ID) {
			moves = append(moves, model.Move(p.ID, m.dragged(p.At)))
		}
		if m.drag.box().Contains(m.spread.Marker(m.view, p)) {
			boxed = append(boxed, p.ID)
		}
	}
	zone, _ := m.shownZone()
	d := m.drag
	m.drag = drag{}
	const slip = 4 // a click that wobbles must not move anything
	switch wobble := d.shift().Length() < slip; {
	case d.kind == boxing:
		m.c.Select(boxed...)
	case d.kind == moving && !wobble:
		m.c.Try(model.Together("Move", moves...))
	case d.changesZone() && !wobble:
		m.c.Try(model.ChangeZone(zone.Name, zone))
	case d.kind == panning && wobble && m.panel.tool != selectPlaces:
		m.panel.use(m.view.Pick(d.to))
	}
	m.Refresh()
}

// Scrolled implements fyne.Scrollable.
func (m *Map) Scrolled(e *fyne.ScrollEvent) {
	if m.panel.naming.place != 0 {
		m.TakeFocus() // the field would be left behind
	}
	if m.drag.kind == idle {
		m.setView(m.view.Zoomed(wheelZoom(e), controls.PointOf(e.Position)))
	}
}

// MouseIn implements desktop.Hoverable.
func (m *Map) MouseIn(e *desktop.MouseEvent) { m.MouseMoved(e) }

// MouseMoved implements desktop.Hoverable.
func (m *Map) MouseMoved(e *desktop.MouseEvent) { m.point(new(controls.PointOf(e.Position))) }

// MouseOut implements desktop.Hoverable.
func (m *Map) MouseOut() { m.point(nil) }

// point follows the pointer, and repaints only if that changes the picture.
func (m *Map) point(at *paint.Point) {
	under := func(at *paint.Point) (place model.Place) {
		if at != nil {
			place, _ = m.placeAt(*at)
		}
		return place
	}
	changed := under(at).ID != under(m.hover).ID
	m.hover = at
	if changed || m.drag.kind != idle || m.panel.corners != nil || m.panel.tool == placeBase {
		m.Refresh()
	}
	text := ""
	if at != nil {
		text = m.c.Display().Position(m.c.Mission(), m.view.Pick(*at))
	}
	m.panel.OnPointer(text)
	m.panel.pointAtGround(at)
}

// Cursor implements desktop.Cursorable.
func (m *Map) Cursor() desktop.Cursor {
	if m.hover != nil {
		_, onHandle := m.handleAt(*m.hover)
		if _, onPlace := m.placeAt(*m.hover); onPlace || onHandle {
			return desktop.PointerCursor
		}
	}
	if m.panel.tool != selectPlaces {
		return desktop.CrosshairCursor
	}
	return desktop.DefaultCursor
}
