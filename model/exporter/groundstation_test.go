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
	"sortie/model/wording"
)

var lakeside = model.Position{X: 6.6, Y: 46.5}

// outAndBack has one target, "A". change sets how it is flown.
func outAndBack(t *testing.T, base, target model.Position, change func(*model.Flying),
	more ...model.Edit,
) model.Mission {
	t.Helper()
	flying := model.New(model.Geographic).Flying
	change(&flying)
	edits := []model.Edit{
		model.PlaceBase(base), model.AddPlaces(model.Place{Name: "A", At: target}), model.SetFlying(flying),
	}
	return solved(t, append(edits, more...)...)
}

func asItComes(*model.Flying) {}

func wingIn(windFrom, windSpeed float64) func(*model.Flying) {
	return func(f *model.Flying) {
		f.Vehicle = model.FixedWing
		f.Firmware = model.PX4
		f.WindFrom = windFrom
		f.WindSpeed = windSpeed
	}
}

func circleZone(name string, centre model.Position, radius float64) model.Zone {
	return model.Zone{Name: name, Outline: []model.Position{centre}, Radius: radius}
}

// ordersOf exports a single flight, and keeps the orders of one kind.
func ordersOf(t *testing.T, m model.Mission, command int) []order {
	t.Helper()
	_, orders := readOrders(t, exported(t, m, ".plan").Files[0])
	return slices.DeleteFunc(orders, func(o order) bool { return o.command != command })
}

func warningsOf(t *testing.T, m model.Mission) string {
	t.Helper()
	return strings.Join(exported(t, m, ".plan").Warnings, "\n")
}

func TestSpeedsInWind(t *testing.T) {
	cases := []struct {
		vehicle  model.Kind
		topSpeed float64
		want     string // the kind and the speed of each command
	}{
		{model.Multirotor, 0, "1:23 1:7 "},
		{model.Multirotor, 20, "1:20 1:7 "},
		{model.FixedWing, 0, "0:15 "},
		{model.FixedWing, 20, "0:12 0:15 "},
		{model.FixedWing, 15, "0:10 0:15 "}, // and not 7, at which it would stall
	}
	for _, c := range cases {
		m := outAndBack(t, lakeside, model.Position{X: 6.43, Y: 46.5}, func(f *model.Flying) {
			wingIn(90, 8)(f)
			f.Vehicle = c.vehicle
			f.TopSpeed = c.topSpeed
		})
		got := ""
		for _, o := range ordersOf(t, m, 178) {
			got += fmt.Sprintf("%v:%.3g ", o.p1, o.p2)
		}
		if got != c.want {
			t.Errorf("%+v: %s", c, got)
		}
	}
}

func TestAFixedWingLandsIntoTheWindUnlessAZoneIsInTheWay(t *testing.T) {
	target := offsetFrom(lakeside, 0, 5000)
	barn := circleZone("Barn", offsetFrom(lakeside, 90, 300), 40)
	for want, edits := range map[string][]model.Edit{
		"on 270°, into the wind": nil,
		"30° off the wind":       {model.AddZones(barn), model.SetMargin(100)},
	} {
		m := outAndBack(t, lakeside, target, wingIn(270, 5), edits...)
		inOrder(t, warningsOf(t, m), "takes off on 270°", "check the approach to “Base” on site", want)
		circle := ordersOf(t, m, 31)[0]
		metres, course := measureFlat(circle.at, lakeside)
		course += math.Asin(circle.p2/metres) * 180 / math.Pi // of the tangent
		if off := math.Abs(math.Remainder(course-270, 360)); math.Abs(off-15*float64(len(edits))) > 1 {
			t.Errorf("%s: the final approach is on %.0f", want, course)
		}
		if s := flyAll(t, m, ".plan")[0]; s.entered != nil || !s.landed {
			t.Errorf("%s: %+v", want, s)
		}
	}
}

