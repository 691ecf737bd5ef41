package core

import (
	"math"

	"sortie/solver"
	"sortie/solver/parallel"
)

// Instance is a Problem in the flat form that the methods read. It does not change.
// With net(a, b) = gamma * (votes[a][b] - votes[b][a]), a route's value is
//
//	MeanUtility + (sum of net(a, b) over a before b) / 2 - cost
//
// so putting a pair the other way round loses exactly its net votes. Its legs are the costs of the
// first vehicle's, which say all only if the problem is one route.
type Instance struct {
	Traits
	Problem         solver.Problem
	IsOneRoute      bool
	Rules           Rules
	Targets, Places int
	// Ceiling is the most that a leg or a pair's net votes count for; it may be +Inf.
	Ceiling float64
	// MeanUtility is the worth of the votes that a random order honours. Under a
	// ceiling only net votes count.
	MeanUtility float64
	// LeastGain is what a move must gain for a search to take it, so that rounding
	// cannot make it go round in circles. No proof depends on it.
	LeastGain float64
	// SameWorth is how far apart two sums of worth may be, and still count as equal.
	SameWorth float64

	legs     []float64
	netVotes []float64 // zero in the base's row and column
}

// Traits are what is measured of an instance's tables, or of some of their rows.
type Traits struct {
	Symmetric bool // in its legs
	// Sizes of net votes: the largest, the largest sum over a row, and the sum of all.
	LargestNet, HeaviestRow, AllNet float64

	integral            bool // all terms are whole numbers, so losses are too
	allLegs, longestLeg float64
	largestVotes        float64 // for one order of one pair, not weighed by gamma
}

const tile = 32 // rows and columns that fit the processor's cache together

// NewInstance takes O(n²). The ceiling must be finite if a leg is closed.
func NewInstance(p solver.Problem, ceiling float64, threads int) *Instance {
	size := len(p.Visits) + 1
	in := &Instance{
		Traits: Traits{Symmetric: true, integral: true}, IsOneRoute: IsOneRoute(p),
		Problem: p, Rules: NewRules(p), Targets: size - 1, Places: size, Ceiling: ceiling,
		legs: make([]float64, size*size), netVotes: make([]float64, size*size),
	}
	bands := make([]Traits, (size+tile-1)/tile)
	parallel.For(threads, len(bands), func(_, i int) { bands[i] = in.fill(i*tile, min(size, (i+1)*tile)) })
	for _, band := range bands {
		in.merge(band)
	}
	in.MeanUtility = in.AllNet / 4
	if math.IsInf(ceiling, 1) {
		in.MeanUtility = p.Gamma * p.AllVotes() / 2
	}
	in.LeastGain = 1e-9 * (in.MeanUtility + in.allLegs/float64(max(in.Targets, 1)))
	for _, visit := range p.Visits {
		in.SameWorth += Precision * visit.Worth
	}
	return in
}

func (t *Traits) merge(band Traits) {
	t.Symmetric = t.Symmetric && band.Symmetric
	t.integral = t.integral && band.integral
	t.LargestNet = max(t.LargestNet, band.LargestNet)
	t.HeaviestRow = max(t.HeaviestRow, band.HeaviestRow)
	t.longestLeg = max(t.longestLeg, band.longestLeg)
	t.largestVotes = max(t.largestVotes, band.largestVotes)
	t.AllNet += band.AllNet
	t.allLegs += band.allLegs
}

// fill writes and measures at most a tile's rows of both tables. Nothing can stop
// a run until all are written, so it reads the transposed entries from the cache.
func (in *Instance) fill(top, bottom int) Traits {
	p, t := in.Problem, Traits{Symmetric: true, integral: true}
	v := p.Vehicles[0]
	table := p.Legs[v.Legs]
	seconds := func(a, b int) float64 {
		switch { // the wait until Ready costs too, and half at each end keeps symmetric legs so
		case a == 0:
			return table[v.Start][b-1] + v.Ready/2
		case b == 0:
			return solver.Leg(table, a-1, v.End) + v.Ready/2
		}
		return table[a-1][b-1]
	}
	for left := 0; left < in.Places; left += tile {
		for a := top; a < bottom; a++ {
			legs, nets := in.LegsFrom(int32(a)), in.NetVotes(int32(a))
			for b := left; b < min(left+tile, in.Places); b++ {
				if a == b {
					continue
				}
				leg := seconds(a, b)
				legs[b] = in.capped(p.Speed * leg)
				t.Symmetric = t.Symmetric && (b > a || leg == seconds(b, a))
				if a > 0 && b > 0 && p.Votes != nil {
					votes := p.Votes[a-1][b-1]
					nets[b] = in.capped(p.Gamma * (votes - p.Votes[b-1][a-1]))
					raise(&t.largestVotes, votes)
				}
			}
		}
	}
	for a := top; a < bottom; a++ {
		t.measureRow(in.LegsFrom(int32(a)), in.NetVotes(int32(a)))
	}
	return t
}

func (in *Instance) capped(term float64) float64 {
	if math.Abs(term) > in.Ceiling {
		return math.Copysign(in.Ceiling, term)
	}
	return term
}

func (t *Traits) measureRow(legs, nets []float64) {
	row := 0.0
	for b, net := range nets {
		row += math.Abs(net)
		t.allLegs += legs[b]
		raise(&t.LargestNet, net)
		raise(&t.longestLeg, legs[b])
		t.integral = t.integral && net == math.Trunc(net) && legs[b] == math.Trunc(legs[b])
	}
	raise(&t.HeaviestRow, row)
	t.AllNet += row
}

// raise is quicker than max, which must allow for NaN.
func raise(most *float64, v float64) {
	if v > *most {
		*most = v
	}
}

// HasVotes reports whether the votes prefer one order of some pair.
func (t *Traits) HasVotes() bool { return t.LargestNet > 0 }

// HasLegs reports whether some leg is not zero.
func (t *Traits) HasLegs() bool { return t.allLegs > 0 }

// Leg is the cost from one place to another.
func (in *Instance) Leg(a, b int32) float64 { return in.legs[int(a)*in.Places+int(b)] }

// LegsFrom is a place's row of legs.
func (in *Instance) LegsFrom(a int32) []float64 { return in.legs[int(a)*in.Places:][:in.Places] }

// NetVotes is, for each place, what it is worth to have a before it and not after.
func (in *Instance) NetVotes(a int32) []float64 { return in.netVotes[int(a)*in.Places:][:in.Places] }

// EachPair visits each pair a < b below size, in tiles, so that a table and its
// transpose can both be read from the cache.
func EachPair(size int, visit func(a, b int)) {
	for top := 0; top < size; top += tile {
		for left := top; left < size; left += tile {
			for a := top; a < min(top+tile, size); a++ {
				for b := max(left, a+1); b < min(left+tile, size); b++ {
					visit(a, b)
				}
			}
		}
	}
}
