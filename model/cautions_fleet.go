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
	if unused := m.Unused(p); len(unused) == 1 {
		cautions = append(cautions, fmt.Sprintf("vehicle %s has no target, and is not used", numbersOf(unused)))
	} else if len(unused) > 1 {
		cautions = append(cautions, fmt.Sprintf("vehicles %s have no target, and are not used", numbersOf(unused)))
	}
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

// numbersOf lists vehicles as in "2, 3 and 5".
func numbersOf(vehicles []int) string {
	var numbers []string
	for _, vehicle := range vehicles {
		numbers = append(numbers, strconv.Itoa(vehicle+1))
	}
	last := len(numbers) - 1
	if last == 0 {
		return numbers[0]
	}
	return strings.Join(numbers[:last], ", ") + " and " + numbers[last]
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
