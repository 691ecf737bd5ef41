package mapdraw

import (
	"bytes"
	"image"
	"testing"

	"sortie/app/internal/drawing/look"
	"sortie/app/internal/drawing/paint"
	"sortie/model"
)

// ground paints nothing, and has towns or covers those below.
type ground struct {
	towns  []Town
	covers bool
}

func (ground) Draw(*paint.Canvas, View, *look.Palette) string { return "" }
func (g ground) Towns(View) []Town                            { return g.towns }
func (g ground) Covers(paint.Point) bool                      { return g.covers }

func TestTownsGiveWayToTheMissionAndToOtherMaps(t *testing.T) {
	m, err := model.New(model.Geographic).Apply(model.PlaceBase(model.Position{X: 7, Y: 46}))
	if err != nil {
		t.Fatal(err)
	}
	drawn := func(layers ...Layer) *image.RGBA {
		c := paint.On(image.NewRGBA(image.Rect(0, 0, 400, 400)), 1)
		Draw(c, Fit(m.Frame, Extent(m), c.Bounds().Size()), Scene{Mission: m, Palette: look.Light, Layers: layers})
		return c.Image
	}
	base := ground{towns: []Town{{Name: "Alpha", At: paint.Pt(100, 100)}, {Name: "Beta", At: paint.Pt(215, 200)}}}
	bare, labelled := drawn(), drawn(base)
	differs := func(box image.Rectangle) bool {
		for y := box.Min.Y; y < box.Max.Y; y++ {
			from, to := bare.PixOffset(box.Min.X, y), bare.PixOffset(box.Max.X, y)
			if !bytes.Equal(bare.Pix[from:to], labelled.Pix[from:to]) {
				return true
			}
		}
		return false
	}
	if !differs(image.Rect(105, 93, 140, 107)) {
		t.Error("a town in the open has no label")
	}
	if differs(image.Rect(190, 194, 240, 206)) {
		t.Error("a town is drawn over the base or its name")
	}
	if !bytes.Equal(bare.Pix, drawn(base, ground{covers: true}).Pix) {
		t.Error("towns show through a map that covers them")
	}
}
