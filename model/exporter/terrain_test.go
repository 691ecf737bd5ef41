package exporter

import (
	"encoding/binary"
	"errors"
	"fmt"
	"io/fs"
	"math"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"sortie/model"
	"sortie/model/findings"
	"sortie/model/internal/missiontest"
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

// over makes a mission from the first position to the others, for an aircraft that would clear any ground on a return.
func (g tile) over(follow bool, positions ...model.Position) model.Edit {
	edits := []model.Edit{
		model.PlaceBase(positions[0]), lasting(2 * time.Hour), returningAt(1500),
		model.SetTerrain(model.Terrain{Files: []string{g.path}, Clearance: 30, Follow: follow}),
	}
	for _, at := range positions[1:] {
		edits = append(edits, model.AddPlaces(model.Place{At: at}))
	}
	return model.Together("", edits...)
}

func returningAt(height float64) model.Edit {
	return model.ChangeAircraft(func(a *model.Aircraft) { a.ReturnHeight = height })
}

func flyingAt(altitude float64) model.Edit {
	return model.ChangeFlying(func(f *model.Flying) { f.Altitude = altitude })
}

// fly samples an exported flight every 5 m, and gives its least and its mean height above the ground.
func (g tile) fly(base model.Position, segments []segment) (least, mean float64) {
	home, _ := g.heights(base)
	least = math.Inf(1)
	samples := 0.0
	for _, s := range segments {
		metres := metresApart(s.from.at, s.to.at)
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
	return least, mean / samples
}

func TestExportedRoutesFollowTheTerrain(t *testing.T) {
	tiles := map[string]func(*testing.T) tile{
		"Andorra": andorra, "invented": func(t *testing.T) tile { return inventedTile(t, hills) },
	}
	// The real tile has voids, and no way between these crosses one.
	targets := []model.Position{ordino, canillo, {X: 1.555, Y: 42.59}, {X: 1.58, Y: 42.535}, {X: 1.515, Y: 42.545}}
	mast := model.AddZones(circleZone("Mast", model.Position{X: 1.565, Y: 42.561}, 300))
	for name, open := range tiles {
		t.Run(name, func(t *testing.T) {
			g := open(t)
			m := solved(t, g.over(true, targets...), mast, windOf(250, 6), flyingAt(100), lasting(50*time.Minute),
				byDJI("m30t"))
			for _, ending := range flightFiles {
				for _, path := range exported(t, m, ending).Files {
					segments := segmentsOf(t, path)
					least, mean := g.fly(ordino, segments)
					if short := metresApart(segments[len(segments)-1].to.at, ordino); least < 30 || mean < 90 ||
						mean > 135 || short > 0.1 {
						t.Errorf("%s: %.1f m up at least, %.1f m on average, and %.0f m short", path, least, mean,
							short)
					}
				}
			}
		})
	}
}

func TestTheAltitudeThatIsAdvisedClearsTheRidge(t *testing.T) {
	g := andorra(t)
	m := solved(t, g.over(false, ordino, canillo))
	advised := figure(t, captured(t, refusalOf(t, m), `an altitude of (\d+) m`)[0][0])
	inOrder(t, refusalOf(t, solved(t, g.over(false, ordino, canillo), flyingAt(advised-1))), "too low")
	m = solved(t, g.over(false, ordino, canillo), flyingAt(advised))
	if least, _ := g.fly(ordino, segmentsOf(t, exported(t, m, ".plan").Files[0])); least < 30 || least > 80 {
		t.Errorf("at %v m the route is %v m above the ground", advised, least)
	}
}

var westOfWall, eastOfWall = model.Position{X: 1.54, Y: 42.51}, model.Position{X: 1.56, Y: 42.51}

// roundTheWall can be flown level by way of the wall's northern end.
var roundTheWall = []model.Position{
	westOfWall, eastOfWall, {X: 1.543, Y: 42.525}, {X: 1.557, Y: 42.525}, {X: 1.56, Y: 42.524}, {X: 1.54, Y: 42.524},
}

func TestALowRouteIsNamedAndNotFlown(t *testing.T) {
	m := solved(t, inventedTile(t, wall).over(false, westOfWall, eastOfWall))
	inOrder(t, refusalOf(t, m), "runs 740 m below", "an altitude of 830 m")
	exported(t, m, ".gpx")
}

func TestTheSolverGoesRoundAWallAndAFailsafeOverIt(t *testing.T) {
	g := inventedTile(t, wall)
	m := solved(t, g.over(true, roundTheWall...), returningAt(830))
	segments := segmentsOf(t, exported(t, m, ".plan").Files[0])
	for _, s := range segments {
		if s.to.height != 60 || len(segments) != len(roundTheWall) {
			t.Fatalf("it flies %+v", segments)
		}
	}
	inOrder(t, settingsOf(t, m), "RTL_ALT = 83000")
	if height := findings.ReturnHeight(t.Context(), m, m.Flights(*m.Plan)[0]); height != 830 {
		t.Errorf("the return height is %v", height)
	}
	for _, tooLow := range []float64{0, 829} {
		inOrder(t, refusalOf(t, missiontest.Must(t, m, returningAt(tooLow))), "failsafe", "--return-height 830")
	}
	m = solved(t, g.over(true, roundTheWall...), returningAt(0), byDJI("m4t"))
	if file := readWPML(t, exported(t, m, ".kmz").Files[0], djiWaylines); file.HomeHeight != 830 {
		t.Errorf("DJI returns at %v m", file.HomeHeight)
	}
	inOrder(t, refusalOf(t, m), "--return-height 830") // as the other formats cannot set it
	m = missiontest.FlownAs(t, missiontest.Must(t, model.New(model.Geographic), g.over(false, roundTheWall...),
		fixedWings),
		[]model.ID{3, 4, 2, 5, 6})
	inOrder(t, refusalOf(t, m), "cannot climb on the spot to the 830 m")
}

func TestAFixedWingsFailsafeMayNotDescendIntoTheGround(t *testing.T) {
	hill := inventedTile(t, func(lon, lat float64) float64 { return 1000 + (wall(lon, lat)-1000)/4 })
	m := solved(t, hill.over(false, westOfWall, eastOfWall), flyingAt(250), returningAt(0))
	exported(t, m, ".plan") // a multirotor keeps its own height
	m = solved(t, hill.over(false, westOfWall, eastOfWall), flyingAt(250), returningAt(0), fixedWings)
	inOrder(t, refusalOf(t, m), "--return-height 250")
	inOrder(t, settingsOf(t, missiontest.Must(t, m, returningAt(250))), "RTL_ALTITUDE = 250")
}

func TestALandingAwayIsAtTheHeightOfItsGround(t *testing.T) {
	for _, rise := range []float64{245, -200} {
		g := inventedTile(t, func(lon, _ float64) float64 { return 1000 + rise*min(1, max(0, 400*(lon-1.55))) })
		toStrip := model.Together("", g.over(false, westOfWall, model.Position{X: 1.55, Y: 42.52}, eastOfWall),
			flyingAt(300), model.SetRules(model.Rules{Finish: 3}))
		wing := ordersOf(t, solved(t, toStrip, fixedWings), 31, 21)
		if wing[0].height != rise+30 || wing[1].height != rise {
			t.Errorf("%v m: a fixed wing lands by %+v", rise, wing)
		}
		inOrder(t, settingsOf(t, solved(t, toStrip)), fmt.Sprintf("“Target 2” is %v m", math.Abs(rise)))
		copter := ordersOf(t, solved(t, toStrip), 16, 21)
		if last := len(copter) - 1; copter[last-1].height != rise+30 || copter[last].height != rise {
			t.Errorf("%v m: a multirotor lands by %+v", rise, copter)
		}
	}
}

func TestAFixedWingsApproachAndCirclesClearTheGround(t *testing.T) {
	g := inventedTile(t, wall)
	base, north := model.Position{X: 1.5445, Y: 42.51}, model.Position{X: 1.53, Y: 42.53} // 300 m from the wall
	m := solved(t, g.over(false, base, north), fixedWings, windOf(270, 4))
	inOrder(t, settingsOf(t, m), "launch on 270°, into the wind", "off the wind")
	if circle := ordersOf(t, m, 31)[0]; metresApart(circle.at, model.Position{X: 1.548, Y: circle.at.Y}) < 110 {
		t.Errorf("it circles at %v", circle.at)
	}
	m = solved(t, g.over(false, model.Position{X: 1.52, Y: 42.51}, model.Position{X: 1.5467, Y: 42.51}), fixedWings)
	inOrder(t, refusalOf(t, m), "turns too wide", "“Target 1”")
	inOrder(t, refusalOf(t, solved(t, g.over(true, base, north), fixedWings)), "cannot follow the terrain")
}

func TestNoWaypointIsAtAHeightOfZero(t *testing.T) {
	g := inventedTile(t, func(lon, _ float64) float64 { return 1000 - 60*min(1, max(0, 400*(lon-1.55))) })
	m := solved(t, g.over(true, westOfWall, eastOfWall))
	heights := map[float64]bool{}
	for _, o := range ordersOf(t, m, 16) {
		heights[o.height] = true
	}
	if heights[0] || !heights[0.1] {
		t.Errorf("the heights are %v", heights)
	}
}

func TestUnknownGroundStopsAFlightFile(t *testing.T) {
	g := inventedTile(t, func(lon, lat float64) float64 {
		if wall(lon, lat) > 1000 {
			return tileVoid
		}
		return 1000
	})
	inOrder(t, refusalOf(t, solved(t, g.over(false, westOfWall, eastOfWall))), "unknown", "“Target 1”")
	m := missiontest.Must(t, model.New(model.Geographic), g.over(true, westOfWall, eastOfWall))
	_, err := planning.Solve(t.Context(), m, nil)
	inOrder(t, fmt.Sprint(err), "unknown")
	m = solved(t, g.over(true, roundTheWall...))
	inOrder(t, strings.Join(findings.Of(t.Context(), m, *m.Plan).At(findings.Tell), ";"), "failsafe may cross a gap")
}

func TestATerrainFileThatIsGoneOrSwappedStopsAFlightFile(t *testing.T) {
	for _, follow := range []bool{false, true} {
		g := inventedTile(t, func(_, _ float64) float64 { return 1000 })
		m := solved(t, g.over(follow, westOfWall, eastOfWall))
		exported(t, m, ".plan")
		if err := os.Rename(inventedTile(t, wall).path, g.path); err != nil {
			t.Fatal(err)
		}
		inOrder(t, refusalOf(t, m), map[bool]string{false: "too low", true: "not those that the plan follows"}[follow])
		if err := os.Remove(g.path); err != nil {
			t.Fatal(err)
		}
		inOrder(t, refusalOf(t, m), "not checked against the ground", "N42E001.hgt")
	}
}

func manyTargets(g tile, count int) model.Edit {
	random := rand.New(rand.NewPCG(1, 1))
	places := make([]model.Place, count)
	for i := range places {
		places[i].At = model.Position{X: 1.45 + 0.2*random.Float64(), Y: 42.48 + 0.15*random.Float64()}
	}
	return model.Together("", g.over(true, ordino), model.AddPlaces(places...), lasting(0))
}

func TestTheSketchedLegsOfALargeMissionAreSeldomTooQuick(t *testing.T) {
	g := inventedTile(t, hills)
	legsOf := func(count int) []model.Visit {
		m := missiontest.Must(t, model.New(model.Geographic), manyTargets(g, count))
		var order []model.ID
		for _, target := range m.Targets() {
			order = append(order, target.ID)
		}
		m = missiontest.FlownAs(t, m, order)
		return m.Itinerary(*m.Plan)
	}
	measured, sketched := legsOf(100)[:100], legsOf(800)
	var tooQuick, sum float64
	for i, leg := range measured {
		share := sketched[i].Duration.Seconds() / leg.Duration.Seconds()
		sum += share
		if share < 1 {
			tooQuick++
		}
		if share < 0.9 {
			t.Errorf("leg %d is sketched at %.2f of its time", i, share)
		}
	}
	if tooQuick > 12 || sum <= 100 || sum > 115 {
		t.Errorf("%v of 100 legs are too quick, and on average they take %.0f%%", tooQuick, sum)
	}
}

// BenchmarkLegsOverTerrain times every leg among targets in 16 by 17 km of invented mountains.
func BenchmarkLegsOverTerrain(b *testing.B) {
	for _, count := range []int{200, 2000} {
		b.Run(fmt.Sprint(count), func(b *testing.B) {
			m := missiontest.Must(b, model.New(model.Geographic), manyTargets(inventedTile(b, hills), count))
			for b.Loop() {
				if _, err := planning.NewStudy(b.Context(), m); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
