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
	reserve := m.Flying.Reserve * endurance.Seconds()
	f := &solver.Flights{
		Limit:      (endurance.Seconds() - reserve) * speed,
		FirstLimit: max(0, left.Seconds()-reserve) * speed,
		Stay:       []float64{0},
		ToDepot:    []float64{p.costs[p.start][0]},
		FromDepot:  []float64{p.toEnd(0)},
	}
	for i, t := range p.targets {
		f.Stay = append(f.Stay, m.DwellAt(t).Seconds()*speed)
		f.ToDepot = append(f.ToDepot, p.costs[i+1][0])
		f.FromDepot = append(f.FromDepot, p.costs[0][i+1])
	}
	return f, m.findOutOfReach(p.targets, f)
}

func (m Mission) findOutOfReach(targets []Place, f *solver.Flights) (err error) {
	check := func(what string, cost, limit float64) {
		if cost <= limit || travel.IsClosed(cost) { // there may be a way through other targets
			return
		}
		needed := durationOf(math.Ceil(cost / m.Speed()))
		allowed := durationOf(limit / m.Speed()).Truncate(time.Second)
		err = errors.Join(err, fmt.Errorf("%s takes %s, and the endurance less its reserve allows %s",
			what, FormatDuration(needed), FormatDuration(allowed)))
	}
	for i, t := range targets {
		thereAndBack := f.FromDepot[i+1] + f.Stay[i+1] + f.ToDepot[i+1]
		check(fmt.Sprintf("“%s” is out of reach: flying there and back", t.Name), thereAndBack, f.Limit)
	}
	check("the base is out of reach: flying there from the present position", f.ToDepot[0], f.FirstLimit)
	check(fmt.Sprintf("“%s” is out of reach: flying there", m.nameOf(m.Rules.Finish)), f.FromDepot[0], f.Limit)
	return err
}
