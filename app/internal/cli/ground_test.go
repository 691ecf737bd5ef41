package cli

import (
	"bytes"
	"errors"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

// inValley moves to a folder with a base and a target in an invented plain 256 m high, a wall
// of 768 m between them, and a target that the terrain does not reach.
func inValley(t *testing.T) {
	t.Helper()
	t.Chdir(t.TempDir())
	row := bytes.Repeat([]byte{1, 0}, 1201)
	row[2*600] = 3
	err := errors.Join(
		os.WriteFile("N42E001.hgt", bytes.Repeat(row, 1201), 0o600),
		os.WriteFile("near.csv", []byte("Name,Latitude,Longitude\nBase,42.5,1.49\nHut,42.5,1.51\n"), 0o600),
		os.WriteFile("far.csv", []byte("Name,Latitude,Longitude\nBase,42.5,1.99\nHut,42.5,2.01\n"), 0o600))
	if err != nil {
		t.Fatal(err)
	}
}

func TestALowRouteGetsNoFileForAGroundStation(t *testing.T) {
	inValley(t)
	status, out, complaints := run(t, "solve", "--targets", "near.csv", "--terrain", "N42E001.hgt",
		"--out", "low.plan", "--out", "low.sortie")
	if _, err := os.Stat("low.plan"); status != 1 || err == nil {
		t.Errorf("status %d, and low.plan: %v", status, err)
	}
	if !strings.Contains(out, "Proven best, but DO NOT FLY") || !strings.Contains(complaints, "altitude of 542 m") {
		t.Errorf("%s\n%s", out, complaints)
	}
	saved, err := filepath.Abs("low.sortie")
	if err != nil {
		t.Fatal(err)
	}
	t.Chdir(t.TempDir())
	if r := solved(t, saved); r.Clearance == nil || *r.Clearance != 256+60-768 {
		t.Errorf("clearance %v", r.Clearance)
	}
	r := solved(t, saved, "--follow-terrain", "--clearance", "50", "--endurance", "2h", "--return-height", "600",
		"--out", "high.plan")
	if height := r.Flights[0].ReturnHeight; height == nil || *height != 562 {
		t.Errorf("return height %v", height)
	}
	if r.Clearance == nil || *r.Clearance < 50 || *r.Clearance > 60 {
		t.Errorf("clearance %v", r.Clearance)
	}
}

func TestTheClearanceIsNullWhereItIsNotKnown(t *testing.T) {
	inValley(t)
	for _, flags := range []string{"--targets near.csv", "--targets far.csv --terrain N42E001.hgt"} {
		_, out, _ := run(t, strings.Fields("solve --json "+flags)...)
		if !strings.Contains(out, `"clearance": null`) {
			t.Errorf("%s gives %s", flags, out)
		}
	}
}

func TestBadTerrainFlagsAreRefused(t *testing.T) {
	inValley(t)
	for flags, want := range map[string]int{
		"--follow-terrain": 2, "--clearance 40": 2, "--terrain N42E001.hgt --clearance -1": 2,
		"--terrain N43E001.hgt": 1, "--terrain far.csv": 1,
	} {
		if status, _, _ := run(t, strings.Fields("solve --targets near.csv "+flags)...); status != want {
			t.Errorf("%s: status %d, want %d", flags, status, want)
		}
	}
}
