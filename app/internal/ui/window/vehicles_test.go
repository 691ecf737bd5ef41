package window

import (
	"math"
	"slices"
	"strings"
	"testing"
	"time"

	"fyne.io/fyne/v2"

	"sortie/app/internal/drawing/paint"
	"sortie/app/internal/ui/controller"
	"sortie/model"
	"sortie/model/missionfile"
	"sortie/model/planning"
)

func (p *planner) showsTimeline() bool {
	return slices.Contains(p.visible(), fyne.CanvasObject(p.profile.Timeline))
}

// flyTours gives the mission a vehicle for each list of names, and that plan.
func (p *planner) flyTours(lists ...string) {
	p.t.Helper()
	tours := make([][]model.ID, len(lists))
	for vehicle, list := range lists {
		for _, name := range strings.Fields(list) {
			tours[vehicle] = append(tours[vehicle], p.place(name).ID)
		}
	}
	p.adoptTours(tours...)
}

// adoptTours gives the mission a vehicle for each tour, and makes those its plan.
func (p *planner) adoptTours(tours ...[]model.ID) {
	p.t.Helper()
	p.c.Try(model.SetVehicleCount(len(tours)))
	plan, err := planning.Evaluate(p.t.Context(), p.c.Mission(), tours...)
	if err != nil {
		p.t.Fatal(err)
	}
	p.c.Try(model.Adopt(plan))
	p.wait()
}

func (p *planner) fliesTours(want ...string) {
	p.t.Helper()
	m := p.c.Mission()
	got := make([]string, len(m.Vehicles))
	for _, stop := range m.Plan.Stops {
		got[stop.Vehicle] = strings.TrimSpace(got[stop.Vehicle] + " " + m.NameOf(stop.Target))
	}
	if !slices.Equal(got, want) || !p.c.HasPlan() {
		p.t.Fatalf("the tours are %q, not %q; %s", got, want, p.c.Notice())
	}
}

func (p *planner) onTimeline(name string) paint.Point {
	at, _ := p.profile.Timeline.Point(p.place(name).ID)
	return at
}

func vehicleFocus(vehicle int) controller.Focus {
	return controller.Focus{Kind: controller.OnVehicle, Index: vehicle}
}

func TestMoreVehiclesSolveAgainAndFinishSooner(t *testing.T) {
	p := withSixSites(t)
	p.press("Solve")
	alone := p.c.Plan().Duration()
	p.choose("3 vehicles")
	if together := p.c.Plan().Duration(); !p.c.HasPlan() || together > alone*2/3 || !p.showsTimeline() {
		t.Fatalf("%v alone, %v together", alone, together)
	}
	p.sees("with 3 vehicles")
	p.c.SetFocus(vehicleFocus(2))
	p.choose("1 vehicle")
	if p.showsTimeline() || p.c.Focus() != (controller.Focus{}) {
		t.Error("the timeline or the focus outlives the fleet")
	}
}

func TestTheTimelineIsToScaleAndSharesTheSelection(t *testing.T) {
	p := withSixSites(t)
	p.flyTours("Mill Dam Farm", "Quay Clinic School")
	timeline, visits := p.profile.Timeline, p.c.Mission().Itinerary(*p.c.Plan())
	mill, dam, quay := p.onTimeline("Mill"), p.onTimeline("Dam"), p.onTimeline("Quay")
	share := float64(visits[4].Arrival-visits[0].Arrival) / float64(visits[1].Arrival-visits[0].Arrival)
	if math.Abs((quay.X-mill.X)/(dam.X-mill.X)-share) > 1e-6 || !timeline.RowBox(1).Contains(quay) {
		t.Errorf("%v, %v and %v", mill, dam, quay)
	}
	p.tap(timeline, mill)
	if !p.c.IsSelected(p.place("Mill").ID) {
		t.Error("a click does not select the stop")
	}
	p.tap(timeline, quay.Sub(paint.Pt(20, 0)))
	if p.c.Focus() != vehicleFocus(1) || p.c.InFocus(0) || !p.c.InFocus(1) {
		t.Errorf("the focus is %v", p.c.Focus())
	}
	p.tap(timeline, paint.Pt(20, mill.Y))
	if p.c.Focus() != vehicleFocus(0) {
		t.Error("a click on its name does not choose a vehicle")
	}
}

