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
	db     *sql.DB
	tables map[string]bool // in lower case; only those that store rows, as a view could compute for ever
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
	g := geoPackage{reader: r, db: db, tables: map[string]bool{}}
	return g.readLayers()
}

// column is a value of any type in a row.
type column struct {
	text string
	blob []byte // valid until the next row
}

// Scan implements sql.Scanner.
func (c *column) Scan(value any) error {
	*c = column{}
	switch v := value.(type) {
	case []byte:
		c.blob = v
	case string:
		c.text = strings.ToValidUTF8(v, "\ufffd")
	case int64:
		c.text = strconv.FormatInt(v, 10)
	case float64:
		c.text = strconv.FormatFloat(v, 'f', -1, 64)
	}
	return nil
}

func (g geoPackage) query(statement string, width int, visit func([]column)) error {
	rows, err := g.db.QueryContext(g.ctx, statement)
	if err != nil {
		return errGeoPackage
	}
	defer func() { _ = rows.Close() }()
	row := make([]column, width)
	targets := make([]any, width)
	for i := range row {
		targets[i] = &row[i]
	}
	for g.spend(width) && rows.Next() {
		if rows.Scan(targets...) != nil {
			return errGeoPackage
		}
		visit(row)
	}
	if rows.Err() != nil {
		return errGeoPackage
	}
	return nil
}

func quoted(name, mark string) string { return mark + strings.ReplaceAll(name, mark, mark+mark) + mark }

// columnsOf leaves out the columns that are computed.
func (g geoPackage) columnsOf(table string) (names []string, err error) {
	if !g.tables[strings.ToLower(table)] {
		return nil, errNoTable
	}
	err = g.query("SELECT name FROM pragma_table_info("+quoted(table, "'")+")", 1, func(row []column) {
		names = append(names, row[0].text)
	})
	return names, err
}

// scan visits the rows of a table.
func (g geoPackage) scan(table string, names []string, visit func([]column)) error {
	stored, err := g.columnsOf(table)
	if err != nil {
		return err
	}
	selected := make([]string, len(names))
	for i, name := range names {
		if !slices.Contains(stored, name) {
			return errGeoPackage
		}
		selected[i] = "+" + quoted(name, `"`) // as an expression, so that the driver leaves dates as text
	}
	return g.query("SELECT "+strings.Join(selected, ",")+" FROM "+quoted(table, `"`), len(names), visit)
}

func (g geoPackage) readLayers() error {
	const storedTables = `SELECT name FROM sqlite_master WHERE rootpage > 0 AND sql LIKE 'CREATE TABLE%'`
	err := g.query(storedTables, 1, func(row []column) { g.tables[strings.ToLower(row[0].text)] = true })
	if err != nil {
		return err
	}
	type layer struct{ table, geometry, system string }
	var layers []layer
	err = g.scan("gpkg_geometry_columns", []string{"table_name", "column_name", "srs_id"}, func(row []column) {
		layers = append(layers, layer{row[0].text, row[1].text, row[2].text})
	})
	if errors.Is(err, errNoTable) || err == nil && len(layers) == 0 {
		return errNoLayers
	}
	systems := map[string]listedSystem{}
	about := []string{"srs_id", "organization", "organization_coordsys_id", "definition"}
	err = errors.Join(err, g.scan("gpkg_spatial_ref_sys", about, func(row []column) {
		systems[row[0].text] = listedSystem{row[1].text, row[2].text, row[3].text}
	}))
	if err != nil {
		return errGeoPackage
	}
	for _, l := range layers {
		g.readLayer(l.table, func() error { return g.readTable(l.table, l.geometry, systems[l.system].system()) })
	}
	return nil
}

// listedSystem is a row of a GeoPackage's table of coordinate systems.
type listedSystem struct{ organisation, code, definition string }

// system is the zero one for a layer that names none.
func (l listedSystem) system() system {
	isCoded := strings.EqualFold(l.organisation, "EPSG")
	isDefined := strings.Contains(l.definition, "[") && !strings.Contains(l.definition, `["Undefined`)
	switch coded := systemOf(projection.OfName("EPSG:" + l.code)); {
	case isCoded && (coded.unknown == nil || !isDefined):
		return coded
	case isDefined:
		return systemOf(projection.OfDefinition(l.definition))
	}
	return system{}
}

func (g geoPackage) readTable(table, geometry string, crs system) error {
	names, err := g.columnsOf(table)
	if err != nil {
		return err
	}
	geometryAt := slices.IndexFunc(names, func(name string) bool { return strings.EqualFold(name, geometry) })
	if geometryAt < 0 {
		return errGeoPackage
	}
	number := 0
	var unplaced error
	err = g.scan(table, names, func(row []column) {
		number++
		f := g.geometryOf(row[geometryAt].blob)
		for i, c := range row {
			isRowNumber := i == 0 && strings.EqualFold(names[i], "fid")
			if c.text != "" && !isRowNumber {
				f.Properties = append(f.Properties, Property{names[i], c.text})
			}
		}
		unplaced = cmp.Or(unplaced, g.add("feature", number, f, crs))
	})
	return cmp.Or(err, unplaced)
}
