package model

import (
	"math"
	"reflect"
	"slices"
	"strings"
	"testing"
	"time"
)

const base, dam, mill, school ID = 1, 2, 3, 4

func must(t *testing.T, m Mission, edits ...Edit) Mission {
	t.Helper()
	m, err := m.Apply(edits...)
	if err != nil {
		t.Fatal(err)
	}
	return m
}

// rectangle is 4 by 3, with two experts who want it flown one way and one the other.
func rectangle(t *testing.T) Mission {
	t.Helper()
	return must(t, New(Planar), PlaceBase(Position{}),
		AddPlaces(Place{Name: "Dam", At: Position{4, 0}}, Place{Name: "Mill", At: Position{4, 3}},
			Place{Name: "School", At: Position{0, 3}}),
		PutBallots(
			Ballot{Expert: "Roads", Kind: Ranking, Ranks: []float64{dam: 3, mill: 2, school: 1}},
			Ballot{Expert: "Power", Kind: Ranking, Ranks: []float64{dam: 3, mill: 2, school: 1}},
			Ballot{Expert: "Water", Kind: Ranking, Ranks: []float64{dam: 1, mill: 2, school: 3}}))
}

func solved(t *testing.T, m Mission) Mission {
	t.Helper()
	plan, err := m.Solve(t.Context(), nil)
	if err != nil {
		t.Fatal(err)
	}
	return must(t, m, Adopt(plan))
}

func TestSolveByHand(t *testing.T) {
	p := solved(t, rectangle(t)).Plan
	want := []Stop{{Target: school, Leg: 3}, {Target: mill, Leg: 4}, {Target: dam, Leg: 3}}
	if !slices.Equal(p.Stops, want) || p.Return != 4 {
		t.Errorf("stops %v and return %v", p.Stops, p.Return)
	}
	gamma := (48.0 / 3) / (9.0 / 2)
	if p.Gamma != gamma || p.Utility != 6 || p.Distance != 14 || math.Abs(p.Objective-(6*gamma-14)) > 1e-12 ||
		p.Agreement() != 6.0/9 || p.Quality() != "Proven best" {
		t.Errorf("got %+v", p)
	}
}

func TestTinyAndDegenerateMissions(t *testing.T) {
	for name, c := range map[string]struct {
		edit     Edit
		stops    int
		distance float64
	}{
		"no targets": {Delete(dam, mill, school), 0, 0},
		"one":        {Delete(dam, school), 1, 10},
		"two":        {LeaveOut(school, true), 2, 12},
		"no votes":   {RemoveBallots("Roads", "Power", "Water"), 3, 14},
		"one spot":   {Together("", Move(dam, Position{}), Move(mill, Position{}), Move(school, Position{})), 3, 0},
	} {
		if p := solved(t, must(t, rectangle(t), c.edit)).Plan; len(p.Stops) != c.stops || p.Distance != c.distance ||
			!p.Optimal {
			t.Errorf("%s: %+v", name, p)
		}
	}
}

func TestTableOfLegsOverridesGeometry(t *testing.T) {
	var legs []Pair
	for from := base; from <= school; from++ {
		for to := base; to <= school; to++ {
			legs = append(legs, Pair{from, to, 100})
		}
	}
	legs = append(legs, Pair{base, mill, 1}, Pair{mill, dam, 2}, Pair{dam, school, 3}, Pair{school, base, 0})
	m := must(t, rectangle(t), SetLegs(NewPairTable(legs)))
	if p := solved(t, m).Plan; p.Distance != 6 || p.Stops[0].Target != mill {
		t.Errorf("got %+v", p)
	}
	_, err := must(t, m, AddPlaces(Place{Name: "Ford"})).Solve(t.Context(), nil)
	if err == nil || !strings.Contains(err.Error(), "Ford") {
		t.Errorf("a missing leg gave %v", err)
	}
}

func TestTallyCountsTiesBlanksAndWeights(t *testing.T) {
	m := must(t, rectangle(t), LeaveOutExpert("roads", true), WeighExpert("Water", 0.5),
		PutBallots(Ballot{Expert: " POWER", Kind: Ranking, Ranks: []float64{dam: 1, mill: 1}}))
	check := func(want [][]float64) {
		t.Helper()
		if got := m.TallyOf(t.Context(), m.Targets()); !reflect.DeepEqual(got, want) {
			t.Errorf("tally %v, want %v", got, want)
		}
		if got := m.Votes(mill, school); got != want[1][2] {
			t.Errorf("one pair has %v, want %v", got, want[1][2])
		}
	}
	check([][]float64{{0, 0.5, 0.5}, {0, 0, 0.5}, {0, 0, 0}})
	m.Settings.UnrankedLast = true
	check([][]float64{{0, 0.5, 1.5}, {0, 0, 1.5}, {0, 0, 0}})
}

func TestVotesOutliveChangesToPlaces(t *testing.T) {
	m := must(t, rectangle(t), SetVotes(Pair{dam, school, 7}), Rename(dam, "Weir"), Delete(mill), AddPlaces(Place{}))
	added := m.Places[len(m.Places)-1]
	if m.Votes(dam, school) != 7 || m.Votes(school, dam) != 2 || m.Votes(added.ID, dam) != 0 ||
		added.Name != "Target 3" {
		t.Errorf("tally %v, places %v", m.TallyOf(t.Context(), m.Targets()), m.Places)
	}
}

