package mapdraw

import (
	"math"
	"slices"

	"sortie/app/internal/drawing/paint"
)

// Labeller is a Layer with names of its own. They are written after the mission's, where there is room.
type Labeller interface {
	// GroundLabels are those of the layer's last drawing, the most important first.
	GroundLabels() []GroundLabel
}

// GroundLabel is the name of a place, a street or a water.
type GroundLabel struct {
	Text  string
	At    paint.Point // its middle, on the screen
	Style paint.Style
	Fixed bool // it lies along a line, and cannot step aside
	Dot   bool // it names one spot, which is marked
}

// nameGround writes the layers' names that keep clear of the route and of every other label.
func (d *drawing) nameGround() {
	const repeatBeyond = 280 // points between two of the same name
	written := map[string][]paint.Point{}
	for _, layer := range d.Layers {
		labeller, ok := layer.(Labeller)
		if !ok {
			continue
		}
		for _, l := range labeller.GroundLabels() {
			isNear := func(other paint.Point) bool { return other.Sub(l.At).Length() < repeatBeyond }
			if !slices.ContainsFunc(written[l.Text], isNear) && d.writeGroundLabel(l) {
				written[l.Text] = append(written[l.Text], l.At)
			}
		}
	}
}

// writeGroundLabel tries a name on its spot, then above and below. Only a town's, in bold, may go to one
// side: a smaller place's name would seem to belong to its neighbour.
func (d *drawing) writeGroundLabel(l GroundLabel) bool {
	const apart = 5 // points kept free round it
	width := l.Style.Width(l.Text)
	step := l.Style.Size + 8
	if l.Dot {
		step = l.Style.Size
	}
	offsets := []paint.Point{{}, {Y: -step}, {Y: step}}
	switch {
	case l.Fixed:
		offsets = offsets[:1]
	case l.Dot:
		offsets = offsets[1:]
	case l.Style.Bold:
		offsets = append(offsets, paint.Pt(width/2+step, 0), paint.Pt(-width/2-step, 0))
	}
	isBlocked := func(box paint.Rect) bool { return !d.hasRoom(box) || !d.routeLines.isFree(box) }
	for _, offset := range offsets {
		boxes := boxesAlong(l.At.Add(offset), width, l.Style)
		if l.Dot {
			boxes = append(boxes, paint.Around(l.At, 2))
		}
		if slices.ContainsFunc(boxes, isBlocked) {
			continue
		}
		for _, box := range boxes {
			d.occupied.take(box.Grown(apart))
		}
		if l.Dot {
			d.Arrowhead(l.At, paint.Pt(0, -1), 3.5, l.Style.Ink)
		}
		d.Text(l.Text, l.At.Add(offset), d.haloed(l.Style))
		return true
	}
	return false
}

// boxesAlong covers a line of text, at any slant, with squares.
func boxesAlong(middle paint.Point, width float64, style paint.Style) []paint.Rect {
	sin, cos := math.Sincos(style.Slant)
	boxes := make([]paint.Rect, int(width/style.Size)+1)
	for i := range boxes {
		along := width * ((float64(i)+0.5)/float64(len(boxes)) - 0.5)
		at := middle.Add(paint.Pt(cos, -sin).Times(along))
		boxes[i] = paint.Around(at, style.Size/2)
	}
	return boxes
}
