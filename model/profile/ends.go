package profile

import (
	"context"
	"math"

	"sortie/model"
	"sortie/model/internal/autopilot"
)

// Pad is a place of take-off or landing, in metres above a vehicle's base.
type Pad struct {
	Ground float64
	Flight float64 // over it
	// Hover is how far above that ground a multirotor may be led down to, or 0 if the ground is not known.
	Hover float64
}

// PadAt takes ground that is not known to be level with the base.
func PadAt(ctx context.Context, m model.Mission, vehicle int, place model.Place) Pad {
	v, at := m.Vehicle(vehicle), place.At.Point()
	pad := Pad{Flight: v.Altitude}
	if survey, err := Survey(ctx, m, vehicle); err == nil && !math.IsNaN(survey.HeightOver(at)-survey.Home) {
		pad.Ground = survey.GroundAt(at) - survey.Home
		pad.Hover = max(2*autopilot.LowHover, m.Terrain.Clearance) // as the data may be that far out
		if m.Terrain.Follow {
			pad.Flight += survey.HeightOver(at) - survey.Home - PathAltitude(m, vehicle)
		}
	}
	if place.ID == v.Base {
		pad.Hover = autopilot.LowHover
	}
	return pad
}
