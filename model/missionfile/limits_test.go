package missionfile

import (
	"strings"
	"testing"
)

// excesses are files past a limit, with a part repeated to fill any size.
var excesses = []struct {
	start, part, end string
	least            int // repeats
	want             string
}{
	{`"Places":[`, "{},", "{}]", mostPlaces, "places"},
	{`"pl\u0061ces":[`, "{},", "{}]", otherLists.total, "other lists"},
	{`"ballots":[`, "{},", "{}]", mostBallots, "ballots"},
	{`"ballots":[{"ranks":[`, "1,", "1]}]", mostPlaces, "ranks"},
	{`"ballots":[{"votes":[[`, "1,", "1]]}]", mostPlaces, "votes"},
	{`"legs":[`, "[],", "[]]", mostPlaces, "legs"},
	{`"rules":{"zones":[`, "{},", "{}]}", 500, "zones"},
	{`"rules":{"zones":[{"outline":[`, "{},", "{}]}]}", mostCorners, "corners"},
	{`"rules":{"before":[`, `["a","b"],`, `["a","b"]]}`, mostRules, "rules"},
	{`"plan":{"stops":[`, "{},", "{}]}", mostPlaces, "stops"},
	{`"plan":`, `{"changed_from":`, "", deepest, "nested"},
	{"", `"title":"",`, `"title":""`, mostKeys, "keys"},
}

func wantPastLimit(t testing.TB, data []byte, want string) {
	t.Helper()
	_, err := Decode(t.Context(), data)
	if err == nil || !strings.Contains(err.Error(), want) || !strings.Contains(err.Error(), "limit") {
		t.Errorf("%.50s gave %v, want a limit of %s", data, err, want)
	}
}

func TestLimitsAreCountedFirst(t *testing.T) {
	if testing.Short() {
		t.Skip("its files are as large as the limits")
	}
	for _, e := range excesses {
		wantPastLimit(t, []byte(`{"sortie":6,`+e.start+strings.Repeat(e.part, e.least)+e.end+"}"), e.want)
	}
}

func BenchmarkRefusal(b *testing.B) {
	for _, e := range excesses {
		b.Run(e.want, func(b *testing.B) {
			data := []byte(`{"sortie":6,` + e.start + strings.Repeat(e.part, 50_000_000/len(e.part)) + e.end + "}")
			b.ReportAllocs()
			for b.Loop() {
				wantPastLimit(b, data, e.want)
			}
		})
	}
}
