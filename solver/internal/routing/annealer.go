package routing

import (
	"math"
	"slices"

	"sortie/solver/internal/core"
	"sortie/solver/internal/random"
)

// Annealer holds a plan while it is improved, and the best that it has been. It is for one goroutine.
type Annealer struct {
	plan
	rng   *random.Source
	focus []node // the targets round which steps are made

	accepted, trial arrivals
	current, best   worth
	bestRoute       core.Route

	idleWeight   float64 // for now; it rises to the true one
	level        float64 // the finish that an insertion aims at
	mostLandings int

	// Scratch memory.
	removed, picked, others []node
	spared                  []int // by node: the last ruin that passed it
	ruins                   int
	turn                    []int32
	votesAt, sumOfNets      []float64
}

// worth is a plan's loss, up to a constant, how far its flights overrun, and what the search adds to the loss.
type worth struct{ loss, overrun, surcharge float64 }

func (w worth) charged() float64 { return w.loss + w.surcharge }

// NewAnnealer allocates all that its steps need.
func NewAnnealer(net *Network) *Annealer {
	return &Annealer{
		plan: newPlan(net), trial: arrivals{time: make([]float64, net.nodes)},
		spared: make([]int, net.nodes), turn: make([]int32, net.nodes),
		votesAt: make([]float64, net.in.Places), sumOfNets: make([]float64, net.in.Places),
	}
}

// Load starts from a route of the instance, with steps anywhere on it.
func (a *Annealer) Load(route core.Route, rng *random.Source) {
	a.rng, a.mostLandings, a.idleWeight = rng, math.MaxInt, firstIdleWeight
	a.setLenience(rng.Float64())
	a.load(a.withLandings(route))
	a.accepted.order, a.accepted.forgone = a.accepted.order[:0], 0
	for _, place := range route {
		if place > 0 {
			a.accepted.order = append(a.accepted.order, place)
		}
	}
	a.FocusOnAll()
	a.restart()
}

// withLandings gives one vehicle's route the form of a fleet's.
func (net *Network) withLandings(route core.Route) core.Route {
	if net.isFleet {
		return route
	}
	landings, _ := net.in.Problem.Split(route, net.in.Ceiling)
	return core.RouteOfTours([]core.Tour{{Order: route.Order(), Landings: landings}})
}

// FocusOnAll lets steps be made round any target.
func (a *Annealer) FocusOnAll() { a.focus = append(a.focus[:0], a.accepted.order...) }

// FocusSize is the number of targets round which steps are made.
func (a *Annealer) FocusSize() float64 { return float64(len(a.focus)) }

// HasLandings reports whether some vehicle makes more than one flight.
func (a *Annealer) HasLandings() bool { return len(a.landings) > 0 }

// Best is the best route since the last Load, Rebuild, Inherit or Dissolve. One vehicle's keeps the rules,
// and Split mends any overrun. A fleet's that does not keep both is worth nothing to the instance.
func (a *Annealer) Best() core.Route {
	route := slices.Clone(a.bestRoute)
	if !a.isFleet {
		route = slices.DeleteFunc(route, func(place int32) bool { return place == core.Landing })
		a.in.Rules.Repair(route)
	}
	return route
}

// Scale is what a small change to the plan is worth: a usual leg from a target, and two pairs' votes.
func (a *Annealer) Scale() float64 {
	var legs []float64
	for target := node(1); a.isTarget(target); target++ {
		if a.isTarget(a.next[target]) && a.legOut[target] < a.in.Ceiling {
			legs = append(legs, a.legOut[target])
		}
	}
	if len(legs) < 4 {
		legs = slices.Clone(a.legOut[1:a.firstStart])
	}
	slices.Sort(legs)
	legs = legs[:len(legs)*9/10] // the longest may be between towns
	places := float64(a.in.Places)
	scale := 2 * a.in.AllNet / (places * places)
	for _, leg := range legs {
		scale += leg / float64(len(legs))
	}
	return max(scale, a.in.LeastGain, 1e-300)
}

// restart accepts the plan as it is, and forgets all better ones.
func (a *Annealer) restart() {
	a.joinFlights()
	a.accept(a.value())
	a.keepAsBest()
}

func (a *Annealer) keepAsBest() {
	a.best = a.current
	a.bestRoute = a.store(a.bestRoute)
}

func (a *Annealer) value() worth {
	if a.netVotes != nil {
		a.schedule()
	}
	return a.worthWith(a.trial.forgone)
}

func (a *Annealer) worthWith(forgone float64) worth {
	overrun, penalty := a.overrun()
	_, idle := a.finish()
	return worth{a.travel + core.IdleWeight*idle + forgone, overrun, penalty - (core.IdleWeight-a.idleWeight)*idle}
}

// accept makes the plan that was last valued the one to go back to.
func (a *Annealer) accept(valued worth) {
	a.current = valued
	a.commit()
	if a.netVotes != nil {
		a.accepted.copyFrom(&a.trial)
	}
}
