package tiles

import (
	"database/sql"
	"os"
	"strings"
	"testing"

	"sortie/app/internal/drawing/pmtiles"
	"sortie/app/internal/drawing/pmtiles/pmtilestest"
	"sortie/app/internal/drawing/tilefile"
)

// fileOf opens a new MBTiles file, by a relative path.
func fileOf(t *testing.T, tiles ...[3]int) *Layer {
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
		_, err = db.Exec("INSERT INTO tiles VALUES (?, ?, ?, ?)", a[0], a[1], 1<<a[0]-1-a[2], tileOf(a[0], a[1], a[2]))
		if err != nil {
			t.Fatal(err)
		}
	}
	file, err := tilefile.Open(t.Context(), "map.mbtiles")
	if err != nil {
		t.Fatal(err)
	}
	l := New(Pictures(file), func() {})
	t.Cleanup(l.Close)
	return l
}

// settled draws once the tiles have arrived.
func settled(l *Layer) (colours, credit string) {
	drawn(l)
	l.Wait()
	return drawn(l)
}

func TestAnyZoomLevelFillsTheView(t *testing.T) {
	var deep [][3]int // 3 by 3 pixels round the right-hand point that drawn looks at
	for i := range 9 {
		deep = append(deep, [3]int{11, 24 + i%3, 639 + i/3})
	}
	for name, c := range map[string]struct {
		tiles [][3]int
		want  string
		holes bool
	}{
		"coarser on one side":  {[][3]int{{3, 7, 2}, {1, 0, 0}}, "{3 7 2 0} {1 0 0 0}", false},
		"two coarser levels":   {[][3]int{{1, 1, 0}, {2, 0, 1}, {9, 99, 99}}, "{1 1 0 0} {2 0 1 0}", false},
		"finer on one side":    {[][3]int{{3, 7, 2}, {4, 0, 4}, {4, 0, 5}}, "{3 7 2 0} {4 0 5 0}", true},
		"finer over coarser":   {[][3]int{{1, 1, 0}, {1, 0, 0}, {4, 0, 5}}, "{1 1 0 0} {4 0 5 0}", false},
		"only a far finer one": {deep, "{0 0 0 0} {11 24 128 0}", true},
		"nothing on one side":  {[][3]int{{3, 7, 2}}, "{3 7 2 0} {0 0 0 0}", true},
	} {
		t.Run(name, func(t *testing.T) {
			l := fileOf(t, c.tiles...)
			export := l.Stored()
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

func TestPicturesInPMTiles(t *testing.T) {
	t.Chdir(t.TempDir())
	archive := pmtilestest.Archive{
		Type: 2, MinZoom: 4, MaxZoom: 4, Metadata: `{"attribution": "<b>&copy; A survey</b>"}`,
		Tiles: map[uint64][]byte{pmtiles.TileID(4, 0, 5): tileOf(4, 0, 5)},
	}
	if err := os.WriteFile("map.pmtiles", archive.Bytes(), 0o600); err != nil {
		t.Fatal(err)
	}
	file, err := tilefile.Open(t.Context(), "map.pmtiles")
	if err != nil {
		t.Fatal(err)
	}
	l := New(Pictures(file), func() {})
	defer l.Close()
	if got, credit := settled(l); got != "{0 0 0 0} {4 0 5 0}" || !strings.HasPrefix(credit, "© A survey") {
		t.Errorf("%s with %q", got, credit)
	}
}
