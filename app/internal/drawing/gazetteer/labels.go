package gazetteer

import (
	"math"
	"slices"

	"sortie/app/internal/drawing/mapdraw"
	"sortie/app/internal/drawing/paint"
)

// In points on the screen.
const (
	apartAcross, apartDown = 130, 64 // the least distance between labelled towns
	cellSize               = 32      // only the largest town of a cell is considered
	// margin is how far beyond the view towns are considered, so that labels keep still as it pans.
	margin = 2 * apartAcross
)

// closeZoom is that of a view of one town. From there on towns are few, and may stand closer
// together, so that one that was looked for is not hidden by its neighbour.
const closeZoom = 1 << 21

// leastPopulation is that of the smallest town to label at a zoom: about a million on a map
// of the world, and none from some 40 km across.
func leastPopulation(zoom float64) float64 { return 1e9/zoom - 1500 }

// InView chooses the towns to label in a geographic view, well apart and the larger first.
func (g *Gazetteer) InView(v mapdraw.View) (towns []mapdraw.Town) {
	area := paint.Rect{Max: v.Size}.Grown(margin)
	low, high := v.ToWorld(area.Min), v.ToWorld(area.Max)
	least := leastPopulation(v.Zoom)
	spacing := 1.0
	if v.Zoom >= closeZoom {
		spacing = 0.25
	}
	considered := map[[2]int32]bool{}
	var taken []paint.Point
	for i := range g.towns {
		t := &g.towns[i]
		if float64(t.Population) < least {
			break
		}
		x, y := t.world.X, t.world.Y
		if y < low.Y || y > high.Y {
			continue
		}
		x += math.Round(v.Centre.X - x)
		cell := [2]int32{int32(x * v.Zoom / cellSize), int32(y * v.Zoom / cellSize)}
		if x < low.X || x > high.X || considered[cell] {
			continue
		}
		considered[cell] = true
		at := v.Screen(t.At)
		crowds := func(other paint.Point) bool {
			return paint.Pt((other.X-at.X)/apartAcross, (other.Y-at.Y)/apartDown).Length() < spacing
		}
		if slices.ContainsFunc(taken, crowds) {
			continue
		}
		taken = append(taken, at)
		if (paint.Rect{Max: v.Size}).Contains(at) {
			towns = append(towns, mapdraw.Town{Name: t.Name, At: at, Population: t.Population})
		}
	}
	return towns
}
