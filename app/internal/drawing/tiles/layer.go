package tiles

import (
	"cmp"
	"context"
	"errors"
	"math"
	"slices"
	"time"

	"sortie/app/internal/drawing/look"
	"sortie/app/internal/drawing/mapdraw"
	"sortie/app/internal/drawing/paint"
	"sortie/app/internal/drawing/tilefile"
	"sortie/app/internal/drawing/tiling"
)

const (
	tilesInMemory = 300
	loaders       = 2 // as the OpenStreetMap tile policy asks
)

// Layer draws tiles as a mapdraw.Layer.
type Layer struct {
	cover                  // of the last drawing
	server  *online        // where the tiles come from,
	file    *tilefile.File // or else this
	credit  string
	maxZoom int
	tiles   *tiling.Cache[tile]
	changed func()
	now     func() time.Time
	resume  *time.Timer // redraws at the end of a server's pause
}

func newLayer(credit string, maxZoom int, changed func()) *Layer {
	tiles := tiling.NewCache[tile](tilesInMemory, loaders, changed)
	return &Layer{credit: credit, maxZoom: maxZoom, tiles: tiles, changed: changed, now: time.Now}
}

// OfFile makes a layer of a file of pictures. changed is called, on another goroutine, when there is more to draw.
func OfFile(f *tilefile.File, changed func()) *Layer {
	l := newLayer(cmp.Or(f.Credit(), f.Name), f.MaxZoom, changed)
	l.file = f
	return l
}

// Close stops all loading.
func (l *Layer) Close() {
	l.tiles.Close()
	l.stopResume()
	if l.file != nil {
		go func() { _ = l.file.Close() }() // nothing was written
	}
}

func (l *Layer) stopResume() {
	if l.resume != nil {
		l.resume.Stop()
	}
}

func (l *Layer) inView(v mapdraw.View, scale float64) []tiling.Slot {
	z := int(math.Round(math.Log2(v.Zoom * min(scale, 1.5) / 256)))
	return tiling.InView(v, max(0, min(z, l.maxZoom)))
}

// Draw implements mapdraw.Layer. A coarser tile stands in for one that is absent or has not arrived.
func (l *Layer) Draw(c *paint.Canvas, v mapdraw.View, _ *look.Palette) string {
	slots := l.inView(v, c.Scale)
	l.tiles.Begin(len(slots), func(ctx context.Context, a tiling.Address) *tile { return l.read(ctx, a, false) })
	var fault error
	l.fill(c, slots, func(a tiling.Address, needed bool) *tile {
		if !needed {
			return cmp.Or(l.tiles.Get(a), &tile{})
		}
		t := cmp.Or(l.tiles.Need(a, func(t *tile) bool { return t.fault == nil || l.now().Before(t.retry) }), &tile{})
		fault = cmp.Or(fault, t.fault)
		return t
	})
	l.stopResume()
	if paused, ok := errors.AsType[pause](fault); ok {
		l.resume = time.AfterFunc(max(time.Second, paused.until.Sub(l.now())), l.changed)
		return paused.notice(l.now()) + " " + l.credit
	} else if fault != nil {
		return "Some tiles are missing: " + fault.Error() + ". " + l.credit
	}
	return l.credit
}

// Stored is the layer for an export, which draws one picture at a time. It waits for the
// tiles that are on this computer, and asks no server for more.
func (l *Layer) Stored() mapdraw.Layer { return &stored{layer: l} }

type stored struct {
	cover // of the last drawing
	layer *Layer
	holes bool // in any drawing
}

func (s *stored) Draw(c *paint.Canvas, v mapdraw.View, _ *look.Palette) (credit string) {
	read := map[tiling.Address]*tile{}
	worst := s.fill(c, s.layer.inView(v, c.Scale), func(a tiling.Address, _ bool) *tile {
		if read[a] == nil {
			read[a] = s.tile(a)
		}
		return read[a]
	})
	s.holes = s.holes || worst != whole
	switch {
	case len(s.cover) == 0:
		return "" // the base map shows, with its own credit
	case worst != whole:
		return "Parts of this map are missing. " + s.layer.credit
	}
	return s.layer.credit
}

// tile prefers what the window has loaded, which a server may have forbidden to keep on disk.
func (s *stored) tile(a tiling.Address) *tile {
	if t := s.layer.tiles.Get(a); t != nil && t.fault == nil {
		return t
	}
	return s.layer.read(context.Background(), a, true)
}

// Holes gives a warning if tiles were missing from any picture so far.
func (s *stored) Holes() string {
	switch {
	case !s.holes:
		return ""
	case s.layer.server != nil:
		return "the map has holes: an export fetches no online tiles, so look at the whole mission on the map first"
	}
	return "the map has holes: the map file does not cover all of the picture, and the base map shows there"
}

// cover is the parts of the screen that tiles fill.
type cover []paint.Rect

// Covers reports whether the last drawing put a tile at a point of the screen.
func (c *cover) Covers(at paint.Point) bool {
	return slices.ContainsFunc(*c, func(box paint.Rect) bool { return box.Contains(at) })
}

// quality says how well the place of a tile was filled.
type quality int

const (
	missing quality = iota
	patchy          // only in part, or by a much coarser stand-in
	whole           // with the best that the source has
)

// finder gives the tile at hand, which may be blank. A tile is needed, and not just a stand-in,
// if the source is known to lack all the finer ones.
type finder func(a tiling.Address, needed bool) *tile

func (c *cover) fill(canvas *paint.Canvas, slots []tiling.Slot, find finder) (worst quality) {
	*c = nil
	worst = whole
	for _, slot := range slots {
		filled := fillSlot(canvas, slot, find)
		worst = min(worst, filled)
		if filled != missing {
			*c = append(*c, slot.Screen)
		}
	}
	return worst
}

// fillSlot draws the finest tiles that find has.
func fillSlot(c *paint.Canvas, slot tiling.Slot, find finder) quality {
	const sharpSpan, widestSpan = 4, 64 // how many times a stand-in is enlarged
	filled, needed, box := missing, true, slot.Screen
	for coarse, span := slot.Address, 1; coarse.Z >= 0 && (needed || span <= widestSpan); coarse = coarse.Parent() {
		t := find(coarse, needed)
		if img := t.image; img != nil {
			start := paint.Pt(float64(slot.X%span), float64(slot.Y%span))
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
