package analysis

import (
	"cmp"
	"iter"
	"math"
	"slices"
)

// Set has a bit for each target.
type Set []uint64

// NewSet is empty, with room for some targets.
func NewSet(targets int) Set { return make(Set, (targets+63)/64) }

// Add puts a target in.
func (s Set) Add(target int) { s[target/64] |= 1 << (target % 64) }

// Later gives each ranked target with the set of those that come after it, which holds only until
// the next. A lower key is earlier, and NaN is unranked. It takes O(n log n).
func Later(keys []float64) iter.Seq2[int, Set] {
	var ranked []int
	for target, key := range keys {
		if !math.IsNaN(key) {
			ranked = append(ranked, target)
		}
	}
	slices.SortFunc(ranked, func(a, b int) int { return cmp.Compare(keys[b], keys[a]) })
	return func(yield func(int, Set) bool) {
		later, added := NewSet(len(keys)), 0
		for _, target := range ranked {
			for ; keys[ranked[added]] > keys[target]; added++ {
				later.Add(ranked[added])
			}
			if !yield(target, later) {
				return
			}
		}
	}
}

// MostCounted is how many rankings Count takes at once: what a byte can count.
const MostCounted = 255

// spread has each bit of its index in a byte of its own.
var spread = func() (table [256]uint64) {
	for bits := range table {
		for bit := range 8 {
			table[bits] |= uint64(bits>>bit&1) << (8 * bit)
		}
	}
	return table
}()

// Count adds rankings of one weight to a tally. It counts eight pairs in one addition.
func Count(tally [][]float64, rankings [][]float64, weight float64) {
	width := 8 * len(NewSet(len(tally)))
	counts := make([]uint64, len(tally)*width)
	for _, keys := range rankings {
		for target, later := range Later(keys) {
			for i, bits := range later {
				row := (*[8]uint64)(counts[target*width+8*i:])
				for part := range row {
					row[part] += spread[uint8(bits>>(8*part))]
				}
			}
		}
	}
	for target, row := range tally {
		own := counts[target*width:]
		for other := range row {
			row[other] += weight * float64(uint8(own[other/8]>>(other%8*8)))
		}
	}
}
