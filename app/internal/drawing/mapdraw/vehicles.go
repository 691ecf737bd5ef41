package mapdraw

import (
	"cmp"
	"image/color"
	"slices"

	"sortie/app/internal/drawing/paint"
	"sortie/model"
	"sortie/model/wording"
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
		m.Name, m.number = d.Mission.Vehicle(vehicles[i]).CallSign, vehicles[i]+1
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

// drawVehicle paints a diamond, which cannot be taken for a stop, with the vehicle's number.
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
	drawNumber(d.Canvas, m.at, m.ring, m.number)
}

// nameRoutes writes each call sign once, on its vehicle's route.
func (d *drawing) nameRoutes() {
	if d.Small || d.flights == nil || d.Plan.OutOfDate || !wording.IsTeam(d.Mission) {
		return
	}
	for vehicle, v := range d.Mission.Team() {
		var lines [][]paint.Point
		for _, flight := range slices.DeleteFunc(model.FlightsOf(d.flights, vehicle), d.dimmed) {
			for _, visit := range flight.Visits {
				lines = append(lines, d.view.Trace(visit.Path())...)
			}
		}
		d.nameLine(v.CallSign, d.Palette.Flight(vehicle), lines...)
	}
}

// nameLine puts a coloured tag on the longest stretch of some lines that has room for it, or else beside one.
func (d *drawing) nameLine(name string, ink color.NRGBA, lines ...[]paint.Point) {
	var stretches [][2]paint.Point
	for _, line := range lines {
		for i := 1; i < len(line); i++ {
			if a, b, shows := d.Bounds().Clip(line[i-1], line[i]); shows {
				stretches = append(stretches, [2]paint.Point{a, b})
			}
		}
	}
	length := func(s [2]paint.Point) float64 { return s[1].Sub(s[0]).Length() }
	slices.SortStableFunc(stretches, func(a, b [2]paint.Point) int { return cmp.Compare(length(b), length(a)) })
	style := paint.Style{Size: 11, Bold: true, Ink: paint.Legible(ink), Align: paint.Middle}
	name = style.Fit(name, 160)
	half := paint.Pt(style.Width(name)/2+5, 8)
	for _, aside := range [...]float64{0, -22, 22} {
		for _, s := range stretches {
			for _, share := range [...]float64{0.7, 0.3, 0.5} { // the middle has the arrow
				at := s[0].Add(s[1].Sub(s[0]).Times(share)).Add(paint.Pt(0, aside))
				if box := (paint.Rect{Min: at.Sub(half), Max: at.Add(half)}); d.claim(box) {
					d.Rounded(box, 4, ink)
					d.Text(name, at, style)
					return
				}
			}
		}
	}
}
