package importer

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"sortie/model"
	"sortie/model/findings"
	"sortie/model/internal/missiontest"
	"sortie/model/missionfile"
)

// drawnZone is a zone as a file has it: a circle, or a ring that is straight in longitude and latitude.
type drawnZone struct {
	ring   [][2]float64
	radius float64
}

func fileOfDrawn(zones []drawnZone) string {
	var features []string
	for _, z := range zones {
		if z.radius > 0 {
			features = append(features, circleAt(z.ring[0][0], z.ring[0][1], z.radius))
			continue
		}
		ring, _ := json.Marshal([][][2]float64{z.ring})
		features = append(features, zoneFeature("", "Polygon", string(ring)))
	}
	return zoneFile(features...)
}

const radian = 180 / math.Pi

// metresInDegree are east and north, by the usual series for WGS 84.
func metresInDegree(lat float64) (east, north float64) {
	lat /= radian
	return 111412.84*math.Cos(lat) - 93.5*math.Cos(3*lat), 111132.92 - 559.82*math.Cos(2*lat) + 1.175*math.Cos(4*lat)
}

func offsetBy(from model.Position, east, north float64) model.Position {
	perLon, perLat := metresInDegree(from.Y)
	return model.Position{X: math.Remainder(from.X+east/perLon, 360), Y: from.Y + north/perLat}
}

// distance is in metres, and below zero inside. It shares no code with the planner.
func (z drawnZone) distance(at model.Position) float64 {
	if z.radius > 0 {
		perLon, perLat := metresInDegree((at.Y + z.ring[0][1]) / 2)
		return math.Hypot(math.Remainder(z.ring[0][0]-at.X, 360)*perLon, (z.ring[0][1]-at.Y)*perLat) - z.radius
	}
	perLon, perLat := metresInDegree(at.Y)
	local := func(p [2]float64) (x, y float64) {
		return math.Remainder(p[0]-at.X, 360) * perLon, (p[1] - at.Y) * perLat
	}
	squared, sign := math.Inf(1), 1.0
	ax, ay := local(z.ring[len(z.ring)-1])
	for _, corner := range z.ring {
		bx, by := local(corner)
		share := max(0, min(1, -(ax*(bx-ax)+ay*(by-ay))/((bx-ax)*(bx-ax)+(by-ay)*(by-ay))))
		x, y := ax+share*(bx-ax), ay+share*(by-ay)
		squared = min(squared, x*x+y*y)
		if ay > 0 != (by > 0) && ax-ay*(bx-ax)/(by-ay) > 0 {
			sign = -sign
		}
		ax, ay = bx, by
	}
	return sign * math.Sqrt(squared)
}

// greatCircle gives positions along the way from a to b.
func greatCircle(a, b model.Position, count int) (way []model.Position) {
	unit := func(p model.Position) [3]float64 {
		sin, cos := math.Sincos(p.Y / radian)
		return [3]float64{cos * math.Cos(p.X/radian), cos * math.Sin(p.X/radian), sin}
	}
	from, to := unit(a), unit(b)
	for step := range count + 1 {
		var v [3]float64
		for i := range v {
			v[i] = from[i] + (to[i]-from[i])*float64(step)/float64(count)
		}
		lat := math.Atan2(v[2], math.Hypot(v[0], v[1]))
		way = append(way, model.Position{X: math.Atan2(v[1], v[0]) * radian, Y: lat * radian})
	}
	return way
}

// checkedPlan fails unless the route makes a detour, and keeps its margin from every zone as drawn.
func checkedPlan(t *testing.T, m model.Mission, zones []drawnZone) model.Plan {
	t.Helper()
	plan, err := planInOrder(t.Context(), m)
	if err != nil {
		t.Fatal(err)
	}
	path := []model.Position{m.StartOf(0).At}
	for _, leg := range m.Itinerary(plan) {
		path = append(path, leg.Path()[1:]...)
	}
	if len(path) == len(m.Itinerary(plan))+1 {
		t.Error("no zone was in the way")
	}
	for i := 1; i < len(path); i++ {
		for _, at := range greatCircle(path[i-1], path[i], 24) {
			for _, z := range zones {
				if distance := z.distance(at); distance < m.Margin() {
					t.Fatalf("%v is %v m from the zone at %v", at, distance, z.ring[0])
				}
			}
		}
	}
	return plan
}

