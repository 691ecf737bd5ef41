package mapdraw

import (
	"image/color"

	"sortie/app/internal/drawing/paint"
	"sortie/model"
)

// presentPositions lists the vehicles that are under way, and where each is.
func presentPositions(m model.Mission) (vehicles []int, places []model.Place) {
	for vehicle := range m.Vehicles {
		if start := m.StartOf(vehicle); start.IsPresentPosition() && !m.Vehicle(vehicle).State.Withdrawn {
			vehicles = append(vehicles, vehicle)
			places = append(places, start)
		}
	}
	return vehicles, places
}

// vehicleMarkers are those of the vehicles under way that are in view.
func (d *drawing) vehicleMarkers() (markers []marker) {
	vehicles, places := presentPositions(d.Mission)
	for i, p := range places {
		at := d.view.Screen(p.At)
		if !d.Bounds().Grown(12).Contains(at) {
			continue
		}
		m := marker{Place: p, anchor: at, at: at, radius: 13}
		m.ring = d.vehicleColour(vehicles[i])
		if len(d.Mission.Vehicles) > 1 {
			m.Name, m.number = d.Mission.Vehicle(vehicles[i]).CallSign, vehicles[i]+1
		}
		markers = append(markers, m)
	}
	return markers
}

// vehicleColour is that of the flight that a vehicle is on.
func (d *drawing) vehicleColour(vehicle int) color.NRGBA {
	if flights := model.FlightsOf(d.flights, vehicle); len(flights) > 0 {
		return FlightColour(d.Palette, d.Mission, flights[0])
	}
	return d.Palette.Flight(vehicle)
}

// drawVehicle paints a diamond, which cannot be taken for a stop, with the vehicle's number if there are several.
func (d *drawing) drawVehicle(m marker) {
	diamond := func(radius float64, ink color.NRGBA) {
		corners := []paint.Point{{Y: -radius}, {X: radius}, {Y: radius}, {X: -radius}, {Y: -radius}}
		for i, corner := range corners {
			corners[i] = m.at.Add(corner)
		}
		d.Polygon([][]paint.Point{corners}, ink)
		d.Path(corners, 1.5, ink)
	}
	diamond(m.radius, d.Palette.Paper)
	diamond(m.radius-2, m.ring)
	if m.number > 0 {
		drawNumber(d.Canvas, m.at, m.ring, m.number)
	}
}
