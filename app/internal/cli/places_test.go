package cli

import (
	"bytes"
	"cmp"
	"encoding/json"
	"math"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"
)

type placesCase struct {
	Args       []string
	Places     map[string][2]float64
	Within     float64
	Zones      int
	Names      []string `json:"message_names"`
	Refused    bool
	MayDecline bool `json:"may_decline"`
}

// offeredFlag finds the answers that are one flag.
var offeredFlag = regexp.MustCompile(`(?m)^  (--\w+) ['"]?(.+?)['"]?  `)

// TestPlacesAsAgenciesPublishThem holds invented files, in the shapes of real ones, to their model-labelled positions.
func TestPlacesAsAgenciesPublishThem(t *testing.T) {
	for _, folder := range []string{"places", "more-places"} {
		t.Run(folder, func(t *testing.T) { checkPlaces(t, "../../../model/importer/testdata/"+folder) })
	}
}

func checkPlaces(t *testing.T, folder string) {
	t.Chdir(folder)
	cases, err := os.ReadFile("cases.jsonl")
	if err != nil {
		t.Fatal(err)
	}
	for line := range bytes.Lines(cases) {
		var c placesCase
		if err := json.Unmarshal(line, &c); err != nil {
			t.Fatal(err)
		}
		t.Run(strings.Join(c.Args, " "), func(t *testing.T) {
			status, _, said := run(t, append([]string{"solve"}, c.Args...)...)
			leadsThere := func(answer []string) bool { return c.isMetBy(t, slices.Concat(c.Args, answer[1:])) }
			switch {
			case c.Names != nil && (c.Refused && status != BadInput || lacksAny(said, c.Names)):
				t.Errorf("status %d and %q, want %q", status, said, c.Names)
			case c.Places == nil || status == BadInput && c.MayDecline:
			case status == 0 && !c.isMetBy(t, c.Args):
				t.Errorf("misread: %s", said)
			case status != 0 && !slices.ContainsFunc(offeredFlag.FindAllStringSubmatch(said, -1), leadsThere):
				t.Errorf("no answer leads to the right places: %s", said)
			}
		})
	}
}

func (c placesCase) isMetBy(t *testing.T, args []string) bool {
	t.Helper()
	m := imported(t, args...)
	for _, p := range m.Places {
		want, ok := c.Places[p.Name]
		if !ok || max(math.Abs(p.At.Y-want[0]), math.Abs(p.At.X-want[1])) > cmp.Or(c.Within, 1e-5) {
			return false
		}
	}
	return len(m.Places) == len(c.Places) && len(m.Zones) >= c.Zones
}
