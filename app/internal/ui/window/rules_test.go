package window

import (
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"fyne.io/fyne/v2"

	"sortie/app/internal/drawing/paint"
	"sortie/app/internal/ui/controls"
	"sortie/model"
	"sortie/model/wording"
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
	p.menu("Rules")
	isVisitedUpTo := func(c *controls.Choice[model.ID]) bool { return strings.Contains(c.PlaceHolder, "ticked off") }
	find(p, isVisitedUpTo)[0].SetSelected("2  " + before[1])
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

func TestFindingsLeadToTheFlightSettings(t *testing.T) {
	p := opened(t)
	p.press("Flight")
	p.fill("No limit; or such as 25 min", "45")
	p.fill("60", "130", fyne.KeyReturn)
	p.press("Solve")
	p.press("1 thing to check")
	p.sees("beyond the usual limit for drones of 120 m.")
	p.press("Flight settings")
	p.fill("130", "100", fyne.KeyReturn)
	p.press("Solve")
	if found := p.c.Findings(); len(found) > 0 {
		t.Errorf("%q", found.Texts())
	}
}

func TestReplanningCarriesOn(t *testing.T) {
	p := opened(t)
	p.press("Flight")
	p.fill("Such as 09:30", "09:00")
	p.fill("No limit; or such as 25 min", "50", fyne.KeyReturn)
	p.press("Solve")
	flights := p.c.Mission().Flights(*p.c.Plan())
	row := len(flights[0].Visits)
	reached := flights[1].Visits[0]
	takeOff := "Take-off " + wording.Arrival(p.c.Mission(), flights[1].Start)
	if got := p.solving.Sequence.Detail(row); !strings.HasPrefix(got, takeOff) {
		t.Errorf("%q, want %q", got, takeOff)
	}
	p.c.ChangeRules(func(r *model.Rules) { r.Before = [][2]model.ID{{reached.Place.ID, p.c.Plan().Order()[8]}} })
	p.menu("Rules")
	isVisitedUpTo := func(c *controls.Choice[model.ID]) bool { return strings.Contains(c.PlaceHolder, "ticked off") }
	choice := find(p, isVisitedUpTo)[0]
	choice.SetSelected(choice.Options[reached.Number-1])
	left := 50*time.Minute - (reached.Arrival - flights[1].Start)
	got := p.c.Mission().Vehicles[0].State.Left
	if (got-left).Abs() > time.Second || !strings.Contains(p.c.Notice(), "expects") {
		t.Errorf("%v is left, want %v: %s", got, left, p.c.Notice())
	}
	if stale := p.solving.Sequence.Detail(row); stale != "" {
		t.Errorf("the old plan still says %q", stale)
	}
	p.fill(wording.Arrival(p.c.Mission(), reached.Arrival), "10:30", fyne.KeyReturn)
	p.fillBeside("Endurance left", "45 min", fyne.KeyReturn) // the delay has run the battery down
	p.press("Solve")
	s := p.solving.Sequence
	next := strconv.Itoa(reached.Number + 1)
	end := slices.IndexFunc(s.Visits, func(v model.Visit) bool { return v.Number == 0 })
	if s.Visits[0].Number != reached.Number+1 || s.Visits[0].Arrival < 90*time.Minute ||
		!strings.HasPrefix(s.Detail(end), "Flight 2:") || !strings.HasPrefix(choice.Options[0], next) {
		t.Fatalf("%+v; %s; %q", s.Visits[0], s.Detail(end), choice.Options)
	}

	order := p.c.Plan().Order()
	s.List.OnMove(0, 1)
	if moved := p.c.Plan().Order(); moved[0] != order[1] || moved[1] != order[0] {
		t.Errorf("%v became %v", order, moved)
	}
	p.menu("Trade-off")
	p.c.Select(order[1])
	p.press("Why here")
	p.sees("is stop " + next + ".")
}

func TestTheTimeNowWithNoStartTime(t *testing.T) {
	p := opened(t)
	p.menu("Rules")
	p.fill("The start; or such as 10:05", "1005", fyne.KeyReturn)
	if !strings.Contains(p.c.Notice(), "Not changed") {
		t.Errorf("a bare number gave %+v", p.c.Mission().Vehicles[0].State)
	}
	p.fill("1005", "25 min", fyne.KeyReturn)
	p.fill("25 min after the start", "10:05", fyne.KeyReturn)
	if start := p.c.Mission().Flying.Start.Format("15:04"); start != "09:40" {
		t.Errorf("the start is %s", start)
	}
}
