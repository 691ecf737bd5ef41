package planning

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"
	"slices"
	"time"

	"sortie/model"
	"sortie/model/wording"
	"sortie/solver"
)

// countedVehicles leaves out those that are withdrawn, and alike ones beyond the number of targets. Those
// could never be used, and their idle time would only sway the plan.
func countedVehicles(m model.Mission, targets int) (counted []int) {
	alike := map[model.Vehicle]int{}
	for i, v := range m.Vehicles {
		v.CallSign, v.State = "", m.Vehicle(i).State
		alike[v]++
		if v.State.Located || !v.State.Withdrawn && alike[v] <= max(1, targets) {
			counted = append(counted, i)
		}
	}
	return counted
}

func (p problem) airspeed(vehicle int) float64 {
	return p.mission.AirOf(p.mission.Vehicle(vehicle)).Airspeed
}

func (p *problem) addVehicle(ctx context.Context, vehicle int) error {
	m, v := p.mission, p.mission.Vehicle(vehicle)
	ready, until, err := p.hoursOf(v)
	if err := cmp.Or(checkVehicle(m, vehicle), err); err != nil {
		return err
	}
	legs, err := p.legsFor(ctx, vehicle)
	if err != nil {
		return err
	}
	added := solver.Vehicle{
		Legs: legs, Start: p.index[m.StartOf(vehicle).ID], Base: p.index[v.Base],
		End: p.index[cmp.Or(m.Rules.Finish, v.Base)], Airborne: v.State.Located,
		Ready: ready, Until: until, Limit: limitOf(v, v.Endurance),
		FirstLimit: limitOf(v, cmp.Or(v.State.Left, v.Endurance)),
		Turnaround: v.Turnaround.Value.Seconds(), Serves: p.servedBy(v),
	}
	if m.Rules.Open {
		added.End = solver.Open
	}
	added.Climb, added.Descent, added.Slowing = p.lossesOf(ctx, vehicle)
	if added.Airborne { // it has to come down, however late, and if need be on its reserve
		home := added.Ready + solver.Leg(p.Legs[legs], added.Start, added.End) + added.LastDescent()
		added.Until = max(added.Until, home+rounding)
		added.FirstLimit = max(added.FirstLimit, min(p.quickestLanding(added)+rounding, v.State.Left.Seconds()))
	}
	p.Vehicles = append(p.Vehicles, added)
	p.Speed += p.airspeed(vehicle) / float64(len(p.team))
	return nil
}

// hoursOf says when a vehicle can start, and when it must be done.
func (p problem) hoursOf(v model.Vehicle) (ready, until float64, err error) {
	from, fromErr := p.secondsUntil(v.From, 0)
	until, untilErr := p.secondsUntil(v.Until, math.Inf(1))
	end, endErr := p.secondsUntil(p.mission.Flying.End, math.Inf(1))
	ready = (v.State.Elapsed - p.mission.Now).Seconds()
	if !v.State.Located {
		ready = max(ready, from)
	}
	if end < 0 && !p.mission.IsUnderway() {
		return 0, 0, fmt.Errorf("the end, “%s”, is before the start", p.mission.Flying.End)
	}
	return ready, max(0, min(until, end)), cmp.Or(fromErr, untilErr, endErr)
}

// limitOf is the seconds that a vehicle may fly on what a battery holds.
func limitOf(v model.Vehicle, battery time.Duration) float64 {
	if v.Endurance == 0 {
		return math.Inf(1)
	}
	return max(0, battery-v.ReserveTime()).Seconds()
}

// rounding is in seconds.
const rounding = 1e-6

// checkVehicle says what must be known of a vehicle before it can be planned.
func checkVehicle(m model.Mission, vehicle int) error {
	v, air := m.Vehicle(vehicle), m.AirOf(m.Vehicle(vehicle))
	hasSpeed := v.Speed > 0 || v.Legs != nil
	switch {
	case v.Endurance == 0 && v.State.Left > 0:
		return errors.New("the endurance left needs the whole endurance too, for the flights that may follow")
	case m.EnduranceLeft(vehicle) > v.Endurance:
		return fmt.Errorf("%s cannot have %s left, as its whole endurance is %s", wording.Vehicle(m, vehicle),
			model.FormatDuration(m.EnduranceLeft(vehicle)), model.FormatDuration(v.Endurance))
	case v.Endurance > 0 && v.State.Located && v.State.Left == 0:
		return fmt.Errorf("%s is in the air, and what its battery has left cannot be known; "+
			"give the endurance left (--endurance-left)", wording.Vehicle(m, vehicle))
	case v.State.Located && v.State.Over == 0 && !m.CanLocate(vehicle):
		return fmt.Errorf("%s has a table of legs, so its present position must be one of the places",
			wording.Vehicle(m, vehicle))
	case !hasSpeed && v.Endurance > 0:
		return errors.New("an endurance needs a speed")
	case !hasSpeed && air.WindSpeed > 0:
		return errors.New("wind needs an airspeed")
	case hasSpeed != m.IsTimed() || !hasSpeed && m.InMetres():
		return errors.New("every vehicle needs a speed or a table of its own travel times")
	case air.WindSpeed >= air.Airspeed:
		return fmt.Errorf("%s cannot fly against the wind: its airspeed is %s, and the wind's %s",
			wording.Vehicle(m, vehicle), model.FormatNumber(air.Airspeed), model.FormatNumber(air.WindSpeed))
	}
	return nil
}

// servedBy is nil if the vehicle can do what every target needs.
func (p problem) servedBy(v model.Vehicle) []bool {
	serves := make([]bool, len(p.targets))
	for i, t := range p.targets {
		serves[i] = v.Can.Cover(t.Needs)
	}
	if !slices.Contains(serves, false) {
		return nil
	}
	return serves
}
