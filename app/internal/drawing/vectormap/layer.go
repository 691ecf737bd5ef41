package vectormap

import (
	"context"
	"fmt"
	"image"
	"slices"
	"sync"

	"sortie/app/internal/drawing/look"
	"sortie/app/internal/drawing/mapdraw"
	"sortie/app/internal/drawing/paint"
	"sortie/model"
)

const (
	paintedBytes = 64 << 20 // or what one view needs, if that is more
	sheetBytes   = 32 << 20
	painters     = 2
	// coarserZooms is how far up a missing tile is looked for. Coarser data would put a shore in the wrong street.
	coarserZooms = 4
)

// Layer draws a map file as a mapdraw.Layer, and never waits for a tile.
type Layer struct {
	frame   // the last one drawn
	file    *file
	changed func()

	sheetsMu sync.Mutex // held while a tile is decoded, so that it is decoded once
	sheets   cache[*sheet]

	mu       sync.Mutex
	tiles    cache[*tile]
	wanted   []order // by the last drawing, the most urgent last
	underway map[order]bool
	working  int // goroutines
	closed   bool
}

// order asks for a tile to be painted.
type order struct {
	address
	rendition
}

// tile is a painted order.
type tile struct {
	order
	image *image.RGBA // with a margin; nil where the file has nothing
	names []name
	fault error
}

// Open makes a layer of a PMTiles file or an MBTiles file of vector tiles, and gives two opposite corners of
// its extent. changed is called, on another goroutine, when there is more to draw.
func Open(ctx context.Context, path string, changed func()) (*Layer, []model.Position, error) {
	f, err := openFile(ctx, path)
	if err != nil {
		return nil, nil, err
	}
	l := &Layer{
		file: f, changed: changed, underway: map[order]bool{},
		sheets: newCache[*sheet](sheetBytes), tiles: newCache[*tile](paintedBytes),
	}
	if f.area.Size().X >= 1 {
		return l, nil, nil // two corners cannot describe the whole way round
	}
	world := mapdraw.View{Geographic: true, Zoom: 1}
	return l, []model.Position{world.Position(f.area.Min), world.Position(f.area.Max)}, nil
}

// Close stops the painting and closes the file.
func (l *Layer) Close() {
	l.mu.Lock()
	defer l.mu.Unlock()
	l.closed = true
	go func() { _ = l.file.close() }() // it may wait for a read; nothing was written
}

// Draw implements mapdraw.Layer. Tiles painted for another zoom stand in for those that are not ready.
func (l *Layer) Draw(c *paint.Canvas, v mapdraw.View, p *look.Palette) string {
	l.mu.Lock()
	defer l.mu.Unlock()
	l.tiles.tick()
	l.wanted = l.wanted[:0]
	l.frame = newFrame(c, v, p)
	for _, slot := range l.slots(l.file) {
		t, _ := l.tiles.get(slot.address)
		if t != nil && t.order == slot.order {
			l.show(slot, t)
			continue
		}
		if !l.underway[slot.order] && !slices.Contains(l.wanted, slot.order) {
			l.wanted = append(l.wanted, slot.order)
		}
		l.standIn(slot)
	}
	for range min(len(l.wanted), painters-l.working) {
		l.working++
		go l.work()
	}
	l.outline(l.file.area)
	return l.credit(l.file)
}

// standIn stretches the same tile or a coarser one over a slot, or else shrinks its quarters.
func (l *Layer) standIn(s slot) {
	usable := func(a address) *tile {
		t, _ := l.tiles.get(a)
		if t == nil || t.image == nil || t.palette != s.palette {
			return nil
		}
		return t
	}
	for a := s.address; a.z >= max(0, s.z-coarserZooms); a = a.parent() {
		if t := usable(a); t != nil {
			l.show(s, t)
			return
		}
	}
	for quarter := range 4 {
		if t := usable(address{s.z + 1, 2*s.x + quarter%2, 2*s.y + quarter/2}); t != nil {
			l.show(s, t)
		}
	}
}

// work paints wanted tiles until there are none. Those of an earlier view are never painted.
func (l *Layer) work() {
	for o, found := l.takeOrder(); found; o, found = l.takeOrder() {
		l.keep(l.paintTile(o))
		l.changed()
	}
}

func (l *Layer) keep(t *tile) {
	bytes := 0
	if t.image != nil {
		bytes = len(t.image.Pix)
	}
	l.mu.Lock()
	defer l.mu.Unlock()
	delete(l.underway, t.order)
	l.tiles.put(t.address, t, bytes)
}

// waitFor paints a tile on the caller's goroutine, unless it is ready.
func (l *Layer) waitFor(o order) *tile {
	l.mu.Lock()
	l.tiles.tick()
	t, _ := l.tiles.get(o.address)
	l.mu.Unlock()
	if t == nil || t.order != o {
		t = l.paintTile(o)
		l.keep(t)
	}
	return t
}

// takeOrder counts its caller out when there is no order left.
func (l *Layer) takeOrder() (o order, found bool) {
	l.mu.Lock()
	defer l.mu.Unlock()
	if len(l.wanted) == 0 || l.closed {
		l.working--
		return o, false
	}
	o = l.wanted[len(l.wanted)-1]
	l.wanted = l.wanted[:len(l.wanted)-1]
	l.underway[o] = true
	return o, true
}

// paintTile draws a coarser tile's features larger beyond the file's last zoom, and where it lacks a tile.
func (l *Layer) paintTile(o order) (t *tile) {
	t = &tile{order: o}
	defer func() { // a panic here would end the program, and a tile is not worth a mission
		if cause := recover(); cause != nil {
			t = &tile{order: o, fault: fmt.Errorf("has a tile that cannot be drawn (%v)", cause)}
		}
	}()
	stored := o.address
	for stored.z > l.file.maxZoom {
		stored = stored.parent()
	}
	for coarsest := max(l.file.minZoom, stored.z-coarserZooms); stored.z >= coarsest; stored = stored.parent() {
		s, err := l.sheetAt(stored)
		if err != nil {
			t.fault = err
		}
		if s != nil {
			p := newPainter(o.rendition, o.address, stored)
			p.paintSheet(s)
			t.image = p.Image
			t.names = p.names(s)
			break
		}
	}
	return t
}

// sheetAt is nil where the file has no tile.
func (l *Layer) sheetAt(a address) (*sheet, error) {
	l.sheetsMu.Lock()
	defer l.sheetsMu.Unlock()
	l.sheets.tick()
	if s, found := l.sheets.get(a); found {
		return s, nil
	}
	data, err := l.file.read(a)
	if err != nil || data == nil {
		return nil, err
	}
	decode := decodeVectors
	if l.file.pictures {
		decode = decodePicture
	}
	s, err := decode(data)
	if err != nil {
		return nil, err
	}
	l.sheets.put(a, s, s.bytes)
	return s, nil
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
		s.show(slot, s.layer.waitFor(slot.order))
	}
	s.outline(f.area)
	switch {
	case s.fault != nil:
		s.warning = fmt.Sprintf("the map has holes: %s %v", f.name, s.fault)
	case !s.isWhole() && s.warning == "":
		s.warning = "the map has holes: " + f.name + " does not cover all of the picture, and the base map shows there"
	}
	return s.credit(f)
}

// Holes gives a warning if any picture so far was not wholly drawn from the file.
func (s *stored) Holes() string { return s.warning }
