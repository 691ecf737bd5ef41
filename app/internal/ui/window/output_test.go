package window

import (
	"bytes"
	"errors"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"sortie/model/exporter"
	"sortie/model/importer"
	"sortie/model/missionfile"
)

func contentOf(t *testing.T, path string) []byte {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return data
}

// newFile writes a file into a folder of its own.
func newFile(t *testing.T, name string, data []byte) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), name)
	if err := os.WriteFile(path, data, 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

// exportTo solves, and exports in the format of the path's ending.
func (p *planner) exportTo(path string) {
	p.t.Helper()
	p.press("Solve")
	formats := exporter.Formats()
	hasEnding := func(f exporter.Format) bool { return f.Extension == filepath.Ext(path) }
	p.exportAs(formats[slices.IndexFunc(formats, hasEnding)])
	p.types(path, fyne.KeyReturn)
}

// guardsInput checks that a command asks about an input, that Enter leaves the file alone,
// and that Overwrite does not.
func (p *planner) guardsInput(path string, command func()) {
	p.t.Helper()
	before := contentOf(p.t, path)
	command()
	p.sees("Sortie read " + filepath.Base(path) + " as input")
	p.types("", fyne.KeyReturn)
	if p.inDialog() || !bytes.Equal(contentOf(p.t, path), before) {
		p.t.Fatalf("Enter did not cancel:\n%s", p.text())
	}
	command()
	p.press("Overwrite")
	if bytes.Equal(contentOf(p.t, path), before) {
		p.t.Errorf("%s was not overwritten", path)
	}
}

func TestExportAsksBeforeOverwritingTheOpenedWorkbook(t *testing.T) {
	path := newFile(t, "mission.xlsx", contentOf(t, form(t, "mission.xlsx")))
	p := newPlanner(t)
	p.Open(path)
	p.wait()
	p.press("Open")
	p.guardsInput(path, func() { p.exportTo(path) })
}

func TestExportKnowsZonesByAnotherPath(t *testing.T) {
	const zone = `{"type": "Polygon", "coordinates": [[[7, 47], [7.01, 47], [7, 47.01], [7, 47]]]}`
	path := newFile(t, "zones.geojson", []byte(zone))
	link := filepath.Join(t.TempDir(), "link")
	if err := os.Symlink(filepath.Dir(path), link); err != nil {
		t.Fatal(err)
	}
	p := opened(t)
	p.menu("Import keep-out zones")
	p.types(path, fyne.KeyReturn)
	p.guardsInput(path, func() { p.exportTo(filepath.Join(link, "zones.geojson")) })
}

func TestNewBallotsAskBeforeOverwritingReturnedOnes(t *testing.T) {
	returned := newFile(t, "ballots Ana.xlsx", contentOf(t, form(t, "mission.xlsx")))
	p := opened(t)
	create := func() {
		p.writeBallots(p.c.Mission(), exporter.Ballots{Experts: []string{"Ana"}, Split: true})
		p.types(filepath.Join(filepath.Dir(returned), "ballots.xlsx"), fyne.KeyReturn)
	}
	create()
	p.sees("This would overwrite ballots Ana.xlsx.")
	p.press("Cancel")

	p.menu("Import votes")
	p.types(returned, fyne.KeyReturn)
	p.press("Cancel")
	p.guardsInput(returned, create)
}

func TestSavingAsksOnlyAboutAnotherMissionsFile(t *testing.T) {
	path := filepath.Join(t.TempDir(), "first.sortie")
	p := opened(t)
	saveAs := func() {
		p.menu("Save as")
		p.types(path, fyne.KeyReturn)
	}
	saveAs()
	p.Open(path)
	p.wait()
	p.press("Solve")
	p.menu("Save")
	if p.inDialog() || p.c.Unsaved() {
		t.Fatalf("the mission's own file was not saved:\n%s", p.text())
	}
	p.menu("Open the example")
	p.guardsInput(path, saveAs)
}

func TestThePrintedDetailsAreTickedInTheExportDialog(t *testing.T) {
	const sheet = "Name,Latitude,Longitude,ID,Phone\nBase,46.5,6.6,,\nDam,46.51,6.6,X1,0551\nMill,46.5,6.61,X2,0552\n"
	p := newPlanner(t)
	in := importer.Input{Source: importer.FromBytes("targets.csv", []byte(sheet))}
	m, report := importer.Import(t.Context(), p.c.Mission(), []importer.Input{in}, importer.Choices{})
	path := filepath.Join(t.TempDir(), "a.sortie")
	if err := errors.Join(report.Err(), missionfile.Save(path, m)); err != nil {
		t.Fatal(err)
	}
	p.Open(path)
	p.wait()
	p.press("Solve")
	p.prefs.SetString(keyFormat, briefingEnding)
	p.askToExport()
	for _, o := range p.visible() {
		if check, is := o.(*widget.Check); is && check.Text == "Phone" {
			check.SetChecked(true)
		}
	}
	if m := p.c.Mission(); !slices.Equal(m.Printed, []string{"Phone"}) || !p.c.HasPlan() {
		t.Errorf("%q are printed:\n%s", m.Printed, p.text())
	}
}
