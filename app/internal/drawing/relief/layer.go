package relief

import (
	"context"
	"math"
	"slices"

	"sortie/app/internal/drawing/look"
	"sortie/app/internal/drawing/mapdraw"
	"sortie/app/internal/drawing/paint"
	"sortie/app/internal/drawing/tiling"
)

const (
	tilesInMemory = 400 // of 17 kB each
	// coarsestZoom has pixels of about 1 km. Further out, shading would read whole files to show a speck.
	coarsestZoom = 8
)

// Layer is a hillshade, as a mapdraw.Layer. It paints its tiles in the background.
type Layer struct {
	ground  Ground
	spacing float64 // the finest drawn so far, in metres
	tiles   *tiling.Cache[tile]
}

type tile struct {
	lights  *shading // nil where there is nothing to shade
	spacing float64
}

func isPainted(*tile) bool { return true }

// New shades the ground. changed is called, on another goroutine, when there is more to draw.
func New(ground Ground, changed func()) *Layer {
	return &Layer{ground: ground, spacing: usualSpacing, tiles: tiling.NewCache[tile](tilesInMemory, 1, changed)}
}

// Close stops the painting.
func (l *Layer) Close() { l.tiles.Close() }

func zoomOf(v mapdraw.View) int { return int(math.Round(math.Log2(v.Zoom / tileSize))) }

func isShaded(v mapdraw.View) bool { return v.Geographic && zoomOf(v) >= coarsestZoom }

// inView lists the tiles that a view shows. They are no finer than the data.
func inView(v mapdraw.View, spacing float64) []tiling.Slot {
	worldWidth := v.PerPoint(v.Size.Y/2) * v.Zoom // in metres, at this latitude
	finest := int(math.Ceil(math.Log2(worldWidth / tileSize / max(spacing, 0.1))))
	return tiling.InView(v, min(zoomOf(v), max(finest, coarsestZoom)))
}

// Draw implements mapdraw.Layer. A coarser tile stands in for one that is not painted yet.
func (l *Layer) Draw(c *paint.Canvas, v mapdraw.View, p *look.Palette) (credit string) {
	if !isShaded(v) {
		return ""
	}
	spacing := l.spacing
	slots := inView(v, spacing)
	l.tiles.Begin(len(slots), func(ctx context.Context, a tiling.Address) *tile {
		return &tile{shade(ctx, l.ground, a), spacingIn(l.ground, viewOf(a))}
	})
	for _, slot := range slots {
		l.tiles.Need(slot.Address, isPainted)
		for coarse, span := slot.Address, 1; span <= 16; coarse, span = coarse.Parent(), 2*span {
			if t := l.tiles.Get(coarse); t != nil {
				l.spacing = min(l.spacing, t.spacing)
				t.lights.draw(c, tintsOf(p), slot, span)
				break
			}
		}
	}
	if l.spacing < spacing { // the data has turned out finer than these tiles
		for _, slot := range inView(v, l.spacing) {
			l.tiles.Need(slot.Address, isPainted)
		}
	}
	return ""
}

// AtOnce is the hillshade for an exported picture: its Draw waits for every tile.
func AtOnce(ctx context.Context, ground Ground) mapdraw.Layer {
	return atOnce{ctx, ground}
}

type atOnce struct {
	ctx    context.Context
	ground Ground
}

func (l atOnce) Draw(c *paint.Canvas, v mapdraw.View, p *look.Palette) (credit string) {
	if !isShaded(v) {
		return ""
	}
	for _, slot := range inView(v, spacingIn(l.ground, v)) {
		shade(l.ctx, l.ground, slot.Address).draw(c, tintsOf(p), slot, 1)
	}
	return ""
}

// Among puts a hillshade over the maps, but under a picture, which has shadows of its own.
func Among(layers []mapdraw.Layer, shade mapdraw.Layer) []mapdraw.Layer {
	at := slices.IndexFunc(layers, func(l mapdraw.Layer) bool {
		backdrop, ok := l.(interface{ IsPicture() bool })
		return ok && backdrop.IsPicture()
	})
	if at < 0 {
		at = len(layers)
	}
	return slices.Insert(slices.Clone(layers), at, shade)
}
