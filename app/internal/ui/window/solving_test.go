package window

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"sortie/app/internal/ui/controller"
	"sortie/app/internal/ui/controls"
	"sortie/model"
	"sortie/model/planning"
)

const sixSites = `Name,Latitude,Longitude
Base,10.5,20.5
Mill,10.52,20.5
Dam,10.53,20.51
Farm,10.5,20.53
Quay,10.48,20.52
Clinic,10.48,20.49
School,10.5,20.47
`

// withSixSites has invented sites round the base, and an expert who wants them in a zigzag. They fit in one flight.
func withSixSites(t *testing.T) *planner {
	t.Helper()
	p := newPlanner(t)
	p.drop(written(t, "sites.csv", []byte(sixSites)))
	p.press("Open")
	var ranking [][]model.ID
	for _, name := range []string{"Dam", "Clinic", "Mill", "Quay", "School", "Farm"} {
		ranking = append(ranking, []model.ID{p.place(name).ID})
	}
	p.c.Try(model.PutBallots(model.RankingOf("Roads", ranking)))
	p.changeAircraft(func(a *model.Aircraft) {
		a.Speed, a.Climb, a.Reserve, a.Turnaround = 10, model.Set(0.0), model.Set(0.0), model.Set(time.Duration(0))
	})
	return p
}

func (p *planner) changeFlying(change func(*model.Flying)) {
	p.c.Try(model.ChangeFlying(change))
	p.wait()
}

func (p *planner) changeAircraft(change func(*model.Aircraft)) {
	p.c.Try(model.ChangeAircraft(change))
	p.wait()
}

// offers are the words on the buttons over the slider: a plan's name, and its figures.
func (p *planner) offers() (names, figures []string) {
	for _, o := range p.solving.Balance.Offers.Objects {
		if slices.Contains(p.visible(), o) {
			name, figure, _ := strings.Cut(o.(*widget.Button).Text, "\n")
			names = append(names, name)
			figures = append(figures, figure)
		}
	}
	return names, figures
}

func TestShortestBalancedAndMostAgreedAreOneClickEach(t *testing.T) {
	p := withSixSites(t)
	p.press("Solve")
	names, figures := p.offers()
	if !slices.Equal(names, []string{"Shortest", "Balanced", "Most agreed"}) {
		t.Fatal(names)
	}
	p.press("Most agreed")
	if want := []string{"Dam", "Clinic", "Mill", "Quay", "School", "Farm", "Base"}; !slices.Equal(p.sequence(), want) {
		t.Errorf("the most agreed is %v", p.sequence())
	}
	p.press("Shortest")
	noVotes, _ := p.c.Mission().Apply(model.RemoveBallots("Roads"))
	shortest, err := planning.Solve(t.Context(), noVotes, nil)
	isChosen := p.button("Shortest").Importance == widget.HighImportance
	if err != nil || math.Abs(p.c.Plan().Distance-shortest.Distance) > 1e-6 || !isChosen || !p.c.HasPlan() {
		t.Errorf("it is %.0f m, and the shortest route %.0f m; %v", p.c.Plan().Distance, shortest.Distance, err)
	}
	p.sees(strings.Split(figures[0], ",")[0])

	p.Canvas().Focus(p.button("Balanced"))
	p.types("", fyne.KeySpace)
	knee := *p.c.Plan()
	p.menu("Trade-off")
	if curve := p.c.KnownCurve(); knee.Distance != curve[curve.Knee()].Distance {
		t.Errorf("the knee is %.0f m here, and %.0f m on the curve", knee.Distance, curve[curve.Knee()].Distance)
	}
}

func TestAnOfferThatWasSolvedAtAnotherBalanceIsCurrent(t *testing.T) {
	p := withSixSites(t)
	p.press("Solve")
	p.solving.Balance.Slider.SetValue(1.25)
	p.wait()
	solved := *p.c.Plan()
	p.solving.Balance.Slider.SetValue(-3)
	p.wait()
	p.c.Choose(p.c.Study().Answer.Frontier([]model.Plan{solved})[0])
	if !p.c.HasPlan() || math.Abs(p.solving.Balance.Slider.Value-1.25) > 1e-9 {
		t.Errorf("out of date: %v, with the slider at %v", p.c.Plan().OutOfDate, p.solving.Balance.Slider.Value)
	}
}

func TestWithoutVotesThereIsNoSliderAndNoOffer(t *testing.T) {
	p := withSixSites(t)
	p.c.Try(model.RemoveBallots("Roads"))
	p.press("Solve")
	p.seesNo("More votes")
	if names, _ := p.offers(); names != nil {
		t.Error(names)
	}
}

func TestTheSliderSolvesAgain(t *testing.T) {
	p := withSixSites(t)
	p.press("Solve")
	p.solving.Balance.Slider.SetValue(p.solving.Balance.Slider.Max)
	p.wait()
	if !p.c.HasPlan() || p.c.Plan().Agreement() != 1 || p.button("Most agreed").Importance != widget.HighImportance {
		t.Errorf("%+v", p.c.Plan())
	}
	p.seesNo("×")
}

