package solver

import (
	"cmp"
	"math"
	"runtime"
	"slices"
	"sync/atomic"
)

// state is the best start of a route that visits a set and then flies to one more target.
type state struct {
	visited set
	value   float64 // the set's votes with every other target, less all the legs
}

// link leads back from a state to the one before it, and outlives the state.
type link uint64

func linkOf(parent int, last int) link { return link(parent)<<8 | link(last) }

func (l link) parent() int { return int(l >> 8) }
func (l link) last() int   { return int(l & 255) }

// layer is the states with one number of targets, in order of visited.
type layer struct {
	states []state
	links  []link
	bound  float64
	bounds []float64 // by state, for a narrow search only
}

// exactMemory bounds the states and links, so that a run stays under 2 GB.
const exactMemory = 1100 << 20

// proof is dynamic programming over (visited set, next target), which works
// because what a target gains from the votes depends only on the set before it.
// It keeps only the states that the remainder's bound lets beat the best route.
type proof struct {
	*run
	estimators []estimator
	all        set
	toBeat     float64
	narrow     bool
	history    [][]link
	kept       int          // bytes, of history
	work       atomic.Int64 // so far
	size       atomic.Int64 // states of the layer being built
}

// newProof returns one with its first layer.
func (r *run) newProof(m *remainder, narrow bool) (*proof, layer) {
	_, value := r.incumbent()
	p := &proof{run: r, all: 1<<r.n - 1, estimators: make([]estimator, r.threads), narrow: narrow, toBeat: r.nextBetter(value) - r.neutral}
	for i := range p.estimators {
		p.estimators[i].remainder = m
	}
	first := layer{bound: math.Inf(-1)}
	p.branch(&p.estimators[0], 0, []arrival{{last: -1}}, &first)
	return p, first
}

// search proves the best route or finds the one that is. It gives up, with
// OutOfMemory, when its states outgrow the memory or its work would pass limit.
func (r *run) search(m *remainder, limit float64) Stop {
	_, value := r.incumbent()
	p, current := r.newProof(m, false)
	for visited, before := 1, 0.0; visited < r.n && len(current.states) > 0; visited++ {
		if r.stopped() {
			return r.whyStopped()
		}
		r.tighten(max(value, current.bound+r.neutral))
		p.history, p.kept = append(p.history, current.links), p.kept+8*len(current.links)
		states := len(current.states)
		if states > 1<<20 {
			runtime.GC() // or the layer before last would stay until the heap had doubled
		}
		next, fits := p.extend(current, visited)
		if r.stopped() {
			return r.whyStopped()
		}
		// The layers swell and shrink again, so one that still grows is far from the last.
		work, growth := float64(p.work.Load()), float64(len(next.states))/float64(states)
		if !fits || growth > 1 && work+(work-before)*growth*growth*2 > limit || work > limit {
			return OutOfMemory
		}
		current, before = next, work
	}
	if r.stopped() {
		return r.whyStopped()
	}
	p.finish(current)
	r.prove()
	return Proven
}

// arrival is a state as a way to have visited a set.
type arrival struct {
	visited set
	value   float64
	parent  int32
	last    int32
}