// starRound has corners at random distances from a centre, between two sizes in metres.
func starRound(rng *rand.Rand, centre model.Position, corners int, least, most float64) (z drawnZone) {
	for i := range corners {
		sin, cos := math.Sincos(2 * math.Pi * float64(i) / float64(corners))
		size := least + (most-least)*rng.Float64()
		at := offsetBy(centre, size*cos, size*sin)
		z.ring = append(z.ring, [2]float64{at.X, at.Y})
	}
	return z
}

// scatter gives positions within some metres east, west, north and south of a centre.
func scatter(rng *rand.Rand, centre model.Position, metres float64, count int) (all []model.Position) {
	for range count {
		all = append(all, offsetBy(centre, metres*(2*rng.Float64()-1), metres*(2*rng.Float64()-1)))
	}
	return all
}

// scatteredZones are circles if they have one corner.
func scatteredZones(rng *rand.Rand, centres []model.Position, corners int) (zones []drawnZone) {
	for _, at := range centres {
		if corners == 1 {
			zones = append(zones, drawnZone{[][2]float64{{at.X, at.Y}}, 100 + 200*rng.Float64()})
		} else {
			zones = append(zones, starRound(rng, at, corners, 150, 300))
		}
	}
	return zones
}

// missionAmong takes the first positions that are well clear of the zones.
func missionAmong(t testing.TB, zones []drawnZone, positions []model.Position, targets int) model.Mission {
	var free []model.Position
	for _, at := range positions {
		if len(free) <= targets && !slices.ContainsFunc(zones, func(z drawnZone) bool { return z.distance(at) < 100 }) {
			free = append(free, at)
		}
	}
	return missionAt(t, free[0], free[1:targets+1]...)
}

func TestNoLegEntersAZoneOfANationalFile(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	for i, centre := range []model.Position{{X: 9, Y: 47}, {X: 180, Y: -17}, {X: -179.99, Y: 65}} {
		zones := scatteredZones(rng, scatter(rng, centre, 30_000, 1500), 1)
		zones = append(zones, scatteredZones(rng, scatter(rng, centre, 30_000, 700), 7)...)
		zones = append(zones, starRound(rng, centre, 9, 600, 1200))
		m := missionAmong(t, zones, scatter(rng, centre, 4000, 50), 8)
		m, said := withZones(t, missiontest.Must(t, m, model.SetMargin(float64(30*i))), fileOfDrawn(zones))
		if !strings.Contains(said, fmt.Sprintf("%d of its 2201 zones were taken", len(m.Zones))) {
			t.Errorf("said %s", said)
		}
		if plan := checkedPlan(t, m, zones); len(zoneFindings(m, plan)) > 0 {
			t.Error(zoneFindings(m, plan))
		}
	}
}

func TestFiveHundredCirclesWithAMargin(t *testing.T) {
	rng, centre := rand.New(rand.NewPCG(2, 2)), model.Position{X: 9, Y: 47}
	zones := scatteredZones(rng, scatter(rng, centre, 8000, 500), 1)
	m := missionAmong(t, zones, scatter(rng, centre, 8000, 50), 12)
	m, _ = withZones(t, missiontest.Must(t, m, model.SetMargin(20)), fileOfDrawn(zones))
	if plan := checkedPlan(t, m, zones); len(m.Zones) != 500 || len(zoneFindings(m, plan)) > 0 {
		t.Error(len(m.Zones), zoneFindings(m, plan))
	}
}

func TestLongEdgesAreFollowedAsDrawn(t *testing.T) {
	for _, north := range []float64{1, -1} {
		box := drawnZone{ring: [][2]float64{{9, 47 * north}, {10, 47 * north}, {10, 48 * north}, {9, 48 * north}}}
		for range 2 {
			slices.Reverse(box.ring)
			m := missionAt(t, model.Position{X: 8.99, Y: 47.01 * north}, model.Position{X: 10.01, Y: 47.01 * north})
			m, _ = withZones(t, m, fileOfDrawn([]drawnZone{box}))
			checkedPlan(t, m, []drawnZone{box})
		}
	}
}

