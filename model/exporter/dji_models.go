package exporter

import (
	"fmt"
	"strings"
)

// DJIModel is an aircraft, with its camera, for which a DJI Pilot 2 route can be written.
type DJIModel struct {
	Key  string // for model.Aircraft.DJI
	Name string
}

// djiAircraft adds the numbers by which WPML knows a model.
type djiAircraft struct {
	DJIModel
	Drone, SubType, Payload int
	Lenses                  string // that keep a photo, on a camera that must be told
}

var djiFleet = []djiAircraft{
	{DJIModel{"m30", "Matrice 30"}, 67, 0, 52, "wide"},
	{DJIModel{"m30t", "Matrice 30T"}, 67, 1, 53, "wide,ir"},
	{DJIModel{"m3e", "Mavic 3E"}, 77, 0, 66, ""},
	{DJIModel{"m3t", "Mavic 3T"}, 77, 1, 67, ""},
	{DJIModel{"m3ta", "Mavic 3TA"}, 77, 3, 129, ""},
	{DJIModel{"m3d", "Matrice 3D"}, 91, 0, 80, "wide"},
	{DJIModel{"m3td", "Matrice 3TD"}, 91, 1, 81, "wide,ir"},
	{DJIModel{"m4e", "Matrice 4E"}, 99, 0, 88, ""},
	{DJIModel{"m4t", "Matrice 4T"}, 99, 1, 89, ""},
	{DJIModel{"m4d", "Matrice 4D"}, 100, 0, 98, ""},
	{DJIModel{"m4td", "Matrice 4TD"}, 100, 1, 99, ""},
	{DJIModel{"m300", "Matrice 300 RTK with H20"}, 60, 0, 42, ""},
	{DJIModel{"m300-h20t", "Matrice 300 RTK with H20T"}, 60, 0, 43, ""},
	{DJIModel{"m350", "Matrice 350 RTK with H20"}, 89, 0, 42, ""},
	{DJIModel{"m350-h20t", "Matrice 350 RTK with H20T"}, 89, 0, 43, ""},
	{DJIModel{"m400", "Matrice 400 with H30"}, 103, 0, 82, ""},
	{DJIModel{"m400-h30t", "Matrice 400 with H30T"}, 103, 0, 83, ""},
}

// DJIModels lists the choices for model.Aircraft.DJI.
func DJIModels() []DJIModel {
	models := make([]DJIModel, len(djiFleet))
	for i, aircraft := range djiFleet {
		models[i] = aircraft.DJIModel
	}
	return models
}

func djiAircraftFor(key string) (djiAircraft, error) {
	var keys []string
	for _, aircraft := range djiFleet {
		if strings.EqualFold(aircraft.Key, key) {
			return aircraft, nil
		}
		keys = append(keys, aircraft.Key)
	}
	choices := strings.Join(keys, ", ")
	if key == "" {
		return djiAircraft{}, fmt.Errorf("a DJI route is for one model; choose it (--dji) from %s", choices)
	}
	return djiAircraft{}, fmt.Errorf("“%s” is not a known DJI model; choose one (--dji) from %s", key, choices)
}
