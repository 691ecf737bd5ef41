package vectormap

import (
	"database/sql"
	"image"
	"os"
	"path/filepath"
	"testing"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/encoding/mvt"
	"github.com/paulmach/orb/geojson"

	"sortie/app/internal/drawing/mapdraw"
	"sortie/app/internal/drawing/paint"
	"sortie/app/internal/drawing/pmtiles"
	"sortie/app/internal/drawing/pmtiles/pmtilestest"
	"sortie/app/internal/drawing/tilefile"
	"sortie/app/internal/drawing/tiles"
	"sortie/app/internal/drawing/tiling"
)

// home is the tile of the invented village.
var home = tiling.At(14, 8500, 5800)

// schema names the layers and keys of the invented village.
type schema struct{ water, cover, buildings, roads, roadNames, places, kind, mainRoad string }

var schemas = map[string]schema{
	"Protomaps":  {"water", "landuse", "buildings", "roads", "roads", "places", "kind", "major_road"},
	"Shortbread": {"ocean", "land", "buildings", "streets", "street_labels", "place_labels", "kind", "primary"},
	"OpenMapTiles": {
		"water", "landcover", "building", "transportation", "transportation_name", "place", "class", "trunk",
	},
}

func square(left, top, side float64) orb.Ring {
	return orb.Ring{{left, top}, {left + side, top}, {left + side, top + side}, {left, top + side}, {left, top}}
}

func layerOf(name string, properties geojson.Properties, geometries ...orb.Geometry) *mvt.Layer {
	layer := &mvt.Layer{Name: name, Version: 2, Extent: 1000}
	for _, g := range geometries {
		layer.Features = append(layer.Features, &geojson.Feature{Geometry: g, Properties: properties})
	}
	return layer
}

func encode(t testing.TB, layers ...*mvt.Layer) []byte {
	t.Helper()
	data, err := mvt.Marshal(layers)
	if err != nil {
		t.Fatal(err)
	}
	return data
}

// village is a tile 1,000 units wide, with a lake round an island, a wood, a house, and a road in short pieces.
func (s schema) village(t testing.TB) []byte {
	island := square(150, 150, 100)
	island.Reverse()
	var pieces []orb.Geometry
	for x := 0.0; x < 1000; x += 50 {
		pieces = append(pieces, orb.LineString{{x, 500}, {x + 50, 500}})
	}
	return encode(t,
		layerOf(s.roads, geojson.Properties{s.kind: s.mainRoad}, pieces...),
		layerOf(s.roadNames, geojson.Properties{s.kind: s.mainRoad, "name": "Mill Road"}, pieces...),
		layerOf(s.water, nil, orb.Polygon{square(0, 0, 400), island}),
		layerOf(s.cover, geojson.Properties{s.kind: "forest"}, orb.Polygon{square(600, 0, 400)}),
		layerOf(s.buildings, nil, orb.Polygon{square(100, 700, 100)}),
		layerOf(s.places, geojson.Properties{s.kind: "village", "name": "Ashby"}, orb.Point{700, 800}))
}

func archiveOf(stored map[tiling.Address][]byte) pmtilestest.Archive {
	a := pmtilestest.Archive{Tiles: map[uint64][]byte{}, Type: 1, MinZoom: 10, MaxZoom: 14, Gzip: true, LeafSize: 2}
	for at, data := range stored {
		a.Tiles[pmtiles.TileID(at.Z, at.X, at.Y)] = data
	}
	return a
}

func write(t testing.TB, a pmtilestest.Archive) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "region.pmtiles")
	if err := os.WriteFile(path, a.Bytes(), 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

// writeMBTiles stores the home tile, with no metadata.
func writeMBTiles(t testing.TB, tile []byte) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "region #1.mbtiles")
	db, err := sql.Open("sqlite", path)
	if err != nil {
		t.Fatal(err)
	}
	const statements = `CREATE TABLE tiles (zoom_level, tile_column, tile_row, tile_data);
		CREATE UNIQUE INDEX places ON tiles (zoom_level, tile_column, tile_row);
		INSERT INTO tiles VALUES (14, 8500, 10583, ?)`
	if _, err := db.ExecContext(t.Context(), statements, tile); err != nil {
		t.Fatal(err)
	}
	if err := db.Close(); err != nil {
		t.Fatal(err)
	}
	return path
}

func open(t testing.TB, path string) (*tiles.Layer, error) {
	f, err := tilefile.Open(t.Context(), path)
	if err != nil {
		return nil, err
	}
	t.Cleanup(func() { _ = f.Close() })
	source, err := Source(f)
	return tiles.New(source, func() {}), err
}

func mustOpen(t testing.TB, path string) *tiles.Layer {
	t.Helper()
	l, err := open(t, path)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(l.Close)
	return l
}

// viewOfHome is 500 points square, and shows the home tile that many points wide.
func viewOfHome(side float64) (*paint.Canvas, mapdraw.View) {
	v := mapdraw.View{Geographic: true, Centre: home.Box().Centre(), Zoom: side * (1 << 14), Size: paint.Pt(500, 500)}
	return paint.On(image.NewRGBA(image.Rect(0, 0, 500, 500)), 1), v
}