func TestTheSliderWaitsForSolveWhereThatIsSlow(t *testing.T) {
	p := withSixSites(t)
	p.press("Solve")
	slow := *p.c.Plan()
	slow.Elapsed = time.Minute
	p.c.Try(model.Adopt(slow))
	p.c.Replace(p.c.Mission(), nil)
	p.solving.Balance.Slider.SetValue(5)
	p.wait()
	p.sees("Out of date")
}

func TestAWorseRunLeavesTheBetterPlanInPlace(t *testing.T) {
	p := withSixSites(t)
	p.press("Solve")
	best := *p.c.Plan()
	s := p.c.Mission().Settings
	s.Method, s.Generations, s.Paper.Population = "paper", 1, 4
	p.c.Try(model.ChangeSettings(s))
	p.press("Solve")
	p.sees("The plan stays, as this run found a worse one")
	if !p.c.HasPlan() || p.c.Plan().Objective != best.Objective {
		t.Errorf("kept %+v", p.c.Plan())
	}
	p.sees("Proven best")

	p.changeAircraft(func(a *model.Aircraft) { a.Speed = 9 })
	p.press("Solve")
	p.link("Advanced…").OnTapped()
	p.sees("No bound on the best score is known")
	p.seesNo("Inf")
}

func TestEachMethodIsNamedWholeInTheNarrowestWindow(t *testing.T) {
	p := withSixSites(t)
	p.Resize(fyne.NewSize(860, 480))
	for i, name := range []string{
		"Genetic algorithm alone", "Exact proof, however long", "Random-key genetic (2007)",
		"Genetic algorithm, then proof",
	} {
		p.link("Advanced…").OnTapped()
		p.choose(name)
		p.press("OK")
		method, label := p.c.Mission().Settings.Method, find(p, func(l *widget.Label) bool { return l.Text == name })[0]
		if method != model.Methods()[(i+1)%4] || label.Size().Width < widget.NewLabel(name).MinSize().Width {
			t.Errorf("%q is %s, or is cut", name, method)
		}
	}
}

func TestEvenAShortSearchHasItsGenerationsAndItsPlotUnderAdvanced(t *testing.T) {
	p := withSixSites(t)
	s := p.c.Mission().Settings
	s.Method, s.Generations = "paper", 20
	p.c.Try(model.ChangeSettings(s))
	p.press("Solve")
	generations := p.c.Search().Generations
	first, last := generations[0], generations[len(generations)-1]
	if last.Generation < 20 || first.Mean >= first.Best || math.Abs(last.Best-p.c.Plan().Objective) > 1e-6 {
		t.Errorf("from %+v to %+v, for a plan of %v", first, last, p.c.Plan().Objective)
	}
	p.menu("Advanced")
	if p.solving.Plot.Visible() || find(p, func(*controls.Surface) bool { return true }) == nil {
		t.Error("the plot stays in the panel after the run, or is not under Advanced")
	}
}

func TestAFlightIsChosenInTheSequenceOrTheTimeline(t *testing.T) {
	p := withSixSites(t)
	p.changeAircraft(func(a *model.Aircraft) { a.Endurance = 16 * time.Minute })
	p.press("Solve")
	flights := p.c.Mission().Flights(*p.c.Plan())
	second := controller.Focus{Kind: controller.OnFlight, Index: 1}
	sequence := p.solving.Sequence
	p.tap(sequence.List, sequence.List.RowBox(sequence.TitleRow(second)).Centre())
	if p.c.Focus() != second {
		t.Fatalf("the focus is %v", p.c.Focus())
	}
	if p.showsTimeline() {
		t.Error("one vehicle has a timeline")
	}
	p.c.Select(flights[0].Visits[0].Place.ID)
	if p.c.Focus().Index != 0 {
		t.Error("the selected stop stays dimmed")
	}
	p.types("", fyne.KeyEscape)
	if p.c.Focus() != (controller.Focus{}) {
		t.Error("Escape does not show all flights")
	}

	p.adoptTours(p.c.Plan().Order(), nil)
	timeline := p.profile.Timeline
	onSecond, _ := timeline.Point(flights[1].Visits[0].Place.ID)
	onSecond.X -= 15
	p.tap(timeline, onSecond)
	if p.c.Focus() != second || !strings.HasPrefix(timeline.Tip(onSecond), "Vehicle 1, flight 2: ") {
		t.Errorf("the focus is %v, at %q", p.c.Focus(), timeline.Tip(onSecond))
	}
}

func TestAFlightOfManyStopsIsClickedAsAWhole(t *testing.T) {
	p := withSixSites(t)
	for i := range 80 {
		at := model.Position{X: 20.5 + 0.0001*float64(i), Y: 10.501}
		p.c.Try(model.AddPlaces(model.Place{Name: fmt.Sprint("House ", i), At: at}))
	}
	var tours [2][]model.ID
	for i, target := range p.c.Mission().Targets() {
		tours[min(1, i/6)] = append(tours[min(1, i/6)], target.ID)
	}
	p.adoptTours(tours[:]...)
	p.tap(p.profile.Timeline, p.onTimeline("House 40"))
	if p.c.Focus() != vehicleFocus(1) || len(p.c.Selection()) > 0 {
		t.Errorf("focus %v, selection %v", p.c.Focus(), p.c.Selection())
	}
}
