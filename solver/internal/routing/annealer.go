package routing

import (
	"math"
	"slices"

	"sortie/solver"
	"sortie/solver/internal/core"
	"sortie/solver/internal/random"
)

// Annealer holds a plan while it is improved, and the best that it has been. It is for one goroutine.
type Annealer struct {
	plan
	rng   *random.Source
	focus []node // the targets round which steps are made

	accepted, trial arrivals
	current, best   rating
	bestRoute       core.Route

	aim       Aim
	isOrdered bool // the order of arrival is kept track of
	chooses   bool // which targets to visit; else it keeps all that are within reach
	weights
	firstIdleWeight float64
	level           float64 // the finish that an insertion aims at
	balances        bool    // the level follows the finish, as a plan is built
	mostLandings    int

	// Scratch memory.
	removed, picked, others []node
	spared, offered         []int // by node: the last ruin that passed it, and that offered it for insertion
	ruins                   int
	turn, rank              []int32
	votesAt, sumOfNets, key []float64
}

// rating is a plan's merit, with its loss in seconds and up to a constant, and what the search adds to that loss.
type rating struct {
	core.Merit
	surcharge, finish float64
}

func (r rating) charged() float64 { return r.Loss + r.surcharge }

// NewAnnealer allocates all that its steps need.
func NewAnnealer(net *Network) *Annealer {
	places := net.in.Places
	return &Annealer{
		plan: newPlan(net), trial: arrivals{time: make([]float64, net.nodes)},
		spared: make([]int, net.nodes), offered: make([]int, places), turn: make([]int32, net.nodes),
		rank:    make([]int32, net.nodes),
		votesAt: make([]float64, places), sumOfNets: make([]float64, places), key: make([]float64, places),
	}
}

// Load starts from a route of the instance, with steps anywhere on it.
func (a *Annealer) Load(route core.Route, aim Aim, rng *random.Source) {
	a.rng, a.aim, a.mostLandings = rng, aim, math.MaxInt
	a.isOrdered = a.isOrderedFor(aim)
	a.trial.forgone, a.trial.broken = 0, 0
	a.setLenience(rng.Float64())
	a.firstIdleWeight = leastIdleWeight + (solver.IdleWeight-leastIdleWeight)*rng.Float64()
	a.load(route)
	a.chooses = a.hasChoice && (aim == ForWorth || a.visited < len(a.reachable) || a.hasWorthless)
	a.weights = a.weightsAt(0)
	a.accepted.order, a.accepted.leftOver, a.accepted.forgone = a.accepted.order[:0], a.accepted.leftOver[:0], 0
	for _, place := range route {
		if place > 0 {
			a.accepted.order = append(a.accepted.order, place)
		}
	}
	a.FocusOnAll()
	for target := node(1); a.isTarget(target); target++ {
		if a.flight[target] == 0 {
			a.accepted.leftOver = append(a.accepted.leftOver, target)
		}
	}
	a.restart()
}

// FocusOnAll lets steps be made round any target.
func (a *Annealer) FocusOnAll() { a.focus = append(a.focus[:0], a.reachable...) }

// FocusSize is the number of targets round which steps are made.
func (a *Annealer) FocusSize() float64 { return float64(len(a.focus)) }

// HasLandings reports whether some vehicle makes more than one flight.
func (a *Annealer) HasLandings() bool { return len(a.landings) > 0 && a.visited > 0 }

// Best is the best route since the last Load, Rebuild, Inherit or Dissolve. If that has a fault, other landings may
// mend it.
func (a *Annealer) Best() core.Route {
	if a.best.Fault > 0 && a.hasLimits {
		return a.in.Repair(a.bestRoute.Solution())
	}
	return slices.Clone(a.bestRoute)
}

// scale is what a small change to the plan is worth.
func (a *Annealer) scale() float64 {
	if a.isOrdered {
		return a.usualLeg + a.voteScale
	}
	return a.usualLeg
}

// Calibrate takes the plan's shorter legs between targets, or if it has few those from the base, as the network's
// usual leg. No other annealer may be at work.
func (a *Annealer) Calibrate() {
	var legs, fromBase []float64
	v := &a.vehicles[0]
	for _, target := range a.reachable {
		if a.flight[target] != 0 && a.isTarget(a.next[target]) {
			legs = append(legs, a.legOut[target])
		}
		fromBase = append(fromBase, a.from[v.Base+1][v.table+target])
	}
	if len(legs) < 4 {
		legs = append(legs, fromBase...)
	}
	legs = slices.DeleteFunc(legs, func(leg float64) bool { return leg >= a.closedLeg })
	slices.Sort(legs)
	legs = legs[:len(legs)*9/10] // the longest may be between towns
	a.usualLeg = 1e-12 * a.closedLeg
	for _, leg := range legs {
		a.usualLeg += leg / float64(len(legs))
	}
	a.weights = a.weightsAt(0)
}

// restart accepts the plan as it is, and forgets all better ones.
func (a *Annealer) restart() {
	a.joinFlights()
	a.accept(a.rate())
	a.keepAsBest()
}

func (a *Annealer) keepAsBest() {
	a.best = a.current
	a.bestRoute = a.store(a.bestRoute)
}

func (a *Annealer) rate() rating {
	if a.isOrdered {
		a.schedule()
	}
	return a.rateWith(&a.trial)
}

// rateWith takes the votes and rules of the plan as it is.
func (a *Annealer) rateWith(order *arrivals) (r rating) {
	a.retime()
	a.eachExcess(func(seconds float64, penalty *float64) {
		r.Fault += seconds
		r.surcharge += seconds * *penalty
	})
	t := a.timeSpent()
	faults := float64(a.strays+a.misplacedEnds()+order.broken) + math.Floor(t.moving/a.closedLeg+1e-6)
	r.Fault += faults * a.forbidden
	r.Missed, r.finish = a.missed, t.finish
	r.Loss = t.moving + t.waits + solver.IdleWeight*t.idle + order.forgone
	r.surcharge += faults*(a.forbidden+a.prize*a.meanWorth*float64(a.in.Targets)) + a.prize*a.missed
	r.surcharge -= (solver.IdleWeight-a.idleWeight)*t.idle + (1-a.waitWeight)*t.waits
	return r
}

// accept makes the plan that was last rated the one to go back to.
func (a *Annealer) accept(rated rating) {
	a.current = rated
	a.commit()
	if a.isOrdered {
		a.accepted.copyFrom(&a.trial)
	}
}
