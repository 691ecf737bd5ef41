package features

import (
	"math"
	"slices"

	"sortie/model/geo"
)

// Polygon has every ring as written: the outline first, and as a rule its holes after it.
type Polygon [][]geo.Point

// Inside is a point inside the polygon: its centroid, or if that is outside, the
// middle of the widest stretch on a parallel through it. A polygon without area gives its first corner.
func (p Polygon) Inside() geo.Point {
	if len(p) == 0 || len(p[0]) == 0 {
		return geo.Point{}
	}
	origin := p[0][0]
	rings := p.relativeTo(origin)
	inside := rings.centroid()
	if !rings.contains(inside) {
		inside = rings.middleOfWidest(inside.Lat)
	}
	return geo.Point{Lat: origin.Lat + inside.Lat, Lon: math.Remainder(origin.Lon+inside.Lon, 360)}
}

// Largest is the polygon with the largest outline. There must be one.
func Largest(polygons []Polygon) Polygon {
	var largest Polygon
	most := -1.0
	for _, p := range polygons {
		if area := math.Abs(signedArea(p[0])); area > most {
			largest, most = p, area
		}
	}
	return largest
}

// signedArea is in square units of the coordinates, and positive for a ring that runs anticlockwise.
func signedArea(ring []geo.Point) (area float64) {
	for j, a := range ring {
		b := ring[(j+1)%len(ring)]
		area += (a.Lon - b.Lon) * (a.Lat + b.Lat - 2*ring[0].Lat) / 2
	}
	return area
}

// relativeTo keeps small areas precise, and an area across the 180th meridian in one piece.
func (p Polygon) relativeTo(origin geo.Point) Polygon {
	moved := make(Polygon, len(p))
	for i, ring := range p {
		moved[i] = make([]geo.Point, len(ring))
		for j, corner := range ring {
			moved[i][j] = geo.Point{Lat: corner.Lat - origin.Lat, Lon: math.Remainder(corner.Lon-origin.Lon, 360)}
		}
	}
	return moved
}

// centroid is the origin if there is no area.
func (p Polygon) centroid() geo.Point {
	var total, east, north float64
	for i, ring := range p {
		var area, x, y float64
		for j, a := range ring {
			b := ring[(j+1)%len(ring)]
			cross := a.Lon*b.Lat - b.Lon*a.Lat
			area += cross
			x += (a.Lon + b.Lon) * cross
			y += (a.Lat + b.Lat) * cross
		}
		sign := math.Copysign(1, area)
		if i > 0 {
			sign = -sign
		}
		total += sign * area
		east += sign * x
		north += sign * y
	}
	if total == 0 {
		return geo.Point{}
	}
	return geo.Point{Lat: north / (3 * total), Lon: east / (3 * total)}
}

// crossings are the longitudes at which the rings cross a parallel.
func (p Polygon) crossings(lat float64) []float64 {
	var found []float64
	for _, ring := range p {
		for j, a := range ring {
			if b := ring[(j+1)%len(ring)]; (a.Lat > lat) != (b.Lat > lat) {
				found = append(found, a.Lon+(lat-a.Lat)/(b.Lat-a.Lat)*(b.Lon-a.Lon))
			}
		}
	}
	return found
}

func (p Polygon) contains(point geo.Point) bool {
	crossings := p.crossings(point.Lat)
	toTheWest := 0
	for _, lon := range crossings {
		if lon < point.Lon {
			toTheWest++
		}
	}
	return toTheWest%2 == 1 && !slices.Contains(crossings, point.Lon)
}

// middleOfWidest looks along a parallel near lat that runs midway between corners, and so along no edge.
func (p Polygon) middleOfWidest(lat float64) geo.Point {
	south, north := math.Inf(1), math.Inf(-1)
	for _, corner := range p[0] {
		south = min(south, corner.Lat)
		north = max(north, corner.Lat)
	}
	if lat < south || lat >= north {
		lat = (south + north) / 2
	}
	for _, ring := range p {
		for _, corner := range ring {
			if corner.Lat <= lat {
				south = max(south, corner.Lat)
			} else {
				north = min(north, corner.Lat)
			}
		}
	}
	lat = (south + north) / 2
	var middle geo.Point
	var widest float64
	crossings := p.crossings(lat)
	slices.Sort(crossings)
	for stretch := range slices.Chunk(crossings, 2) {
		if width := stretch[1] - stretch[0]; width > widest {
			widest = width
			middle = geo.Point{Lat: lat, Lon: stretch[0] + width/2}
		}
	}
	return middle
}
