package model

import (
	"fmt"
	"slices"
	"time"

	"sortie/model/internal/format"
)

// What the cautions assume where a mission says nothing.
const (
	usualClimb   = 2.5 // m/s
	leastReserve = 0.1
)

// Cautions says what a planner should check before relying on a plan: its own Warnings,
// and where what the mission leaves out makes its figures unsafe. What the terrain has against the
// plan comes first; like Profile, that reads the terrain's files.
func (m Mission) Cautions(p Plan) []string {
	flights, f := m.Flights(p), m.Flying
	cautions := slices.Concat(m.terrainCautions(flights), m.conflictCautions(p), p.Warnings)
	if len(m.Zones) > 0 && m.Margin == 0 {
		cautions = append(cautions,
			"the keep-out zones have no margin, so the route may run along their very edge (--margin)")
	}
	if f.Endurance == 0 || len(flights) == 0 {
		return cautions
	}
	if m.Underway.Located && m.Underway.Left == 0 {
		cautions = append(cautions, fmt.Sprintf(
			"the vehicle is under way, but is taken to have its whole endurance of %s; "+
				"give the endurance left (--endurance-left)", FormatDuration(f.Endurance)))
	}
	tightest := slices.MinFunc(flights, func(a, b Flight) int { return int(a.Left.Seconds() - b.Left.Seconds()) })
	flight, left := fmt.Sprint("flight ", tightest.Number), format.RoughDuration(max(0, tightest.Left))
	scarce := time.Duration(leastReserve * float64(f.Endurance))
	if tightest.Left < scarce {
		cautions = append(cautions, fmt.Sprintf(
			"%s ends with only %s of its endurance left; keep a reserve (--reserve)", flight, left))
	}
	upAndDown := durationOf(2 * f.Altitude / usualClimb)
	if f.Climb == 0 && m.InMetres() && tightest.Left-upAndDown < scarce {
		cautions = append(cautions, fmt.Sprintf(
			"climb and descent are not counted: to %s m and back takes about %s, and %s has %s left; "+
				"give a climb rate (--climb)", FormatNumber(f.Altitude), format.RoughDuration(upAndDown), flight, left))
	}
	if f.Turnaround == 0 && len(flights) > 1 {
		cautions = append(cautions,
			"each flight takes off as the one before lands; give the time between them (--turnaround)")
	}
	if last := flights[len(flights)-1]; m.Rules.Open {
		cautions = append(cautions, fmt.Sprintf(
			"the route ends in the air, with %s of endurance left and no way home planned",
			format.RoughDuration(max(0, last.Left))))
	}
	return cautions
}
