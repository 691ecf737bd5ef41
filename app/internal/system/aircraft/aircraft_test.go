package aircraft

import (
	"os"
	"strings"
	"testing"
	"time"

	"sortie/model"
)

func useEmptyFolder(t *testing.T) {
	t.Helper()
	folder := t.TempDir()
	for _, name := range []string{"XDG_CONFIG_HOME", "HOME", "AppData"} {
		t.Setenv(name, folder)
	}
}

var heron = model.Aircraft{
	Name: "Héron", Kind: model.FixedWing, Firmware: model.PX4, Speed: 18.5, TopSpeed: 25, Climb: model.Set(2.2),
	Endurance: 47*time.Minute + 100*time.Millisecond, Turnaround: model.Set(7 * time.Minute), Reserve: model.Set(0.15),
}

func TestSavingReplacingAndDeleting(t *testing.T) {
	useEmptyFolder(t)
	older := heron
	older.Name = "HÉRON"
	older.Speed = 9
	for _, a := range []model.Aircraft{older, heron} {
		if err := Save(a); err != nil {
			t.Fatal(err)
		}
	}
	all, _ := All()
	if found, err := Find("héron"); found != heron || len(all) != 1+len(Generic()) {
		t.Errorf("found %+v, %v among %d", found, err, len(all))
	}
	if err := Delete(heron.Name); err != nil {
		t.Fatal(err)
	}
	if _, err := Find(heron.Name); err == nil || !strings.Contains(err.Error(), "Generic fixed wing") {
		t.Errorf("after deleting: %v", err)
	}
}

func TestWhatCannotBeSaved(t *testing.T) {
	useEmptyFolder(t)
	unnamed, wasteful := heron, heron
	unnamed.Name = ""
	wasteful.Reserve = model.Set(1.0)
	for _, a := range append(Generic(), unnamed, wasteful) {
		if Save(a) == nil {
			t.Errorf("%+v was saved", a)
		}
	}
}

func TestADamagedFileIsReportedAndKept(t *testing.T) {
	useEmptyFolder(t)
	if err := Save(heron); err != nil {
		t.Fatal(err)
	}
	path, _ := File()
	data, _ := os.ReadFile(path)
	whole := string(data)
	for _, damaged := range []string{
		"", whole[:len(whole)/2], whole + "]", strings.Replace(whole, "endurance_seconds", "endurance", 1),
		strings.Replace(whole, "18.5", "-1", 1), strings.Replace(whole, "420", "1e30", 1),
	} {
		if err := os.WriteFile(path, []byte(damaged), 0o600); err != nil {
			t.Fatal(err)
		}
		all, err := All()
		if err == nil || !strings.Contains(err.Error(), path) || len(all) != len(Generic()) {
			t.Errorf("%q gave %d aircraft and %v", damaged, len(all), err)
		}
		isRefused := Save(heron) != nil && Delete(heron.Name) != nil
		if after, _ := os.ReadFile(path); !isRefused || string(after) != damaged {
			t.Errorf("%q became %q", damaged, after)
		}
	}
}

func TestOnlyItsOwnFiguresCostAnAircraftItsName(t *testing.T) {
	for _, a := range Generic() {
		m, err := model.New(model.Geographic).Apply(model.SetVehicles(model.Vehicle{Aircraft: a}))
		same, _ := m.Apply(model.ChangeAircraft(func(own *model.Aircraft) { own.Speed = a.Speed }))
		slower, _ := m.Apply(model.ChangeAircraft(func(own *model.Aircraft) { own.Speed-- }))
		if err != nil || same.Vehicles[0].Aircraft != a || slower.Vehicles[0].Name != "" {
			t.Errorf("%+v", a)
		}
	}
}
