package geo

import (
	"cmp"
	"math"
	"math/cmplx"
)

// Method is a way of laying an ellipsoid flat. All of these keep angles true.
type Method int

// The methods.
const (
	Unprojected Method = iota // x is the longitude and y the latitude
	TransverseMercator
	LambertConic
	Mercator
	Stereographic   // by way of a sphere, as in the Netherlands
	ObliqueMercator // by way of a sphere, and true along a great circle due east, as in Switzerland
)

// Projection is a system of coordinates, such as a national grid. The zero value is WGS 84 in degrees.
type Projection struct {
	Method    Method
	Datum     Datum
	Origin    Point      // on the datum
	Parallels [2]float64 // where a cone is true to scale; the same twice if it has one
	Scale     float64    // at the origin; 0 stands for 1
	Unit      float64    // of x and y, in metres; 0 stands for 1
	// FalseEasting and FalseNorthing are the coordinates of the origin, in metres.
	FalseEasting, FalseNorthing float64
}

// UTMZone is a zone of Universal Transverse Mercator, from 1 to 60.
func UTMZone(zone int, south bool) Projection {
	p := Projection{Method: TransverseMercator, Origin: Point{Lon: float64(6*zone - 183)}, Scale: 0.9996}
	p.FalseEasting = falseEasting
	if south {
		p.FalseNorthing = falseNorthing
	}
	return p
}

// BritishGrid is the National Grid of Great Britain.
var BritishGrid = Projection{
	Method: TransverseMercator, Datum: OSGB36, Origin: Point{49, -2}, Scale: 0.9996012717,
	FalseEasting: 400_000, FalseNorthing: -100_000,
}

// Project gives the coordinates of a position in WGS 84. They mean nothing on the far side of the globe.
func (p *Projection) Project(at Point) (x, y float64) {
	at = p.Datum.fromWGS84(at)
	if p.Method == Unprojected {
		return at.Lon, at.Lat
	}
	at.Lon -= p.Origin.Lon
	z := p.flatten(at)
	scale, unit := cmp.Or(p.Scale, 1), cmp.Or(p.Unit, 1)
	return (p.FalseEasting + scale*imag(z)) / unit, (p.FalseNorthing + scale*real(z)) / unit
}

// Unproject gives the position in WGS 84 at x and y, and whether the system reaches so far.
func (p *Projection) Unproject(x, y float64) (at Point, ok bool) {
	if p.Method == Unprojected {
		return p.Datum.toWGS84(Point{y, WrapLongitude(x)}), math.Abs(x) <= 361 && math.Abs(y) <= 91
	}
	scale, unit := cmp.Or(p.Scale, 1), cmp.Or(p.Unit, 1)
	east, north := (x*unit-p.FalseEasting)/scale, (y*unit-p.FalseNorthing)/scale
	at = p.unflatten(complex(north, east))
	reachEast, reachNorth := 5e6, 1e7 // metres
	switch p.Method {
	case TransverseMercator:
		reachEast = 2.5e6 // countries stretch one zone over all their land
	case Mercator:
		reachEast, reachNorth = 20_037_509, 4e7
		at.Lon = max(-180, min(at.Lon, 180))
	}
	at.Lon = math.Remainder(at.Lon+p.Origin.Lon, 360)
	at = p.Datum.toWGS84(at)
	return at, math.Abs(east) <= reachEast && math.Abs(north) <= reachNorth && at.Check() == nil
}

// flatten takes a longitude from the origin's. It gives the metres north of the origin as the
// real part and those east of it as the imaginary part, in which each method is one formula.
func (p *Projection) flatten(at Point) complex128 {
	e := p.Datum.ellipsoid()
	if p.Method == TransverseMercator {
		return e.toTransverse(at) - e.meridianArc(p.Origin.Lat)
	}
	w := complex(e.isometric(at.Lat), math.Remainder(at.Lon, 360)*degree)
	switch p.Method {
	case LambertConic:
		n, radius, apex := p.cone()
		return apex - radius*cmplx.Exp(-n*w)
	case Mercator:
		return complex(e.Radius, 0) * w
	}
	s := p.sphere()
	polar := s.origin * cmplx.Exp(s.stretch*(w-s.isometric))
	z := (polar - s.origin) / (1 + s.origin*polar)
	if p.Method == ObliqueMercator {
		z = cmplx.Atanh(z)
	}
	return s.diameter * z
}

func (p *Projection) unflatten(z complex128) Point {
	e := p.Datum.ellipsoid()
	var w complex128
	switch p.Method {
	case TransverseMercator:
		return e.fromTransverse(z + e.meridianArc(p.Origin.Lat))
	case LambertConic:
		n, radius, apex := p.cone()
		w = -cmplx.Log((apex-z)/radius) / n
	case Mercator:
		w = z / complex(e.Radius, 0)
	default:
		s := p.sphere()
		z /= s.diameter
		if p.Method == ObliqueMercator {
			z = cmplx.Tanh(z)
		}
		polar := (z + s.origin) / (1 - s.origin*z)
		w = s.isometric + cmplx.Log(polar/s.origin)/s.stretch
	}
	return Point{e.latitudeOf(real(w)), imag(w) / degree}
}

// cone gives the share of a full turn that the unrolled cone covers, the radius of the
// equator on it, and that of the origin's parallel.
func (p *Projection) cone() (n, radius, apex complex128) {
	e := p.Datum.ellipsoid()
	first, second := p.Parallels[0], p.Parallels[1]
	share := math.Sin(first * degree)
	if first != second {
		share = math.Log(e.parallelRadius(first)/e.parallelRadius(second)) / (e.isometric(second) - e.isometric(first))
	}
	equator := e.parallelRadius(first) / share * math.Exp(share*e.isometric(first))
	return complex(share, 0), complex(equator, 0), complex(equator*math.Exp(-share*e.isometric(p.Origin.Lat)), 0)
}

// gaussSphere fits the ellipsoid best about a projection's origin. Its figures are real.
type gaussSphere struct {
	diameter  complex128
	stretch   complex128 // of longitudes
	isometric complex128 // the origin's latitude on the ellipsoid
	origin    complex128 // in the sphere's stereographic projection from the north pole
}

func (p *Projection) sphere() gaussSphere {
	e := p.Datum.ellipsoid()
	squared := e.squaredEccentricity()
	sin, cos := math.Sincos(p.Origin.Lat * degree)
	stretch := math.Sqrt(1 + squared*math.Pow(cos, 4)/(1-squared))
	return gaussSphere{
		diameter:  complex(2*e.Radius*math.Sqrt(1-squared)/(1-squared*sin*sin), 0),
		stretch:   complex(stretch, 0),
		isometric: complex(e.isometric(p.Origin.Lat), 0),
		origin:    complex(math.Exp(math.Atanh(sin/stretch)), 0),
	}
}
