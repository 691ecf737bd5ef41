package missionfile

import (
	"bytes"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"sortie/model"
	"sortie/model/findings"
	"sortie/model/internal/missiontest"
)

// overHills is solved over an invented plain with a wall, whose file is in a folder of its own.
func overHills(t *testing.T) model.Mission {
	t.Helper()
	row, path := bytes.Repeat([]byte{1, 0}, 1201), filepath.Join(t.TempDir(), "N42E001.hgt")
	row[2*605] = 2
	if err := os.WriteFile(path, bytes.Repeat(row, 1201), 0o600); err != nil {
		t.Fatal(err)
	}
	m := missiontest.Must(t, model.New(model.Geographic), model.PlaceBase(model.Position{X: 1.5, Y: 42.5}),
		model.AddPlaces(model.Place{At: model.Position{X: 1.51, Y: 42.5}}),
		model.SetTerrain(model.Terrain{Files: []string{path}, Clearance: 30, Follow: true}))
	return missiontest.Solved(t, m)
}

func opened(t *testing.T, path string) model.Mission {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return Relink(filepath.Dir(path), mustDecode(t, data))
}

func saidOf(t *testing.T, m model.Mission) string {
	t.Helper()
	return strings.Join(findings.Of(t.Context(), m, *m.Plan).Texts(), "\n")
}

func TestAGatheredMissionCanBeMoved(t *testing.T) {
	m, folder := overHills(t), t.TempDir()
	said := saidOf(t, m)
	path, err := Gather(filepath.Join(folder, "here"), m)
	if err != nil || os.Remove(m.Terrain.Files[0]) != nil ||
		os.Rename(filepath.Dir(path), filepath.Join(folder, "there")) != nil {
		t.Fatal(err)
	}
	path = filepath.Join(folder, "there", filepath.Base(path))
	if moved := opened(t, path); moved.Plan.OutOfDate || saidOf(t, moved) != said {
		t.Errorf("got %+v, with %q", moved.Plan, saidOf(t, moved))
	}
	if data, _ := os.ReadFile(path); bytes.Contains(data, []byte(folder)) {
		t.Errorf("the file has a whole path:\n%s", data)
	}
}

func TestAPlanKeepsItsFiguresWithoutItsTerrainAndKnowsItByContent(t *testing.T) {
	m, folder := overHills(t), t.TempDir()
	path, beside := filepath.Join(folder, "m.sortie"), filepath.Join(folder, "N42E001.hgt")
	heights, _ := os.ReadFile(m.Terrain.Files[0])
	said := saidOf(t, m)
	if Save(path, m) != nil || os.Remove(m.Terrain.Files[0]) != nil {
		t.Fatal("the files cannot be set up")
	}
	if lost := opened(t, path); lost.Plan.Duration() != m.Plan.Duration() || saidOf(t, lost) == said {
		t.Errorf("without the file it takes %v, with %q", lost.Plan.Duration(), saidOf(t, lost))
	}
	for isSame, data := range map[bool][]byte{true: heights, false: bytes.Repeat([]byte{1, 0}, 1201*1201)} {
		if err := os.WriteFile(beside, data, 0o600); err != nil {
			t.Fatal(err)
		}
		if found := opened(t, path); found.Plan.OutOfDate ||
			strings.Contains(saidOf(t, found), "are not those") == isSame {
			t.Errorf("the same file is %v: %q", isSame, saidOf(t, found))
		}
	}
}

func TestOnlyAnUntouchedExportIsOne(t *testing.T) {
	m, path := missiontest.Rectangle(t), filepath.Join(t.TempDir(), "m.sortie")
	for i, step := range []struct {
		write    func(string, model.Mission) error
		isExport bool
	}{{Export, true}, {Export, true}, {Save, false}, {Export, false}} {
		err := step.write(path, m)
		data, _ := os.ReadFile(path)
		if err != nil || IsExport(data) != step.isExport || len(opened(t, path).Places) != 4 {
			t.Errorf("step %d: %v\n%s", i, err, data)
		}
		if IsExport(bytes.Replace(data, []byte("Dam"), []byte("Bay"), 1)) {
			t.Errorf("step %d: an edit does not show", i)
		}
	}
}
