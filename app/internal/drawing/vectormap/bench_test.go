package vectormap

import (
	"fmt"
	"image"
	"math/rand/v2"
	"testing"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/encoding/mvt"
	"github.com/paulmach/orb/geojson"

	"sortie/app/internal/drawing/basemap"
	"sortie/app/internal/drawing/look"
	"sortie/app/internal/drawing/mapdraw"
	"sortie/app/internal/drawing/paint"
	"sortie/app/internal/drawing/tilefile"
	"sortie/app/internal/drawing/tiles"
	"sortie/app/internal/drawing/tiling"
	"sortie/model"
)

// cityFile has 7 by 7 invented tiles round the home tile, each with 3,000 buildings and 300 named streets.
func cityFile(b *testing.B) string {
	random := rand.New(rand.NewPCG(1, 2))
	somewhere := func() float64 { return float64(random.IntN(1000)) }
	city := map[tiling.Address][]byte{}
	for i := range 49 {
		var houses []orb.Geometry
		for range 3000 {
			houses = append(houses, orb.Polygon{square(somewhere(), somewhere(), 12)})
		}
		layers := []*mvt.Layer{layerOf("buildings", nil, houses...)}
		for n := range 300 {
			from := orb.Point{somewhere(), somewhere()}
			to := orb.Point{from.X() + somewhere()/2 - 250, from.Y() + somewhere()/2 - 250}
			properties := geojson.Properties{"kind": "minor_road", "name": fmt.Sprintf("Street %d-%d", i, n)}
			layers = append(layers, layerOf("roads", properties, orb.LineString{from, to}))
		}
		city[tiling.At(14, home.X-3+i%7, home.Y-3+i/7)] = encode(b, layers...)
	}
	return write(b, archiveOf(city))
}

// BenchmarkPanStep is what the window's goroutine does for a frame whose tiles are painted.
func BenchmarkPanStep(b *testing.B) {
	world, err := basemap.Load()
	if err != nil {
		b.Fatal(err)
	}
	l := mustOpen(b, cityFile(b))
	_, v := viewOfHome(530)
	v.Size = paint.Pt(1366, 768)
	c := paint.On(image.NewRGBA(image.Rect(0, 0, 1366, 768)), 1)
	viewAt := func(step int) mapdraw.View { return v.Panned(paint.Pt(float64(step%100)*5, float64(step%100)*2)) }
	for step := range 100 {
		l.Draw(c, viewAt(step), look.Light)
		l.Wait()
	}
	scene := mapdraw.Scene{Mission: model.New(model.Geographic), Palette: look.Light, Layers: []mapdraw.Layer{world, l}}
	for step := 0; b.Loop(); step++ {
		mapdraw.Draw(c, viewAt(step), scene)
	}
}

// BenchmarkPaintTile is the background's work for a tile: reading, decoding and painting.
func BenchmarkPaintTile(b *testing.B) {
	f, err := tilefile.Open(b.Context(), cityFile(b))
	if err != nil {
		b.Fatal(err)
	}
	defer func() { _ = f.Close() }()
	for b.Loop() {
		source, _ := Source(f)
		t := &tiles.Tile{Address: home, Rendition: tiles.Rendition{Zoom: 530 << 14, Scale: 1, Palette: look.Light}}
		if err := source.Fill(b.Context(), t, true); t.Image == nil {
			b.Fatal(err)
		}
	}
}
