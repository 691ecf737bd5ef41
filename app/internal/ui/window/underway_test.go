package window

import (
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"sortie/app/internal/ui/controls"
	"sortie/model"
	"sortie/model/wording"
)

// fillFor types into one vehicle's field of a column, which is known by its hint.
func (p *planner) fillFor(vehicle int, hint, text string) {
	find(p, func(f *controls.Field) bool { return f.PlaceHolder == hint })[vehicle].Edit(p.Canvas())
	p.types(text, fyne.KeyReturn)
}

func withTwoInTheAir(t *testing.T) *planner {
	p := withSixSites(t)
	p.changeAircraft(func(a *model.Aircraft) { a.Endurance = 40 * time.Minute })
	p.flyTours("Mill Dam Farm", "Quay Clinic School")
	return p
}

func TestTickingOffKeepsTheTimesAndTheTotal(t *testing.T) {
	p := withTwoInTheAir(t)
	before, totals := p.c.Mission(), p.c.Display().Totals(p.c.Mission(), *p.c.Plan())
	_, school := p.rowOf("School")
	p.pressBeside("Mill")
	p.sees(totals + "\n1 of 6 visited")
	if _, at := p.rowOf("School"); at != school || !p.underway.IsOpen() {
		t.Errorf("the school was at %s and is at %q", school, at)
	}
	if _, isDrawn := p.profile.Timeline.Point(p.place("School").ID); !isDrawn || !p.button("Export").Disabled() {
		t.Error("the timeline is gone, or the old plan can be exported")
	}
	p.pressBeside("Mill")
	if !slices.Equal(p.c.Mission().Vehicles, before.Vehicles) || !p.c.HasPlan() || p.underway.IsOpen() {
		t.Errorf("a slip is not taken back: %+v", p.c.Mission().Vehicles)
	}
	p.types("", fyne.KeyDown, fyne.KeySpace)
	p.press("Solve")
	p.sees("The rest: ")
	p.Resize(fyne.NewSize(1000, 500))
	p.press("Solve")
	if top := p.solving.Sequence.List.RowBox(0).Min.Y; top != 0 {
		t.Errorf("the new plan's first row is at %v", top)
	}
	if name, _, _ := p.solving.Sequence.Words(p.solving.Sequence.RowOf(p.place("Dam").ID) - 1); name != "Visited: 1" {
		t.Errorf("the dam is listed under %q", name)
	}
}

func TestEachVehicleHasItsOwnPositionAndBattery(t *testing.T) {
	p := withTwoInTheAir(t)
	p.press("Under way")
	p.fillFor(1, "Its base's", "10.49, 20.51")
	p.press("Solve")
	p.sees("what its battery has left cannot be known; give the endurance left.")
	p.press("OK")
	p.fillFor(1, "All of it", "12")
	m := p.c.Mission()
	want := model.State{Located: true, At: model.Position{X: 20.51, Y: 10.49}, Left: 12 * time.Minute}
	if m.Vehicle(1).State != want || m.Vehicle(0).State != (model.State{}) {
		t.Fatalf("%+v and %+v", m.Vehicle(0).State, m.Vehicle(1).State)
	}
	p.press("Solve")
	if f := model.FlightsOf(p.c.Plan().Schedule, 1)[0]; f.Duration > want.Left {
		t.Errorf("the second vehicle flies on for %v", f.Duration)
	}
	p.press("Start afresh")
	if p.c.Mission().IsUnderway() {
		t.Error("a vehicle is still under way")
	}
}

func TestAVehicleIsWithdrawnAndAnotherJoinsAtASecondBase(t *testing.T) {
	p := withTwoInTheAir(t)
	p.pressBeside("Mill")
	p.choose("Withdrawn")
	p.press("A vehicle joins")
	p.c.Try(model.LeaveOut(p.place("Farm").ID, true))
	find(p, func(*controls.Choice[model.ID]) bool { return true })[2].SetSelected("Farm")
	p.press("Solve")
	s, m := p.solving.Sequence, p.c.Mission()
	if _, summary, _ := s.Words(s.TitleRow(vehicleFocus(0))); summary != "Withdrawn" {
		t.Errorf("the withdrawn vehicle: %s", summary)
	}
	joined := model.FlightsOf(m.Flights(*m.Plan), 2)
	if len(joined) == 0 || joined[0].Visits[0].From.Name != "Farm" || joined[0].Start < m.Now {
		t.Errorf("at %v the third flies %+v", m.Now, joined)
	}
}

