package tiles

import (
	"cmp"
	"fmt"
	"image"
	"image/draw"
	"math"
	"slices"

	"sortie/app/internal/drawing/look"
	"sortie/app/internal/drawing/mapdraw"
	"sortie/app/internal/drawing/paint"
	"sortie/app/internal/drawing/tiling"
)

// Rendition is all that decides how a painted tile looks, besides its address.
type Rendition struct {
	Zoom    float64 // points across the world
	Scale   float64 // pixels a point
	Palette *look.Palette
}

// Pixels rounds a box of the world to the pixels of the whole world's picture, so that tiles meet exactly.
func (r Rendition) Pixels(box paint.Rect) image.Rectangle {
	round := func(v float64) int { return int(math.Round(v * r.Zoom * r.Scale)) }
	return image.Rect(round(box.Min.X), round(box.Min.Y), round(box.Max.X), round(box.Max.Y))
}

// Margin is the pixels beyond each side of an exact tile, as hairlines stop short of a canvas's edge.
const Margin = 3

// Name is a label that a tile offers, at its place in the world, with what decides its turn.
type Name struct {
	mapdraw.GroundLabel
	Rank       int
	Population float64
}

// ByImportance puts first the name that is placed first.
func ByImportance(a, b Name) int {
	return cmp.Or(cmp.Compare(b.Rank, a.Rank), cmp.Compare(b.Population, a.Population))
}

// frame is one drawing of a view, put together from painted tiles.
type frame struct {
	canvas    *paint.Canvas
	view      mapdraw.View
	rendition Rendition
	origin    image.Point // the canvas's top left, in the pixels of the whole world's picture
	slots     []slot

	covered []image.Rectangle
	bare    bool // some of the view has no data in the source
	names   []Name
	fault   error
}

func newFrame(c *paint.Canvas, v mapdraw.View, p *look.Palette, from Source) frame {
	f := frame{canvas: c, view: v, rendition: Rendition{Zoom: v.Zoom, Scale: c.Scale, Palette: p}}
	corner := v.ToWorld(paint.Point{})
	f.origin = f.rendition.Pixels(paint.Rect{Min: corner, Max: corner}).Min
	z := from.Zoom(v.Zoom, c.Scale)
	if z < 0 {
		return f
	}
	for _, s := range tiling.InView(v, z) {
		inView := f.onCanvas(s.Box(), s.Worlds).Intersect(c.Image.Rect)
		shown := inView.Intersect(f.onCanvas(from.Area, s.Worlds))
		f.bare = f.bare || !shown.Eq(inView)
		if !shown.Empty() {
			f.slots = append(f.slots, slot{s, shown})
		}
	}
	return f
}

// slot is a place in the view for a tile.
type slot struct {
	tiling.Slot
	shown image.Rectangle // the canvas's pixels that are both in the tile and in the file's area
}

// onCanvas gives the pixels of a box in a copy of the world.
func (f *frame) onCanvas(box paint.Rect, worlds int) image.Rectangle {
	shift := math.Round(float64(worlds) * f.rendition.Zoom * f.rendition.Scale)
	return f.rendition.Pixels(box).Add(image.Pt(int(shift), 0)).Sub(f.origin)
}

func (f *frame) inPoints(pixels image.Rectangle) paint.Rect {
	point := func(p image.Point) paint.Point { return paint.Pt(float64(p.X), float64(p.Y)).Times(1 / f.canvas.Scale) }
	return paint.Rect{Min: point(pixels.Min), Max: point(pixels.Max)}
}

// show draws as much of a tile as lies in a slot. A tile of another rendition is stretched.
func (f *frame) show(s slot, t *Tile) {
	f.fault = cmp.Or(f.fault, t.fault)
	f.bare = f.bare || t.Image == nil || t.Patchy
	if t.Image == nil {
		return
	}
	place := f.onCanvas(t.Box(), s.Worlds)
	shown := s.shown.Intersect(place)
	margin := 0
	if t.Exact {
		margin = Margin
	}
	if t.Exact && t.Rendition == f.rendition {
		draw.Draw(f.canvas.Image, shown, t.Image, shown.Min.Sub(place.Min).Add(image.Pt(margin, margin)), draw.Src)
	} else {
		box := f.inPoints(place)
		pixelsAPoint := float64(t.Image.Rect.Dx()-2*margin) / box.Size().X
		f.canvas.Picture(t.Image, f.inPoints(shown), func(at paint.Point) paint.Point {
			return at.Sub(box.Min).Times(pixelsAPoint).Add(paint.Pt(1, 1).Times(float64(margin)))
		})
	}
	f.covered = append(f.covered, shown)
	within := f.inPoints(shown)
	for _, n := range t.Names {
		n.At = f.view.FromWorld(n.At.Add(paint.Pt(float64(s.Worlds), 0)))
		if within.Contains(n.At) {
			f.names = append(f.names, n)
		}
	}
}

// outline marks where the file's area ends, so that the base map beyond is not taken for empty ground.
func (f *frame) outline(area paint.Rect) {
	if len(f.covered) == 0 || area.Size().X >= 1 {
		return
	}
	box := f.inPoints(f.onCanvas(area, int(math.Round(f.view.Centre.X-area.Centre().X))))
	corners := []paint.Point{box.Min, {X: box.Max.X, Y: box.Min.Y}, box.Max, {X: box.Min.X, Y: box.Max.Y}, box.Min}
	f.canvas.Dashed(corners, 1, 2, paint.Faded(f.rendition.Palette.Faint, 0.6))
}

// Covers reports whether the last drawing hid a point of the view.
func (f *frame) Covers(at paint.Point) bool {
	return slices.ContainsFunc(f.covered, func(pixels image.Rectangle) bool { return f.inPoints(pixels).Contains(at) })
}

// GroundLabels implements mapdraw.Labeller.
func (f *frame) GroundLabels() []mapdraw.GroundLabel {
	// Position breaks ties, so that the same names win however the view is panned.
	slices.SortFunc(f.names, func(a, b Name) int { return cmp.Or(ByImportance(a, b), cmp.Compare(a.At.X, b.At.X)) })
	labels := make([]mapdraw.GroundLabel, len(f.names))
	for i, n := range f.names {
		labels[i] = n.GroundLabel
	}
	return labels
}

// finish gives the credit, which is empty if only the base map shows, as that has its own.
func (f *frame) finish(from Source) (credit string) {
	f.outline(from.Area)
	switch {
	case f.fault != nil:
		return fmt.Sprintf("%s · Parts are missing: %s %v", from.Credit, cmp.Or(from.File, "the server"), f.fault)
	case len(f.covered) == 0:
		return ""
	case f.bare:
		return from.Credit + " · Parts of this view are missing from the map"
	}
	return from.Credit
}
