package vectormap

import (
	"image"
	"image/color"
	"math"

	"github.com/paulmach/orb"

	"sortie/app/internal/drawing/look"
	"sortie/app/internal/drawing/paint"
	"sortie/app/internal/drawing/tiles"
	"sortie/app/internal/drawing/tiling"
)

// painter paints one tile from a sheet, which may cover much more.
type painter struct {
	*paint.Canvas
	zoom    float64 // points across the world
	palette *look.Palette
	world   paint.Rect  // the sheet's place in the world
	origin  paint.Point // the sheet's top left on the canvas
	side    float64     // of the sheet on the canvas, in points
}

func newPainter(r tiles.Rendition, tile, stored tiling.Address) painter {
	pixels := r.Pixels(tile.Box()).Inset(-tiles.Margin)
	corner := paint.Pt(float64(pixels.Min.X), float64(pixels.Min.Y)).Times(1 / r.Scale)
	return painter{
		Canvas:  paint.On(image.NewRGBA(image.Rectangle{Max: pixels.Size()}), r.Scale),
		zoom:    r.Zoom,
		palette: r.Palette,
		world:   stored.Box(),
		origin:  stored.Box().Min.Times(r.Zoom).Sub(corner),
		side:    stored.Box().Size().X * r.Zoom,
	}
}

func (p painter) level() float64 { return math.Log2(p.zoom / levelZeroWidth) }

func (p painter) onCanvas(at orb.Point) paint.Point {
	return paint.Pt(at[0], at[1]).Times(p.side).Add(p.origin)
}

func (p painter) boxOf(f *feature) paint.Rect {
	return paint.Rect{Min: p.onCanvas(f.box.Min), Max: p.onCanvas(f.box.Max)}
}

// partsOf puts a feature on the canvas, without the points that are too close together to tell apart.
func (p painter) partsOf(f *feature) [][]paint.Point {
	const leastApart = 0.7 // pixels
	parts := make([][]paint.Point, len(f.parts))
	for i, stored := range f.parts {
		part := make([]paint.Point, 0, len(stored))
		for j, point := range stored {
			at := p.onCanvas(point)
			if j == 0 || j == len(stored)-1 || at.Sub(part[len(part)-1]).Length()*p.Scale > leastApart {
				part = append(part, at)
			}
		}
		parts[i] = part
	}
	return parts
}

func (p painter) paintSheet(s sheet) {
	p.Fill(p.Bounds(), p.palette.Land)
	const widestLine = 40 // points
	level := p.level()
	reach := p.Bounds().Grown(widestLine / 2)
	var lines []*feature
	for i := range s {
		f := &s[i]
		pen := pens[f.class]
		switch {
		case f.onlyName || pen.ink == (shade{}) || level < pen.from || !p.boxOf(f).Overlaps(reach):
		case f.shape == area:
			p.paintArea(f, pen)
		case f.shape == line && f.class < water:
		case f.shape == line && f.class < building:
			p.paintLine(f, pen)
		case f.shape == line:
			lines = append(lines, f)
		}
	}
	// All edges go under all roads, so that junctions are open.
	for _, f := range lines {
		p.paintEdge(f, pens[f.class])
	}
	for _, f := range lines {
		p.paintLine(f, pens[f.class])
	}
}

func (p painter) paintArea(f *feature, pen pen) {
	if f.underground && f.class != building {
		return
	}
	rings := p.partsOf(f)
	ink := pen.ink.in(p.palette)
	p.Within(p.boxOf(f).Grown(1)).Polygon(rings, ink)
	if pen.edge != (shade{}) && p.level() >= 14.5 {
		ink = pen.edge.in(p.palette)
	}
	for _, ring := range rings {
		p.Hairline(ring, ink) // which also smooths the edge
	}
}

func (p painter) paintEdge(f *feature, pen pen) {
	if pen.edge != (shade{}) && !f.underground {
		width := pen.widthAt(p.level())
		p.stroke(f, width+min(1.4, 0.6*width), 0, pen.edge.in(p.palette))
	}
}

// paintLine shows a road's tunnel as a thin broken line, and leaves out whatever else is underground.
func (p painter) paintLine(f *feature, pen pen) {
	switch {
	case !f.underground:
		p.stroke(f, pen.widthAt(p.level()), pen.dash, pen.ink.in(p.palette))
	case f.class >= street && f.class <= motorway:
		p.stroke(f, 1.6, 4, shade{0xd3cec1, 0x40454d}.in(p.palette))
	}
}

func (p painter) stroke(f *feature, width, dash float64, ink color.NRGBA) {
	for _, part := range p.partsOf(f) {
		if dash > 0 {
			p.Dashed(part, width, dash, ink)
		} else {
			p.Path(part, width, ink)
		}
	}
}
