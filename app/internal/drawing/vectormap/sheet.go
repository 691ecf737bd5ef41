package vectormap

import (
	"cmp"
	"slices"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/encoding/mvt"
	"github.com/paulmach/orb/project"

	"sortie/app/internal/drawing/pmtiles"
)

// sheet is a stored tile, decoded, in the order of painting. Its coordinates run from 0 to 1 across the tile,
// and a little beyond.
type sheet []feature

type shape uint8

const (
	spot shape = iota
	line
	area
)

type feature struct {
	class       class
	shape       shape
	parts       orb.MultiLineString // the rings of an area, the pieces of a line, or one point
	box         orb.Bound
	name        string
	population  float64
	underground bool
	onlyName    bool
}

// decodeVectors reads a Mapbox Vector Tile, and keeps the features that the style knows.
func decodeVectors(data []byte) (s sheet, err error) {
	defer func() { // the decoder panics on some malformed features
		if recover() != nil {
			s = nil
			err = pmtiles.ErrDamaged
		}
	}()
	layers, err := mvt.Unmarshal(data)
	if err != nil {
		return nil, pmtiles.ErrDamaged
	}
	s = sheet{}
	for _, layer := range layers {
		sorter, known := classifiers[layer.Name]
		if !known || layer.Extent == 0 {
			continue
		}
		for _, stored := range layer.Features {
			t := tags(stored.Properties)
			f := feature{
				class: sorter.classOf(t), onlyName: sorter.onlyNames,
				population: t.number("population"), underground: t.isUnderground(),
			}
			if f.class != unknown {
				f.name = t.name()
				s.add(f, stored.Geometry, float64(layer.Extent))
			}
		}
	}
	s = append(s, s.joinNamedLines()...)
	slices.SortStableFunc(s, func(a, b feature) int { return cmp.Compare(a.class, b.class) })
	return s, nil
}

// add gives a feature its geometry, which is in units of which extent span the tile.
func (s *sheet) add(f feature, geometry orb.Geometry, extent float64) {
	scaled := func(p orb.Point) orb.Point { return orb.Point{p.X() / extent, p.Y() / extent} }
	f.shape, f.parts = partsOf(project.Geometry(geometry, scaled))
	f.box = f.parts.Bound()
	switch {
	case f.shape == area && (f.class == river || f.class == stream):
		f.class = water
	case f.shape == area && f.class >= runway && f.class <= motorway:
		f.class = paved
	case f.shape == line && f.class == water && !f.onlyName:
		f.class = stream
	}
	if f.parts != nil {
		*s = append(*s, f)
	}
}

func partsOf(geometry orb.Geometry) (kind shape, parts orb.MultiLineString) {
	switch g := geometry.(type) {
	case orb.Point:
		return spot, orb.MultiLineString{{g}}
	case orb.LineString:
		return line, orb.MultiLineString{g}
	case orb.MultiLineString:
		return line, g
	case orb.Polygon:
		return partsOf(orb.MultiPolygon{g})
	case orb.MultiPolygon:
		for _, ring := range slices.Concat(g...) {
			parts = append(parts, orb.LineString(ring))
		}
		return area, parts
	}
	return spot, nil
}
