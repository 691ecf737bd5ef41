package exporter

import (
	"cmp"
	"errors"
	"io/fs"
	"math"
	"os"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"sortie/model"
)

// routeOf is the base, the targets in order, and the base.
func routeOf(m model.Mission) []model.Place {
	base, _ := m.Place(m.Base)
	route := []model.Place{base}
	for _, id := range m.Plan.Order() {
		place, _ := m.Place(id)
		route = append(route, place)
	}
	return append(route, base)
}

func isAt(p model.Place, lon, lat float64) bool {
	return math.Abs(math.Remainder(p.At.X-lon, 360)) < 1e-7 && math.Abs(p.At.Y-lat) < 1e-7
}

// shapes gives the longitudes and latitudes that ogrinfo lists for a kind of geometry.
func shapes(listing, kind string) (all [][2]float64) {
	for _, shape := range regexp.MustCompile(`(?m)^  (?:MULTI)?`+kind+`.*`).FindAllString(listing, -1) {
		for _, pair := range regexp.MustCompile(`[(,](-?[\d.]+) (-?[\d.]+)`).FindAllStringSubmatch(shape, -1) {
			lon, _ := strconv.ParseFloat(pair[1], 64)
			lat, _ := strconv.ParseFloat(pair[2], 64)
			all = append(all, [2]float64{lon, lat})
		}
	}
	return all
}

func TestGDALFindsThePlacesAndTheRoute(t *testing.T) {
	for name, corner := range grounds {
		m := solvedAt(t, model.Geographic, corner)
		route := routeOf(m)
		for _, ending := range []string{".gpx", ".kml", ".geojson"} {
			listing := output(t, "ogrinfo", "-ro", "-al", "-q", written(t, m, ending))
			points, line := shapes(listing, "POINT"), shapes(listing, "LINESTRING")
			for i, p := range route[:len(route)-1] {
				inOrder(t, listing, "= "+p.Name+"\n")
				if !isAt(p, points[i][0], points[i][1]) {
					t.Errorf("%s%s: point %d is at %v, want %v", name, ending, i, points[i], p.At)
				}
			}
			rest := route
			for _, at := range line {
				if len(rest) > 0 && isAt(rest[0], at[0], at[1]) {
					rest = rest[1:]
				} else if math.Abs(at[0]) != 180 {
					t.Errorf("%s%s: the route strays to %v", name, ending, at)
				}
			}
			isCut, crosses := strings.Contains(listing, "MULTILINESTRING"), name == "date line" && ending == ".geojson"
			if len(rest) > 0 || isCut != crosses {
				t.Errorf("%s%s: the route is %v", name, ending, line)
			}
		}
	}
}

// TestSchemas needs the published GPX and KML schemas, which are not part of the
// project. SORTIE_SCHEMAS names their folder.
// schemas gives their folder, or skips the rest of the test.
func schemas(t *testing.T) string {
	t.Helper()
	const shared = "../../../shared"
	folder := os.Getenv("SORTIE_SCHEMAS")
	if _, err := os.Stat(shared); folder == "" && errors.Is(err, fs.ErrNotExist) {
		t.Skip("there is no ", shared)
	}
	return cmp.Or(folder, shared+"/samples/schemas")
}

func TestSchemas(t *testing.T) {
	folder := schemas(t)
	for _, corner := range grounds {
		m := solvedAt(t, model.Geographic, corner)
		for ending, schema := range map[string]string{".gpx": "gpx.xsd", ".kml": "ogckml22.xsd"} {
			output(t, "xmllint", "--nonet", "--noout", "--schema", filepath.Join(folder, schema), written(t, m, ending))
		}
	}
}
