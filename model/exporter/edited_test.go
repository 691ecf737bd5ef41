package exporter

import (
	"bytes"
	"errors"
	"fmt"
	"math"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"sortie/model"
	"sortie/model/importer"
	"sortie/model/internal/missiontest"
	"sortie/model/missionfile"
	"sortie/model/planning"
)

// firstRelease was exported by release 0b76a38 from invented data. It has a zone, wind, an endurance,
// three rankings, and the rules Mill before School and Farm last. Its targets start in row 2 of Targets.
const firstRelease = "testdata/first-release.xlsx"

const (
	base model.ID = iota + 1
	dam
	mill
	school
	bridge
	farm
)

// change is one thing that a planner does to a workbook.
type change func(*excelize.File) error

func set(sheet, cell string, values ...any) change {
	return func(f *excelize.File) error { return f.SetSheetRow(sheet, cell, &values) }
}

func deleteRow(sheet string, row int) change {
	return func(f *excelize.File) error { return f.RemoveRow(sheet, row) }
}

func deleteTargetsColumn(column string) change {
	return func(f *excelize.File) error { return f.RemoveCol("Targets", column) }
}

func deleteSheet(sheet string) change {
	return func(f *excelize.File) error { return f.DeleteSheet(sheet) }
}

func renameSheet(sheet, name string) change {
	return func(f *excelize.File) error { return f.SetSheetName(sheet, name) }
}

func moveToEnd(sheet string, row, end int) change {
	return func(f *excelize.File) error {
		return errors.Join(f.DuplicateRowTo(sheet, row, end), f.RemoveRow(sheet, row))
	}
}

func addRanks(sheet string) change {
	return func(f *excelize.File) error {
		_, err := f.NewSheet(sheet)
		err = errors.Join(err, set(sheet, "A1", "Rank", "Police")(f))
		for i, name := range []string{"Farm", "Bridge", "School", "Mill", "Dam"} {
			err = errors.Join(err, set(sheet, fmt.Sprint("A", i+2), name, i+1)(f))
		}
		return err
	}
}

func reopen(t *testing.T, path string, changes ...change) (model.Mission, importer.Report) {
	t.Helper()
	copied := filepath.Join(t.TempDir(), "edited.xlsx")
	if err := os.WriteFile(copied, []byte(contents(t, path)), 0o600); err != nil {
		t.Fatal(err)
	}
	for _, c := range changes {
		edit(t, copied, c)
	}
	in := importer.Input{Source: importer.FromBytes("edited.xlsx", []byte(contents(t, copied)))}
	return importer.Import(t.Context(), model.New(model.Planar), []importer.Input{in}, importer.Choices{})
}

// editCase holds changes to a workbook, the edits that they stand for, and words of the report.
type editCase struct {
	name    string
	changes []change
	edits   []model.Edit
	says    string
}

func (c editCase) check(t *testing.T, path string, stored model.Mission) {
	t.Helper()
	got, report := reopen(t, path, c.changes...)
	want, err := stored.Apply(c.edits...)
	if err = errors.Join(err, report.Err()); err != nil {
		t.Errorf("%s: %v", c.name, err)
		return
	}
	gotFile, _ := missionfile.Encode(got)
	wantFile, _ := missionfile.Encode(want)
	if !bytes.Equal(gotFile, wantFile) {
		t.Errorf("%s: got %s\nwant %s", c.name, gotFile, wantFile)
	}
	if said := fmt.Sprint(report.Warnings); !strings.Contains(said, c.says) {
		t.Errorf("%s: the warnings are %s, want %q", c.name, said, c.says)
	}
}

