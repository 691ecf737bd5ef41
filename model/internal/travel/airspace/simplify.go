package airspace

import (
	"context"
	"math"
	"slices"
)

const (
	plainRing     = 16   // a ring of no more points is left as it is
	pointsToShare = 3000 // among the detailed rings, or plainRing for each if that is more
	longestSpan   = 512  // points between two that are always kept, which bounds the work
)

// simplify drops points from detailed rings by the method of Douglas and Peucker, and adds
// its tolerance to their clearance, so that each obstacle holds all that it held. No place is
// swallowed. widened is twice the largest tolerance, as a kept edge may itself lie that far out.
func simplify(ctx context.Context, obstacles []Obstacle, places []Point) (simpler []Obstacle, widened float64) {
	weights := make([][]float64, len(obstacles))
	var all []float64
	allowed := 0
	for i, o := range obstacles {
		if len(o.Ring) > plainRing {
			weights[i] = weigh(ctx, o.Ring)
			all = append(all, weights[i]...)
			allowed += plainRing
		}
	}
	all = slices.DeleteFunc(all, func(weight float64) bool { return math.IsInf(weight, 1) })
	allowed = max(allowed, pointsToShare)
	if len(all) <= allowed {
		return obstacles, 0
	}
	slices.Sort(all)
	needed := all[len(all)-allowed-1]
	simpler = slices.Clone(obstacles)
	for i, o := range obstacles {
		if weights[i] == nil {
			continue
		}
		largest := o.largestTolerance()
		tolerance := min(max(needed, largest/200), largest) // finer detail is not worth its cost
		for ; tolerance > largest/1e5 && ctx.Err() == nil; tolerance /= 2 {
			if thin := o.thinned(weights[i], tolerance); !thin.holdsAny(places) {
				simpler[i] = thin
				widened = max(widened, 2*tolerance)
				break
			}
		}
	}
	return simpler, widened
}

// largestTolerance is a fiftieth of a detailed ring's size, as more would deform it.
func (o Obstacle) largestTolerance() float64 {
	if len(o.Ring) <= plainRing {
		return 0
	}
	return boxOf(o.Ring, 0).diagonal() / 50
}

// weigh gives for each point of a ring the least tolerance at which it is dropped.
func weigh(ctx context.Context, ring []Point) []float64 {
	weights := make([]float64, len(ring))
	var split func(first, last int, most float64)
	split = func(first, last int, most float64) {
		furthest, squared := -1, 0.0
		for i := first + 1; i < last; i++ {
			if gap := squaredGap(ring[i], ring[first], ring[last%len(ring)]); gap > squared {
				furthest, squared = i, gap
			}
		}
		if furthest >= 0 {
			weights[furthest] = min(most, math.Sqrt(squared))
			split(first, furthest, weights[furthest])
			split(furthest, last, weights[furthest])
		}
	}
	span := min(longestSpan, len(ring)/3)
	for first := 0; first < len(ring) && ctx.Err() == nil; first += span {
		weights[first] = math.Inf(1)
		split(first, min(first+span, len(ring)), math.MaxFloat64)
	}
	return weights
}

func (o Obstacle) thinned(weights []float64, tolerance float64) Obstacle {
	thin := Obstacle{Clearance: o.Clearance + tolerance, Sharp: o.Sharp}
	for i, p := range o.Ring {
		if weights[i] > tolerance {
			thin.Ring = append(thin.Ring, p)
		}
	}
	thin.Ring = slices.Compact(thin.Ring)
	return thin
}

func (o Obstacle) holdsAny(places []Point) bool {
	index := NewIndex([]Obstacle{o})
	return slices.ContainsFunc(places, func(p Point) bool { return index.Holder(p) >= 0 })
}