func TestADetailedOutlineIsSimplifiedOutwards(t *testing.T) {
	rng, centre := rand.New(rand.NewPCG(3, 3)), model.Position{X: 9, Y: 47}
	zones := []drawnZone{starRound(rng, centre, 20_000, 1999.5, 2000)}
	m := missionAt(t, offsetBy(centre, -3000, 0), offsetBy(centre, 2003, 0), offsetBy(centre, 0, 2500))
	m, _ = withZones(t, m, fileOfDrawn(zones))
	if said := fmt.Sprint(checkedPlan(t, m, zones).Assumed); !strings.Contains(said, "simplified outlines") {
		t.Errorf("said %s", said)
	}
	stopped, stop := context.WithCancel(t.Context())
	stop()
	if _, err := planInOrder(stopped, m); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}

func TestASimplifiedOutlinePushesNoLegIntoItsNeighbour(t *testing.T) {
	rng, centre := rand.New(rand.NewPCG(5, 5)), model.Position{X: 9, Y: 47}
	neighbour := offsetBy(centre, 0, 2051)
	zones := []drawnZone{starRound(rng, centre, 20_000, 1990, 2000), {[][2]float64{{neighbour.X, neighbour.Y}}, 49}}
	m, _ := withZones(t, missionAt(t, offsetBy(centre, -900, 1900), offsetBy(centre, 900, 1900)), fileOfDrawn(zones))
	checkedPlan(t, m, zones)
	if plan, _ := planInOrder(t.Context(), m); plan.Distance < 2*(1800+20) {
		t.Errorf("%v m is too short to go round both", plan.Distance)
	}
}

// farCircles are more than a mission holds, from 200 km east of zoneMission.
func farCircles() (zones []drawnZone) {
	for i := range 600 {
		zones = append(zones, drawnZone{[][2]float64{{12 + float64(i)/10, 47.2}}, 200})
	}
	return zones
}

// wall is a chain of circles between Base and Pump that runs some kilometres north and south.
func wall(kilometres int) (zones []drawnZone) {
	for i := -kilometres; i <= kilometres; i++ {
		at := offsetBy(model.Position{X: 9.115, Y: 47.2}, 0, 1000*float64(i))
		zones = append(zones, drawnZone{[][2]float64{{at.X, at.Y}}, 600})
	}
	return zones
}

func TestZonesThatOnlyADetourMeetsAreTaken(t *testing.T) {
	zones := append(farCircles(), wall(40)...)
	m, said := withZones(t, zoneMission(t), fileOfDrawn(zones))
	if plan := checkedPlan(t, m, zones); len(zoneFindings(m, plan)) > 0 || !strings.Contains(said, "81 of its 681") {
		t.Error(said, zoneFindings(m, plan))
	}
}

func TestADetourBeyondACrowdedAreaIsWarnedOf(t *testing.T) {
	m, said := withZones(t, zoneMission(t), fileOfDrawn(wall(400)))
	long := []model.Position{{X: 9.114, Y: 46}, {X: 9.116, Y: 46}, {X: 9.116, Y: 48}, {X: 9.114, Y: 48}}
	for _, m := range []model.Mission{m, missiontest.Must(t, m, model.AddZones(model.Zone{Outline: long}))} {
		plan, err := planInOrder(t.Context(), m)
		if err != nil || !strings.Contains(fmt.Sprint(zoneFindings(m, plan)), "on the way to “Pump” lies beyond") ||
			!strings.Contains(said, "a plan will warn") {
			t.Error(said, zoneFindings(m, plan), err)
		}
	}
}

func TestAllThatMayBeFlownDecidesWhichZonesAreTaken(t *testing.T) {
	east := model.Position{X: 11.95, Y: 47.2}
	for name, edit := range map[string]model.Edit{
		"left out":         model.AddPlaces(model.Place{At: east, LeftOut: true}),
		"present position": model.SetState(0, model.State{Located: true, At: east}),
		"margin":           model.SetMargin(210_000),
	} {
		m, _ := withZones(t, missiontest.Must(t, zoneMission(t), edit), fileOfDrawn(farCircles()))
		if len(m.Zones) == 0 {
			t.Errorf("%s: no zone was taken", name)
		}
	}
}

