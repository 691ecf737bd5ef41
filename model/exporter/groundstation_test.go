package exporter

import (
	"encoding/json"
	"fmt"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"sortie/model"
	"sortie/model/findings"
	"sortie/model/geo"
	"sortie/model/internal/missiontest"
)

var (
	flightFiles = []string{".plan", ".waypoints", ".kmz"}
	withPhotos  = model.ChangeFlying(func(f *model.Flying) { f.Photo = true })
	onPX4       = model.ChangeAircraft(func(a *model.Aircraft) { a.Firmware = model.PX4 })
)

func byDJI(key string) model.Edit {
	return model.ChangeAircraft(func(a *model.Aircraft) { a.DJI = key })
}

func windOf(from, speed float64) model.Edit {
	return model.ChangeFlying(func(f *model.Flying) { f.WindFrom, f.WindSpeed = from, speed })
}

func solved(t *testing.T, edits ...model.Edit) model.Mission {
	t.Helper()
	return missiontest.Solved(t, missiontest.Must(t, model.New(model.Geographic), edits...))
}

// between has one target, "A".
func between(t *testing.T, base, target model.Position, edits ...model.Edit) model.Mission {
	t.Helper()
	return solved(t, model.PlaceBase(base), model.AddPlaces(model.Place{Name: "A", At: target}), lasting(3*time.Hour),
		model.Together("", edits...))
}

// waitingAtB flies to A by its due time, and then waits over B.
func waitingAtB(t *testing.T, edits ...model.Edit) model.Mission {
	t.Helper()
	due, errDue := model.ParseMoment("110s")
	later, errLater := model.ParseMoment("4m")
	if errDue != nil || errLater != nil {
		t.Fatal(errDue, errLater)
	}
	return outAndBack(t, lakeside, model.AddPlaces(model.Place{Name: "B", At: offsetFrom(lakeside, 20, 900)}),
		model.ChangeTasks(func(task *model.Task) { task.Due = due }, 2),
		model.ChangeTasks(func(task *model.Task) { task.NotBefore = later }, 3), model.Together("", edits...))
}

func metresApart(a, b model.Position) float64 {
	metres, _ := geo.Geodesic(a.Point(), b.Point())
	return metres
}

// ordersOf exports a single flight, and keeps the orders of some kinds.
func ordersOf(t *testing.T, m model.Mission, commands ...int) []order {
	t.Helper()
	orders := readOrders(t, exported(t, m, ".plan").Files[0])
	return slices.DeleteFunc(orders, func(o order) bool { return !slices.Contains(commands, o.command) })
}

// refusalOf is why no file is written, for a ground station unless other formats are named.
func refusalOf(t *testing.T, m model.Mission, endings ...string) (refusal string) {
	t.Helper()
	folder := t.TempDir()
	if endings == nil {
		endings = flightFiles[:2]
	}
	for _, ending := range endings {
		_, err := Write(t.Context(), filepath.Join(folder, "plan"+ending), m, Options{})
		if files, _ := os.ReadDir(folder); err == nil || len(files) > 0 {
			t.Fatalf("%v was written; %v", files, err)
		}
		refusal = err.Error()
	}
	return refusal
}

// settingsOf is what the crew must set, for a plan that can be flown.
func settingsOf(t *testing.T, m model.Mission) string {
	t.Helper()
	exported(t, m, ".plan")
	return strings.Join(findings.Of(t.Context(), m, *m.Plan).At(findings.Set), "\n")
}

func TestEachLegHasItsSpeed(t *testing.T) {
	for _, c := range []struct {
		kind     model.Kind
		topSpeed float64
		want     string // the kind and the speed of each command
	}{
		{model.Multirotor, 0, "2:2.5 3:2.5 1:20 1:7 "},
		{model.Multirotor, 25, "2:2.5 3:2.5 1:23 1:7 "},
		{model.FixedWing, 0, "0:15 0:15 0:15 "},
		{model.FixedWing, 20, "0:12 0:15 0:15 "},
		{model.FixedWing, 15, "0:10 0:15 0:15 "}, // and not 7, at which it would stall
	} {
		m := between(t, lakeside, model.Position{X: 6.43, Y: 46.5}, windOf(90, 8),
			model.ChangeAircraft(func(a *model.Aircraft) { a.Kind, a.TopSpeed = c.kind, c.topSpeed }))
		got := ""
		for _, o := range ordersOf(t, m, 178) {
			got += fmt.Sprintf("%v:%.3g ", o.p1, o.p2)
		}
		if got != c.want {
			t.Errorf("%+v: %s", c, got)
		}
	}
}

