package profile

import (
	"cmp"
	"context"
	"errors"

	"sortie/model"
	"sortie/model/internal/clearance"
)

// IsWanted reports whether the planner has asked for the ground to be checked or followed.
func IsWanted(m model.Mission) bool { return len(m.Terrain.Files) > 0 || m.Terrain.Follow }

// PathAltitude is the height above the ground for which a vehicle's path over the terrain is drawn. Those
// that are stepped above the first fly its path, raised, so that a leg takes each of them as long.
func PathAltitude(m model.Mission, vehicle int) float64 {
	return cmp.Or(m.Vehicles[vehicle].Altitude, m.Flying.Altitude)
}

// Survey opens the terrain's files, for a vehicle's base and its PathAltitude.
func Survey(ctx context.Context, m model.Mission, vehicle int) (clearance.Survey, error) {
	switch {
	case len(m.Terrain.Files) == 0:
		return clearance.Survey{}, errors.New("the mission has no terrain file (--terrain)")
	case m.Frame != model.Geographic:
		return clearance.Survey{}, errors.New("terrain needs places with latitudes and longitudes")
	case m.Base == 0:
		return clearance.Survey{}, errors.New("the mission has no base")
	}
	ground, err := clearance.Open(ctx, m.Terrain.Files)
	if err != nil {
		return clearance.Survey{}, err
	}
	return clearance.NewSurvey(ground, m.BaseOf(vehicle).At.Point(), PathAltitude(m, vehicle), m.Terrain.Clearance), nil
}
