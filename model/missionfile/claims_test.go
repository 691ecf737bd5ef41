package missionfile

import (
	"math"
	"math/rand/v2"
	"os"
	"regexp"
	"strings"
	"testing"

	"sortie/model"
	"sortie/model/planning"
	"sortie/model/wording"
)

// detour has a rule that makes the best plan longer than it could be.
func detour(t *testing.T) string {
	t.Helper()
	corner := func(name string, x, y float64) model.Place {
		return model.Place{Name: name, At: model.Position{X: x, Y: y}}
	}
	m, err := model.New(model.Planar).Apply(model.PlaceBase(model.Position{}),
		model.AddPlaces(corner("Dam", 4, 0), corner("Mill", 4, 3), corner("School", 0, 3)),
		model.SetRules(model.Rules{First: 3}))
	if err != nil {
		t.Fatal(err)
	}
	return mustEncode(t, solved(t, m))
}

func solved(t *testing.T, m model.Mission) model.Mission {
	t.Helper()
	p, err := planning.Solve(t.Context(), m, nil)
	if err != nil {
		t.Fatal(err)
	}
	if m, err = m.Apply(model.Adopt(p)); err != nil {
		t.Fatal(err)
	}
	return m
}

func mustEncode(t *testing.T, m model.Mission) string {
	t.Helper()
	data, err := Encode(m)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

// unsealed is the file without its plan's fingerprint.
func unsealed(file string) string {
	return regexp.MustCompile(`,\s*"fingerprint": "\w+"`).ReplaceAllString(file, "")
}

func TestAProofDoesNotOutliveItsRule(t *testing.T) {
	file := detour(t)
	for _, kept := range []string{file, strings.ReplaceAll(file, `"Dam"`, `"Weir"`)} {
		if p := mustDecode(t, []byte(kept)).Plan; p.OutOfDate || !p.Optimal {
			t.Errorf("got %+v", p)
		}
	}
	if p := mustDecode(t, []byte(strings.Replace(file, `"first": "Mill"`, "", 1))).Plan; !p.OutOfDate {
		t.Errorf("with its rule removed: %+v", p)
	}
}

func TestAnEditedScheduleIsOutOfDate(t *testing.T) {
	file := string(frozen(t, version))
	for _, key := range []string{"arrival", "leg", "duration", "objective", "start", "dwell", "stop"} {
		plan := strings.Index(file, `"plan"`)
		edited := file[:plan] + string(replaced(t, file[plan:], `"`+key+`": [-\d.]+`, `"`+key+`": 77`))
		if m, err := Decode(t.Context(), []byte(edited)); err == nil && !m.Plan.OutOfDate {
			t.Errorf("with another %s the plan is current", key)
		}
	}
}

func TestAProofThatWasTypedInIsNotBelieved(t *testing.T) {
	m, rng := model.New(model.Planar), rand.New(rand.NewPCG(1, 1))
	places := make([]model.Place, 150)
	for i := range places {
		places[i].At = model.Position{X: rng.Float64(), Y: rng.Float64()}
	}
	m.Settings.Generations = 1
	m, err := m.Apply(model.AddPlaces(places...), model.SetBase(1))
	if err != nil {
		t.Fatal(err)
	}
	file := strings.Replace(mustEncode(t, solved(t, m)), `"optimal": false`, `"optimal": true`, 1)
	for name, file := range map[string]string{"sealed": file, "unsealed": unsealed(file)} {
		if p, err := mustDecode(t, []byte(file)).CurrentPlan(); err == nil && p.Optimal {
			t.Errorf("%s: it is called %q", name, wording.Quality(p))
		}
	}
}

// The first release proved the wrong plan for this invented mission, and saved it so.
func TestAFalseProofOfTheFirstReleaseIsNotRepeated(t *testing.T) {
	data, err := os.ReadFile("testdata/false-proof.sortie")
	if err != nil {
		t.Fatal(err)
	}
	m := mustDecode(t, data)
	if m.Plan.Optimal || !math.IsInf(m.Plan.Bound, 1) {
		t.Errorf("got %+v", m.Plan)
	}
	if p := solved(t, m).Plan; !p.Optimal || p.Cost < 304.5 || p.Cost > 304.7 {
		t.Errorf("solved again, it is %+v", p)
	}
}
