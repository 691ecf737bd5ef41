package cli

import (
	"bytes"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"sortie/app/internal/system/aircraft"
	"sortie/model"
	"sortie/model/missionfile"
)

func TestOtherFlagsOverrideTheAircraft(t *testing.T) {
	t.Chdir(forms)
	folder := t.TempDir()
	for _, name := range []string{"XDG_CONFIG_HOME", "HOME", "AppData"} {
		t.Setenv(name, folder)
	}
	kite := aircraft.Generic()[2]
	kite.Name = "Kite"
	if err := aircraft.Save(kite); err != nil {
		t.Fatal(err)
	}
	flownWith := func(flags ...string) model.Aircraft {
		path := filepath.Join(folder, "m.sortie")
		solved(t, append([]string{"mission.xlsx", "--out", path}, flags...)...)
		data, _ := os.ReadFile(path)
		m, err := missionfile.Decode(t.Context(), data)
		if err != nil {
			t.Fatal(err)
		}
		return m.Vehicles[0].Aircraft
	}
	if got := flownWith("--aircraft", "kite", "--wind", "90/3"); got != kite {
		t.Errorf("got %+v", got)
	}
	changed := kite
	changed.Name = ""
	changed.Endurance = time.Hour
	if got := flownWith("--endurance", "1h", "--aircraft", "Kite"); got != changed {
		t.Errorf("with another endurance: %+v", got)
	}
	if got := flownWith(); got != model.NewAircraft() {
		t.Errorf("with no flags: %+v", got)
	}
	status, _, said := run(t, "solve", "--aircraft", "Kit")
	if status != BadUsage || !strings.Contains(said, "“Kite”") {
		t.Errorf("status %d: %s", status, said)
	}
}

func TestTheCheckComesBeforeGroundStationFilesAlone(t *testing.T) {
	t.Chdir(forms)
	for name, lines := range map[string]bool{"a.plan": true, "a.WAYPOINTS": true, "a.gpx": false} {
		status, out, said := run(t, "solve", "mission.xlsx", "--endurance", "2h",
			"--out", filepath.Join(t.TempDir(), name))
		isChecked := strings.Contains(said, "\ncheck: Reserve: ") && strings.Contains(said, "\nbefore flight: set the")
		if status != Done || isChecked != lines || strings.Contains(out, "check: ") {
			t.Errorf("%s: status %d\n%s", name, status, said)
		}
	}
}

func TestNumberedFilesSpareInputsAndStrangers(t *testing.T) {
	t.Chdir(forms)
	folder := t.TempDir()
	second := filepath.Join(folder, "a-2.plan")
	args := []string{"solve", "mission.xlsx", "--endurance", "45m", "--turnaround", "5m"}
	args = append(args, "--out", filepath.Join(folder, "a.plan"))
	zone := []byte(`{"type": "Polygon", "coordinates": [[[7, 47], [7.01, 47], [7, 47.01], [7, 47]]]}`)
	if err := os.WriteFile(second, zone, 0o600); err != nil {
		t.Fatal(err)
	}
	for complaint, flags := range map[string][]string{
		"--overwrite": nil,
		"an input":    {"--overwrite", "--keep-out", second},
	} {
		status, _, said := run(t, append(args, flags...)...)
		after, _ := os.ReadFile(second)
		if status == Done || !strings.Contains(said, complaint) || !bytes.Equal(after, zone) {
			t.Errorf("%v: status %d\n%s", flags, status, said)
		}
	}
	status, out, said := run(t, append(args, "--overwrite")...)
	after, _ := os.ReadFile(second)
	if status != Done || bytes.Equal(after, zone) || !strings.Contains(out, ", take-off +0:") {
		t.Errorf("status %d\n%s%s", status, said, out)
	}
}

func TestTheTradeOffGivesWholeDurationsInWind(t *testing.T) {
	t.Chdir(forms)
	flags := []string{"mission.xlsx", "--wind", "270/8", "--dwell", "2m"}
	quickest := solved(t, append(flags, "--gamma", "0")...)
	want := model.FormatDuration(time.Duration(quickest.Finish * float64(time.Second)).Round(time.Minute))
	_, out, _ := run(t, append([]string{"tradeoff"}, flags...)...)
	first := strings.Split(out, "\n")[1]
	if !strings.Contains(first, want) || !strings.Contains(first, "Shortest") || strings.Contains(out, "km") {
		t.Errorf("the quickest takes %s:\n%s", want, out)
	}
}

func TestADJIRouteNeedsItsModelBeforeAnythingIsSolved(t *testing.T) {
	t.Chdir(forms)
	path := filepath.Join(t.TempDir(), "a.kmz")
	for _, flags := range [][]string{nil, {"--dji", "m31"}} {
		status, _, said := run(t, append([]string{"solve", "mission.xlsx", "--out", path}, flags...)...)
		if status != BadUsage || !strings.Contains(said, "m30t") {
			t.Errorf("%v: status %d\n%s", flags, status, said)
		}
	}
	status, _, said := run(t, "solve", "mission.xlsx", "--out", path, "--dji", "M30T", "--endurance", "2h")
	if _, err := os.Stat(path); status != Done || err != nil || !strings.Contains(said, "check: Speed") {
		t.Errorf("status %d, %v\n%s", status, err, said)
	}
}
