package exporter

import (
	"encoding/binary"
	"errors"
	"io/fs"
	"math"
	"math/rand/v2"
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"testing"
	"time"

	"sortie/model"
	"sortie/model/missionfile"
	"sortie/model/planning"
)

// tile is the SRTM tile N42E001, which these tests read and write without the product's code.
type tile struct {
	path string
	data []byte
}

const (
	tilePosts = 1201
	tileVoid  = -32768
)

func inventedTile(t testing.TB, height func(lon, lat float64) float64) tile {
	t.Helper()
	made := tile{path: filepath.Join(t.TempDir(), "N42E001.hgt")}
	for row := range tilePosts {
		for column := range tilePosts {
			metres := int16(height(1+float64(column)/1200, 43-float64(row)/1200))
			made.data = binary.BigEndian.AppendUint16(made.data, uint16(metres))
		}
	}
	if err := os.WriteFile(made.path, made.data, 0o600); err != nil {
		t.Fatal(err)
	}
	return made
}

func andorra(t *testing.T) tile {
	t.Helper()
	const shared = "../../../shared"
	if _, err := os.Stat(shared); errors.Is(err, fs.ErrNotExist) {
		t.Skip("the Andorran tile is in ../shared, which is absent")
	}
	const path = shared + "/samples/terrain/N42E001.hgt.zip"
	return tile{path, []byte(zipEntry(t, path, "N42E001.hgt"))}
}

// hills are invented mountains, with slopes of up to about 35 degrees.
func hills(lon, lat float64) float64 {
	return 1500 + 500*math.Sin(70*lon)*math.Cos(90*lat) + 40*math.Sin(400*lon+300*lat)
}

// wall is a plain at 1,000 m, with a wall 800 m high that runs north from 42.5 to 42.52 along 1.55 east.
func wall(lon, lat float64) float64 {
	if math.Abs(lon-1.55) < 0.002 && lat > 42.5 && lat < 42.52 {
		return 1800
	}
	return 1000
}

func (g tile) post(column, row float64) float64 {
	return float64(int16(binary.BigEndian.Uint16(g.data[2*(int(row)*tilePosts+int(column)):])))
}

// heights gives the ground as the nearest post has it, and as a surface between the four around.
func (g tile) heights(at model.Position) (nearest, between float64) {
	x, y := (at.X-1)*1200, (43-at.Y)*1200
	column, east := math.Modf(x)
	row, south := math.Modf(y)
	above := (1-east)*g.post(column, row) + east*g.post(column+1, row)
	below := (1-east)*g.post(column, row+1) + east*g.post(column+1, row+1)
	return g.post(math.Round(x), math.Round(y)), (1-south)*above + south*below
}

var (
	ordino  = model.Position{X: 1.5334945, Y: 42.55615}
	canillo = model.Position{X: 1.5980302, Y: 42.5667074}
)

// over makes a mission from the first position to the others.
func (g tile) over(follow bool, change func(*model.Flying), positions ...model.Position) model.Edit {
	flying := model.New(model.Geographic).Flying
	change(&flying)
	edits := []model.Edit{
		model.PlaceBase(positions[0]), model.SetFlying(flying),
		model.SetTerrain(model.Terrain{Files: []string{g.path}, Clearance: 30, Follow: follow}),
	}
	for _, at := range positions[1:] {
		edits = append(edits, model.AddPlaces(model.Place{At: at}))
	}
	return model.Together("", edits...)
}

func climbing(f *model.Flying) { f.Climb = 3 }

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
	_, orders := readOrders(t, path)
	for _, o := range orders {
		switch {
		case o.command == commandTakeOff:
			next.from = o
		case o.command == commandSpeed && o.p1 == speedOverGround:
			next.speed = o.p2
		case o.command == commandWaypoint && o.at != next.from.at: // the descent over the base is vertical
			next.to = o
			segments = append(segments, next)
			next.from = o
		}
	}
	return segments
}

// fly samples an exported flight every 5 m, and gives its least and its mean height above the ground.
func (g tile) fly(base model.Position, segments []segment) (least, mean, seconds float64) {
	home, _ := g.heights(base)
	least = math.Inf(1)
	samples := 0.0
	for _, s := range segments {
		metres, _ := measureFlat(s.from.at, s.to.at)
		seconds += metres / s.speed
		for along := 0.0; along < metres; along += 5 {
			mix := func(a, b float64) float64 { return a + (b-a)*along/metres }
			at := model.Position{X: mix(s.from.at.X, s.to.at.X), Y: mix(s.from.at.Y, s.to.at.Y)}
			nearest, between := g.heights(at)
			height := home + mix(s.from.height, s.to.height)
			least = min(least, height-max(nearest, between))
			mean += height - nearest
			samples++
		}
	}
	return least, mean / samples, seconds
}

