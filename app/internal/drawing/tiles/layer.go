package tiles

import (
	"bytes"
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

// errNoTile is the answer for a tile that does not exist, which is no fault.
var errNoTile = errors.New("no such tile")

const (
	tilesInMemory = 300
	loaders       = 2 // as the OpenStreetMap tile policy asks
	retryAfter    = 30 * time.Second
)

// Layer draws tiles as a mapdraw.Layer, and keeps those last used in memory.
type Layer struct {
	source           source
	credit           string
	minZoom, maxZoom int
	changed          func() // a tile has arrived; called on a loader's goroutine
	ctx              context.Context
	cancel           context.CancelFunc

	mu      sync.Mutex
	tiles   map[address]*tile
	wanted  []address // by the last drawing, and not yet started
	loading int
	clock   int
	fault   error
}

type tile struct {
	image *image.RGBA
	retry time.Time // when a tile that failed may be asked for again
	used  int
}

func newLayer(s source, credit string, minZoom, maxZoom int, changed func()) *Layer {
	l := &Layer{
		source:  s,
		credit:  credit,
		minZoom: minZoom,
		maxZoom: maxZoom,
		changed: changed,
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
	if !v.Geographic || z < l.minZoom-2 {
		return
	}
	z = max(l.minZoom, min(l.maxZoom, z))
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

// Draw implements mapdraw.Layer. A coarser tile stands in for one that has not arrived.
func (l *Layer) Draw(c *paint.Canvas, v mapdraw.View, _ *look.Palette) string {
	l.mu.Lock()
	defer l.mu.Unlock()
	l.clock++
	l.wanted = l.wanted[:0]
	l.inView(v, c.Scale, func(a address, box paint.Rect) {
		if t := l.tiles[a]; t == nil || t.image == nil && !t.retry.IsZero() && time.Now().After(t.retry) {
			l.wanted = append(l.wanted, a)
		}
		drawTile(c, a, box, func(a address) *image.RGBA {
			if t := l.tiles[a]; t != nil {
				t.used = l.clock
				return t.image
			}
			return nil
		})
	})
	for ; l.loading < min(loaders, len(l.wanted)); l.loading++ {
		go l.load()
	}
	if l.fault != nil {
		return "Some tiles are missing: " + l.fault.Error() + ". " + l.credit
	}
	return l.credit
}

func drawTile(c *paint.Canvas, a address, box paint.Rect, find func(address) *image.RGBA) bool {
	for coarse, span := a, 1; coarse.z >= 0 && span <= 64; coarse, span = coarse.parent(), 2*span {
		if img := find(coarse); img != nil {
			start := paint.Pt(float64(a.x%span), float64(a.y%span))
			pixels := float64(img.Rect.Dx()) / float64(span)
			c.Picture(img, box, func(p paint.Point) paint.Point {
				return p.Sub(box.Min).Times(1 / box.Size().X).Add(start).Times(pixels)
			})
			return true
		}
	}
	return false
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

		img, err := l.decode(a, false)

		l.mu.Lock()
		t.image = img
		if err == nil {
			l.fault = nil
		} else if !errors.Is(err, errNoTile) {
			l.fault = err
			t.retry = time.Now().Add(retryAfter)
		}
		l.evict()
		l.mu.Unlock()
		l.changed()
	}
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

// Stored is the layer for an exported picture. It waits for the tiles that are
// on this computer, and asks no server for more.
func (l *Layer) Stored() mapdraw.Layer { return stored{l} }

type stored struct{ *Layer }

func (s stored) Draw(c *paint.Canvas, v mapdraw.View, _ *look.Palette) (credit string) {
	s.inView(v, c.Scale, func(a address, box paint.Rect) {
		if drawTile(c, a, box, func(a address) *image.RGBA {
			img, _ := s.decode(a, true) // a missing tile leaves the base map showing
			return img
		}) {
			credit = s.credit
		}
	})
	return credit
}
