package tiles

import (
	"cmp"
	"context"
	"database/sql"
	"errors"
	"fmt"
	"html"
	"math"
	"net/url"
	"os"
	"path/filepath"
	"regexp"
	"strings"

	_ "modernc.org/sqlite" // MBTiles are SQLite files

	"sortie/app/internal/drawing/mapdraw"
	"sortie/app/internal/drawing/paint"
	"sortie/model"
)

type mbtiles struct{ db *sql.DB }

func (m mbtiles) close() { _ = m.db.Close() } // nothing was written

func (m mbtiles) read(ctx context.Context, a address, _ bool) (data []byte, err error) {
	query := "SELECT tile_data FROM tiles WHERE zoom_level = ? AND tile_column = ? AND tile_row = ?"
	err = m.db.QueryRowContext(ctx, query, a.z, a.x, 1<<a.z-1-a.y).Scan(&data)
	if errors.Is(err, sql.ErrNoRows) {
		return nil, errNoTile
	} else if err != nil {
		return nil, errDamaged
	}
	return data, nil
}

var errDamaged = errors.New("the file is damaged or gone")

func (m mbtiles) within(ctx context.Context, a address, z int) (found []address, err error) {
	const query = `SELECT tile_column, tile_row FROM tiles
		WHERE zoom_level = ? AND tile_column BETWEEN ? AND ? AND tile_row BETWEEN ? AND ?`
	span := 1 << (z - a.z)
	west, south := a.x*span, (1<<a.z-1-a.y)*span
	rows, err := m.db.QueryContext(ctx, query, z, west, west+span-1, south, south+span-1)
	if err != nil {
		return nil, errDamaged
	}
	defer func() { _ = rows.Close() }()
	for rows.Next() {
		var column, row int
		if rows.Scan(&column, &row) != nil {
			return nil, errDamaged
		}
		found = append(found, address{z, column, 1<<z - 1 - row})
	}
	if rows.Err() != nil {
		return nil, errDamaged
	}
	return found, nil
}

var htmlTag = regexp.MustCompile(`<[^>]*>`)

// Open makes a layer of a raster MBTiles file, and gives two opposite corners of its extent.
func Open(ctx context.Context, path string, changed func()) (*Layer, []model.Position, error) {
	if _, err := os.Stat(path); err != nil {
		return nil, nil, fmt.Errorf("%s cannot be read: %w", path, errors.Unwrap(err))
	}
	absolute, err := filepath.Abs(path) // a file URI has no relative form
	if err != nil {
		return nil, nil, fmt.Errorf("%s cannot be read: %w", path, err)
	}
	uriPath := "/" + strings.TrimPrefix(filepath.ToSlash(absolute), "/")
	location := url.URL{Scheme: "file", Path: uriPath, RawQuery: "mode=ro&immutable=1"}
	db, err := sql.Open("sqlite", location.String())
	if err != nil {
		return nil, nil, err
	}
	m := mbtiles{db}
	var minZoom, maxZoom int
	var sample []byte
	const query = `SELECT (SELECT MIN(zoom_level) FROM tiles), (SELECT MAX(zoom_level) FROM tiles),
		(SELECT tile_data FROM tiles LIMIT 1)`
	err = db.QueryRowContext(ctx, query).
		Scan(&minZoom, &maxZoom, &sample)
	switch {
	case err != nil || minZoom < 0 || maxZoom > 30:
		err = errors.New("is not an MBTiles file, or has no tiles")
	case m.metadata(ctx, "format") == "pbf" || strings.HasPrefix(string(sample), "\x1f\x8b"):
		err = errors.New("has vector tiles that cannot be read")
	case !isTile(sample):
		err = errors.New("has tiles that are not PNG, JPEG or WebP")
	}
	if err != nil {
		m.close()
		return nil, nil, fmt.Errorf("%s %w", filepath.Base(path), err)
	}
	attribution := html.UnescapeString(htmlTag.ReplaceAllString(m.metadata(ctx, "attribution"), ""))
	credit := cmp.Or(attribution, filepath.Base(path))
	return newLayer(m, credit, maxZoom, changed), m.extent(ctx, min(maxZoom, minZoom+4)), nil
}

func (m mbtiles) metadata(ctx context.Context, name string) (value string) {
	// All metadata is optional.
	_ = m.db.QueryRowContext(ctx, "SELECT value FROM metadata WHERE name = ?", name).Scan(&value)
	return value
}

func (m mbtiles) extent(ctx context.Context, z int) []model.Position {
	var west, south, east, north float64
	bounds := strings.ReplaceAll(m.metadata(ctx, "bounds"), " ", "")
	if _, err := fmt.Sscanf(bounds, "%f,%f,%f,%f", &west, &south, &east, &north); err == nil {
		return []model.Position{{X: west, Y: south}, {X: east, Y: north}}
	}
	const query = `SELECT MIN(tile_column), MIN(tile_row), MAX(tile_column)+1, MAX(tile_row)+1
		FROM tiles WHERE zoom_level = ?`
	const nearestLevel = "SELECT MAX(zoom_level) FROM tiles WHERE zoom_level <= ?" // a file may skip levels
	if m.db.QueryRowContext(ctx, nearestLevel, z).Scan(&z) != nil ||
		m.db.QueryRowContext(ctx, query, z).Scan(&west, &south, &east, &north) != nil {
		return nil
	}
	tiles := mapdraw.View{Geographic: true, Zoom: math.Exp2(float64(z))}
	southWest := tiles.Position(paint.Pt(west, tiles.Zoom-south))
	northEast := tiles.Position(paint.Pt(east, tiles.Zoom-north))
	return []model.Position{southWest, northEast}
}