// extend builds the next layer in ranges of visited sets, which are independent.
func (p *proof) extend(from layer, visited int) (layer, bool) {
	edges := p.rangeEdges(from)
	parts := make([]layer, len(edges)-1)
	scratch := make([][]arrival, p.threads)
	p.size.Store(0)
	// A layer is held twice while its parts are joined.
	fits := func() bool { return p.kept+16*len(from.states)+48*int(p.size.Load()) < exactMemory }
	parallel(p.threads, len(parts), func(worker, i int) {
		if p.stopped() || !fits() {
			return
		}
		e, part := &p.estimators[worker], layer{bound: math.Inf(-1)}
		arrivals := p.arrivals(e, from, edges[i], edges[i+1], scratch[worker][:0])
		scratch[worker] = arrivals
		for len(arrivals) > 0 && !p.stopped() {
			end := 1
			for end < len(arrivals) && arrivals[end].visited == arrivals[0].visited {
				end++
			}
			p.branch(e, arrivals[0].visited, arrivals[:end], &part)
			arrivals = arrivals[end:]
		}
		parts[i] = layer{slices.Clone(part.states), slices.Clone(part.links), part.bound, part.bounds}
		p.size.Add(int64(len(part.states)))
		if p.advance(0); !p.narrow {
			p.advance(0.1 + 0.9*min(1, 1.6*(float64(visited)+float64(i)/float64(len(parts)))/float64(p.n)))
		}
	})
	if !fits() || p.stopped() {
		return layer{}, false
	}
	next := layer{states: make([]state, 0, p.size.Load()), links: make([]link, 0, p.size.Load()), bound: math.Inf(-1)}
	for i := 0; i < len(parts) && !p.stopped(); i++ {
		next.states, next.links, next.bound = append(next.states, parts[i].states...), append(next.links, parts[i].links...), max(next.bound, parts[i].bound)
		next.bounds, parts[i] = append(next.bounds, parts[i].bounds...), layer{}
	}
	return next, true
}

// rangeEdges cuts the next layer's sets into ranges of about equal work, by a sample.
func (p *proof) rangeEdges(from layer) []set {
	const step, samplesInRange = 251, 16
	var sample []set
	for i := 0; i < len(from.states); i += step {
		sample = append(sample, from.states[i].visited|1<<from.links[i].last())
	}
	slices.Sort(sample)
	edges := []set{0}
	for i := samplesInRange; i < len(sample); i += samplesInRange {
		edges = append(edges, sample[i])
	}
	return append(edges, p.all+1)
}

// arrivals lists, in order, the states that have visited a set in a range once
// their last target is added. For each last target they lie in one run of the layer.
func (p *proof) arrivals(e *estimator, from layer, low, high set, found []arrival) []arrival {
	start := func(visited set) int {
		i, _ := slices.BinarySearchFunc(from.states, visited, func(s state, v set) int { return cmp.Compare(s.visited, v) })
		return i
	}
	for last := range p.n {
		bit := set(1) << last
		for i, end := start(max(low, bit)-bit), start(max(high, bit)-bit); i < end; i++ {
			if from.links[i].last() == last {
				visited := from.states[i].visited | bit
				found = append(found, arrival{visited, from.states[i].value + e.lead(last, p.all&^visited), int32(i), int32(last)})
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

// branch adds a state for each target that is worth flying to after a set.
func (p *proof) branch(e *estimator, visited set, arrivals []arrival, to *layer) {
	e.estimate(p.all &^ visited)
	p.work.Add(int64(200 + 8*len(e.targets)*len(e.targets)))
	for i, next := range e.targets {
		if p.hasRules() && slices.ContainsFunc(p.earlier[next+1], func(place int32) bool { return visited>>(place-1)&1 == 0 }) {
			continue
		}
		value, parent := math.Inf(-1), int32(0)
		for _, a := range arrivals {
			if v := a.value - p.leg(a.last+1, int32(next+1)); v > value {
				value, parent = v, a.parent
			}
		}
		if bound := value + e.ifFirst[i]; bound > p.toBeat {
			to.states, to.links = append(to.states, state{visited, value}), append(to.links, linkOf(int(parent), next))
			if to.bound = max(to.bound, bound); p.narrow {
				to.bounds = append(to.bounds, bound)
			}
		}
	}
}

// finish offers the routes of the last layer, which has at most one for each target.
func (p *proof) finish(final layer) {
	for _, l := range final.links {
		found := make(route, p.n+2)
		for position := p.n; position > 1; position-- {
			found[position], l = int32(l.last()+1), p.history[position-2][l.parent()]
		}
		found[1] = int32(l.last() + 1)
		p.offer(found, p.value(found))
	}
}
