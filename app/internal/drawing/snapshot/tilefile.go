package snapshot

import (
	"context"
	"errors"
	"path/filepath"
	"strings"

	"sortie/app/internal/drawing/tilefile"
	"sortie/app/internal/drawing/tiles"
	"sortie/app/internal/drawing/vectormap"
	"sortie/model"
)

// IsTileFile goes by the ending of a path.
func IsTileFile(path string) bool {
	ending := strings.ToLower(filepath.Ext(path))
	return ending == ".mbtiles" || ending == ".pmtiles"
}

// OpenTiles opens a PMTiles or MBTiles file, of vectors or of pictures, and gives two opposite corners of its
// extent if it has one. changed is called, on another goroutine, when there is more to draw.
func OpenTiles(ctx context.Context, path string, changed func()) (*tiles.Layer, []model.Position, error) {
	f, err := tilefile.Open(ctx, path)
	if err != nil {
		return nil, nil, err
	}
	source := tiles.Pictures(f)
	if f.Vector {
		source, err = vectormap.Source(f)
	}
	if err != nil {
		return nil, nil, errors.Join(err, f.Close())
	}
	return tiles.New(source, changed), f.Extent, nil
}

// CheckTiles says why a file of tiles cannot lie under a mission, if it cannot.
func CheckTiles(ctx context.Context, path string, frame model.Frame) error {
	if frame != model.Geographic {
		return errors.New("tiles need a mission with latitudes and longitudes; a flat plan can have a picture")
	}
	layer, _, err := OpenTiles(ctx, path, func() {})
	if err == nil {
		layer.Close()
	}
	return err
}
