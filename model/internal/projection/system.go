// Package projection converts between positions on the globe, the coordinates of a file, and a raster's pixels.
package projection

import (
	"math"
	"math/cmplx"

	"sortie/model/geo"
)

// System is UTM, Web Mercator or, as the zero value, longitude and latitude in degrees.
type System struct {
	Zone        int // of UTM
	South       bool
	WebMercator bool
}

const (
	degree           = math.Pi / 180
	equatorialRadius = 6378137.0
	falseEasting     = 500_000
	falseNorthing    = 10_000_000

	n = 1 / (2*298.257223563 - 1) // the third flattening
	// utmRadius turns rectifying latitude into metres on the central meridian.
	utmRadius = 0.9996 * equatorialRadius / (1 + n) * (1 + n*n/4)
)

// InDegrees is true if nothing is projected.
func (s System) InDegrees() bool { return s.Zone == 0 && !s.WebMercator }

func (s System) meridian() float64 { return float64(6*s.Zone - 183) }

// Unproject returns the position at x and y, and whether the system reaches so far.
func (s System) Unproject(x, y float64) (p geo.Point, ok bool) {
	switch {
	case s.InDegrees():
		return geo.Point{Lat: y, Lon: geo.WrapLongitude(x)}, math.Abs(x) <= 361 && math.Abs(y) <= 91
	case s.WebMercator:
		const edge = 20_037_509 // of the square world, in metres
		lat := math.Atan(math.Sinh(y/equatorialRadius)) / degree
		lon := max(-180, min(x/equatorialRadius/degree, 180))
		return geo.Point{Lat: lat, Lon: lon}, math.Abs(x) <= edge && math.Abs(y) <= 2*edge
	}
	if s.South {
		y -= falseNorthing
	}
	const widest = 2_500_000 // countries stretch one zone over all their land
	x -= falseEasting
	return fromTransverseMercator(x, y, s.meridian()), math.Abs(x) <= widest && math.Abs(y) <= falseNorthing
}

// Project is the inverse of Unproject. In UTM it means nothing on the far side of the globe.
func (s System) Project(p geo.Point) (x, y float64) {
	switch {
	case s.InDegrees():
		return p.Lon, p.Lat
	case s.WebMercator:
		return equatorialRadius * p.Lon * degree, equatorialRadius * math.Atanh(math.Sin(p.Lat*degree))
	}
	x, y = toTransverseMercator(p, s.meridian())
	if s.South {
		y += falseNorthing
	}
	return x + falseEasting, y
}

// fromTransverseMercator uses Krüger's series to the third order, which is good to a millimetre.
// east is in metres from the central meridian, and north from the equator.
func fromTransverseMercator(east, north, meridian float64) geo.Point {
	z := complex(north/utmRadius, east/utmRadius)
	z -= (n/2-2*n*n/3+37*n*n*n/96)*cmplx.Sin(2*z) + (n*n/48+n*n*n/15)*cmplx.Sin(4*z) + 17*n*n*n/480*cmplx.Sin(6*z)
	conformal := math.Asin(math.Sin(real(z)) / math.Cosh(imag(z)))
	lat := conformal + (2*n-2*n*n/3-2*n*n*n)*math.Sin(2*conformal) +
		(7*n*n/3-8*n*n*n/5)*math.Sin(4*conformal) + 56*n*n*n/15*math.Sin(6*conformal)
	lon := meridian + math.Atan2(math.Sinh(imag(z)), math.Cos(real(z)))/degree
	return geo.Point{Lat: lat / degree, Lon: geo.WrapLongitude(lon)}
}

// toTransverseMercator is the inverse of fromTransverseMercator. It runs for every step of every leg over
// terrain, so the sines of multiple angles come from identities and not from further calls.
func toTransverseMercator(p geo.Point, meridian float64) (east, north float64) {
	lat := p.Lat * degree
	sin, cos := math.Sincos(2 * lat)
	conformal := lat + sineSeries(-2*n+2*n*n/3+4*n*n*n/3, 5*n*n/3-16*n*n*n/15, -26*n*n*n/15, sin, cos)
	sinLat, cosLat := math.Sincos(conformal)
	sinLon, cosLon := math.Sincos((p.Lon - meridian) * degree)

	// On the sphere, z has the angle along the meridian as its real part, and the one across as its imaginary part.
	tanhAcross := cosLat * sinLon
	coshAcross := 1 / math.Sqrt(1-tanhAcross*tanhAcross)
	sinhAcross := tanhAcross * coshAcross
	sinAlong, cosAlong := sinLat*coshAcross, cosLat*cosLon*coshAcross
	z := complex(math.Atan2(sinAlong, cosAlong), math.Log(sinhAcross+coshAcross))
	sinZ := complex(sinAlong*coshAcross, cosAlong*sinhAcross)
	cosZ := complex(cosAlong*coshAcross, -sinAlong*sinhAcross)
	z += sineSeries(n/2-2*n*n/3+5*n*n*n/16, 13*n*n/48-3*n*n*n/5, 61*n*n*n/240, 2*sinZ*cosZ, 1-2*sinZ*sinZ)
	return utmRadius * imag(z), utmRadius * real(z)
}

// sineSeries is a sin x + b sin 2x + c sin 3x, given the sine and cosine of x.
func sineSeries[T float64 | complex128](a, b, c, sin, cos T) T {
	return sin * (a + 2*b*cos + c*(4*cos*cos-1))
}