func TestAPhotoIsTakenAfterTheWaitAndWithinTheStay(t *testing.T) {
	m := waitingAtB(t, model.ChangeTasks(func(task *model.Task) { task.Photo = model.Set(true) }, 3))
	wait := m.Itinerary(*m.Plan)[1].Wait.Seconds()
	got := ""
	for _, o := range ordersOf(t, m, 16, 93, 205, 2000) {
		got += fmt.Sprintf("%d %v %v %v; ", o.command, o.p1, o.p3, o.height)
	}
	want := fmt.Sprintf("205 -90 0 2; 16 0 0 60; 16 %.0f 0 60; 2000 0 1 0; 93 1 -1 0; 16 0 0 60; 16 0 0 15; ", wait+2)
	if got != want || wait < 100 {
		t.Errorf("got %s\nwant %s", got, want)
	}
	wing := ordersOf(t, waitingAtB(t, withPhotos, fixedWings), 19, 2000)
	if len(wing) != 3 || wing[1].command != 19 || metresApart(wing[1].at, m.Places[2].At) < 200 {
		t.Errorf("a fixed wing waits and takes its photos by %+v", wing)
	}
}

func TestOnlyPX4GetsALandStart(t *testing.T) {
	if got := ordersOf(t, outAndBack(t, lakeside, fixedWings, onPX4), 189, 31, 21); len(got) != 3 ||
		got[0].command != 189 {
		t.Errorf("PX4 lands by %+v", got)
	}
	if got := ordersOf(t, outAndBack(t, lakeside, fixedWings), 189); len(got) > 0 {
		t.Errorf("ArduPlane would not arm with %+v", got)
	}
}

func TestAFixedWingLandsIntoTheWindUnlessAZoneIsInTheWay(t *testing.T) {
	barn := circleZone("Barn", offsetFrom(lakeside, 90, 300), 40)
	for want, edits := range map[string][]model.Edit{
		"on 270°, into the wind": nil,
		"30° off the wind":       {model.AddZones(barn), model.SetMargin(100)},
	} {
		m := between(t, lakeside, offsetFrom(lakeside, 0, 5000), fixedWings, windOf(270, 5),
			model.Together("", edits...))
		inOrder(t, settingsOf(t, m), "launch on 270°", "check the approach to “Base”", want)
		circle := ordersOf(t, m, 31)[0]
		metres, course := geo.Geodesic(circle.at.Point(), lakeside.Point())
		course += math.Asin(circle.p2/metres) * 180 / math.Pi // of the tangent
		slope := math.Atan2(circle.height, math.Sqrt(metres*metres-circle.p2*circle.p2)) * 180 / math.Pi
		if off := math.Abs(math.Remainder(course-270, 360)); math.Abs(off-15*float64(len(edits))) > 1 || slope > 5 {
			t.Errorf("%s: the final approach is on %.0f, at %.1f degrees", want, course, slope)
		}
	}
}

func TestAFixedWingCirclesClearOfZones(t *testing.T) {
	target := offsetFrom(lakeside, 0, 5000)
	m := between(t, lakeside, target, fixedWings, missiontest.Dwell(2, time.Minute),
		model.AddZones(circleZone("Mast", offsetFrom(target, 0, 150), 30)), model.SetMargin(100))
	loiter := ordersOf(t, m, 19)[0]
	toMast, toTarget := metresApart(loiter.at, m.Zones[0].Outline[0]), metresApart(loiter.at, target)
	if loiter.p1 != 60 || toMast < loiter.p3+130 || toTarget > loiter.p3+1 {
		t.Errorf("%+v is %.0f m from the mast and %.0f m from the target", loiter, toMast, toTarget)
	}
}

