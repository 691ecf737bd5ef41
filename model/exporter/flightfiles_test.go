package exporter

import (
	"archive/zip"
	"cmp"
	"encoding/json"
	"encoding/xml"
	"errors"
	"fmt"
	"io/fs"
	"math"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"sortie/model"
)

const (
	djiTemplate = "wpmz/template.kml"
	djiWaylines = "wpmz/waylines.wpml"
)

// order is an item as read from a file. A null is NaN.
type order struct {
	command        int
	p1, p2, p3, p4 float64
	at             model.Position
	height         float64
}

func orderOf(command int, p []float64) order {
	return order{command, p[0], p[1], p[2], p[3], model.Position{X: p[5], Y: p[4]}, p[6]}
}

// readOrders reads either ground station's file.
func readOrders(t *testing.T, path string) (orders []order) {
	t.Helper()
	if filepath.Ext(path) == ".waypoints" {
		for _, line := range strings.Split(strings.TrimSpace(contents(t, path)), "\r\n")[1:] {
			var fields []float64
			for field := range strings.SplitSeq(line, "\t") {
				value, err := strconv.ParseFloat(field, 64)
				if err != nil {
					t.Fatal(err)
				}
				fields = append(fields, value)
			}
			orders = append(orders, orderOf(int(fields[3]), fields[4:]))
		}
		return orders[1:]
	}
	var file struct {
		Mission struct {
			Items []command
		}
	}
	if err := json.Unmarshal([]byte(contents(t, path)), &file); err != nil {
		t.Fatal(err)
	}
	for _, item := range file.Mission.Items {
		var params []float64
		for _, p := range item.Params {
			params = append(params, *cmp.Or(p, new(math.NaN())))
		}
		orders = append(orders, orderOf(item.Command, params))
	}
	return orders
}

func exported(t *testing.T, m model.Mission, ending string) Outcome {
	t.Helper()
	outcome, err := Write(t.Context(), filepath.Join(t.TempDir(), "plan"+ending), m, Options{})
	if err != nil {
		t.Fatal(err)
	}
	return outcome
}

// wpmlFile is what the tests read of either file.
type wpmlFile struct {
	Finish     string          `xml:"Document>missionConfig>finishAction"`
	Drone      int             `xml:"Document>missionConfig>droneInfo>droneEnumValue"`
	SubType    int             `xml:"Document>missionConfig>droneInfo>droneSubEnumValue"`
	Payload    int             `xml:"Document>missionConfig>payloadInfo>payloadEnumValue"`
	HomeHeight float64         `xml:"Document>missionConfig>globalRTHHeight"`
	FirstSpeed float64         `xml:"Document>missionConfig>globalTransitionalSpeed"`
	HeightMode string          `xml:"Document>Folder>executeHeightMode"`
	Placemarks []wpmlPlacemark `xml:"Document>Folder>Placemark"`
}

type wpmlPlacemark struct {
	Coordinates string  `xml:"Point>coordinates"`
	Index       int     `xml:"index"`
	Height      float64 `xml:"executeHeight"`
	Speed       float64 `xml:"waypointSpeed"`
	Turn        string  `xml:"waypointTurnParam>waypointTurnMode"`
	Straight    bool    `xml:"useStraightLine"`
	HoverAt     int     `xml:"actionGroup>actionGroupStartIndex"`
	Hover       float64 `xml:"actionGroup>action>actionActuatorFuncParam>hoverTime"`
}

func (p wpmlPlacemark) position(t *testing.T) (at model.Position) {
	t.Helper()
	if _, err := fmt.Sscanf(p.Coordinates, "%f,%f", &at.X, &at.Y); err != nil {
		t.Fatal(err)
	}
	return at
}

func zipEntry(t *testing.T, path, name string) string {
	t.Helper()
	archive, err := zip.OpenReader(path)
	if err != nil {
		t.Fatal(err)
	}
	data, err := fs.ReadFile(archive, name)
	if err := errors.Join(err, archive.Close()); err != nil {
		t.Fatal(err)
	}
	return string(data)
}

