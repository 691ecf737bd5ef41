package tiles

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"image"
	"image/draw"
	_ "image/jpeg" // the formats that tiles come in
	_ "image/png"  // for image.Decode
	"math"
	"slices"
	"sync"
	"time"

	_ "golang.org/x/image/webp" // for image.Decode

	"sortie/app/internal/drawing/look"
	"sortie/app/internal/drawing/mapdraw"
	"sortie/app/internal/drawing/paint"
)

// address is a tile's zoom, column and row, counted from the north-west.
type address struct{ z, x, y int }

func (a address) parent() address { return address{a.z - 1, a.x >> 1, a.y >> 1} }

// source gives the files of tiles. With local it may not use the network.
type source interface {
	read(ctx context.Context, a address, local bool) ([]byte, error)
	close()
}

var (
	errNoTile    = errors.New("no such tile") // which is no fault
	errNotStored = errors.New("the tile is not on this computer")
)

const (
	tilesInMemory = 300
	loaders       = 2 // as the OpenStreetMap tile policy asks
	retryAfter    = 30 * time.Second
)

// Layer draws tiles as a mapdraw.Layer, and keeps those last used in memory.
type Layer struct {
	source  source
	credit  string
	maxZoom int
	changed func() // a tile has arrived; called on a loader's goroutine
	now     func() time.Time
	ctx     context.Context
	cancel  context.CancelFunc

	mu      sync.Mutex
	tiles   map[address]*tile
	wanted  []address // by the last drawing, and not yet started
	covered cover     // by the last drawing
	loading int
	clock   int
	resume  *time.Timer // redraws at the end of a server's pause
}

// tile is loading until it has an image, is absent or has a fault.
type tile struct {
	image  *image.RGBA
	absent bool // the source has none at this zoom; an image is then made of finer tiles, and may have gaps
	gaps   bool
	fault  error
	retry  time.Time // when a tile with a fault may be asked for again
	used   int
}

func newLayer(s source, credit string, maxZoom int, changed func()) *Layer {
	l := &Layer{
		source:  s,
		credit:  credit,
		maxZoom: maxZoom,
		changed: changed,
		now:     time.Now,
		tiles:   map[address]*tile{},
	}
	l.ctx, l.cancel = context.WithCancel(context.Background())
	return l
}

// Close stops all loading.
func (l *Layer) Close() {
	l.cancel()
	go l.source.close() // it may wait for a read
}

// inView lists the tiles that a view shows, with where each goes.
func (l *Layer) inView(v mapdraw.View, scale float64, visit func(address, paint.Rect)) {
	z := max(0, int(math.Round(math.Log2(v.Zoom*min(scale, 1.5)/256))))
	if !v.Geographic {
		return
	}
	z = min(l.maxZoom, z)
	count := 1 << z
	low := v.ToWorld(paint.Point{}).Times(float64(count))
	high := v.ToWorld(v.Size).Times(float64(count))
	for y := max(0, int(low.Y)); y < count && float64(y) < high.Y; y++ {
		for x := int(math.Floor(low.X)); float64(x) < high.X; x++ {
			corner := func(x, y int) paint.Point {
				return v.FromWorld(paint.Pt(float64(x), float64(y)).Times(1 / float64(count)))
			}
			visit(address{z, x & (count - 1), y}, paint.Rect{Min: corner(x, y), Max: corner(x+1, y+1)})
		}
	}
}

// Draw implements mapdraw.Layer. A coarser tile stands in for one that is absent or has not arrived.
func (l *Layer) Draw(c *paint.Canvas, v mapdraw.View, _ *look.Palette) string {
	l.mu.Lock()
	defer l.mu.Unlock()
	l.clock++
	l.wanted = l.wanted[:0]
	l.covered = l.covered[:0]
	var fault error
	find := func(a address, needed bool) *tile {
		t := l.tiles[a]
		due := t == nil || t.fault != nil && !l.now().Before(t.retry)
		if needed && due && !slices.Contains(l.wanted, a) {
			l.wanted = append(l.wanted, a)
		}
		if t == nil {
			return &tile{}
		}
		t.used = l.clock
		if needed {
			fault = cmp.Or(fault, t.fault)
		}
		return t
	}
	l.inView(v, c.Scale, func(a address, box paint.Rect) {
		if drawTile(c, a, box, find) != missing {
			l.covered = append(l.covered, box)
		}
	})
	for ; l.loading < min(loaders, len(l.wanted)); l.loading++ {
		go l.load()
	}
	if paused, ok := errors.AsType[pause](fault); ok {
		return paused.notice(l.now()) + " " + l.credit
	} else if fault != nil {
		return "Some tiles are missing: " + fault.Error() + ". " + l.credit
	}
	return l.credit
}

