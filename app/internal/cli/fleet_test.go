package cli

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

// inCross moves to a folder with a base and an invented target to each side of it.
func inCross(t *testing.T) {
	t.Helper()
	t.Chdir(t.TempDir())
	if err := os.WriteFile("cross.csv", []byte("Name,x,y\nBase,0,0\nEast,60,0\nWest,-30,0\n"), 0o600); err != nil {
		t.Fatal(err)
	}
}

func TestTheListingHasABlockForEachVehicle(t *testing.T) {
	inCross(t)
	_, out, complaints := run(t, strings.Fields("solve --targets cross.csv --speed 1 --dwell 10s --vehicles 3")...)
	for _, want := range []string{
		": 120.0, done at +0:02:10\n", ": 60.0, done at +0:01:10\n", ": not used\n",
		"   1        30.0        30.0     270°   0:00:30  +0:00:30  West\n",
		"   2        60.0        60.0     090°   0:01:00  +0:01:00  East\n",
		"Length 180.0, 2 min with 2 vehicles.", "That takes x and y to be metres.",
	} {
		if !strings.Contains(out, want) {
			t.Errorf("%q is not in\n%s", want, out)
		}
	}
	if !strings.Contains(complaints, "not used, having no target in this plan: vehicle 3") ||
		strings.Contains(out, "of search") {
		t.Errorf("%s\n%s", out, complaints)
	}
}

func TestTheJSONOfSeveralVehicles(t *testing.T) {
	inCross(t)
	r := solved(t, strings.Fields("--targets cross.csv --speed 1 --dwell 10s --vehicles 2 --height-step 20")...)
	if !slices.Equal(r.Order, []string{"West", "East"}) || r.Finish != 130 || r.Distance != 180 ||
		!within(r.Cost, 180+0.9*60, 1e-12) || r.Conflicts == nil || len(r.Flights) != 2 {
		t.Fatalf("got %+v", r)
	}
	for i, f := range r.Flights {
		if f.Vehicle != i+1 || f.Number != 1 || f.Start != 0 || f.Altitude != float64(60+20*i) {
			t.Errorf("got %+v", f)
		}
	}
}

func TestReplanningSeveralVehicles(t *testing.T) {
	t.Chdir(forms)
	saved := filepath.Join(t.TempDir(), "m.xlsx")
	old := solved(t, append(strings.Fields("mission.xlsx --vehicles 3 --speed 20 --endurance 40m --reserve 15% "+
		"--turnaround 5m --start 09:00 --generations 5 --out"), saved)...)
	r := solved(t, saved, "--generations", "5", "--visited", old.Order[0], "--now", "09:30",
		"--at", "1="+old.Order[0], "--endurance-left", "1=25m", "--landed", "2", "--withdraw", "3")
	if len(r.Order) != len(old.Order)-1 || r.Flights[0].Vehicle != 1 || r.Flights[0].Duration > 60*(25-6) {
		t.Errorf("got %+v", r)
	}
	for i, f := range r.Flights {
		isFirst := i == 0 || r.Flights[i-1].Vehicle != f.Vehicle
		if f.Vehicle == 3 || isFirst && (f.Start != 1800 || f.Number != f.Vehicle) {
			t.Errorf("got %+v", f)
		}
	}
	r = solved(t, saved, "--generations", "5", "--visited", old.Order[0])
	if got := strings.Join(r.Warnings, "\n"); strings.Count(got, "by the old plan, vehicle") != 3 {
		t.Errorf("what was assumed is not said: %s", got)
	}
}

func TestBadFlagsForVehiclesAreRefused(t *testing.T) {
	inCross(t)
	for flags, want := range map[string]string{
		"--vehicles 0":                          "from 1 to 30",
		"--vehicles 31":                         "from 1 to 30",
		"--vehicles 2 --height-step 2000":       "0 to 1,000 metres",
		"--vehicles 2 --at East":                "say which vehicle",
		"--vehicles 2 --at 3=East":              "no vehicle 3",
		"--vehicles 2 --withdraw 3":             "no vehicle 3",
		"--vehicles 2 --at 1=East --at 1=West":  "only once",
		"--vehicles 2 --at 1=East --landed 1":   "only one of",
		"--vehicles 2 --endurance-left 2=later": "write a time",
	} {
		status, _, complaints := run(t, strings.Fields("solve --targets cross.csv "+flags)...)
		if status != 2 || !strings.Contains(complaints, want) {
			t.Errorf("%s: status %d, %s", flags, status, complaints)
		}
	}
}

func TestAPlanarMissionsConflictsAreInXAndY(t *testing.T) {
	inCross(t)
	r := solved(t, strings.Fields("--targets cross.csv --speed 1 --vehicles 2 --at 1=500,10 --at 2=500,-10")...)
	if len(r.Conflicts) == 0 || !r.warns("vehicle 1 and vehicle 2 come within") {
		t.Fatalf("got %+v", r)
	}
	if c := r.Conflicts[0]; c.X == nil || c.Y == nil || c.Lat != nil || c.Lon != nil || *c.X < -30 || *c.X > 500 {
		t.Errorf("got %+v", c)
	}
}
