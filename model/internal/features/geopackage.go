package features

import (
	"bytes"
	"cmp"
	"database/sql"
	"errors"
	"fmt"
	"net/url"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	_ "modernc.org/sqlite" // a GeoPackage is an SQLite file

	"sortie/model/internal/projection"
	"sortie/model/internal/safefile"
)

func isSQLite(data []byte) bool { return bytes.HasPrefix(data, []byte("SQLite format 3\x00")) }

var (
	errGeoPackage = errors.New("the GeoPackage is damaged or cut short")
	errNoTable    = errors.New("it is a view, or its table is missing; save it as a layer of its own")
	errNoLayers   = errors.New("the file is an SQLite database, but no GeoPackage with layers of features; " +
		"save its layer as GeoPackage or GeoJSON, or if it holds map tiles, open it with “Maps…”")
)

type geoPackage struct {
	*reader
	db *sql.DB
}

// readGeoPackage works on a private copy, so that the planner's file is neither locked nor changed.
func (r *reader) readGeoPackage(data []byte) error {
	folder, err := safefile.TempFolder()
	if err != nil {
		return fmt.Errorf("no temporary copy can be made: %w", err)
	}
	defer func() { _ = os.RemoveAll(folder) }()
	path := filepath.Join(folder, "layers.gpkg")
	if err := os.WriteFile(path, data, 0o600); err != nil {
		return fmt.Errorf("no temporary copy can be made: %w", err)
	}
	location := url.URL{
		Scheme: "file", Path: "/" + strings.TrimPrefix(filepath.ToSlash(path), "/"),
		RawQuery: "mode=ro&immutable=1&_pragma=trusted_schema(0)&_pragma=cell_size_check(1)",
	}
	db, err := sql.Open("sqlite", location.String())
	if err != nil {
		return errGeoPackage
	}
	defer func() { _ = db.Close() }()
	return geoPackage{r, db}.readLayers()
}

func (g geoPackage) query(statement string, visit func(row []any), args ...any) error {
	rows, err := g.db.QueryContext(g.ctx, statement, args...)
	if err != nil {
		return errGeoPackage
	}
	defer func() { _ = rows.Close() }()
	names, _ := rows.Columns()
	row, targets := make([]any, len(names)), make([]any, len(names))
	for i := range row {
		targets[i] = &row[i]
	}
	for g.spend(len(row)) && rows.Next() && rows.Scan(targets...) == nil {
		visit(row)
	}
	if rows.Err() != nil {
		return errGeoPackage
	}
	return nil
}

// scan visits the rows of a table, with the geometry of one column, if it is named. It reads
// only what is stored, as a view or a computed column could take for ever.
func (g geoPackage) scan(table, geometry string, visit func(Feature)) error {
	const stored = `SELECT c.name FROM sqlite_master t, pragma_table_info(t.name) c
		WHERE t.name = ? COLLATE NOCASE AND t.rootpage > 0 AND t.sql LIKE 'CREATE TABLE%'`
	quoted := func(name string) string { return `"` + strings.ReplaceAll(name, `"`, `""`) + `"` }
	var names, selected []string
	err := g.query(stored, func(row []any) {
		names = append(names, textIn(row[0]))
		selected = append(selected, "+"+quoted(textIn(row[0]))) // so that the driver leaves dates as text
	}, table)
	if err != nil || names == nil {
		return cmp.Or(err, errNoTable)
	}
	at := slices.IndexFunc(names, func(name string) bool { return strings.EqualFold(name, geometry) })
	return g.query("SELECT "+strings.Join(selected, ",")+" FROM "+quoted(table), func(row []any) {
		var f Feature
		if at >= 0 {
			blob, _ := row[at].([]byte)
			f = g.geometryOf(blob)
		}
		for i, name := range names {
			if text := textIn(row[i]); text != "" && (i > 0 || !strings.EqualFold(name, "fid")) {
				f.Properties = append(f.Properties, Property{name, text})
			}
		}
		visit(f)
	})
}

// textIn is "" for a blob.
func textIn(value any) string {
	switch v := value.(type) {
	case string:
		return strings.ToValidUTF8(v, "\ufffd")
	case int64:
		return strconv.FormatInt(v, 10)
	case float64:
		return strconv.FormatFloat(v, 'f', -1, 64)
	}
	return ""
}

func (g geoPackage) readLayers() error {
	var layers []Feature
	err := g.scan("gpkg_geometry_columns", "", func(row Feature) { layers = append(layers, row) })
	if errors.Is(err, errNoTable) || err == nil && len(layers) == 0 {
		return errNoLayers
	}
	systems := map[string]Feature{}
	err = errors.Join(err, g.scan("gpkg_spatial_ref_sys", "", func(row Feature) { systems[row.Value("srs_id")] = row }))
	if err != nil {
		return errGeoPackage
	}
	for _, l := range layers {
		crs := listedSystem(systems[l.Value("srs_id")])
		g.readLayer(l.Value("table_name"), func() error { return g.readTable(l, crs) })
	}
	return nil
}

// listedSystem reads a row of the table of coordinate systems. It is the zero one for a layer that names none.
func listedSystem(row Feature) system {
	isCoded, definition := strings.EqualFold(row.Value("organization"), "EPSG"), row.Value("definition")
	isDefined := strings.Contains(definition, "[") && !strings.Contains(definition, `["Undefined`)
	switch coded := systemOf(projection.OfName("EPSG:" + row.Value("organization_coordsys_id"))); {
	case isCoded && (coded.unknown == nil || !isDefined):
		return coded
	case isDefined:
		return systemOf(projection.OfDefinition(definition))
	}
	return system{}
}

func (g geoPackage) readTable(layer Feature, crs system) error {
	number := 0
	var unplaced error
	err := g.scan(layer.Value("table_name"), layer.Value("column_name"), func(f Feature) {
		number++
		unplaced = cmp.Or(unplaced, g.add("feature", number, f, crs))
	})
	return cmp.Or(err, unplaced)
}
