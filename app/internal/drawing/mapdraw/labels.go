package mapdraw

import (
	"slices"

	"sortie/app/internal/drawing/paint"
)

// collisionGrid records which parts of the screen are taken, in square cells, so that labels do not overlap.
type collisionGrid struct {
	columns, rows int
	taken         []bool
}

const cellSize = 3

func newCollisionGrid(size paint.Point) *collisionGrid {
	r := &collisionGrid{columns: int(size.X/cellSize) + 1, rows: int(size.Y/cellSize) + 1}
	r.taken = make([]bool, r.columns*r.rows)
	return r
}

func (r *collisionGrid) cells(box paint.Rect) (left, top, right, bottom int) {
	return max(0, int(box.Min.X/cellSize)), max(0, int(box.Min.Y/cellSize)),
		min(r.columns-1, int(box.Max.X/cellSize)), min(r.rows-1, int(box.Max.Y/cellSize))
}

func (r *collisionGrid) take(box paint.Rect) {
	left, top, right, bottom := r.cells(box)
	for y := top; y <= bottom; y++ {
		for x := left; x <= right; x++ {
			r.taken[y*r.columns+x] = true
		}
	}
}

func (r *collisionGrid) takeLine(a, b paint.Point) {
	steps := int(b.Sub(a).Length()/cellSize) + 1
	for i := range steps {
		p := a.Add(b.Sub(a).Times(float64(i) / float64(steps)))
		r.take(paint.Rect{Min: p, Max: p})
	}
}

func (r *collisionGrid) isFree(box paint.Rect) bool {
	left, top, right, bottom := r.cells(box)
	for y := top; y <= bottom; y++ {
		for x := left; x <= right; x++ {
			if r.taken[y*r.columns+x] {
				return false
			}
		}
	}
	return true
}

// claim takes a box if it is free and wholly in view.
func (d *drawing) claim(box paint.Rect) bool {
	if !d.Bounds().Contains(box.Min) || !d.Bounds().Contains(box.Max) || !d.occupied.isFree(box) {
		return false
	}
	d.occupied.take(box)
	return true
}

// label writes a text in a box that it can claim.
func (d *drawing) label(text string, box paint.Rect, style paint.Style) bool {
	claimed := d.claim(box)
	if claimed {
		d.Text(text, paint.Pt(box.Min.X+1, box.Centre().Y), style)
	}
	return claimed
}

// drawNames tries eight places round each marker, first those that the route
// does not cross, and leaves a name out where none is free. The stops of dimmed flights have none.
func (d *drawing) drawNames(markers []marker) {
	const height, longest, most = 14, 190, 300
	urgency := func(m marker) int {
		if _, covered := d.Covered[m.ID]; covered || m.selected {
			return 0
		}
		return 1
	}
	slices.SortStableFunc(markers, func(a, b marker) int { return urgency(a) - urgency(b) })
	for _, m := range markers[:min(len(markers), most)] {
		if m.dimmed && urgency(m) > 0 {
			continue
		}
		style := d.haloed(paint.Style{Size: 12, Ink: d.Palette.Ink, Bold: m.selected || m.base})
		if m.LeftOut || m.Visited {
			style.Ink = d.Palette.Faint
		}
		name := style.Fit(m.Name, longest)
		if note := d.note(m); note != "" {
			name += " (" + note + ")"
		}
		if m.leftOver != "" {
			style.Ink = d.Palette.Bad
		}
		_, covered := d.Covered[m.ID]
		if covered {
			name += " (in a zone)"
			style.Ink, style.Bold = d.Palette.Bad, true
		}
		width, gap := style.Width(name)+2, m.radius+3
		if m.selected || covered {
			gap += 7
		}
		corners := [...]paint.Point{
			{X: gap, Y: -height / 2}, {X: -gap - width, Y: -height / 2},
			{X: -width / 2, Y: -gap - height}, {X: -width / 2, Y: gap},
			{X: gap, Y: -gap - height/2}, {X: gap, Y: gap - height/2},
			{X: -gap - width, Y: -gap - height/2}, {X: -gap - width, Y: gap - height/2},
		}
		for i := range 2 * len(corners) {
			box := paint.Box(m.at.X+corners[i%len(corners)].X, m.at.Y+corners[i%len(corners)].Y, width, height)
			if (i >= len(corners) || d.routeLines.isFree(box)) && d.label(name, box, style) {
				break
			}
		}
	}
}