func TestAFixedWingGetsAShallowApproachToAStripBesideItsLastTarget(t *testing.T) {
	strip := model.Place{Name: "Strip", At: model.Position{X: 6.61, Y: 46.522}}
	m := outAndBack(t, lakeside, model.Position{X: 6.61, Y: 46.52}, wingIn(0, 0), model.AddPlaces(strip),
		model.SetRules(model.Rules{Finish: 3}))
	s := flyAll(t, m, ".plan")[0] // which checks the slope
	if off, _ := measureFlat(s.at, strip.At); !s.landed || off > 1 {
		t.Errorf("it ends %.0f m from the strip", off)
	}
	inOrder(t, warningsOf(t, m), "“Strip”", "on 000°, along the route")
}

func TestAFixedWingCirclesClearOfZones(t *testing.T) {
	target := offsetFrom(lakeside, 0, 5000)
	m := outAndBack(t, lakeside, target, wingIn(0, 0), model.SetDwell(2, time.Minute, true),
		model.AddZones(circleZone("Mast", offsetFrom(target, 0, 150), 30)), model.SetMargin(100))
	loiter := ordersOf(t, m, 19)[0]
	toMast, _ := measureFlat(loiter.at, m.Zones[0].Outline[0])
	toTarget, _ := measureFlat(loiter.at, target)
	if loiter.p1 != 60 || toMast < loiter.p3+130 || toTarget > loiter.p3+1 {
		t.Errorf("%+v is %.0f m from the mast and %.0f m from the target", loiter, toMast, toTarget)
	}
}

func TestAFixedWingIsRefusedWhatItCannotFly(t *testing.T) {
	var trees []model.Zone
	for course := 0.0; course < 360; course += 45 {
		trees = append(trees, circleZone("", offsetFrom(lakeside, course, 330), 110))
	}
	target := offsetFrom(lakeside, 22.5, 4400)
	for want, m := range map[string]model.Mission{
		"no room to take off from “Base”": outAndBack(t, lakeside, target, wingIn(0, 0),
			model.AddZones(trees...), model.SetMargin(15)),
		"no room to approach “Base”": outAndBack(t, lakeside, target, wingIn(0, 0), model.AddZones(trees...),
			model.SetMargin(15), model.SetState(0, model.State{Located: true, At: offsetFrom(target, 0, 500)})),
	} {
		folder := t.TempDir()
		_, err := Write(t.Context(), filepath.Join(folder, "a.plan"), m, Options{})
		inOrder(t, fmt.Sprint(err), want)
		inOrder(t, fmt.Sprint(Preflight(m, wording.Display{})), "Approach", want)
		if files, _ := os.ReadDir(folder); len(files) > 0 {
			t.Errorf("%s: %v was written", want, files)
		}
	}
}

// A released command line has no reserve, and still gets its files.
func TestAFixedWingIsWarnedOfAPatternThatOverrunsItsBattery(t *testing.T) {
	m := outAndBack(t, lakeside, offsetFrom(lakeside, 22.5, 4400), func(f *model.Flying) {
		wingIn(0, 0)(f)
		f.Endurance = 10 * time.Minute
	})
	const want = "flight 1 would overrun the battery"
	inOrder(t, fmt.Sprint(exported(t, m, ".plan").Warnings), want)
	inOrder(t, fmt.Sprint(Preflight(m, wording.Display{})), "Reserve", want, "Furthest")
}

