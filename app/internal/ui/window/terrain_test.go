package window

import (
	"encoding/binary"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/storage"
	"fyne.io/fyne/v2/test"
	"fyne.io/fyne/v2/widget"

	"sortie/app/internal/drawing/paint"
	"sortie/model"
	"sortie/model/exporter"
)

func written(t *testing.T, name string, data []byte) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), name)
	if err := os.WriteFile(path, data, 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

// inventedTile is a plain at 100 m with a ridge of 400 m along 20.5° east. North of 10.55° it is void.
func inventedTile(t *testing.T) string {
	const side, void = 1201, 0x8000
	var data []byte
	for row := range side {
		for column := range side {
			height := uint16(max(100, 400-30*max(column-600, 600-column)))
			if row < 540 {
				height = void
			}
			data = binary.BigEndian.AppendUint16(data, height)
		}
	}
	return written(t, "N10E020.hgt", data)
}

func acrossTheRidge(t *testing.T) string {
	return written(t, "places.csv", []byte("Name,Latitude,Longitude\nBase,10.5,20.48\nFarm,10.5,20.52\n"))
}

func (p *planner) drop(paths ...string) {
	var uris []fyne.URI
	for _, path := range paths {
		uris = append(uris, storage.NewFileURI(path))
	}
	p.dropped(uris)
	p.wait()
}

func (p *planner) seesNo(text string) {
	p.t.Helper()
	if strings.Contains(p.text(), text) {
		p.t.Fatalf("%q is among:\n%s", text, p.text())
	}
}

func (p *planner) bestIsGreen() bool {
	return find(p, func(l *widget.Label) bool {
		return strings.Contains(l.Text, "Proven best") && l.Importance == widget.SuccessImportance
	}) != nil
}

func overTheRidge(t *testing.T) *planner {
	p := newPlanner(t)
	p.drop(acrossTheRidge(t))
	p.press("Open")
	p.press("Solve")
	p.seesNo("ground")
	p.drop(inventedTile(t))
	return p
}

func isAutopilot(f exporter.Format) bool { return f.Autopilot }

func TestARidgeIsMarkedUntilItIsFollowed(t *testing.T) {
	p := overTheRidge(t)
	p.sees("DO NOT FLY")
	p.sees("a height every 92 m")
	if p.bestIsGreen() {
		t.Error("a route into a ridge is green")
	}
	p.exportAs(exporter.Formats()[slices.IndexFunc(exporter.Formats(), isAutopilot)])
	p.wait()
	p.sees("below the highest ground")
	if !p.button("Export…").Disabled() {
		t.Error("a route into a ridge can be exported")
	}
	p.press("Cancel")
	p.press("Terrain…")
	p.types("high", fyne.KeyReturn)
	p.sees("write a number")
	test.Tap(find(p, func(c *widget.Check) bool { return c.Text == "Follow the terrain" })[0])
	p.fill("high", "45", fyne.KeyReturn)
	p.c.Try(model.ChangeAircraft(func(a *model.Aircraft) { a.ReturnHeight = 1000 }))
	p.solveWithBattery()
	p.sees("Clear of the ground by 47 m")
	if !p.bestIsGreen() {
		t.Error("a route that is clear is not green")
	}
	withProfile := p.maps.Map.Size().Height
	p.menu("Terrain…")
	p.press("Remove")
	p.press("OK")
	p.seesNo("ground")
	if p.c.HasTerrain() || p.maps.Map.Size().Height < withProfile+150 {
		t.Errorf("the terrain is %+v, and the map is %v", p.c.Mission().Terrain, p.maps.Map.Size())
	}
}

func TestTheProfileAndTheSelectionFollowEachOther(t *testing.T) {
	p := overTheRidge(t)
	if err := p.c.AddPlace(model.Place{Name: "Mill", At: model.Position{X: 20.44, Y: 10.5}}); err != nil {
		t.Fatal(err)
	}
	p.sees("Solve again to check the ground")
	p.press("Flight")
	p.fill("No limit; or such as 25 min", "25", fyne.KeyReturn)
	p.press("Solve")
	p.sees("2 flights")
	chart := p.profile.Chart
	goesTo := func() string { return chart.Flight().Legs[0].Visit.Place.Name }
	if goesTo() != "Farm" {
		t.Errorf("the flight to %s is on show, and not the one that is too low", goesTo())
	}
	p.tap(chart, paint.Pt(chart.Across(2000), 50))
	if !slices.Equal(p.c.Selection(), []model.ID{p.place("Farm").ID}) {
		t.Errorf("a click on the leg selects %v", p.c.Selection())
	}
	p.tap(p.maps.Map, p.onMap("Mill"))
	if goesTo() != "Mill" {
		t.Errorf("with the mill selected, the flight to %s is on show", goesTo())
	}
}

func TestUnknownGroundIsSaid(t *testing.T) {
	p := overTheRidge(t)
	pointAt := func(lon, lat float64, want string) {
		at := position(p.maps.Map.View().Screen(model.Position{X: lon, Y: lat}))
		p.maps.Map.MouseMoved(&desktop.MouseEvent{PointEvent: fyne.PointEvent{Position: at}})
		p.waitUntil(func() bool { return strings.Contains(p.text(), want) })
	}
	pointAt(20.5, 10.5, "Ground 400 m")
	pointAt(20.5, 10.6, "Ground unknown")
	pointAt(20.48, 10.5, "Ground 100 m")
	pointAt(21.5, 10.5, "Ground unknown")
	p.c.Select(p.place("Farm").ID)
	p.c.DeleteSelection()
	if err := p.c.AddPlace(model.Place{Name: "Hut", At: model.Position{X: 20.48, Y: 10.56}}); err != nil {
		t.Fatal(err)
	}
	p.press("Solve")
	p.openNote("the ground is unknown")
	p.press("Close")
	if p.bestIsGreen() {
		t.Error("a route over a void is green")
	}
}

func TestBadTerrainFilesLoseNothing(t *testing.T) {
	p := overTheRidge(t)
	files := p.c.Mission().Terrain.Files
	p.drop(inventedTile(t), written(t, "N11E020.hgt", []byte("cut short")))
	p.sees("N11E020.hgt")
	p.press("OK")
	if !slices.Equal(p.c.Mission().Terrain.Files, files) {
		t.Fatalf("the files are now %v", p.c.Mission().Terrain.Files)
	}
	p.menu("Undo")
	if err := os.Rename(files[0], files[0]+".away"); err != nil {
		t.Fatal(err)
	}
	p.menu("Redo")
	p.sees("N10E020.hgt")
	p.press("Not now")
	p.sees("DO NOT FLY")
	if !p.hasPlan() || !p.c.HasTerrain() || p.bestIsGreen() {
		t.Errorf("with the file missing, the window says:\n%s", p.text())
	}
	if err := os.Rename(files[0]+".away", files[0]); err != nil {
		t.Fatal(err)
	}
	p.press("Terrain…")
	p.press("OK")
	p.openNote("too low on 2 legs")
}

func TestTerrainDroppedWithTheTargetsIsKept(t *testing.T) {
	p := newPlanner(t)
	p.drop(acrossTheRidge(t), inventedTile(t))
	p.press("Import")
	p.press("Solve")
	p.openNote("too low on 2 legs")
}
