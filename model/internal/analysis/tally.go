package analysis

import (
	"cmp"
	"math/bits"
	"slices"
)

// CompareVotes takes sums of weights that differ only by rounding as equal.
func CompareVotes(a, b float64) int {
	if max(a-b, b-a) <= 1e-9*(a+b+1e-3) {
		return 0
	}
	return cmp.Compare(a, b)
}

// Contest is the votes on a pair, with the larger side first.
type Contest struct {
	Earlier, Later int
	For, Against   float64
}

// Division says how a panel is divided on its pairs.
type Division struct {
	Majority   float64   // the share of all votes that are on the larger side of their pair
	Contested  []Contest // the most evenly split pairs
	Unvoted    [][2]int  // some pairs with no votes
	AllUnvoted int
}

// Divide lists at most some examples of each finding.
func Divide(tally [][]float64, examples int) (d Division) {
	evenestFirst := func(p, q Contest) int {
		return cmp.Or(cmp.Compare(q.Against, p.Against), cmp.Compare(p.For, q.For))
	}
	larger, all := 0.0, 0.0
	for i := range tally {
		for j := range i {
			pair := Contest{j, i, tally[j][i], tally[i][j]}
			if pair.For < pair.Against {
				pair = Contest{i, j, pair.Against, pair.For}
			}
			larger += pair.For
			all = all + pair.For + pair.Against
			switch {
			case pair.Against > 0:
				d.Contested = keepFirst(d.Contested, pair, examples, evenestFirst)
			case pair.For == 0:
				d.AllUnvoted++
				if len(d.Unvoted) < examples {
					d.Unvoted = append(d.Unvoted, [2]int{j, i})
				}
			}
		}
	}
	if all > 0 {
		d.Majority = larger / all
	}
	return d
}

// keepFirst adds to a sorted list of at most limit items.
func keepFirst[T any](list []T, item T, limit int, compare func(a, b T) int) []T {
	at := len(list)
	for at > 0 && compare(item, list[at-1]) < 0 {
		at--
	}
	if at == limit {
		return list
	}
	return slices.Insert(list[:min(len(list), limit-1)], at, item)
}

// Cycles counts the Condorcet cycles of three: majorities want each target before
// the next, and the last before the first. It lists some examples, and takes O(n³/64).
func Cycles(tally [][]float64, examples int) (some [][3]int, all int) {
	n := len(tally)
	words := (n + 63) / 64
	// Sets of targets, one for each target. A cycle is found from its lowest target
	// only, so losesTo holds only higher ones.
	beats, losesTo := make([]uint64, n*words), make([]uint64, n*words)
	for i := range n {
		for j := range n {
			if CompareVotes(tally[i][j], tally[j][i]) > 0 {
				beats[i*words+j/64] |= 1 << (j % 64)
				if i > j {
					losesTo[j*words+i/64] |= 1 << (i % 64)
				}
			}
		}
	}
	for i := range n {
		for j := i + 1; j < n; j++ {
			if beats[i*words+j/64]>>(j%64)&1 == 0 {
				continue
			}
			for w := i / 64; w < words; w++ {
				thirds := beats[j*words+w] & losesTo[i*words+w]
				all += bits.OnesCount64(thirds)
				if thirds != 0 && len(some) < examples {
					some = append(some, [3]int{i, j, 64*w + bits.TrailingZeros64(thirds)})
				}
			}
		}
	}
	return some, all
}

// Overruling says which majorities an order goes against.
type Overruling struct {
	Strongest                []Contest // by the widest lead first
	AllOverruled, Majorities int
}

// Overruled lists at most some examples.
func Overruled(tally [][]float64, order []int, examples int) (o Overruling) {
	widestFirst := func(a, b Contest) int {
		return cmp.Or(cmp.Compare(b.For-b.Against, a.For-a.Against), cmp.Compare(a.Against, b.Against))
	}
	for at, i := range order {
		for _, j := range order[at+1:] {
			side := CompareVotes(tally[i][j], tally[j][i])
			if side != 0 {
				o.Majorities++
			}
			if side < 0 {
				o.AllOverruled++
				o.Strongest = keepFirst(o.Strongest, Contest{j, i, tally[j][i], tally[i][j]}, examples, widestFirst)
			}
		}
	}
	return o
}
