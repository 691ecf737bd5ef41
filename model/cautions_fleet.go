package model

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"time"

	"sortie/model/internal/clearance"
	"sortie/model/internal/format"
)

func (m Mission) fleetCautions(p Plan, flights []Flight) (cautions []string) {
	if !m.hasFleet() || len(flights) == 0 {
		return nil
	}
	var withdrawn, spare []int
	for _, vehicle := range m.Unused(p) {
		if m.UnderwayOf(vehicle).Withdrawn {
			withdrawn = append(withdrawn, vehicle)
		} else {
			spare = append(spare, vehicle)
		}
	}
	cautions = slices.Concat(
		sayOf(spare, "has no target in this plan, and is not used", "have no target in this plan, and are not used"),
		sayOf(withdrawn, "takes no further part", "take no further part"))
	// With terrain files, the height above the ground itself is checked.
	highest := flights[len(flights)-1]
	if !m.usesTerrain() && highest.Altitude > clearance.Ceiling && m.Flying.Altitude <= clearance.Ceiling {
		cautions = append(cautions, fmt.Sprintf(
			"vehicle %d flies at %s m, beyond the usual limit for drones of %d m; lower the first (--altitude)",
			highest.Vehicle+1, FormatNumber(highest.Altitude), clearance.Ceiling))
	}
	if !m.canLocate() && slices.ContainsFunc(m.Places, func(p Place) bool { return p.Visited }) {
		cautions = append(cautions, "with a table of legs, every vehicle is taken to go on from the base")
	}
	return cautions
}

// sayOf makes one caution of some vehicles, as in "vehicles 2, 3 and 5 take no further part", or none of none.
func sayOf(vehicles []int, one, many string) []string {
	var numbers []string
	for _, vehicle := range vehicles {
		numbers = append(numbers, strconv.Itoa(vehicle+1))
	}
	switch last := len(numbers) - 1; {
	case last < 0:
		return nil
	case last == 0:
		return []string{"vehicle " + numbers[0] + " " + one}
	default:
		return []string{"vehicles " + strings.Join(numbers[:last], ", ") + " and " + numbers[last] + " " + many}
	}
}

// waitingWarnings name the vehicles that were last known some time ago, and so are probably further on.
func (m Mission) waitingWarnings() (warnings []string) {
	const worthSaying = 30 * time.Second
	for vehicle := range m.Vehicles() {
		if u := m.lastKnown(vehicle); u.Located && m.Now()-u.Elapsed > worthSaying {
			warnings = append(warnings, fmt.Sprintf("vehicle %d is taken to have waited in the air for the last %s; "+
				"tick off what it has visited (--visited), or say where it is (--at)",
				vehicle+1, format.RoughDuration(m.Now()-u.Elapsed)))
		}
	}
	return warnings
}
