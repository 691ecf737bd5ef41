// Package terrain reads the height of the ground from SRTM, GeoTIFF and DTED files.
// A void, or a place outside every file, is unknown and never zero.
package terrain

import (
	"cmp"
	"context"
	"math"
	"slices"

	"sortie/model/geo"
)

// Ground is the terrain that some files describe together. It is safe on any goroutine, reads only the blocks
// that are asked for, keeps a bounded number of them, and holds no file open between reads.
type Ground struct {
	rasters []*raster // the finest first
	cache   cache
}

// Open reads the headers of files of heights. The error names the first file that is missing or damaged.
func Open(ctx context.Context, paths ...string) (*Ground, error) {
	g := &Ground{cache: cache{limit: cachedSamples}}
	for _, path := range paths {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		rasters, err := openFile(path)
		if err != nil {
			return nil, fileError(path, err)
		}
		for _, r := range rasters {
			r.prepare(path, &g.cache)
		}
		g.rasters = append(g.rasters, rasters...)
	}
	slices.SortStableFunc(g.rasters, func(a, b *raster) int { return cmp.Compare(a.coarseness, b.coarseness) })
	return g, nil
}

// Height returns the sample whose cell holds p, from the finest file that knows it.
func (g *Ground) Height(p geo.Point) (metres float64, known bool) {
	r, metres := g.find(p)
	return metres, r != nil
}

// Spacing returns the metres between the samples that Height uses at p, the longer way of a cell, or 0 if unknown.
func (g *Ground) Spacing(p geo.Point) float64 {
	r, _ := g.find(p)
	if r == nil {
		return 0
	}
	return max(r.PixelSize(p.Lat))
}

func (g *Ground) find(p geo.Point) (source *raster, metres float64) {
	for _, r := range g.rasters {
		if !r.near(p, 0) {
			continue
		}
		column, row := r.Pixel(p)
		if column >= 0 && column < float64(r.Columns) && row >= 0 && row < float64(r.Rows) {
			if height := r.samples(int(column), int(row))[0]; !isVoid(height) {
				return r, float64(height)
			}
		}
	}
	return nil, 0
}

// Highest returns the highest sample whose cell comes within halfWidth metres of a short straight segment.
// Coarser files count only where finer ones have no sample. If any of the corridor is unknown, known is false,
// and metres is the highest of the rest, or -Inf. The cost grows with the number of cells.
func (g *Ground) Highest(a, b geo.Point, halfWidth float64) (metres float64, known bool) {
	s := search{a: a, b: b, halfWidth: max(0, halfWidth), highest: float32(math.Inf(-1)), known: true}
	s.scan(g.rasters, nil)
	return float64(s.highest), s.known
}

// Err returns the first fault met while reading blocks, whose heights were then unknown.
func (g *Ground) Err() error {
	if fault := g.cache.fault.Load(); fault != nil {
		return *fault
	}
	return nil
}
