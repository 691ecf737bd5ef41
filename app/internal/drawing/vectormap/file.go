package vectormap

import (
	"cmp"
	"context"
	"database/sql"
	"encoding/json"
	"errors"
	"fmt"
	"html"
	"math"
	"net/url"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"modernc.org/sqlite"

	"sortie/app/internal/drawing/mapdraw"
	"sortie/app/internal/drawing/paint"
	"sortie/app/internal/drawing/pmtiles"
	"sortie/model"
)

// ErrRasterMBTiles is what Open says of an MBTiles file that does not hold vector tiles, or cannot be read far
// enough to tell. Package tiles reads or explains those.
var ErrRasterMBTiles = errors.New("holds no vector tiles")

// file is an open map file. Its errors read on from the file's name.
type file struct {
	description
	name             string
	pictures         bool // its tiles are images
	minZoom, maxZoom int
	area             paint.Rect // what it covers, in the world of a mapdraw.View
	// read gives an unpacked tile, or nil if the file has none there.
	read  func(address) ([]byte, error)
	close func() error
}

// description is the part of TileJSON that both formats keep as metadata.
type description struct {
	Attribution string        `json:"attribution"`
	Layers      []storedLayer `json:"vector_layers"`
}

type storedLayer struct {
	ID string `json:"id"`
}

var wholeWorld = paint.Box(0, 0, 1, 1)

func openFile(ctx context.Context, path string) (*file, error) {
	handle, err := os.Open(path)
	if err != nil {
		return nil, fmt.Errorf("%s cannot be read: %w", path, errors.Unwrap(err))
	}
	f := &file{name: filepath.Base(path), close: handle.Close}
	if strings.EqualFold(filepath.Ext(path), ".mbtiles") {
		_ = handle.Close() // SQLite opens it again
		err = f.openMBTiles(ctx, path)
	} else {
		err = f.openPMTiles(handle)
	}
	if err == nil {
		err = f.checkSchema()
	}
	if err != nil {
		_ = f.close() // nothing was written
		return nil, fmt.Errorf("%s %w", f.name, err)
	}
	return f, nil
}

func (f *file) openPMTiles(handle *os.File) error {
	info, err := handle.Stat()
	if err != nil {
		return fmt.Errorf("cannot be read: %w", err)
	}
	archive, err := pmtiles.Open(handle, info.Size())
	if err != nil {
		return err
	}
	f.pictures = slices.Contains([]pmtiles.TileType{pmtiles.PNG, pmtiles.JPEG, pmtiles.WebP}, archive.Type)
	if !f.pictures && archive.Type != pmtiles.Vector {
		return errors.New("has tiles that are not vector tiles (MVT), PNG, JPEG or WebP")
	}
	metadata, _ := archive.Metadata() // the map can be drawn without it
	_ = json.Unmarshal(metadata, &f.description)
	f.minZoom = archive.MinZoom
	f.maxZoom = archive.MaxZoom
	f.area = cmp.Or(areaOf(archive.West, archive.South, archive.East, archive.North), wholeWorld)
	f.read = func(a address) ([]byte, error) { return archive.Tile(a.z, a.x, a.y) }
	return nil
}

