package exporter

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"sortie/model"
)

func TestNumberedFilesAreNotOverwrittenUnasked(t *testing.T) {
	ours, theirs := windy(t), solvedAt(t, model.Geographic, grounds["south"], lasting(20*time.Minute))
	for _, ending := range []string{".plan", ".waypoints"} {
		path := filepath.Join(t.TempDir(), "a"+ending)
		first, err := Write(t.Context(), path, theirs, Options{})
		if err != nil || os.Remove(first.Files[0]) != nil {
			t.Fatal(err)
		}
		before := contents(t, first.Files[1])
		_, err = Write(t.Context(), path, ours, Options{})
		inOrder(t, fmt.Sprint(err), "a-2"+ending, "--overwrite")
		if _, err := os.Stat(first.Files[0]); err == nil || contents(t, first.Files[1]) != before {
			t.Error("a part of the export was written")
		}
		if _, err := Write(t.Context(), path, ours, Options{Overwrite: true}); err != nil {
			t.Fatal(err)
		}
		again, err := Write(t.Context(), path, ours, Options{})
		inOrder(t, fmt.Sprint(err, again.Warnings), "<nil>", "was replaced: a-1"+ending)
	}
}

func TestFlightsCarryOnAndFilesLeftOverAreNamed(t *testing.T) {
	folder := t.TempDir()
	for _, name := range []string{"a.plan", "a-2.plan", "a-10.plan", "a-b.plan", "ab-1.plan", "a-4.waypoints"} {
		if err := os.WriteFile(filepath.Join(folder, name), nil, 0o600); err != nil {
			t.Fatal(err)
		}
	}
	for flightsOver, want := range map[int]string{0: "a.plan | a-2.plan, a-10.plan", 2: "a-3.plan | a.plan, a-2.plan"} {
		m := outAndBack(t, lakeside,
			model.SetState(0, model.State{FlightsOver: flightsOver}))
		path := filepath.Join(folder, "a.plan")
		files, left := Files(path, m)
		outcome, err := Write(t.Context(), path, m, Options{})
		if got := baseNames(files) + " | " + baseNames(left); !strings.HasPrefix(got, want) {
			t.Errorf("the files are %s", got)
		}
		if err != nil || !slices.Equal(outcome.Files, files) {
			t.Fatal(err, outcome)
		}
		inOrder(t, fmt.Sprint(outcome.Warnings), "do not load", baseNames(left))
		_ = os.Remove(filepath.Join(folder, "a-3.plan")) // only the later flight has written it
	}
}

func TestAVehiclesFileBearsItsCallSign(t *testing.T) {
	m := model.New(model.Geographic)
	m.Vehicles = []model.Vehicle{{CallSign: "Hawk 2/ü"}, {}}
	if got := vehicleSuffix(m, 0) + vehicleSuffix(m, 1); got != "-vehicle1-Hawk2ü-vehicle2" {
		t.Error(got)
	}
	t.Chdir(t.TempDir())
	for _, name := range []string{"a-K7M4Q-vehicle1-Owl.pdf", "a-vehicle1-notes.pdf", "a-vehicle2.pdf"} {
		if err := os.WriteFile(name, nil, 0o600); err != nil {
			t.Fatal(err)
		}
	}
	left := Format{forEachVehicle: true}.leftBeside("a.pdf", "L2A2X", nil)
	if !slices.Equal(left, []string{"a-vehicle2.pdf", "a-K7M4Q-vehicle1-Owl.pdf"}) {
		t.Errorf("left over: %v", left)
	}
}
