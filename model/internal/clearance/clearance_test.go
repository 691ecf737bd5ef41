package clearance

import (
	"encoding/binary"
	"fmt"
	"math"
	"math/rand/v2"
	"os"
	"path/filepath"
	"testing"

	"sortie/model/geo"
)

// surveyOf is for a flight at 60 m with a clearance of 30 m, over an invented SRTM tile round the base.
func surveyOf(t *testing.T, base geo.Point, height func(geo.Point) float64) Survey {
	t.Helper()
	south, west := math.Floor(base.Lat), math.Floor(base.Lon)
	var data []byte
	for row := range 1201 {
		for column := range 1201 {
			at := geo.Point{Lat: south + 1 - float64(row)/1200, Lon: west + float64(column)/1200}
			data = binary.BigEndian.AppendUint16(data, uint16(int16(height(at))))
		}
	}
	path := filepath.Join(t.TempDir(), fmt.Sprintf("N%02.0fE%03.0f.hgt", south, west))
	if err := os.WriteFile(path, data, 0o600); err != nil {
		t.Fatal(err)
	}
	ground, err := Open(t.Context(), []string{path})
	if err != nil {
		t.Fatal(err)
	}
	return NewSurvey(ground, base, 60, 30)
}

func hills(p geo.Point) float64 {
	return 1500 + 500*math.Sin(70*p.Lon)*math.Cos(90*p.Lat) + 40*math.Sin(400*p.Lon+300*p.Lat)
}

func TestLandBelowSeaLevelIsFollowedAndTheSeaBedIsNot(t *testing.T) {
	monaco, jericho := geo.Point{Lat: 43.5, Lon: 7.5}, geo.Point{Lat: 31.8, Lon: 35.4}
	for name, c := range map[string]struct {
		base              geo.Point
		home, away, wants float64
	}{
		"a strait":          {monaco, 5, -150, 0},
		"the deep sea":      {monaco, 5, -2000, 0},
		"a ship":            {monaco, -2000, -2500, 0},
		"a polder":          {monaco, -6, -5, -5},
		"the sea beside it": {monaco, -6, -40, -6},
		"the Jordan valley": {jericho, 200, -390, -390},
	} {
		s := surveyOf(t, c.base, func(p geo.Point) float64 {
			if p.Lon < c.base.Lon+0.001 {
				return c.home
			}
			return c.away
		})
		line := s.Follow(c.base, geo.Point{Lat: c.base.Lat, Lon: c.base.Lon + 0.05})
		if end := line[len(line)-1]; end.Height != c.wants+60 || !(Least(line) >= 30) {
			t.Errorf("%s: it ends at %v m, and clears by %v m", name, end.Height, Least(line))
		}
	}
}

func TestFollowingKeepsItsHeightWithFewWaypoints(t *testing.T) {
	base := geo.Point{Lat: 42.5, Lon: 1.5}
	s, random := surveyOf(t, base, hills), rand.New(rand.NewPCG(1, 2))
	var waypoints, metres float64
	for range 100 {
		line := s.Follow(base, geo.Point{Lat: 42.45 + random.Float64()/10, Lon: 1.45 + random.Float64()/10})
		metres += line[len(line)-1].Along
		for _, at := range line {
			if above := at.Height - at.Ground; above < 40 || above > max(Ceiling, s.floor(&at)-at.Ground+90) {
				t.Fatalf("%.0f m above the ground at %v", above, at.At)
			}
			if at.Waypoint {
				waypoints++
			}
		}
		if !(Least(line) >= 30) {
			t.Fatalf("it clears by %v m", Least(line))
		}
	}
	if apart := metres / waypoints; apart < 250 {
		t.Errorf("a waypoint every %.0f m", apart)
	}
}

// A knoll stands between the base and the middle of a leg, and not between the base and either end.
func TestTheReturnHeightClearsFromBetweenTheStops(t *testing.T) {
	base := geo.Point{Lat: 42.5, Lon: 1.5}
	knoll := 1400.0
	ground := func(p geo.Point) float64 {
		if math.Hypot(p.Lat-42.51, p.Lon-1.5) < 0.001 {
			return knoll
		}
		return 1000
	}
	returnAt := func(height float64) (r Return) {
		s := surveyOf(t, base, ground)
		r.Include(s, s.Slope(geo.Point{Lat: 42.52, Lon: 1.48}, geo.Point{Lat: 42.52, Lon: 1.52}, height, 0), base)
		return r
	}
	if r := returnAt(1060); r.Clear != 430 || r.Climb != 430 {
		t.Errorf("from below the knoll: %+v", r)
	}
	if r := returnAt(1430); r.Clear != 430 || r.Climb != 0 {
		t.Errorf("from above the knoll: %+v", r)
	}
	knoll = -32768
	if r := returnAt(1060); !r.OverVoid || r.Clear != 30 {
		t.Errorf("over a void: %+v", r)
	}
}

func TestNoLineOverAVoidIsTakenForKnown(t *testing.T) {
	s := surveyOf(t, geo.Point{Lat: 42.5, Lon: 1.5}, func(p geo.Point) float64 {
		if math.Sin(211*p.Lon)*math.Sin(173*p.Lat) > 0.995 {
			return -32768
		}
		return 1000
	})
	random, points := rand.New(rand.NewPCG(3, 4)), make([]geo.Point, 60)
	for i := range points {
		points[i] = geo.Point{Lat: 42.45 + random.Float64()/10, Lon: 1.45 + random.Float64()/10}
	}
	voids, unknown, open := s.VoidsAmong(points), 0, 0
	for i, from := range points {
		for _, to := range points[:i] {
			switch isKnown := IsKnown(s.Follow(from, to)); {
			case !voids.MayCross(from, to) && !isKnown:
				t.Fatalf("from %v to %v", from, to)
			case !voids.MayCross(from, to):
				open++
			case !isKnown:
				unknown++
			}
		}
	}
	if unknown < 100 || open < 500 {
		t.Errorf("%d lines are unknown, and %d are left open", unknown, open)
	}
}
