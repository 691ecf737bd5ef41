package tilefile

import (
	"bytes"
	"context"
	"database/sql"
	"encoding/json"
	"errors"
	"fmt"
	"net/http"
	"net/url"
	"path/filepath"
	"slices"
	"strings"

	"modernc.org/sqlite"

	"sortie/app/internal/drawing/mapdraw"
	"sortie/app/internal/drawing/pmtiles"
	"sortie/app/internal/drawing/tiling"
)

// mbtiles is an SQLite file. It counts rows from the south.
type mbtiles struct{ *sql.DB }

var errDamaged = errors.New("is damaged or gone")

func (f *File) openMBTiles(ctx context.Context, path string) error {
	absolute, err := filepath.Abs(path) // a file URI has no relative form
	if err != nil {
		return fmt.Errorf("cannot be read: %w", err)
	}
	uriPath := "/" + strings.TrimPrefix(filepath.ToSlash(absolute), "/")
	location := url.URL{Scheme: "file", Path: uriPath, RawQuery: "mode=ro&immutable=1"}
	db, err := sql.Open("sqlite", location.String())
	if err != nil {
		return fmt.Errorf("cannot be read: %w", err)
	}
	m := mbtiles{db}
	f.store = m
	// Ordering, unlike MIN and MAX, uses the index even where tiles is a view.
	const query = `SELECT (SELECT zoom_level FROM tiles ORDER BY zoom_level LIMIT 1),
		(SELECT zoom_level FROM tiles ORDER BY zoom_level DESC LIMIT 1), (SELECT tile_data FROM tiles LIMIT 1)`
	var sample []byte
	err = db.QueryRowContext(ctx, query).Scan(&f.MinZoom, &f.MaxZoom, &sample)
	const corrupt = 11 // SQLITE_CORRUPT
	if fault, ok := errors.AsType[*sqlite.Error](err); ok && fault.Code() == corrupt {
		return errors.New("is damaged or cut short, as when a download has not finished")
	}
	if err != nil || f.MinZoom < 0 || f.MaxZoom > 30 {
		return errors.New("is not an MBTiles file, or has no tiles")
	}
	f.Vector = m.metadata(ctx, "format") == "pbf" || bytes.HasPrefix(sample, []byte{0x1f, 0x8b})
	pictures := []string{"image/png", "image/jpeg", "image/webp"}
	if !f.Vector && !slices.Contains(pictures, http.DetectContentType(sample)) {
		return errUnknownTiles
	}
	_ = json.Unmarshal([]byte(m.metadata(ctx, "json")), &f.description)
	f.Attribution = m.metadata(ctx, "attribution")
	var west, south, east, north float64
	bounds := strings.ReplaceAll(m.metadata(ctx, "bounds"), " ", "")
	_, err = fmt.Sscanf(bounds, "%f,%f,%f,%f", &west, &south, &east, &north)
	if err != nil || !f.setBounds(west, south, east, north) {
		const fewTiles = 10 // a zoom at which even the whole world is quickly counted
		f.setBounds(m.boundsOfTiles(ctx, max(f.MinZoom, fewTiles)))
	}
	return nil
}

func (m mbtiles) metadata(ctx context.Context, name string) (value string) {
	// All metadata is optional.
	_ = m.QueryRowContext(ctx, "SELECT value FROM metadata WHERE name = ?", name).Scan(&value)
	return value
}

// boundsOfTiles measures the finest zoom that the file has, up to z. It gives zeros if it cannot.
func (m mbtiles) boundsOfTiles(ctx context.Context, z int) (west, south, east, north float64) {
	const nearestZoom = "SELECT zoom_level FROM tiles WHERE zoom_level <= ? ORDER BY zoom_level DESC LIMIT 1"
	const corners = `SELECT MIN(tile_column), MIN(tile_row), MAX(tile_column), MAX(tile_row)
		FROM tiles WHERE zoom_level = ?`
	var left, bottom, right, top int
	if m.QueryRowContext(ctx, nearestZoom, z).Scan(&z) != nil ||
		m.QueryRowContext(ctx, corners, z).Scan(&left, &bottom, &right, &top) != nil {
		return 0, 0, 0, 0
	}
	northWest := tiling.At(z, left, flipped(z, top)).Box().Min
	southEast := tiling.At(z, right, flipped(z, bottom)).Box().Max
	world := mapdraw.View{Geographic: true, Zoom: 1}
	return 360*northWest.X - 180, world.Position(southEast).Y, 360*southEast.X - 180, world.Position(northWest).Y
}

// flipped counts a row from the other pole.
func flipped(z, row int) int { return 1<<z - 1 - row }

func (m mbtiles) Read(ctx context.Context, a tiling.Address) ([]byte, error) {
	const query = "SELECT tile_data FROM tiles WHERE zoom_level = ? AND tile_column = ? AND tile_row = ?"
	var data []byte
	err := m.QueryRowContext(ctx, query, a.Z, a.X, flipped(a.Z, a.Y)).Scan(&data)
	if err != nil && !errors.Is(err, sql.ErrNoRows) {
		return nil, errDamaged
	}
	return pmtiles.Unpack(data)
}

func (m mbtiles) Within(ctx context.Context, a tiling.Address, z int) (found []tiling.Address, err error) {
	const query = `SELECT tile_column, tile_row FROM tiles
		WHERE zoom_level = ? AND tile_column BETWEEN ? AND ? AND tile_row BETWEEN ? AND ?`
	span := 1 << (z - a.Z)
	west, south := a.X*span, flipped(a.Z, a.Y)*span
	rows, err := m.QueryContext(ctx, query, z, west, west+span-1, south, south+span-1)
	if err != nil {
		return nil, errDamaged
	}
	defer func() { _ = rows.Close() }()
	for rows.Next() {
		var column, row int
		if rows.Scan(&column, &row) != nil {
			return nil, errDamaged
		}
		found = append(found, tiling.At(z, column, flipped(z, row)))
	}
	if rows.Err() != nil {
		return nil, errDamaged
	}
	return found, nil
}
