package window

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/storage"
	"fyne.io/fyne/v2/test"

	"sortie/app/internal/drawing/paint"
	"sortie/model"
	"sortie/model/importer"
)

func reopened(t *testing.T, path string) model.Mission {
	t.Helper()
	source, err := importer.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	inputs := []importer.Input{{Source: source}}
	m, report := importer.Import(t.Context(), model.New(model.Geographic), inputs, importer.Choices{})
	if report.Err() != nil {
		t.Fatal(report.Err())
	}
	return m
}

func TestFromWorkbookToExport(t *testing.T) {
	p := newPlanner(t)
	p.press("Open a mission")
	p.types(form(t, "mission.xlsx"), fyne.KeyReturn)
	p.types("", fyne.KeyReturn) // accepts the votes as they are said back
	p.sees("9 targets")
	p.press("Solve")
	p.sees("45.2 km, 52 min, 69% of votes honoured\nProven best")
	if got := p.sequence(); len(got) != 10 || got[0] != "École du Lac" || got[9] != "Base" {
		t.Fatalf("the sequence is %v", got)
	}

	goal := p.onMap("Base").Add(paint.Pt(-40, -60))
	p.drag(p.maps.Map, p.onMap("Dam gate"), goal)
	if p.onMap("Dam gate").Sub(goal).Length() > 0.5 || !p.button("Export").Disabled() {
		t.Fatalf("the target is at %v, not %v; or the old plan can be exported", p.onMap("Dam gate"), goal)
	}
	p.sees("Out of date")

	p.menu("Votes")
	p.tap(p.votes.Matrix, p.votes.Matrix.CellBox(2, 7).Centre())
	p.sees("0 of 5 want Clinic, north wing before Dam gate")
	p.types("4", fyne.KeyReturn, fyne.KeyUp)
	p.sees("4 of 5 want Clinic, north wing before Dam gate")

	p.press("Solve")
	if p.sequence()[0] != "Dam gate" {
		t.Fatalf("the sequence is %v", p.sequence())
	}
	path := filepath.Join(t.TempDir(), "plan")
	p.press("Export")
	p.types("", fyne.KeySpace, fyne.KeyUp, fyne.KeySpace) // the workbook in place of the briefing
	p.press("Export")
	p.types(path, fyne.KeyReturn)
	p.sees("Exported plan.xlsx")
	got, want := reopened(t, path+".xlsx").Plan, p.c.Mission().Plan
	if got.OutOfDate || !slices.Equal(got.Stops, want.Stops) {
		t.Errorf("exported %+v, want %+v", got, want)
	}

	for range 3 { // the solve, the vote and the whole drag
		p.menu("Undo")
	}
	p.sees("45.2 km, 52 min, 69% of votes honoured\nProven best")
	p.menu("Redo move")
	p.sees("Out of date")
}

func TestMissionByMouse(t *testing.T) {
	for _, item := range []string{"New mission", "New mission on a flat"} {
		p := newPlanner(t)
		p.menu(item)
		clicks := []paint.Point{{X: 200, Y: 200}, {X: 300, Y: 210}, {X: 320, Y: 300}, {X: 150, Y: 320}}
		for _, at := range clicks {
			p.tap(p.maps.Map, at)
		}
		for i, name := range []string{"Base", "Target 1", "Target 2", "Target 3"} {
			if p.onMap(name).Sub(clicks[i]).Length() > 0.6 {
				t.Errorf("%s: %s is at %v, clicked at %v", item, name, p.onMap(name), clicks[i])
			}
		}
		p.types("", fyne.KeyEscape)
		p.maps.Map.Scrolled(&fyne.ScrollEvent{
			PointEvent: fyne.PointEvent{Position: position(clicks[1])},
			Scrolled:   fyne.NewDelta(0, 25),
		})
		p.drag(p.maps.Map, paint.Pt(500, 100), paint.Pt(530, 100))
		at := p.onMap("Target 1")
		if at.Sub(clicks[1]).Sub(paint.Pt(30, 0)).Length() > 1 || at.Sub(p.onMap("Base")).X < 130 {
			t.Errorf("%s: after a zoom at it and a pan, the target is at %v", item, at)
		}
		p.tap(p.maps.Map, p.onMap("Target 2"))
		p.types("", fyne.KeyF2)
		p.types("Dam", fyne.KeyReturn)
		p.tap(p.maps.Map, p.onMap("Target 3"))
		p.types("", fyne.KeyDelete)
		p.press("Solve")
		if got := slices.Sorted(slices.Values(p.sequence())); !slices.Equal(got, []string{"Base", "Dam", "Target 1"}) {
			t.Errorf("%s: the sequence has %v", item, got)
		}
	}
}

