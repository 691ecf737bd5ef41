package window

import (
	"slices"
	"testing"

	"fyne.io/fyne/v2"

	"sortie/app/internal/drawing/paint"
)

func TestRulesFromDrawingToReplanning(t *testing.T) {
	p := opened(t)
	p.menu("Rules")
	p.choose("Care home") // the first list is First
	p.choose("Care home")
	p.sees("cannot be both first and last")
	p.press("OK")
	p.press("Draw a polygon")
	middle := p.onMap("Base").Add(p.onMap("Care home")).Times(0.5).Add(paint.Pt(70, 22))
	for _, corner := range []paint.Point{{X: -20, Y: -40}, {X: 20, Y: -40}, {Y: 25}, {X: -20, Y: -40}} {
		p.tap(p.maps.Map, middle.Add(corner))
	}
	p.press("Flight")
	p.fill("No limit; or such as 25 min", "50", fyne.KeyReturn)
	p.press("Solve")
	p.sees("flights")
	before := p.sequence()
	firstLeg := p.c.Plan().Schedule[0].Visits[0]
	if before[0] != "Care home" || len(p.c.Mission().Zones[0].Outline) != 3 || firstLeg.Via == nil {
		t.Fatalf("%v by %+v", before, firstLeg)
	}
	p.c.TickOffUpTo(p.place(before[1]).ID)
	p.fill("All of it", "25 min") // 10 of them are the reserve
	p.press("Solve")
	m := p.c.Mission()
	first := m.Flights(*m.Plan)[0]
	startsThere := first.Visits[0].From.At == p.place(before[1]).At
	if slices.Contains(p.sequence(), before[1]) || !startsThere || first.Duration.Minutes() > 15 {
		t.Errorf("the rest is %v, and starts %+v", p.sequence(), first)
	}
	p.press("Start afresh")
	if len(p.c.Mission().Targets()) != 9 {
		t.Error("targets stay ticked off")
	}
}
