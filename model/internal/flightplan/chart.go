package flightplan

import (
	"math"

	"sortie/model"
)

// The WGS 84 ellipsoid.
const (
	equatorialRadius = 6378137
	axisRatioSquared = 1 - 0.00669437999014
	degree           = math.Pi / 180
)

// vector is in metres from the Earth's centre.
type vector [3]float64

func (a vector) dot(b vector) float64 { return a[0]*b[0] + a[1]*b[1] + a[2]*b[2] }

func (a vector) plus(times float64, b vector) vector {
	return vector{a[0] + times*b[0], a[1] + times*b[1], a[2] + times*b[2]}
}

func vectorTo(at model.Position) vector {
	sinLat, cosLat := math.Sincos(at.Y * degree)
	sinLon, cosLon := math.Sincos(at.X * degree)
	radius := equatorialRadius / math.Sqrt(1-(1-axisRatioSquared)*sinLat*sinLat)
	return vector{radius * cosLat * cosLon, radius * cosLat * sinLon, radius * axisRatioSquared * sinLat}
}

// position is where the vector, made longer or shorter, meets the ground.
func (a vector) position() model.Position {
	return model.Position{
		X: math.Atan2(a[1], a[0]) / degree,
		Y: math.Atan2(a[2]/axisRatioSquared, math.Hypot(a[0], a[1])) / degree,
	}
}

// point is in metres east and north on a chart.
type point struct{ x, y float64 }

func (a point) minus(b point) point   { return point{a.x - b.x, a.y - b.y} }
func (a point) dot(b point) float64   { return a.x*b.x + a.y*b.y }
func (a point) cross(b point) float64 { return a.x*b.y - a.y*b.x }
func (a point) length() float64       { return math.Hypot(a.x, a.y) }

// chart is a gnomonic projection, on which planned legs and the edges of zones are straight.
type chart struct{ centre, up, east, north vector }

func chartAt(at model.Position) chart {
	sinLat, cosLat := math.Sincos(at.Y * degree)
	sinLon, cosLon := math.Sincos(at.X * degree)
	return chart{
		centre: vectorTo(at),
		up:     vector{cosLat * cosLon, cosLat * sinLon, sinLat},
		east:   vector{-sinLon, cosLon, 0},
		north:  vector{-sinLat * cosLon, -sinLat * sinLon, cosLat},
	}
}

// shows reports whether a position is within 60 degrees of the centre, so that it can be projected.
func (c chart) shows(at model.Position) bool { return vectorTo(at).dot(c.up) > equatorialRadius/2 }

func (c chart) project(at model.Position) point {
	ray := vectorTo(at)
	reach := c.centre.dot(c.up) / ray.dot(c.up)
	offset := vector{}.plus(reach, ray).plus(-1, c.centre)
	return point{offset.dot(c.east), offset.dot(c.north)}
}

// moved is the position some metres away on a true course, for distances of a few kilometres.
func moved(from model.Position, course, metres float64) model.Position {
	c := chartAt(from)
	sin, cos := math.Sincos(course * degree)
	return c.centre.plus(metres*sin, c.east).plus(metres*cos, c.north).position()
}
