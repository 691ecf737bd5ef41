package projection

import (
	"cmp"
	"errors"
	"math"

	"sortie/model/geo"
)

// Affine turns a column and row into x = [0] + [1] column + [2] row and y = [3] + [4] column + [5] row, as in GDAL.
type Affine [6]float64

func (a *Affine) apply(column, row float64) (x, y float64) {
	return a[0] + a[1]*column + a[2]*row, a[3] + a[4]*column + a[5]*row
}

// inverse rounds as GDAL does where it can, so that a position on a pixel's edge falls on the same side.
func (a *Affine) inverse() Affine {
	if a[2] == 0 && a[4] == 0 {
		return Affine{-a[0] / a[1], 1 / a[1], 0, -a[3] / a[5], 0, 1 / a[5]}
	}
	area := a[1]*a[5] - a[2]*a[4]
	return Affine{
		(a[2]*a[3] - a[0]*a[5]) / area, a[5] / area, -a[2] / area,
		(a[0]*a[4] - a[1]*a[3]) / area, -a[4] / area, a[1] / area,
	}
}

// Grid lays a raster on the globe. The first pixel reaches from column 0 and row 0 to column 1 and row 1.
type Grid struct {
	System
	Columns, Rows int

	toSystem, toPixel Affine
	middle            float64 // the x of the raster's centre
}

// NewGrid fails if the pixels have no area, or the raster lies where the system does not reach.
func NewGrid(s System, toSystem Affine, columns, rows int) (*Grid, error) {
	g := &Grid{System: s, Columns: columns, Rows: rows, toSystem: toSystem, toPixel: toSystem.inverse()}
	for _, term := range g.toPixel {
		if !(math.Abs(term) < 1e15) {
			return nil, errors.New("its pixels have no size")
		}
	}
	width, height := float64(columns), float64(rows)
	for _, corner := range [][2]float64{{0, 0}, {width, 0}, {0, height}, {width, height}} {
		if _, ok := s.Unproject(toSystem.apply(corner[0], corner[1])); !ok {
			return nil, errors.New("it lies outside its own coordinate system")
		}
	}
	g.middle, _ = toSystem.apply(width/2, height/2)
	return g, nil
}

// Pixel returns the column and row that show a position.
func (g *Grid) Pixel(p geo.Point) (column, row float64) {
	x, y := g.Project(p)
	if g.InDegrees() && math.Abs(x-g.middle) > 180 {
		x = g.middle + geo.WrapLongitude(x-g.middle)
	}
	return g.toPixel.apply(x, y)
}

// Position is the inverse of Pixel.
func (g *Grid) Position(column, row float64) geo.Point {
	p, _ := g.Unproject(g.toSystem.apply(column, row))
	return p
}

// PixelSize returns the metres from one column to the next, and from one row to the next, at a latitude.
// It takes a metre of a grid as a metre, which within its area is right to one part in a thousand.
func (g *Grid) PixelSize(lat float64) (across, down float64) {
	east, north := cmp.Or(g.Unit, 1), cmp.Or(g.Unit, 1) // metres on the ground for each unit of x and y
	if g.InDegrees() || g.Method == geo.Mercator {
		const squaredEccentricity = 0.00669438
		cos := math.Cos(lat * degree)
		bulge := 1 + squaredEccentricity*(1-cos*cos)/2 // the radius across the meridian, in equatorial radii
		east = bulge * cos
		north = bulge * bulge * bulge * (1 - squaredEccentricity)
		if g.InDegrees() {
			east *= equatorialRadius * degree
			north *= equatorialRadius * degree
		} else {
			north *= cos
		}
	}
	length := func(x, y float64) float64 { return math.Sqrt(x*x*east*east + y*y*north*north) }
	return length(g.toSystem[1], g.toSystem[4]), length(g.toSystem[2], g.toSystem[5])
}
