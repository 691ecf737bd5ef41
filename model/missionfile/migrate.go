package missionfile

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"
	"slices"

	"sortie/model"
	"sortie/model/internal/fingerprint"
	"sortie/model/planning"
)

// fleet is how versions before 7 had the vehicles after the first.
type fleet struct {
	Vehicles   int      `json:"vehicles"`
	HeightStep *float64 `json:"height_step"`
	Now        Seconds  `json:"now"`
	Others     []state  `json:"others"`
}

// listVehicles makes the list of a file that has none. Its vehicles share the aircraft
// in "flying", and the first one's state is among the rules.
func (doc *document) listVehicles() error {
	old := *cmp.Or(doc.Fleet, &fleet{})
	count := cmp.Or(old.Vehicles, 1)
	states := append([]state{doc.Rules.state}, old.Others...)
	switch {
	case doc.Vehicles != nil && (doc.Fleet != nil || doc.Flying.Aircraft != Aircraft{} || doc.Rules.state != state{}):
		return errors.New("it has a list of vehicles, and also a vehicle's keys outside that list")
	case doc.Vehicles != nil:
		return nil
	case count < len(states) || count > model.MaxVehicles:
		return fmt.Errorf("the fleet must have from 1 to %d vehicles, and no more states than vehicles",
			model.MaxVehicles)
	}
	for _, s := range append(states, make([]state, count-len(states))...) {
		doc.Vehicles = append(doc.Vehicles, vehicle{Aircraft: doc.Flying.Aircraft, state: s})
	}
	doc.Flying.HeightStep = cmp.Or(doc.Flying.HeightStep, old.HeightStep)
	if count == 1 {
		old.Now = doc.Rules.Elapsed
	}
	doc.Flying.Now = cmp.Or(doc.Flying.Now, old.Now)
	return nil
}

// order is what versions before 7 kept of a plan's flights. They had no times.
type order struct {
	Stops []struct {
		Target  string  `json:"target"`
		Leg     float64 `json:"leg"`
		Vehicle int     `json:"vehicle"` // from 1, and only if there are several
	} `json:"stops,omitempty"`
	Return float64 `json:"return,omitempty"` // the last legs of all vehicles together
	// Landings has, for each of several vehicles, how many of its stops it has made at each landing between flights.
	Landings [][]int `json:"landings,omitempty"`
}

func (o order) flights(m model.Mission) (flights []flight) {
	var lastLegs []*visit
	for vehicle := range m.Vehicles {
		base, begin, visited := m.BaseOf(vehicle).Name, len(flights), 0
		takeOff := func() {
			flights = append(flights, flight{Vehicle: vehicle + 1, Number: len(flights) - begin + 1, From: base})
		}
		flyTo := func(v visit) *visit {
			f := &flights[len(flights)-1]
			f.Visits = append(f.Visits, v)
			return &f.Visits[len(f.Visits)-1]
		}
		takeOff()
		for i, stop := range o.Stops {
			if cmp.Or(stop.Vehicle, 1) != vehicle+1 {
				continue
			}
			if vehicle < len(o.Landings) && slices.Contains(o.Landings[vehicle], visited) {
				flyTo(visit{To: base})
				takeOff()
			}
			flyTo(visit{Number: i + 1, To: stop.Target, Leg: stop.Leg})
			visited++
		}
		if visited > 0 && !m.Rules.Open {
			lastLegs = append(lastLegs, flyTo(visit{To: cmp.Or(m.NameOf(m.Rules.Finish), base)}))
		}
	}
	for _, leg := range lastLegs {
		leg.Leg = o.Return / float64(len(lastLegs))
	}
	return flights
}

// migratedIn times an old plan afresh. If that changes its order or its figures, it is out of date and keeps its own.
// It is still proven only if version 6 sealed it and the mission is plain, as every other problem has changed since.
func (saved *plan) migratedIn(ctx context.Context, m model.Mission) (model.Plan, error) {
	saved.Flights, saved.Worth = saved.flights(m), float64(len(saved.Stops))
	old, err := saved.in(m)
	old.OutOfDate = true
	isSealed := saved.Seal != "" && m.IsPlain()
	if err != nil || saved.OutOfDate || isSealed && saved.Seal != version6Seal(m, old) {
		return old, err
	}
	if !isSealed {
		old.SolvedFor = model.Fingerprint{}
		old.Optimal, old.Bound = false, math.Inf(1)
	}
	fresh, err := planning.Retime(ctx, m, old)
	if err != nil || len(old.Stops) != len(saved.Stops) || !slices.Equal(old.Stops, fresh.Stops) ||
		!sameFigures(old, fresh) {
		return old, ctx.Err()
	}
	if saved.ChangedFrom == nil {
		return fresh, nil
	}
	original, err := saved.ChangedFrom.migratedIn(ctx, m)
	fresh.ChangedFrom = &original
	if original.OutOfDate {
		return old, err
	}
	return fresh, err
}

func version6Seal(m model.Mission, p model.Plan) string {
	positions := p.Positions()
	return seal(func(w *fingerprint.Writer) {
		w.Text("problem", m.Fingerprint().Problem())
		for _, place := range m.Places {
			w.Mark("place")
			w.Integer("stop", int64(positions[place.ID]))
		}
		w.Flag("optimal", p.Optimal)
		w.Number("bound", p.Bound)
	})
}

// sameFigures allows for rounding, which may differ from machine to machine.
func sameFigures(p, fresh model.Plan) bool {
	return slices.EqualFunc(figuresOf(p), figuresOf(fresh), func(got, want float64) bool {
		return math.Abs(got-want) <= 1e-7*math.Abs(want)+1e-9*fresh.Cost
	})
}
