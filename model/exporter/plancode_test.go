package exporter

import (
	"fmt"
	"path/filepath"
	"regexp"
	"testing"
	"time"

	"sortie/model"
	"sortie/model/internal/missiontest"
	"sortie/model/missionfile"
	"sortie/model/wording"
)

func TestThePlanCodeChangesWithWhatIsFlownAndNothingElse(t *testing.T) {
	m := fenced(t)
	code := PlanCode(m)
	if !regexp.MustCompile("^" + codePattern + "$").MatchString(code) {
		t.Fatalf("the code is %q", code)
	}
	flown := model.ChangeFlying
	for name, test := range map[string]struct {
		edit    model.Edit
		changes bool
	}{
		"a title":    {model.SetTitle("Tuesday"), false},
		"a name":     {model.Rename(2, "Mill"), false},
		"a note":     {model.SetNotes(2, "Wires"), false},
		"the start":  {flown(func(f *model.Flying) { f.Start = time.Date(2026, 5, 1, 8, 0, 0, 0, time.UTC) }), false},
		"the height": {flown(func(f *model.Flying) { f.Altitude = 61 }), true},
		"the speed":  {model.ChangeAircraft(func(a *model.Aircraft) { a.Speed = 15.1 }), true},
		"a stay":     {missiontest.Dwell(2, time.Second), true},
		"a position": {model.Move(2, offsetFrom(m.Places[1].At, 0, 2)), true},
		"a zone":     {model.AddZones(circleZone("Far", offsetFrom(m.Places[0].At, 180, 900), 50)), true},
	} {
		edited, err := m.Apply(test.edit)
		if err != nil {
			t.Fatal(err)
		}
		if got := PlanCode(missiontest.Solved(t, edited)); (got != code) != test.changes {
			t.Errorf("%s: %s became %s", name, code, got)
		}
	}
	if stale, _ := m.Apply(model.Delete(2)); PlanCode(stale) != "" {
		t.Error("a plan that is out of date has a code")
	}
	if PlanCode(threeVehicles(t, 0)) == PlanCode(threeVehicles(t, 15)) {
		t.Error("the vehicles' heights do not change the code")
	}
}

func TestThePlanCodeSurvivesSaving(t *testing.T) {
	for _, m := range []model.Mission{fenced(t), windy(t), threeVehicles(t, 15)} {
		saved, err := missionfile.Encode(m)
		if err != nil {
			t.Fatal(err)
		}
		if opened, err := missionfile.Decode(t.Context(), saved); err != nil || PlanCode(opened) != PlanCode(m) {
			t.Errorf("%s became %s: %v", PlanCode(m), PlanCode(opened), err)
		}
	}
}

func TestEveryFileBearsThePlanCode(t *testing.T) {
	m := solvedAt(t, model.Geographic, grounds["west"], byDJI("m30t"))
	code := PlanCode(m)
	for _, ending := range []string{".plan", ".gpx", ".kml", ".geojson"} {
		inOrder(t, contents(t, written(t, m, ending)), code)
	}
	inOrder(t, zipEntry(t, exported(t, m, ".kmz").Files[0], djiTemplate), "Sortie plan "+code)
	inOrder(t, beside(t, sheetsOf(t, m)["Summary"], "Plan code"), code)
	inOrder(t, fmt.Sprint(Preflight(m, wording.Display{})), "Plan code "+code)

	folder := t.TempDir()
	plain, err := Write(t.Context(), filepath.Join(folder, "a.waypoints"), m, Options{})
	inOrder(t, fmt.Sprint(err, baseNames(plain.Files), plain.Warnings), "<nil>a.waypoints", code, "{code}")
	named, err := Write(t.Context(), filepath.Join(folder, "b-{code}.waypoints"), m, Options{})
	if err != nil || named.Warnings != nil || baseNames(named.Files) != "b-"+code+".waypoints" {
		t.Error(named, err)
	}
}
