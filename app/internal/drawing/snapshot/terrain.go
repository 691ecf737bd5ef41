package snapshot

import (
	"context"
	"slices"

	"sortie/app/internal/drawing/mapdraw"
	"sortie/app/internal/drawing/relief"
	"sortie/model"
	"sortie/model/profile"
	"sortie/model/terrain"
)

// withTerrain adds the relief, and marks where the plan is too low. A map goes without them if the
// terrain cannot be read, which the export reports itself.
func withTerrain(ctx context.Context, m model.Mission, layers []mapdraw.Layer) []mapdraw.Layer {
	if len(m.Terrain.Files) == 0 {
		return layers
	}
	ground, err := terrain.Open(ctx, m.Terrain.Files...)
	if err != nil {
		return layers
	}
	layers = relief.Among(layers, relief.AtOnce(ctx, ground))
	if plan, err := m.CurrentPlan(); err == nil {
		if profile, err := profile.Of(ctx, m, m.Flights(plan)...); err == nil {
			layers = append(slices.Clip(layers), relief.LowIn(profile))
		}
	}
	return layers
}