// Covers reports whether the last drawing put a tile at a point of the screen.
func (l *Layer) Covers(at paint.Point) bool {
	l.mu.Lock()
	defer l.mu.Unlock()
	return l.covered.contains(at)
}

// cover is the parts of the screen that tiles fill.
type cover []paint.Rect

func (c cover) contains(at paint.Point) bool {
	return slices.ContainsFunc(c, func(box paint.Rect) bool { return box.Contains(at) })
}

// quality says how well the place of a tile was filled.
type quality int

const (
	missing quality = iota
	patchy          // only in part, or by a much coarser stand-in
	whole           // with the best that the source has
)

// drawTile fills a tile's box from the finest tiles that find has. A tile is needed, and
// not just a stand-in, if the source is known to lack all the finer ones.
func drawTile(c *paint.Canvas, a address, box paint.Rect, find func(a address, needed bool) *tile) quality {
	const sharpSpan, widestSpan = 4, 64 // how many times a stand-in is enlarged
	filled, needed := missing, true
	for coarse, span := a, 1; coarse.z >= 0 && (needed || span <= widestSpan); coarse = coarse.parent() {
		t := find(coarse, needed)
		if img := t.image; img != nil {
			start := paint.Pt(float64(a.x%span), float64(a.y%span))
			pixels := float64(img.Rect.Dx()) / float64(span)
			source := func(p paint.Point) paint.Point {
				return p.Sub(box.Min).Times(1 / box.Size().X).Add(start).Times(pixels)
			}
			switch {
			case t.absent && span > 1: // made of finer tiles that lie elsewhere
			case t.gaps:
				defer c.Picture(img, box, source) // over the coarser tile that fills its gaps
				filled = patchy
			case needed || span <= sharpSpan:
				c.Picture(img, box, source)
				return whole
			default:
				c.Picture(img, box, source)
				return patchy
			}
		}
		needed = needed && t.absent
		span *= 2
	}
	return filled
}

// load takes wanted tiles until there are none. Those of an earlier view are never fetched.
func (l *Layer) load() {
	for {
		l.mu.Lock()
		if len(l.wanted) == 0 || l.ctx.Err() != nil {
			l.loading--
			l.mu.Unlock()
			return
		}
		a, t := l.wanted[len(l.wanted)/2], &tile{used: l.clock} // the middle of the view first
		l.wanted = slices.DeleteFunc(l.wanted, func(other address) bool { return other == a })
		l.tiles[a] = t
		l.mu.Unlock()

		loaded := l.read(a, false)

		l.mu.Lock()
		loaded.used = t.used
		*t = *loaded
		if paused, ok := errors.AsType[pause](t.fault); ok {
			t.retry = paused.until
			l.redrawAt(paused.until)
		}
		l.evict()
		l.mu.Unlock()
		l.changed()
	}
}

func (l *Layer) redrawAt(when time.Time) {
	if l.resume != nil {
		l.resume.Stop()
	}
	l.resume = time.AfterFunc(when.Sub(l.now()), func() {
		if l.ctx.Err() == nil {
			l.changed()
		}
	})
}

// read waits for a tile. With local it does not use the network.
func (l *Layer) read(a address, local bool) *tile {
	img, err := l.decode(a, local)
	if !errors.Is(err, errNoTile) {
		return &tile{image: img, fault: err, retry: l.now().Add(retryAfter)}
	}
	if index, ok := l.source.(indexed); ok {
		return l.mosaic(index, a)
	}
	return &tile{absent: true}
}

func (l *Layer) decode(a address, local bool) (_ *image.RGBA, err error) {
	defer func() { // a loader's panic would end the program, and a tile is not worth a dialog
		if cause := recover(); cause != nil {
			err = fmt.Errorf("a tile could not be read (%v)", cause)
		}
	}()
	data, err := l.source.read(l.ctx, a, local)
	if err != nil {
		return nil, err
	}
	if !isTile(data) {
		return nil, errNoPicture
	}
	img, _, err := image.Decode(bytes.NewReader(data))
	if err != nil {
		return nil, errNoPicture
	}
	rgba := image.NewRGBA(image.Rectangle{Max: img.Bounds().Size()})
	draw.Draw(rgba, rgba.Rect, img, img.Bounds().Min, draw.Src)
	return rgba, nil
}

var errNoPicture = errors.New("they are not PNG, JPEG or WebP tiles")

func isTile(data []byte) bool {
	size, _, err := image.DecodeConfig(bytes.NewReader(data))
	return err == nil && size.Width == size.Height && size.Width > 0 && size.Width <= 1024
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
