package window

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"fyne.io/fyne/v2"

	"sortie/app/internal/system/aircraft"
	"sortie/app/internal/ui/controls"
	"sortie/model"
)

func withNoSavedAircraft(t *testing.T) {
	t.Helper()
	folder := t.TempDir()
	for _, name := range []string{"XDG_CONFIG_HOME", "HOME", "AppData"} {
		t.Setenv(name, folder)
	}
}

func (p *planner) aircraftChoice() *controls.Choice[model.Aircraft] {
	return find(p, func(*controls.Choice[model.Aircraft]) bool { return true })[0]
}

func TestAnAircraftIsSavedOnceAndPickedLater(t *testing.T) {
	withNoSavedAircraft(t)
	p := opened(t)
	p.press("Flight")
	p.fill("No wind", "4")
	p.choose("Generic fixed wing")
	p.sees("These figures are invented")
	p.fill("55 min", "48")
	if choice := p.aircraftChoice(); choice.Selected != "" || !strings.Contains(choice.PlaceHolder, "changed from") {
		t.Errorf("after a change it is %q, %q", choice.Selected, choice.PlaceHolder)
	}
	p.press("Save as")
	p.types("Kite", fyne.KeyReturn)
	p.press("OK")
	want := aircraft.Generic()[2]
	want.Name = "Kite"
	want.Endurance = 48 * time.Minute
	if m := p.c.Mission(); m.Vehicles[0].Aircraft != want || m.Flying.WindSpeed != 4 {
		t.Fatalf("%+v in %+v", m.Vehicles, m.Flying)
	}

	p = opened(t)
	p.press("Flight")
	p.choose("Kite")
	p.press("OK")
	if got := p.c.Mission().Vehicles[0].Aircraft; got != want {
		t.Errorf("a later mission has %+v", got)
	}
	p.press("Flight")
	p.press("Delete")
	p.press("Delete")
	p.fill("1.5", "3", fyne.KeyReturn)
	if v := p.c.Mission().Vehicles[0]; v.Name != "" || v.Climb.Value != 3 || aircraft.IsSaved("Kite") {
		t.Errorf("changed by hand: %+v", v)
	}
}

func TestDamagedAircraftAreReported(t *testing.T) {
	withNoSavedAircraft(t)
	path, _ := aircraft.File()
	if os.MkdirAll(filepath.Dir(path), 0o700) != nil || os.WriteFile(path, []byte("[{"), 0o600) != nil {
		t.Fatal("the file was not made")
	}
	p := opened(t)
	p.press("Flight")
	p.sees("are damaged")
	p.press("Save as")
	p.types("Kite", fyne.KeyReturn)
	p.sees("are damaged")
	if string(contentOf(t, path)) != "[{" {
		t.Error("the file was replaced")
	}
}

func TestEveryGeographicMissionHasSafeValues(t *testing.T) {
	count := func(p *planner) (set int) {
		m, own := p.c.Mission(), p.c.Mission().Vehicle(0)
		for _, v := range []float64{m.Margin(), own.Reserve.Value, own.Climb.Value, own.Turnaround.Value.Seconds()} {
			if v > 0 {
				set++
			}
		}
		return set
	}
	p := opened(t)
	if count(p) != 4 {
		t.Errorf("a workbook: %+v", p.c.Mission().Flying)
	}
	p = newPlanner(t)
	p.Open("testdata/one-flight.sortie")
	p.wait()
	if len(p.c.Mission().Places) == 0 || count(p) != 4 {
		t.Errorf("a saved mission: %+v", p.c.Mission().Flying)
	}
	for frame, want := range map[model.Frame]int{model.Geographic: 4, model.Planar: 0} {
		p.startNew(frame)
		if count(p) != want || p.c.Unsaved() {
			t.Errorf("%v: %+v", frame, p.c.Mission().Flying)
		}
	}
	p.startNew(model.Geographic)
	planar := p.c.Mission()
	planar.Frame = model.Planar
	p.c.Import(planar)
	if count(p) != 0 {
		t.Errorf("made planar by an import: %+v", p.c.Mission().Flying)
	}
}
