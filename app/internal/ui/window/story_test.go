package window

import (
	"errors"
	"fmt"
	"net/url"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"

	"sortie/app/internal/system/aircraft"
	"sortie/app/internal/ui/controls"
	"sortie/model"
)

// watchOpening lists the paths that are handed to the desktop.
func (p *planner) watchOpening() *[]string {
	var paths []string
	p.openURL = func(u *url.URL) error {
		paths = append(paths, filepath.FromSlash(u.Path))
		return nil
	}
	return &paths
}

func TestFromNothingToTwoExportsByKeyboard(t *testing.T) {
	p := newPlanner(t)
	opened := p.watchOpening()
	p.menu("New mission")
	p.menu("Add a target by position")
	for i, name := range []string{"Field", "Clinic", "School", "Bridge", "Levee"} {
		p.types(name, fyne.KeyReturn)
		p.types(fmt.Sprintf("45.0%d, 9.0%d", i, i*i%7), fyne.KeyReturn)
	}
	p.types("", fyne.KeyEscape)
	p.menu("Rank for new experts")
	for _, ballot := range [][2]string{{"Roads", "br, lev"}, {"Medical", "cl, sch"}, {"", "lev"}} {
		p.types(ballot[0], fyne.KeyReturn)
		p.types(ballot[1], fyne.KeyReturn)
	}
	p.types("", fyne.KeyEscape)
	if _, named := p.c.Mission().Ballot("Expert 3"); !named || p.votesFor("Clinic", "School") != 1 {
		t.Fatalf("the ballots are %+v", p.c.Mission().Ballots)
	}
	p.menu("Solve")
	p.menu("Export the plan")
	p.types("", fyne.KeyUp, fyne.KeySpace, fyne.KeyReturn)
	folder := t.TempDir()
	p.types(filepath.Join(folder, "day 1.2"), fyne.KeyReturn)
	p.holds(folder, "day 1.2.pdf", "day 1.2.xlsx")
	controls.CloseTopDialog(p)
	p.sees("Exported day 1.2.pdf, day 1.2.xlsx")
	p.link("Open the .pdf").OnTapped()
	p.link("Show the folder").OnTapped()
	if want := []string{filepath.Join(folder, "day 1.2.pdf"), folder}; !slices.Equal(*opened, want) {
		t.Errorf("opened %q", *opened)
	}
}

func TestSeveralExportsAreAllCheckedAndAskedAbout(t *testing.T) {
	p := opened(t)
	p.solveWithBattery()
	old := newFile(t, "a.gpx", []byte("old"))
	p.press("Export")
	p.types("", fyne.KeySpace)
	if !p.button("Export").Disabled() {
		t.Error("nothing is ticked, yet it can be exported")
	}
	p.types("", fyne.KeyDown, fyne.KeySpace, fyne.KeyDown, fyne.KeyDown, fyne.KeySpace, fyne.KeyReturn)
	p.sees("Pre-flight check for QGroundControl")
	p.press("Export")
	p.types(old, fyne.KeyReturn)
	p.sees("This would overwrite a.gpx.")
	p.press("Cancel")
	p.holds(filepath.Dir(old), "a.gpx")
	if got := p.prefs.formats(); !slices.Equal(got, []string{".plan", ".gpx"}) {
		t.Errorf("it remembers %q", got)
	}
}

func TestTheEasyWaysLeadUntilThereIsABallot(t *testing.T) {
	p := opened(t)
	for _, b := range p.c.Mission().Ballots {
		p.c.Try(model.RemoveBallots(b.Expert))
	}
	p.menu("Votes")
	top := func(o fyne.CanvasObject) float32 { return fyne.CurrentApp().Driver().AbsolutePositionForObject(o).Y }
	for _, way := range []string{"Import votes", "Rank by dragging", "Send ballots"} {
		if top(p.button(way)) >= top(p.votes.Matrix) {
			t.Errorf("%s is not above the matrix", way)
		}
	}
	p.press("Rank by dragging")
	l := find(p, func(*controls.List) bool { return true })[0]
	p.drag(l, l.RowBox(1).Centre(), l.RowBox(0).Centre())
	p.press("Save, and next")
	p.press("Save and close") // with nothing entered for a second expert
	if len(p.c.Mission().Ballots) != 1 || p.votesFor("Water works", "Pont de Chêne") != 1 {
		t.Errorf("the ballots are %+v", p.c.Mission().Ballots)
	}
	p.press("Agreement")
}

func TestHelpOpensTheManual(t *testing.T) {
	for _, variable := range []string{"XDG_CACHE_HOME", "HOME", "LocalAppData"} {
		t.Setenv(variable, t.TempDir())
	}
	p := newPlanner(t)
	opened := p.watchOpening()
	p.menu("Manual")
	if _, err := os.Stat((*opened)[0]); err != nil {
		t.Error(err)
	}
	p.openURL = func(*url.URL) error { return errors.New("no browser") }
	p.menu("Manual")
	p.sees("It is at " + (*opened)[0])
}

// A window cannot be smaller than its content, so content that is too tall pushes the menus off the screen.
func TestTheWindowFitsASmallScreenScaledUp(t *testing.T) {
	const menuBar = 30
	room := fyne.NewSize(1358/1.5, 728/1.5-menuBar)
	a := test.NewTempApp(t)
	for i := range 8 {
		preferences{a.Preferences()}.addRecent(fmt.Sprintf("%0200d.sortie", i))
	}
	w := New(a, "0", func(func()) {})
	for _, screen := range []string{"the welcome", "the planner"} {
		if least := w.Content().MinSize(); least.Max(room) != room {
			t.Errorf("%s needs %v, and there is %v", screen, least, room)
		}
		w.showPlanner()
	}
}

func TestTheExampleIsFlownByItsAircraftWithNoConcern(t *testing.T) {
	p := newPlanner(t)
	p.press("Try the example")
	p.press("Solve")
	m := p.c.Mission()
	plan, err := m.CurrentPlan()
	if err != nil || !plan.Optimal || len(m.Flights(plan)) != 3 || p.c.Findings().Texts() != nil {
		t.Fatalf("%v: %+v with %q", err, plan, p.c.Findings().Texts())
	}
	if !slices.Contains(aircraft.Generic(), m.Vehicles[0].Aircraft) {
		t.Errorf("%+v is none of the generic aircraft", m.Vehicles[0].Aircraft)
	}
}
