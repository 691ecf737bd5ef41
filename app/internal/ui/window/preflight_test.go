package window

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"fyne.io/fyne/v2"

	"sortie/model"
	"sortie/model/exporter"
)

func (p *planner) startExport(ending string) {
	formats := exporter.Formats()
	p.exportAs(formats[slices.IndexFunc(formats, func(f exporter.Format) bool { return f.Extension == ending })])
	p.wait()
}

func (p *planner) holds(folder string, want ...string) {
	p.t.Helper()
	paths, _ := filepath.Glob(filepath.Join(folder, "*"))
	if got := baseNames(paths); !slices.Equal(got, want) {
		p.t.Fatalf("the folder holds %q, want %q", got, want)
	}
}

func TestTheCheckComesBeforeTheFilesAndOldOnesAreAskedAbout(t *testing.T) {
	p := opened(t)
	p.press("Solve")
	p.startExport(".plan")
	p.sees("No endurance is set")
	p.choose("PX4")
	p.press("Flight settings")
	p.press("Cancel")
	p.press("Flight settings")
	p.fill("No limit; or such as 25 min", "58", fyne.KeyReturn)
	p.sees("the least of") // the check is back, of the same route with its new landings
	p.press("Cancel")
	p.press("Solve")

	folder := filepath.Dir(newFile(t, "a-7.plan", []byte("yesterday's")))
	export := func() {
		p.startExport(".plan")
		p.sees("the least of 2")
		p.press("Export")
		p.types(filepath.Join(folder, "a.plan"), fyne.KeyReturn)
	}
	export()
	p.sees("Delete a-7.plan?")
	p.types("", fyne.KeyReturn)
	p.holds(folder, "a-1.plan", "a-2.plan", "a-7.plan")

	second := filepath.Join(folder, "a-2.plan")
	if err := os.WriteFile(second, []byte("a crew's"), 0o600); err != nil {
		t.Fatal(err)
	}
	export()
	p.sees("This would overwrite a-1.plan, a-2.plan.")
	p.press("Overwrite")
	p.press("Delete")
	p.holds(folder, "a-1.plan", "a-2.plan")
	if string(contentOf(t, second)) == "a crew's" {
		t.Error("the file was not replaced")
	}
	if m := p.prefs.forNewMission(model.New(model.Geographic)); m.Vehicles[0].Firmware != model.PX4 {
		t.Errorf("the next mission is for %s", m.Vehicles[0].Firmware)
	}
}

func TestAnInputIsNeverOfferedForDeletion(t *testing.T) {
	input := newFile(t, "a-7.plan", nil)
	p := opened(t)
	p.c.NoteInputs(input)
	p.solveWithBattery()
	p.startExport(".plan")
	p.press("Export")
	p.types(filepath.Join(filepath.Dir(input), "a.plan"), fyne.KeyReturn)
	p.press("OK")
	p.holds(filepath.Dir(input), "a-7.plan", "a.plan")
}

func TestTheDJIModelIsPickedOnce(t *testing.T) {
	p := opened(t)
	p.solveWithBattery()
	p.startExport(".kmz")
	if !p.button("Export").Disabled() {
		t.Error("it can be exported for no model")
	}
	p.choose("Matrice 30T")
	p.press("Cancel")
	p.startExport(".kmz")
	p.press("Export")
	folder := t.TempDir()
	p.types(filepath.Join(folder, "a.kmz"), fyne.KeyReturn)
	p.holds(folder, "a.kmz")
	if got := p.c.Mission().Vehicles[0].DJI; got != "m30t" {
		t.Errorf("it is for %q", got)
	}
}

func TestARefusalComesBeforeTheFileIsNamed(t *testing.T) {
	p := opened(t)
	p.c.Try(model.ChangeAircraft(func(a *model.Aircraft) { a.Speed, a.TopSpeed = 20, 20 }))
	p.solveWithBattery()
	p.startExport(".kmz")
	p.choose("Matrice 30T")
	p.sees("A DJI route is flown at 15 m/s at most")
	if !p.button("Export").Disabled() || strings.Contains(p.text(), "--") {
		t.Error(p.text())
	}
}

// solveWithBattery makes a plan of one flight, for which flight files can be written.
func (p *planner) solveWithBattery() {
	p.c.Try(model.ChangeAircraft(func(a *model.Aircraft) { a.Endurance = 3 * time.Hour }))
	p.press("Solve")
}
