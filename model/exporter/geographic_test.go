package exporter

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"math"
	"os"
	"path/filepath"
	"regexp"
	"slices"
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

// command is a line of a ground station's file, as its rules define it.
type command struct {
	Type                     string
	Command, Frame, DoJumpID int
	AutoContinue             bool
	Params                   []*float64
	Coordinate               json.RawMessage
}

func checkCommands(t *testing.T, m model.Mission, commands []command) {
	t.Helper()
	route := routeOf(m)
	if len(commands) != len(route)+2 {
		t.Fatalf("%d commands for %d places", len(commands), len(route))
	}
	for i, c := range commands {
		if len(c.Params) != 7 || c.DoJumpID != i+1 || !c.AutoContinue || c.Coordinate != nil {
			t.Fatalf("command %d is %+v", i, c)
		}
	}
	speed := commands[1]
	if speed.Command != 178 || speed.Frame != 2 || slices.Contains(speed.Params, nil) ||
		*speed.Params[0] != 1 || *speed.Params[1] != m.Vehicle(0).Speed || *speed.Params[2] != -1 {
		t.Errorf("the speed is %+v", speed)
	}
	for i, c := range slices.Delete(commands, 1, 2) {
		if i == len(route) {
			hasParams := slices.ContainsFunc(c.Params, func(p *float64) bool { return p == nil || *p != 0 })
			if c.Command != 20 || c.Frame != 2 || hasParams {
				t.Errorf("the return is %+v", c)
			}
			continue
		}
		want, hold := 16, m.DwellAt(route[i]).Seconds()
		if i == 0 {
			want, hold = 22, 0
		}
		if i == len(route)-1 {
			hold = 0
		}
		isInPlace := isAt(route[i], *c.Params[5], *c.Params[4]) && *c.Params[6] == 60
		if c.Command != want || c.Frame != 3 || *c.Params[0] != hold || !isInPlace {
			t.Errorf("command %d is %+v, want %v", i, c, route[i])
		}
	}
}

func TestQGroundControlRules(t *testing.T) {
	for _, corner := range grounds {
		m := solvedAt(t, model.Geographic, corner)
		m.Vehicles[0].Firmware = model.PX4
		text := contents(t, exported(t, m, ".plan").Files[0])
		var file struct {
			FileType, GroundStation string
			Version                 int
			Mission                 struct {
				Version, FirmwareType, VehicleType int
				CruiseSpeed, HoverSpeed            float64
				PlannedHomePosition                []float64
				Items                              []command
			}
		}
		if err := json.Unmarshal([]byte(text), &file); err != nil {
			t.Fatal(err)
		}
		f := file.Mission
		head := fmt.Sprint(file.FileType, file.Version, f.Version, f.FirmwareType, f.VehicleType)
		if head != "Plan1 2 12 2" || f.CruiseSpeed != 15 || f.HoverSpeed != 15 || file.GroundStation == "" {
			t.Errorf("the file is %+v", file)
		}
		if !slices.Equal(f.PlannedHomePosition, []float64{corner.Y, corner.X, 0}) || f.Items[0].Type != "SimpleItem" {
			t.Errorf("home is %v, and the first item %+v", f.PlannedHomePosition, f.Items[0])
		}
		inOrder(t, strings.Join(strings.Fields(text), ""), `"doJumpId":1`,
			`"geoFence":{"version":2,"circles":[],"polygons":[]}`, `"rallyPoints":{"version":2,"points":[]}`)
		checkCommands(t, m, f.Items)
	}
}

func TestMissionPlannerRules(t *testing.T) {
	for _, corner := range grounds {
		m := solvedAt(t, model.Geographic, corner)
		lines := strings.Split(strings.TrimSuffix(contents(t, written(t, m, ".waypoints")), "\r\n"), "\r\n")
		home := fmt.Sprintf("0\t1\t0\t16\t0\t0\t0\t0\t%.8f\t%.8f\t0.00\t1", corner.Y, corner.X)
		if lines[0] != "QGC WPL 110" || lines[1] != home {
			t.Fatalf("it starts %q", lines[:2])
		}
		var commands []command
		for _, line := range lines[2:] {
			var v []*float64
			for field := range strings.SplitSeq(line, "\t") {
				number, err := strconv.ParseFloat(field, 64)
				v = append(v, &number)
				if err != nil {
					t.Fatal(err)
				}
			}
			if len(v) != 12 || *v[1] != 0 {
				t.Fatalf("a line is %q", line)
			}
			commands = append(commands, command{
				DoJumpID: int(*v[0]), Frame: int(*v[2]), Command: int(*v[3]),
				Params: v[4:11], AutoContinue: *v[11] == 1,
			})
		}
		checkCommands(t, m, commands)
	}
}
