package window

import (
	"slices"
	"strings"
	"testing"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"
	"fyne.io/fyne/v2/widget"

	"sortie/app/internal/drawing/paint"
	"sortie/app/internal/ui/controls"
	"sortie/model"
	"sortie/model/planning"
)

func after(since time.Duration) model.Moment {
	return model.Moment{Kind: model.SinceStart, Time: since}
}

func (p *planner) changeTask(name string, change func(*model.Task)) {
	p.c.Try(model.ChangeTasks(change, p.place(name).ID))
}

// openNote clicks the line under the sequence that has some words.
func (p *planner) openNote(words string) {
	p.t.Helper()
	notes := find(p, func(c *controls.Clickable) bool {
		label, ok := c.Content.(*widget.Label)
		isInPanel := slices.Contains(visibleIn(p.solving.Content), fyne.CanvasObject(c))
		return ok && isInPanel && strings.Contains(label.Text, words)
	})
	if notes == nil {
		p.t.Fatalf("no note has %q among:\n%s", words, p.text())
	}
	p.tap(notes[0], paint.Point{})
}

// pressBeside clicks the button at the end of a target's row of the sequence.
func (p *planner) pressBeside(name string) {
	s := p.solving.Sequence
	row := s.RowOf(p.place(name).ID)
	s.List.Reveal(row)
	p.tap(s.List, s.List.RowBox(row).Max.Sub(paint.Pt(20, 10)))
}

// rowOf is what the sequence says of a target, beside its name.
func (p *planner) rowOf(name string) (remark, figure string) {
	_, remark, figure = p.solving.Sequence.Words(p.solving.Sequence.RowOf(p.place(name).ID))
	return remark, figure
}

func (p *planner) leftOver() (names []string) {
	for _, left := range p.c.Plan().LeftOver {
		names = append(names, p.c.Mission().NameOf(left.Target))
	}
	return names
}

// withAShortDay has time for only some of the six sites.
func withAShortDay(t *testing.T) *planner {
	p := withSixSites(t)
	p.changeFlying(func(f *model.Flying) { f.End = after(20 * time.Minute) })
	p.press("Solve")
	return p
}

func TestAPlanIsGreenOnlyOnceItIsKnownThatItCanBeFlown(t *testing.T) {
	p := opened(t)
	p.changeAircraft(func(a *model.Aircraft) { a.Endurance = time.Hour })
	test.Tap(p.button("Solve"))
	p.waitUntil(p.c.HasPlan)
	if p.bestIsGreen() {
		t.Error("it is green before it is checked")
	}
	p.wait()
	if !p.bestIsGreen() {
		t.Error(p.c.Findings())
	}
	p.c.Try(model.SetTerrain(model.Terrain{Files: []string{inventedTile(t)}, Clearance: 30})) // of another land
	p.wait()
	p.sees("Proven best, but DO NOT FLY")
	p.openNote("Do not fly: ")
	p.sees("Do not fly\nThe ground is unknown")
	p.seesNo("--")
}

func TestFindingsLeadToTheFlightSettings(t *testing.T) {
	p := opened(t)
	p.changeAircraft(func(a *model.Aircraft) { a.Endurance = time.Hour })
	p.changeFlying(func(f *model.Flying) { f.Altitude = 130 })
	p.press("Solve")
	p.openNote("")
	p.sees("120 m")
	before := len(p.c.Findings())
	p.press("Flight settings")
	p.fill("130", "100", fyne.KeyReturn)
	if !p.c.HasPlan() || len(p.c.Findings()) >= before {
		t.Error(p.c.Findings())
	}
}

func TestTheSequenceHasMostOfItsPanelAfterARun(t *testing.T) {
	p := newPlanner(t)
	p.press("Try the example")
	p.press("Solve")
	if list, panel := p.solving.Sequence.Content.Size(), p.solving.Content.Size(); list.Height < panel.Height/2 {
		t.Errorf("it has %v of %v", list, panel)
	}
}

