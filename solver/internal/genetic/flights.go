package genetic

import (
	"math"
	"slices"

	"sortie/solver/internal/core"
	"sortie/solver/internal/localsearch"
	"sortie/solver/internal/random"
)

// flightOperators are for limited flights. An individual is a giant tour, with no
// landings (Prins, 2004). While it is annealed those of its Split are places on
// it, so that moves carry targets between flights; afterwards they are dropped.
type flightOperators struct {
	*mixedOperators
	withDepot *core.Instance
	limits    localsearch.FlightLimits
}

func newFlightOperators(run *core.Run) *flightOperators {
	in := run.Instance
	o := &flightOperators{
		mixedOperators: &mixedOperators{run: run, in: in, segments: make([]localsearch.Segment, run.Threads)},
		withDepot:      core.NewInstance(in.Problem.WithDepotAsTarget(), in.Ceiling, run.Threads),
		limits:         localsearch.FlightLimits{Flights: in.Problem.Flights, Depot: int32(in.Places)},
	}
	o.start, _ = run.Incumbent()
	rng := run.Random(1)
	o.withLandings(0, rng, o.start, func(s *localsearch.Segment) { o.hot = s.TemperatureFor(hotShare, 4000, rng) })
	return o
}

// withLandings lets improve change a copy of a route that has its landings, and one to spare.
func (o *flightOperators) withLandings(
	worker int, rng *random.Source, giant core.Route, improve func(*localsearch.Segment),
) core.Route {
	landings, _ := o.in.Problem.Split(giant, o.in.Ceiling)
	if len(landings) > 0 {
		landings = append(landings, landings[rng.IntN(len(landings))])
		slices.Sort(landings)
	}
	route, s := slices.Clone(giant), &o.segments[worker]
	for _, visited := range slices.Backward(landings) {
		route = slices.Insert(route, visited+1, o.limits.Depot)
	}
	s.Load(o.withDepot, route)
	s.LimitFlights(&o.limits)
	s.FindNeighbours()
	improve(s)
	o.annealAll(s, rng, 30, 0, 0)
	s.Store(route)
	return slices.DeleteFunc(route, func(place int32) bool { return place == o.limits.Depot })
}

func (o *flightOperators) initial(worker int, rng *random.Source, e *epoch) core.Route {
	route := o.start
	if rng.IntN(2) == 0 { // the best single route may be far from the best flights
		route = localsearch.RandomInsertion(o.in, rng, o.run.Clock)
	}
	const stages = 3
	for from := range e.stages(stages) {
		hot := o.hot * math.Pow(0.5, stages*from)
		route = o.withLandings(worker, rng, route, func(s *localsearch.Segment) {
			o.annealAll(s, rng, o.effort/stages, hot, hot/2)
		})
	}
	return route
}

func (o *flightOperators) crossover(worker int, rng *random.Source, a, b core.Route) core.Route {
	child, start, length := o.recombine(rng, a, b)
	return o.withLandings(worker, rng, child, func(s *localsearch.Segment) {
		s.Anneal(o.offspringCooling(max(0, start-length), min(s.Size(), start+3*length)), rng, o.run.Clock)
	})
}
