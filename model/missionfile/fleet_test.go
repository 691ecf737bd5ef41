package missionfile

import (
	"os"
	"reflect"
	"regexp"
	"strings"
	"testing"

	"sortie/model"
	"sortie/model/findings"
	"sortie/model/planning"
	"sortie/model/wording"
)

func frozenFleet(t *testing.T) string {
	t.Helper()
	data, err := os.ReadFile("testdata/version6-vehicles.sortie")
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

func replaced(t *testing.T, file, pattern, with string) []byte {
	t.Helper()
	at := regexp.MustCompile(pattern).FindStringIndex(file)
	if at == nil {
		t.Fatalf("the file has no %s", pattern)
	}
	return []byte(file[:at[0]] + with + file[at[1]:])
}

func TestAFleetsPlanOpensAsItWasSaved(t *testing.T) {
	m := solved(t, mustDecode(t, []byte(frozenFleet(t))))
	s, err := planning.NewStudy(t.Context(), m)
	if err != nil {
		t.Fatal(err)
	}
	first := m.Plan.Stops[0]
	changed, err := s.Moved(*m.Plan, planning.Move{Target: first.Target, Vehicle: 1 - first.Vehicle, Position: 9})
	if err != nil || changed.ChangedFrom == nil {
		t.Fatal(changed, err)
	}
	for _, plan := range []model.Plan{*m.Plan, changed} {
		saved, _ := m.Apply(model.Adopt(plan))
		opened := mustDecode(t, []byte(mustEncode(t, saved)))
		if opened.Plan.OutOfDate || wording.Quality(*opened.Plan) != wording.Quality(plan) ||
			!reflect.DeepEqual(opened.Flights(*opened.Plan), saved.Flights(plan)) {
			t.Errorf("saved %+v\nopened %+v", plan, opened.Plan)
		}
	}
}

func TestAnEditedFleetKeepsNoProof(t *testing.T) {
	for pattern, with := range map[string]string{
		`"vehicles": 3`:                `"vehicles": 4`,
		`"height_step": 15`:            `"height_step": 0`,
		`"elapsed": 420`:               `"elapsed": 600`,
		`"withdrawn": true`:            `"withdrawn": false`,
		`"vehicle": 2`:                 `"vehicle": 1`,
		`"vehicle": 1`:                 `"vehicle": 77`,
		`\[\s*\d\s*\]`:                 `[9, -1]`,
		`(?s)"landings".*?"objective"`: `"objective"`,
	} {
		for name, file := range map[string]string{"sealed": frozenFleet(t), "unsealed": unsealed(frozenFleet(t))} {
			m := mustDecode(t, replaced(t, file, pattern, with))
			if !m.Plan.OutOfDate {
				t.Errorf("%s, with %s: the plan is still current", name, with)
			}
			findings.Of(t.Context(), m, *m.Plan)
			if again := mustDecode(t, []byte(mustEncode(t, m))); !again.Plan.OutOfDate {
				t.Errorf("%s, with %s: saving made the plan current", name, with)
			}
		}
	}
}

func TestADamagedFleetIsRefused(t *testing.T) {
	for with, want := range map[string]string{
		`"vehicles": 31`: "from 1 to 30", `"vehicles": -1`: "from 1 to 30", `"vehicles": 2`: "no more states than",
	} {
		_, err := Decode(t.Context(), replaced(t, frozenFleet(t), `"vehicles": 3`, with))
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v", with, err)
		}
	}
}