func readWPML(t *testing.T, path, name string) (file wpmlFile) {
	t.Helper()
	if err := xml.Unmarshal([]byte(zipEntry(t, path, name)), &file); err != nil {
		t.Fatal(err)
	}
	return file
}

// segment is a straight part of an exported route. Its heights are above home.
type segment struct {
	from, to order
	speed    float64
}

func segmentsOf(t *testing.T, path string) (segments []segment) {
	t.Helper()
	if filepath.Ext(path) == ".kmz" {
		marks := readWPML(t, path, djiWaylines).Placemarks
		for i, to := range marks[1:] {
			from := marks[i]
			segments = append(segments, segment{
				order{at: from.position(t), height: from.Height}, order{at: to.position(t), height: to.Height},
				from.Speed,
			})
		}
		return segments
	}
	var next segment
	orders := readOrders(t, path)
	for _, o := range orders {
		switch {
		case o.command == 22:
			next.from = o
		case o.command == 178 && o.p1 == 1:
			next.speed = o.p2
		case o.command == 16 && o.at != next.from.at: // the descent over the base is vertical
			next.to = o
			segments = append(segments, next)
			next.from = o
		}
	}
	return segments
}

// command is a line of a ground station's file, as its rules define it.
type command struct {
	Type                     string
	Command, Frame, DoJumpID int
	AutoContinue             bool
	Params                   []*float64
	Coordinate               json.RawMessage
}

func isSpeed(c command) bool { return c.Command == 178 }

