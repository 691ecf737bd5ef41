package tiles

import (
	"context"
	"errors"
	"fmt"
	"image"
	"time"

	"sortie/app/internal/drawing/look"
	"sortie/app/internal/drawing/mapdraw"
	"sortie/app/internal/drawing/paint"
	"sortie/app/internal/drawing/tiling"
)

// Source is where a layer's tiles come from.
type Source struct {
	Credit string
	File   string     // its name; "" for a server
	Area   paint.Rect // beyond which it has nothing, in the world of a mapdraw.View
	// Zoom is that of the tiles to show at so many points across the world, or -1 for none.
	Zoom func(points, scale float64) int
	// Fill gives a tile its picture, on any goroutine. With local it may not use the network.
	Fill  func(ctx context.Context, t *Tile, local bool) error
	Close func() error
}

// Tile is the picture for an address.
type Tile struct {
	tiling.Address
	// Rendition is what it was asked for. If it is Exact, it is good for no other, and has a Margin.
	Rendition
	Exact  bool
	Image  *image.RGBA // nil where the source has nothing
	Patchy bool        // it has gaps, or is much coarser than it should be
	Names  []Name

	fault error
	retry time.Time // when a tile with a fault may be asked for again
}

func (t *Tile) suits(r Rendition) bool { return t != nil && (!t.Exact || t.Rendition == r) }

const (
	tilesInMemory = 64 // of about 600 kB each on a plain screen
	loaders       = 2  // as the OpenStreetMap tile policy asks
	retryAfter    = 30 * time.Second
)

// Layer draws a source as a mapdraw.Layer.
type Layer struct {
	frame  // the last one drawn
	source Source
	tiles  *tiling.Cache[Tile]
	now    func() time.Time
	resume *time.Timer // redraws at the end of a server's pause
}

// New makes a layer. changed is called, on another goroutine, when there is more to draw.
func New(s Source, changed func()) *Layer {
	l := &Layer{source: s, tiles: tiling.NewCache[Tile](tilesInMemory, loaders, changed), now: time.Now}
	l.resume = time.AfterFunc(time.Hour, changed)
	l.resume.Stop()
	return l
}

// Close stops all loading.
func (l *Layer) Close() {
	l.tiles.Close()
	l.resume.Stop()
	go func() { _ = l.source.Close() }() // it may wait for a read; nothing was written
}

// Wait returns when the tiles of the last drawing have arrived.
func (l *Layer) Wait() { l.tiles.Wait() }

func (l *Layer) load(ctx context.Context, a tiling.Address, r Rendition, local bool) (t *Tile) {
	t = &Tile{Address: a, Rendition: r}
	defer func() { // a loader's panic would end the program, and a tile is not worth a mission
		if cause := recover(); cause != nil {
			t.fault = fmt.Errorf("has a tile that cannot be drawn (%v)", cause)
		}
		t.retry = l.now().Add(retryAfter)
		if paused, ok := errors.AsType[pause](t.fault); ok {
			t.retry = paused.until
		}
	}()
	t.fault = l.source.Fill(ctx, t, local)
	return t
}

// Draw implements mapdraw.Layer. Tiles of another zoom stand in for those that are not ready.
func (l *Layer) Draw(c *paint.Canvas, v mapdraw.View, p *look.Palette) string {
	l.frame = newFrame(c, v, p, l.source)
	wanted := l.rendition
	load := func(ctx context.Context, a tiling.Address) *Tile { return l.load(ctx, a, wanted, false) }
	l.tiles.Begin(len(l.slots), load)
	isGood := func(t *Tile) bool { return t.suits(wanted) && (t.fault == nil || l.now().Before(t.retry)) }
	for _, slot := range l.slots {
		if t := l.tiles.Need(slot.Address, isGood); t.suits(wanted) {
			l.show(slot, t)
		} else {
			l.standIn(slot)
		}
	}
	credit := l.finish(l.source)
	if paused, ok := errors.AsType[pause](l.fault); ok {
		l.resume.Reset(max(time.Second, paused.until.Sub(l.now())))
		return paused.notice(l.now()) + " " + l.source.Credit
	}
	return credit
}

// standIn stretches the same tile or a coarser one over a slot, or else shrinks its quarters.
func (l *Layer) standIn(s slot) {
	const coarserZooms = 6
	isUsable := func(t *Tile) bool {
		return t != nil && t.Image != nil && (!t.Exact || t.Palette == l.rendition.Palette)
	}
	for a := s.Address; a.Z >= max(0, s.Z-coarserZooms); a = a.Parent() {
		if t := l.tiles.Get(a); isUsable(t) {
			l.show(s, t)
			return
		}
	}
	for _, quarter := range s.Inside(s.Z + 1) {
		if t := l.tiles.Get(quarter); isUsable(t) {
			l.show(s, t)
		}
	}
}

// Stored is the layer for an export, which draws one picture at a time. It waits for the
// tiles that are on this computer, and asks no server for more.
func (l *Layer) Stored() *Stored { return &Stored{layer: l} }

// Stored is a mapdraw.Layer.
type Stored struct {
	frame
	layer *Layer
	holes string
}

// Draw prefers what the window has loaded, which a server may have forbidden to keep on disk.
func (s *Stored) Draw(c *paint.Canvas, v mapdraw.View, p *look.Palette) (credit string) {
	from := s.layer.source
	s.frame = newFrame(c, v, p, from)
	for _, slot := range s.slots {
		t := s.layer.tiles.Get(slot.Address)
		if !t.suits(s.rendition) || t.fault != nil {
			t = s.layer.load(context.Background(), slot.Address, s.rendition, true)
		}
		s.show(slot, t)
	}
	switch {
	case s.fault == nil && !s.bare && len(s.covered) > 0:
	case from.File == "":
		s.holes = "the map has holes: an export fetches no online tiles, so look at the whole mission on the map first"
	case s.fault != nil:
		s.holes = fmt.Sprintf("the map has holes: %s %v", from.File, s.fault)
	case s.holes == "":
		s.holes = "the map has holes: " + from.File + " does not cover all of the picture, and the base map shows there"
	}
	return s.finish(from)
}

// Holes gives a warning if any picture so far was not wholly drawn from the source.
func (s *Stored) Holes() string { return s.holes }
