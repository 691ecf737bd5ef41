package model

import (
	"context"
	"errors"
	"slices"

	"sortie/model/internal/travel"
	"sortie/solver"
)

// problem is a mission as the solver sees it, and the way back from its numbers.
type problem struct {
	solver.Problem
	// places has the base, then the targets, then the starts and the end if they are
	// elsewhere. network and costs are indexed as it is.
	places  []Place
	network travel.Network
	costs   [][]float64
	starts  []int // in places, for each vehicle
	serving []int // the vehicles that are not withdrawn, which are those of the solver's Fleet
	// start is the place of the solver's row 0, which for several vehicles is the base.
	// end is -1 if the route ends at its last target.
	start, end int

	targets     []Place
	targetIndex []int // by ID
	allVotes    float64
	warnings    []string
	stranded    []string // the warnings of vehicles that cannot return to the base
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
	p.stranded = m.strandedWarnings(p)
	p.warnings = slices.Concat(p.outlierWarning(), m.wideningWarning(p.network), m.unknownLegsWarning(p.costs),
		m.waitingWarnings(), p.stranded)
	p.zoneAreas = m.zoneAreaChecks()
	p.fingerprint = m.problemPrint()
	p.Fleet = m.fleetOf(p)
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
	p.starts = make([]int, m.Vehicles())
	for vehicle := range p.starts {
		if !m.lastKnown(vehicle).Withdrawn {
			p.serving = append(p.serving, vehicle)
		}
		if start := m.StartOf(vehicle); start.IsPresentPosition() {
			p.starts[vehicle] = len(p.places)
			p.places = append(p.places, start)
		}
	}
	if p.serving == nil {
		return problem{}, errors.New("every vehicle is withdrawn; bring one back, or add another")
	}
	if !m.hasFleet() {
		p.start = p.starts[0]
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
	if len(p.places) == len(p.targets)+1 && p.end == 0 {
		return p.costs
	}
	legs := [][]float64{p.legsFrom(p.start)}
	for target := range p.targets {
		legs = append(legs, p.legsFrom(target+1))
	}
	return legs
}

// legsFrom is a place's row of the solver's legs.
func (p problem) legsFrom(place int) []float64 {
	row := slices.Clone(p.costs[place][:len(p.targets)+1])
	row[0] = p.toEnd(place)
	return row
}

func (p problem) toEnd(from int) float64 {
	if p.end < 0 {
		return 0
	}
	return p.costs[from][p.end]
}

func (p problem) isTarget(id ID) bool {
	return id > 0 && int(id) < len(p.targetIndex) && p.targetIndex[id] >= 0
}

func (p problem) idsOf(order []int) (ids []ID) {
	for _, target := range order {
		ids = append(ids, p.targets[target].ID)
	}
	return ids
}

// indicesOf gives the targets of an order by their indices, less any that are
// gone or come twice.
func (p problem) indicesOf(order []ID) (indices []int) {
	index := slices.Clone(p.targetIndex)
	for _, id := range order {
		if p.isTarget(id) && index[id] >= 0 {
			indices = append(indices, index[id])
			index[id] = -1
		}
	}
	return indices
}
