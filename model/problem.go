package model

import (
	"context"
	"errors"
	"math"
	"slices"

	"sortie/model/internal/travel"
	"sortie/solver"
)

// problem is a mission as the solver sees it, and the way back from its numbers.
type problem struct {
	solver.Problem
	// places has the base, then the targets, then the start and the end if they are
	// elsewhere. network and costs are indexed as it is.
	places     []Place
	network    travel.Network
	costs      [][]float64
	start, end int // in places; end is -1 if the route ends at its last target

	targets     []Place
	targetIndex []int // by ID
	allVotes    float64
	warnings    []string
	zoneAreas   []zoneAreaCheck
	fingerprint problemPrint
}

func (m Mission) problem(ctx context.Context) (p problem, err error) {
	if p, err = m.placesToJoin(); err != nil {
		return problem{}, err
	}
	if p.network, err = m.networkOf(ctx, p.places); err != nil {
		return problem{}, err
	}
	p.costs = travel.Costs(ctx, p.network)
	p.Legs = p.routeLegs()
	p.Votes = m.TallyOf(ctx, p.targets)
	for _, row := range p.Votes {
		for _, votes := range row {
			p.allVotes += votes
		}
	}
	p.Before = m.precedences(p.targets)
	p.Gamma = m.Settings.gamma(p.Problem)
	p.warnings = slices.Concat(p.outlierWarning(), m.wideningWarning(p.network), m.unknownLegsWarning(p.costs))
	p.zoneAreas = m.zoneAreaChecks()
	p.fingerprint = m.problemPrint()
	p.Flights, err = m.flightLimits(p)
	return p, errors.Join(ctx.Err(), m.findContradiction(), err, m.whyClosed(p.findDeadEnds()))
}

// placesToJoin starts a problem with its places.
func (m Mission) placesToJoin() (problem, error) {
	base, ok := m.Place(m.Base)
	if !ok {
		return problem{}, errors.New("the mission has no base; choose the place where the route starts and ends")
	}
	p := problem{targets: m.Targets()}
	p.targetIndex = m.positionsOf(p.targets)
	p.places = append([]Place{base}, p.targets...)
	if m.Underway.Located {
		p.start = len(p.places)
		p.places = append(p.places, m.Start())
	}
	if finish, ok := m.Place(m.Rules.Finish); ok {
		p.end = len(p.places)
		p.places = append(p.places, finish)
	} else if m.Rules.Open {
		p.end = -1
	}
	return p, nil
}

// routeLegs makes the solver's round trip of a route that starts or ends elsewhere:
// row 0 leaves the start, and column 0 reaches the end.
func (p problem) routeLegs() [][]float64 {
	if p.start == 0 && p.end == 0 {
		return p.costs
	}
	legs := travel.NewSquare(len(p.targets) + 1)
	for from, row := range legs {
		if from == 0 {
			from = p.start
		}
		copy(row, p.costs[from])
		row[0] = p.toEnd(from)
	}
	return legs
}

func (p problem) toEnd(from int) float64 {
	if p.end < 0 {
		return 0
	}
	return p.costs[from][p.end]
}

// plan traces an order's legs. It claims no bound and no proof.
func (p problem) plan(order []int, score solver.Score) Plan {
	plan := Plan{
		Objective: score.Objective, Utility: score.Utility, Cost: score.Cost, Gamma: p.Gamma,
		AllVotes: p.allVotes, Bound: math.Inf(1), Warnings: p.warnings, solvedFor: p.fingerprint,
	}
	at, flight, landings := p.start, 0, p.Landings(order)
	fly := func(to int) (distance float64) {
		if to < 0 || to == at {
			return 0
		}
		leg := p.network.Leg(at, to)
		plan.Route = append(plan.Route, Leg{
			To: p.places[to].ID, Via: convertPositions[Position](leg.Via),
			Distance: leg.Distance, Cost: leg.Cost, Flight: flight,
		})
		plan.Distance += leg.Distance
		at = to
		return leg.Distance
	}
	for visited := 0; visited <= len(order); visited++ {
		if slices.Contains(landings, visited) {
			fly(0)
			if len(plan.Route) > 0 {
				flight++
			}
		}
		if visited < len(order) {
			leg := fly(order[visited] + 1)
			plan.Stops = append(plan.Stops, Stop{Target: p.targets[order[visited]].ID, Leg: leg})
		}
	}
	plan.Return = fly(p.end)
	plan.Warnings = slices.Concat(plan.Warnings, p.zoneAreaWarnings(plan.Route))
	if len(order) == 0 { // the solver knows nothing of a way home from elsewhere
		plan.Cost, plan.Objective = 0, 0
		for _, l := range plan.Route {
			plan.Cost += l.Cost
			plan.Objective -= l.Cost
		}
	}
	return plan
}

// indicesOf gives the targets of an order by their indices, less any that are
// gone or come twice.
func (p problem) indicesOf(order []ID) (indices []int) {
	index := slices.Clone(p.targetIndex)
	for _, id := range order {
		if id > 0 && int(id) < len(index) && index[id] >= 0 {
			indices = append(indices, index[id])
			index[id] = -1
		}
	}
	return indices
}
