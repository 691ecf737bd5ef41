package relief

import (
	"context"
	"math"

	"sortie/app/internal/drawing/mapdraw"
	"sortie/app/internal/drawing/paint"
	"sortie/app/internal/drawing/tiling"
	"sortie/model/geo"
)

// Ground gives heights in metres. It is called from several goroutines.
type Ground interface {
	Height(at geo.Point) (metres float64, known bool)
	// Spacing is the distance between the heights there, or 0 if they are unknown.
	Spacing(at geo.Point) float64
}

const (
	// tileSize is in pixels. Its shading has one more on each side, so that tiles meet without a seam.
	tileSize = 128
	// rim is how many heights are read beyond a tile: for that pixel, for its slope, and for smoothing.
	rim = 3
)

// shading is a tile's lighting by rows, from 0 for the deepest shadow through level to 255.
type shading [tileSize + 2][tileSize + 2]uint8

// level is the lighting of flat ground, which leaves the map as it is.
const level = 128

// viewOf has a tile, with its rim, for a screen.
func viewOf(a tiling.Address) mapdraw.View {
	return mapdraw.View{
		Geographic: true,
		Centre:     a.Box().Centre(),
		Zoom:       math.Ldexp(tileSize, a.Z),
		Size:       paint.Pt(tileSize+2*rim, tileSize+2*rim),
	}
}

// usualSpacing is that of 3-second data, in metres. Coarser data is shaded as finely.
const usualSpacing = 93.0

// spacingIn is the finest spacing at some points spread over a view. It may read files.
func spacingIn(ground Ground, v mapdraw.View) float64 {
	const across = 8
	finest := usualSpacing
	for y := 0.5; y < across; y++ {
		for x := 0.5; x < across; x++ {
			at := v.Position(paint.Pt(x*v.Size.X/across, y*v.Size.Y/across))
			if spacing := ground.Spacing(at.Point()); spacing > 0 {
				finest = min(finest, spacing)
			}
		}
	}
	return finest
}

// heightsIn reads the mean height in each point of a square view, by rows. Unknown ground is NaN.
// One reading for each would stripe the slopes, as the data's cells do not line up with the points.
func heightsIn(ctx context.Context, ground Ground, v mapdraw.View) [][]float64 {
	const readings = 3 // along each side of a point
	side := int(v.Size.X)
	longitudes := make([]float64, side*readings)
	for x := range longitudes {
		longitudes[x] = v.Position(paint.Pt((float64(x)+0.5)/readings, 0)).X
	}
	rows := make([][]float64, side)
	for y := range rows {
		rows[y] = make([]float64, side)
	}
	for y := range side * readings {
		if ctx.Err() != nil {
			return nil
		}
		latitude := v.Position(paint.Pt(0, (float64(y)+0.5)/readings)).Y
		for x, longitude := range longitudes {
			height, known := ground.Height(geo.Point{Lat: latitude, Lon: longitude})
			if !known {
				height = math.NaN()
			}
			rows[y/readings][x/readings] += height / (readings * readings)
		}
	}
	return rows
}

// smoothed blurs away the steps between the data's cells. The square loses a height on each side.
func smoothed(heights [][]float64) (inner [][]float64) {
	for y := 1; y < len(heights)-1; y++ {
		down := func(x int) float64 { return heights[y-1][x] + 2*heights[y][x] + heights[y+1][x] }
		row := make([]float64, len(heights)-2)
		for x := range row {
			row[x] = (down(x) + 2*down(x+1) + down(x+2)) / 16
		}
		inner = append(inner, row)
	}
	return inner
}

// shade paints a tile, with slopes by Horn's method (1981). Unknown ground is left unshaded, as
// level ground is. It returns nil if there is nothing else.
func shade(ctx context.Context, ground Ground, a tiling.Address) *shading {
	v := viewOf(a)
	heights := smoothed(heightsIn(ctx, ground, v))
	var lights shading
	shaded := false
	for y := 1; y < len(heights)-1; y++ {
		north, here, south := heights[y-1], heights[y], heights[y+1]
		run := 8 * v.PerPoint(float64(y)+1.5)
		for x := 1; x < len(here)-1; x++ {
			eastward := north[x+1] + 2*here[x+1] + south[x+1] - north[x-1] - 2*here[x-1] - south[x-1]
			southward := south[x-1] + 2*south[x] + south[x+1] - north[x-1] - 2*north[x] - north[x+1]
			light := lighting(eastward/run, southward/run)
			lights[y-1][x-1] = level
			if !math.IsNaN(light) && light != 0 {
				lights[y-1][x-1] = uint8(level + math.Round(127*light))
				shaded = true
			}
		}
	}
	if !shaded {
		return nil
	}
	return &lights
}

// lighting is how much brighter than level ground a slope is, from -1 to 1, with the sun 45° high in the
// north-west. The slope is given by its rise for each metre to the east and to the south.
func lighting(east, south float64) float64 {
	facing := (1 + (east+south)/math.Sqrt2) / math.Sqrt(1+east*east+south*south)
	// Steep ground is darker too, or slopes that face across the light would look level.
	light := facing - 1 - 0.25*math.Hypot(east, south)
	return math.Tanh(1.2 * light) // eases off on cliffs, so that gentle hills can show too
}
