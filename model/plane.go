package model

import (
	"errors"
	"math"

	"sortie/model/internal/airspace"
)

// plane is where detours are worked out. For a geographic mission it touches the
// Earth at the base, and is seen from the Earth's centre, so that straight lines
// on it are geodesics to within millimetres over tens of kilometres.
type plane struct {
	geographic      bool
	up, east, north vector
	height          float64 // of the plane above the centre
}

type vector [3]float64

func (a vector) dot(b vector) float64 { return a[0]*b[0] + a[1]*b[1] + a[2]*b[2] }

const (
	degree      = math.Pi / 180
	earthRadius = 6378137
	// squashed is the square of the polar radius over the equatorial one.
	squashed = 1 - 0.00669437999014
)

func newPlane(frame Frame, at Position) plane {
	sinLat, cosLat := math.Sincos(at.Y * degree)
	sinLon, cosLon := math.Sincos(at.X * degree)
	return plane{
		frame == Geographic, vector{cosLat * cosLon, cosLat * sinLon, sinLat}, vector{-sinLon, cosLon, 0},
		vector{-sinLat * cosLon, -sinLat * sinLon, cosLat}, earthRadius * math.Sqrt(1-(1-squashed)*sinLat*sinLat),
	}
}

var errTooWide = errors.New("with keep-out zones, every place and zone must be within 2,000 km of the base")

// project also gives the most that lengths are stretched there.
func (p plane) project(at Position) (point airspace.Point, stretch float64, err error) {
	if !p.geographic {
		return airspace.Point(at), 1, nil
	}
	ray := newPlane(Geographic, at).up
	near := ray.dot(p.up)
	if near < 0.95 {
		return point, 0, errTooWide
	}
	ray[2] *= squashed
	scale := p.height / ray.dot(p.up)
	return airspace.Point{X: scale * ray.dot(p.east), Y: scale * ray.dot(p.north)}, (1 + 0.01*math.Sqrt(1-min(1, near*near))) / (near * near), nil
}

func (p plane) position(point airspace.Point) Position {
	if !p.geographic {
		return Position(point)
	}
	var ray vector
	for i := range ray {
		ray[i] = p.height*p.up[i] + point.X*p.east[i] + point.Y*p.north[i]
	}
	return Position{X: math.Atan2(ray[1], ray[0]) / degree, Y: math.Atan2(ray[2]/squashed, math.Hypot(ray[0], ray[1])) / degree}
}

func (p plane) obstacle(z Zone, margin float64) (airspace.Obstacle, error) {
	o, widest, size := airspace.Obstacle{Sharp: margin == 0}, 1.0, 0.0
	for _, at := range z.Outline {
		point, stretch, err := p.project(at)
		if err != nil {
			return o, err
		}
		o.Ring, widest, size = append(o.Ring, point), max(widest, stretch), max(size, math.Abs(point.X), math.Abs(point.Y))
	}
	// The guard covers the rounding of exported positions, and the plane's own error.
	guard := 1e-7 * (size + z.Radius)
	if p.geographic {
		guard, widest = 0.1, widest*(1+(z.Radius+margin)/earthRadius)
	}
	o.Clearance = (z.Radius+margin)*widest + guard
	return o, nil
}

// Boundary is a zone's outline; for a circle, a polygon of many sides.
func (m Mission) Boundary(z Zone) []Position {
	if !z.IsCircle() {
		return z.Outline
	}
	p, ring := newPlane(m.Frame, z.Outline[0]), make([]Position, 72)
	centre, _, _ := p.project(z.Outline[0])
	for i := range ring {
		sin, cos := math.Sincos(2 * math.Pi * float64(i) / float64(len(ring)))
		ring[i] = p.position(airspace.Point{X: centre.X + z.Radius*sin, Y: centre.Y + z.Radius*cos})
	}
	return ring
}
