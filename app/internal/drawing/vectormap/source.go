package vectormap

import (
	"context"
	"fmt"
	"math"
	"strings"
	"sync"

	lru "github.com/hashicorp/golang-lru/v2"

	"sortie/app/internal/drawing/tilefile"
	"sortie/app/internal/drawing/tiles"
	"sortie/app/internal/drawing/tiling"
)

type source struct {
	*tilefile.File
	decoding sync.Mutex // so that a sheet is decoded once
	sheets   *lru.Cache[tiling.Address, sheet]
}

// Source paints the tiles of a file of vectors. It refuses one that would be drawn as an empty field.
func Source(f *tilefile.File) (tiles.Source, error) {
	const sheetsInMemory = 32
	s := &source{File: f}
	s.sheets, _ = lru.New[tiling.Address, sheet](sheetsInMemory) // it only refuses a size below 1
	return tiles.Source{Credit: s.credit(), File: f.Name, Area: f.Area, Zoom: s.zoom, Fill: s.fill, Close: f.Close},
		s.checkSchema()
}

func (s *source) checkSchema() error {
	var names []string
	for _, layer := range s.Layers {
		if _, known := classifiers[layer.ID]; known {
			return nil
		}
		names = append(names, layer.ID)
	}
	if names == nil {
		return nil
	}
	return fmt.Errorf("%s has none of the layers of a Protomaps, OpenMapTiles or Shortbread map; it has %s",
		s.Name, strings.Join(names[:min(len(names), 5)], ", "))
}

// credit always names OpenStreetMap, as all three schemas are made from it.
func (s *source) credit() string {
	const openStreetMap = "© OpenStreetMap contributors"
	stated := s.Credit()
	switch {
	case strings.Contains(stated, openStreetMap):
		return stated
	case stated == "" || strings.HasSuffix(stated, "OpenStreetMap") && strings.Count(stated, " ") <= 1:
		return openStreetMap
	}
	return openStreetMap + " · " + stated
}

func (s *source) zoom(points, _ float64) int {
	const usualSide = 400 // points; a little under the 512 that vector tiles are made for, to show more detail
	z := max(0, int(math.Round(math.Log2(points/usualSide))))
	if z < s.MinZoom-2 {
		return -1
	}
	return max(z, s.MinZoom)
}

// fill draws a coarser tile's features larger beyond the file's last zoom, and where it lacks a tile.
func (s *source) fill(ctx context.Context, t *tiles.Tile, _ bool) (fault error) {
	const coarserZooms = 4 // data from further up would put a shore in the wrong street
	t.Exact = true
	stored := t.Address
	for stored.Z > s.MaxZoom {
		stored = stored.Parent()
	}
	for coarsest := max(s.MinZoom, stored.Z-coarserZooms); stored.Z >= coarsest; stored = stored.Parent() {
		found, err := s.sheetAt(ctx, stored)
		if err != nil {
			fault = err
		}
		if found != nil {
			p := newPainter(t.Rendition, t.Address, stored)
			p.paintSheet(found)
			t.Image = p.Image
			t.Names = p.names(found)
			break
		}
	}
	return fault
}

// sheetAt is nil where the file has no tile.
func (s *source) sheetAt(ctx context.Context, a tiling.Address) (sheet, error) {
	s.decoding.Lock()
	defer s.decoding.Unlock()
	if found, known := s.sheets.Get(a); known {
		return found, nil
	}
	data, err := s.Read(ctx, a)
	if err != nil || data == nil {
		return nil, err
	}
	found, err := decodeVectors(data)
	if err == nil {
		s.sheets.Add(a, found)
	}
	return found, err
}
