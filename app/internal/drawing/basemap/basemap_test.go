package basemap

import (
	"fmt"
	"image"
	"image/color"
	"math/rand/v2"
	"testing"

	"sortie/app/internal/drawing/look"
	"sortie/app/internal/drawing/mapdraw"
	"sortie/app/internal/drawing/paint"
	"sortie/model"
	"sortie/model/planning"
)

func TestLandAndWaterAreWhereTheyBelong(t *testing.T) {
	world, err := Load()
	if err != nil {
		t.Fatal(err)
	}
	for name, c := range map[string]struct {
		lat, lon float64
		land     bool
	}{
		"Sahara":                       {25, 3, true},
		"Atlantic":                     {30, -40, false},
		"Lake Superior":                {47.6, -87, false},
		"Caspian":                      {42, 50.5, false},
		"Chukotka, past the date line": {67.3, -178, true},
		"Pacific on the date line":     {10, 180, false},
		"Antarctica":                   {-84, 60, true},
		"Arctic":                       {88, 0, false},
	} {
		for _, zoom := range []float64{4000, 200_000} {
			canvas := paint.On(image.NewRGBA(image.Rect(0, 0, 200, 200)), 1)
			centre := mapdraw.Mercator(model.Position{X: c.lon, Y: c.lat})
			view := mapdraw.View{Geographic: true, Centre: centre, Zoom: zoom, Size: paint.Pt(200, 200)}
			world.Draw(canvas, view, look.Light)
			if got := color.NRGBA(canvas.Image.RGBAAt(100, 100)); (got == look.Light.Land) != c.land {
				t.Errorf("%s at zoom %v is %v", name, zoom, got)
			}
		}
	}
}

// BenchmarkPanStep paints the whole map, as a pan or a drag does, for 1,000
// targets and a route across the fjords of Norway.
func BenchmarkPanStep(b *testing.B) {
	world, _ := Load()
	rng := rand.New(rand.NewPCG(1, 1))
	places := make([]model.Place, 1000)
	for i := range places {
		places[i].At = model.Position{X: 4.5 + 2*rng.Float64(), Y: 60 + rng.Float64()}
	}
	m, _ := model.New(model.Geographic).Apply(model.PlaceBase(places[0].At), model.AddPlaces(places...))
	m.Settings.Method, m.Settings.Generations = "hybrid", 1
	plan, err := planning.Solve(b.Context(), m, nil)
	if err != nil {
		b.Fatal(err)
	}
	for _, zoom := range []float64{0.01, 1, 4} {
		b.Run(fmt.Sprint("zoom ", zoom), func(b *testing.B) {
			canvas := paint.On(image.NewRGBA(image.Rect(0, 0, 760, 560)), 1)
			v := mapdraw.Fit(m.Frame, mapdraw.Extent(m), canvas.Bounds().Size()).Zoomed(zoom, canvas.Bounds().Centre())
			for step := 0; b.Loop(); step++ {
				layers := []mapdraw.Layer{world}
				scene := mapdraw.Scene{Mission: m, Plan: &plan, Palette: look.Light, Layers: layers}
				mapdraw.Draw(canvas, v.Panned(paint.Pt(float64(step%50*3), 0)), scene)
			}
		})
	}
}
