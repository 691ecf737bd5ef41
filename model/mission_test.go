package model

import (
	"math"
	"reflect"
	"testing"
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
		AddPlaces(Place{Name: "Dam", At: Position{X: 4, Y: 0}}, Place{Name: "Mill", At: Position{X: 4, Y: 3}},
			Place{Name: "School", At: Position{X: 0, Y: 3}}),
		PutBallots(
			Ballot{Expert: "Roads", Kind: Ranking, Ranks: []float64{dam: 3, mill: 2, school: 1}},
			Ballot{Expert: "Power", Kind: Ranking, Ranks: []float64{dam: 3, mill: 2, school: 1}},
			Ballot{Expert: "Water", Kind: Ranking, Ranks: []float64{dam: 1, mill: 2, school: 3}}))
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