func checkCommands(t *testing.T, m model.Mission, commands []command) {
	t.Helper()
	route := routeOf(m)
	if len(commands) != 2*len(route) {
		t.Fatalf("%d commands for %d places", len(commands), len(route))
	}
	for i, c := range commands {
		if len(c.Params) != 7 || c.DoJumpID != i+1 || !c.AutoContinue || c.Coordinate != nil {
			t.Fatalf("command %d is %+v", i, c)
		}
	}
	for i := 1; i < len(commands)-1; i += 2 {
		if speed := commands[i]; speed.Command != 178 || speed.Frame != 2 || slices.Contains(speed.Params, nil) ||
			*speed.Params[0] != 1 || *speed.Params[1] != m.Vehicle(0).Speed || *speed.Params[2] != -1 {
			t.Errorf("the speed is %+v", speed)
		}
	}
	for i, c := range slices.DeleteFunc(commands, isSpeed) {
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

// ownClimb leaves the rate of climb to the autopilot.
var ownClimb = model.ChangeAircraft(func(a *model.Aircraft) { a.Climb = model.Set(0.0) })

func TestQGroundControlRules(t *testing.T) {
	for _, corner := range grounds {
		m := solvedAt(t, model.Geographic, corner, ownClimb,
			model.ChangeAircraft(func(a *model.Aircraft) { a.Firmware = model.PX4 }))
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
		if head != "Plan1 2 12 2" || f.CruiseSpeed != 12 || f.HoverSpeed != 12 || file.GroundStation == "" {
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
		m := solvedAt(t, model.Geographic, corner, ownClimb)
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

func TestEachFlightGetsItsFileWithTurnsAndFences(t *testing.T) {
	m := fenced(t, ownClimb)
	flights := m.Flights(*m.Plan)
	outcome, err := Write(t.Context(), filepath.Join(t.TempDir(), "a.plan"), m, Options{})
	if err != nil || len(flights) < 2 || len(outcome.Files) != len(flights) {
		t.Fatal(err, outcome, len(flights))
	}
	for i, path := range outcome.Files {
		var file struct {
			Mission  struct{ Items []command }
			GeoFence struct {
				Polygons []struct{ Polygon [][2]float64 }
				Circles  []struct{ Circle struct{ Radius float64 } }
			}
		}
		if err := json.Unmarshal([]byte(contents(t, path)), &file); err != nil {
			t.Fatal(err)
		}
		items, route, ring := file.Mission.Items, pathOf(flights[i].Visits), file.GeoFence.Polygons[0].Polygon
		items = slices.DeleteFunc(items, isSpeed)
		lastLeg := flights[i].Visits[len(flights[i].Visits)-1]
		if len(items) != len(route)+1 || items[len(items)-1].Command != 20 || len(lastLeg.Via) == 0 {
			t.Fatalf("%d items for %v", len(items), route)
		}
		for j, at := range route {
			if !isAt(model.Place{At: at}, *items[j].Params[5], *items[j].Params[4]) {
				t.Errorf("item %d is not at %v", j, at)
			}
		}
		// Clockwise, the second side turns right of the first. Points are latitude first.
		turn := (ring[1][1]-ring[0][1])*(ring[2][0]-ring[1][0]) - (ring[1][0]-ring[0][0])*(ring[2][1]-ring[1][1])
		if turn >= 0 || file.GeoFence.Circles[0].Circle.Radius != 300 {
			t.Errorf("the fence is %+v", file.GeoFence)
		}
	}
}

var fixedWings = model.ChangeAircraft(func(a *model.Aircraft) { a.Kind = model.FixedWing })

func TestEachVehicleIsFlownAtItsOwnHeight(t *testing.T) {
	copters := threeVehicles(t, 15)
	wings := threeVehicles(t, 15, fixedWings)
	for _, test := range []struct {
		m      model.Mission
		ending string
	}{{copters, ".plan"}, {copters, ".waypoints"}, {threeVehicles(t, 15, byDJI("m30t")), ".kmz"}, {wings, ".plan"}} {
		files := writtenForFleet(t, test.m, test.ending)
		want := strings.NewReplacer("CODE", PlanCode(test.m), ".X", test.ending).Replace("a-CODE-vehicle1-flight1.X, " +
			"a-CODE-vehicle1-flight2.X, a-CODE-vehicle2-flight1.X, a-CODE-vehicle3-flight1.X")
		if baseNames(files) != want {
			t.Fatalf("the files are %s", baseNames(files))
		}
		for i, height := range []float64{60, 60, 75, 90} {
			target, _ := test.m.Place(model.ID(2 + i))
			reached := false
			for _, s := range segmentsOf(t, files[i]) {
				reached = reached || isAt(target, s.to.at.X, s.to.at.Y)
				if s.from.height != height || s.to.height != height {
					t.Errorf("%s goes from %v to %v m, want %v", files[i], s.from.height, s.to.height, height)
				}
			}
			if !reached {
				t.Errorf("%s does not reach %s", files[i], target.Name)
			}
		}
	}
}

func TestAFixedWingsClimbIsAsLongAsItsOwnHeightNeeds(t *testing.T) {
	orders := readOrders(t, writtenForFleet(t, threeVehicles(t, 15, fixedWings), ".plan")[3])
	agree(t, "the climb to 90 m at 3 m/s and 15 m/s", metresApart(lakeside, orders[0].at), 450, 0.5)
}

func TestADJIRouteUnderWayStartsWhereTheVehicleIs(t *testing.T) {
	aloft := model.State{Located: true, At: offsetFrom(lakeside, 170, 1000), Left: 12 * time.Minute, FlightsOver: 1}
	files := writtenForFleet(t, threeVehicles(t, 15, byDJI("m30t"), model.SetState(1, aloft)), ".kmz")
	first := readWPML(t, files[2], djiWaylines).Placemarks[0].position(t)
	if !strings.HasSuffix(files[2], "-vehicle2-flight2.kmz") || metresApart(first, aloft.At) > 0.01 {
		t.Errorf("%s starts at %v", files[2], first)
	}
}
