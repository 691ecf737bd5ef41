package relief

import (
	"context"
	"math"
	"slices"
	"sync"

	"sortie/app/internal/drawing/look"
	"sortie/app/internal/drawing/mapdraw"
	"sortie/app/internal/drawing/paint"
)

const (
	tilesInMemory = 400 // of 17 kB each
	// coarsestZoom has pixels of about 1 km. Further out, shading would read whole files to show a speck.
	coarsestZoom = 8
)

// Layer is a hillshade, as a mapdraw.Layer. It paints its tiles in the background, and keeps those last used.
type Layer struct {
	ground  Ground
	changed func()
	ctx     context.Context
	cancel  context.CancelFunc

	mu       sync.Mutex
	spacing  float64 // the finest met so far, in metres
	tiles    map[address]*tile
	wanted   []address // by the last drawing, and not yet started
	painting bool
	clock    int
}

type tile struct {
	lights *shading // nil where there is nothing to shade
	done   bool
	used   int
}

// New shades the ground. changed is called, on another goroutine, when there is more to draw.
func New(ground Ground, changed func()) *Layer {
	l := &Layer{ground: ground, spacing: usualSpacing, changed: changed, tiles: map[address]*tile{}}
	l.ctx, l.cancel = context.WithCancel(context.Background())
	return l
}

// Close stops the painting.
func (l *Layer) Close() { l.cancel() }

func zoomOf(v mapdraw.View) int { return int(math.Round(math.Log2(v.Zoom / tileSize))) }

func isShaded(v mapdraw.View) bool { return v.Geographic && zoomOf(v) >= coarsestZoom }

// inView lists the tiles that a view shows, with where each goes. They are no finer than the data.
func inView(v mapdraw.View, spacing float64, visit func(address, paint.Rect)) {
	if !isShaded(v) {
		return
	}
	worldWidth := v.PerPoint(v.Size.Y/2) * v.Zoom // in metres, at this latitude
	finest := int(math.Ceil(math.Log2(worldWidth / tileSize / max(spacing, 0.1))))
	z := min(zoomOf(v), max(finest, coarsestZoom))
	count := 1 << z
	corner := func(x, y int) paint.Point {
		return v.FromWorld(paint.Pt(float64(x), float64(y)).Times(1 / float64(count)))
	}
	low := v.ToWorld(paint.Point{}).Times(float64(count))
	high := v.ToWorld(v.Size).Times(float64(count))
	for y := max(0, int(low.Y)); y < count && float64(y) < high.Y; y++ {
		for x := int(math.Floor(low.X)); float64(x) < high.X; x++ {
			visit(address{z, x & (count - 1), y}, paint.Rect{Min: corner(x, y), Max: corner(x+1, y+1)})
		}
	}
}

// Draw implements mapdraw.Layer. A coarser tile stands in for one that is not painted yet.
func (l *Layer) Draw(c *paint.Canvas, v mapdraw.View, p *look.Palette) (credit string) {
	l.mu.Lock()
	defer l.mu.Unlock()
	l.clock++
	l.wanted = l.wanted[:0]
	inView(v, l.spacing, func(a address, box paint.Rect) {
		if l.tiles[a] == nil {
			l.wanted = append(l.wanted, a)
		}
		for coarse, span := a, 1; coarse.z >= 0 && span <= 16; coarse, span = coarse.parent(), 2*span {
			if t := l.tiles[coarse]; t != nil && t.done {
				t.used = l.clock
				t.lights.draw(c, tintsOf(p), a, span, box)
				break
			}
		}
	})
	if !l.painting && len(l.wanted) > 0 {
		l.painting = true
		go l.paintWanted()
	}
	return ""
}

// paintWanted goes on until no tile is wanted. Those of an earlier view are never painted.
func (l *Layer) paintWanted() {
	for {
		l.mu.Lock()
		if len(l.wanted) == 0 || l.ctx.Err() != nil {
			l.painting = false
			l.mu.Unlock()
			return
		}
		a := l.wanted[0]
		l.wanted = l.wanted[1:]
		t := &tile{used: l.clock}
		l.tiles[a] = t
		l.mu.Unlock()

		lights := shade(l.ctx, l.ground, a)
		spacing := spacingIn(l.ground, a.view())

		l.mu.Lock()
		l.spacing = min(l.spacing, spacing)
		t.lights = lights
		t.done = true
		l.evict()
		l.mu.Unlock()
		l.changed()
	}
}

// evict drops the tiles unused for longest, but none that is in view.
func (l *Layer) evict() {
	for len(l.tiles) > tilesInMemory {
		oldest, used := address{}, l.clock
		for a, t := range l.tiles {
			if t.used < used {
				oldest, used = a, t.used
			}
		}
		if used == l.clock {
			return
		}
		delete(l.tiles, oldest)
	}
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
	inView(v, spacingIn(l.ground, v), func(a address, box paint.Rect) {
		shade(l.ctx, l.ground, a).draw(c, tintsOf(p), a, 1, box)
	})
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
