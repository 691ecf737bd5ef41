package missionfile

import (
	"bytes"
	"cmp"
	"fmt"
	"math"
	"os"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/tidwall/gjson"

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

// leavesOf lists each value in some JSON under its path, as in "places.0.name".
func leavesOf(t *testing.T, data []byte) map[string]string {
	t.Helper()
	leaves := map[string]string{}
	var walk func(path string, value gjson.Result)
	walk = func(path string, value gjson.Result) {
		if !value.IsObject() && !value.IsArray() {
			leaves[path[1:]] = value.Raw
			return
		}
		for key, part := range value.ForEach {
			walk(path+"."+key.String(), part)
		}
	}
	walk("", gjson.ParseBytes(data))
	return leaves
}

// moved says where version 7 keeps what earlier ones had elsewhere.
var moved = []struct{ from, to string }{
	{`^flying\.(speed|vehicle|firmware|endurance|reserve|aircraft|climb|top_speed|turnaround)$`, "vehicles.0.$1"},
	{`^rules\.(present_position|endurance_left|elapsed|flights_over|withdrawn)`, "vehicles.0.$1"},
	{`^fleet\.others\.1\.`, "vehicles.2."}, {`^fleet\.others\.0\.`, "vehicles.1."},
	{`^fleet\.(height_step|now)$`, "flying.$1"},
}

// TestEveryVersionOpensWhole saves each frozen file again: no value of its mission, and no stop of its plan,
// may be lost.
func TestEveryVersionOpensWhole(t *testing.T) {
	paths, _ := filepath.Glob("testdata/version*.sortie")
	if len(paths) < version+3 {
		t.Fatal("there are only", paths)
	}
	for _, path := range paths {
		data, _ := os.ReadFile(path)
		m := mustDecode(t, data)
		saved := leavesOf(t, []byte(mustEncode(t, m)))
		saved["fleet.vehicles"] = strconv.Itoa(len(m.Vehicles))
		for i, id := range m.Plan.Order() {
			saved[fmt.Sprint("plan.stops.", i, ".target")] = strconv.Quote(m.NameOf(id))
		}
		for key, want := range leavesOf(t, data) {
			for _, move := range moved {
				key = regexp.MustCompile(move.from).ReplaceAllString(key, move.to)
			}
			isKept := key != "sortie" && (!strings.HasPrefix(key, "plan.") || stopOrFigure.MatchString(key))
			if got := cmp.Or(saved[key], "0"); isKept && got != want && !isNear(got, want) {
				t.Errorf("%s: %s was %s, and is %s", path, key, want, got)
			}
		}
	}
}

var stopOrFigure = regexp.MustCompile(`^plan\.(stops\.\d+\.target|objective|utility|cost|distance|gamma|seed|method)$`)

func isNear(a, b string) bool {
	x, xErr := strconv.ParseFloat(a, 64)
	y, yErr := strconv.ParseFloat(b, 64)
	return xErr == nil && yErr == nil && math.Abs(x-y) <= 1e-9*math.Abs(y)
}

func TestTheFormatHasNotChanged(t *testing.T) {
	m := mustDecode(t, frozen(t, version))
	if again := mustEncode(t, m); again != string(frozen(t, version)) || m.Plan.OutOfDate {
		t.Errorf("the format changed; raise the version and freeze a new file:\n%s", again)
	}
}

// An old plan stays current unless today's defaults and times change it. Only a sealed, plain one is still proven.
func TestWhatBecomesOfOldPlans(t *testing.T) {
	for name, want := range map[string]struct{ current, proven bool }{
		"1": {true, false}, "2": {true, false}, "3": {true, false}, "6-closed": {true, true},
		"6-vehicles": {false, false},
	} {
		data, _ := os.ReadFile("testdata/version" + name + ".sortie")
		if p, err := mustDecode(t, data).CurrentPlan(); (err == nil) != want.current || p.Optimal != want.proven {
			t.Errorf("version %s: %v, and proven is %v", name, err, p.Optimal)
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
	// With the defaults of version 5, its routes still have their figures.
	file := strings.Replace(string(frozen(t, 5)), `"flying": {`, `"flying": {"climb": 0, "turnaround": 0,`, 1)
	if p := mustDecode(t, []byte(file)).Plan; p.Optimal || p.ChangedFrom == nil ||
		p.ChangedFrom.Objective <= p.Objective {
		t.Errorf("got %+v", p)
	}
}