func (f *file) openMBTiles(ctx context.Context, path string) error {
	whole, err := filepath.Abs(path)
	if err != nil {
		return fmt.Errorf("cannot be read: %w", err)
	}
	uriPath := "/" + strings.TrimPrefix(filepath.ToSlash(whole), "/")
	location := url.URL{Scheme: "file", Path: uriPath, RawQuery: "mode=ro&immutable=1"}
	db, err := sql.Open("sqlite", location.String())
	if err != nil {
		return fmt.Errorf("cannot be read: %w", err)
	}
	f.close = db.Close
	metadata := func(name string) (value string) {
		// All metadata is optional.
		_ = db.QueryRowContext(ctx, "SELECT value FROM metadata WHERE name = ?", name).Scan(&value)
		return value
	}
	// Ordering, unlike MIN and MAX, uses the index even where tiles is a view.
	const query = `SELECT (SELECT zoom_level FROM tiles ORDER BY zoom_level LIMIT 1),
		(SELECT zoom_level FROM tiles ORDER BY zoom_level DESC LIMIT 1), (SELECT tile_data FROM tiles LIMIT 1)`
	var sample []byte
	err = db.QueryRowContext(ctx, query).Scan(&f.minZoom, &f.maxZoom, &sample)
	const corrupt = 11 // SQLITE_CORRUPT
	if fault, ok := errors.AsType[*sqlite.Error](err); ok && fault.Code() == corrupt {
		return errors.New("is damaged or cut short, as when a download has not finished")
	}
	isVector := metadata("format") == "pbf" || strings.HasPrefix(string(sample), "\x1f\x8b")
	if err != nil || !isVector || f.minZoom < 0 || f.maxZoom > 30 {
		return ErrRasterMBTiles
	}
	_ = json.Unmarshal([]byte(metadata("json")), &f.description)
	f.Attribution = metadata("attribution")
	var west, south, east, north float64
	// Bounds that cannot be read leave an empty area.
	_, err = fmt.Sscanf(strings.ReplaceAll(metadata("bounds"), " ", ""), "%f,%f,%f,%f", &west, &south, &east, &north)
	f.area = areaOf(west, south, east, north)
	if err != nil || f.area == (paint.Rect{}) {
		const fewTiles = 10 // a zoom at which even the whole world is quickly counted
		f.area = areaOfTiles(ctx, db, max(f.minZoom, min(f.maxZoom, fewTiles)))
	}
	f.read = func(a address) ([]byte, error) { return readMBTile(db, a) }
	return nil
}

func readMBTile(db *sql.DB, a address) ([]byte, error) {
	const query = "SELECT tile_data FROM tiles WHERE zoom_level = ? AND tile_column = ? AND tile_row = ?"
	var data []byte
	err := db.QueryRowContext(context.Background(), query, a.z, a.x, 1<<a.z-1-a.y).Scan(&data)
	switch {
	case errors.Is(err, sql.ErrNoRows):
		return nil, nil
	case err != nil:
		return nil, errors.New("is damaged or gone")
	}
	return pmtiles.Unpack(data)
}

// areaOf is empty for bounds that make no sense. Across the date line, it takes in all longitudes.
func areaOf(west, south, east, north float64) paint.Rect {
	sensible := west != east && south < north && max(math.Abs(west), math.Abs(east)) <= 360
	if !sensible {
		return paint.Rect{}
	}
	if west > east || west < -180 || east > 180 {
		west = -180
		east = 180
	}
	northWest := mapdraw.Mercator(model.Position{X: west, Y: north})
	return paint.Spanning(northWest, mapdraw.Mercator(model.Position{X: east, Y: south}))
}

func areaOfTiles(ctx context.Context, db *sql.DB, z int) paint.Rect {
	const query = `SELECT MIN(tile_column), MIN(tile_row), MAX(tile_column)+1, MAX(tile_row)+1
		FROM tiles WHERE zoom_level = ?`
	var west, south, east, north float64
	if db.QueryRowContext(ctx, query, z).Scan(&west, &south, &east, &north) != nil {
		return wholeWorld
	}
	count := math.Exp2(float64(z))
	return paint.Spanning(paint.Pt(west/count, 1-north/count), paint.Pt(east/count, 1-south/count))
}

// checkSchema refuses a file that would be drawn as an empty field.
func (f *file) checkSchema() error {
	var names []string
	for _, layer := range f.Layers {
		if _, known := classifiers[layer.ID]; known {
			return nil
		}
		names = append(names, layer.ID)
	}
	if f.pictures || names == nil {
		return nil
	}
	return fmt.Errorf("has none of the layers of a Protomaps, OpenMapTiles or Shortbread map; it has %s",
		strings.Join(names[:min(len(names), 5)], ", "))
}

var htmlTag = regexp.MustCompile(`<[^>]*>`)

// credit always names OpenStreetMap for vector tiles, as all three schemas are made from it.
func (f *file) credit() string {
	const openStreetMap = "© OpenStreetMap contributors"
	stated := html.UnescapeString(htmlTag.ReplaceAllString(f.Attribution, ""))
	stated = strings.Join(strings.Fields(stated), " ")
	switch {
	case f.pictures:
		return cmp.Or(stated, f.name)
	case strings.Contains(stated, openStreetMap):
		return stated
	case stated == "" || strings.HasSuffix(stated, "OpenStreetMap") && strings.Count(stated, " ") <= 1:
		return openStreetMap
	}
	return openStreetMap + " · " + stated
}
