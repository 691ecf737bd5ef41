package geozones

import (
	"sync"

	"sortie/model/geo"
	"sortie/model/internal/features"
	"sortie/model/internal/travel/airspace"
)

// areas are the outlines of a file that enclose something. Few files need to look them up.
type areas struct {
	names   map[string]bool
	corners func() map[geo.Point]bool
	index   func() *airspace.Index
}

func areasOf(all []features.Feature) *areas {
	a := &areas{names: map[string]bool{}}
	var rings [][]geo.Point
	for _, f := range all {
		before := len(rings)
		for _, polygon := range f.Polygons {
			if !isWall(cornersOf(polygon[0])) && f.OffGlobe() == nil {
				rings = append(rings, polygon[0])
			}
		}
		for _, line := range f.Lines {
			if isClosed(line) && f.OffGlobe() == nil {
				rings = append(rings, line)
			}
		}
		a.names[f.Name] = a.names[f.Name] || len(rings) > before && f.Name != ""
	}
	a.corners = sync.OnceValue(func() map[geo.Point]bool {
		corners := map[geo.Point]bool{}
		for _, ring := range rings {
			for _, p := range ring {
				corners[p] = true
			}
		}
		return corners
	})
	a.index = sync.OnceValue(func() *airspace.Index {
		obstacles := make([]airspace.Obstacle, len(rings))
		for i, ring := range rings {
			obstacles[i] = obstacleOf(ring, 0)
		}
		return airspace.NewIndex(obstacles)
	})
	return a
}

// haveCorners reports whether a wall stands on the outlines, as those of a solid do.
func (a *areas) haveCorners(wall []geo.Point) bool {
	for _, p := range wall {
		if !a.corners()[p] {
			return false
		}
	}
	return true
}

// areLabelledBy reports whether a pin lies inside one of the areas, or has the name of one.
func (a *areas) areLabelledBy(name string, pin geo.Point) bool {
	return a.names[name] || a.index().Holder(flat(pin, 0)) >= 0
}