func ringOfMasts(count int, metres, radius float64) model.Edit {
	var masts []model.Zone
	for i := range count {
		masts = append(masts, circleZone("", offsetFrom(lakeside, 360*(float64(i)+0.5)/float64(count), metres), radius))
	}
	return model.AddZones(masts...)
}

func TestWhatCannotBeFlownIsNotWritten(t *testing.T) {
	mast := model.AddZones(circleZone("Mast", offsetFrom(lakeside, 0, 450), 30))
	aloft := model.SetState(0, model.State{Located: true, At: offsetFrom(lakeside, 0, 1500), Left: time.Hour})
	trees := ringOfMasts(8, 330, 30)
	for want, edits := range map[string][]model.Edit{
		"no endurance":                    {lasting(0)},
		"out of “Mast”":                   {mast, model.SetMargin(0)},
		"stray by 90 m":                   {mast, model.SetMargin(30), fixedWings},
		"no room to take off from “Base”": {trees, fixedWings},
		"no room to approach “Base”":      {trees, fixedWings, aloft},
		"has no landing":                  {fixedWings, onPX4, model.SetRules(model.Rules{Open: true})},
		"give a climb rate": {
			ownClimb, lasting(3 * time.Minute),
		},
	} {
		inOrder(t, refusalOf(t, outAndBack(t, lakeside, edits...)), want)
	}
	inOrder(t, refusalOf(t, threeVehicles(t, 0)), "come within", "--height-step")
}

func TestAFileStopsAtWhatItsFirmwareStores(t *testing.T) {
	withTurns := func(count int, edits ...model.Edit) model.Mission {
		m := outAndBack(t, lakeside, edits...)
		m.Plan.Schedule[0].Visits[0].Via = slices.Repeat([]model.Position{offsetFrom(lakeside, 0, 500)}, count)
		return m
	}
	exported(t, withTurns(354), ".plan")
	inOrder(t, refusalOf(t, withTurns(355)), "720 items", "stores 718")
	exported(t, withTurns(246, onPX4), ".plan")
	inOrder(t, refusalOf(t, withTurns(247, onPX4)), "501 items", "stores 500")

	exported(t, outAndBack(t, lakeside, ringOfMasts(42, 1000, 1)), ".plan")
	inOrder(t, refusalOf(t, outAndBack(t, lakeside, ringOfMasts(43, 1000, 1)), ".plan"), "43 circles")
	exported(t, outAndBack(t, lakeside, ringOfMasts(43, 1000, 1)), ".waypoints")
	exported(t, outAndBack(t, lakeside, ringOfMasts(64, 1000, 1), onPX4), ".plan")
	inOrder(t, refusalOf(t, outAndBack(t, lakeside, ringOfMasts(65, 1000, 1), onPX4), ".plan"), "65 circles")

	holds := ordersOf(t, outAndBack(t, lakeside, lasting(40*time.Hour), missiontest.Dwell(2, 24*time.Hour)), 16)
	if holds[0].p1 != 65535 || holds[1].p1 != 86400-65535 || holds[0].at != holds[1].at {
		t.Errorf("a day's hold is %+v", holds)
	}
}

func TestTheCrewIsToldWhatNoFileCanSet(t *testing.T) {
	mast := model.AddZones(circleZone("Mast", offsetFrom(lakeside, 0, 450), 30))
	aloft := model.SetState(0, model.State{Located: true, At: offsetFrom(lakeside, 90, 500), Left: time.Hour})
	fast := model.ChangeAircraft(func(a *model.Aircraft) { a.Speed, a.TopSpeed = 16, 16 })
	for want, edits := range map[string][]model.Edit{
		"FENCE_TYPE = 4":      {mast},
		"may cross “Mast”":    {mast},
		"make item 1":         {aloft},
		"CAM1_TYPE":           {withPhotos},
		"TRIG_MODE":           {withPhotos, onPX4},
		"MPC_XY_VEL_MAX = 16": {fast, onPX4},
	} {
		inOrder(t, settingsOf(t, outAndBack(t, lakeside, edits...)), want)
	}
	inOrder(t, settingsOf(t, waitingAtB(t)), "RTL_ALT = 6000", "no terrain file", "take off no earlier")
	if got := settingsOf(t, outAndBack(t, lakeside)); strings.Count(got, "\n") != 1 {
		t.Errorf("a plain flight needs:\n%s", got)
	}
	m := threeVehicles(t, 15)
	own := findings.Of(t.Context(), m, *m.Plan).About(m.Flights(*m.Plan)[3]).At(findings.Set)
	if len(own) != 2 || !strings.Contains(fmt.Sprint(own), "set the return height to 90 m") {
		t.Errorf("the third crew is told %q", own)
	}
}

