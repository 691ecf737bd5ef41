package missionfile

import (
	"bytes"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"sortie/model"
)

func frozen(t testing.TB, version int) []byte {
	t.Helper()
	data, err := os.ReadFile(fmt.Sprintf("testdata/version%d.sortie", version))
	if err != nil {
		t.Fatal(err)
	}
	return data
}

func mustDecode(t *testing.T, data []byte) model.Mission {
	t.Helper()
	m, err := Decode(t.Context(), data)
	if err != nil {
		t.Fatal(err)
	}
	return m
}

// TestEveryVersionOpensWhole saves each frozen file again: no line of it may be lost.
func TestEveryVersionOpensWhole(t *testing.T) {
	for v := 1; v <= version; v++ {
		m := mustDecode(t, frozen(t, v))
		if _, err := m.CurrentPlan(); err != nil {
			t.Errorf("version %d: %v", v, err)
		}
		again, err := Encode(m)
		if err != nil {
			t.Fatal(err)
		}
		rest := string(again)
		for line := range strings.Lines(string(frozen(t, v))) {
			var found bool
			if strings.Contains(line, `"sortie"`) {
				continue
			}
			_, rest, found = strings.Cut(rest, strings.TrimRight(line, "},\n"))
			if !found {
				t.Fatalf("version %d lost %s", v, line)
			}
		}
		if v == version && !bytes.Equal(again, frozen(t, v)) {
			t.Errorf("the format changed; raise the version and freeze a new file:\n%s", again)
		}
	}
}

// Some keys cannot stand in one mission, so a version may have further frozen files.
func TestTheOtherKeysOfVersionSixOpenWhole(t *testing.T) {
	for _, name := range []string{"closed", "terrain", "vehicles"} {
		data, err := os.ReadFile("testdata/version6-" + name + ".sortie")
		if err != nil {
			t.Fatal(err)
		}
		m := mustDecode(t, data)
		if plan, err := m.CurrentPlan(); err != nil || !plan.Optimal {
			t.Errorf("%s: the plan or its proof is lost: %v", name, err)
		}
		again, err := Encode(m)
		_, want, _ := bytes.Cut(data, []byte(`"frame"`))
		if err != nil || !bytes.HasSuffix(again, want) {
			t.Errorf("%s is saved again as\n%s\n%v", name, again, err)
		}
	}
}

func TestVersionOneMeansWhatItMeant(t *testing.T) {
	m := mustDecode(t, frozen(t, 1))
	const base, dam, mill, school = 1, 2, 3, 4
	if leg, _ := m.Legs.At(dam, base); m.Base != base || m.Places[dam-1].At != (model.Position{X: -6.125, Y: 46.6}) ||
		!m.Places[4].LeftOut || leg != 7 {
		t.Errorf("got %+v", m)
	}
	if a, b := m.Votes(dam, mill), m.Votes(school, mill); a != 2+1+3-0.5 || b != 4 {
		t.Errorf("votes %v and %v", a, b)
	}
}

func TestSavingAfterADeletion(t *testing.T) {
	m, err := mustDecode(t, frozen(t, 1)).Apply(model.Delete(2))
	path := filepath.Join(t.TempDir(), "m.sortie")
	if err != nil || Save(path, m) != nil {
		t.Fatal(err)
	}
	data, _ := os.ReadFile(path)
	if again := mustDecode(t, data); again.Votes(3, 2) != 4 || !again.Plan.OutOfDate || len(again.Plan.Stops) != 2 {
		t.Errorf("got %+v", again)
	}
}

func TestAnEditedFileHasNoCurrentPlan(t *testing.T) {
	if m := mustDecode(t, bytes.Replace(frozen(t, 1), []byte(`"weight": 2`), []byte(`"weight": 3`),
		1)); !m.Plan.OutOfDate {
		t.Error("the plan still counts as proven")
	}
}

func TestDamagedFilesAreRefused(t *testing.T) {
	whole := string(frozen(t, 1))
	for want, text := range map[string]string{
		"newer Sortie":        strings.Replace(whole, `"sortie": 1`, `"sortie": 999, "new": 1`, 1),
		"cut short at line":   whole[:len(whole)/2],
		"not a mission":       `{"type": "Feature"}`,
		"line 8":              strings.Replace(whole, `46.6`, `"north"`, 1),
		`unknown field "lan"`: strings.Replace(whole, `"lat"`, `"lan"`, 1),
		"latitude 146.6":      strings.Replace(whole, `46.6`, `146.6`, 1),
		"already in use":      strings.Replace(whole, `"name": "Mill"`, `"name": "base"`, 1),
		"is there twice":      strings.Replace(whole, `"Power"`, `"Roads"`, 1),
		"weight":              strings.Replace(whole, `"weight": 2`, `"weight": -2`, 1),
	} {
		if _, err := Decode(t.Context(), []byte(text)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func FuzzDecode(f *testing.F) {
	for v := 1; v <= version; v++ {
		f.Add(frozen(f, v))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		m, err := Decode(t.Context(), data)
		if err != nil {
			return
		}
		saved, err := Encode(m)
		if err != nil {
			t.Fatal(err)
		}
		if again, err := Encode(mustDecode(t, saved)); err != nil || !bytes.Equal(again, saved) {
			t.Errorf("saved\n%s\nand then\n%s", saved, again)
		}
	})
}

func TestAPlanChangedByHandStaysMarked(t *testing.T) {
	if p := mustDecode(t, frozen(t, 5)).Plan; p.Optimal || p.ChangedFrom == nil || !p.ChangedFrom.Optimal ||
		p.ChangedFrom.Objective <= p.Objective {
		t.Errorf("got %+v", p)
	}
}
