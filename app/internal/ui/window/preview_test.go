package window

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"
	"fyne.io/fyne/v2/widget"
	"github.com/xuri/excelize/v2"

	"sortie/app/internal/ui/controls"
	"sortie/app/internal/ui/importdialog"
	"sortie/app/internal/ui/sheetview"
	"sortie/model/importer"
)

const ranksByTwo = "Rank,Roads,Medical\nDam,1,3\nMill,2,1\nSchool,3,2\n"

func writeFile(t *testing.T, path, text string) string {
	t.Helper()
	if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

func readFile(t *testing.T, path string) string {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

func (p *planner) preview(role importer.Role, paths ...string) {
	p.importFrom(importdialog.Request{Paths: paths, Role: role})
	p.wait()
}

// previewing has a mission of three targets, and the preview of a file for each sheet: a.csv, b.csv and so on.
func previewing(t *testing.T, role importer.Role, sheets ...string) (p *planner, paths []string) {
	t.Helper()
	p = newPlanner(t)
	folder := t.TempDir()
	const places = "Name,Lat,Lon\nBase,45,9\nDam,45.1,9\nMill,45,9.1\nSchool,45.1,9.1\n"
	p.Open(writeFile(t, filepath.Join(folder, "places.csv"), places))
	p.wait()
	p.press("Open")
	for i, sheet := range sheets {
		paths = append(paths, writeFile(t, filepath.Join(folder, fmt.Sprintf("%c.csv", 'a'+i)), sheet))
	}
	p.preview(role, paths...)
	return p, paths
}

func (p *planner) tapCell(row, column int) {
	sheet := find(p, func(*sheetview.View) bool { return true })[0]
	p.tap(sheet, sheet.CellBox(row, column).Centre())
}

// importsWith presses Import, and checks the votes for one target before another.
func (p *planner) importsWith(earlier, later string, want float64) {
	p.t.Helper()
	if p.button("Import").Disabled() {
		p.t.Fatalf("the import is held up:\n%s", p.text())
	}
	p.press("Import")
	if got := p.votesFor(earlier, later); got != want {
		p.t.Errorf("%v votes for %s before %s, not %v", got, earlier, later, want)
	}
}

func TestCellsAreMendedAndTheFileIsNot(t *testing.T) {
	const sheet = ",Dam,Mill,School\n\nDam,,maybe,3\nMill,1,,-2\nSchool,2,what,\n"
	p, paths := previewing(t, importer.Votes, sheet)
	p.sees("3 problems")
	p.sees("Cell C3\n") // selected on opening, under its row number in the file
	p.types("4", fyne.KeyReturn)
	p.sees("Cell D4\n")
	p.fill("Should be", "2", fyne.KeyReturn)
	p.types("9", fyne.KeyEscape)
	p.sees("1 problem")
	p.types("", fyne.KeyDelete)
	p.press("Your changes (3)")
	p.sees("Cell C5 skipped")
	p.press("Copy as flags")
	var flags []string
	for _, cell := range [][2]string{{"C3", "4"}, {"D4", "2"}, {"C5", ""}} {
		a := importer.Amendment{Change: importer.SetCell, Scope: "a.csv", Subject: cell[0], Value: cell[1]}
		flags = append(flags, a.String())
	}
	if got := fyne.CurrentApp().Clipboard().Content(); got != strings.Join(flags, " ") {
		t.Errorf("copied %s", got)
	}
	p.importsWith("Dam", "Mill", 4)
	if readFile(t, paths[0]) != sheet {
		t.Error("the file was changed")
	}
}

func TestAClickOnAProblemGoesToItsSheetAndCell(t *testing.T) {
	p, _ := previewing(t, importer.Votes,
		"Rank,Roads\nDam,1\nMill,oops\nSchool,3\n", "Rank,Power\nDam,1\nMill,2\nSchool,hm\n")
	p.sees("Cell B3\n")
	test.Tap(find(p, func(*controls.Clickable) bool { return true })[1])
	p.sees("Cell B4\n")
	p.fill("hm", "3", fyne.KeyReturn)
	test.Tap(find(p, func(*controls.Clickable) bool { return true })[0])
	p.fill("oops", "2", fyne.KeyReturn)
	p.importsWith("Mill", "School", 2)
}

func TestRolesAndABallotTurnedRound(t *testing.T) {
	p, _ := previewing(t, importer.Votes, ranksByTwo)
	p.sees("Roads wants Dam first and School last")
	if lists := find(p, func(*controls.List) bool { return true }); len(lists) != 1 {
		t.Fatalf("%d lists, where one sheet needs only that of its ballots", len(lists))
	}
	p.press("Turn round")
	p.sees("Roads wants School first and Dam last")
	p.tapCell(1, 1)
	p.sees("Why: ")
	p.choose("Ignored: left out")
	p.sees("no longer fits: the ballot of Roads turned round")
	p.press("Take back")
	p.sees("Medical wants Mill first and Dam last")
	p.press("Your changes (1)")
	p.press("Take back")
	p.press("Reading")
	p.importsWith("Dam", "Mill", 1)
}

func TestATargetThatIsThereTwiceLosesItsRow(t *testing.T) {
	p, _ := previewing(t, importer.Votes, ranksByTwo+"Mill,1,1\n")
	p.press("Skip row 5")
	p.importsWith("Mill", "School", 2)
}

func TestChoosingAQuestion(t *testing.T) {
	p, _ := previewing(t, importer.Votes, "Name,Order by access,Order by urgency\n"+
		"Roads,Dam;Mill;School,School;Mill;Dam\nPower,Dam;School;Mill,Mill;School;Dam\n")
	p.press("Order by access")
	p.sees("Roads wants Dam first")
	p.choose("Order by urgency")
	p.importsWith("Mill", "Dam", 2)
}

func TestOrderingClasses(t *testing.T) {
	p, _ := previewing(t, importer.Votes, "Site,Roads,Power\nDam,Zork,Zork\nMill,Blip,Zork\nSchool,Blip,Blip\n")
	p.press("Later")
	p.sees("In which order")
	p.press("Use this order")
	p.sees("Roads wants Dam first")
	p.press("Earlier")
	p.sees("Dam last")
	p.press("Later")
	p.importsWith("Dam", "School", 2)
}

func TestAnAnswerHoldsForItsOwnSheet(t *testing.T) {
	const triangle = ",Dam,Mill,School\nDam,,4,3\nMill,,,2\nSchool,,,\n"
	p, _ := previewing(t, importer.Votes,
		"Site,Ann\nDam,70\nMill,90\nSchool,5\n", "Site,Bo\nDam,70\nMill,90\nSchool,5\n", triangle, ranksByTwo)
	p.press("Scores")
	p.sees("1 more will follow")
	p.press("Ranks")
	p.fill("Experts who voted", "6", fyne.KeyReturn)
	sheets := find(p, func(l *controls.List) bool { return l.RowHeight == 44 })[0]
	p.tap(sheets, sheets.RowBox(3).Centre())
	p.choose("Nothing")
	p.importsWith("Mill", "Dam", 1+0+2)
}

func TestAnswersForEveryFile(t *testing.T) {
	p, _ := previewing(t, importer.Votes, "Score\tAnn\nDam\t1,234\nMill\t20\nScool\t5\n")
	p.press("Yes")
	p.press("Decimal commas")
	p.importsWith("Mill", "Dam", 1)

	const legs = ",Base,Dam,Mill,School\nBase,0,1,2,3\nDam,1,0,,2\nMill,2,5,0,1\nSchool,3,2,1,0\n"
	p, _ = previewing(t, importer.Legs, legs)
	p.press("Empty cells are closed")
	p.sees("a table of legs")
}

func TestReloadKeepsTheChanges(t *testing.T) {
	p, paths := previewing(t, importer.Votes, readFile(t, form(t, "bad-cut-short.xlsx")))
	p.sees("press Reload")
	writeFile(t, paths[0], ranksByTwo)
	p.press("Reload")
	p.press("Turn round")
	if err := os.Remove(paths[0]); err != nil {
		t.Fatal(err)
	}
	p.press("Reload")
	p.sees("1 problem")
	writeFile(t, paths[0], "Rank,Roads\nDam,2\nMill,1\nSchool,3\n")
	p.press("Reload")
	p.sees("Roads wants School first and Mill last")
	p.importsWith("Dam", "Mill", 1)
}

func TestTheLastOfManyBallotsIsSaidBack(t *testing.T) {
	sheet := "Name,Dam,Mill,School\n"
	for i := range 499 {
		sheet += fmt.Sprintf("Team %d,1,2,3\n", i)
	}
	p, _ := previewing(t, importer.Votes, sheet+"Power,3,1,2\n")
	p.Canvas().Focus(find(p, func(*controls.List) bool { return true })[0])
	p.types("", fyne.KeyEnd)
	p.sees("Power wants Mill first and Dam last")
}

func TestOpeningSaysTheVotesBackBeforeTheyCount(t *testing.T) {
	p := newPlanner(t)
	p.Open(form(t, "mission.xlsx"))
	p.wait()
	p.sees("wants Dam gate first")
	if len(p.c.Mission().Ballots) > 0 {
		t.Fatal("the votes count already")
	}
	p.types("", fyne.KeyReturn)
	clickables := find(p, func(*controls.Clickable) bool { return true })
	test.Tap(clickables[len(clickables)-1]) // the status bar comes last
	if !p.inDialog() {
		t.Fatal("a click on the notice does not show it in full")
	}
	p.sees("Read 9 targets and 1 ballot from mission.xlsx. Sheet “Votes”: tally by ")
}

func TestAProtectedWorkbookAsksUntilItOpens(t *testing.T) {
	book := excelize.NewFile()
	for i, line := range strings.Fields(ranksByTwo) {
		if err := book.SetSheetRow("Sheet1", fmt.Sprint("A", i+1), new(strings.Split(line, ","))); err != nil {
			t.Fatal(err)
		}
	}
	var locked strings.Builder
	if err := book.Write(&locked, excelize.Options{Password: "sesame"}); err != nil {
		t.Fatal(err)
	}
	p, _ := previewing(t, importer.Votes, locked.String())
	p.types("barley", fyne.KeyReturn)
	p.sees("does not open")
	p.types("sesame", fyne.KeyReturn)
	p.importsWith("Mill", "School", 2)
}

func TestWarningsHaveTheirAnswersToo(t *testing.T) {
	p, _ := previewing(t, importer.Votes, "Rank,Dvo\xf8\xe1k\nDam,2\nMill,1\n")
	p.choose("Central European")
	p.sees("Dvořák wants Mill first")
	test.Tap(find(p, func(c *widget.Check) bool { return c.Text == "Unranked targets go last" })[0])
	p.wait()
	p.importsWith("Dam", "School", 1)
}

func TestAChangedFilePutsCorrectionsInDoubt(t *testing.T) {
	const doubt = "has changed since you"
	p, paths := previewing(t, importer.Votes, "Rank,Roads\nDam,1\nMill,oops\nSchool,3\n")
	p.types("2", fyne.KeyReturn)
	p.press("Reload")
	if strings.Contains(p.text(), doubt) {
		t.Error("the same file is called changed")
	}
	writeFile(t, paths[0], "Rank,Roads\nMill,3\nDam,2\nSchool,1\n")
	p.press("Reload")
	p.sees(doubt)
}

func TestARoleThatSpoilsTheReadingHasAWayBack(t *testing.T) {
	p, _ := previewing(t, importer.Votes, ranksByTwo)
	p.tapCell(1, 2)
	p.choose("Target: names the targets")
	p.sees("A question first")
	p.press("Your changes (1)")
	p.press("Take back")
	p.importsWith("Mill", "School", 2)
}

func TestOneEnterAnswersAndOneAccepts(t *testing.T) {
	p, _ := previewing(t, importer.Votes, "Site,Roads,Residents,Power\nDam,1,400,2\nMill,2,30,1\nSchool,3,70,3\n")
	p.sees("is “Residents” a ballot?")
	p.types("", fyne.KeyReturn)
	p.sees("Left out: Residents")
	p.sees("Roads wants Dam first and School last")
	p.types("", fyne.KeyReturn)
	if p.inDialog() || p.votesFor("Mill", "School") != 2 {
		t.Error(p.text())
	}
}

func TestMarkedBlocksAreReadByThemselves(t *testing.T) {
	p, _ := previewing(t, importer.Votes, "Roads\nDam\nMill\nSchool\nPower\nMill\nSchool\nDam\n")
	sheet := find(p, func(*sheetview.View) bool { return true })[0]
	p.drag(sheet, sheet.CellBox(0, 0).Centre(), sheet.CellBox(3, 0).Centre())
	p.press("Read only A1:A4")
	p.drag(sheet, sheet.CellBox(4, 0).Centre(), sheet.CellBox(7, 0).Centre())
	p.press("Read also A5:A8")
	p.press("The first name")
	p.sees("Lists by Roads and Power")
	p.importsWith("Mill", "School", 2)
}

func TestEitherButtonTakesAnyFile(t *testing.T) {
	p, _ := previewing(t, importer.Targets, ranksByTwo)
	p.importsWith("Mill", "School", 2)
	p, _ = previewing(t, importer.Votes, "Name,Lat,Lon\nFord,45.2,9\nWeir,45.3,9\n")
	p.sees("5 targets")
}

func TestASurveyOpensAtItsAnswers(t *testing.T) {
	p, _ := previewing(t, importer.Votes, "ID,Region,Device,Browser,Language,Source,Name,Dam,Mill,School\n"+
		"71,North,Phone,Fox,en,Link,Roads,1,2,3\n72,South,Phone,Fox,en,Mail,Power,2,1,3\n")
	p.sees("Cell H1\n")
}
