package model

import (
	"context"
	"errors"
	"fmt"
	"math"
	"slices"
	"time"

	"sortie/solver"
)

// problem is a mission as the solver sees it, and the way back from its numbers.
// Its network has the base, then the targets, then the start and the end if they
// are elsewhere.
type problem struct {
	solver.Problem
	ways       *network
	targets    []Place
	start, end int // in the network; end is -1 if the route ends at its last target
	allVotes   float64
}

func (m Mission) problem(ctx context.Context) (problem, error) {
	base, ok := m.Place(m.Base)
	if !ok {
		return problem{}, errors.New("the mission has no base; choose the place where the route starts and ends")
	}
	p := problem{targets: m.Targets()}
	places := append([]Place{base}, p.targets...)
	if m.Underway.Located {
		p.start, places = len(places), append(places, m.Start())
	}
	if finish, ok := m.Place(m.Rules.Finish); ok {
		p.end, places = len(places), append(places, finish)
	} else if m.Rules.Open {
		p.end = -1
	}
	var err error
	if p.ways, err = m.networkOf(ctx, places); err != nil {
		return problem{}, err
	}
	if p.Legs = p.ways.costs; p.start != 0 || p.end != 0 {
		p.Legs = newSquare(len(p.targets) + 1)
		for a, row := range p.Legs {
			copy(row, p.ways.costs[p.from(a)])
			row[0] = p.toEnd(p.from(a))
		}
	}
	p.Votes, p.Before = m.TallyOf(ctx, p.targets), m.precedences(p.targets)
	for _, row := range p.Votes {
		for _, votes := range row {
			p.allVotes += votes
		}
	}
	p.Gamma = m.Settings.gamma(p.Problem)
	return p, errors.Join(ctx.Err(), m.findContradiction(), p.limitFlights(m))
}

// from gives the network's place for a row of the solver's legs.
func (p problem) from(row int) int {
	if row == 0 {
		return p.start
	}
	return row
}

func (p problem) toEnd(from int) float64 {
	if p.end < 0 {
		return 0
	}
	return p.ways.costs[from][p.end]
}

func (p *problem) limitFlights(m Mission) error {
	endurance, left, speed := m.Flying.Endurance, m.Underway.Left, m.Speed()
	switch {
	case endurance == 0 && left == 0:
		return nil
	case endurance == 0:
		return errors.New("the endurance left needs the whole endurance too, for the flights that may follow")
	case speed == 0:
		return errors.New("an endurance needs a speed")
	case left == 0:
		left = endurance
	}
	reserve, costs := m.Flying.Reserve*endurance.Seconds(), p.ways.costs
	f := &solver.Flights{
		Limit: (endurance.Seconds() - reserve) * speed, FirstLimit: max(0, left.Seconds()-reserve) * speed,
		Stay: []float64{0}, ToDepot: []float64{costs[p.start][0]}, FromDepot: []float64{p.toEnd(0)},
	}
	var err error
	reach := func(what string, cost, limit float64) {
		if cost > limit {
			err = errors.Join(err, fmt.Errorf("%s takes %s, and the endurance less its reserve allows %s", what,
				FormatDuration(durationOf(math.Ceil(cost/speed))), FormatDuration(durationOf(limit/speed).Truncate(time.Second))))
		}
	}
	for i, t := range p.targets {
		stay := m.DwellAt(t).Seconds() * speed
		f.Stay, f.ToDepot, f.FromDepot = append(f.Stay, stay), append(f.ToDepot, costs[i+1][0]), append(f.FromDepot, costs[0][i+1])
		reach(fmt.Sprintf("“%s” is out of reach: flying there and back", t.Name), costs[0][i+1]+stay+costs[i+1][0], f.Limit)
	}
	reach("the base is out of reach: flying there from the present position", f.ToDepot[0], f.FirstLimit)
	reach(fmt.Sprintf("“%s” is out of reach: flying there", m.nameOf(m.Rules.Finish)), f.FromDepot[0], f.Limit)
	p.Flights = f
	return err
}

func (p problem) plan(order []int, score solver.Score) Plan {
	plan := Plan{Objective: score.Objective, Utility: score.Utility, Cost: score.Cost, Gamma: p.Gamma, AllVotes: p.allVotes, Bound: math.Inf(1)}
	at, flight, landings := p.start, 0, p.Landings(order)
	fly := func(to int) float64 {
		if to < 0 || to == at {
			return 0
		}
		l := p.ways.leg(at, to)
		l.Flight, at = flight, to
		plan.Route, plan.Distance = append(plan.Route, l), plan.Distance+l.Distance
		return l.Distance
	}
	for visited := 0; visited <= len(order); visited++ {
		if slices.Contains(landings, visited) {
			if fly(0); len(plan.Route) > 0 {
				flight++
			}
		}
		if visited < len(order) {
			plan.Stops = append(plan.Stops, Stop{Target: p.targets[order[visited]].ID, Leg: fly(order[visited] + 1)})
		}
	}
	plan.Return = fly(p.end)
	if len(order) == 0 { // the solver knows nothing of a way home from elsewhere
		plan.Cost, plan.Objective = 0, 0
		for _, l := range plan.Route {
			plan.Cost, plan.Objective = plan.Cost+l.Cost, plan.Objective-l.Cost
		}
	}
	return plan
}

// indicesOf gives the targets of an order by their indices, less any that are
// gone or come twice.
func (p problem) indicesOf(order []ID) (indices []int) {
	index := p.ways.positionsOf(p.targets)
	for _, id := range order {
		if id > 0 && int(id) < len(index) && index[id] >= 0 {
			indices, index[id] = append(indices, index[id]), -1
		}
	}
	return indices
}
