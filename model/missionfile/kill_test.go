package missionfile

import (
	"bufio"
	"bytes"
	"fmt"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"sortie/model"
)

const victimsFile = "SORTIE_TEST_SAVE_FOREVER"

// twoMissions differ in length, and are long enough for a kill to come in mid-write.
func twoMissions(t *testing.T) (missions [2]model.Mission) {
	t.Helper()
	for i := range missions {
		var err error
		places := slices.Repeat([]model.Place{{Notes: strings.Repeat("note ", 400)}}, 40+30*i)
		if missions[i], err = model.New(model.Planar).Apply(model.AddPlaces(places...)); err != nil {
			t.Fatal(err)
		}
	}
	return missions
}

// saveForever says how long two saves take, and goes on until it is killed.
func saveForever(t *testing.T, path string, missions [2]model.Mission) {
	for i, started := 0, time.Now(); ; i++ {
		if err := Save(path, missions[i%2]); err != nil {
			t.Fatal(err)
		}
		if i == 1 {
			fmt.Println(int64(time.Since(started)))
		}
	}
}

func TestAKilledSaveLeavesAWholeFile(t *testing.T) {
	if testing.Short() {
		t.Skip("it starts 200 programs")
	}
	missions := twoMissions(t)
	if path := os.Getenv(victimsFile); path != "" {
		saveForever(t, path, missions)
	}
	path, rng, found := filepath.Join(t.TempDir(), "m.sortie"), rand.New(rand.NewPCG(1, 2)), [2]int{}
	for range 200 {
		victim := exec.Command(os.Args[0], "-test.run=^"+t.Name()+"$")
		victim.Env = append(os.Environ(), victimsFile+"="+path)
		out, err := victim.StdoutPipe()
		if err != nil || victim.Start() != nil {
			t.Fatal("it did not start: ", err)
		}
		var cycle int64
		if _, err := fmt.Fscan(bufio.NewReader(out), &cycle); err != nil {
			t.Fatal(err)
		}
		time.AfterFunc(time.Duration(rng.Int64N(cycle)), func() { _ = victim.Process.Kill() })
		_ = victim.Wait() // it was killed
		data, _ := os.ReadFile(path)
		which := slices.IndexFunc(missions[:], func(m model.Mission) bool {
			whole, err := Encode(m)
			return err == nil && bytes.Equal(data, whole)
		})
		if which < 0 {
			t.Fatalf("the file has %d bytes, and is neither mission", len(data))
		}
		found[which]++
	}
	drafts, _ := filepath.Glob(filepath.Join(filepath.Dir(path), ".*.tmp"))
	if found[0] == 0 || found[1] == 0 || len(drafts) == 0 {
		t.Errorf("the kills did not fall all through the saves: %v, and %d in mid-write", found, len(drafts))
	}
}
