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
	flights := m.Flights(p)
	cautions := slices.Concat(m.terrainCautions(flights), m.conflictCautions(p), p.Warnings)
	if len(m.Zones) > 0 && m.Margin == 0 {
		cautions = append(cautions,
			"the keep-out zones have no margin, so the route may run along their very edge (--margin)")
	}
	return slices.Concat(cautions, m.enduranceCautions(flights), m.fleetCautions(p, flights))
}

func (m Mission) enduranceCautions(flights []Flight) (cautions []string) {
	f := m.Flying
	if f.Endurance == 0 || len(flights) == 0 {
		return nil
	}
	for vehicle := range m.Vehicles() {
		if u := m.UnderwayOf(vehicle); u.Located && u.Left == 0 {
			cautions = append(cautions, fmt.Sprintf(
				"%s is under way, but is taken to have its whole endurance of %s; "+
					"give the endurance left (--endurance-left)", m.theVehicle(vehicle), FormatDuration(f.Endurance)))
		}
	}
	tightest := slices.MinFunc(flights, func(a, b Flight) int { return int(a.Left.Seconds() - b.Left.Seconds()) })
	flight := m.ofVehicle(tightest.Vehicle, fmt.Sprint("flight ", tightest.Number))
	left, scarce := format.RoughDuration(max(0, tightest.Left)), time.Duration(leastReserve*float64(f.Endurance))
	if tightest.Left < scarce {
		cautions = append(cautions, fmt.Sprintf(
			"%s ends with only %s of its endurance left; keep a reserve (--reserve)", flight, left))
	}
	upAndDown := durationOf(2 * tightest.Altitude / usualClimb)
	if f.Climb == 0 && m.InMetres() && tightest.Left-upAndDown < scarce {
		cautions = append(cautions, fmt.Sprintf(
			"climb and descent are not counted: to %s m and back takes about %s, and %s has %s left; give a "+
				"climb rate (--climb)", FormatNumber(tightest.Altitude), format.RoughDuration(upAndDown), flight, left))
	}
	relaunches, ends := false, []string(nil)
	for i, flight := range flights {
		if i+1 < len(flights) && flights[i+1].Vehicle == flight.Vehicle {
			relaunches = true
		} else if m.Rules.Open {
			ends = append(ends, fmt.Sprintf("%s ends in the air, with %s of endurance left and no way home planned",
				m.routeName(flight.Vehicle), format.RoughDuration(max(0, flight.Left))))
		}
	}
	if f.Turnaround == 0 && relaunches {
		cautions = append(cautions,
			"each flight takes off as the one before lands; give the time between them (--turnaround)")
	}
	return append(cautions, ends...)
}

func (m Mission) routeName(vehicle int) string {
	if m.hasFleet() {
		return m.ofVehicle(vehicle, "route")
	}
	return "the route"
}