func placeEdits() []editCase {
	lake := model.Position{X: 6.62, Y: 46.49}
	renamed := model.Rename(mill, "Sawmill")
	return []editCase{
		{"nothing", nil, nil, "[]"},
		{"a note", []change{set("Targets", "E4", "Flooded")},
			[]model.Edit{model.SetNotes(mill, "Flooded")}, "notes changed: “Mill”"},
		{"a note rubbed out", []change{set("Targets", "E3", "")}, []model.Edit{model.SetNotes(dam, "")}, "“Dam”"},
		{"a move", []change{set("Targets", "C4", lake.Y, lake.X)}, []model.Edit{model.Move(mill, lake)}, "moved"},
		{"left out and visited", []change{set("Targets", "B3", "Left out"), set("Targets", "B6", "visited")},
			[]model.Edit{model.LeaveOut(dam, true), model.MarkVisited(bridge, true)}, "“visited”: “Bridge”"},
		{"another base", []change{set("Targets", "B2", "target"), set("Targets", "B4", "base")},
			[]model.Edit{model.SetBase(mill)}, "dropped: Mill before School"},
		{"a finish", []change{set("Targets", "B7", "finish")},
			[]model.Edit{model.SetRules(model.Rules{Before: [][2]model.ID{{mill, school}}, Finish: farm})},
			"dropped: Farm last"},
		{"renamed on Targets", []change{set("Targets", "A4", "Sawmill")}, []model.Edit{renamed}, "renamed"},
		{"renamed on Votes", []change{set("Votes", "A3", "Sawmill")}, []model.Edit{renamed}, "renamed"},
		{"renamed and moved", []change{set("Targets", "A4", "Sawmill", "target", lake.Y, lake.X),
			set("Votes", "A3", "Sawmill"), set("Votes", "C1", "Sawmill")},
			[]model.Edit{renamed, model.Move(mill, lake)}, "renamed"},
		{"renamed and sorted", []change{set("Targets", "A4", "Sawmill"), moveToEnd("Targets", 4, 8)},
			[]model.Edit{renamed}, "another order"},
		{"added", []change{set("Targets", "A8", "Lake", "", lake.Y, lake.X)},
			[]model.Edit{model.AddPlaces(model.Place{Name: "Lake", At: lake})}, "not on the sheet of votes: “Lake”"},
		{"deleted", []change{deleteRow("Targets", 4)}, []model.Edit{model.Delete(mill)}, "dropped: Mill before School"},
		{"replaced", []change{set("Targets", "A4", "Lake", "", lake.Y, lake.X)},
			[]model.Edit{model.Delete(mill), model.AddPlaces(model.Place{Name: "Lake", At: lake})}, "deleted"},
		{"no notes", []change{deleteTargetsColumn("E")}, nil, "no column has the notes"},
		{"a new column", []change{set("Targets", "F1", "Crew"), set("Targets", "F4", "Red")},
			[]model.Edit{model.SetDetails(mill, details("Crew", "Red"))}, "details changed: “Mill”"},
		{"a column without a heading", []change{set("Targets", "F4", "Red")}, nil, "not read: “Column F”"},
		{"no targets", []change{deleteSheet("Targets")}, nil, "targets were kept"},
	}
}

func voteEdits() []editCase {
	police := model.PutBallots(model.RankingOf("Police", [][]model.ID{{farm}, {bridge}, {school}, {mill}, {dam}}))
	votes := func(n float64) []model.Edit {
		return []model.Edit{model.SetVotes(model.Pair{From: dam, To: mill, Value: n})}
	}
	return []editCase{
		{"a count", []change{set("Votes", "C2", 7)}, votes(7), "votes changed in “C2”"},
		{"a count rubbed out", []change{set("Votes", "C2", "")}, votes(0), "“C2”"},
		{"sorted votes", []change{moveToEnd("Votes", 2, 7)}, nil, "[]"},
		{"a row of votes deleted", []change{deleteRow("Votes", 2)}, nil, "its votes were kept"},
		{"a renamed sheet", []change{renameSheet("Votes", "Tally")}, nil, "[]"},
		{"renamed sheets of the plan", []change{
			renameSheet("Summary", "A"), renameSheet("Sequence", "B"), renameSheet("Why this order", "C"),
		}, nil, "[]"},
		{"no votes", []change{deleteSheet("Votes")}, nil, "votes were kept"},
		{"more votes", []change{addRanks("Late")}, []model.Edit{police}, "new since the export"},
		{"other votes", []change{deleteSheet("Votes"), addRanks("Votes")},
			[]model.Edit{model.RemoveBallots("Roads", "Health", "Water"), police}, "ballots were dropped"},
		{"the sequence", []change{set("Sequence", "B3", "Lake")}, nil, "only shows the plan"},
		{"no sequence", []change{deleteSheet("Sequence")}, nil, "[]"},
	}
}

func TestEditsAreAppliedToTheStoredMission(t *testing.T) {
	stored, _ := reopen(t, firstRelease)
	if len(stored.Zones) != 1 || len(stored.Ballots) != 3 || stored.Flying.WindSpeed != 4 || stored.Rules.Last != farm {
		t.Fatalf("the frozen workbook opened as %+v", stored)
	}
	solved := missiontest.Solved(t, stored)
	current := written(t, solved, ".xlsx")
	for _, c := range append(placeEdits(), voteEdits()...) {
		c.check(t, current, solved)
		c.says = strings.TrimPrefix(c.says, "[]") // the frozen plan is out of date under today's defaults
		c.check(t, firstRelease, stored)
	}
	editCase{"the summary", []change{set("Summary", "B4", 9)}, nil, "only shows the plan"}.check(t, current, solved)

	noted, _ := reopen(t, current, set("Targets", "E4", "Flooded"))
	if _, err := noted.CurrentPlan(); err != nil {
		t.Errorf("after a note: %v", err)
	}
	voted, _ := reopen(t, current, set("Votes", "C2", 7))
	if _, err := voted.CurrentPlan(); err == nil {
		t.Error("the plan is current after a change of votes")
	}
}

