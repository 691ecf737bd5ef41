package vectormap

import (
	"cmp"
	"fmt"
	"image"
	"image/draw"
	"math"
	"slices"
	"strings"

	"sortie/app/internal/drawing/look"
	"sortie/app/internal/drawing/mapdraw"
	"sortie/app/internal/drawing/paint"
	"sortie/app/internal/drawing/tilefile"
	"sortie/app/internal/drawing/tiling"
)

// frame is one drawing of a view, put together from painted tiles.
type frame struct {
	canvas    *paint.Canvas
	view      mapdraw.View
	rendition rendition
	origin    image.Point // the canvas's top left, in the pixels of the whole world's picture

	covered []image.Rectangle
	bare    bool // some of the view has no data in the file
	names   []name
	fault   error
}

func newFrame(c *paint.Canvas, v mapdraw.View, p *look.Palette) frame {
	r := rendition{zoom: v.Zoom, scale: c.Scale, palette: p}
	corner := v.ToWorld(paint.Point{})
	return frame{canvas: c, view: v, rendition: r, origin: r.pixels(paint.Rect{Min: corner, Max: corner}).Min}
}

// slot is a place in the view for a tile.
type slot struct {
	tiling.Slot
	shown image.Rectangle // the canvas's pixels that are both in the tile and in the file's area
}

// onCanvas gives the pixels of a box in a copy of the world.
func (f *frame) onCanvas(box paint.Rect, worlds int) image.Rectangle {
	shift := math.Round(float64(worlds) * f.rendition.zoom * f.rendition.scale)
	return f.rendition.pixels(box).Add(image.Pt(int(shift), 0)).Sub(f.origin)
}

// slots lists the tiles that the view needs from a file.
func (f *frame) slots(from *tilefile.File) (slots []slot) {
	const usualSide = 400 // points; a little under the 512 that vector tiles are made for, to show more detail
	z := max(0, int(math.Round(math.Log2(f.view.Zoom/usualSide))))
	if z < from.MinZoom-2 {
		return nil
	}
	for _, s := range tiling.InView(f.view, max(z, from.MinZoom)) {
		inView := f.onCanvas(s.Box(), s.Worlds).Intersect(f.canvas.Image.Rect)
		shown := inView.Intersect(f.onCanvas(from.Area, s.Worlds))
		f.bare = f.bare || !shown.Eq(inView)
		if !shown.Empty() {
			slots = append(slots, slot{s, shown})
		}
	}
	return slots
}

func (f *frame) inPoints(pixels image.Rectangle) paint.Rect {
	point := func(p image.Point) paint.Point { return paint.Pt(float64(p.X), float64(p.Y)).Times(1 / f.canvas.Scale) }
	return paint.Rect{Min: point(pixels.Min), Max: point(pixels.Max)}
}

// show draws as much of a tile as lies in a slot. A tile of another rendition is stretched.
func (f *frame) show(s slot, t *tile) {
	f.fault = cmp.Or(f.fault, t.fault)
	if t.image == nil {
		f.bare = true
		return
	}
	place := f.onCanvas(t.Box(), s.Worlds)
	shown := s.shown.Intersect(place)
	if t.rendition == f.rendition {
		draw.Draw(f.canvas.Image, shown, t.image, shown.Min.Sub(place.Min).Add(image.Pt(margin, margin)), draw.Src)
	} else {
		box := f.inPoints(place)
		pixelsAPoint := float64(t.image.Rect.Dx()-2*margin) / box.Size().X
		f.canvas.Picture(t.image, f.inPoints(shown), func(at paint.Point) paint.Point {
			return at.Sub(box.Min).Times(pixelsAPoint).Add(paint.Pt(margin, margin))
		})
	}
	f.covered = append(f.covered, shown)
	within := f.inPoints(shown)
	for _, n := range t.names {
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
	f.canvas.Dashed(corners, 1, 2, paint.Faded(f.rendition.palette.Faint, 0.6))
}

// Covers reports whether the last drawing hid a point of the view.
func (f *frame) Covers(at paint.Point) bool {
	return slices.ContainsFunc(f.covered, func(pixels image.Rectangle) bool { return f.inPoints(pixels).Contains(at) })
}

// GroundLabels implements mapdraw.Labeller.
func (f *frame) GroundLabels() []mapdraw.GroundLabel {
	// Position breaks ties, so that the same names win however the view is panned.
	slices.SortFunc(f.names, func(a, b name) int { return cmp.Or(byImportance(a, b), cmp.Compare(a.At.X, b.At.X)) })
	labels := make([]mapdraw.GroundLabel, len(f.names))
	for i, n := range f.names {
		labels[i] = n.GroundLabel
	}
	return labels
}

func (f *frame) isWhole() bool { return len(f.covered) > 0 && !f.bare }

// credit is empty if only the base map shows, which has its own.
func (f *frame) credit(from *tilefile.File) string {
	switch {
	case f.fault != nil:
		return fmt.Sprintf("%s · Parts are missing: %s %v", creditOf(from), from.Name, f.fault)
	case len(f.covered) == 0:
		return ""
	case f.bare:
		return creditOf(from) + " · The map file covers part of this view"
	}
	return creditOf(from)
}

// creditOf always names OpenStreetMap, as all three schemas are made from it.
func creditOf(f *tilefile.File) string {
	const openStreetMap = "© OpenStreetMap contributors"
	stated := f.Credit()
	switch {
	case strings.Contains(stated, openStreetMap):
		return stated
	case stated == "" || strings.HasSuffix(stated, "OpenStreetMap") && strings.Count(stated, " ") <= 1:
		return openStreetMap
	}
	return openStreetMap + " · " + stated
}
