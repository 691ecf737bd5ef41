package model

import (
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
	endurance, left, speed := m.Flying.Endurance, m.Underway.Left, m.Speed()
	switch {
	case endurance == 0 && left == 0:
		return nil, nil
	case endurance == 0:
		return nil, errors.New("the endurance left needs the whole endurance too, for the flights that may follow")
	case speed == 0:
		return nil, errors.New("an endurance needs a speed")
	case left == 0:
		left = endurance
	}
	// What is left for the legs and the stays. A flight under way has climbed already.
	reserve, climb := m.Flying.Reserve*endurance.Seconds(), m.climbSeconds()
	level, firstLevel := endurance.Seconds()-reserve-2*climb, left.Seconds()-reserve-2*climb
	if m.Underway.Located {
		firstLevel += climb
	}
	if level <= 0 {
		return nil, fmt.Errorf("the climb to %s m and the descent take %s, "+
			"which is all of the endurance less its reserve",
			FormatNumber(m.Flying.Altitude), FormatDuration(durationOf(math.Ceil(2*climb))))
	}
	f := &solver.Flights{
		Limit:      level * speed,
		FirstLimit: max(0, firstLevel) * speed,
		Stay:       []float64{0},
		ToDepot:    []float64{p.costs[p.start][0]},
		FromDepot:  []float64{p.toEnd(0)},
	}
	for i, t := range p.targets {
		f.Stay = append(f.Stay, m.DwellAt(t).Seconds()*speed)
		f.ToDepot = append(f.ToDepot, p.costs[i+1][0])
		f.FromDepot = append(f.FromDepot, p.costs[0][i+1])
	}
	err := m.findOutOfReach(p.targets, f)
	addRelaunch(f, m.relaunchSeconds()*speed)
	return f, err
}

// addRelaunch prices each flight after the first. Every such flight starts with exactly one leg
// from the depot, so the price goes on those legs, and on their limit, as it uses up none of it.
func addRelaunch(f *solver.Flights, cost float64) {
	f.Limit += cost
	for i := range f.FromDepot {
		f.FromDepot[i] += cost
	}
}

func (m Mission) findOutOfReach(targets []Place, f *solver.Flights) (err error) {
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
	for i, t := range targets {
		thereAndBack := f.FromDepot[i+1] + f.Stay[i+1] + f.ToDepot[i+1]
		check(fmt.Sprintf("“%s” is out of reach: flying there and back", t.Name), thereAndBack, f.Limit)
	}
	check("the base is out of reach: flying there from the present position", f.ToDepot[0], f.FirstLimit)
	check(fmt.Sprintf("“%s” is out of reach: flying there", m.nameOf(m.Rules.Finish)), f.FromDepot[0], f.Limit)
	return err
}
