package planning

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"
	"slices"
	"sync"

	"sortie/model"
	"sortie/model/internal/travel"
	"sortie/model/profile"
	"sortie/solver"
)

// problem is a mission as the solver sees it, and the way back from its numbers. Its seconds count from Now.
type problem struct {
	solver.Problem
	mission model.Mission
	targets []model.Place
	places  []model.Place    // the targets, and then the bases, the starts and the finish
	index   map[model.ID]int // in places
	// team has, for each of the solver's Vehicles, its index among the mission's.
	team []int
	// ways and networks have an entry for each of the solver's Legs.
	ways     []way
	networks []travel.Network

	allVotes         float64
	assumed          []string
	replaces, ground string // as in model.Plan
	fingerprint      model.Fingerprint
	// hindrances has, for each target, what keeps it from being visited even with no other; see hindranceOf.
	hindrances func() []*solver.Violation
}

func newProblem(ctx context.Context, m model.Mission) (problem, error) {
	if _, exists := m.Place(m.Base); !exists {
		return problem{}, errors.New("the mission has no base; choose the place where the route starts and ends")
	}
	p := problem{mission: m, targets: m.Targets(), index: map[model.ID]int{}, replaces: replacedCode(m)}
	p.listPlaces()
	p, err := p.after(ctx)
	if err != nil {
		return problem{}, err
	}
	p.Votes = m.TallyOf(ctx, p.targets)
	p.allVotes = p.AllVotes()
	p.Before = p.precedences()
	p.Gamma = p.gammaUnder(m.Settings)
	p.assumed = p.assumptions()
	if m.TimesDependOnGround() {
		p.ground, _ = profile.Content(m) // legs that depend on the files have been measured over them
	}
	return p, ctx.Err()
}

// after is the problem after edits to the targets' tasks, the day or the number
// of vehicles. It shares the votes, and the legs that are measured already.
func (p problem) after(ctx context.Context, edits ...model.Edit) (problem, error) {
	m, err := p.mission.Apply(edits...)
	if err != nil {
		return problem{}, err
	}
	p.mission, p.targets, p.fingerprint = m, m.Targets(), m.Fingerprint()
	p.Visits, p.Vehicles, p.Speed = nil, nil, 0
	p.team = countedVehicles(m, len(p.targets))
	if p.team == nil {
		return problem{}, errors.New("every vehicle is withdrawn; bring one back, or add another")
	}
	if err := cmp.Or(m.Contradiction(), p.addVisits()); err != nil {
		return problem{}, err
	}
	for _, vehicle := range p.team {
		if err := p.addVehicle(ctx, vehicle); err != nil {
			return problem{}, err
		}
	}
	p.hindrances = sync.OnceValue(p.findHindrances)
	return p, nil
}

func (p *problem) listPlaces() {
	m := p.mission
	all := slices.Clone(p.targets)
	for vehicle := range m.Vehicles {
		all = append(all, m.BaseOf(vehicle), m.StartOf(vehicle))
	}
	if finish, exists := m.Place(m.Rules.Finish); exists {
		all = append(all, finish)
	}
	for _, place := range all {
		if _, listed := p.index[place.ID]; !listed {
			p.index[place.ID] = len(p.places)
			p.places = append(p.places, place)
		}
	}
}

// targetOf is a place's index among the targets, or -1.
func (p problem) targetOf(id model.ID) int {
	if i, listed := p.index[id]; listed && i < len(p.targets) {
		return i
	}
	return -1
}

func (p *problem) addVisits() error {
	m, leavesOver := p.mission, p.mission.LeavesOver()
	for _, t := range p.targets {
		notBefore, earlyErr := p.secondsUntil(t.NotBefore, 0)
		due, lateErr := p.secondsUntil(t.Due, math.Inf(1))
		if err := cmp.Or(earlyErr, lateErr); err != nil {
			return fmt.Errorf("“%s”: %w", t.Name, err)
		}
		if due < 0 { // it has passed, and the solver knows no past: it can only be late by as much
			notBefore, due = max(notBefore, -due), 0
		}
		visit := solver.Visit{
			NotBefore: max(0, notBefore), Due: due, Worth: t.Worth.Or(1), Must: t.Must || !leavesOver,
			First: t.ID == m.Rules.First, Last: t.ID == m.Rules.Last,
		}
		if m.IsTimed() {
			visit.Stay = p.stayAt(t)
		}
		p.Visits = append(p.Visits, visit)
	}
	return nil
}

// secondsUntil places a Moment on the solver's clock.
func (p problem) secondsUntil(t model.Moment, ifNone float64) (float64, error) {
	if !t.IsSet() {
		return ifNone, nil
	}
	if !p.mission.IsTimed() {
		return 0, fmt.Errorf("a time such as “%s” needs a speed (--speed)", t)
	}
	since, err := p.mission.Since(t)
	return (since - p.mission.Now).Seconds(), err
}

// precedences gives the order rules by the targets' indices.
func (p problem) precedences() (before [][2]int) {
	later := map[model.ID][]model.ID{}
	for _, pair := range p.mission.OpenRules().Before {
		later[pair[0]] = append(later[pair[0]], pair[1])
	}
	for i, t := range p.targets {
		// The list grows by what lies beyond each place that is not visited.
		for next, k := slices.Clone(later[t.ID]), 0; k < len(next); k++ {
			if j := p.targetOf(next[k]); j >= 0 {
				before = append(before, [2]int{i, j})
			} else if slices.Index(next, next[k]) == k {
				next = append(next, later[next[k]]...)
			}
		}
	}
	return before
}

// gammaUnder is the worth of a vote. It comes from the first vehicle alone, however many there are.
func (p problem) gammaUnder(s model.Settings) float64 {
	p.Speed = p.airspeed(p.team[0])
	switch s.GammaRule {
	case model.FixedGamma:
		return s.Balance * s.Gamma
	case model.PaperGamma:
		return s.Balance * p.PaperGamma(s.Seed)
	}
	return s.Balance * p.DefaultGamma()
}

func (p problem) idsOf(targets []int) (ids []model.ID) {
	for _, target := range targets {
		ids = append(ids, p.targets[target].ID)
	}
	return ids
}
