package workbook_test

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"
	"time"

	"sortie/model"
)

func placeEdits() []editCase {
	lake := model.Position{X: 6.62, Y: 46.49}
	renamed := model.Rename(mill, "Sawmill")
	return []editCase{
		{"nothing", nil, nil, "[]"},
		{"a note", []change{set("Targets", "E4", "Flooded")},
			[]model.Edit{model.SetNotes(mill, "Flooded")}, "[]"},
		{"a note rubbed out", []change{set("Targets", "E3", "")}, []model.Edit{model.SetNotes(dam, "")}, "[]"},
		{"a move", []change{set("Targets", "C4", lake.Y, lake.X)}, []model.Edit{model.Move(mill, lake)}, "moved"},
		{"left out and visited", []change{set("Targets", "B3", "Left out"), set("Targets", "B6", "visited")},
			[]model.Edit{model.LeaveOut(dam, true), model.MarkVisited(bridge, true)}, "“Bridge: visited”"},
		{"another base", []change{set("Targets", "B2", "target"), set("Targets", "B4", "base")},
			[]model.Edit{model.SetBase(mill)}, "dropped: Mill before School"},
		{"a finish", []change{set("Targets", "B7", "finish")},
			[]model.Edit{model.SetRules(model.Rules{Before: [][2]model.ID{{mill, school}}, Finish: farm})},
			"dropped: Farm last"},
		{"renamed on Targets", []change{set("Targets", "A4", "Sawmill")}, []model.Edit{renamed}, "renamed"},
		{"renamed and sorted", []change{set("Targets", "A4", "Sawmill"), moveToEnd("Targets", 4, 8)},
			[]model.Edit{renamed}, "renamed"},
		{"added", []change{set("Targets", "A8", "Lake", "", lake.Y, lake.X)},
			[]model.Edit{model.AddPlaces(model.Place{Name: "Lake", At: lake})}, "added: “Lake”"},
		{"deleted", []change{deleteRow("Targets", 4)}, []model.Edit{model.Delete(mill)}, "dropped: Mill before School"},
		{"replaced", []change{set("Targets", "A4", "Lake", "", lake.Y, lake.X)},
			[]model.Edit{model.Delete(mill), model.AddPlaces(model.Place{Name: "Lake", At: lake})}, "deleted"},
		{"no notes", []change{deleteColumn("Targets", "E")},
			[]model.Edit{model.SetNotes(dam, ""), model.SetNotes(school, "")}, "[]"},
		{"a new column", []change{set("Targets", "F1", "Crew"), set("Targets", "F4", "Red")},
			[]model.Edit{model.SetDetails(mill, details("Crew", "Red"))}, "[]"},
		{"a column without a heading", []change{set("Targets", "F4", "Red")}, nil, "not read: “F”"},
	}
}

func voteEdits() []editCase {
	police := model.PutBallots(model.RankingOf("Police", [][]model.ID{{farm}, {bridge}, {school}, {mill}, {dam}}))
	votes := func(n float64) []model.Edit {
		return []model.Edit{model.SetVotes(model.Pair{From: dam, To: mill, Value: n})}
	}
	nobody := model.RemoveBallots("Roads", "Health", "Water")
	return []editCase{
		{"a count", []change{set("Votes", "C2", 7)}, votes(7), "votes changed in: “C2”"},
		{"a count rubbed out", []change{set("Votes", "C2", "")}, votes(0), "“C2”"},
		{"sorted votes", []change{moveToEnd("Votes", 2, 7)}, nil, "[]"},
		{"a row of votes deleted", []change{deleteRow("Votes", 2)}, nil, "[]"},
		{"a renamed sheet", []change{renameSheet("Votes", "Tally")}, nil, "[]"},
		{"titles", []change{addTitle("Votes"), addTitle("Targets")}, nil, "[]"},
		{"renamed sheets of the plan", []change{
			renameSheet("Summary", "A"), renameSheet("Sequence", "B"), renameSheet("Why this order", "C"),
		}, nil, "[]"},
		{"no votes", []change{deleteSheet("Votes"), deleteSheet("Ballots")}, []model.Edit{nobody}, ""},
		{"more votes", []change{addRanks("Late")}, []model.Edit{police}, ""},
		{"other votes", []change{deleteSheet("Votes"), deleteSheet("Ballots"), addRanks("Votes")},
			[]model.Edit{nobody, police}, ""},
		{"no sequence", []change{deleteSheet("Sequence")}, nil, "[]"},
	}
}

func TestEditsAreApplied(t *testing.T) {
	stored, _ := reopen(t, firstRelease)
	solved, current := exported(t, stored)
	for _, c := range append(placeEdits(), voteEdits()...) {
		c.check(t, firstRelease, stored)
		c.check(t, current, solved)
	}
}

