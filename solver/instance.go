package solver

import "math"

// A route lists places, with the base (place 0) at both ends and target i as
// place i+1, so that positions 1..n hold the targets.
type route []int32

func routeOf(order []int) route {
	r := make(route, len(order)+2)
	for i, target := range order {
		r[i+1] = int32(target + 1)
	}
	return r
}

func (r route) order() []int {
	order := make([]int, len(r)-2)
	for i := range order {
		order[i] = int(r[i+1]) - 1
	}
	return order
}

// instance is a Problem in the flat form that the methods read. With
// margin(a, b) = gamma * (votes[a][b] - votes[b][a]), the objective is
//
//	neutral + (sum of margin(a, b) over a before b) / 2 - cost
//
// so putting a pair the other way round loses exactly its margin.
type instance struct {
	rules
	traits
	n, size   int // targets; places
	legs      []float64
	margins   []float64 // zero in the base's row and column
	penalty   float64
	neutral   float64 // gamma * all votes / 2
	tolerance float64 // objectives closer than this count as equal
	hasVotes  bool    // some margin is not zero
	hasLegs   bool    // some leg is not zero
}

// traits are what is measured of an instance's tables, or of some of their rows.
type traits struct {
	symmetric bool
	whole     bool // legs and margins are whole numbers, so objectives differ by whole numbers
	allLegs   float64

	// Sizes of margins: the largest, the largest sum over a row, and the sum of all.
	largestMargin, heaviestRow, allMargins float64
}

func newInstance(p Problem, threads int) *instance {
	n := p.targets()
	size := n + 1
	in := &instance{
		n: n, size: size, traits: traits{symmetric: true, whole: true}, rules: newRules(p),
		legs:    make([]float64, size*size),
		margins: make([]float64, size*size),
		penalty: p.penalty(),
		neutral: p.Gamma * offDiagonalSum(p.Votes) / 2,
	}
	bands := make([]traits, (size+tile-1)/tile)
	parallel(threads, len(bands), func(_, i int) { bands[i] = in.fill(p, i*tile, min(size, (i+1)*tile)) })
	for _, band := range bands {
		in.symmetric, in.whole = in.symmetric && band.symmetric, in.whole && band.whole
		in.largestMargin, in.heaviestRow = max(in.largestMargin, band.largestMargin), max(in.heaviestRow, band.heaviestRow)
		in.allMargins, in.allLegs = in.allMargins+band.allMargins, in.allLegs+band.allLegs
	}
	in.hasVotes, in.hasLegs = in.largestMargin > 0, in.allLegs > 0
	in.tolerance = 1e-11 * (in.neutral + in.allLegs/float64(max(n, 1)))
	return in
}

// fill writes at most a tile's rows of both tables. Nothing can stop a run until
// all are written, so it reads the transposed entries from the cache.
func (in *instance) fill(p Problem, top, bottom int) traits {
	t := traits{symmetric: true, whole: true}
	for left := 0; left < in.size; left += tile {
		for a := top; a < bottom; a++ {
			legs, margins := in.legsFrom(int32(a)), in.marginsOf(int32(a))
			for b := left; b < min(left+tile, in.size); b++ {
				if a == b {
					continue
				}
				legs[b] = min(p.Legs[a][b], in.penalty)
				if t.symmetric = t.symmetric && (b > a || p.Legs[a][b] == p.Legs[b][a]); a > 0 && b > 0 && p.Votes != nil {
					margins[b] = p.Gamma * (p.Votes[a-1][b-1] - p.Votes[b-1][a-1])
				}
			}
		}
	}
	for a := top; a < bottom; a++ {
		row, legs := 0.0, in.legsFrom(int32(a))
		for b, margin := range in.marginsOf(int32(a)) {
			if row += math.Abs(margin); margin > t.largestMargin {
				t.largestMargin = margin
			}
			t.allLegs += legs[b]
			t.whole = t.whole && margin == math.Trunc(margin) && legs[b] == math.Trunc(legs[b])
		}
		t.heaviestRow, t.allMargins = max(t.heaviestRow, row), t.allMargins+row
	}
	return t
}

// nextBetter is a value that a route must exceed to be better than one of this value.
func (in *instance) nextBetter(value float64) float64 {
	if in.whole && in.tolerance < 0.001 {
		return value + 0.99
	}
	return value + in.tolerance
}

const tile = 32 // rows and columns

// inBlocks visits each pair a < b, in tiles, so that a table and its transpose
// can both be read from the cache.
func inBlocks(size int, visit func(a, b int)) {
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

func (in *instance) leg(a, b int32) float64 { return in.legs[int(a)*in.size+int(b)] }

func (in *instance) legsFrom(a int32) []float64 { return in.legs[int(a)*in.size:][:in.size] }

func (in *instance) marginsOf(a int32) []float64 { return in.margins[int(a)*in.size:][:in.size] }

// value is a route's objective. It costs O(n²), or O(n) without votes.
func (in *instance) value(r route) float64 {
	cost, margin := 0.0, 0.0
	for i, a := range r[:len(r)-1] {
		cost += in.leg(a, r[i+1])
		if in.hasVotes {
			margin += sumAt(in.marginsOf(a), r[i+1:])
		}
	}
	return in.neutral + margin/2 - cost
}

// sumAt adds row[p] over places, in four strands that the processor overlaps.
func sumAt(row []float64, places []int32) float64 {
	var a, b, c, d float64
	for ; len(places) >= 4; places = places[4:] {
		a += row[places[0]]
		b += row[places[1]]
		c += row[places[2]]
		d += row[places[3]]
	}
	for _, p := range places {
		a += row[p]
	}
	return (a + b) + (c + d)
}
