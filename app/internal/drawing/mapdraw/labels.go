package mapdraw

import "sortie/app/internal/drawing/paint"

// room records which parts of the screen are taken, in small squares.
type room struct {
	columns, rows int
	taken         []bool
}

const roomSquare = 3

func newRoom(size paint.Point) *room {
	r := &room{columns: int(size.X/roomSquare) + 1, rows: int(size.Y/roomSquare) + 1}
	r.taken = make([]bool, r.columns*r.rows)
	return r
}

func (r *room) squares(box paint.Rect) (left, top, right, bottom int) {
	return max(0, int(box.Min.X/roomSquare)), max(0, int(box.Min.Y/roomSquare)),
		min(r.columns-1, int(box.Max.X/roomSquare)), min(r.rows-1, int(box.Max.Y/roomSquare))
}

func (r *room) take(box paint.Rect) {
	left, top, right, bottom := r.squares(box)
	for y := top; y <= bottom; y++ {
		for x := left; x <= right; x++ {
			r.taken[y*r.columns+x] = true
		}
	}
}

func (r *room) takeLine(a, b paint.Point) {
	steps := int(b.Sub(a).Length()/roomSquare) + 1
	for i := range steps {
		p := a.Add(b.Sub(a).Times(float64(i) / float64(steps)))
		r.take(paint.Rect{Min: p, Max: p})
	}
}

func (r *room) isFree(box paint.Rect) bool {
	left, top, right, bottom := r.squares(box)
	for y := top; y <= bottom; y++ {
		for x := left; x <= right; x++ {
			if r.taken[y*r.columns+x] {
				return false
			}
		}
	}
	return true
}

// label writes a text in a box if the box is free and wholly in view.
func (d *drawing) label(text string, box paint.Rect, style paint.Style) bool {
	if !d.Bounds().Contains(box.Min) || !d.Bounds().Contains(box.Max) || !d.room.isFree(box) {
		return false
	}
	d.room.take(box)
	d.Text(text, paint.Pt(box.Min.X+1, box.Centre().Y), style)
	return true
}

// drawNames tries eight places round each marker, first those that the route
// does not cross, and leaves a name out where none is free.
func (d *drawing) drawNames(markers []marker) {
	const height, longest, most = 14, 190, 300
	for _, m := range markers[:min(len(markers), most)] {
		style := d.haloed(paint.Style{Size: 12, Ink: d.Palette.Ink, Bold: m.selected || m.base})
		if m.LeftOut || m.Visited {
			style.Ink = d.Palette.Faint
		}
		name := style.Fit(m.Name, longest) + d.ruleTag(m.Place)
		width, gap := style.Width(name)+2, m.radius+3
		if m.selected {
			gap += 5
		}
		corners := [...]paint.Point{
			{X: gap, Y: -height / 2}, {X: -gap - width, Y: -height / 2}, {X: -width / 2, Y: -gap - height}, {X: -width / 2, Y: gap},
			{X: gap, Y: -gap - height/2}, {X: gap, Y: gap - height/2}, {X: -gap - width, Y: -gap - height/2}, {X: -gap - width, Y: gap - height/2},
		}
		for i := range 2 * len(corners) {
			box := paint.Box(m.at.X+corners[i%len(corners)].X, m.at.Y+corners[i%len(corners)].Y, width, height)
			if (i >= len(corners) || d.lines.isFree(box)) && d.label(name, box, style) {
				break
			}
		}
	}
}
