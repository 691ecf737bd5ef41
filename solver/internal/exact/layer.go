package exact

import (
	"cmp"
	"math"
	"slices"

	"sortie/solver/internal/bound"
)

// state is the best start of a route that visits a set and then flies to one more target.
type state struct {
	visited bound.Set
	value   float64 // the set's votes with every other target, less all the legs
}

// link holds a state's last target and the index of the state before it. It outlives the state.
type link uint64

func linkOf(parent, last int) link { return link(parent)<<8 | link(last) }

func (l link) parent() int { return int(l >> 8) }
func (l link) last() int   { return int(l & 255) }

// layer is the states with one number of targets, in order of visited.
type layer struct {
	states []state
	links  []link
	bound  float64   // on the routes through any of them
	bounds []float64 // by state, for a beam search only
}

func emptyLayer() layer { return layer{bound: math.Inf(-1)} }

// join appends a part whose sets are all higher.
func (l *layer) join(part layer) {
	l.states = append(l.states, part.states...)
	l.links = append(l.links, part.links...)
	l.bounds = append(l.bounds, part.bounds...)
	l.bound = max(l.bound, part.bound)
}

// firstFrom is the index of the first state whose set is not below visited.
func (l *layer) firstFrom(visited bound.Set) int {
	bySet := func(s state, v bound.Set) int { return cmp.Compare(s.visited, v) }
	i, _ := slices.BinarySearchFunc(l.states, visited, bySet)
	return i
}

// rangeEdges cuts the next layer's sets, up to all, into ranges of about equal work, by a sample.
func (l *layer) rangeEdges(all bound.Set) []bound.Set {
	const step, samplesInRange = 251, 16
	var sample []bound.Set
	for i := 0; i < len(l.states); i += step {
		sample = append(sample, l.states[i].visited|1<<l.links[i].last())
	}
	slices.Sort(sample)
	edges := []bound.Set{0}
	for i := samplesInRange; i < len(sample); i += samplesInRange {
		edges = append(edges, sample[i])
	}
	return append(edges, all+1)
}
