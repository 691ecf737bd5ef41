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
	n, size   int // targets; places
	legs      []float64
	margins   []float64 // zero in the base's row and column
	neutral   float64   // gamma * all votes / 2
	tolerance float64   // objectives closer than this count as equal
	hasVotes  bool      // some margin is not zero
	hasLegs   bool      // some leg is not zero
	symmetric bool
	whole     bool // legs and margins are whole numbers, so objectives differ by whole numbers

	// Sizes of margins: the largest, the largest sum over a row, and the sum of all.
	largestMargin, heaviestRow, allMargins float64
}

func newInstance(p Problem) *instance {
	n := p.targets()
	size := n + 1
	in := &instance{
		n: n, size: size, symmetric: true, rules: newRules(p),
		legs:    make([]float64, size*size),
		margins: make([]float64, size*size),
		neutral: p.Gamma * offDiagonalSum(p.Votes) / 2,
	}
	for a, row := range p.Legs {
		copy(in.legs[a*size:], row)
		in.legs[a*size+a] = 0
	}
	inBlocks(size, func(a, b int) {
		in.symmetric = in.symmetric && in.legs[a*size+b] == in.legs[b*size+a]
		if a > 0 && p.Votes != nil {
			m := p.Gamma * (p.Votes[a-1][b-1] - p.Votes[b-1][a-1])
			in.margins[a*size+b], in.margins[b*size+a] = m, -m
			in.hasVotes = in.hasVotes || m != 0
		}
	})
	in.measure()
	allLegs := offDiagonalSum(p.Legs)
	in.hasLegs = allLegs > 0
	in.tolerance = 1e-11 * (in.neutral + allLegs/float64(max(n, 1)))
	return in
}

func (in *instance) measure() {
	in.whole = true
	for a := range int32(in.size) {
		row, legs := 0.0, in.legsFrom(a)
		for b, margin := range in.marginsOf(a) {
			if row += math.Abs(margin); margin > in.largestMargin {
				in.largestMargin = margin
			}
			in.whole = in.whole && margin == math.Trunc(margin) && legs[b] == math.Trunc(legs[b])
		}
		in.heaviestRow, in.allMargins = max(in.heaviestRow, row), in.allMargins+row
	}
}

// nextBetter is a value that a route must exceed to be better than one of this value.
func (in *instance) nextBetter(value float64) float64 {
	if in.whole && in.tolerance < 0.001 {
		return value + 0.99
	}
	return value + in.tolerance
}

// inBlocks visits each pair a < b, in tiles, so that a table and its transpose
// can both be read from the cache.
func inBlocks(size int, visit func(a, b int)) {
	const tile = 32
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
