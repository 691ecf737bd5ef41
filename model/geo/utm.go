package geo

import (
	"math"
	"math/cmplx"
)

// gridPoint is a position in Universal Transverse Mercator, in metres.
type gridPoint struct {
	zone              int
	south             bool
	easting, northing float64
}

const (
	falseEasting  = 500_000
	falseNorthing = 10_000_000
	// bandLetters name the bands of latitude from 80° S, 8° each; X has 12°.
	bandLetters = "CDEFGHJKLMNPQRSTUVWX"

	third = flattening / (2 - flattening) // the third flattening
	// gridRadius turns rectifying latitude into metres on the central meridian.
	gridRadius = 0.9996 * equatorialRadius / (1 + third) * (1 + third*third*(1.0/4+third*third/64))
)

// Krüger's series to the fourth order, good to a micrometre within a zone.
var (
	toGridTerms = [4]float64{
		third * (1.0/2 + third*(-2.0/3+third*(5.0/16+third*41/180))),
		third * third * (13.0/48 + third*(-3.0/5+third*557/1440)),
		third * third * third * (61.0/240 - third*103/140),
		third * third * third * third * 49561 / 161280,
	}
	fromGridTerms = [4]float64{
		third * (1.0/2 + third*(-2.0/3+third*(37.0/96-third/360))),
		third * third * (1.0/48 + third*(1.0/15-third*437/1440)),
		third * third * third * (17.0/480 - third*37/840),
		third * third * third * third * 4397 / 161280,
	}
	eccentricity = math.Sqrt(flattening * (2 - flattening))
)

func series(terms [4]float64, z complex128) (sum complex128) {
	for i, term := range terms {
		sum += complex(term, 0) * cmplx.Sin(complex(float64(2*i+2), 0)*z)
	}
	return sum
}

func (p Point) onGrid() bool { return p.Lat >= -80 && p.Lat < 84 }

func bandOf(lat float64) int { return max(0, min(len(bandLetters)-1, int(math.Floor(lat/8))+10)) }

// zoneOf follows the exceptions for south-west Norway and Svalbard.
func zoneOf(p Point) int {
	lon := WrapLongitude(p.Lon)
	switch {
	case p.Lat >= 56 && p.Lat < 64 && lon >= 3 && lon < 6:
		return 32
	case p.Lat >= 72 && lon >= 0 && lon < 42:
		return 31 + 2*int((lon+3)/12)
	}
	return int(math.Floor(lon/6)) + 31
}

func centralMeridian(zone int) float64 { return float64(6*zone - 183) }

func toGrid(p Point) gridPoint {
	g := gridPoint{zone: zoneOf(p), south: p.Lat < 0}
	sinLat := math.Sin(p.Lat * degree)
	tanConformal := math.Sinh(math.Atanh(sinLat) - eccentricity*math.Atanh(eccentricity*sinLat))
	sin, cos := math.Sincos(WrapLongitude(p.Lon-centralMeridian(g.zone)) * degree)
	z := complex(math.Atan2(tanConformal, cos), math.Asinh(sin/math.Hypot(tanConformal, cos)))
	z += series(toGridTerms, z)
	g.easting = falseEasting + gridRadius*imag(z)
	g.northing = gridRadius * real(z)
	if g.south {
		g.northing += falseNorthing
	}
	return g
}

func (g gridPoint) point() Point {
	if g.south {
		g.northing -= falseNorthing
	}
	z := complex(g.northing/gridRadius, (g.easting-falseEasting)/gridRadius)
	z -= series(fromGridTerms, z)
	isometric := math.Atanh(math.Sin(real(z)) / math.Cosh(imag(z)))
	sinLat := math.Tanh(isometric)
	for range 6 { // each round gains a factor of 150
		sinLat = math.Tanh(isometric + eccentricity*math.Atanh(eccentricity*sinLat))
	}
	lon := centralMeridian(g.zone) + math.Atan2(math.Sinh(imag(z)), math.Cos(real(z)))/degree
	return Point{math.Asin(sinLat) / degree, WrapLongitude(lon)}
}

// inBand allows slack degrees, for references that were rounded across an edge.
func inBand(lat float64, band int, slack float64) bool {
	return bandOf(lat-slack) <= band && band <= bandOf(lat+slack) && lat > -80-slack && lat < 84+slack
}
