package solver

import (
	"math"
	"math/bits"
)

// largestExact is the size whose table of 2ⁿ·n values takes 740 MB.
const largestExact = 22

// solveExact is dynamic programming over (visited set, last target). It works
// because what a target gains from the votes depends only on the set before it.
func solveExact(r *run) Stop {
	n := r.n
	table := make([]float64, n<<n)
	arrive := func(before, last int) (float64, int) {
		best, from := math.Inf(-1), -1
		if before == 0 {
			best = -r.leg(0, int32(last+1))
		}
		for rest := before; rest != 0; rest &= rest - 1 {
			k := bits.TrailingZeros(uint(rest))
			if v := table[before*n+k] - r.leg(int32(k+1), int32(last+1)); v > best {
				best, from = v, k
			}
		}
		return best, from
	}
	all := 1<<n - 1
	for set := 1; set <= all; set++ {
		if set&0xfff == 0 {
			if r.advance(float64(set) / float64(all)); r.stopped() {
				return r.whyStopped()
			}
		}
		for rest := set; rest != 0; rest &= rest - 1 {
			last := bits.TrailingZeros(uint(rest))
			value, _ := arrive(set&^(1<<last), last)
			margins := r.marginsOf(int32(last + 1))
			for later := all &^ set; later != 0; later &= later - 1 {
				value += margins[bits.TrailingZeros(uint(later))+1] / 2
			}
			table[set*n+last] = value
		}
	}
	best := make(route, n+2)
	_, last := arrive(all, -1)
	for set := all; set != 0; {
		best[bits.OnesCount(uint(set))] = int32(last + 1)
		set &^= 1 << last
		_, last = arrive(set, last)
	}
	r.offer(best, r.value(best))
	r.prove()
	return Proven
}
