package mappanel

import (
	"fyne.io/fyne/v2"

	"sortie/app/internal/drawing/paint"
	"sortie/app/internal/ui/controller"
	"sortie/model"
)

const panStep = 60

var panKeys = map[fyne.KeyName]paint.Point{
	fyne.KeyLeft: {X: panStep}, fyne.KeyRight: {X: -panStep}, fyne.KeyUp: {Y: panStep}, fyne.KeyDown: {Y: -panStep},
}

// TypedKey implements fyne.Focusable.
func (m *Map) TypedKey(e *fyne.KeyEvent) {
	zone, zoneSelected := m.selectedZone()
	switch e.Name {
	case fyne.KeyLeft, fyne.KeyRight, fyne.KeyUp, fyne.KeyDown:
		m.setView(m.view.Panned(panKeys[e.Name]))
	case fyne.KeyHome:
		m.Fit()
	case fyne.KeyDelete, fyne.KeyBackspace:
		if zoneSelected {
			m.c.Try(model.RemoveZone(zone.Name))
		} else {
			m.c.DeleteSelection()
		}
	case fyne.KeyF2:
		if place, ok := m.c.Current(); ok {
			m.panel.naming.open(place)
		} else if zoneSelected {
			m.panel.askAboutZone(zone)
		}
	case fyne.KeyReturn, fyne.KeyEnter:
		if m.hover != nil && len(m.panel.corners) >= 3 { // drawn with the mouse
			m.panel.finishZone(model.Zone{Outline: m.panel.corners})
		} else {
			m.panel.use(m.view.Pick(m.Bounds().Centre()))
		}
	case fyne.KeyEscape:
		if m.panel.tool == selectPlaces {
			m.selectZone("")
			m.c.SetFocus(controller.Focus{})
		}
		m.panel.setTool(selectPlaces)
	}
}

// TypedRune implements fyne.Focusable.
func (m *Map) TypedRune(r rune) {
	switch {
	case r == '+' || r == '=':
		m.Zoom(zoomStep)
	case r == '-':
		m.Zoom(1 / zoomStep)
	case r == ' ' && m.panel.justPlaced == 0:
		m.c.ToggleSelectionVisited()
	case len(m.c.Mission().Places) == 0 && !m.panel.goTo.Disabled():
		m.panel.AskWhere()
		m.panel.window.Canvas().Focused().TypedRune(r)
	default:
		m.panel.nameByTyping(r)
	}
}
