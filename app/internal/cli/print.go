package cli

import (
	"encoding/json"
	"io"
	"math"

	"sortie/model"
	"sortie/model/findings"
)

// result is the object that --json prints. Scripts rely on its keys.
type result struct {
	Order         []string   `json:"order"`
	LeftOver      []leftOver `json:"left_over"`
	Worth         float64    `json:"worth"`
	Objective     float64    `json:"objective"`
	Utility       float64    `json:"utility"`
	Cost          float64    `json:"cost"`
	Distance      float64    `json:"distance"`
	Gamma         float64    `json:"gamma"`
	Agreement     float64    `json:"agreement"`
	Optimal       bool       `json:"optimal"`
	Bound         *float64   `json:"bound"`
	Method        string     `json:"method"`
	Seed          int64      `json:"seed"`
	Stopped       string     `json:"stopped"`
	Seconds       float64    `json:"seconds"`
	SecondsToBest float64    `json:"seconds_to_best"`
	Finish        float64    `json:"finish"`
	Clearance     *float64   `json:"clearance"`
	Flights       []flight   `json:"flights"`
	Conflicts     []conflict `json:"conflicts"`
	Warnings      []string   `json:"warnings"`
	Read          []string   `json:"read"`
}

type leftOver struct {
	Name string       `json:"name"`
	Why  model.Reason `json:"why"`
}

type flight struct {
	Order        []string `json:"order"`
	Distance     float64  `json:"distance"`
	Duration     float64  `json:"duration"`
	Number       int      `json:"number"`
	Vehicle      int      `json:"vehicle"`
	VehicleName  string   `json:"vehicle_name"`
	Start        float64  `json:"start"`
	Altitude     float64  `json:"altitude"`
	ReturnHeight *float64 `json:"return_height"`
}

type conflict struct {
	Vehicles [2]int   `json:"vehicles"`
	Time     float64  `json:"time"`
	Lat      *float64 `json:"lat,omitempty"`
	Lon      *float64 `json:"lon,omitempty"`
	X        *float64 `json:"x,omitempty"`
	Y        *float64 `json:"y,omitempty"`
	Across   float64  `json:"across"`
	Up       float64  `json:"up"`
}

// conflictsOf is nil if the plan cannot be checked.
func conflictsOf(m model.Mission, p model.Plan) []conflict {
	found, err := findings.Conflicts(m, p)
	if err != nil {
		return nil
	}
	all := []conflict{}
	for _, c := range found {
		pass := conflict{
			Vehicles: [2]int{c.Vehicles[0] + 1, c.Vehicles[1] + 1}, Time: c.When.Seconds(), Across: c.Across, Up: c.Up,
		}
		if m.Frame == model.Planar {
			pass.X, pass.Y = &c.At.X, &c.At.Y
		} else {
			pass.Lat, pass.Lon = &c.At.Y, &c.At.X
		}
		all = append(all, pass)
	}
	return all
}

func (q *request) resultOf(p model.Plan) result {
	m := q.mission
	r := result{
		Order: []string{}, LeftOver: []leftOver{}, Flights: []flight{}, Worth: p.Worth, Finish: p.Finish().Seconds(),
		Objective: p.Objective, Utility: p.Utility, Cost: p.Cost,
		Distance: p.Distance, Gamma: p.Gamma,
		Agreement: p.Agreement(), Optimal: p.Optimal, Method: string(p.Method), Seed: p.Seed,
		Stopped: string(p.Stopped),
		Seconds: p.Elapsed.Seconds(), SecondsToBest: p.ToBest.Seconds(), Warnings: append([]string{}, q.notes...),
		Read: append([]string{}, q.readings...), Clearance: clearanceOf(m, p), Conflicts: conflictsOf(m, p),
	}
	if !math.IsInf(p.Bound, 1) {
		r.Bound = &p.Bound
	}
	for _, stop := range p.Stops {
		r.Order = append(r.Order, m.NameOf(stop.Target))
	}
	for _, left := range p.LeftOver {
		r.LeftOver = append(r.LeftOver, leftOver{m.NameOf(left.Target), left.Why})
	}
	for _, f := range m.Flights(p) {
		order := []string{}
		for _, v := range f.Visits {
			if v.Number > 0 {
				order = append(order, v.Place.Name)
			}
		}
		r.Flights = append(r.Flights, flight{
			Order: order, Distance: f.Distance, Duration: f.Duration.Seconds(),
			Number: f.Number, Vehicle: f.Vehicle + 1, Start: f.Start.Seconds(), Altitude: f.Altitude,
			VehicleName: m.Vehicle(f.Vehicle).CallSign, ReturnHeight: returnHeightOf(m, f),
		})
	}
	return r
}

func printJSON[T any](out io.Writer, v T) error {
	e := json.NewEncoder(out)
	e.SetEscapeHTML(false)
	e.SetIndent("", "  ")
	return e.Encode(v)
}
