package window

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"

	"sortie/app/internal/drawing/paint"
	"sortie/app/internal/ui/controls"
	"sortie/model"
	"sortie/model/missionfile"
)

// pickItem chooses from the menu that has popped up.
func (p *planner) pickItem(label string) {
	p.t.Helper()
	for _, o := range p.visible() {
		item, isItem := o.(interface {
			fyne.Widget
			fyne.Tappable
		})
		if isItem && strings.Contains(test.RenderObjectToMarkup(item), ">"+label+"<") && item.Size().Height < 50 {
			test.Tap(item)
			p.wait()
			return
		}
	}
	p.t.Fatalf("no item %q", label)
}

func TestAMixedTeamIsEditedAndKept(t *testing.T) {
	withNoSavedAircraft(t)
	p := example(t)
	p.menu("Team")
	p.types("Hawk")
	p.fill("Such as thermal", "thermal")
	p.press("Add a vehicle")
	p.types("hawk", fyne.KeyReturn)
	p.sees("already in use")
	p.fill("hawk", "Car")
	aircraft := find(p, func(*controls.Choice[model.Aircraft]) bool { return true })
	aircraft[1].SetSelected("Car, boat or on foot")
	p.press("OK")
	p.sees("Car: give it a table of travel times")
	p.press("Travel times")
	p.types(written(t, "roads.csv", []byte("Minutes,Base,Landslip\nBase,,12\nLandslip,14,")), fyne.KeyReturn)
	p.press("Import")
	test.Tap(find(p, func(b *controls.Button) bool { return b.Text == "Figures…" })[1])
	p.fillBeside("Speed", "8", fyne.KeyReturn)
	p.fill("The start", "10 min")
	p.press("Keep for later")
	p.press("OK")
	team := p.c.Mission().Vehicles
	if len(team) != 2 || team[0].CallSign != "Hawk" || team[0].Can != "thermal" ||
		team[0].From.Time != 10*time.Minute ||
		team[0].Endurance != 35*time.Minute || team[1].Flies() || team[1].Speed != 8 {
		t.Fatalf("%+v", team)
	}
	back, _ := team[1].Legs.At(p.place("Landslip").ID, p.place("Base").ID)
	if back != 14*60 || p.c.Mission().Legs != nil {
		t.Errorf("the car is back in %v s", back)
	}

	p.menu("Flight settings")
	p.sees("Each vehicle has its own figures")
	p.fillBeside("Wind speed", "4", fyne.KeyReturn)
	p.start(model.New(model.Geographic), nil)
	p.menu("Team")
	p.press("Use the kept team")
	p.press("OK")
	team[1].Legs = nil
	if kept := p.c.Mission().Vehicles; len(kept) != 2 || kept[0] != team[0] || kept[1] != team[1] {
		t.Errorf("the next mission has %+v", kept)
	}
}

func TestASecondBaseIsPlacedAndDragged(t *testing.T) {
	p := example(t)
	p.press("Place base")
	p.pickItem("Another base for one more vehicle")
	p.tap(p.maps.Map, paint.Pt(60, 100))
	p.drag(p.maps.Map, paint.Pt(60, 100), paint.Pt(80, 140))
	m := p.c.Mission()
	if len(m.Vehicles) != 2 || m.BaseOf(0).Name != "Base" || m.BaseOf(1).Name != "Base 2" || len(m.Targets()) != 15 {
		t.Fatalf("%+v", m.Vehicles)
	}
	if off := p.onMap("Base 2").Sub(paint.Pt(80, 140)).Length(); off > 1 {
		t.Errorf("it is %v points off", off)
	}
	p.sees("Base of Vehicle 2")
}

func TestAMissingFileIsFoundAndAllAreGathered(t *testing.T) {
	p := overTheRidge(t)
	p.press("Solve")
	plan, tile := *p.c.Plan(), p.c.Mission().Terrain.Files[0]
	saved, moved := filepath.Join(t.TempDir(), "ridge.sortie"), filepath.Join(t.TempDir(), filepath.Base(tile))
	p.saveTo(saved, func() {})
	p.wait()
	p.sees("Gather in one folder")
	if err := os.Rename(tile, moved); err != nil {
		t.Fatal(err)
	}

	p = newPlanner(t)
	p.Open(saved)
	p.wait()
	p.sees("1 file of this mission cannot be found")
	p.press("Find " + filepath.Base(tile))
	p.types(moved, fyne.KeyReturn)
	ground, err := p.c.Ground()
	if ground == nil || p.inDialog() || !p.c.HasPlan() || p.c.Plan().Finish() != plan.Finish() {
		t.Fatalf("%v, %+v\n%s", err, p.c.Plan(), p.text())
	}

	folder := filepath.Join(t.TempDir(), "to hand on")
	p.menu("Gather")
	p.types(folder, fyne.KeyReturn)
	p.sees("Copy that whole folder")
	missions, _ := filepath.Glob(filepath.Join(folder, "*"+missionfile.Extension))
	if _, err := os.Stat(filepath.Join(folder, filepath.Base(tile))); err != nil || len(missions) != 1 {
		t.Errorf("%v, %q", err, missions)
	}
}

func TestACarKeepsToItsTableWhenPlacesAreAdded(t *testing.T) {
	p := example(t)
	base, landslip := p.place("Base").ID, p.place("Landslip").ID
	car := model.Vehicle{CallSign: "Car", Aircraft: model.NewAircraft(), Legs: model.NewPairTable([]model.Pair{
		{From: base, To: landslip, Value: 600}, {From: landslip, To: base, Value: 600},
	})}
	car.Kind = model.Ground
	p.c.Try(model.SetVehicles(p.c.Mission().Vehicles[0], car))
	for _, when := range []string{"at the start", "under way"} {
		p.press("Solve")
		strays := func(s model.Stop) bool { return s.Vehicle == 1 && s.Target != landslip }
		if !p.c.HasPlan() || slices.ContainsFunc(p.c.Plan().Stops, strays) {
			t.Fatalf("%s: %+v\n%s", when, p.c.Plan(), p.text())
		}
		p.c.TickOff(p.place("Care home").ID)
	}
}

func TestATeamKeepsItsOwnFirmware(t *testing.T) {
	p := newPlanner(t)
	p.prefs.SetString(keyFirmware, string(model.PX4))
	m := model.New(model.Geographic)
	m.Vehicles[0].CallSign = "Hawk"
	if got := p.prefs.forNewMission(m).Vehicles[0].Firmware; got != model.ArduPilot {
		t.Errorf("it has become %s", got)
	}
}