// isInside takes a polygon's edges to be straight in latitude and longitude.
func isInside(ring []model.Position, at model.Position) (inside bool) {
	for i, a := range ring {
		b := ring[(i+1)%len(ring)]
		if (a.Y > at.Y) == (b.Y > at.Y) {
			continue
		}
		if math.Remainder(at.X-a.X, 360) < math.Remainder(b.X-a.X, 360)*(at.Y-a.Y)/(b.Y-a.Y) {
			inside = !inside
		}
	}
	return inside
}

// enters follows a line that is straight in latitude and longitude, as autopilots and maps do.
func enters(ring, line []model.Position) bool {
	for i, to := range line[1:] {
		from := line[i]
		for share := 0.0; share < 1; share += 0.001 {
			if isInside(ring, model.Position{X: from.X + share*(to.X-from.X), Y: from.Y + share*(to.Y-from.Y)}) {
				return true
			}
		}
	}
	return false
}

// On such a map, the whole of a long line is 14 m south of its place.
func TestLongLinesStayOutOfZones(t *testing.T) {
	box := func(west, east, south, north float64) model.Edit {
		return model.Together("", model.SetMargin(10),
			model.AddZones(model.Zone{Name: "Range", Outline: []model.Position{
				{X: west, Y: south}, {X: east, Y: south}, {X: east, Y: north}, {X: west, Y: north},
			}}))
	}
	at := func(x, y float64) model.Position { return model.Position{X: x, Y: y} }
	positions := func(pairs [][2]float64, x, y int) (all []model.Position) {
		for _, pair := range pairs {
			all = append(all, at(pair[x], pair[y]))
		}
		return all
	}
	for name, m := range map[string]model.Mission{
		"leg":  between(t, at(10, 60), at(10.36, 60), box(10.17, 10.19, 59.99, 60.00002)),
		"edge": between(t, at(10.17, 60.00002), at(10.19, 60.00002), box(10, 10.36, 60, 60.01)),
	} {
		if !enters(m.Zones[0].Outline, pathOf(m.Itinerary(*m.Plan))) {
			t.Errorf("%s: there is no need to split it", name)
		}
		var file struct {
			GeoFence struct{ Polygons []qgcPolygon }
		}
		if err := json.Unmarshal([]byte(contents(t, exported(t, m, ".plan").Files[0])), &file); err != nil {
			t.Fatal(err)
		}
		ring, line := positions(file.GeoFence.Polygons[0].Polygon, 1, 0), []model.Position{m.BaseOf(0).At}
		for _, o := range ordersOf(t, m, 16) {
			line = append(line, o.at)
		}
		if enters(ring, line) || len(ring) > 20 || len(line) > 20 {
			t.Errorf("%s: the flight is %v, and its fence %v", name, line, ring)
		}
		for _, ending := range []string{".kml", ".geojson", ".gpx"} {
			listing := output(t, "ogrinfo", "-ro", "-al", "-q", written(t, m, ending))
			if ending != ".gpx" {
				ring = positions(shapes(listing, "POLYGON"), 0, 1)
			}
			if enters(ring, positions(shapes(listing, "LINESTRING"), 0, 1)) {
				t.Errorf("%s%s enters the zone", name, ending)
			}
		}
	}
}

func TestOnlyTheFencesNearAFlightAreExported(t *testing.T) {
	m := between(t, lakeside, offsetFrom(lakeside, 0, 9000), model.AddZones(
		circleZone("Near", offsetFrom(lakeside, 10, 4000), 111),
		circleZone("Far", offsetFrom(lakeside, 90, 4000), 222)))
	text := contents(t, exported(t, m, ".plan").Files[0])
	if !strings.Contains(text, `"radius": 111`) || strings.Contains(text, `"radius": 222`) {
		t.Error(text)
	}
}
