package cli

import (
	"os"
	"slices"
	"strings"
	"testing"
)

const (
	valley = "name,lat,lon\nBase,46.5,6.6\nDam,46.52,6.6\nMill,46.52,6.63\nFarm,46.49,6.64\nPad,46.5,6.62\n"
	prison = `{"type":"Feature","properties":{"name":"Prison"},"geometry":{"type":"Polygon",
		"coordinates":[[[6.598,46.508],[6.603,46.508],[6.603,46.511],[6.598,46.511],[6.598,46.508]]]}}`
)

// besidePrison moves to a folder with invented targets, and a zone between the base and Dam.
func besidePrison(t *testing.T) {
	t.Helper()
	t.Chdir(t.TempDir())
	for name, text := range map[string]string{"valley.csv": valley, "prison.geojson": prison} {
		if err := os.WriteFile(name, []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
	}
}

func (r result) warns(words string) bool {
	return slices.ContainsFunc(r.Warnings, func(w string) bool { return strings.Contains(w, words) })
}

func TestAnExportedPlanGivesBackItsTargetsAndItsZonesApart(t *testing.T) {
	besidePrison(t)
	first := solved(t, strings.Fields("--targets valley.csv --keep-out prison.geojson --out p.kml --out p.geojson")...)
	for _, file := range []string{"p.kml", "p.geojson"} {
		r := solved(t, "--targets", file, "--keep-out", file)
		if len(r.Order) != 4 || !within(r.Distance, first.Distance, 1e-6) ||
			!r.warns("keep-out zones are not targets, and were left out (1)") ||
			!r.warns("places and routes are not zones, and were left out (6)") {
			t.Errorf("%s: got %+v, after %+v", file, r, first)
		}
	}
}

func TestAnExportedPresentPositionIsNoTarget(t *testing.T) {
	besidePrison(t)
	for _, start := range []string{"--at 46.51,6.61", "--vehicles 2 --at 2=46.51,6.61"} {
		solved(t, strings.Fields("--targets valley.csv --out p.kml --out p.geojson --out p.gpx --out p.csv "+start)...)
		for _, file := range []string{"p.kml", "p.geojson", "p.gpx", "p.csv"} {
			r := solved(t, "--targets", file, "--merge-repeats")
			if len(r.Order) != 4 || !r.warns("position” was skipped") {
				t.Errorf("%s, %s: got %+v", start, file, r)
			}
		}
	}
}

func TestAnExportedFinishIsSaidToBecomeATarget(t *testing.T) {
	besidePrison(t)
	solved(t, strings.Fields("--targets valley.csv --finish Pad --out p.kml --out p.geojson --out p.gpx")...)
	for _, file := range []string{"p.kml", "p.geojson", "p.gpx"} {
		if r := solved(t, "--targets", file); !r.warns("“Pad” is marked as the finish") {
			t.Errorf("%s: got %q", file, r.Warnings)
		}
	}
}