func checkFollowed(t *testing.T, g tile, m model.Mission) {
	t.Helper()
	base, _ := m.Place(m.Base)
	flights := m.Flights(*m.Plan)
	for _, ending := range []string{".plan", ".waypoints", ".kmz"} {
		outcome, err := Write(t.Context(), filepath.Join(t.TempDir(), "plan"+ending), m, Options{DJI: "m30t"})
		if err != nil || len(outcome.Files) != len(flights) {
			t.Fatal(outcome.Files, err)
		}
		for i, path := range outcome.Files {
			segments := segmentsOf(t, path)
			least, mean, seconds := g.fly(base.At, segments)
			if altitude := m.Flying.Altitude; least < 30 || mean < altitude-10 || mean > altitude+35 {
				t.Errorf("%s: %.1f m above the ground at the least, and %.1f m on average", path, least, mean)
			}
			if short, _ := measureFlat(segments[len(segments)-1].to.at, base.At); short > 0.1 {
				t.Errorf("%s: the waypoints end %.0f m from home", path, short)
			}
			if m.Vehicle(0).Climb.Value == 0 {
				continue
			}
			seconds += 2 * segments[0].from.height / m.Vehicle(0).Climb.Value
			if planned := flights[i].Duration.Seconds(); math.Abs(seconds-planned) > planned/100 {
				t.Errorf("%s: its speeds take %.0f s, and the plan %.0f s", path, seconds, planned)
			}
		}
	}
}

func TestExportedRoutesFollowTheTerrain(t *testing.T) {
	tiles := map[string]func(*testing.T) tile{
		"Andorra": andorra, "invented": func(t *testing.T) tile { return inventedTile(t, hills) },
	}
	// The real tile has voids, and no way between these crosses one.
	targets := []model.Position{ordino, canillo, {X: 1.555, Y: 42.59}, {X: 1.58, Y: 42.535}, {X: 1.515, Y: 42.545}}
	inWind := func(f *model.Flying) {
		f.Climb = 2
		f.WindFrom, f.WindSpeed = 250, 6
		f.TopSpeed = 15
		f.Endurance = 45 * time.Minute
		f.Altitude = 100
	}
	for name, open := range tiles {
		t.Run(name, func(t *testing.T) {
			g := open(t)
			checkFollowed(t, g, solved(t, g.over(true, asItComes, ordino, canillo)))
			checkFollowed(t, g, solved(t, g.over(true, climbing, targets...)))
			zone := circleZone("Mast", model.Position{X: 1.565, Y: 42.561}, 300)
			checkFollowed(t, g, solved(t, g.over(true, inWind, targets...), model.AddZones(zone)))
		})
	}
}

func refusesToFly(t *testing.T, m model.Mission, want string) {
	t.Helper()
	folder := t.TempDir()
	for _, ending := range []string{".plan", ".waypoints", ".kmz"} {
		_, err := Write(t.Context(), filepath.Join(folder, "plan"+ending), m, Options{DJI: "m30t"})
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: want an error with %q, got %v", ending, want, err)
		}
	}
	if files, _ := os.ReadDir(folder); len(files) > 0 {
		t.Errorf("%v was written", files)
	}
	exported(t, m, ".gpx")
}

func cautionsOf(m model.Mission) string { return strings.Join(m.Cautions(*m.Plan), "\n") }

func TestTheAltitudeThatIsAdvisedClearsTheRidge(t *testing.T) {
	g := andorra(t)
	m := solved(t, g.over(false, asItComes, ordino, canillo))
	refusesToFly(t, m, "too low")
	advised := figure(t, captured(t, cautionsOf(m), `an altitude of (\d+) m`)[0][0])
	at := func(altitude float64) model.Mission {
		return solved(t, g.over(false, func(f *model.Flying) { f.Altitude = altitude }, ordino, canillo))
	}
	refusesToFly(t, at(advised-1), "too low")
	least, _, _ := g.fly(ordino, segmentsOf(t, exported(t, at(advised), ".plan").Files[0]))
	if least < 30 || least > 80 {
		t.Errorf("at %v m the route is %v m above the ground", advised, least)
	}
}

var westOfWall, eastOfWall = model.Position{X: 1.54, Y: 42.51}, model.Position{X: 1.56, Y: 42.51}

func TestALowRouteIsNamedAndNotFlown(t *testing.T) {
	m := solved(t, inventedTile(t, wall).over(false, asItComes, westOfWall, eastOfWall))
	refusesToFly(t, m, "runs 740 m below")
	inOrder(t, cautionsOf(m), "from “Base” to “Target 1” runs 740 m below", "from “Target 1” to “Base”",
		"every 93 m", "an altitude of 830 m", "return height to 830 m")
	inOrder(t, briefingText(t, m), "Proven best", "TOO LOW")
}