func TestAPlanBeyondTheAreaSaysSoUntilTheFileIsReadAgain(t *testing.T) {
	file := fileOfDrawn(append(farCircles(), wall(1)...))
	warningsAfterSaving := func(m model.Mission) string {
		plan, err := planInOrder(t.Context(), m)
		if err != nil {
			t.Fatal(err)
		}
		saved, err := missionfile.Encode(missiontest.Must(t, m, model.Adopt(plan)))
		if err == nil {
			m, err = missionfile.Decode(t.Context(), saved)
		}
		if err != nil || m.Plan.OutOfDate {
			t.Fatalf("opened %+v, %v", m.Plan, err)
		}
		return strings.Join(zoneFindings(m, plan), " ")
	}
	m, _ := withZones(t, zoneMission(t), file)
	m = missiontest.Must(t, m, model.AddPlaces(model.Place{Name: "Near", At: model.Position{X: 9.25, Y: 47.2}}))
	if said := warningsAfterSaving(m); said != "" {
		t.Errorf("within the belt: %s", said)
	}
	m = missiontest.Must(t, m, model.AddPlaces(model.Place{Name: "Far", At: model.Position{X: 12.05, Y: 47.2}}))
	if said := warningsAfterSaving(m); !strings.Contains(said, "“Far” lies beyond") {
		t.Errorf("beyond the belt: %s", said)
	}
	m, said := withZones(t, m, file)
	if warningsAfterSaving(m) != "" || len(m.Zones) != 5 || !strings.Contains(said, "3 zones are in the mission") {
		t.Errorf("%d zones after %s", len(m.Zones), said)
	}
}

func TestAZoneOnAnotherContinentChangesNothing(t *testing.T) {
	plain, _ := planInOrder(t.Context(), zoneMission(t))
	m, _ := withZones(t, zoneMission(t), zoneFile(circleAt(-170.9, -47.2, 5000),
		zoneFeature("", "Polygon", "[[[100,10],[101,10],[101,11]]]"),
		zoneFeature("", "Polygon", "[[[-171,-47.3],[-170.8,-47.3],[-170.8,-47.1],[-171,-47.1]]]"),
		zoneFeature("", "Polygon", "[[[-170.7,-47.3],[-170.3,-47.3],[-170.3,-47.1],[-170.7,-47.1]]]")))
	plan, err := planInOrder(t.Context(), m)
	if err != nil || math.Abs(plan.Distance-plain.Distance) > 1e-6 || len(m.Zones) != 4 {
		t.Errorf("got %v m, not %v, with %d zones: %v", plan.Distance, plain.Distance, len(m.Zones), err)
	}
	m, _ = withZones(t, zoneMission(t), circleAt(60, 47, 5e6))
	if _, err := planInOrder(t.Context(), m); err == nil {
		t.Error("a far circle that holds the base was passed over")
	}
}

// BenchmarkKeepOut reads a file of zones, and works out all the legs of 200 targets.
func BenchmarkKeepOut(b *testing.B) {
	rng, centre := rand.New(rand.NewPCG(4, 4)), model.Position{X: 9, Y: 47}
	spread := func(metres float64, count, corners int) []drawnZone {
		return scatteredZones(rng, scatter(rng, centre, metres, count), corners)
	}
	for _, c := range []struct {
		name           string
		zones          []drawnZone
		metres, margin float64
	}{
		{"Circles", spread(15_000, 500, 1), 15_000, 50},
		{"SparseCircles", spread(100_000, 500, 1), 100_000, 50},
		{"Polygons", spread(15_000, 500, 12), 15_000, 50},
		{"JaggedPolygons", spread(15_000, 500, 100), 15_000, 0},
		{"National", spread(200_000, 20_000, 12), 10_000, 50},
		{"SmoothOutline", []drawnZone{starRound(rng, centre, 200_000, 5000, 5000)}, 10_000, 0},
		{"RoughOutline", []drawnZone{starRound(rng, centre, 200_000, 4980, 5000)}, 10_000, 50},
	} {
		b.Run(c.name, func(b *testing.B) {
			m := missionAmong(b, c.zones, scatter(rng, centre, c.metres, 600), 200)
			m = missiontest.Must(b, m, model.SetMargin(c.margin))
			file := fileOfDrawn(c.zones)
			for b.Loop() {
				zoned, _ := withZones(b, m, file)
				if _, err := planInOrder(b.Context(), zoned); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}

func zoneFindings(m model.Mission, plan model.Plan) []string {
	isOther := func(text string) bool { return !strings.Contains(text, "zones") || strings.Contains(text, "no margin") }
	return slices.DeleteFunc(findings.Of(context.Background(), m, plan).Texts(), isOther)
}
