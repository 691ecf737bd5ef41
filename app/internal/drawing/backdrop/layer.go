package backdrop

import (
	"context"
	"fmt"
	"image"
	"math"

	"sortie/app/internal/drawing/look"
	"sortie/app/internal/drawing/mapdraw"
	"sortie/app/internal/drawing/paint"
	"sortie/model"
	"sortie/model/geo"
	"sortie/model/geotiff"
)

// At returns the picture as a map layer, placed by the corners of b. Drawing it waits for a large TIFF's detail.
func (p *Picture) At(b model.Backdrop) mapdraw.Layer { return placed{Picture: p, Backdrop: b} }

// Live is At for the window. Drawing never waits: it shows a coarser picture until the detail has been read,
// and arrived is then called on another goroutine.
func (p *Picture) Live(b model.Backdrop, arrived func()) mapdraw.Layer { return placed{p, b, arrived} }

type placed struct {
	*Picture
	model.Backdrop
	arrived func()
}

// facet is a part of the screen in which pixel, the picture's full-size pixel at a point, is linear along each row.
type facet struct {
	paint.Rect
	pixel func(paint.Point) paint.Point
}

func (p placed) Draw(c *paint.Canvas, v mapdraw.View, _ *look.Palette) string {
	near := v
	near.Centre = v.World(p.Corners[0]) // so that all of the picture comes from one copy of the world
	screen := func(at model.Position) paint.Point { return v.FromWorld(near.World(at)) }
	var facets []facet
	if v.Geographic && !p.InDegrees && p.isOwnPlace(p.Backdrop) {
		facets = p.reprojected(c, v, screen)
	} else {
		facets = p.parallelogram(c, v, screen)
	}

	const blur = 1.43 // a pixel that is drawn may be as large as so many of the screen's
	shown := screen(p.Corners[1]).Sub(screen(p.Corners[0])).Length() * c.Scale
	shrink := max(1, blur*p.Size().X/shown)
	level := p.levels[0]
	for _, coarser := range p.levels {
		if coarser.Across <= shrink {
			level = coarser
		}
	}
	var patch geotiff.Patch
	var err error
	wanted := view{p.areaIn(facets), math.Exp2(math.Floor(math.Log2(shrink)))}
	switch {
	case p.detail == nil || level.Across <= shrink || wanted.area.Empty():
	case p.arrived == nil:
		patch, err = p.detail.source.Read(context.Background(), wanted.area, wanted.shrink)
	default:
		patch, err = p.detail.soon(wanted, p.arrived)
	}
	if patch.Image == nil || !wanted.area.In(extent(patch)) {
		paintPatch(c, facets, level)
	}
	if patch.Image != nil {
		paintPatch(c, facets, patch)
	}
	if err != nil {
		return fmt.Sprintf("%s (without detail: %v)", p.name(), err)
	}
	return p.name()
}

func paintPatch(c *paint.Canvas, facets []facet, patch geotiff.Patch) {
	for _, f := range facets {
		c.Picture(patch.Image, f.Rect, func(at paint.Point) paint.Point {
			pixel := f.pixel(at)
			return paint.Pt((pixel.X-patch.Left)/patch.Across, (pixel.Y-patch.Top)/patch.Down)
		})
	}
}

// extent is the full-size pixels that a patch shows.
func extent(p geotiff.Patch) image.Rectangle {
	right := p.Left + p.Across*float64(p.Image.Rect.Dx())
	bottom := p.Top + p.Down*float64(p.Image.Rect.Dy())
	return image.Rect(int(p.Left), int(p.Top), int(math.Ceil(right)), int(math.Ceil(bottom)))
}

// nowhere is a Rect that includes no point yet.
var nowhere = paint.Rect{Min: paint.Pt(math.Inf(1), math.Inf(1)), Max: paint.Pt(math.Inf(-1), math.Inf(-1))}

func overlap(a, b paint.Rect) (both paint.Rect, found bool) {
	both.Min = paint.Pt(max(a.Min.X, b.Min.X), max(a.Min.Y, b.Min.Y))
	both.Max = paint.Pt(min(a.Max.X, b.Max.X), min(a.Max.Y, b.Max.Y))
	return both, both.Min.X < both.Max.X && both.Min.Y < both.Max.Y
}