func TestAnEndByTheClockStartsTheMissionNow(t *testing.T) {
	p := withSixSites(t)
	p.press("Solve")
	p.seesNo(" to ")
	end := time.Now().Add(3 * time.Hour).Format("15:04")
	p.press("Flight")
	p.fillBeside("All done by", end)
	before := time.Now().Truncate(time.Minute)
	p.press("OK")
	start := p.c.Mission().Flying.Start
	if start.Before(before) || start.After(time.Now()) || !p.c.HasPlan() {
		t.Fatalf("it starts at %v:\n%s", start, p.text())
	}
	p.sees("The start is now set to " + start.Format("15:04"))
	p.sees("; the end is at ")
	p.changeFlying(func(f *model.Flying) {
		f.Start, f.End = time.Date(2030, 3, 20, 9, 0, 0, 0, time.UTC), model.Moment{Kind: model.Sunset}
	})
	p.press("Solve")
	p.sees("; sunset is at 16:4") // six hours and a few minutes after noon at 20.5° east
}

func TestTargetsOutOfReachAreOneClickFromAPlan(t *testing.T) {
	p := withSixSites(t)
	p.changeAircraft(func(a *model.Aircraft) { a.Endurance = 8 * time.Minute }) // 2.4 km and back
	p.press("Solve")
	p.sees("5 targets cannot be visited")
	p.sees("And 3 more.")
	p.press("Leave them over")
	if why, _ := p.rowOf("Dam"); why != "out of reach" || !slices.Equal(p.sequence(), []string{"Mill", "Base"}) {
		t.Fatalf("the dam is %q, and the sequence %v", why, p.sequence())
	}
	p.pressBeside("Dam")
	p.sees("“Dam” is out of reach")
	p.press("Cancel")
	if p.place("Dam").Must || !p.c.HasPlan() {
		t.Error("the must that cannot be met stays, or has cost the plan")
	}
}

func TestARemedyIsAButton(t *testing.T) {
	p := withSixSites(t)
	p.changeTask("Dam", func(t *model.Task) { t.Due = after(4 * time.Minute) }) // it is 5 min 50 s away
	p.press("Solve")
	p.press("Make “Dam” due 2 min later")
	timing, _ := p.rowOf("Dam")
	if !strings.HasPrefix(timing, "due +0:06:00, 1") || !strings.HasSuffix(timing, " s to spare") {
		t.Errorf("%q", timing)
	}
}

func TestARemedyMakesTheMustThatItIsFor(t *testing.T) {
	p := withSixSites(t)
	p.changeFlying(func(f *model.Flying) { f.End = after(10 * time.Minute) })
	p.press("Solve")
	p.pressBeside("Dam") // 11 min 40 s there and back
	p.press("End 2 min later")
	if !p.place("Dam").Must || !slices.Contains(p.sequence(), "Dam") {
		t.Errorf("the sequence is %v", p.sequence())
	}
}

func TestAMustSaysWhatItDisplaces(t *testing.T) {
	p := withAShortDay(t)
	before := p.leftOver()
	if why, _ := p.rowOf(before[0]); why != "no time left" {
		t.Errorf("%s is left over as %q", before[0], why)
	}
	p.pressBeside(before[0])
	gone := slices.DeleteFunc(p.leftOver(), func(name string) bool { return slices.Contains(before, name) })
	if !slices.Contains(p.sequence(), before[0]) || len(gone) == 0 {
		t.Fatalf("%v were left over, and now %v", before, p.leftOver())
	}
	p.sees(before[0] + " is now a must, and displaces " + strings.Join(gone, ", ") + ".")
	if why, _ := p.rowOf(gone[0]); why != "displaced" {
		t.Errorf("%s is marked %q", gone[0], why)
	}
}

func TestMoreTimeIsOfferedAndTheRestStartsTomorrow(t *testing.T) {
	p := withAShortDay(t)
	left := p.leftOver()
	p.openNote("Left over: no time left")
	p.button("One more vehicle would bring")
	p.press("Another half hour would bring")
	if p.leftOver() != nil || p.c.Mission().Flying.End != after(50*time.Minute) {
		t.Fatalf("%v are left over by %v", p.leftOver(), p.c.Mission().Flying.End)
	}
	p.menu("Undo")
	p.menu("Undo")
	p.openNote("Left over")
	p.press("Start tomorrow")
	p.press("Don't save")
	if got := p.names(); len(got) != len(left)+1 || !slices.Contains(got, left[0]) || p.c.Plan() != nil {
		t.Errorf("tomorrow has %v, and %v were left over", got, left)
	}
}

