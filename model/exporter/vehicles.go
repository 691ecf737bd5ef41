package exporter

import (
	"sortie/model"
	"sortie/model/wording"
)

func (e *export) isTeam() bool { return wording.IsTeam(e.mission) }

func (e *export) callSign(vehicle int) string { return e.mission.Vehicle(vehicle).CallSign }

// byVehicle has the flights of each vehicle that flies.
func byVehicle(flights []model.Flight) (groups [][]model.Flight) {
	for i, f := range flights {
		if i == 0 || flights[i-1].Vehicle != f.Vehicle {
			groups = append(groups, model.FlightsOf(flights, f.Vehicle))
		}
	}
	return groups
}

// fileTitle tells a vehicle's own file from the others in a program that shows no file names.
func (e *export) fileTitle() string {
	if e.file.isOwn {
		return e.title() + ", " + wording.Vehicle(e.mission, e.file.flights[0].Vehicle)
	}
	return e.title()
}

// description is for the head of a GPX or KML file.
func (e *export) description() string {
	return joined(" ", "Plan "+e.code+".", e.replanWords(), e.cautionWords(e.file.flights...))
}

// routeWords describe a flight's line on a map.
func (e *export) routeWords(f model.Flight) string {
	return e.Display.Distance(e.mission, f.Distance) + onlyIf(e.hasHeight(f), " at "+heightWords(e.mission, f.Altitude))
}

func heightWords(m model.Mission, altitude float64) string {
	if m.Terrain.Follow {
		return model.FormatNumber(altitude) + " m above the ground"
	}
	return model.FormatNumber(altitude) + " m above the base"
}
