package features

import (
	"math"
	"slices"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/planar"

	"sortie/model/geo"
)

// Polygon has every ring as written: the outline first, and as a rule its holes after it.
type Polygon [][]geo.Point

// Spots gives a feature's points or, if it has none, one inside its largest outline.
func (f Feature) Spots() []geo.Point {
	if len(f.Points) > 0 || len(f.Polygons) == 0 {
		return f.Points
	}
	var largest Polygon
	most := -1.0
	for _, p := range f.Polygons {
		if area := planar.Area(p[:1].about(p[0][0])); area > most {
			largest, most = p, area
		}
	}
	return []geo.Point{largest.inside()}
}

// about keeps small areas precise, and an area across the 180th meridian in one piece.
func (p Polygon) about(origin geo.Point) orb.Polygon {
	moved := make(orb.Polygon, len(p))
	for i, ring := range p {
		for _, corner := range append(slices.Clip(ring), ring[0]) {
			moved[i] = append(moved[i], orb.Point{math.Remainder(corner.Lon-origin.Lon, 360), corner.Lat - origin.Lat})
		}
	}
	return moved
}

// inside is the centroid or, if that is outside, the middle of the widest stretch on the parallel through it.
func (p Polygon) inside() geo.Point {
	origin := p[0][0]
	rings := p.about(origin)
	at, _ := planar.CentroidArea(rings)
	if !planar.PolygonContains(rings, at) {
		at = middleOfWidest(rings, at[1])
	}
	return geo.Point{Lat: origin.Lat + at[1], Lon: math.Remainder(origin.Lon+at[0], 360)}
}

// middleOfWidest gives the origin if the parallel misses the polygon.
func middleOfWidest(rings orb.Polygon, y float64) (middle orb.Point) {
	var crossings []float64
	for _, ring := range rings {
		for i, b := range ring[1:] {
			if a := ring[i]; (a[1] > y) != (b[1] > y) {
				crossings = append(crossings, a[0]+(y-a[1])/(b[1]-a[1])*(b[0]-a[0]))
			}
		}
	}
	slices.Sort(crossings)
	widest := 0.0
	for stretch := range slices.Chunk(crossings, 2) {
		if width := stretch[1] - stretch[0]; width > widest {
			widest, middle = width, orb.Point{stretch[0] + width/2, y}
		}
	}
	return middle
}
