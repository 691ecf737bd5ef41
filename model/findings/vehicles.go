package findings

import (
	"slices"
	"strings"

	"sortie/model"
	"sortie/model/internal/clearance"
	"sortie/model/internal/format"
	"sortie/model/profile"
	"sortie/model/wording"
)

func (l *List) addBatteries(m model.Mission, flights []model.Flight) {
	const leastReserve = 0.1
	for _, f := range flights {
		v, left := m.Vehicle(f.Vehicle), format.RoughDuration(max(0, f.Left))
		switch {
		case v.Endurance == 0:
		case f.Visits[len(f.Visits)-1].Number > 0:
			l.tell("%s ends in the air, with %s of endurance left and no way home planned", wording.Flight(m, f), left)
		case f.Left.Seconds() < leastReserve*v.Endurance.Seconds() && m.InMetres():
			l.tell("%s ends with only %s of its endurance left; keep a reserve (--reserve)", wording.Flight(m, f), left)
		}
	}
}

func (l *List) addVehicles(m model.Mission, p model.Plan) {
	var withdrawn, spare []int
	for vehicle, v := range m.Team() {
		switch {
		case v.State.Withdrawn:
			withdrawn = append(withdrawn, vehicle)
		case !slices.Contains(p.Used(), vehicle):
			spare = append(spare, vehicle)
		case v.Altitude > clearance.Ceiling && m.InMetres() && !profile.IsWanted(m): // else the ground is checked
			l.tell("%s flies at %s m, beyond the usual limit for drones of %d m (--altitude)",
				wording.Vehicle(m, vehicle), format.Number(v.Altitude), clearance.Ceiling)
		case !m.CanLocate(vehicle) && m.IsUnderway():
			l.add(Assumed, "a vehicle with a table of legs is taken to go on from its base")
		}
	}
	if len(p.Stops) > 0 && spare != nil {
		l.add(Assumed, "not used, having no target in this plan: %s", listOf(m, spare))
	}
	if withdrawn != nil {
		l.add(Assumed, "taking no further part: %s", listOf(m, withdrawn))
	}
}

func listOf(m model.Mission, vehicles []int) string {
	var names []string
	for _, vehicle := range vehicles {
		names = append(names, wording.Vehicle(m, vehicle))
	}
	return strings.Join(names, ", ")
}
