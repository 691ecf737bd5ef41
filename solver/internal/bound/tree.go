package bound

import (
	"math"

	"sortie/solver/internal/core"
)

// tree finds the best order of each pair and the best spanning tree of legs.
type tree struct {
	size    int
	pairs   float64      // the worth of every pair in its better order
	worth   [][2]float64 // at a*size+b: what the legs a to b, and b to a, add to that
	legs    [][2]int
	outside []candidate
}

// candidate is a target outside the tree, with its best leg to or from one inside.
type candidate struct {
	target, parent int
	worth          float64
}

func (t *tree) reset(size int) {
	t.size, t.pairs = size, 0
	t.worth = core.Resized(t.worth, size*size)
}

// setPair takes the worths of a before b and b before a, and of the legs in those orders.
func (t *tree) setPair(a, b int, ab, ba, legAB, legBA float64) {
	better := ab
	if ba > ab {
		better = ba
	}
	t.pairs += better
	legAB, legBA = legAB+ab-better, legBA+ba-better
	t.worth[a*t.size+b], t.worth[b*t.size+a] = [2]float64{legAB, legBA}, [2]float64{legBA, legAB}
}

// span is Prim's algorithm, in O(size²). A leg also earns the multipliers of its ends.
func (t *tree) span(out, in []float64) float64 {
	t.legs, t.outside = t.legs[:0], t.outside[:0]
	for b := 1; b < t.size; b++ {
		t.outside = append(t.outside, candidate{b, 0, math.Inf(-1)})
	}
	total := t.pairs
	for a := 0; len(t.outside) > 0; {
		row, outOfA, intoA := t.worth[a*t.size:][:t.size], out[a], in[a]
		best, bestWorth := 0, math.Inf(-1)
		for i := range t.outside {
			c := &t.outside[i]
			worth := row[c.target][0] + outOfA + in[c.target]
			if back := row[c.target][1] + intoA + out[c.target]; back > worth {
				worth = back
			}
			if worth > c.worth {
				c.worth, c.parent = worth, a
			}
			if c.worth > bestWorth {
				best, bestWorth = i, c.worth
			}
		}
		chosen, last := t.outside[best], len(t.outside)-1
		t.outside[best] = t.outside[last]
		t.outside = t.outside[:last]
		a = chosen.target
		total += chosen.worth
		if p := chosen.parent; t.worth[p*t.size+a][0]+out[p]+in[a] == chosen.worth {
			t.legs = append(t.legs, [2]int{p, a})
		} else {
			t.legs = append(t.legs, [2]int{a, p})
		}
	}
	return total
}
