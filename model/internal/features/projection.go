package features

import (
	"math"
	"math/cmplx"

	"sortie/model/geo"
)

// convert turns the x and y of a feature, held as Lon and Lat, into degrees.
func (s system) convert(f *Feature) {
	if s.zone == 0 && !s.webMercator {
		return
	}
	looksLikeDegrees := f.hasGeometry()
	for _, run := range f.runs() {
		for i, p := range run {
			looksLikeDegrees = looksLikeDegrees && p.Check() == nil
			converted, ok := s.unproject(p.Lon, p.Lat)
			if !ok {
				f.discard("x %v, y %v lies outside the file's coordinate system", p.Lon, p.Lat)
				return
			}
			run[i] = converted
		}
	}
	if looksLikeDegrees {
		f.discard("its coordinates look like degrees, but the file says that they are projected, in metres")
	}
}

const (
	degree           = math.Pi / 180
	equatorialRadius = 6378137.0
	utmScale         = 0.9996
	falseEasting     = 500_000
	falseNorthing    = 10_000_000
)

func (s system) unproject(x, y float64) (p geo.Point, ok bool) {
	if s.webMercator {
		const edge = 20_037_509 // of the square world, in metres
		lat := math.Atan(math.Sinh(y/equatorialRadius)) / degree
		lon := max(-180, min(x/equatorialRadius/degree, 180))
		return geo.Point{Lat: lat, Lon: lon}, math.Abs(x) <= edge && math.Abs(y) <= 2*edge
	}
	if s.south {
		y -= falseNorthing
	}
	const widest = 2_500_000 // countries stretch one zone over all their land
	x -= falseEasting
	return fromTransverseMercator(x, y, float64(6*s.zone-183)), math.Abs(x) <= widest && math.Abs(y) <= falseNorthing
}

// fromTransverseMercator uses Krüger's series to the third order, which is good to a millimetre.
// east is in metres from the central meridian, and north from the equator.
func fromTransverseMercator(east, north, meridian float64) geo.Point {
	const (
		n      = 1 / (2*298.257223563 - 1) // the third flattening
		radius = utmScale * equatorialRadius / (1 + n) * (1 + n*n/4)
	)
	z := complex(north/radius, east/radius)
	z -= (n/2-2*n*n/3+37*n*n*n/96)*cmplx.Sin(2*z) + (n*n/48+n*n*n/15)*cmplx.Sin(4*z) + 17*n*n*n/480*cmplx.Sin(6*z)
	conformal := math.Asin(math.Sin(real(z)) / math.Cosh(imag(z)))
	lat := conformal + (2*n-2*n*n/3-2*n*n*n)*math.Sin(2*conformal) +
		(7*n*n/3-8*n*n*n/5)*math.Sin(4*conformal) + 56*n*n*n/15*math.Sin(6*conformal)
	lon := meridian + math.Atan2(math.Sinh(imag(z)), math.Cos(real(z)))/degree
	return geo.Point{Lat: lat / degree, Lon: geo.WrapLongitude(lon)}
}