func TestALaterEndLeavesNoOldReasonsStanding(t *testing.T) {
	for _, took := range []time.Duration{time.Second, time.Minute} {
		p := withAShortDay(t)
		m := p.c.Mission()
		unproven := *m.Plan
		unproven.Optimal, unproven.Elapsed, m.Plan = false, took, &unproven
		p.c.Replace(m, nil)
		p.press("Flight")
		p.fill("20 min", "3h", fyne.KeyReturn)
		if p.c.HasPlan() != (took == time.Second) || p.solving.HasLeftOver() {
			t.Errorf("after a solve of %v the window says:\n%s", took, p.text())
		}
	}
}

func TestEachPageOfReasonsKnowsWhatIsLeftOver(t *testing.T) {
	p := withAShortDay(t)
	second := model.RankingOf("Power", [][]model.ID{{p.place("Farm").ID}, {p.place("School").ID}, {p.place("Dam").ID}})
	p.c.Try(model.PutBallots(second))
	p.press("Solve")
	left := p.leftOver()[0]
	p.menu("Trade-off")
	p.press("Overruled")
	p.sees("The plan overrules")
	p.press("How firm?")
	p.sees("of 6 targets keep their place")
	p.c.Select(p.c.Plan().Stops[1].Target)
	p.press("Why here?")
	positions := find(p, func(l *controls.List) bool { return l.Length() == len(p.c.Plan().Stops) })[0]
	shifts := p.c.Why(1).Answer.Shifts
	tooLate := slices.IndexFunc(shifts, func(s planning.Shift) bool { return s.Why == "past the end" })
	p.tap(positions, positions.RowBox(tooLate).Centre())
	p.sees("It cannot go there: the vehicle would be done")
	p.c.Select(p.place(left).ID)
	p.sees(left + " is left over: no time left.")
	p.press("Make it a must")
	p.sees(left + " is stop")
}

func TestWaitsAndSlackAreInTheSequenceAndTheTimeline(t *testing.T) {
	p := withSixSites(t)
	p.changeFlying(func(f *model.Flying) { f.Start = time.Date(2030, 5, 1, 9, 0, 0, 0, time.UTC) })
	p.changeTask("Mill", func(t *model.Task) { t.Due = after(10 * time.Minute) })     // 3 min 41 s away
	p.changeTask("Dam", func(t *model.Task) { t.NotBefore = after(8 * time.Minute) }) // 2 min 36 s on
	p.flyTours("Mill Dam Farm Quay Clinic School")
	if timing, at := p.rowOf("Mill"); timing != "due 09:10, 6 min to spare" || at != "09:04" {
		t.Errorf("the mill: %q at %s", timing, at)
	}
	if timing, at := p.rowOf("Dam"); !strings.HasPrefix(timing, "waits 1 min 4") || at != "09:08" {
		t.Errorf("the dam: %q at %s", timing, at)
	}
	tip := p.profile.Timeline.Tip(p.onTimeline("Mill"))
	if !p.showsTimeline() || !strings.HasSuffix(tip, "6 min to spare") {
		t.Errorf("the timeline says %q", tip)
	}
	l := p.solving.Sequence.List
	p.tap(l, l.RowBox(2).Min.Add(paint.Pt(50, 2))) // under two rows of two lines
	if !p.c.IsSelected(p.place("Farm").ID) || l.RowBox(0).Size().Y <= l.RowBox(2).Size().Y {
		t.Errorf("%v is selected", p.c.Selection())
	}
}

func TestAVehicleThatCannotServeAStopSaysWhy(t *testing.T) {
	p := withSixSites(t)
	hawk, kite := p.c.Mission().Vehicles[0], p.c.Mission().Vehicles[0]
	hawk.CallSign, hawk.Can, kite.CallSign = "Hawk", "thermal", "Kite"
	p.c.Try(model.SetVehicles(hawk, kite))
	p.changeTask("Mill", func(t *model.Task) { t.Needs = "thermal" })
	p.flyTours("Mill Dam Farm", "Quay Clinic School")
	s := p.solving.Sequence
	if name, _, _ := s.Words(s.TitleRow(vehicleFocus(1))); name != "Kite" {
		t.Errorf("the second is called %q", name)
	}
	p.drag(s.List, s.List.RowBox(1).Centre(), s.List.RowBox(s.RowOf(p.place("Quay").ID)).Centre())
	p.sees("“Mill” needs thermal, which Kite lacks")
	p.c.Tell("")
	p.drag(p.profile.Timeline, p.onTimeline("Mill"), p.onTimeline("Clinic"))
	p.sees("“Mill” needs thermal, which Kite lacks")
	p.fliesTours("Mill Dam Farm", "Quay Clinic School")
}
