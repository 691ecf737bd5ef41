package cli

import (
	"encoding/json"
	"fmt"
	"io"
	"math"
	"strconv"
	"strings"

	"sortie/model"
)

// result is the object that --json prints. Scripts rely on its keys.
type result struct {
	Order         []string `json:"order"`
	Objective     float64  `json:"objective"`
	Utility       float64  `json:"utility"`
	Cost          float64  `json:"cost"`
	Distance      float64  `json:"distance"`
	Gamma         float64  `json:"gamma"`
	Agreement     float64  `json:"agreement"`
	Optimal       bool     `json:"optimal"`
	Bound         *float64 `json:"bound"`
	Method        string   `json:"method"`
	Seed          int64    `json:"seed"`
	Stopped       string   `json:"stopped"`
	Seconds       float64  `json:"seconds"`
	SecondsToBest float64  `json:"seconds_to_best"`
	Finish        float64  `json:"finish"`
	Clearance     *float64 `json:"clearance"`
	Flights       []flight `json:"flights"`
	Warnings      []string `json:"warnings"`
	Read          []string `json:"read"`
}

type flight struct {
	Order    []string `json:"order"`
	Distance float64  `json:"distance"`
	Duration float64  `json:"duration"`
	Number   int      `json:"number"`
	Vehicle  int      `json:"vehicle"`
	Start    float64  `json:"start"`
}

func (q *request) resultOf(p model.Plan) result {
	m := q.mission
	r := result{
		Order: []string{}, Flights: []flight{}, Objective: p.Objective, Utility: p.Utility, Cost: p.Cost,
		Distance: p.Distance, Gamma: p.Gamma,
		Agreement: p.Agreement(), Optimal: p.Optimal, Method: string(p.Method), Seed: p.Seed,
		Stopped: string(p.Stopped),
		Seconds: p.Elapsed.Seconds(), SecondsToBest: p.ToBest.Seconds(), Warnings: append([]string{}, q.notes...),
		Read: append([]string{}, q.readings...), Clearance: clearanceOf(m, p),
	}
	if !math.IsInf(p.Bound, 1) {
		r.Bound = &p.Bound
	}
	for _, f := range m.Flights(p) {
		order := []string{}
		for _, v := range f.Visits {
			if v.Number > 0 {
				order = append(order, v.Place.Name)
			}
		}
		r.Order = append(r.Order, order...)
		r.Flights = append(r.Flights, flight{
			Order: order, Distance: f.Distance, Duration: f.Duration.Seconds(),
			Number: f.Number, Vehicle: 1, Start: f.Start.Seconds(),
		})
		r.Finish = (f.Start + f.Duration).Seconds()
	}
	return r
}

func printJSON[T any](out io.Writer, v T) error {
	e := json.NewEncoder(out)
	e.SetEscapeHTML(false)
	e.SetIndent("", "  ")
	return e.Encode(v)
}

// printPlan puts the names last, where their widths cannot upset the columns.
func printPlan(out io.Writer, m model.Mission, p model.Plan, d model.Display) error {
	var b strings.Builder
	row := func(number, leg, total, bearing, legTime, arrival, name string) {
		fmt.Fprintf(&b, "%4s  %10s  %10s", number, leg, total)
		if m.Frame != model.Unmapped {
			fmt.Fprintf(&b, "  %7s", bearing)
		}
		if m.Speed() > 0 {
			fmt.Fprintf(&b, "  %8s  %8s", legTime, arrival)
		}
		fmt.Fprintf(&b, "  %s\n", name)
	}
	row("Stop", "Leg", "Total", "Bearing", "Leg time", "Arrival", "Target")
	for _, v := range m.Itinerary(p) {
		number, name := strconv.Itoa(v.Number), m.Heading(v)
		if v.Number == 0 {
			number = ""
		}
		row(number, d.Distance(m, v.Leg), d.Distance(m, v.Total), model.FormatBearing(v.Bearing),
			model.FormatClock(v.Duration), m.FormatArrival(v.Arrival), name)
	}
	flights := m.Flights(p)
	for _, f := range flights {
		if len(flights) > 1 || f.Number > 1 || f.Start > m.Underway.Elapsed {
			fmt.Fprintf(&b, "\nFlight %d: %s, %s", f.Number, d.Distance(m, f.Distance), model.FormatClock(f.Duration))
		}
		if f.Start > m.Underway.Elapsed {
			fmt.Fprintf(&b, ", take-off %s", m.FormatArrival(f.Start))
		}
	}
	fmt.Fprintf(&b, "\n%s. %s.\n%s", d.Totals(m, p), m.Quality(p), verdictLine(m, p))
	_, err := io.WriteString(out, b.String())
	return err
}
