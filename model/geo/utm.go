package geo

import "math"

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
)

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

func toGrid(p Point) gridPoint {
	g := gridPoint{zone: zoneOf(p), south: p.Lat < 0}
	zone := UTMZone(g.zone, g.south)
	g.easting, g.northing = zone.Project(p)
	return g
}

func (g gridPoint) point() Point {
	zone := UTMZone(g.zone, g.south)
	p, _ := zone.Unproject(g.easting, g.northing) // its callers check the band
	return Point{p.Lat, WrapLongitude(p.Lon)}
}

// inBand allows slack degrees, for references that were rounded across an edge.
func inBand(lat float64, band int, slack float64) bool {
	return bandOf(lat-slack) <= band && band <= bandOf(lat+slack) && lat > -80-slack && lat < 84+slack
}
