package model

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"time"

	"sortie/model/internal/travel"
	"sortie/solver"
)

// flightLimits gives the endurance in the solver's terms, or nil if there is none.
// The error names whatever no flight can reach.
func (m Mission) flightLimits(p problem) (*solver.Flights, error) {
	if m.Flying.Endurance == 0 {
		for vehicle := range m.Vehicles() {
			if m.lastKnown(vehicle).Left > 0 {
				return nil, errors.New(
					"the endurance left needs the whole endurance too, for the flights that may follow")
			}
		}
		return nil, nil
	}
	if m.Speed() == 0 {
		return nil, errors.New("an endurance needs a speed")
	}
	climb := m.climbSeconds()
	level := m.levelSeconds(m.Flying.Endurance, climb)
	if level <= 0 {
		return nil, fmt.Errorf("the climb to %s m and the descent take %s, "+
			"which is all of the endurance less its reserve",
			FormatNumber(m.topAltitude()), FormatDuration(durationOf(math.Ceil(2*climb))))
	}
	f := &solver.Flights{
		Limit:      level * m.Speed(),
		FirstLimit: m.firstLimit(0),
		Stay:       m.staysAt(p.targets),
		ToDepot:    []float64{p.costs[p.start][0]},
		FromDepot:  []float64{p.toEnd(0)},
	}
	if m.hasFleet() { // each vehicle has its own
		f.FirstLimit = f.Limit
	} else {
		f.ToDepot[0] = m.wayToBase(p, 0)
	}
	for i := range p.targets {
		f.ToDepot = append(f.ToDepot, p.costs[i+1][0])
		f.FromDepot = append(f.FromDepot, p.costs[0][i+1])
	}
	err := m.findOutOfReach(p, f)
	addRelaunch(f, m.relaunchSeconds()*m.Speed())
	return f, err
}

// levelSeconds is what a battery leaves for the legs and the stays, after the reserve, a climb and a descent.
func (m Mission) levelSeconds(battery time.Duration, climb float64) float64 {
	return battery.Seconds() - m.Flying.Reserve*m.Flying.Endurance.Seconds() - 2*climb
}

// firstLimit bounds the legs and the stays of a vehicle's first flight.
func (m Mission) firstLimit(vehicle int) float64 {
	u, climb := m.UnderwayOf(vehicle), m.climbSeconds()
	if u.Located || u.Left > 0 {
		climb = m.climbSecondsTo(m.AltitudeOf(vehicle))
	}
	level := m.levelSeconds(cmp.Or(u.Left, m.Flying.Endurance), climb)
	if u.Located { // it has climbed already
		level += climb
	}
	return max(0, level) * m.Speed()
}

// reachesOnlyFinish is true of a vehicle in the air whose battery will take it to the finish, but not to the base.
func (m Mission) reachesOnlyFinish(p problem, vehicle int) bool {
	if m.Flying.Endurance == 0 || p.end <= 0 {
		return false
	}
	from, limit := p.costs[p.starts[vehicle]], m.firstLimit(vehicle)
	return from[0] > limit && from[p.end] <= limit
}

// wayToBase is the cost of a vehicle's leg from its start to the base, which is closed if it reachesOnlyFinish.
func (m Mission) wayToBase(p problem, vehicle int) float64 {
	if m.reachesOnlyFinish(p, vehicle) {
		return math.Inf(1)
	}
	return p.costs[p.starts[vehicle]][0]
}

// strandedWarnings name the vehicles that reach only the finish.
func (m Mission) strandedWarnings(p problem) (warnings []string) {
	for _, vehicle := range p.serving {
		if m.reachesOnlyFinish(p, vehicle) {
			warnings = append(warnings, fmt.Sprintf("%s has the endurance to reach “%s”, but not to return to the base",
				m.theVehicle(vehicle), m.nameOf(m.Rules.Finish)))
		}
	}
	return warnings
}

// staysAt gives the time at the base and at each target in the units of legs.
func (m Mission) staysAt(targets []Place) []float64 {
	stays := []float64{0}
	for _, t := range targets {
		stays = append(stays, m.DwellAt(t).Seconds()*m.Speed())
	}
	return stays
}

// addRelaunch prices each flight after the first. Every such flight starts with exactly one leg
// from the depot, so the price goes on those legs, and on their limit, as it uses up none of it.
func addRelaunch(f *solver.Flights, cost float64) {
	f.Limit += cost
	for i := range f.FromDepot {
		f.FromDepot[i] += cost
	}
}

func (m Mission) findOutOfReach(p problem, f *solver.Flights) (err error) {
	setAside := "its reserve"
	if m.Flying.Climb > 0 {
		setAside = "its reserve, the climb and the descent"
	}
	check := func(what string, cost, limit float64) {
		if cost <= limit || travel.IsClosed(cost) { // there may be a way through other targets
			return
		}
		needed := durationOf(math.Ceil(cost / m.Speed()))
		allowed := durationOf(limit / m.Speed()).Truncate(time.Second)
		err = errors.Join(err, fmt.Errorf("%s takes %s, and the endurance less %s allows %s",
			what, FormatDuration(needed), setAside, FormatDuration(allowed)))
	}
	for i, t := range p.targets {
		thereAndBack := f.FromDepot[i+1] + f.Stay[i+1] + f.ToDepot[i+1]
		check(fmt.Sprintf("“%s” is out of reach: flying there and back", t.Name), thereAndBack, f.Limit)
	}
	for vehicle := range p.starts {
		from := "the present position"
		if m.hasFleet() {
			from = m.ofVehicle(vehicle, "position")
		}
		check("the base is out of reach: flying there from "+from, m.wayToBase(p, vehicle), m.firstLimit(vehicle))
	}
	check(fmt.Sprintf("“%s” is out of reach: flying there", m.nameOf(m.Rules.Finish)), f.FromDepot[0], f.Limit)
	return err
}
