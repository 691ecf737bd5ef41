package eax

import (
	"math"
	"slices"

	"sortie/solver/internal/core"
)

// Tour is a route held as each place's two neighbours. With asymmetric legs the
// first is the place before, and the second the place after.
type Tour struct {
	links  [][2]int32
	Length float64
}

// TourOf takes O(n).
func TourOf(in *core.Instance, r core.Route) Tour {
	links := make([][2]int32, in.Places)
	for p, place := range r[:in.Places] {
		links[place][1] = r[p+1]
		links[r[p+1]][0] = place
	}
	return Tour{links, in.Cost(r)}
}

// Route takes O(n).
func (t Tour) Route() core.Route {
	r := make(core.Route, len(t.links)+1)
	r[1] = t.links[0][1]
	for p := 2; p < len(t.links); p++ {
		r[p] = t.links[r[p-1]][1]
		if r[p] == r[p-2] {
			r[p] = t.links[r[p-1]][0]
		}
	}
	return r
}

// Frequencies say how many tours of a population have each leg.
type Frequencies struct {
	tours int
	from  [][]frequency
}

type frequency struct{ to, count int32 }

// CountLegs counts a symmetric leg in both directions.
func CountLegs(in *core.Instance, population []Tour) Frequencies {
	f := Frequencies{len(population), make([][]frequency, in.Places)}
	for a := range f.from {
		for _, tour := range population {
			for side, b := range tour.links[a] {
				if side == 0 && !in.Symmetric {
					continue
				}
				i := slices.IndexFunc(f.from[a], func(leg frequency) bool { return leg.to == b })
				if i < 0 {
					i = len(f.from[a])
					f.from[a] = append(f.from[a], frequency{to: b})
				}
				f.from[a][i].count++
			}
		}
	}
	return f
}

// entropyChange is how the diversity of the population's legs changes if one tour does.
func (f Frequencies) entropyChange(change legChange) float64 {
	count := int32(0)
	for _, leg := range f.from[change.from] {
		if leg.to == change.to {
			count = leg.count
		}
	}
	entropy := func(count int32) float64 {
		if share := float64(count) / float64(f.tours); share > 0 {
			return -share * math.Log(share)
		}
		return 0
	}
	return entropy(count+change.by) - entropy(count)
}
