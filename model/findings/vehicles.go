package findings

import (
	"fmt"
	"slices"
	"strings"
	"time"

	"sortie/model"
	"sortie/model/internal/clearance"
	"sortie/model/internal/flightplan"
	"sortie/model/internal/format"
	"sortie/model/profile"
	"sortie/model/wording"
)

func (l *List) addBattery(m model.Mission, f model.Flight) {
	const leastReserve = 0.1
	v, name, left := m.Vehicle(f.Vehicle), wording.Flight(m, f), format.RoughDuration(max(0, f.Left))
	switch {
	case v.Endurance == 0 && m.InMetres():
		l.add(Stop, "no endurance is set, so nothing checks that the battery lasts (--endurance)", f)
	case v.Endurance == 0:
	case !flightplan.Lands(f):
		l.add(Tell, name+" ends in the air, with "+left+" of endurance left and no way home planned", f)
	case f.Left.Seconds() < leastReserve*v.Endurance.Seconds() && m.InMetres():
		l.add(Tell, name+" ends with only "+left+" of its endurance left; keep a reserve (--reserve)", f)
	}
}

// addHours points out a flight in the dark, and one under way that can no longer be down in time.
func (l *List) addHours(m model.Mission, f model.Flight) {
	name := wording.Flight(m, f)
	for _, end := range []model.Moment{m.Flying.End, m.Vehicles[f.Vehicle].Until} {
		if due, err := m.Since(end); end.IsSet() && err == nil && f.End() > due+time.Second {
			l.add(Tell, fmt.Sprintf("%s lands at %s, after its end of %s", name, wording.Arrival(m, f.End()), end), f)
		}
	}
	if m.Flying.Start.IsZero() || m.Frame != model.Geographic {
		return
	}
	from, until := m.Flying.Start.Add(f.Start), m.Flying.Start.Add(f.End())
	dawn, dusk := m.Daylight(from, model.Dusk)
	if !dusk.IsZero() && (from.Before(dawn) || until.After(dusk.Add(time.Second))) {
		clock := func(t time.Time) string { return t.In(from.Location()).Format("15:04") }
		l.add(Tell, "there is flying in the dark: it is light from "+clock(dawn)+" to "+clock(dusk)+" (--until)", f)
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
			l.add(Tell, fmt.Sprintf("%s flies at %s m, beyond the usual limit for drones of %d m (--altitude)",
				wording.Vehicle(m, vehicle), format.Number(v.Altitude), clearance.Ceiling),
				model.FlightsOf(m.Flights(p), vehicle)...)
		}
	}
	if len(p.Stops) > 0 && spare != nil {
		l.add(Assumed, "not used, having no target in this plan: "+listOf(m, spare))
	}
	if withdrawn != nil {
		l.add(Assumed, "taking no further part: "+listOf(m, withdrawn))
	}
}

func listOf(m model.Mission, vehicles []int) string {
	var names []string
	for _, vehicle := range vehicles {
		names = append(names, wording.Vehicle(m, vehicle))
	}
	return strings.Join(names, ", ")
}
