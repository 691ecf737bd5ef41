package missionfile

import (
	"context"
	"fmt"
	"math"

	"sortie/model"
	"sortie/solver"
)

type plan struct {
	Stops     []stop        `json:"stops"`
	Return    float64       `json:"return"`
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

	ChangedFrom *plan `json:"changed_from,omitempty"`
}

type stop struct {
	Target string  `json:"target"`
	Leg    float64 `json:"leg"`
}

func planOf(m model.Mission, p model.Plan) *plan {
	saved := &plan{
		Stops: []stop{}, Return: p.Return, Objective: p.Objective, Utility: p.Utility, Cost: p.Cost, Distance: p.Distance, Gamma: p.Gamma,
		AllVotes: p.AllVotes, Optimal: p.Optimal, Method: p.Method, Seed: p.Seed, Stopped: p.Stopped,
		Elapsed: secondsOf(p.Elapsed), ToBest: secondsOf(p.ToBest), OutOfDate: p.OutOfDate,
	}
	if !math.IsInf(p.Bound, 1) {
		saved.Bound = &p.Bound
	}
	if p.ChangedFrom != nil {
		saved.ChangedFrom = planOf(m, *p.ChangedFrom)
	}
	for _, s := range p.Stops {
		if name := nameOf(m, s.Target); name != "" {
			saved.Stops = append(saved.Stops, stop{Target: name, Leg: s.Leg})
		}
	}
	return saved
}

// adopt gives the mission its saved plan.
func (saved *plan) adopt(ctx context.Context, m model.Mission) (model.Mission, error) {
	p := saved.in(ctx, m)
	if saved.ChangedFrom != nil && !p.OutOfDate {
		if solved := saved.ChangedFrom.in(ctx, m); solved.OutOfDate {
			p.OutOfDate = true
		} else {
			p.ChangedFrom = &solved
		}
	}
	if ctx.Err() != nil {
		return m, fmt.Errorf("checking the plan: %w", ctx.Err())
	}
	return m.Apply(model.Adopt(p))
}

// in reads the plan. If the figures no longer follow from the mission, as after
// an edit of the file, it is out of date.
func (saved *plan) in(ctx context.Context, m model.Mission) model.Plan {
	p := model.Plan{
		Return: saved.Return, Objective: saved.Objective, Utility: saved.Utility, Cost: saved.Cost, Distance: saved.Distance, Gamma: saved.Gamma,
		AllVotes: saved.AllVotes, Bound: math.Inf(1), Optimal: saved.Optimal, Method: saved.Method, Seed: saved.Seed, Stopped: saved.Stopped,
		Elapsed: saved.Elapsed.duration(), ToBest: saved.ToBest.duration(), OutOfDate: saved.OutOfDate,
	}
	if saved.Bound != nil {
		p.Bound = *saved.Bound
	}
	ids := make(map[string]model.ID, len(m.Places))
	for _, place := range m.Places {
		ids[place.Name] = place.ID
	}
	for _, s := range saved.Stops {
		if ids[s.Target] == 0 {
			p.OutOfDate = true
			continue
		}
		p.Stops = append(p.Stops, model.Stop{Target: ids[s.Target], Leg: s.Leg})
	}
	if !p.OutOfDate {
		fresh, err := m.Evaluate(ctx, p.Order())
		if p.OutOfDate = err != nil || !agrees(p, fresh); !p.OutOfDate {
			p.Route = fresh.Route
		}
	}
	return p
}

func agrees(p, fresh model.Plan) bool {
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
