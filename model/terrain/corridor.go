package terrain

import (
	"math"

	"sortie/model/geo"
)

// search finds the highest ground in a corridor.
type search struct {
	a, b      geo.Point
	halfWidth float64 // metres

	highest float32
	known   bool
}

// cells is a rectangle of a raster's cells, with both ends included. It may reach beyond the raster.
type cells struct{ left, top, right, bottom int }

func (c cells) empty() bool { return c.left > c.right || c.top > c.bottom }

func (c cells) within(d cells) cells {
	return cells{max(c.left, d.left), max(c.top, d.top), min(c.right, d.right), min(c.bottom, d.bottom)}
}

// cell returns the column or row that holds a coordinate.
func cell(coordinate float64) int {
	const far = 1 << 30 // beyond every raster
	switch {
	case coordinate >= far:
		return far
	case coordinate >= 0:
		return int(coordinate)
	case coordinate > -far:
		return int(math.Floor(coordinate))
	}
	return -far
}

// gap is where one raster has no samples, and coarser ones are asked.
type gap struct {
	of *raster
	cells
}

// in returns the cells of another raster that cover the gap.
func (g *gap) in(r *raster) cells {
	const inset = 1e-4 // of a cell, so that a shared edge does not bring in the cells beyond it
	covering := cells{math.MaxInt, math.MaxInt, math.MinInt, math.MinInt}
	for _, x := range [2]float64{float64(g.left) + inset, float64(g.right+1) - inset} {
		for _, y := range [2]float64{float64(g.top) + inset, float64(g.bottom+1) - inset} {
			column, row := r.Pixel(g.of.Position(x, y))
			covering.left = min(covering.left, cell(column))
			covering.right = max(covering.right, cell(column))
			covering.top = min(covering.top, cell(row))
			covering.bottom = max(covering.bottom, cell(row))
		}
	}
	return covering
}

// scan searches the corridor, or only its part in a gap, in the first raster that reaches it.
// What that raster lacks is passed on to those after it.
func (s *search) scan(rasters []*raster, only *gap) {
	const longestDegree = 112_000 // metres
	reach := s.halfWidth + longestDegree*(math.Abs(s.a.Lat-s.b.Lat)+degreesApart(s.a.Lon, s.b.Lon))
	for i, r := range rasters {
		if !r.near(s.a, reach) {
			continue
		}
		var c corridor
		c.lay(s, r)
		wanted := c.bounds()
		if only != nil {
			wanted = wanted.within(only.in(r))
		}
		if wanted.empty() {
			return // the gap's cells touch the corridor only by rounding
		}
		inside := wanted.within(cells{0, 0, r.Columns - 1, r.Rows - 1})
		if inside.empty() {
			continue
		}
		coarser := rasters[i+1:]
		if wanted.top < inside.top {
			s.scanBeyond(coarser, r, &c, cells{wanted.left, wanted.top, wanted.right, inside.top - 1})
		}
		if wanted.bottom > inside.bottom {
			s.scanBeyond(coarser, r, &c, cells{wanted.left, inside.bottom + 1, wanted.right, wanted.bottom})
		}
		for row := inside.top; row <= inside.bottom; row++ {
			left, right := c.columns(row, row)
			s.scanRow(coarser, r, row, max(left, wanted.left), min(right, wanted.right))
		}
		return
	}
	s.known = false
}

// scanBeyond passes on the corridor's part in some rows above or below a raster.
func (s *search) scanBeyond(coarser []*raster, r *raster, c *corridor, rows cells) {
	left, right := c.columns(rows.top, rows.bottom)
	if beyond := rows.within(cells{left, rows.top, right, rows.bottom}); !beyond.empty() {
		s.scan(coarser, &gap{r, beyond})
	}
}

// scanRow searches some columns of a row, and passes on each run of cells that have no sample.
func (s *search) scanRow(coarser []*raster, r *raster, row, left, right int) {
	next := left // the first column that is neither searched nor passed on
	last := min(right, r.Columns-1)
	for column := max(left, 0); column <= last; {
		heights := r.samples(column, row)
		for _, height := range heights[:min(len(heights), last-column+1)] {
			if !isVoid(height) {
				if next < column {
					s.scan(coarser, &gap{r, cells{next, row, column - 1, row}})
				}
				if height > s.highest {
					s.highest = height
				}
				next = column + 1
			}
			column++
		}
	}
	if next <= right {
		s.scan(coarser, &gap{r, cells{next, row, right, row}})
	}
}

// corridor is a segment with round ends, in metres along a raster's rows (x) and columns (y).
type corridor struct {
	x0, y0, x1, y1    float64 // the ends, with x0 <= x1
	radius            float64
	perColumn, perRow float64 // cells to a metre
	rowHeight         float64
	// The straight sides lie this far from the segment: the right one at +, and the left one at -.
	sideX, sideY float64
	slope        float64 // of x against y
}

func (c *corridor) lay(s *search, r *raster) {
	across, down := r.PixelSize((s.a.Lat + s.b.Lat) / 2)
	column0, row0 := r.Pixel(s.a)
	column1, row1 := r.Pixel(s.b)
	if column0 > column1 {
		column0, column1 = column1, column0
		row0, row1 = row1, row0
	}
	c.x0, c.y0 = column0*across, row0*down
	c.x1, c.y1 = column1*across, row1*down
	c.perColumn, c.perRow = 1/across, 1/down
	c.rowHeight = down
	c.radius = s.halfWidth + 1e-6 // so that rounding never leaves out the cell that Height reads
	if dx, dy := c.x1-c.x0, c.y1-c.y0; dy != 0 {
		c.slope = dx / dy
		c.sideX = c.radius / math.Sqrt(1+c.slope*c.slope)
		c.sideY = -c.sideX * c.slope
	}
}

func (c *corridor) bounds() cells {
	top, bottom := c.y0, c.y1
	if top > bottom {
		top, bottom = bottom, top
	}
	return cells{
		cell((c.x0 - c.radius) * c.perColumn), cell((top - c.radius) * c.perRow),
		cell((c.x1 + c.radius) * c.perColumn), cell((bottom + c.radius) * c.perRow),
	}
}

// columns returns the first and last column that the corridor touches in some of the rows of its bounds.
// Being convex, it reaches furthest to each side at the y that is nearest to its end on that side.
func (c *corridor) columns(firstRow, lastRow int) (left, right int) {
	top, bottom := float64(firstRow)*c.rowHeight, float64(lastRow+1)*c.rowHeight
	left = cell(c.edge(clamp(c.y0, top, bottom), -1) * c.perColumn)
	right = cell(c.edge(clamp(c.y1, top, bottom), 1) * c.perColumn)
	return left, right
}

// edge returns the x of the outline at y, on the left for side -1 and on the right for side 1.
func (c *corridor) edge(y, side float64) float64 {
	from0, from1 := y-side*c.sideY-c.y0, y-side*c.sideY-c.y1
	if from0*from1 < 0 {
		return c.x0 + from0*c.slope + side*c.sideX
	}
	x, rise := c.x0, y-c.y0
	if math.Abs(from1) < math.Abs(from0) || from0 == from1 && side > 0 {
		x, rise = c.x1, y-c.y1
	}
	if squared := c.radius*c.radius - rise*rise; squared > 0 {
		return x + side*math.Sqrt(squared)
	}
	return x
}

func clamp(v, low, high float64) float64 {
	if v < low {
		return low
	}
	if v > high {
		return high
	}
	return v
}
