package mapdraw

import (
	"image"
	"slices"

	"sortie/app/internal/drawing/paint"
)

// collisionGrid records which parts of the screen are taken, in square cells, so that labels do not overlap.
type collisionGrid struct{ *image.Alpha }

const cellSize = 3

func cellsOf(box paint.Rect) image.Rectangle {
	low, high := box.Min.Times(1.0/cellSize), box.Max.Times(1.0/cellSize)
	return image.Rect(int(low.X), int(low.Y), int(high.X)+1, int(high.Y)+1)
}

func (g collisionGrid) take(box paint.Rect) {
	cells := cellsOf(box).Intersect(g.Rect)
	for y := cells.Min.Y; y < cells.Max.Y; y++ {
		for x := cells.Min.X; x < cells.Max.X; x++ {
			g.Pix[g.PixOffset(x, y)] = 1
		}
	}
}

func (g collisionGrid) takeLine(s stretch) {
	steps := int(s.length()/cellSize) + 1
	for i := range steps {
		g.take(paint.Around(s.at(float64(i)/float64(steps)), 0))
	}
}

func (g collisionGrid) isFree(box paint.Rect) bool {
	cells := cellsOf(box).Intersect(g.Rect)
	for y := cells.Min.Y; y < cells.Max.Y; y++ {
		if slices.Contains(g.Pix[g.PixOffset(cells.Min.X, y):][:cells.Dx()], 1) {
			return false
		}
	}
	return true
}

// hasRoom reports whether a box is free and wholly in view.
func (d *drawing) hasRoom(box paint.Rect) bool {
	return d.Bounds().Contains(box.Min) && d.Bounds().Contains(box.Max) && d.occupied.isFree(box)
}

// label writes a text in a box, and takes the box, if it has room.
func (d *drawing) label(text string, box paint.Rect, style paint.Style) bool {
	if !d.hasRoom(box) {
		return false
	}
	d.occupied.take(box)
	d.Text(text, paint.Pt(box.Min.X+1, box.Centre().Y), style)
	return true
}

// boxesRound are the places for a label at a gap from a point: its four sides, and then its four corners.
func boxesRound(at paint.Point, gap, width float64) []paint.Rect {
	const height = 14
	box := func(x, y float64) paint.Rect { return paint.Box(at.X+x, at.Y+y, width, height) }
	return []paint.Rect{
		box(gap, -height/2), box(-gap-width, -height/2), box(-width/2, -gap-height), box(-width/2, gap),
		box(gap, -gap-height/2), box(gap, gap-height/2), box(-gap-width, -gap-height/2), box(-gap-width, gap-height/2),
	}
}

// drawNames tries eight places round each marker, first those that the route
// does not cross, and leaves a name out where none is free. The stops of dimmed flights have none.
func (d *drawing) drawNames(markers []marker) {
	const longest, most = 190, 300
	urgent := slices.DeleteFunc(slices.Clone(markers), func(m marker) bool { return !m.hasHalo() })
	markers = append(urgent, slices.DeleteFunc(markers, marker.hasHalo)...)
	for _, m := range markers[:min(len(markers), most)] {
		if m.dimmed && !m.hasHalo() {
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
		if m.covered {
			name += " (in a zone)"
			style.Ink, style.Bold = d.Palette.Bad, true
		}
		width, gap := style.Width(name)+2, m.radius+3
		if m.hasHalo() {
			gap += 7
		}
		boxes := boxesRound(m.at, gap, width)
		for i, box := range slices.Repeat(boxes, 2) {
			if (i >= len(boxes) || d.routeLines.isFree(box)) && d.label(name, box, style) {
				break
			}
		}
	}
}
