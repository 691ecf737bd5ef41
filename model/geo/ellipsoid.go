package geo

import (
	"math"
	"math/cmplx"
)

// Ellipsoid is a figure of the Earth. Its Radius is that of the equator, in metres.
type Ellipsoid struct{ Radius, Flattening float64 }

var wgs84 = Ellipsoid{equatorialRadius, flattening}

func (e Ellipsoid) squaredEccentricity() float64 { return e.Flattening * (2 - e.Flattening) }

// normalRadius is that of the curve across the meridian, at a latitude with a sine.
func (e Ellipsoid) normalRadius(sin float64) float64 {
	return e.Radius / math.Sqrt(1-e.squaredEccentricity()*sin*sin)
}

func (e Ellipsoid) parallelRadius(lat float64) float64 {
	sin, cos := math.Sincos(lat * degree)
	return cos * e.normalRadius(sin)
}

// isometric is the latitude in which a step north is as long as the same step east, in radians.
func (e Ellipsoid) isometric(lat float64) float64 {
	sin, eccentricity := math.Sin(lat*degree), math.Sqrt(e.squaredEccentricity())
	return math.Atanh(sin) - eccentricity*math.Atanh(eccentricity*sin)
}

// latitudeOf is the inverse of isometric.
func (e Ellipsoid) latitudeOf(isometric float64) float64 {
	eccentricity, onSphere := math.Sqrt(e.squaredEccentricity()), isometric
	for range 5 { // each round gains a factor of 150
		onSphere = isometric + eccentricity*math.Atanh(eccentricity*math.Tanh(onSphere))
	}
	return math.Atan(math.Sinh(onSphere)) / degree
}

// kruger gives the third flattening, and the radius that turns rectifying latitude into metres.
func (e Ellipsoid) kruger() (n float64, radius complex128) {
	n = e.Flattening / (2 - e.Flattening)
	return n, complex(e.Radius/(1+n)*(1+n*n/4), 0)
}

func (e Ellipsoid) meridianArc(lat float64) complex128 {
	if lat == 0 {
		return 0
	}
	return e.toTransverse(Point{Lat: lat})
}

// toTransverse is Krüger's series to the third order, which is good to a millimetre. The real part is
// the metres north of the equator, and the imaginary part those east of longitude 0. It runs for every
// step of every leg over terrain, so the sines of multiple angles come from identities.
func (e Ellipsoid) toTransverse(p Point) complex128 {
	n, radius := e.kruger()
	lat := p.Lat * degree
	sin, cos := math.Sincos(2 * lat)
	conformal := lat + sineSeries(-2*n+2*n*n/3+4*n*n*n/3, 5*n*n/3-16*n*n*n/15, -26*n*n*n/15, sin, cos)
	sinLat, cosLat := math.Sincos(conformal)
	sinLon, cosLon := math.Sincos(p.Lon * degree)

	// On the sphere, z has the angle along the meridian as its real part, and the one across as its imaginary part.
	tanhAcross := cosLat * sinLon
	coshAcross := 1 / math.Sqrt(1-tanhAcross*tanhAcross)
	sinhAcross := tanhAcross * coshAcross
	sinAlong, cosAlong := sinLat*coshAcross, cosLat*cosLon*coshAcross
	z := complex(math.Atan2(sinAlong, cosAlong), math.Log(sinhAcross+coshAcross))
	sinZ := complex(sinAlong*coshAcross, cosAlong*sinhAcross)
	cosZ := complex(cosAlong*coshAcross, -sinAlong*sinhAcross)
	m := complex(n, 0)
	z += sineSeries(m/2-2*m*m/3+5*m*m*m/16, 13*m*m/48-3*m*m*m/5, 61*m*m*m/240, 2*sinZ*cosZ, 1-2*sinZ*sinZ)
	return radius * z
}

func (e Ellipsoid) fromTransverse(metres complex128) Point {
	n, radius := e.kruger()
	z, m := metres/radius, complex(n, 0)
	z -= sineSeries(m/2-2*m*m/3+37*m*m*m/96, m*m/48+m*m*m/15, 17*m*m*m/480, cmplx.Sin(2*z), cmplx.Cos(2*z))
	lat := e.latitudeOf(math.Atanh(math.Sin(real(z)) / math.Cosh(imag(z))))
	return Point{lat, math.Atan2(math.Sinh(imag(z)), math.Cos(real(z))) / degree}
}

// sineSeries is a sin x + b sin 2x + c sin 3x, given the sine and cosine of x.
func sineSeries[T float64 | complex128](a, b, c, sin, cos T) T {
	return sin * (a + 2*b*cos + c*(4*cos*cos-1))
}

// Datum ties an ellipsoid to the Earth. The zero value is WGS 84.
type Datum struct {
	Ellipsoid
	// Shift leads to WGS 84, as TOWGS84 does in a .prj file: three offsets in metres, three turns of
	// the position in seconds of arc, and a change of scale in millionths. With none, degrees stay as they are.
	Shift [7]float64
}

// OSGB36 is the datum of Great Britain, to within a few metres.
var OSGB36 = Datum{
	Ellipsoid{6377563.396, 1 / 299.3249646}, [7]float64{446.448, -125.157, 542.06, 0.15, 0.247, 0.842, -20.489},
}

func (d *Datum) ellipsoid() Ellipsoid {
	if d.Radius == 0 {
		return wgs84
	}
	return d.Ellipsoid
}

func (d *Datum) toWGS84(p Point) Point   { return d.shifted(p, 1, d.ellipsoid(), wgs84) }
func (d *Datum) fromWGS84(p Point) Point { return d.shifted(p, -1, wgs84, d.ellipsoid()) }

// shifted is Helmert's transformation, or with a sign of -1 its inverse, to a centimetre.
func (d *Datum) shifted(p Point, sign float64, from, to Ellipsoid) Point {
	s := &d.Shift
	if *s == [7]float64{} {
		return p
	}
	sinLon, cosLon := math.Sincos(p.Lon * degree)
	sinLat, out := math.Sin(p.Lat*degree), from.parallelRadius(p.Lat)
	x, y, z := out*cosLon, out*sinLon, from.normalRadius(sinLat)*(1-from.squaredEccentricity())*sinLat
	const second = degree / 3600
	rx, ry, rz, growth := s[3]*second, s[4]*second, s[5]*second, s[6]/1e6
	x, y, z = x+sign*(s[0]+growth*x-rz*y+ry*z), y+sign*(s[1]+rz*x+growth*y-rx*z), z+sign*(s[2]-ry*x+rx*y+growth*z)
	out, lat := math.Hypot(x, y), p.Lat*degree
	for range 3 {
		sinLat = math.Sin(lat)
		lat = math.Atan2(z+to.squaredEccentricity()*to.normalRadius(sinLat)*sinLat, out)
	}
	return Point{lat / degree, math.Atan2(y, x) / degree}
}
