package mapdraw

import (
	"image/color"

	"sortie/app/internal/drawing/look"
	"sortie/model"
	"sortie/model/wording"
)

// FlightColour is a flight's colour wherever it is shown. In a team it is the vehicle's.
// Otherwise it goes by the flight's number, which replanning keeps.
func FlightColour(p *look.Palette, m model.Mission, f model.Flight) color.NRGBA {
	if wording.IsTeam(m) {
		return p.Flight(f.Vehicle)
	}
	return p.Flight(max(0, f.Number-1))
}

// dimmed reports whether a flight is drawn faintly.
func (s Scene) dimmed(f model.Flight) bool {
	return s.Dimmed != nil && !s.Plan.OutOfDate && s.Dimmed(f)
}
