package tiles

import (
	"database/sql"
	"strings"
	"testing"
)

// fileOf opens a new MBTiles file, by a relative path.
func fileOf(t *testing.T, tiles ...address) *Layer {
	t.Helper()
	t.Chdir(t.TempDir())
	db, err := sql.Open("sqlite", "map.mbtiles?_pragma=synchronous(0)")
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _ = db.Close() }()
	if _, err = db.Exec("CREATE TABLE tiles (zoom_level, tile_column, tile_row, tile_data)"); err != nil {
		t.Fatal(err)
	}
	for _, a := range tiles {
		_, err = db.Exec("INSERT INTO tiles VALUES (?, ?, ?, ?)", a.z, a.x, 1<<a.z-1-a.y, tileOf(a.z, a.x, a.y))
		if err != nil {
			t.Fatal(err)
		}
	}
	l, extent, err := Open(t.Context(), "map.mbtiles", func() {})
	if err != nil || len(extent) != 2 {
		t.Fatal(extent, err)
	}
	t.Cleanup(l.Close)
	return l
}

// settled draws until the layer wants no more tiles. It loads them itself, in place of the loaders.
func settled(l *Layer) (colours, credit string) {
	for {
		l.loading = loaders
		colours, credit = drawn(l)
		if len(l.wanted) == 0 {
			return colours, credit
		}
		l.load()
	}
}

func TestAnyZoomLevelFillsTheView(t *testing.T) {
	var deep []address // 3 by 3 pixels round the right-hand point that drawn looks at
	for i := range 9 {
		deep = append(deep, address{11, 24 + i%3, 639 + i/3})
	}
	for name, c := range map[string]struct {
		tiles []address
		want  string
		holes bool
	}{
		"coarser on one side":  {[]address{{3, 7, 2}, {1, 0, 0}}, "{3 7 2 0} {1 0 0 0}", false},
		"two coarser levels":   {[]address{{1, 1, 0}, {2, 0, 1}, {9, 99, 99}}, "{1 1 0 0} {2 0 1 0}", false},
		"finer on one side":    {[]address{{3, 7, 2}, {4, 0, 4}, {4, 0, 5}}, "{3 7 2 0} {4 0 5 0}", true},
		"finer over coarser":   {[]address{{1, 1, 0}, {1, 0, 0}, {4, 0, 5}}, "{1 1 0 0} {4 0 5 0}", false},
		"only a far finer one": {deep, "{0 0 0 0} {11 24 128 0}", true},
		"nothing on one side":  {[]address{{3, 7, 2}}, "{3 7 2 0} {0 0 0 0}", true},
	} {
		t.Run(name, func(t *testing.T) {
			l := fileOf(t, c.tiles...)
			export := l.Stored().(*stored)
			got, credit := drawn(export)
			if got != c.want || strings.Contains(credit, "missing") != c.holes || (export.Holes() != "") != c.holes {
				t.Errorf("the export has %s with %q and %q", got, credit, export.Holes())
			}
			if got, _ := settled(l); got != c.want {
				t.Errorf("the window has %s", got)
			}
		})
	}
}
