package mapdraw

import (
	"cmp"
	"image/color"
	"iter"
	"slices"

	"sortie/app/internal/drawing/paint"
	"sortie/model"
	"sortie/model/wording"
)

// presentPositions yields the vehicles that are under way, and where each is.
func presentPositions(m model.Mission) iter.Seq2[int, model.Place] {
	return func(yield func(int, model.Place) bool) {
		for vehicle, v := range m.Vehicles {
			if start := m.StartOf(vehicle); start.IsPresentPosition() && !v.State.Withdrawn && !yield(vehicle, start) {
				return
			}
		}
	}
}

// vehicleMarkers are those of the vehicles under way that are in view, each in the colour of the flight it is on.
func (d *drawing) vehicleMarkers() (markers []marker) {
	for vehicle, p := range presentPositions(d.Mission) {
		at := d.view.Screen(p.At)
		m := marker{Place: p, anchor: at, at: at, radius: 13}
		m.Name, m.number = d.Mission.Vehicle(vehicle).CallSign, vehicle+1
		m.ring = d.Palette.Flight(vehicle)
		if flights := model.FlightsOf(d.flights, vehicle); len(flights) > 0 {
			m.ring = FlightColour(d.Palette, d.Mission, flights[0])
		}
		if d.Bounds().Grown(12).Contains(at) {
			markers = append(markers, m)
		}
	}
	return markers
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
	stretches := d.inView(lines...)
	slices.SortStableFunc(stretches, func(a, b stretch) int { return cmp.Compare(b.length(), a.length()) })
	style := paint.Style{Size: 11, Bold: true, Ink: paint.Legible(ink), Align: paint.Middle}
	name = style.Fit(name, 160)
	half := paint.Pt(style.Width(name)/2+5, 8)
	for _, aside := range [...]float64{0, -22, 22} {
		for _, s := range stretches {
			for _, share := range [...]float64{0.7, 0.3, 0.5} { // the middle has the arrow
				at := s.at(share).Add(paint.Pt(0, aside))
				if box := (paint.Rect{Min: at.Sub(half), Max: at.Add(half)}); d.hasRoom(box) {
					d.occupied.take(box)
					d.Rounded(box, 4, ink)
					d.Text(name, at, style)
					return
				}
			}
		}
	}
}
