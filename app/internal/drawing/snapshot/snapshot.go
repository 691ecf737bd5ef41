// Package snapshot draws the map for an export.
package snapshot

import (
	"context"
	"image"

	"sortie/app/internal/drawing/backdrop"
	"sortie/app/internal/drawing/basemap"
	"sortie/app/internal/drawing/look"
	"sortie/app/internal/drawing/mapdraw"
	"sortie/app/internal/drawing/paint"
	"sortie/app/internal/drawing/tiles"
	"sortie/model"
)

// Of returns an exporter.Options.Map that shows the whole mission, in the light
// theme, on the grounds that it asks for when it is called.
func Of(ctx context.Context, m model.Mission, d model.Display, grounds func() []mapdraw.Ground) func(width, height int, scale float64) image.Image {
	return func(width, height int, scale float64) image.Image {
		c := paint.On(image.NewRGBA(image.Rect(0, 0, int(float64(width)*scale), int(float64(height)*scale))), scale)
		mapdraw.Draw(c, mapdraw.Fit(m.Frame, mapdraw.Extent(m), c.Bounds().Size()), mapdraw.Scene{
			Mission: m, Plan: m.Plan, Priority: m.Consensus(ctx).Priority, Display: d, Palette: look.Light, Grounds: grounds(),
		})
		return c.Image
	}
}

// Grounds loads the base map and the mission's backdrop. With an error, it
// still returns what could be loaded.
func Grounds(ctx context.Context, b model.Backdrop) ([]mapdraw.Ground, error) {
	world, err := basemap.Load()
	grounds := []mapdraw.Ground{world}
	switch {
	case err != nil || b.Path == "":
	case b.IsPicture():
		var picture *backdrop.Picture
		if picture, err = backdrop.Load(b.Path); err == nil {
			grounds = append(grounds, picture.At(b))
		}
	default:
		var layer *tiles.Layer
		if layer, _, err = tiles.Open(ctx, b.Path, func() {}); err == nil {
			grounds = append(grounds, layer.Stored())
		}
	}
	return grounds, err
}