func TestAStopIsDraggedToAnotherVehicleOnTheTimeline(t *testing.T) {
	p := withSixSites(t)
	p.flyTours("Mill Dam Farm", "Quay Clinic School", "")
	timeline := p.profile.Timeline
	p.drag(timeline, p.onTimeline("Farm"), p.onTimeline("Quay").Add(paint.Pt(15, 0)))
	p.fliesTours("Mill Dam", "Quay Farm Clinic School", "")
	p.sees("By hand: ")
	p.drag(timeline, p.onTimeline("School"), timeline.RowBox(2).Centre())
	p.fliesTours("Mill Dam", "Quay Farm Clinic", "School")
	p.menu("Undo")
	p.fliesTours("Mill Dam", "Quay Farm Clinic School", "")

	p.c.ChangeRules(func(r *model.Rules) { r.Before = [][2]model.ID{{p.place("Mill").ID, p.place("School").ID}} })
	p.flyTours("Mill Dam Farm", "Quay Clinic School", "")
	p.drag(timeline, p.onTimeline("Mill"), paint.Pt(timeline.Bounds().Max.X, p.onTimeline("School").Y))
	p.fliesTours("Mill Dam Farm", "Quay Clinic School", "")
	p.sees("the rules put “Mill” before “School”")
}

func TestTheSequenceIsGroupedByVehicleAndMovesStopsBetweenThem(t *testing.T) {
	p := withSixSites(t)
	p.flyTours("Mill Dam Farm", "Quay Clinic School", "")
	s, l := p.solving.Sequence, p.solving.Sequence.List
	_, summary, _ := s.Words(s.TitleRow(vehicleFocus(2)))
	if s.TitleRow(vehicleFocus(1)) != 5 || summary != "Not used" {
		t.Errorf("the second title is in row %d, and the third says %q", s.TitleRow(vehicleFocus(1)), summary)
	}
	farm := p.place("Farm").ID
	l.OnMove(s.RowOf(farm), s.RowOf(farm)+1) // as Shift and an arrow do
	p.wait()
	p.fliesTours("Mill Dam", "Farm Quay Clinic School", "")
	l.OnMove(s.RowOf(farm), s.RowOf(farm)-1)
	p.wait()
	p.fliesTours("Mill Dam Farm", "Quay Clinic School", "")
	p.drag(l, l.RowBox(s.RowOf(farm)).Centre(), l.RowBox(s.RowOf(farm)+1).Centre())
	p.fliesTours("Mill Dam Farm", "Quay Clinic School", "")
	p.drag(l, l.RowBox(s.RowOf(farm)).Centre(), l.RowBox(s.TitleRow(vehicleFocus(2))).Centre())
	p.fliesTours("Mill Dam", "Quay Clinic School", "Farm")
}

func TestAStopIsGivenToAVehicleByMenu(t *testing.T) {
	p := withSixSites(t)
	p.c.Try(model.RemoveBallots("Roads"))
	p.flyTours("Mill Dam Quay", "Farm Clinic School")
	p.c.Select(p.place("Quay").ID)
	p.menu("Go to the sequence")
	p.types("", fyne.KeyReturn, fyne.KeyDown, fyne.KeyReturn)
	p.fliesTours("Mill Dam", "Farm Quay Clinic School") // on the way
	p.tap(p.profile.Timeline, p.onTimeline("Farm"))
	p.menu("Go to the sequence")
	p.types("", fyne.KeyReturn, fyne.KeyDown, fyne.KeyReturn)
	p.fliesTours("Mill Dam Farm", "Quay Clinic School")
}

