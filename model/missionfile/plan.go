package missionfile

import (
	"cmp"
	"encoding/hex"
	"errors"
	"math"
	"slices"

	"sortie/model"
	"sortie/model/internal/fingerprint"
	"sortie/solver"
)

type plan struct {
	Flights   []flight          `json:"flights"`
	Begins    Seconds           `json:"begins,omitempty"`
	LeftOver  []leftOver        `json:"left_over,omitempty"`
	Worth     float64           `json:"worth"`
	Objective float64           `json:"objective"`
	Utility   float64           `json:"utility"`
	Cost      float64           `json:"cost"`
	Distance  float64           `json:"distance"`
	Gamma     float64           `json:"gamma"`
	AllVotes  float64           `json:"all_votes"`
	Bound     *float64          `json:"bound"`
	Optimal   bool              `json:"optimal"`
	Method    solver.Method     `json:"method"`
	Seed      int64             `json:"seed"`
	Stopped   solver.StopReason `json:"stopped"`
	Elapsed   Seconds           `json:"seconds"`
	ToBest    Seconds           `json:"seconds_to_best"`
	Code      string            `json:"code,omitempty"`
	Replaces  string            `json:"replaces,omitempty"`
	Ground    string            `json:"ground,omitempty"`
	Assumed   []string          `json:"assumed,omitempty"`
	OutOfDate bool              `json:"out_of_date,omitempty"`
	Seal      string            `json:"fingerprint,omitempty"`

	ChangedFrom *plan `json:"changed_from,omitempty"`

	order // in place of the flights, before version 7
}

type leftOver struct {
	Name string       `json:"name"`
	Why  model.Reason `json:"why"`
}

func planOf(m model.Mission, p model.Plan) *plan {
	saved := &plan{
		Flights: []flight{}, Begins: secondsOf(p.Begins), Worth: p.Worth, AllVotes: p.AllVotes,
		Objective: p.Objective, Utility: p.Utility, Cost: p.Cost, Distance: p.Distance, Gamma: p.Gamma,
		Optimal: p.Optimal, Method: p.Method, Seed: p.Seed, Stopped: p.Stopped,
		Elapsed: secondsOf(p.Elapsed), ToBest: secondsOf(p.ToBest), Assumed: p.Assumed, OutOfDate: p.OutOfDate,
		Code: p.Code, Replaces: p.Replaces, Ground: p.Ground,
	}
	for _, f := range m.Flights(p) {
		saved.Flights = append(saved.Flights, flightOf(m, f))
	}
	for _, left := range p.LeftOver {
		if name := m.NameOf(left.Target); name != "" {
			saved.LeftOver = append(saved.LeftOver, leftOver{name, left.Why})
		}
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
	return saved
}

// in reads the plan as it was saved. It is out of date unless its seal holds.
func (saved *plan) in(m model.Mission) (model.Plan, error) {
	p := model.Plan{
		Begins: saved.Begins.duration(), Distance: saved.Distance, Gamma: saved.Gamma, AllVotes: saved.AllVotes,
		Score: solver.Score{Worth: saved.Worth, Utility: saved.Utility, Cost: saved.Cost, Objective: saved.Objective},
		Bound: optional(saved.Bound).Or(math.Inf(1)), Optimal: saved.Optimal, Method: saved.Method, Seed: saved.Seed,
		Stopped: saved.Stopped, Elapsed: saved.Elapsed.duration(), ToBest: saved.ToBest.duration(),
		Assumed: saved.Assumed, SolvedFor: m.Fingerprint(), Stops: []model.Stop{},
		Code: saved.Code, Replaces: saved.Replaces, Ground: saved.Ground,
	}
	places := make(map[string]model.Place, len(m.Places))
	for _, place := range m.Places {
		places[place.Name] = place
	}
	vehicle := 1
	for _, f := range saved.Flights {
		if f.Vehicle < vehicle || f.Vehicle > model.MaxVehicles {
			return p, errors.New("the plan's flights are not listed by vehicle, from 1")
		}
		vehicle = f.Vehicle
		f.addTo(&p, m.Frame, places)
	}
	visits := slices.DeleteFunc(m.Itinerary(p), func(v model.Visit) bool { return v.Number <= 0 })
	slices.SortStableFunc(visits, func(a, b model.Visit) int { return cmp.Compare(a.Number, b.Number) })
	for _, v := range visits {
		p.Stops = append(p.Stops, model.Stop{Target: v.Place.ID, Vehicle: v.Vehicle})
	}
	for _, left := range saved.LeftOver {
		p.LeftOver = append(p.LeftOver, model.LeftOver{Target: places[left.Name].ID, Why: left.Why})
	}
	p.OutOfDate = saved.OutOfDate || saved.Seal != sealOf(m, p)
	if saved.ChangedFrom == nil || p.OutOfDate {
		return p, nil
	}
	original, err := saved.ChangedFrom.in(m)
	p.ChangedFrom = &original
	p.OutOfDate = original.OutOfDate
	return p, err
}

// sealOf ties a plan's schedule, figures, proof and bound to the mission that they
// were made for. It guards against edits, not against forgery.
func sealOf(m model.Mission, p model.Plan) string {
	index := make(map[model.ID]int64, len(m.Places))
	for i, place := range m.Places {
		index[place.ID] = int64(i + 1)
	}
	return seal(func(w *fingerprint.Writer) {
		mission := m.Fingerprint()
		w.Text("problem", mission.Problem())
		w.Text("times", mission.Times())
		w.Text("code", p.Code)
		w.Text("ground", p.Ground)
		w.Flag("optimal", p.Optimal)
		for _, figure := range append(figuresOf(p), p.Worth, p.Bound) {
			w.Mark("figure")
			w.Number("is", figure)
		}
		for _, f := range p.Schedule {
			printFlight(w, f, index)
		}
		for _, left := range p.LeftOver {
			w.Integer("left over", index[left.Target])
		}
	})
}

func seal(write func(*fingerprint.Writer)) string {
	sum := fingerprint.Of(write)
	return hex.EncodeToString(sum[:16])
}

func figuresOf(p model.Plan) []float64 {
	return []float64{p.Gamma * p.Utility, p.Objective + p.Cost, p.Utility, p.Cost, p.Distance, p.AllVotes}
}