func TestChangingTheTallyLeavesExpertsAlone(t *testing.T) {
	before := rectangle(t)
	m := must(t, before, SetVotes(Pair{school, dam, 5}), SetVotes(Pair{school, dam, 0}))
	if m.Votes(school, dam) != 0 || !reflect.DeepEqual(m.Ballots[:3], before.Ballots) || len(m.Ballots) != 4 {
		t.Errorf("ballots %+v", m.Ballots)
	}
	if votes := must(t, m, RemoveBallots("Roads")).Votes(school, dam); votes != 0 {
		t.Errorf("%v votes once a corrected expert is gone", votes)
	}
}

func TestOneExpertVotesOneWay(t *testing.T) {
	m := must(t, rectangle(t), SetBallotVotes("Roads", Pair{dam, school, 1}))
	if m.Votes(dam, school) != 2 || m.Votes(school, dam) != 1 || m.Votes(school, mill) != 2 {
		t.Errorf("tally %v", m.TallyOf(t.Context(), m.Targets()))
	}
}

func TestWhichEditsOutdateThePlan(t *testing.T) {
	m := solved(t, rectangle(t))
	search, balance := m.Settings, m.Settings
	search.Method, search.Seed, balance.Balance = "paper", 9, 2
	for outdated, edits := range map[bool][]Edit{
		false: {Rename(dam, "Weir"), SetNotes(dam, "n"), SetTitle("t"), ChangeSettings(search),
			RenameExpert("Roads", "Rail"), Move(dam, Position{4, 0})},
		true: {
			Move(dam, Position{5, 0}), Delete(dam), AddPlaces(Place{}), SetBase(dam), LeaveOut(dam, true),
			ChangeSettings(balance),
			SetVotes(Pair{dam, mill, 9}), WeighExpert("Roads", 2), LeaveOutExpert("Roads", true),
			RemoveBallots("Roads"),
		},
	} {
		for _, e := range edits {
			if _, err := must(t, m, e).CurrentPlan(); (err != nil) != outdated {
				t.Errorf("%s: %v", e.Name, err)
			}
		}
	}
	if !reflect.DeepEqual(m.Places, rectangle(t).Places) || !reflect.DeepEqual(m.Ballots, rectangle(t).Ballots) ||
		m.Plan.OutOfDate {
		t.Error("an edit wrote to the mission it was applied to")
	}
}

func TestBadEditsChangeNothing(t *testing.T) {
	m := rectangle(t)
	for _, e := range []Edit{
		Rename(dam, " mill "), Rename(dam, " "), Rename(99, "x"), Move(dam, Position{X: math.NaN()}),
		LeaveOut(base, true),
		SetVotes(Pair{dam, mill, 3}, Pair{mill, dam, -1}), SetBallotVotes("Roads", Pair{dam, mill, 2}),
		WeighExpert("Roads", 0),
		RenameExpert("Roads", "power"), AddPlaces(make([]Place, MaxTargets)...),
		Together("", Delete(dam), SetBase(dam)),
		Together("", SetFrame(Geographic), Move(dam, Position{Y: 91})),
	} {
		if got, err := m.Apply(e); err == nil || !reflect.DeepEqual(got, m) {
			t.Errorf("%s: error %v, mission %+v", e.Name, err, got)
		}
	}
}

func TestHistory(t *testing.T) {
	start := rectangle(t)
	h := NewHistory(start)
	for _, e := range []Edit{Rename(dam, "Weir"), Rename(dam, "Weir"), Delete(mill)} {
		if _, err := h.Do(e); err != nil {
			t.Fatal(err)
		}
	}
	end := h.Mission()
	if !h.Unsaved() || h.UndoName() != "Delete" || !h.Undo() || !h.Undo() || h.Undo() {
		t.Fatal("want exactly two steps")
	}
	if h.Unsaved() || !reflect.DeepEqual(h.Mission(), start) {
		t.Error("undoing everything does not give the start")
	}
	if h.RedoName() != "Rename" || !h.Redo() || !h.Redo() || h.Redo() || !reflect.DeepEqual(h.Mission(), end) {
		t.Error("redoing everything does not give the end")
	}
	h.MarkSaved(h.Revision())
	h.Undo()
	if _, err := h.Do(Delete(school)); err != nil || !h.Unsaved() || h.RedoName() != "" {
		t.Error("a new branch counts as saved, or can be redone past")
	}
}

func TestQualityNeverOverstates(t *testing.T) {
	for want, p := range map[string]Plan{
		"At most 0.1% from the best": {Objective: 100, Bound: 100},
		"At most 2.4% from the best": {Objective: -100, Bound: -97.69},
		"The best found, not proven": {Objective: 100, Bound: math.Inf(1), Elapsed: 900 * time.Millisecond},
		"The best found; no better in 4 s of search": {
			Objective: 100, Bound: 112.1, Elapsed: 5900 * time.Millisecond, ToBest: time.Second,
		},
	} {
		if got := p.Quality(); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestTheBoundIsPutIntoWords(t *testing.T) {
	for want, p := range map[string]Plan{
		"It is proved that no plan scores more.":                        {Objective: 100, Bound: 100, Optimal: true},
		"No bound on the best score is known.":                          {Objective: 100, Bound: math.Inf(1)},
		"No plan scores above 112.11, which is 13% more than this one.": {Objective: 100, Bound: 112.101},
		"No plan scores above 5.":                                       {Bound: 5},
	} {
		if got := p.BoundWords(); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}
