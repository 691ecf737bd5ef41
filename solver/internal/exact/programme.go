package exact

import (
	"cmp"
	"math"
	"slices"
	"sync/atomic"

	"sortie/solver/internal/bound"
	"sortie/solver/internal/core"
	"sortie/solver/parallel"
)

// mostMemory bounds the states and links, in bytes, so that a run stays under 2 GB.
const mostMemory = 1100 << 20

// programme is one pass of the dynamic programme. Its values leave out the instance's MeanUtility.
type programme struct {
	run        *core.Run
	in         *core.Instance
	completion *bound.Completion
	dominance  *dominance         // nil in a beam
	estimators []*bound.Estimator // by worker
	all        bound.Set
	cutoff     float64 // a state is kept if its bound is above
	isBeam     bool

	history      [][]link // of the layers that have been extended
	historyBytes int
	work         atomic.Int64 // so far
}

func newProgramme(run *core.Run, c *bound.Completion, isBeam bool) *programme {
	in := run.Instance
	p := &programme{
		run: run, in: in, completion: c, isBeam: isBeam,
		all: 1<<in.Targets - 1, cutoff: run.Cutoff(c.Rounding) - in.MeanUtility,
	}
	if !isBeam {
		p.dominance = newDominance(in)
	}
	for range run.Threads {
		p.estimators = append(p.estimators, c.NewEstimator())
	}
	return p
}

// arrival is a state seen as one way to have visited a set.
type arrival struct {
	visited bound.Set
	value   float64
	parent  int32
	last    int32
}

func (p *programme) firstLayer() layer {
	first := emptyLayer()
	p.branch(p.estimators[0], []arrival{{last: -1}}, &first)
	return first
}

// extend adds a layer to the history, and builds the next in ranges of visited
// sets, which are independent. It returns false if that does not fit the memory,
// or if the run stops.
func (p *programme) extend(from layer) (layer, bool) {
	p.history = append(p.history, from.links)
	p.historyBytes += 8 * len(from.links)
	edges := from.rangeEdges(p.all)
	parts := make([]layer, len(edges)-1)
	scratch := make([][]arrival, p.run.Threads)
	var size atomic.Int64
	mayGoOn := func() bool {
		// A state and its link take 24 bytes, and are held twice while the parts are joined.
		return p.historyBytes+16*len(from.states)+48*int(size.Load()) < mostMemory && !p.run.Stopped()
	}
	parallel.For(p.run.Threads, len(parts), func(worker, i int) {
		if !mayGoOn() {
			return
		}
		scratch[worker] = p.arrivals(from, edges[i], edges[i+1], scratch[worker][:0])
		parts[i] = p.branchAll(p.estimators[worker], scratch[worker])
		size.Add(int64(len(parts[i].states)))
		p.report(float64(i) / float64(len(parts)))
	})
	if !mayGoOn() {
		return layer{}, false
	}
	next := emptyLayer()
	next.states, next.links = make([]state, 0, size.Load()), make([]link, 0, size.Load())
	for i := range parts {
		if p.run.Stopped() {
			return layer{}, false
		}
		next.join(parts[i])
		parts[i] = layer{} // frees its memory
	}
	return next, true
}

// report takes the share of the present layer that is done. The last layers are small.
func (p *programme) report(share float64) {
	done := 0.0
	if !p.isBeam {
		done = 0.1 + 0.9*min(1, 1.6*(float64(len(p.history))+share)/float64(p.in.Targets))
	}
	p.run.Advance(done)
}

// arrivals lists, in order, the states that have visited a set in a range once
// their last target is added. For each last target they lie together in the layer.
func (p *programme) arrivals(from layer, low, high bound.Set, found []arrival) []arrival {
	for last := range p.in.Targets {
		bit := bound.Set(1) << last
		for i, end := from.firstFrom(max(low, bit)-bit), from.firstFrom(max(high, bit)-bit); i < end; i++ {
			if from.links[i].last() == last {
				visited := from.states[i].visited | bit
				value := from.states[i].value + p.completion.VotesOver(last, p.all&^visited)
				found = append(found, arrival{visited, value, int32(i), int32(last)})
			}
		}
	}
	slices.SortFunc(found, func(a, b arrival) int {
		if a.visited != b.visited {
			return cmp.Compare(a.visited, b.visited)
		}
		return int(a.last - b.last)
	})
	return found
}

// branchAll branches from each set of some sorted arrivals.
func (p *programme) branchAll(e *bound.Estimator, arrivals []arrival) layer {
	part := emptyLayer()
	for len(arrivals) > 0 && !p.run.Stopped() {
		end := 1
		for end < len(arrivals) && arrivals[end].visited == arrivals[0].visited {
			end++
		}
		p.branch(e, arrivals[:end], &part)
		arrivals = arrivals[end:]
	}
	part.states, part.links = slices.Clone(part.states), slices.Clone(part.links) // sheds spare capacity
	return part
}

// branch adds a state for each target that is worth flying to after the arrivals' one set.
func (p *programme) branch(e *bound.Estimator, arrivals []arrival, to *layer) {
	in, visited := p.in, arrivals[0].visited
	targets, ifFirst := e.Estimate(p.all &^ visited)
	p.work.Add(int64(200 + 8*len(targets)*len(targets)))
	unvisited := func(place int32) bool { return visited>>(place-1)&1 == 0 }
	var room [MostTargets + 2]int32
	start, traced := core.Route(nil), int32(-1)
	for i, next := range targets {
		if in.Rules.Any() && slices.ContainsFunc(in.Rules.Earlier[next+1], unvisited) {
			continue
		}
		value, parent := math.Inf(-1), int32(0)
		for _, a := range arrivals {
			if v := a.value - in.Leg(a.last+1, int32(next+1)); v > value {
				value, parent = v, a.parent
			}
		}
		most := value + ifFirst[i]
		if most <= p.cutoff {
			continue
		}
		if p.isBeam { // it may have cut off the start that dominates this one
			to.bounds = append(to.bounds, most)
		} else {
			if parent != traced {
				start, traced = p.trace(room[:len(p.history)+2], parent), parent
			}
			start[len(start)-1] = int32(next + 1)
			if p.dominance.beats(start, p.all&^visited&^(1<<next)) {
				continue
			}
		}
		to.states = append(to.states, state{visited, value})
		to.links = append(to.links, linkOf(int(parent), next))
		to.bound = max(to.bound, most)
	}
}

// trace fills a route, from position 1 on, with the targets up to a state of the last layer that was extended.
func (p *programme) trace(route core.Route, state int32) core.Route {
	for position := len(p.history); position > 0; position-- {
		l := p.history[position-1][state]
		route[position], state = int32(l.last()+1), int32(l.parent())
	}
	return route
}

// offerRoutes traces back those of the last layer, which has at most one for each target.
func (p *programme) offerRoutes(final layer) {
	n := p.in.Targets
	for _, l := range final.links {
		route := p.trace(make(core.Route, n+2), int32(l.parent()))
		route[n] = int32(l.last() + 1)
		p.run.Offer(route)
	}
}
