package tiles

import (
	"sortie/app/internal/drawing/look"
	"sortie/app/internal/drawing/mapdraw"
	"sortie/app/internal/drawing/paint"
)

// Stored is the layer for an export, which draws one picture at a time. It waits for the
// tiles that are on this computer, and asks no server for more.
func (l *Layer) Stored() mapdraw.Layer { return &stored{layer: l} }

type stored struct {
	layer   *Layer
	covered cover // by the last drawing
	holes   bool  // in any drawing
}

func (s *stored) Draw(c *paint.Canvas, v mapdraw.View, _ *look.Palette) (credit string) {
	read := map[address]*tile{}
	find := func(a address, _ bool) *tile {
		if read[a] == nil {
			read[a] = s.tile(a)
		}
		return read[a]
	}
	s.covered = nil
	worst := whole
	s.layer.inView(v, c.Scale, func(a address, box paint.Rect) {
		filled := drawTile(c, a, box, find)
		worst = min(worst, filled)
		if filled != missing {
			s.covered = append(s.covered, box)
		}
	})
	s.holes = s.holes || worst != whole
	switch {
	case len(s.covered) == 0:
		return "" // the base map shows, with its own credit
	case worst != whole:
		return "Parts of this map are missing. " + s.layer.credit
	}
	return s.layer.credit
}

// tile prefers what the window has loaded, which a server may have forbidden to keep on disk.
func (s *stored) tile(a address) *tile {
	s.layer.mu.Lock()
	var known tile
	if t := s.layer.tiles[a]; t != nil {
		known = *t
	}
	s.layer.mu.Unlock()
	if known.image != nil || known.absent {
		return &known
	}
	return s.layer.read(a, true)
}

// Covers is as Layer.Covers.
func (s *stored) Covers(at paint.Point) bool { return s.covered.contains(at) }

// Holes gives a warning if tiles were missing from any picture so far.
func (s *stored) Holes() string {
	if !s.holes {
		return ""
	}
	if _, fetched := s.layer.source.(*online); fetched {
		return "the map has holes: an export fetches no online tiles, so look at the whole mission on the map first"
	}
	return "the map has holes: the map file does not cover all of the picture, and the base map shows there"
}