func TestEditsToTheSheetsOfToday(t *testing.T) {
	stored, _ := reopen(t, firstRelease)
	m, path := exported(t, stored)
	police := model.RankingOf("Police", [][]model.ID{{mill}, {dam}})
	windy := m.Flying
	windy.WindSpeed = 2.5
	task := func(t *model.Task) {
		t.Due = model.Moment{Kind: model.SinceStart, Time: time.Hour}
		t.Dwell = model.Set(90 * time.Second)
	}
	for _, c := range []editCase{
		{"an expert deleted", []change{deleteRow("Ballots", 2)}, []model.Edit{model.RemoveBallots("Roads")}, "[]"},
		{"an expert added", []change{set("Ballots", "A5", "Police", "", "", "", "", "", "", 2, "1")},
			[]model.Edit{model.PutBallots(police)}, "[]"},
		{"weighed and left out", []change{set("Ballots", "C2", "2,5", "No")},
			[]model.Edit{model.WeighExpert("Roads", 2.5), model.LeaveOutExpert("Roads", true)}, "[]"},
		{"no comments", []change{deleteColumn("Ballots", "E"), addTitle("Ballots"), addTitle("Mission")}, nil, "[]"},
		{"no targets", []change{deleteSheet("Targets")},
			[]model.Edit{model.SetNotes(dam, ""), model.SetNotes(school, "")}, "as they were exported"},
		{"no tally", []change{deleteSheet("Votes")}, nil, "[]"},
		{"a task", []change{set("Targets", "F1", "due", "Stay"), set("Targets", "F3", "1h", "90s")},
			[]model.Edit{model.ChangeTasks(task, dam)}, "[]"},
		{"a setting", []change{setKey("flying.wind_speed", 2.5)}, []model.Edit{model.SetFlying(windy)}, "[]"},
		{"the summary", []change{set("Summary", "B4", 9)}, nil, "only shows the plan"},
		{"the sequence", []change{set("Sequence", "B3", "Lake")}, nil, "only shows the plan"},
	} {
		c.check(t, path, m)
	}
	unnamed, _ := reopen(t, path, deleteSheet("Ballots"))
	if len(unnamed.Ballots) != 1 || unnamed.Votes(dam, mill) != 3 {
		t.Errorf("with only the tally, the ballots are %+v", unnamed.Ballots)
	}
	refuses(t, path, "cell C2: this is not the sum", deleteRow("Ballots", 4), set("Votes", "C2", 7))
	refuses(t, path, "cell H2: “first” is not a number", set("Ballots", "H2", "first"))
	refuses(t, path, "cell A3: “Roads” is there twice", set("Ballots", "A3", "Roads"))
	refuses(t, path, "cell F3: “25” is not a time", set("Targets", "F1", "Due"), set("Targets", "F3", 25))
	refuses(t, path, "the mission was saved by a newer Sortie", setKey("sortie", 99))
	refuses(t, path, `cell B3: unknown field "colour"`, set("Mission", "A3", "colour", "red"),
		setKey("frame", "geographic"))
}

func TestEditedLegs(t *testing.T) {
	const frozen = "testdata/third-release-legs.xlsx"
	stored, _ := reopen(t, frozen)
	solved, current := exported(t, stored)
	withLeg := func(from, to model.ID, value float64) []model.Edit {
		legs := append(slices.Collect(stored.Legs.All()), model.Pair{From: from, To: to, Value: value})
		return []model.Edit{model.SetLegs(model.NewPairTable(legs))}
	}
	for path, m := range map[string]model.Mission{frozen: stored, current: solved} {
		for _, c := range []editCase{
			{"nothing", nil, nil, "[]"},
			{"closed", []change{set("Legs", "C2", "Closed")}, withLeg(base, dam, math.Inf(1)), "[]"},
			{"opened", []change{set("Legs", "D3", 12)}, withLeg(dam, mill, 12), "[]"},
			{"renamed", []change{set("Targets", "A3", "Weir")}, []model.Edit{model.Rename(dam, "Weir")}, "Weir"},
			{"deleted", []change{deleteRow("Targets", 3)}, []model.Edit{model.Delete(dam)}, "deleted"},
		} {
			c.check(t, path, m)
		}
		refuses(t, path, "cell C2: the leg from “Base” to “Dam” is missing", set("Legs", "C2", ""))
		refuses(t, path, "“Lake” needs a row and a column", set("Targets", "A6", "Lake"))
	}
	refuses(t, current, "“Legs” is missing", deleteSheet("Legs"))
}

func TestBadEditsAreRefused(t *testing.T) {
	refuses(t, firstRelease, "cell B4: “urgent” is no role", set("Targets", "B4", "urgent"))
	refuses(t, firstRelease, "cell B4: “Base” and “Mill” are both marked", set("Targets", "B4", "base"))
	refuses(t, firstRelease, "cell B2: “Base” is a base", set("Targets", "B2", "target"))
	refuses(t, firstRelease, "cell A4: “Dam” is there twice", set("Targets", "A4", "Dam"))
	refuses(t, firstRelease, "cell C4", set("Targets", "C4", "", ""))
	refuses(t, firstRelease, "cell C4", set("Targets", "C4", 465))
	refuses(t, firstRelease, "cell C2: -1 is negative", set("Votes", "C2", -1))
	refuses(t, firstRelease, "cell A3: “Sawmill” is not on the sheet of targets", set("Votes", "A3", "Sawmill"))
}

func TestALostMissionIsReported(t *testing.T) {
	stored, _ := reopen(t, firstRelease)
	_, current := exported(t, stored)
	for _, c := range []struct {
		path string
		change
	}{
		{firstRelease, set("Sortie data", "A3", "data AAAA")},
		{firstRelease, deleteSheet("Sortie data")},
		{current, deleteSheet("Mission")},
	} {
		m, report := reopen(t, c.path, c.change)
		if len(m.Places) != 6 || m.Votes(dam, mill) != 3 || !strings.Contains(fmt.Sprint(report.Warnings), "are lost") {
			t.Errorf("%d places, with %v and %v", len(m.Places), report.Warnings, report.Err())
		}
	}
}
