// Package snapshot draws the map for an export.
package snapshot

import (
	"context"
	"image"
	"image/color"
	"image/draw"
	"slices"
	"sync"

	"sortie/app/internal/drawing/backdrop"
	"sortie/app/internal/drawing/basemap"
	"sortie/app/internal/drawing/charts"
	"sortie/app/internal/drawing/look"
	"sortie/app/internal/drawing/mapdraw"
	"sortie/app/internal/drawing/paint"
	"sortie/app/internal/drawing/tiles"
	"sortie/model"
	"sortie/model/consensus"
	"sortie/model/exporter"
	"sortie/model/findings"
	"sortie/model/profile"
)

// pictures draws a mission's maps in the light theme. What they share is worked out once, for the first of them.
type pictures struct {
	mission model.Mission
	scene   func() mapdraw.Scene
}

// WithMaps gives an export's options the mission's maps and charts, and the colours of its flights.
// The layers are asked for only if a map is drawn.
func WithMaps(
	ctx context.Context, o exporter.Options, m model.Mission, layers func() []mapdraw.Layer,
) exporter.Options {
	p := pictures{m, sync.OnceValue(func() mapdraw.Scene {
		_, priority := consensus.Priorities(m)
		return mapdraw.Scene{
			Mission: m, Plan: m.Plan, Priority: priority,
			Display: o.Display, Palette: look.Light, Layers: withTerrain(ctx, m, layers()),
		}
	})}
	o.Map, o.FlightMap, o.Banner = p.whole, p.ofFlights, underBanner
	o.Colour = func(f model.Flight) color.NRGBA { return mapdraw.FlightColour(look.Light, m, f) }
	style := charts.Style{Mission: m, Display: o.Display, Palette: look.Light}
	o.Profile = func(over profile.Profile, width, height int, scale float64) image.Image {
		c, picture := canvasOf(width, height, scale)
		chart := charts.Profile{Style: style, Flight: over.Flights[0], Stretches: over.Stretches(over.Flights[0])}
		chart.Size = c.Bounds().Max
		chart.Draw(c)
		return picture
	}
	if m.Plan != nil && charts.TimelineHelps(m, *m.Plan) {
		o.Timeline = func(width, height int, scale float64) image.Image {
			c, picture := canvasOf(width, height, scale)
			chart := charts.NewTimeline(style, *m.Plan)
			chart.Size = c.Bounds().Max
			chart.Conflicts, _ = findings.Conflicts(m, *m.Plan) // a finding says why there is no list
			c.Fill(c.Bounds(), look.Light.Paper)
			chart.Draw(c)
			return picture
		}
	}
	return o
}

func (p pictures) whole(width, height int, scale float64) image.Image {
	return drawMap(p.scene(), mapdraw.Extent(p.mission), image.Pt(width, height), scale)
}

func (p pictures) ofFlights(flights []model.Flight, width, height int, scale float64) image.Image {
	var extent []model.Position
	for _, f := range flights {
		for _, v := range f.Visits {
			extent = append(extent, v.Path()...)
		}
	}
	scene := p.scene()
	scene.Dimmed = func(f model.Flight) bool {
		isSame := func(shown model.Flight) bool { return shown.Vehicle == f.Vehicle && shown.Number == f.Number }
		return !slices.ContainsFunc(flights, isSame)
	}
	return drawMap(scene, extent, image.Pt(width, height), scale)
}

// underBanner writes a warning in a red strip across the top, and draws the rest smaller.
func underBanner(words string, rest exporter.Drawing) exporter.Drawing {
	const strip = 40
	return func(width, height int, scale float64) image.Image {
		c, picture := canvasOf(width, height, scale)
		c.Fill(c.Bounds(), look.Light.Bad)
		c.Text(words, paint.Pt(12, strip/2), paint.Style{Size: 22, Bold: true, Ink: look.Light.Paper})
		below := picture.Rect.Add(image.Pt(0, int(strip*scale)))
		draw.Draw(picture, below, rest(width, height-strip, scale), image.Point{}, draw.Src)
		return picture
	}
}

func canvasOf(width, height int, scale float64) (*paint.Canvas, *image.RGBA) {
	picture := image.NewRGBA(image.Rect(0, 0, int(float64(width)*scale), int(float64(height)*scale)))
	return paint.On(picture, scale), picture
}

func drawMap(scene mapdraw.Scene, extent []model.Position, size image.Point, scale float64) image.Image {
	key := keyOf(scene, float64(size.X))
	whole, picture := canvasOf(size.X, size.Y, scale)
	aboveKey := picture.Rect
	aboveKey.Max.Y -= int(key.height * scale)
	c := paint.On(picture.SubImage(aboveKey).(*image.RGBA), scale)
	mapdraw.Draw(c, mapdraw.Fit(scene.Mission.Frame, extent, c.Bounds().Size()), scene)
	key.draw(whole, scene.Palette)
	return picture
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
		var layer *tiles.Layer
		if layer, _, err = OpenTiles(ctx, b.Path, func() {}); err == nil {
			layers = append(layers, layer.Stored())
		}
	}
	return layers, err
}
