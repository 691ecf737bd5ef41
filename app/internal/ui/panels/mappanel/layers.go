package mappanel

import (
	"context"
	"path/filepath"

	"sortie/app/internal/drawing/backdrop"
	"sortie/app/internal/drawing/basemap"
	"sortie/app/internal/drawing/look"
	"sortie/app/internal/drawing/mapdraw"
	"sortie/app/internal/drawing/paint"
	"sortie/app/internal/drawing/snapshot"
	"sortie/app/internal/drawing/tiles"
	"sortie/app/internal/ui/controller"
	"sortie/model"
)

// layers are what lies under the mission, bottom first. Any may be nil.
type layers struct {
	world   *basemap.World
	online  *tiles.Layer
	stored  *tiles.Layer
	picture *backdrop.Picture

	path    string // of the mission's backdrop, loaded or loading
	extent  []model.Position
	loading *controller.Task
}

// Layers lists what to draw a mission on, bottom first. With export, the tile layers wait for
// tiles that are on this computer, and fetch none.
func (p *Panel) Layers(export bool) (all []mapdraw.Layer) {
	g := &p.layers
	if g.world != nil {
		all = append(all, g.world)
	}
	for _, layer := range []*tiles.Layer{g.online, g.stored} {
		if layer != nil && export {
			all = append(all, layer.Stored())
		} else if layer != nil {
			all = append(all, layer)
		}
	}
	if g.picture != nil && export {
		all = append(all, g.picture.At(p.c.Mission().Backdrop))
	} else if g.picture != nil {
		all = append(all, g.picture.Live(p.c.Mission().Backdrop, p.tileArrived))
	}
	if export && g.path != "" && g.stored == nil && g.picture == nil {
		all = append(all, unopened(g.path))
	}
	return all
}

// unopened stands for a map file that is missing, damaged or still loading, so that an export says so.
type unopened string

func (unopened) Draw(*paint.Canvas, mapdraw.View, *look.Palette) string { return "" }

func (u unopened) Holes() string {
	return "the map is drawn without " + filepath.Base(string(u)) + ", which could not be opened"
}

// StillLayers are for a small map that is not drawn again when a tile arrives. A vector map is painted for
// each scale, so it would never be ready unless it were waited for.
func (p *Panel) StillLayers() []mapdraw.Layer {
	all := p.Layers(false)
	for i, layer := range all {
		if tiled, ok := layer.(*tiles.Layer); ok {
			all[i] = tiled.Stored()
		}
	}
	return all
}

func (p *Panel) loadWorld() {
	p.c.Start("Loading the base map", false, func(context.Context, *controller.Task) (func(), error) {
		world, err := basemap.Load()
		return func() {
			p.layers.world = world
			p.Map.Refresh()
		}, err
	})
}

// tileArrived is called on a loader's goroutine.
func (p *Panel) tileArrived() { p.c.Post(p.Map.Refresh) }

// followBackdrop loads the mission's backdrop if that has changed.
func (p *Panel) followBackdrop() {
	g, b := &p.layers, p.c.Mission().Backdrop
	if b.Path == g.path {
		return
	}
	g.loading.Drop()
	if g.stored != nil {
		g.stored.Close()
	}
	g.path = b.Path
	g.stored = nil
	g.picture = nil
	g.extent = nil
	if b.Path == "" {
		return
	}
	g.loading = p.c.Start("Loading the map", true, func(ctx context.Context, _ *controller.Task) (func(), error) {
		var loaded layers
		var err error
		if b.IsPicture() {
			loaded.picture, err = backdrop.Load(b.Path)
			loaded.extent = b.Corners[:]
		} else {
			loaded.stored, loaded.extent, err = snapshot.OpenTiles(ctx, b.Path, p.tileArrived)
		}
		return func() {
			g.stored = loaded.stored
			g.picture = loaded.picture
			g.extent = loaded.extent
			p.Map.Refresh()
			if len(p.c.Mission().Places) == 0 {
				p.Map.Fit()
			}
		}, err
	})
}
