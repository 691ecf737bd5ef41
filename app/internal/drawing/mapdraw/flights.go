package mapdraw

import (
	"image/color"

	"sortie/app/internal/drawing/look"
	"sortie/model"
)

// FlightColour is a flight's colour wherever it is shown. With several vehicles it is the vehicle's.
// With one it goes by the flight's number, which replanning keeps.
func FlightColour(p *look.Palette, m model.Mission, f model.Flight) color.NRGBA {
	if len(m.Vehicles) > 1 {
		return p.Flight(f.Vehicle)
	}
	return p.Flight(max(0, f.Number-1))
}

// dimmed reports whether a flight is drawn faintly.
func (s Scene) dimmed(f model.Flight) bool {
	return s.Dimmed != nil && !s.Plan.OutOfDate && s.Dimmed(f)
}
