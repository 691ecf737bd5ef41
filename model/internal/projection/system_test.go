package projection

import (
	"fmt"
	"math"
	"os"
	"os/exec"
	"strings"
	"testing"

	"sortie/model/geo"
)

func definitionByGDAL(t *testing.T, form, system string) string {
	t.Helper()
	out, err := exec.Command("gdalsrsinfo", "-o", form, system).Output()
	if err != nil {
		t.Fatal(err)
	}
	return string(out)
}

func wantSameSpot(t *testing.T, what string, s System, at geo.Point, x, y float64) {
	t.Helper()
	const metres = 0.02
	got, ok := s.Unproject(x, y)
	if off, _ := geo.Geodesic(got, at); !ok || !(off < metres) || s.UnknownDatum != "" {
		t.Errorf("%s: %v, %v is %.3f m from %v, on %q", what, x, y, off, at, s.UnknownDatum)
	}
	if gotX, gotY := s.Project(at); !(math.Hypot(gotX-x, gotY-y) < 3*metres) {
		t.Errorf("%s: %v is at %v, %v, want %v, %v", what, at, gotX, gotY, x, y)
	}
}

// The table's values were computed apart from Sortie, and agree with GDAL.
func TestGridsByCodeAndByTheirFigures(t *testing.T) {
	table, err := os.ReadFile("testdata/grids.csv")
	if err != nil {
		t.Fatal(err)
	}
	defined := map[string]System{}
	for _, line := range strings.Fields(string(table))[1:] {
		var code int
		var at geo.Point
		var x, y float64
		if _, err := fmt.Sscanf(line, "%d,%f,%f,%f,%f", &code, &at.Lon, &at.Lat, &x, &y); err != nil {
			t.Fatal(err)
		}
		s, name, _ := OfCode(code)
		wantSameSpot(t, name, s, at, x, y)
		for _, form := range []string{"wkt1", "wkt_esri"} {
			if _, known := defined[name+form]; !known {
				defined[name+form], err = OfDefinition(definitionByGDAL(t, form, fmt.Sprint("EPSG:", code)))
			}
			if err != nil {
				t.Fatal(err)
			}
			wantSameSpot(t, name+" in "+form, defined[name+form], at, x, y)
		}
	}
}

func TestEveryNamedGridAgreesWithItsDefinition(t *testing.T) {
	for code, g := range grids {
		s, err := OfDefinition(definitionByGDAL(t, "wkt1", fmt.Sprint("EPSG:", code)))
		if err != nil {
			t.Fatal(err)
		}
		at := geo.Point{Lat: min(g.Origin.Lat+1, 55), Lon: g.Origin.Lon + 1}
		x, y := g.Project(at)
		wantSameSpot(t, g.name, s, at, x, y)
	}
}

func TestOtherSystemsAndDatumsAreNamed(t *testing.T) {
	for code, want := range map[string]string{
		"3035": "LAEA", "3395": "Mercator", "27572": "Paris", "2046": "Lo15", "23032": "European", "4267": "1927",
		"2100": "GGRS",
	} {
		s, err := OfDefinition(definitionByGDAL(t, "wkt_esri", "EPSG:"+code))
		if got := fmt.Sprint(s.UnknownDatum, err); !strings.Contains(got, want) {
			t.Errorf("%s gave %s", code, got)
		}
	}
}

func FuzzDefinition(f *testing.F) {
	f.Add(`PROJCS["a",GEOGCS["b",DATUM["c",SPHEROID["d",6378137,298],TOWGS84[1,2,3]],UNIT["e",0.0174532925]],`+
		`PROJECTION["Lambert_Conformal_Conic"],PARAMETER["latitude_of_origin",-40],UNIT["m",1]]`, 5e4, 6e4)
	f.Fuzz(func(t *testing.T, text string, x, y float64) {
		s, _ := OfDefinition(text)
		if p, ok := s.Unproject(x, y); ok && !s.InDegrees() && p.Check() != nil {
			t.Errorf("%v is off the Earth", p)
		}
	})
}
