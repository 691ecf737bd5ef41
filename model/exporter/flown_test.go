package exporter

import (
	"cmp"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"sortie/model"
	"sortie/model/internal/missiontest"
)

// flownMission says how a seeded mission is made. Its files were flown in ArduPilot's simulator.
type flownMission struct {
	isWing         bool
	speed, reach   float64 // m/s, and the metres from the base to the furthest target
	targets, zones int
	wind           float64
	stay           time.Duration // at about two targets in three
	photos         bool
	ground         string  // "", "hills" or "andorra"
	altitude       float64 // above that ground if it is below 150, and else above the base
	finish         bool    // at the last place
	endurance      time.Duration
}

var flownMissions = []flownMission{
	{speed: 8, reach: 150, targets: 3, altitude: 40},
	{speed: 15, reach: 300, targets: 5, altitude: 60, stay: 5 * time.Second},
	{speed: 12, reach: 250, targets: 14, altitude: 30, photos: true},
	{speed: 15, reach: 600, targets: 20, altitude: 60},
	{speed: 15, reach: 1200, targets: 8, altitude: 100, wind: 6, stay: 20 * time.Second},
	{speed: 10, reach: 500, targets: 6, zones: 3, altitude: 50, wind: 3},
	{speed: 18, reach: 2500, targets: 10, zones: 5, altitude: 120, photos: true, wind: 4},
	{speed: 15, reach: 4000, targets: 12, zones: 4, altitude: 80, stay: time.Minute, endurance: 30 * time.Minute},
	{speed: 5, reach: 200, targets: 9, zones: 1, altitude: 25, photos: true, stay: 10 * time.Second},
	{speed: 14, reach: 900, targets: 5, altitude: 90, wind: 8, finish: true},
	{speed: 12, reach: 400, targets: 4, altitude: 60, ground: "hills"},
	{speed: 15, reach: 2000, targets: 7, altitude: 60, ground: "hills", photos: true, wind: 4},
	{speed: 10, reach: 1200, targets: 6, zones: 2, altitude: 40, ground: "hills", stay: 10 * time.Second},
	{speed: 15, reach: 1500, targets: 4, altitude: 70, ground: "hills", finish: true},
	{speed: 15, reach: 1500, targets: 6, altitude: 60, ground: "andorra"},
	{speed: 12, reach: 700, targets: 8, altitude: 40, ground: "andorra", photos: true},
	{speed: 15, reach: 2500, targets: 7, zones: 2, altitude: 80, ground: "andorra", wind: 5, stay: 15 * time.Second},
	{speed: 10, reach: 1000, targets: 4, altitude: 50, ground: "andorra", finish: true},
	{isWing: true, speed: 15, reach: 1500, targets: 4, altitude: 60},
	{isWing: true, speed: 18, reach: 3000, targets: 6, altitude: 100, wind: 5, photos: true},
	{isWing: true, speed: 16, reach: 3000, targets: 5, altitude: 80, stay: 40 * time.Second},
	{isWing: true, speed: 20, reach: 6000, targets: 8, zones: 4, altitude: 120, wind: 6, stay: 30 * time.Second},
	{isWing: true, speed: 17, reach: 4000, targets: 5, zones: 2, altitude: 90, finish: true},
	{isWing: true, speed: 18, reach: 4000, targets: 5, altitude: 160, ground: "downs", wind: 3, finish: true},
}

// downs are invented, and are gentle enough for a fixed wing.
func downs(lon, lat float64) float64 { return 200 + 50*math.Sin(70*lon)*math.Cos(90*lat) }