// On a map that is straight in latitude and longitude, the whole of a long line is 14 m south of its place.
func TestLongLinesStayOutOfZones(t *testing.T) {
	box := func(west, east, south, north float64) model.Zone {
		return model.Zone{Name: "Range", Outline: []model.Position{
			{X: west, Y: south}, {X: east, Y: south}, {X: east, Y: north}, {X: west, Y: north},
		}}
	}
	missions := map[string]model.Mission{
		"leg": outAndBack(t, model.Position{X: 10, Y: 60}, model.Position{X: 10.36, Y: 60}, asItComes,
			model.AddZones(box(10.17, 10.19, 59.99, 60.00002)), model.SetMargin(10)),
		"edge": outAndBack(t, model.Position{X: 10.17, Y: 60.00002}, model.Position{X: 10.19, Y: 60.00002}, asItComes,
			model.AddZones(box(10, 10.36, 60, 60.01)), model.SetMargin(10)),
	}
	positions := func(pairs [][2]float64, x, y int) (all []model.Position) {
		for _, pair := range pairs {
			all = append(all, model.Position{X: pair[x], Y: pair[y]})
		}
		return all
	}
	for name, m := range missions {
		entersDrawn := func(ring, line []model.Position) bool {
			s := newSimulator(m, line[0])
			s.zones = []model.Zone{{Name: "Range", Outline: ring}}
			for _, at := range line {
				s.goTo(at, 10)
			}
			return s.entered != nil
		}
		if !entersDrawn(m.Zones[0].Outline, pathOf(m.Itinerary(*m.Plan))) {
			t.Errorf("%s: there is no need to split it", name)
		}
		var file struct {
			GeoFence struct{ Polygons []qgcPolygon }
		}
		if err := json.Unmarshal([]byte(contents(t, written(t, m, ".plan"))), &file); err != nil {
			t.Fatal(err)
		}
		ring, line := positions(file.GeoFence.Polygons[0].Polygon, 1, 0), []model.Position{m.StartOf(0).At}
		for _, o := range ordersOf(t, m, 16) {
			line = append(line, o.at)
		}
		if entersDrawn(ring, line) || len(ring) > 20 || len(line) > 20 {
			t.Errorf("%s: the flight is %v, and its fence %v", name, line, ring)
		}
		for _, ending := range []string{".kml", ".geojson", ".gpx"} {
			listing := output(t, "ogrinfo", "-ro", "-al", "-q", written(t, m, ending))
			if ending != ".gpx" {
				ring = positions(shapes(listing, "POLYGON"), 0, 1)
			}
			if entersDrawn(ring, positions(shapes(listing, "LINESTRING"), 0, 1)) {
				t.Errorf("%s%s enters the zone", name, ending)
			}
		}
	}
}

func TestWarningsOfWhatAnAutopilotWillNotDo(t *testing.T) {
	target := offsetFrom(lakeside, 0, 1100)
	mast := model.AddZones(circleZone("Mast", offsetFrom(lakeside, 0, 550), 30))
	lake := model.Zone{Name: "Lake"}
	for corner := range 71 {
		lake.Outline = append(lake.Outline, offsetFrom(offsetFrom(lakeside, 90, 900), float64(5*corner), 300))
	}
	px4 := func(f *model.Flying) {
		f.Firmware = model.PX4
		f.Climb = 3
	}
	for want, m := range map[string]model.Mission{
		"out of “Mast”, as a multirotor": outAndBack(t, lakeside, target, asItComes, mast, model.SetMargin(2)),
		"give it 90 m":                   outAndBack(t, lakeside, target, wingIn(0, 0), mast, model.SetMargin(30)),
		"have 71 points":                 outAndBack(t, lakeside, target, asItComes, model.AddZones(lake)),
		"--top-speed 12":                 outAndBack(t, lakeside, target, px4),
		"40 s longer":                    outAndBack(t, lakeside, target, px4),
	} {
		inOrder(t, warningsOf(t, m), want)
	}
	for _, margin := range []float64{0, 5} {
		written(t, outAndBack(t, lakeside, target, asItComes, mast, model.SetMargin(margin)), ".plan") // with none
	}

	m := outAndBack(t, lakeside, target, asItComes, model.SetDwell(2, 24*time.Hour, true))
	if holds := ordersOf(t, m, 16); holds[0].p1 != 65535 || holds[1].p1 != 86400-65535 || holds[0].at != holds[1].at {
		t.Errorf("a day's hold is %+v", holds)
	}
	m.Plan.Route[0].Via = slices.Repeat([]model.Position{target}, 720)
	inOrder(t, warningsOf(t, m), "65,535 s", "flight 1 has 727 items")
}

func TestOnlyTheFencesNearAFlightAreExported(t *testing.T) {
	m := outAndBack(t, lakeside, offsetFrom(lakeside, 0, 9000), asItComes, model.SetMargin(10), model.AddZones(
		circleZone("Near", offsetFrom(lakeside, 10, 4000), 111),
		circleZone("Far", offsetFrom(lakeside, 90, 4000), 222)))
	outcome := exported(t, m, ".plan")
	text := contents(t, outcome.Files[0])
	if !strings.Contains(text, `"radius": 111`) || strings.Contains(text, `"radius": 222`) {
		t.Error(text)
	}
	inOrder(t, fmt.Sprint(outcome.Warnings), "leave out the zones more than 1 km")
}