func TestSavingInLibreOfficeIsNoEdit(t *testing.T) {
	stored, _ := reopen(t, firstRelease)
	folder := t.TempDir()
	solved := missiontest.Solved(t, stored)
	office(t, "--convert-to", "xlsx", "--outdir", folder, firstRelease, written(t, solved, ".xlsx"))
	editCase{name: "frozen"}.check(t, filepath.Join(folder, "first-release.xlsx"), stored)
	editCase{name: "current", says: "[]"}.check(t, filepath.Join(folder, "plan.xlsx"), solved)
}

func TestEditedLegs(t *testing.T) {
	table := ",Base,Dam,Mill,School\nBase,,1,2,3\nDam,4,,closed,5\nMill,6,7,,8\nSchool,9,10,11,\n"
	in := importer.Input{Source: importer.FromBytes("legs.csv", []byte(table)), Role: importer.Legs}
	m, report := importer.Import(t.Context(), model.New(model.Planar), []importer.Input{in}, importer.Choices{})
	plan, err := planning.Solve(t.Context(), m, nil)
	if err = errors.Join(err, report.Err()); err != nil {
		t.Fatal(err)
	}
	if m, err = m.Apply(model.Adopt(plan)); err != nil {
		t.Fatal(err)
	}
	path := written(t, m, ".xlsx")
	withLeg := func(from, to model.ID, value float64) []model.Edit {
		legs := []model.Pair{}
		for p := range m.Legs.All() {
			legs = append(legs, p)
		}
		legs = append(legs, model.Pair{From: from, To: to, Value: value})
		return []model.Edit{model.SetLegs(model.NewPairTable(legs))}
	}
	for _, c := range []editCase{
		{"nothing", nil, nil, "[]"},
		{"closed", []change{set("Legs", "C2", "Closed")}, withLeg(base, dam, math.Inf(1)), "legs changed in “C2”"},
		{"opened", []change{set("Legs", "D3", 12)}, withLeg(dam, mill, 12), "“D3”"},
		{"renamed on Targets", []change{set("Targets", "A3", "Weir")}, []model.Edit{model.Rename(dam, "Weir")}, "Weir"},
		{"renamed on Legs", []change{set("Legs", "A3", "Weir")}, []model.Edit{model.Rename(dam, "Weir")}, "Weir"},
		{"deleted", []change{deleteRow("Targets", 3)}, []model.Edit{model.Delete(dam)}, "deleted"},
		{"no legs", []change{deleteSheet("Legs")}, nil, "legs were kept"},
	} {
		c.check(t, path, m)
	}
	refuses(t, path, "cell C2: the leg from “Base” to “Dam” is missing", set("Legs", "C2", ""))
	refuses(t, path, "“Lake” needs a row and a column", set("Targets", "A6", "Lake"))
}

func refuses(t *testing.T, path, want string, c change) {
	t.Helper()
	if _, report := reopen(t, path, c); !strings.Contains(fmt.Sprint(report.Err()), want) {
		t.Errorf("the error is %v, want %q", report.Err(), want)
	}
}

func TestBadEditsAreRefused(t *testing.T) {
	refuses(t, firstRelease, "cell B4: “urgent” is no role", set("Targets", "B4", "urgent"))
	refuses(t, firstRelease, "cell B4: “Base” and “Mill” are both marked", set("Targets", "B4", "base"))
	refuses(t, firstRelease, "no place has the role “base”", set("Targets", "B2", "target"))
	refuses(t, firstRelease, "cell A4: “Dam” is there twice", set("Targets", "A4", "Dam"))
	refuses(t, firstRelease, "cell C4", set("Targets", "C4", "", ""))
	refuses(t, firstRelease, "cell C2: -1 is negative", set("Votes", "C2", -1))
	refuses(t, firstRelease, "cell A7: “Lake” is not a target", set("Votes", "A7", "Lake", 1))
}

func TestALostHiddenSheetIsReported(t *testing.T) {
	for _, c := range []change{set("Sortie data", "A3", "data AAAA"), deleteSheet("Sortie data")} {
		m, report := reopen(t, firstRelease, c)
		if len(m.Places) != 6 || m.Votes(dam, mill) != 3 || !strings.Contains(fmt.Sprint(report.Warnings), "are lost") {
			t.Errorf("%d places, with %v and %v", len(m.Places), report.Warnings, report.Err())
		}
	}
}