func TestTheSolverGoesRoundAWallThatItMustClimb(t *testing.T) {
	g := inventedTile(t, wall)
	// The shortest way round these crosses the wall. Another passes its northern end twice.
	places := []model.Position{westOfWall, eastOfWall, {X: 1.56, Y: 42.54}, {X: 1.54, Y: 42.54}}
	highest := func(m model.Mission) (metres float64) {
		for _, s := range segmentsOf(t, exported(t, m, ".plan").Files[0]) {
			metres = max(metres, s.to.height)
		}
		return metres
	}
	unpriced, priced := solved(t, g.over(true, asItComes, places...)), solved(t, g.over(true, climbing, places...))
	if highest(unpriced) < 830 || highest(priced) != 60 {
		t.Errorf("it climbs %v m with no climb rate, and %v m with one", highest(unpriced), highest(priced))
	}
	if legs := len(segmentsOf(t, exported(t, priced, ".plan").Files[0])); legs != len(places) {
		t.Errorf("%d legs over flat ground became %d", len(places), legs)
	}
	inOrder(t, cautionsOf(unpriced), "more than 120 m above the ground", "--climb")
	inOrder(t, cautionsOf(priced), "a failsafe", "too low from “Target 1”;")
}

func TestAVoidIsUnknownAndNotZero(t *testing.T) {
	g := inventedTile(t, func(lon, lat float64) float64 {
		if wall(lon, lat) > 1000 {
			return tileVoid
		}
		return 1000
	})
	level := solved(t, g.over(false, asItComes, westOfWall, eastOfWall))
	profile, err := level.Profile(t.Context(), *level.Plan)
	if err != nil || !math.IsNaN(profile.Least) || profile.TooLow() || profile.Flights[0].Legs[0].Least != 60 {
		t.Errorf("least %v, %v", profile.Least, err)
	}
	inOrder(t, profile.Verdict()+cautionsOf(level), "Not known to be clear", "93 m", "unknown", "“Target 1”")
	exported(t, level, ".plan")

	refusesToFly(t, solved(t, g.over(true, asItComes, westOfWall, eastOfWall)), "unknown")
	priced, err := model.New(model.Geographic).Apply(g.over(true, climbing, westOfWall, eastOfWall))
	if err != nil {
		t.Fatal(err)
	}
	if _, err := priced.Solve(t.Context(), nil); err == nil || !strings.Contains(err.Error(), "ground is unknown") {
		t.Errorf("a leg over a void was priced: %v", err)
	}
}

func TestAMissionLosesNothingWithItsTerrainFile(t *testing.T) {
	for _, follow := range []bool{false, true} {
		g := inventedTile(t, hills)
		m := solved(t, g.over(follow, climbing, ordino, canillo))
		saved, err := missionfile.Encode(m)
		if err := errors.Join(err, os.Truncate(g.path, 1000)); err != nil {
			t.Fatal(err)
		}
		opened, err := missionfile.Decode(t.Context(), saved)
		if err != nil || !reflect.DeepEqual(opened.Terrain, m.Terrain) || opened.Plan.OutOfDate != follow {
			t.Fatalf("opened with %+v, %v", opened.Terrain, err)
		}
		inOrder(t, cautionsOf(opened), "not checked against the ground", "N42E001.hgt")
		if again, err := missionfile.Encode(opened); err != nil || string(again) != string(saved) {
			t.Errorf("saved\n%s\nand then\n%s\n%v", saved, again, err)
		}
		changed := m.Terrain
		changed.Clearance++
		opened, err = opened.Apply(model.SetTerrain(changed))
		if err != nil || opened.Plan.OutOfDate != follow || opened.Plan.AwaitsTerrain {
			t.Errorf("after a change of the clearance: %+v, %v", opened.Plan, err)
		}
	}
}

// BenchmarkLegsOverTerrain prices every leg among 200 targets in 16 by 17 km of invented mountains.
func BenchmarkLegsOverTerrain(b *testing.B) {
	rng := rand.New(rand.NewPCG(1, 1))
	places := []model.Position{ordino}
	for range 200 {
		places = append(places, model.Position{X: 1.45 + 0.2*rng.Float64(), Y: 42.48 + 0.15*rng.Float64()})
	}
	m, err := model.New(model.Geographic).Apply(inventedTile(b, hills).over(true, climbing, places...))
	if err != nil {
		b.Fatal(err)
	}
	for b.Loop() {
		if _, err := planning.NewStudy(b.Context(), m); err != nil {
			b.Fatal(err)
		}
	}
}
