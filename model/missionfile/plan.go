package missionfile

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"slices"

	"sortie/model"
	"sortie/solver"
)

type plan struct {
	Stops  []stop  `json:"stops"`
	Return float64 `json:"return"`
	// Landings has, for each of several vehicles, how many of its stops it has made at each landing between flights.
	Landings  [][]int       `json:"landings,omitempty"`
	Objective float64       `json:"objective"`
	Utility   float64       `json:"utility"`
	Cost      float64       `json:"cost"`
	Distance  float64       `json:"distance"`
	Gamma     float64       `json:"gamma"`
	AllVotes  float64       `json:"all_votes"`
	Bound     *float64      `json:"bound"`
	Optimal   bool          `json:"optimal"`
	Method    solver.Method `json:"method"`
	Seed      int64         `json:"seed"`
	Stopped   solver.Stop   `json:"stopped"`
	Elapsed   seconds       `json:"seconds"`
	ToBest    seconds       `json:"seconds_to_best"`
	OutOfDate bool          `json:"out_of_date,omitempty"`
	Seal      string        `json:"fingerprint,omitempty"`

	ChangedFrom *plan `json:"changed_from,omitempty"`
}

type stop struct {
	Target  string  `json:"target"`
	Leg     float64 `json:"leg"`
	Vehicle int     `json:"vehicle,omitempty"` // from 1, and only if there are several
}

func planOf(m model.Mission, p model.Plan) *plan {
	p.OutOfDate = p.OutOfDate && !p.AwaitsTerrain
	saved := &plan{
		Stops: []stop{}, Return: p.Return, AllVotes: p.AllVotes,
		Objective: p.Objective, Utility: p.Utility, Cost: p.Cost, Distance: p.Distance, Gamma: p.Gamma,
		Optimal: p.Optimal, Method: p.Method, Seed: p.Seed, Stopped: p.Stopped,
		Elapsed: secondsOf(p.Elapsed), ToBest: secondsOf(p.ToBest), OutOfDate: p.OutOfDate,
	}
	if !math.IsInf(p.Bound, 1) {
		saved.Bound = &p.Bound
	}
	if !p.OutOfDate {
		saved.Seal = sealOf(m, p)
	}
	if p.ChangedFrom != nil {
		saved.ChangedFrom = planOf(m, *p.ChangedFrom)
	}
	for _, s := range p.Stops {
		if name := nameOf(m, s.Target); name != "" {
			kept := stop{Target: name, Leg: s.Leg}
			if p.Tours != nil {
				kept.Vehicle = s.Vehicle + 1
			}
			saved.Stops = append(saved.Stops, kept)
		}
	}
	for _, tour := range p.Tours {
		saved.Landings = append(saved.Landings, append([]int{}, tour.Landings...))
	}
	return saved
}

// adopt gives the mission its saved plan.
func (saved *plan) adopt(ctx context.Context, m model.Mission) (model.Mission, error) {
	p := saved.in(ctx, m)
	switch {
	case p.AwaitsTerrain && saved.ChangedFrom != nil:
		p.ChangedFrom = new(saved.ChangedFrom.in(ctx, m))
	case p.OutOfDate:
	case saved.ChangedFrom != nil:
		solved := saved.ChangedFrom.in(ctx, m)
		if saved.ChangedFrom.Seal == "" {
			solved = withCheckedClaims(ctx, m, solved)
		}
		if saved.Seal == "" {
			p.Optimal = false
			p.Bound = max(p.Bound, solved.Bound)
		}
		p.OutOfDate = solved.OutOfDate
		if !p.OutOfDate {
			p.ChangedFrom = &solved
		}
	case saved.Seal == "":
		p = withCheckedClaims(ctx, m, p)
	}
	if ctx.Err() != nil {
		return m, fmt.Errorf("checking the plan: %w", ctx.Err())
	}
	return m.Apply(model.Adopt(p))
}

// in reads the plan. It is out of date if the file was edited since it was sealed,
// or if its figures do not follow from the mission.
func (saved *plan) in(ctx context.Context, m model.Mission) model.Plan {
	p := model.Plan{
		Return: saved.Return, AllVotes: saved.AllVotes, Bound: math.Inf(1),
		Objective: saved.Objective, Utility: saved.Utility, Cost: saved.Cost, Distance: saved.Distance,
		Gamma: saved.Gamma, Optimal: saved.Optimal, Method: saved.Method, Seed: saved.Seed, Stopped: saved.Stopped,
		Elapsed: saved.Elapsed.duration(), ToBest: saved.ToBest.duration(), OutOfDate: saved.OutOfDate,
	}
	if saved.Bound != nil {
		p.Bound = *saved.Bound
	}
	ids := make(map[string]model.ID, len(m.Places))
	for _, place := range m.Places {
		ids[place.Name] = place.ID
	}
	for _, landings := range saved.Landings[:min(len(saved.Landings), model.MaxVehicles)] {
		p.Tours = append(p.Tours, model.Tour{Landings: append([]int(nil), landings...)})
	}
	for _, s := range saved.Stops {
		vehicle := cmp.Or(s.Vehicle, 1) - 1
		if ids[s.Target] == 0 || vehicle < 0 || vehicle >= max(1, len(p.Tours)) {
			p.OutOfDate = true
			continue
		}
		p.Stops = append(p.Stops, model.Stop{Target: ids[s.Target], Leg: s.Leg, Vehicle: vehicle})
		if p.Tours != nil {
			p.Tours[vehicle].Targets = append(p.Tours[vehicle].Targets, ids[s.Target])
		}
	}
	if p.OutOfDate || saved.Seal != "" && saved.Seal != sealOf(m, p) {
		p.OutOfDate = true
		return p
	}
	fresh, err := evaluate(ctx, m, p)
	p.OutOfDate = err != nil || !slices.Equal(p.Order(), fresh.Order()) || !sameFigures(p, fresh)
	p.AwaitsTerrain = err != nil && saved.Seal != "" && lacksTerrain(ctx, m)
	if !p.OutOfDate {
		p.Route = fresh.Route
		p.Tours = fresh.Tours
		p.Warnings = fresh.Warnings
	}
	return p
}

func evaluate(ctx context.Context, m model.Mission, p model.Plan) (model.Plan, error) {
	if p.Tours != nil {
		return m.EvaluateTours(ctx, p.Tours)
	}
	return m.Evaluate(ctx, p.Order())
}

// sameFigures allows for rounding, which may differ from machine to machine.
func sameFigures(p, fresh model.Plan) bool {
	figures := func(p model.Plan) []float64 {
		all := []float64{p.Gamma * p.Utility, p.Objective + p.Cost, p.Utility, p.Cost, p.Distance, p.AllVotes, p.Return}
		for _, s := range p.Stops {
			all = append(all, s.Leg)
		}
		return all
	}
	want := figures(fresh)
	for i, got := range figures(p) {
		if math.Abs(got-want[i]) > 1e-7*math.Abs(want[i])+1e-9*fresh.Cost {
			return false
		}
	}
	return true
}
