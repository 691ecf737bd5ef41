package vectormap

import (
	"context"
	"fmt"
	"image"
	"strings"
	"sync"

	lru "github.com/hashicorp/golang-lru/v2"

	"sortie/app/internal/drawing/look"
	"sortie/app/internal/drawing/mapdraw"
	"sortie/app/internal/drawing/paint"
	"sortie/app/internal/drawing/tilefile"
	"sortie/app/internal/drawing/tiling"
)

const (
	tilesInMemory  = 48 // of about 600 kB each on a plain screen
	sheetsInMemory = 32
	painters       = 2
	// coarserZooms is how far up a missing tile is looked for. Coarser data would put a shore in the wrong street.
	coarserZooms = 4
)

// Layer draws a map file as a mapdraw.Layer, and never waits for a tile.
type Layer struct {
	frame // the last one drawn
	file  *tilefile.File
	tiles *tiling.Cache[tile]

	decoding sync.Mutex // so that a sheet is decoded once
	sheets   *lru.Cache[tiling.Address, *sheet]
}

// tile is painted for one rendition.
type tile struct {
	tiling.Address
	rendition
	image *image.RGBA // with a margin; nil where the file has nothing
	names []name
	fault error
}

// OfFile makes a layer of a file of vector tiles. changed is called, on another goroutine, when there is more to draw.
func OfFile(f *tilefile.File, changed func()) (*Layer, error) {
	sheets, _ := lru.New[tiling.Address, *sheet](sheetsInMemory) // it only refuses a size below 1
	l := &Layer{file: f, tiles: tiling.NewCache[tile](tilesInMemory, painters, changed), sheets: sheets}
	if err := checkSchema(f); err != nil {
		l.Close()
		return nil, err
	}
	return l, nil
}

// checkSchema refuses a file that would be drawn as an empty field.
func checkSchema(f *tilefile.File) error {
	var names []string
	for _, layer := range f.Layers {
		if _, known := classifiers[layer.ID]; known {
			return nil
		}
		names = append(names, layer.ID)
	}
	if names == nil {
		return nil
	}
	return fmt.Errorf("%s has none of the layers of a Protomaps, OpenMapTiles or Shortbread map; it has %s",
		f.Name, strings.Join(names[:min(len(names), 5)], ", "))
}

// Close stops the painting and closes the file.
func (l *Layer) Close() {
	l.tiles.Close()
	go func() { _ = l.file.Close() }() // nothing was written
}

// Draw implements mapdraw.Layer. Tiles painted for another zoom stand in for those that are not ready.
func (l *Layer) Draw(c *paint.Canvas, v mapdraw.View, p *look.Palette) string {
	l.frame = newFrame(c, v, p)
	slots, wanted := l.slots(l.file), l.rendition
	l.tiles.Begin(len(slots), func(ctx context.Context, a tiling.Address) *tile { return l.paintTile(ctx, a, wanted) })
	isReady := func(t *tile) bool { return t != nil && t.rendition == wanted }
	for _, slot := range slots {
		if t := l.tiles.Need(slot.Address, isReady); isReady(t) {
			l.show(slot, t)
		} else {
			l.standIn(slot)
		}
	}
	l.outline(l.file.Area)
	return l.credit(l.file)
}

// standIn stretches the same tile or a coarser one over a slot, or else shrinks its quarters.
func (l *Layer) standIn(s slot) {
	isUsable := func(t *tile) bool { return t != nil && t.image != nil && t.palette == l.rendition.palette }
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

// paintTile draws a coarser tile's features larger beyond the file's last zoom, and where it lacks a tile.
func (l *Layer) paintTile(ctx context.Context, a tiling.Address, r rendition) (t *tile) {
	t = &tile{Address: a, rendition: r}
	defer func() { // a panic here would end the program, and a tile is not worth a mission
		if cause := recover(); cause != nil {
			t.fault = fmt.Errorf("has a tile that cannot be drawn (%v)", cause)
		}
	}()
	stored := a
	for stored.Z > l.file.MaxZoom {
		stored = stored.Parent()
	}
	for coarsest := max(l.file.MinZoom, stored.Z-coarserZooms); stored.Z >= coarsest; stored = stored.Parent() {
		s, err := l.sheetAt(ctx, stored)
		if err != nil {
			t.fault = err
		}
		if s != nil {
			p := newPainter(r, a, stored)
			p.paintSheet(s)
			t.image = p.Image
			t.names = p.names(s)
			break
		}
	}
	return t
}

// sheetAt is nil where the file has no tile.
func (l *Layer) sheetAt(ctx context.Context, a tiling.Address) (*sheet, error) {
	l.decoding.Lock()
	defer l.decoding.Unlock()
	if s, found := l.sheets.Get(a); found {
		return s, nil
	}
	data, err := l.file.Read(ctx, a)
	if err != nil || data == nil {
		return nil, err
	}
	s, err := decodeVectors(data)
	if err == nil {
		l.sheets.Add(a, s)
	}
	return s, err
}

// Stored is the layer for an export, which draws one picture at a time and waits for every tile.
func (l *Layer) Stored() mapdraw.Layer { return &stored{layer: l} }

type stored struct {
	frame
	layer   *Layer
	warning string
}

func (s *stored) Draw(c *paint.Canvas, v mapdraw.View, p *look.Palette) string {
	f := s.layer.file
	s.frame = newFrame(c, v, p)
	for _, slot := range s.slots(f) {
		t := s.layer.tiles.Get(slot.Address)
		if t == nil || t.rendition != s.rendition {
			t = s.layer.paintTile(context.Background(), slot.Address, s.rendition)
			s.layer.tiles.Put(slot.Address, t)
		}
		s.show(slot, t)
	}
	s.outline(f.Area)
	switch {
	case s.fault != nil:
		s.warning = fmt.Sprintf("the map has holes: %s %v", f.Name, s.fault)
	case !s.isWhole() && s.warning == "":
		s.warning = "the map has holes: " + f.Name + " does not cover all of the picture, and the base map shows there"
	}
	return s.credit(f)
}

// Holes gives a warning if any picture so far was not wholly drawn from the file.
func (s *stored) Holes() string { return s.warning }
