package travel

import (
	"errors"
	"math"

	"sortie/model/internal/travel/airspace"
)

// gnomonic is the chart on which detours are worked out. It touches the Earth at
// one position and is seen from the Earth's centre, so that straight lines on it are
// geodesics to within millimetres over tens of kilometres. A Flat surface is its own chart.
type gnomonic struct {
	surface         Surface
	up, east, north vector  // where it touches
	height          float64 // of the chart above the Earth's centre
}

type vector [3]float64

func (a vector) dot(b vector) float64 { return a[0]*b[0] + a[1]*b[1] + a[2]*b[2] }

const (
	earthRadius = 6378137
	// axisRatioSquared is the square of the polar radius over the equatorial one.
	axisRatioSquared = 1 - 0.00669437999014
)

func newGnomonic(s Surface, at Position) gnomonic {
	sinLat, cosLat := math.Sincos(at.Y * degree)
	sinLon, cosLon := math.Sincos(at.X * degree)
	return gnomonic{
		surface: s,
		up:      vector{cosLat * cosLon, cosLat * sinLon, sinLat},
		east:    vector{-sinLon, cosLon, 0},
		north:   vector{-sinLat * cosLon, -sinLat * sinLon, cosLat},
		height:  earthRadius * math.Sqrt(1-(1-axisRatioSquared)*sinLat*sinLat),
	}
}

var errTooWide = errors.New("with keep-out zones, every place and zone must be within 2,000 km of the base")

// project also gives the most that the chart stretches lengths there.
func (g gnomonic) project(at Position) (point airspace.Point, scale float64, err error) {
	if g.surface == Flat {
		return airspace.Point(at), 1, nil
	}
	ray := newGnomonic(Ellipsoid, at).up
	cos := ray.dot(g.up) // of the angle from where the chart touches
	if cos < 0.95 {
		return point, 0, errTooWide
	}
	ray[2] *= axisRatioSquared
	reach := g.height / ray.dot(g.up)
	point = airspace.Point{X: reach * ray.dot(g.east), Y: reach * ray.dot(g.north)}
	// A sphere stretches by 1/cos², and the ellipsoid by less than a hundredth of the sine more.
	sin := math.Sqrt(1 - min(1, cos*cos))
	return point, (1 + 0.01*sin) / (cos * cos), nil
}

func (g gnomonic) unproject(point airspace.Point) Position {
	if g.surface == Flat {
		return Position(point)
	}
	var ray vector
	for i := range ray {
		ray[i] = g.height*g.up[i] + point.X*g.east[i] + point.Y*g.north[i]
	}
	return Position{
		X: math.Atan2(ray[1], ray[0]) / degree,
		Y: math.Atan2(ray[2]/axisRatioSquared, math.Hypot(ray[0], ray[1])) / degree,
	}
}

// Chart is a flat map around one position of a Surface, on which legs are straight lines.
type Chart struct{ gnomonic gnomonic }

// ChartAround is true to scale at its centre, and within a thousandth for 200 km.
func (s Surface) ChartAround(centre Position) Chart { return Chart{newGnomonic(s, centre)} }

// Project fails beyond 2,000 km from the centre.
func (c Chart) Project(at Position) (east, north float64, ok bool) {
	point, _, err := c.gnomonic.project(at)
	return point.X, point.Y, err == nil
}

// Unproject is the inverse of Project.
func (c Chart) Unproject(east, north float64) Position {
	return c.gnomonic.unproject(airspace.Point{X: east, Y: north})
}