// make visits the targets round the compass, so that the plan does not depend on the solver.
func (c flownMission) make(t *testing.T, seed uint64) model.Mission {
	t.Helper()
	random, base := rand.New(rand.NewPCG(seed, 22)), ordino
	within := func(low, high float64) float64 { return low + (high-low)*random.Float64() }
	m := missiontest.Must(t, model.New(model.Geographic), model.PlaceBase(base), flyingAt(c.altitude),
		windOf(math.Round(within(0, 360)), c.wind), lasting(cmp.Or(c.endurance, 3*time.Hour)),
		model.ChangeAircraft(func(a *model.Aircraft) { a.Speed = c.speed }))
	var edits []model.Edit
	var order []model.ID
	for i := range c.targets {
		course := (float64(i) + within(0, 0.8)) * 360 / float64(c.targets)
		target := model.Place{At: offsetFrom(base, course, within(0.4, 1)*c.reach)}
		target.Photo = model.Set(c.photos)
		if random.IntN(3) > 0 {
			target.Dwell = model.Set(c.stay)
		}
		m = missiontest.Must(t, m, model.AddPlaces(target))
		order = append(order, model.ID(i+2))
	}
	for i := range c.zones { // each in the way of a leg
		from, to := m.Places[i].At, m.Places[i+1].At
		centre, size := model.Position{X: (from.X + to.X) / 2, Y: (from.Y + to.Y) / 2}, metresApart(from, to)/8
		zone := circleZone("", centre, size)
		if i%2 == 1 {
			zone = model.Zone{}
			for corner := range 5 {
				zone.Outline = append(zone.Outline, offsetFrom(centre, float64(72*corner), within(0.6, 1)*size))
			}
		}
		edits = append(edits, model.AddZones(zone))
	}
	if c.isWing {
		edits = append(edits, fixedWings)
	}
	if c.finish {
		edits = append(edits, model.SetRules(model.Rules{Finish: order[len(order)-1]}))
		order = order[:len(order)-1]
	}
	if c.ground != "" {
		terrain := model.Terrain{Files: []string{c.tile(t).path}, Clearance: 30, Follow: !c.isWing}
		edits = append(edits, model.SetTerrain(terrain), returningAt(1500))
	}
	return missiontest.FlownAs(t, missiontest.Must(t, m, edits...), order)
}

func (c flownMission) tile(t *testing.T) tile {
	switch c.ground {
	case "andorra":
		return andorra(t)
	case "downs":
		return inventedTile(t, downs)
	}
	return inventedTile(t, hills)
}

// TestThePlanIsWhatWasFlown holds the files to those that the simulator flew, and the plans to the times that it took.
// If a file has to change, fly it again.
func TestThePlanIsWhatWasFlown(t *testing.T) {
	flown := map[string]float64{}
	for _, line := range strings.Fields(contents(t, "testdata/flown/times.csv"))[1:] {
		cells := strings.Split(line, ",")
		flown[cells[0]], _ = strconv.ParseFloat(cells[1], 64)
	}
	for i, c := range flownMissions {
		t.Run(fmt.Sprint(i+1), func(t *testing.T) {
			m := c.make(t, uint64(i+1))
			files := exported(t, m, ".waypoints").Files
			for k, f := range m.Flights(*m.Plan) {
				name := fmt.Sprintf("%02d-%d.waypoints", i+1, f.Number)
				got := readOrders(t, files[k])
				want := readOrders(t, "testdata/flown/"+name)
				if !slices.EqualFunc(got, want, isSameOrder) {
					t.Errorf("%s is no longer what was flown:\n%s", name, contents(t, files[k]))
				}
				if share := flown[name] / f.Duration.Seconds(); share < 0.9 || share > 1.03 {
					t.Errorf("%s is planned at %v, and took %v s", name, f.Duration, flown[name])
				}
			}
		})
	}
}

// isSameOrder allows for the last digit, which differs between processors.
func isSameOrder(a, b order) bool {
	apart := math.Abs(a.p1-b.p1) + math.Abs(a.p2-b.p2) + math.Abs(a.p3-b.p3) + math.Abs(a.height-b.height)
	return a.command == b.command && apart < 0.03 && metresApart(a.at, b.at) < 0.01
}
