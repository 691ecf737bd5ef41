package features

import (
	"math"

	"sortie/model/internal/projection"
)

// convert turns the x and y of a feature, held as Lon and Lat, into degrees.
func (s system) convert(f *Feature) {
	if s.zone == 0 && !s.webMercator {
		return
	}
	projected := projection.System{Zone: s.zone, South: s.south, WebMercator: s.webMercator}
	looksLikeDegrees := f.hasGeometry()
	for _, run := range f.runs() {
		for i, p := range run {
			looksLikeDegrees = looksLikeDegrees && p.Check() == nil
			converted, ok := projected.Unproject(p.Lon, p.Lat)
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
	degree        = math.Pi / 180
	utmScale      = 0.9996
	falseEasting  = 500_000
	falseNorthing = 10_000_000
)
