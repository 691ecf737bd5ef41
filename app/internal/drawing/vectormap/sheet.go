package vectormap

import (
	"cmp"
	"slices"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/encoding/mvt"

	"sortie/app/internal/drawing/paint"
	"sortie/app/internal/drawing/pmtiles"
)

// sheet is a stored tile, decoded. Its coordinates run from 0 to 1 across the tile, and a little beyond.
type sheet struct {
	features []feature // in the order of painting
}

type shape uint8

const (
	spot shape = iota
	line
	area
)

type feature struct {
	class       class
	shape       shape
	parts       [][]paint.Point // the rings of an area, the pieces of a line, or one point
	box         paint.Rect
	name        string
	population  float64
	underground bool
	onlyName    bool
}

// decodeVectors reads a Mapbox Vector Tile, and keeps the features that the style knows.
func decodeVectors(data []byte) (s *sheet, err error) {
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
	s = &sheet{}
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
	s.joinNamedLines()
	slices.SortStableFunc(s.features, func(a, b feature) int { return cmp.Compare(a.class, b.class) })
	return s, nil
}

// add gives a feature its geometry, which is in units of which extent span the tile.
func (s *sheet) add(f feature, geometry orb.Geometry, extent float64) {
	scaled := func(p orb.Point) paint.Point { return paint.Pt(p.X()/extent, p.Y()/extent) }
	var parts [][]orb.Point
	f.shape, parts = partsOf(geometry)
	for _, stored := range parts {
		part := make([]paint.Point, len(stored))
		for i, p := range stored {
			part[i] = scaled(p)
		}
		f.parts = append(f.parts, part)
	}
	bound := geometry.Bound()
	f.box = paint.Spanning(scaled(bound.Min), scaled(bound.Max))
	switch {
	case f.shape == area && (f.class == river || f.class == stream):
		f.class = water
	case f.shape == area && f.class >= runway && f.class <= motorway:
		f.class = paved
	case f.shape == line && f.class == water && !f.onlyName:
		f.class = stream
	}
	if f.parts != nil {
		s.features = append(s.features, f)
	}
}

func partsOf(geometry orb.Geometry) (kind shape, parts [][]orb.Point) {
	switch g := geometry.(type) {
	case orb.Point:
		return spot, [][]orb.Point{{g}}
	case orb.LineString:
		return line, [][]orb.Point{g}
	case orb.MultiLineString:
		for _, piece := range g {
			parts = append(parts, piece)
		}
		return line, parts
	case orb.Polygon:
		return partsOf(orb.MultiPolygon{g})
	case orb.MultiPolygon:
		for _, ring := range slices.Concat(g...) {
			parts = append(parts, ring)
		}
		return area, parts
	}
	return spot, nil
}