func TestVehiclesThatPassCloseGetAHeightEachAndKeepTheirTours(t *testing.T) {
	p := withSixSites(t)
	p.c.Try(model.Move(p.place("Dam").ID, model.Position{X: 20.5, Y: 10.53})) // straight beyond the mill
	p.changeAircraft(func(a *model.Aircraft) { a.Climb = model.Set(3.0) })
	p.changeFlying(func(f *model.Flying) { f.HeightStep = model.Set(0.0) })
	p.flyTours("Mill Farm", "Dam Clinic Quay School")
	p.c.MakeMove(planning.Move{Target: p.place("Quay").ID, Vehicle: 0, Position: 2})
	p.wait()
	p.openNote("come within")
	p.sees("Vehicle 1 and vehicle 2 come within")
	p.press("Flight settings")
	p.fillBeside("Each vehicle higher", "15", fyne.KeyReturn)
	p.fliesTours("Mill Farm Quay", "Dam Clinic School")
	m := p.c.Mission()
	if m.Vehicle(1).Altitude != 75 || p.c.Conflicts() != nil || m.Plan.ChangedFrom == nil {
		t.Errorf("at %v m there are still %v", m.Vehicle(1).Altitude, p.c.Conflicts())
	}
	data, err := missionfile.Encode(m)
	if err != nil {
		t.Fatal(err)
	}
	again := newPlanner(t)
	again.Open(written(t, "raised.sortie", data))
	again.wait()
	again.fliesTours("Mill Farm Quay", "Dam Clinic School")
	again.sees("By hand: ")
}

func TestAFleetsTradeOffIsInTheTimeToFinish(t *testing.T) {
	p := withSixSites(t)
	p.changeFlying(func(f *model.Flying) { f.Dwell = time.Minute })
	p.choose("2 vehicles")
	p.press("Solve")
	p.solving.Balance.Slider.SetValue(-2)
	p.wait()
	minutes := model.FormatDuration(p.c.Plan().Duration().Round(time.Minute))
	if _, figures := p.offers(); !strings.Contains(strings.Join(figures, ""), " min, ") {
		t.Errorf("the offers are %q", figures)
	}
	p.sees(", " + minutes + " with 2 vehicles")
	p.menu("Trade-off")
	if title := p.review.Plot.Title(); title != "Duration (min)" {
		t.Error(title)
	}
	last := p.c.Plan().Stops[5].Target
	p.c.Select(last)
	p.press("Why here?")
	p.sees("is stop 6, on vehicle")
	p.press("Use that plan")
	stop := p.c.Plan().Stops[p.c.Plan().Positions()[last]-1]
	if model.FlightsOf(p.c.Plan().Schedule, stop.Vehicle)[0].Visits[0].Place.ID != stop.Target {
		t.Error("it is not its vehicle's first")
	}
}

func TestTheTimelineAndTheProfileTakeTurns(t *testing.T) {
	p := withSixSites(t)
	p.c.Try(model.SetTerrain(model.Terrain{Files: []string{inventedTile(t)}, Clearance: 30, Follow: true}))
	p.c.Try(model.SetBase(p.place("School").ID)) // on the plain
	p.c.Try(model.Delete(p.place("Dam").ID))
	p.flyTours("Mill Base Farm", "Clinic Quay")
	if !p.showsTimeline() {
		t.Fatal(p.text())
	}
	p.press("Ground")
	p.c.SetFocus(vehicleFocus(1))
	if p.showsTimeline() || p.profile.Chart.Flight().Vehicle != 1 {
		t.Error("the profile is not the chosen vehicle's")
	}
	p.Resize(fyne.NewSize(905, 460))
	p.wait()
	if height := p.profile.Chart.Size().Height; height < 100 {
		t.Errorf("in a narrow window the chart is %v high", height)
	}
	p.press("Timeline")
	terrain := p.c.Mission().Terrain
	terrain.Follow = false
	p.c.Try(model.SetTerrain(terrain))
	p.flyTours("Mill Base Farm", "Clinic Quay")
	if p.showsTimeline() {
		t.Error("the timeline hides a flight that is too low")
	}
}

func TestAShortWindowStillShowsSeveralStopsOfAFleet(t *testing.T) {
	p := withSixSites(t)
	p.flyTours("Mill Farm", "Dam Clinic Quay School")
	p.Resize(fyne.NewSize(905, 460)) // a laptop's screen at a scale of 1.5
	p.wait()
	l := p.solving.Sequence.List
	if rows := l.Bounds().Max.Y / l.RowHeight; rows < 4 || !p.solving.Balance.Offers.Visible() || !p.showsTimeline() {
		t.Errorf("%.1f rows", rows)
	}
}