func TestEditingInTheListKeepsTheVotes(t *testing.T) {
	p := opened(t)
	p.tap(p.targets.List, p.targets.List.RowBox(2).Centre())
	p.fill("Water works", "Dam gate", fyne.KeyReturn)
	p.sees("already in use")
	p.fill("Dam gate", "Intake", fyne.KeyReturn)
	p.fill("Position", "46°30'N 6°45'E") // Solve must not lose what is still being typed
	p.press("Solve")
	if at := p.place("Intake").At; at != (model.Position{X: 6.75, Y: 46.5}) || p.c.Mission().Plan.OutOfDate {
		t.Errorf("the target is at %v", at)
	}
	p.tap(p.targets.List, p.targets.List.RowBox(1).Centre())
	p.press("Delete")
	if got := p.votesFor("Intake", "Clinic, north wing"); got != 4 || len(p.c.Mission().Targets()) != 8 {
		t.Errorf("%v votes are left", got)
	}
}

func TestMatrixExchangesCellsWithASpreadsheet(t *testing.T) {
	p := opened(t)
	clipboard := fyne.CurrentApp().Clipboard()
	x := p.votes.Matrix
	p.menu("Votes")
	p.drag(x, x.CellBox(0, 0).Centre(), x.CellBox(1, 2).Centre())
	p.menu("Copy")
	if clipboard.Content() != "\t3\t5\n2\t\t4\n" {
		t.Errorf("copied %q", clipboard.Content())
	}
	clipboard.SetContent("\t1,5\t0\r\n7\t\t\r\n")
	p.menu("Paste")
	a := p.votesFor("Pont de Chêne", "Water works")
	b := p.votesFor("Water works", "Clinic, north wing")
	if a != 1.5 || b != 0 {
		t.Errorf("pasted %v and %v", a, b)
	}
	p.tap(x, x.CellBox(8, 7).Centre())
	p.menu("Paste")
	p.sees("do not fit")
	p.press("OK")
	p.tap(x, x.CellBox(0, 1).Centre())
	p.types("many", fyne.KeyReturn)
	p.sees("“many” for Pont de Chêne before Water works is not a number")
	p.menu("Undo")
	if p.c.Unsaved() {
		t.Error("the paste was not one step, or a refusal made one")
	}
}

func TestStopKeepsTheBestSoFar(t *testing.T) {
	p := newPlanner(t)
	p.openOneFlight()
	p.link("Advanced…").OnTapped()
	p.choose("Random-key genetic (2007)")
	p.fill("The method's own rule", "2000000000", fyne.KeyReturn)
	test.Tap(p.button("Solve"))
	p.waitUntil(p.solving.Plot.Visible)
	if len(p.sequence()) != 16 || p.c.Mission().Plan != nil {
		t.Fatalf("while solving: %v", p.sequence())
	}
	seen := p.c.Search().Best.Objective
	p.press("Stop")
	plan, err := p.c.Mission().CurrentPlan()
	if err != nil || plan.Objective < seen || plan.Optimal || plan.Elapsed > time.Hour {
		t.Errorf("kept %+v, %v", plan, err)
	}
}

func TestUnsavedWorkIsAskedAbout(t *testing.T) {
	p := opened(t)
	p.press("Solve")
	p.menu("New mission")
	p.press("Cancel")
	p.sees("9 targets")
	p.menu("New mission")
	p.press("Save")
	path := filepath.Join(t.TempDir(), "day 2.sortie")
	p.types(path, fyne.KeyReturn)
	if len(p.c.Mission().Places) != 0 {
		t.Fatal("the new mission was not started after saving")
	}
	p.menu(path) // among the recent files
	p.sees("Proven best")
	if p.Title() != "day 2 – Sortie" {
		t.Errorf("the title is %q", p.Title())
	}
}

func TestChoosingAFileToReplaceDoesNotTouchIt(t *testing.T) {
	p := opened(t)
	path := filepath.Join(t.TempDir(), "old.sortie")
	if err := os.WriteFile(path, []byte("old"), 0o600); err != nil {
		t.Fatal(err)
	}
	p.menu("Save as")
	p.types(path, fyne.KeyReturn)
	p.sees("already exists")
	p.press("Cancel")
	if data, _ := os.ReadFile(path); string(data) != "old" {
		t.Errorf("the file now holds %q", data)
	}
}

func TestABadFileLeavesTheMissionAlone(t *testing.T) {
	p := opened(t)
	p.dropped([]fyne.URI{storage.NewFileURI(form(t, "bad-word.xlsx"))})
	p.wait()
	p.sees("Cell F4: “maybe” is not a number")
	p.press("Import")
	p.press("Cancel")
	p.Open(form(t, "bad-cut-short.xlsx"))
	p.wait()
	p.sees("bad-cut-short.xlsx: the file is damaged")
	p.press("Cancel")
	if p.c.Unsaved() || !strings.HasPrefix(p.Title(), "mission") {
		t.Errorf("the mission changed: %s", p.Title())
	}
}
