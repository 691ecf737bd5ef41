package relief

import (
	"bytes"
	"image"
	"math"
	"testing"

	"sortie/app/internal/drawing/look"
	"sortie/app/internal/drawing/mapdraw"
	"sortie/app/internal/drawing/paint"
	"sortie/model"
	"sortie/model/geo"
)

// ridge runs north along 1.5° east, with a plain on each side. South of 42.48° it is unknown.
type ridge struct{}

func (ridge) Height(at geo.Point) (float64, bool) {
	return max(500, 1500-50_000*math.Abs(at.Lon-1.5)), at.Lat > 42.48
}

func (ridge) Spacing(geo.Point) float64 { return usualSpacing }

func viewOfRidge(size paint.Point) mapdraw.View {
	return mapdraw.Fit(model.Geographic, []model.Position{{X: 1.45, Y: 42.46}, {X: 1.55, Y: 42.54}}, size)
}

func drawn(l mapdraw.Layer, v mapdraw.View, p *look.Palette) *image.RGBA {
	c := paint.On(image.NewRGBA(image.Rect(0, 0, int(v.Size.X), int(v.Size.Y))), 1)
	c.Fill(c.Bounds(), p.Land)
	l.Draw(c, v, p)
	return c.Image
}

func TestSlopesAreLitFromTheNorthWest(t *testing.T) {
	v := viewOfRidge(paint.Pt(400, 400))
	for _, p := range []*look.Palette{look.Light, look.Dark} {
		img := drawn(AtOnce(t.Context(), ridge{}), v, p)
		change := func(lon, lat float64) int {
			at := v.Screen(model.Position{X: lon, Y: lat})
			return int(img.RGBAAt(int(at.X), int(at.Y)).B) - int(p.Land.B)
		}
		if west, east := change(1.49, 42.52), change(1.51, 42.52); west < 0 || east < -80 || east > -10 {
			t.Errorf("the west side changes by %d and the east by %d", west, east)
		}
		if plain, unknown := change(1.54, 42.52), change(1.51, 42.47); max(-plain, plain, -unknown, unknown) > 1 {
			t.Errorf("the plain changes by %d and unknown ground by %d", plain, unknown)
		}
	}
}

// painted is a layer that has all the tiles of a view.
func painted(v mapdraw.View) *Layer {
	l := New(ridge{}, func() {})
	drawn(l, v, look.Light)
	l.tiles.Wait()
	return l
}

func TestTheBackgroundPaintsWhatAnExportDoes(t *testing.T) {
	v := viewOfRidge(paint.Pt(400, 400))
	l := painted(v)
	defer l.Close()
	if !bytes.Equal(drawn(l, v, look.Light).Pix, drawn(AtOnce(t.Context(), ridge{}), v, look.Light).Pix) {
		t.Error("the pictures differ")
	}
}

func BenchmarkPanStep(b *testing.B) {
	v := viewOfRidge(paint.Pt(780, 640)).Zoomed(4, paint.Pt(390, 200))
	l := painted(v)
	defer l.Close()
	c := paint.On(image.NewRGBA(image.Rect(0, 0, 780, 640)), 1)
	for b.Loop() {
		l.Draw(c, v, look.Light)
	}
}
