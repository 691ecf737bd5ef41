package flightplan

import (
	"math"
	"testing"

	"sortie/model"
	"sortie/model/geo"
)

// offGeodesic measures from a position to the geodesic between two others, by the bearings to both.
func offGeodesic(from, to, at model.Position) float64 {
	_, course := geo.Geodesic(from.Point(), to.Point())
	metres, bearing := geo.Geodesic(from.Point(), at.Point())
	return math.Abs(metres * math.Sin((bearing-course)*degree))
}

func TestASplitLegKeepsToTheGeodesicBesideAZone(t *testing.T) {
	for _, from := range []model.Position{{X: 10, Y: 60}, {X: 179.8, Y: -70}, {X: -77, Y: 38}} {
		to := moved(from, 80, 30_000)
		m, err := model.New(model.Geographic).Apply(model.PlaceBase(from), model.SetMargin(10))
		if err != nil {
			t.Fatal(err)
		}
		open := GroundOf(m, 0).Split([]model.Position{from, to})
		m.Zones = []model.Zone{{Outline: []model.Position{
			moved(from, 170, 11), moved(to, 170, 11), moved(to, 170, 900),
		}}}
		path := GroundOf(m, 0).Split([]model.Position{from, to})
		if len(open) > 3 || len(path) > 17 {
			t.Errorf("from %v there are %d points in the open, and %d beside a zone", from, len(open), len(path))
		}
		for i, b := range path[1:] {
			a := path[i]
			middle := model.Position{X: a.X + math.Remainder(b.X-a.X, 360)/2, Y: (a.Y + b.Y) / 2}
			if off := offGeodesic(from, to, middle); off > 0.6 {
				t.Errorf("from %v, piece %d is %.2f m off", from, i, off)
			}
		}
	}
}
