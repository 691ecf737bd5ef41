package window

import (
	"path/filepath"
	"slices"
	"testing"

	"fyne.io/fyne/v2"

	"sortie/app/internal/ui/importdialog"
	"sortie/model"
	"sortie/model/importer"
)

func (p *planner) placeMap() *importdialog.PlaceMap {
	p.t.Helper()
	maps := find(p, func(*importdialog.PlaceMap) bool { return true })
	if len(maps) != 1 {
		p.t.Fatalf("%d maps beside:\n%s", len(maps), p.text())
	}
	return maps[0]
}

// importsAt presses Import, and checks where a place is.
func (p *planner) importsAt(name string, want model.Position) {
	p.t.Helper()
	if p.button("Import").Disabled() {
		p.t.Fatalf("the import is held up:\n%s", p.text())
	}
	p.press("Import")
	if got := p.place(name).At; got != want {
		p.t.Errorf("%s is at %v, not %v", name, got, want)
	}
}

func TestRowsAndTheMapFollowEachOtherPastAProblem(t *testing.T) {
	p, _ := previewing(t, importer.Targets, "Name,Lat,Lon\nWeir,45.2,9\nFarm,oops,9.3\nFarm,45.3,9.2\n")
	p.sees("1 problem")
	p.sees("Grey dots")
	p.tapCell(3, 0)
	p.sees("45.300000, 9.200000  Farm")
	chart := p.placeMap()
	p.tap(chart, chart.View().Screen(model.Position{X: 9, Y: 45.2}))
	p.sees("Cell A2\n")
	p.tapCell(2, 1)
	p.types("45.25", fyne.KeyReturn)
	p.sees("45.250000, 9.300000  Farm")
	p.importsAt("Farm", model.Position{X: 9.3, Y: 45.25})
}

func TestSwappedAxesShowBesideTheBaseAndAreMended(t *testing.T) {
	p, _ := previewing(t, importer.Targets, "Name,Lat,Lon\nWeir,9,45.2\nFarm,9.3,45.3\n")
	chart := p.placeMap()
	for _, at := range []model.Position{{X: 9, Y: 45}, {X: 45.2, Y: 9}} {
		if !chart.Bounds().Contains(chart.View().Screen(at)) {
			t.Errorf("%v is off the map", at)
		}
	}
	p.press("Swap axes")
	p.importsAt("Weir", model.Position{X: 9, Y: 45.2})
}

func TestUnknownColumnsGetTheirRolesOnTheSheet(t *testing.T) {
	p, _ := previewing(t, importer.Targets, "Foo,Bar,Baz,Qux\nw,Weir,45,10\nf,Farm,46,11\n")
	p.sees("Click a column")
	roles := []string{"Name: names the places", "Latitude: north or south", "Longitude: east or west"}
	for i, role := range roles {
		p.tapCell(1, i+1)
		p.choose(role)
	}
	p.importsAt("Farm", model.Position{X: 11, Y: 46})
}

func TestAnotherColumnTakesOverTheNames(t *testing.T) {
	p, _ := previewing(t, importer.Targets, "Name,Code,Local,Lat,Lon\nWeir,W1,Wehr,45.2,9\nFarm,F1,Hof,45.3,9.2\n")
	for _, column := range []int{2, 1} {
		p.tapCell(1, column)
		p.choose("Name: names the places")
	}
	p.importsAt("F1", model.Position{X: 9.2, Y: 45.3})
}

func TestRepeatsAreMergedAndAColumnVotes(t *testing.T) {
	p, _ := previewing(t, importer.Targets, "Name,Lat,Lon,People\nWeir,45.2,9,4\nFarm,45.3,9.2,80\nWeir,45.2,9,4\n")
	p.sees("6 targets")
	p.press("Merge exact repeats")
	p.sees("5 targets")
	p.tapCell(1, 3)
	p.choose("Scores: use as a ballot")
	p.importsWith("Farm", "Weir", 1)
}

func TestADroppedShapefileIsReadOnce(t *testing.T) {
	got := withoutShapeParts([]string{"Huts.dbf", "Huts.SHP", "Huts.shp.xml", "Huts.csv", "Other.dbf"})
	if want := []string{"Huts.SHP", "Huts.csv", "Other.dbf"}; !slices.Equal(got, want) {
		t.Errorf("got %q, not %q", got, want)
	}
}

func TestDetailsAreListedOnlyForAPlaceThatHasThem(t *testing.T) {
	p := newPlanner(t)
	const sheet = "Name,Lat,Lon,ID,Contact\nBase,45,9,,\nWeir,45.2,9,007,Ana Ruiz\nFarm,45.3,9.2,,\n"
	p.Open(writeFile(t, filepath.Join(t.TempDir(), "places.csv"), sheet))
	p.wait()
	p.press("Open")
	p.tap(p.maps.Map, p.onMap("Farm"))
	p.seesNo("Contact")
	p.fill("Search", "ruiz", fyne.KeyReturn)
	p.sees("ID: 007\nContact: Ana Ruiz")
}

func TestPartOfALongListIsTaken(t *testing.T) {
	p, _ := previewing(t, importer.Targets, "Name,Lat,Lon\nWeir,45.02,9\nFarm,45.3,9.2\nTower,47,9\n")
	p.press("Near the base…")
	p.press("Take them")
	p.sees("4 targets")
	p.importsAt("Weir", model.Position{X: 9, Y: 45.02})
}

func TestAQuestionAboutZonesIsAnsweredByAButton(t *testing.T) {
	p := newPlanner(t)
	p.c.Try(model.PlaceBase(model.Position{X: 9, Y: 45}))
	p.readZones(writeFile(t, filepath.Join(t.TempDir(), "masts.csv"), "Name,Lat,Lon,Radius\nMast,45.02,9,2\n"), nil)
	p.wait()
	p.press("Kilometres")
	if zones := p.c.Mission().Zones; len(zones) != 1 || zones[0].Radius != 2000 {
		t.Errorf("the zones are %v:\n%s", zones, p.text())
	}
}
