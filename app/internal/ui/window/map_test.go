package window

import (
	"math"
	"slices"
	"testing"

	"fyne.io/fyne/v2"

	"sortie/app/internal/drawing/paint"
	"sortie/app/internal/ui/controller"
	"sortie/model"
)

func (p *planner) names() (names []string) {
	for _, place := range p.c.Mission().Places {
		names = append(names, place.Name)
	}
	return names
}

func TestATargetIsNamedAsItIsPlaced(t *testing.T) {
	p := newPlanner(t)
	p.menu("New mission")
	for i, name := range []string{"Field", "Clinic", "", "clinic", "Well 2-b"} {
		p.tap(p.maps.Map, paint.Pt(100+60*float64(i), 200)) // which also ends the name before
		p.types(name)
	}
	p.sees("Not renamed: the name “clinic” is already in use")
	p.types("", fyne.KeyReturn)
	p.types("more") // it has its name
	p.types("", fyne.KeyF2)
	p.types("Never mind", fyne.KeyEscape)
	if got := p.names(); !slices.Equal(got, []string{"Field", "Clinic", "Target 2", "Target 3", "Well 2-b"}) {
		t.Errorf("got %q", got)
	}
	if p.Canvas().Focused() != fyne.Focusable(p.maps.Map) {
		t.Error("the keyboard is not back on the map")
	}
}

func TestTurningToSomethingElseEndsAdding(t *testing.T) {
	for _, command := range []string{"Votes", "Solve"} {
		p := opened(t)
		p.press("Add targets")
		p.menu(command)
		p.menu("Map")
		p.tap(p.maps.Map, paint.Pt(30, 200))
		if got := len(p.c.Mission().Targets()); got != 9 {
			t.Errorf("after %s, a click made it %d targets", command, got)
		}
	}
}

// withZone has a base, the target Well at 400, 200 on the screen, and a zone that was just drawn.
func withZone(t *testing.T, circle bool, clicks ...paint.Point) *planner {
	t.Helper()
	p := newPlanner(t)
	p.menu("New mission")
	p.types("45, 9", fyne.KeyReturn)
	p.tap(p.maps.Map, paint.Pt(500, 400))
	p.tap(p.maps.Map, paint.Pt(400, 200))
	p.types("Well", fyne.KeyReturn)
	p.drawZone(circle)
	for _, at := range clicks {
		p.tap(p.maps.Map, at)
	}
	return p
}

func (p *planner) hasCorners(want ...paint.Point) {
	p.t.Helper()
	var got []paint.Point
	for _, corner := range p.c.Mission().Zones[0].Outline {
		at := p.maps.Map.View().Screen(corner)
		got = append(got, paint.Pt(math.Round(at.X), math.Round(at.Y)))
	}
	if !slices.Equal(got, want) {
		p.t.Fatalf("the corners are %v, want %v", got, want)
	}
}

func TestAZoneIsMovedAndReshapedByDragging(t *testing.T) {
	a, b, c := paint.Pt(100, 100), paint.Pt(200, 100), paint.Pt(100, 300)
	p := withZone(t, false, a, b, c, a)
	m := p.maps.Map
	p.drag(m, b, paint.Pt(240, 120))
	p.drag(m, paint.Pt(100, 200), paint.Pt(60, 200)) // the middle of an edge
	p.drag(m, paint.Pt(130, 160), paint.Pt(150, 160))
	p.hasCorners(paint.Pt(120, 100), paint.Pt(260, 120), paint.Pt(120, 300), paint.Pt(80, 200))
	for range 3 {
		p.menu("Undo change keep-out zone")
	}
	p.hasCorners(a, b, c)

	p.types("", fyne.KeyEscape)
	p.drag(m, paint.Pt(130, 160), paint.Pt(150, 160))
	if p.c.UndoName() != "Add keep-out zone" {
		t.Error("a zone that is not selected was moved")
	}
	p.tap(m, paint.Pt(150, 160))
	p.types("", fyne.KeyDelete)
	if len(p.c.Mission().Zones) != 0 || len(p.names()) != 2 {
		t.Errorf("left are %v and %v", p.c.Mission().Zones, p.names())
	}
}

func TestACoveredTargetShowsBeforeTheDragEnds(t *testing.T) {
	p := withZone(t, true, paint.Pt(200, 200), paint.Pt(260, 200))
	m, well := p.maps.Map, p.place("Well").ID
	if len(m.Covered()) > 0 {
		t.Fatal(m.Covered())
	}
	m.Dragged(&fyne.DragEvent{
		PointEvent: fyne.PointEvent{Position: fyne.NewPos(420, 200)}, Dragged: fyne.NewDelta(160, 0),
	})
	if m.Covered()[well] != "Zone 1" || p.c.UndoName() != "Add keep-out zone" {
		t.Errorf("while its edge is dragged, it covers %v", m.Covered())
	}
	m.DragEnd()
	p.wait()
	if m.Covered()[well] != "Zone 1" {
		t.Errorf("afterwards it covers %v", m.Covered())
	}
}

func TestAZoneIsNamedAndSizedByKeyboard(t *testing.T) {
	p := withZone(t, true, paint.Pt(200, 200), paint.Pt(260, 200))
	centre := p.c.Mission().Zones[0].Outline[0]
	p.types("", fyne.KeyEscape)
	p.menu("Select the next zone")
	p.types("", fyne.KeyF2)
	p.types("Mast")
	radius := model.FormatNumber(math.Round(10*p.c.Mission().Zones[0].Radius) / 10)
	p.fill(radius, "0", fyne.KeyReturn)
	p.sees("radius above zero")
	p.fill("0", "250", fyne.KeyReturn)
	if z := p.c.Mission().Zones[0]; z.Name != "Mast" || z.Radius != 250 || z.Outline[0] != centre {
		t.Errorf("got %+v", z)
	}
}

func TestEscapeOnTheMapShowsEveryFlightAgain(t *testing.T) {
	p := opened(t)
	p.press("Flight")
	p.fill("No limit; or such as 25 min", "50", fyne.KeyReturn)
	p.press("Solve")
	p.menu("Map")
	differs := func(before []uint8) bool { return !slices.Equal(before, p.mapPixels()) }
	all := p.mapPixels()
	p.c.SetFocus(controller.Focus{Kind: controller.OnFlight, Index: 1})
	if !differs(all) {
		t.Error("nothing is dimmed")
	}
	p.types("", fyne.KeyEscape)
	if differs(all) {
		t.Error("something is still dimmed")
	}
}

func (p *planner) mapPixels() (red []uint8) {
	p.wait()
	window := p.Canvas().Capture()
	corner := fyne.CurrentApp().Driver().AbsolutePositionForObject(p.maps.Map)
	for y := range int(p.maps.Map.Size().Height) {
		for x := range int(p.maps.Map.Size().Width) {
			r, _, _, _ := window.At(int(corner.X)+x, int(corner.Y)+y).RGBA()
			red = append(red, uint8(r>>8))
		}
	}
	return red
}
