package solver

import "math"

// tree finds the best order of each pair and the best spanning tree of legs.
type tree struct {
	size  int
	pairs float64      // the worth of every pair in its better order
	worth [][2]float64 // at a*size+b: what the legs a to b, and b to a, add to that
	legs  [][2]int
	open  []branch
}

type branch struct {
	target, parent int
	worth          float64
}

func (t *tree) reset(size int) { t.size, t.pairs, t.worth = size, 0, resized(t.worth, size*size) }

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

// span is Prim's algorithm, in O(size²). A leg also earns the prices of its ends.
func (t *tree) span(out, in []float64) float64 {
	t.legs, t.open = t.legs[:0], t.open[:0]
	for b := 1; b < t.size; b++ {
		t.open = append(t.open, branch{b, 0, math.Inf(-1)})
	}
	total := t.pairs
	for a := 0; len(t.open) > 0; {
		row, best, bestWorth, outOfA, intoA := t.worth[a*t.size:][:t.size], 0, math.Inf(-1), out[a], in[a]
		for i := range t.open {
			o := &t.open[i]
			worth := row[o.target][0] + outOfA + in[o.target]
			if back := row[o.target][1] + intoA + out[o.target]; back > worth {
				worth = back
			}
			if worth > o.worth {
				o.worth, o.parent = worth, a
			}
			if o.worth > bestWorth {
				best, bestWorth = i, o.worth
			}
		}
		chosen := t.open[best]
		t.open[best], t.open = t.open[len(t.open)-1], t.open[:len(t.open)-1]
		a, total = chosen.target, total+chosen.worth
		if p := chosen.parent; t.worth[p*t.size+a][0]+out[p]+in[a] == chosen.worth {
			t.legs = append(t.legs, [2]int{p, a})
		} else {
			t.legs = append(t.legs, [2]int{a, p})
		}
	}
	return total
}
