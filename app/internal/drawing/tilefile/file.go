// Package tilefile opens an MBTiles or PMTiles file, of vector tiles or of pictures.
package tilefile

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"html"
	"math"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"sortie/app/internal/drawing/mapdraw"
	"sortie/app/internal/drawing/paint"
	"sortie/app/internal/drawing/pmtiles"
	"sortie/app/internal/drawing/tiling"
	"sortie/model"
)

// File is an open map file, safe on any goroutine. The errors of its methods read on from its Name.
type File struct {
	store
	description
	Name             string
	Vector           bool // or else its tiles are pictures
	MinZoom, MaxZoom int
	Area             paint.Rect       // what it covers, in the world of a mapdraw.View
	Extent           []model.Position // two opposite corners of that; nil if it spans half the globe or more
}

// store is one of the two formats.
type store interface {
	// Read gives an unpacked tile, or nil if the file has none there.
	Read(ctx context.Context, a tiling.Address) ([]byte, error)
	// Within lists the file's tiles of zoom z that lie inside a coarser one.
	Within(ctx context.Context, a tiling.Address, z int) ([]tiling.Address, error)
	// Close may wait for a read.
	Close() error
}

// description is the part of TileJSON that both formats keep as metadata.
type description struct {
	Attribution string `json:"attribution"`
	Layers      []struct {
		ID string `json:"id"`
	} `json:"vector_layers"`
}

// Open tells the format by the ending of the path. It takes no longer for a large file.
func Open(ctx context.Context, path string) (*File, error) {
	info, err := os.Stat(path)
	if err != nil {
		return nil, fmt.Errorf("%s cannot be read: %w", path, errors.Unwrap(err))
	}
	f := &File{Name: filepath.Base(path), Area: paint.Box(0, 0, 1, 1)}
	if strings.EqualFold(filepath.Ext(path), ".mbtiles") {
		err = f.openMBTiles(ctx, path)
	} else {
		err = f.openPMTiles(path, info.Size())
	}
	if err == nil {
		return f, nil
	}
	if f.store != nil {
		_ = f.Close() // nothing was written
	}
	return nil, fmt.Errorf("%s %w", f.Name, err)
}

var htmlTag = regexp.MustCompile(`<[^>]*>`)

// Credit is whom the file names, as plain text.
func (f *File) Credit() string {
	stated := html.UnescapeString(htmlTag.ReplaceAllString(f.Attribution, ""))
	return strings.Join(strings.Fields(stated), " ")
}

// setBounds passes over degrees that make no sense. Across the date line, the Area takes in all longitudes.
func (f *File) setBounds(west, south, east, north float64) (sensible bool) {
	if !(west != east && south < north && max(math.Abs(west), math.Abs(east)) <= 360) {
		return false
	}
	if width := east - west; width < -180 || width > 0 && width < 180 {
		f.Extent = []model.Position{{X: west, Y: south}, {X: east, Y: north}}
	}
	if west > east || west < -180 || east > 180 {
		west = -180
		east = 180
	}
	northWest := mapdraw.Mercator(model.Position{X: west, Y: north})
	f.Area = paint.Spanning(northWest, mapdraw.Mercator(model.Position{X: east, Y: south}))
	return true
}

type pmtilesStore struct {
	*os.File
	archive *pmtiles.Archive
}

func (f *File) openPMTiles(path string, size int64) error {
	handle, err := os.Open(path)
	if err != nil {
		return fmt.Errorf("cannot be read: %w", errors.Unwrap(err))
	}
	archive, err := pmtiles.Open(handle, size)
	f.store = pmtilesStore{handle, archive}
	if err != nil {
		return err
	}
	f.Vector = archive.Type == pmtiles.Vector
	if !f.Vector && !slices.Contains([]pmtiles.TileType{pmtiles.PNG, pmtiles.JPEG, pmtiles.WebP}, archive.Type) {
		return errUnknownTiles
	}
	metadata, _ := archive.Metadata() // the map can be drawn without it
	_ = json.Unmarshal(metadata, &f.description)
	f.MinZoom, f.MaxZoom = int(archive.MinZoom), int(archive.MaxZoom)
	degrees := func(stored int32) float64 { return float64(stored) / 1e7 }
	f.setBounds(degrees(archive.West), degrees(archive.South), degrees(archive.East), degrees(archive.North))
	return nil
}

var errUnknownTiles = errors.New("has tiles that are not vector tiles (MVT), PNG, JPEG or WebP")

func (p pmtilesStore) Read(_ context.Context, a tiling.Address) ([]byte, error) {
	return p.archive.Tile(a.Z, a.X, a.Y)
}

// Within has to ask for each tile, so it only looks at the file's coarsest zoom, and not from far above.
func (p pmtilesStore) Within(ctx context.Context, a tiling.Address, z int) ([]tiling.Address, error) {
	const deepest = 3
	if z != int(p.archive.MinZoom) || z > a.Z+deepest {
		return nil, nil
	}
	return slices.DeleteFunc(a.Inside(z), func(piece tiling.Address) bool {
		data, err := p.Read(ctx, piece)
		return data == nil && err == nil
	}), nil
}