func TestABatteryIsReadNowEvenForAVehicleThatIsFinishingALeg(t *testing.T) {
	p := withTwoInTheAir(t)
	p.pressBeside("Mill") // the quay is further away
	p.fillFor(1, "All of it", "20")
	m := p.c.Mission()
	u := m.Vehicle(1).State
	if u.Elapsed <= m.Now || u.Left != 20*time.Minute-(u.Elapsed-m.Now) {
		t.Errorf("with 20 min at %v it goes on as %+v", m.Now, u)
	}
	p.sees(wording.Arrival(m, u.Elapsed))
}

func TestReplanningCarriesOn(t *testing.T) {
	p := opened(t)
	p.changeFlying(func(f *model.Flying) { f.Start = time.Date(2030, 5, 1, 9, 0, 0, 0, time.Local) })
	p.changeAircraft(func(a *model.Aircraft) { a.Endurance = 50 * time.Minute })
	p.press("Solve")
	s, flights := p.solving.Sequence, p.c.Mission().Flights(*p.c.Plan())
	reached := flights[1].Visits[0]
	row := s.RowOf(reached.Place.ID)
	takeOff := wording.Arrival(p.c.Mission(), flights[1].Start)
	if _, got, _ := s.Words(row - 1); !strings.HasSuffix(got, "leaves "+takeOff) {
		t.Errorf("the second flight: %q", got)
	}
	p.c.ChangeRules(func(r *model.Rules) { r.Before = [][2]model.ID{{reached.Place.ID, p.c.Plan().Order()[8]}} })
	s.List.TappedSecondary(&fyne.PointEvent{Position: position(s.List.RowBox(row).Centre())})
	p.types("", fyne.KeyDown, fyne.KeyDown, fyne.KeyReturn) // all up to here
	left := 50*time.Minute - (reached.Arrival - flights[1].Start)
	got := p.c.Mission().Vehicles[0].State.Left
	if (got-left).Abs() > time.Second || !strings.Contains(p.c.Notice(), "expects") {
		t.Errorf("%v is left, want %v: %s", got, left, p.c.Notice())
	}
	p.fillBeside("Time now", "10:30", fyne.KeyReturn)
	if _, at := p.rowOf(reached.Place.Name); at != "10:30" {
		t.Errorf("the plan's times have not moved with the clock: %s", at)
	}
	p.fillFor(0, "All of it", "45 min") // the delay has run the battery down
	p.press("Solve")
	first := s.Visits[0]
	title, _, _ := s.Words(0)
	if first.Number != reached.Number+1 || first.Arrival < 90*time.Minute || title != "Flight 2" {
		t.Fatalf("%s: %+v", title, first)
	}

	order := p.c.Plan().Order()
	s.List.OnMove(1, 2)
	if moved := p.c.Plan().Order(); moved[0] != order[1] || moved[1] != order[0] {
		t.Errorf("%v became %v", order, moved)
	}
	p.menu("Trade-off")
	p.c.Select(order[1])
	p.press("Why here")
	p.sees("is stop " + strconv.Itoa(reached.Number+1) + ".")
}

func TestTheTimeNowWithNoStartTime(t *testing.T) {
	p := opened(t)
	p.press("Under way")
	p.types("1005", fyne.KeyReturn)
	if !strings.Contains(p.c.Notice(), "Not changed") {
		t.Errorf("a bare number gave %v", p.c.Mission().Now)
	}
	p.types("25 min", fyne.KeyReturn)
	p.fill("25 min after the start", "10:05", fyne.KeyReturn)
	if start := p.c.Mission().Flying.Start.Format("15:04"); start != "09:40" {
		t.Errorf("the start is %s", start)
	}
}

func TestACarWithATableIsEnRouteOnceItIsTickedOff(t *testing.T) {
	p := withSixSites(t)
	m := p.c.Mission()
	var legs []model.Pair
	for _, from := range m.Places {
		for _, to := range m.Places {
			if from.ID != to.ID {
				legs = append(legs, model.Pair{From: from.ID, To: to.ID, Value: 600})
			}
		}
	}
	car := m.Vehicles[0]
	car.Kind, car.Legs = model.Ground, model.NewPairTable(legs)
	p.c.Try(model.SetVehicles(car))
	p.flyTours("Mill Dam Farm Quay Clinic School")
	p.pressBeside("Mill")
	if find(p, func(s *widget.RichText) bool { return s.String() == "En route" }) == nil {
		t.Errorf("the pane does not say so of %+v", p.c.Mission().Vehicles[0].State)
	}
}
