package importdialog

import (
	"math"
	"slices"

	"fyne.io/fyne/v2"

	"sortie/app/internal/drawing/basemap"
	"sortie/app/internal/drawing/look"
	"sortie/app/internal/drawing/mapdraw"
	"sortie/app/internal/drawing/paint"
	"sortie/app/internal/ui/controls"
	"sortie/model"
	"sortie/model/wording"
)

// PlaceMap draws the places of a sheet before they are accepted.
type PlaceMap struct {
	controls.Surface
	spread mapdraw.Spread // as last drawn
	onPick func(model.ID)

	arriving model.Mission // the sheet's places, and the base
	present  presentPlaces
	marked   model.ID
	display  wording.Display
	moved    *mapdraw.View // nil until the planner pans or zooms
}

// presentPlaces is a layer that shows the places that the mission has already.
type presentPlaces []model.Position

// Draw implements mapdraw.Layer.
func (present presentPlaces) Draw(c *paint.Canvas, v mapdraw.View, p *look.Palette) (credit string) {
	for _, at := range present {
		c.Disc(v.Screen(at), 3.5, p.Faint)
	}
	return ""
}

func newPlaceMap(display wording.Display, onPick func(model.ID)) *PlaceMap {
	m := &PlaceMap{display: display, onPick: onPick}
	m.Init(m, fyne.NewSize(100, 60), m.draw)
	return m
}

func (m *PlaceMap) show(arriving model.Mission, present presentPlaces) {
	m.arriving = arriving
	m.present = present
	m.moved = nil
	m.Refresh()
}

// mark rings a place, or with zero none, and brings it into view.
func (m *PlaceMap) mark(id model.ID) {
	m.marked = id
	if place, exists := m.arriving.Place(id); exists && m.moved != nil {
		if at := m.moved.Screen(place.At); !m.Bounds().Contains(at) {
			m.moved = new(m.moved.Panned(m.Bounds().Centre().Sub(at)))
		}
	}
	m.Refresh()
}

// View is what the map shows now: every place, unless the planner has moved it.
func (m *PlaceMap) View() mapdraw.View {
	if m.moved != nil {
		m.moved.Size = m.Bounds().Size()
		return *m.moved
	}
	const clearOfCorners = 0.85 // which have the world and the scale bar
	all := mapdraw.Fit(m.arriving.Frame, slices.Concat(mapdraw.Extent(m.arriving), m.present), m.Bounds().Size())
	return all.Zoomed(clearOfCorners, m.Bounds().Centre())
}

func (m *PlaceMap) draw(c *paint.Canvas) {
	scene := mapdraw.Scene{
		Mission: m.arriving, Selected: []model.ID{m.marked}, Display: m.display, Palette: look.Current(), Small: true,
	}
	view := m.View()
	world, err := basemap.Load() // the main map has loaded it, and reported any failure
	hasWorld := err == nil && view.Geographic
	if hasWorld {
		scene.Layers = append(scene.Layers, world)
	}
	scene.Layers = append(scene.Layers, m.present)
	if hasWorld {
		scene.Layers = append(scene.Layers, locator{world, mapdraw.Extent(m.arriving)})
	}
	m.spread = mapdraw.Draw(c, view, scene)
	controls.DrawEdge(c, false)
}

// locator is a layer with the whole world in the map's corner, since one plain looks like another from close by.
type locator struct {
	world  *basemap.World
	places []model.Position
}

// Draw implements mapdraw.Layer.
func (l locator) Draw(c *paint.Canvas, v mapdraw.View, p *look.Palette) (credit string) {
	width := math.Round(min(130, 0.3*v.Size.X, 0.6*v.Size.Y))
	if v.Zoom < 4*v.Size.X { // a quarter of the world is in sight anyway
		return ""
	}
	box := paint.Box(0, 0, width, math.Round(0.55*width))
	whole := mapdraw.View{Geographic: true, Size: box.Size(), Centre: paint.Pt(0.5, 0.44), Zoom: width}
	inset := c.Within(box)
	inset.Fill(box, p.Land)
	borderless := *p
	borderless.Border = p.Land
	l.world.Draw(inset, whole, &borderless)
	for _, at := range l.places {
		inset.Disc(whole.Screen(at), 3.5, p.Bad)
	}
	c.Frame(box, 1, p.Faint)
	return ""
}

// Tapped implements fyne.Tappable.
func (m *PlaceMap) Tapped(e *fyne.PointEvent) {
	if place, found := m.spread.PlaceAt(m.arriving, m.View(), controls.PointOf(e.Position)); found {
		m.onPick(place.ID)
	}
}

// Scrolled implements fyne.Scrollable.
func (m *PlaceMap) Scrolled(e *fyne.ScrollEvent) {
	notches := max(-3, min(3, float64(e.Scrolled.DY)/25))
	m.moved = new(m.View().Zoomed(math.Pow(1.6, notches), controls.PointOf(e.Position)))
	m.Refresh()
}

// Dragged implements fyne.Draggable.
func (m *PlaceMap) Dragged(e *fyne.DragEvent) {
	m.moved = new(m.View().Panned(paint.Pt(float64(e.Dragged.DX), float64(e.Dragged.DY))))
	m.Refresh()
}

// DragEnd implements fyne.Draggable.
func (*PlaceMap) DragEnd() {}
