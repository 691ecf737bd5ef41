package travel

import (
	"math"

	"sortie/model/geo"
)

const degree = math.Pi / 180

// Position is east and north: on the Ellipsoid, longitude and latitude in degrees.
type Position struct{ X, Y float64 }

// Point reads the position as longitude and latitude.
func (p Position) Point() geo.Point { return geo.Point{Lat: p.Y, Lon: p.X} }

// Surface is what positions lie on.
type Surface int

// The surfaces.
const (
	Ellipsoid Surface = iota // WGS 84, with lengths in metres
	Flat                     // with lengths in the units of the positions
)

// Measure gives the length of the shortest line between two positions, and its
// course on leaving, in degrees clockwise from north.
func (s Surface) Measure(a, b Position) (distance, course float64) {
	if s == Flat {
		east, north := b.X-a.X, b.Y-a.Y
		return math.Hypot(east, north), math.Mod(math.Atan2(east, north)/degree+360, 360)
	}
	return geo.Geodesic(a.Point(), b.Point())
}

// Distance is the length of the shortest line between two positions.
func (s Surface) Distance(a, b Position) float64 {
	distance, _ := s.Measure(a, b)
	return distance
}
