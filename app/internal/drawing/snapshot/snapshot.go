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
	"sortie/model"
)

// Of returns an exporter.Options.Map that shows the whole mission, in the light
// theme, on the layers that it asks for when it is called.
func Of(
	ctx context.Context, m model.Mission, d model.Display, layers func() []mapdraw.Layer,
) func(width, height int, scale float64) image.Image {
	return func(width, height int, scale float64) image.Image {
		c := paint.On(image.NewRGBA(image.Rect(0, 0, int(float64(width)*scale), int(float64(height)*scale))), scale)
		mapdraw.Draw(c, mapdraw.Fit(m.Frame, mapdraw.Extent(m), c.Bounds().Size()), mapdraw.Scene{
			Mission: m, Plan: m.Plan, Priority: m.Consensus(ctx).Priority,
			Display: d, Palette: look.Light, Layers: withTerrain(ctx, m, layers()),
		})
		return c.Image
	}
}

// Warnings says which of the layers had holes in the maps that were drawn on them.
func Warnings(layers []mapdraw.Layer) (warnings []string) {
	for _, layer := range layers {
		if l, ok := layer.(interface{ Holes() string }); ok && l.Holes() != "" {
			warnings = append(warnings, l.Holes())
		}
	}
	return warnings
}

// Layers loads the base map and the mission's backdrop. With an error, it
// still returns what could be loaded.
func Layers(ctx context.Context, b model.Backdrop) ([]mapdraw.Layer, error) {
	world, err := basemap.Load()
	layers := []mapdraw.Layer{world}
	switch {
	case err != nil || b.Path == "":
	case b.IsPicture():
		var picture *backdrop.Picture
		if picture, err = backdrop.Load(b.Path); err == nil {
			layers = append(layers, picture.At(b))
		}
	default:
		var layer Tiles
		if layer, _, err = OpenTiles(ctx, b.Path, func() {}); err == nil {
			layers = append(layers, layer.Stored())
		}
	}
	return layers, err
}
