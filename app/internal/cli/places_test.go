package cli

import (
	"bytes"
	"encoding/json"
	"math"
	"os"
	"strings"
	"testing"
)

const publishedPlaces = "../../../model/importer/testdata/places"

// TestPlacesAsAgenciesPublishThem holds invented files, in the shapes of real ones, to their model-labelled positions.
func TestPlacesAsAgenciesPublishThem(t *testing.T) {
	t.Chdir(publishedPlaces)
	cases, err := os.ReadFile("cases.jsonl")
	if err != nil {
		t.Fatal(err)
	}
	for line := range bytes.Lines(cases) {
		var c struct {
			Args    []string
			Places  map[string][2]float64
			Names   []string `json:"message_names"`
			Refused bool
		}
		if err := json.Unmarshal(line, &c); err != nil {
			t.Fatal(err)
		}
		t.Run(strings.Join(c.Args, " "), func(t *testing.T) {
			if c.Places == nil {
				status, _, said := run(t, append([]string{"solve"}, c.Args...)...)
				if c.Refused && status != BadInput || lacksAny(said, c.Names) {
					t.Errorf("status %d and %q, want %q", status, said, c.Names)
				}
				return
			}
			m := imported(t, c.Args...)
			if len(m.Places) != len(c.Places) {
				t.Errorf("%d places, want %d", len(m.Places), len(c.Places))
			}
			for _, p := range m.Places {
				if want, ok := c.Places[p.Name]; !ok || math.Hypot(p.At.Y-want[0], p.At.X-want[1]) > 1e-5 {
					t.Errorf("%s is at %v, want %v", p.Name, p.At, want)
				}
			}
		})
	}
}