func cornersOf(r paint.Rect) [4]paint.Point {
	return [4]paint.Point{r.Min, {X: r.Max.X, Y: r.Min.Y}, {X: r.Min.X, Y: r.Max.Y}, r.Max}
}

// areaIn returns the full-size pixels that facets show.
func (p *Picture) areaIn(facets []facet) image.Rectangle {
	seen := nowhere
	for _, f := range facets {
		for _, corner := range cornersOf(f.Rect) {
			seen = seen.Including(f.pixel(corner))
		}
	}
	seen, found := overlap(seen, paint.Rect{Max: p.Size()})
	if !found {
		return image.Rectangle{}
	}
	return image.Rect(int(seen.Min.X), int(seen.Min.Y), int(math.Ceil(seen.Max.X)), int(math.Ceil(seen.Max.Y)))
}

// parallelogram spans the picture between its three corners, with latitude spaced as the picture spaces it.
func (p placed) parallelogram(c *paint.Canvas, v mapdraw.View, screen func(model.Position) paint.Point) []facet {
	even := func(at paint.Point) paint.Point {
		if p.InDegrees {
			at.Y = v.Position(at).Y
		}
		return at
	}
	origin := even(screen(p.Corners[0]))
	across := even(screen(p.Corners[1])).Sub(origin)
	down := even(screen(p.Corners[2])).Sub(origin)
	area := across.X*down.Y - across.Y*down.X
	if area == 0 {
		return nil
	}
	return []facet{{c.Bounds(), func(at paint.Point) paint.Point {
		d := even(at).Sub(origin)
		column := (d.X*down.Y - d.Y*down.X) / area * p.Size().X
		row := (across.X*d.Y - across.Y*d.X) / area * p.Size().Y
		return paint.Pt(column, row)
	}}}
}

// reprojected covers the picture's part of the screen with small facets, whose corners are projected exactly.
func (p placed) reprojected(c *paint.Canvas, v mapdraw.View, screen func(model.Position) paint.Point) []facet {
	const steps = 16 // along each side: of the picture to find its outline, and of the screen for the facets
	outline := nowhere
	for i := range steps + 1 {
		along := p.Size().Times(float64(i) / steps)
		onSides := []paint.Point{{X: along.X}, {Y: along.Y}, {X: along.X, Y: p.Size().Y}, {X: p.Size().X, Y: along.Y}}
		for _, at := range onSides {
			outline = outline.Including(screen(p.position(at)))
		}
	}
	margin := outline.Size().Times(0.01) // for a side that bows out between steps
	box, found := overlap(paint.Rect{Min: outline.Min.Sub(margin), Max: outline.Max.Add(margin)}, c.Bounds())
	if !found {
		return nil
	}
	node := func(i, j int) paint.Point {
		return box.Min.Add(paint.Pt(box.Size().X*float64(i)/steps, box.Size().Y*float64(j)/steps))
	}
	facets := make([]facet, 0, steps*steps)
	for j := range steps {
		for i := range steps {
			r := paint.Rect{Min: node(i, j), Max: node(i+1, j+1)}
			var pixels [4]paint.Point
			for k, corner := range cornersOf(r) {
				pixels[k] = p.pixel(v.Position(corner))
			}
			facets = append(facets, facet{r, func(at paint.Point) paint.Point {
				across, down := (at.X-r.Min.X)/r.Size().X, (at.Y-r.Min.Y)/r.Size().Y
				return between(between(pixels[0], pixels[1], across), between(pixels[2], pixels[3], across), down)
			}})
		}
	}
	return facets
}

func between(a, b paint.Point, share float64) paint.Point { return a.Add(b.Sub(a).Times(share)) }

// position returns what a pixel shows, by the picture's own grid.
func (p *Picture) position(pixel paint.Point) model.Position {
	at := p.grid.Position(pixel.X, pixel.Y)
	return model.Position{X: at.Lon, Y: max(-90, min(90, at.Lat))}
}

// pixel is the inverse of position.
func (p *Picture) pixel(at model.Position) paint.Point {
	return paint.Pt(p.grid.Pixel(geo.Point{Lat: at.Y, Lon: at.X}))
}
