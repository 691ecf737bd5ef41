package pareto

import (
	"cmp"
	"math"
	"slices"
	"time"

	"sortie/solver"
	"sortie/solver/internal/core"
)

// front is the convex hull of some orders, and what is known of the least loss at each gamma.
type front struct {
	problem      solver.Problem
	worth        float64     // of each vertex
	vertices     []vertex    // cheapest first
	bounds       []lossBound // by gamma
	leastForgone float64     // no order forgoes fewer votes
}

type vertex struct {
	route core.Route
	outcome
	utility float64
	found   time.Time
}

type outcome struct{ cost, forgone float64 }

func (o outcome) loss(gamma float64) float64 { return o.cost + gamma*o.forgone }

// lossBound says that no order loses less than least at a gamma.
type lossBound struct{ gamma, least float64 }

// tie is the gamma at which a cheaper vertex and a dearer one are worth the same.
func tie(a, b vertex) float64 { return (b.cost - a.cost) / (a.forgone - b.forgone) }

// below reports whether one sum of terms that are not negative is less than another by more than rounding.
func below(a, b float64) bool { return a < b*(1-1e-12) }

// add takes a route in if it improves the hull, and drops what it then dominates.
// Only the routes with the most worth count. It returns false if the route is not allowed.
func (f *front) add(route core.Route) (open bool) {
	if slices.ContainsFunc(f.vertices, func(old vertex) bool { return slices.Equal(old.route, route) }) {
		return true
	}
	s, err := f.problem.Schedule(route.Solution())
	if err != nil {
		return false
	}
	if len(f.vertices) == 0 || s.Worth > f.worth*(1+core.Precision) {
		f.vertices, f.worth = nil, s.Worth
	} else if s.Worth < f.worth*(1-core.Precision) {
		return true
	}
	fresh := vertex{route, outcome{s.Cost, forgone(f.problem.Votes, s)}, s.Utility, time.Now()}
	all := append(slices.Clone(f.vertices), fresh)
	slices.SortStableFunc(all, func(a, b vertex) int { return cmp.Compare(a.cost, b.cost) })
	f.vertices = nil
	for _, next := range all {
		if n := len(f.vertices); n > 0 && !honoursMore(next, f.vertices[n-1]) {
			continue
		}
		for len(f.vertices) > 0 && f.hidesLast(next) {
			f.vertices = f.vertices[:len(f.vertices)-1]
		}
		f.vertices = append(f.vertices, next)
	}
	return true
}

// forgone is how many more votes would be honoured if every pair could be in its better order.
func forgone(votes solver.Matrix, s solver.Schedule) (sum float64) {
	all := slices.Concat(s.Order, s.LeftOver)
	for i := 0; i < len(all) && votes != nil; i++ {
		for _, later := range all[i+1:] {
			along, against := votes[all[i]][later], votes[later][all[i]]
			if i < len(s.Order) {
				sum += max(0, against-along)
			} else {
				sum += max(against, along)
			}
		}
	}
	return sum
}

// honoursMore wants the difference to show in the utility too, which is what the caller sees.
func honoursMore(a, b vertex) bool { return below(a.forgone, b.forgone) && a.utility > b.utility }

// hidesLast reports whether a vertex that honours more votes leaves the last one best at no gamma.
func (f *front) hidesLast(next vertex) bool {
	n := len(f.vertices)
	last := f.vertices[n-1]
	if !below(last.cost, next.cost) {
		return true
	}
	if n == 1 {
		return false
	}
	gamma := tie(f.vertices[n-2], next)
	return !below(last.loss(gamma), next.loss(gamma))
}

func (f *front) addBound(gamma, least float64) {
	if !math.IsInf(least, -1) {
		f.bounds = slices.Insert(f.bounds, f.firstBoundFrom(gamma), lossBound{gamma, least})
	}
}

func (f *front) firstBoundFrom(gamma float64) int {
	byGamma := func(b lossBound, gamma float64) int { return cmp.Compare(b.gamma, gamma) }
	i, _ := slices.BinarySearchFunc(f.bounds, gamma, byGamma)
	return i
}

// leastLoss relies on the least loss being concave in gamma, and rising at least
// as fast as the fewest votes forgone. It is -Inf if nothing is known.
func (f *front) leastLoss(gamma float64) float64 {
	above := f.firstBoundFrom(gamma)
	switch {
	case above < len(f.bounds) && f.bounds[above].gamma == gamma:
		return f.bounds[above].least
	case len(f.bounds) == 0:
		return math.Inf(-1)
	case above == len(f.bounds):
		last := f.bounds[above-1]
		return last.least + (gamma-last.gamma)*f.leastForgone
	}
	low, high := lossBound{}, f.bounds[above] // no loss is below 0
	if above > 0 {
		low = f.bounds[above-1]
	}
	span := high.gamma - low.gamma
	return (high.gamma-gamma)/span*low.least + (gamma-low.gamma)/span*high.least
}

// gammaFor picks a gamma at which a vertex is the best: the problem's own, if it is one.
func (f *front) gammaFor(i int) float64 {
	low, high := 0.0, math.Inf(1)
	if i > 0 {
		low = tie(f.vertices[i-1], f.vertices[i])
	}
	if i+1 < len(f.vertices) {
		high = tie(f.vertices[i], f.vertices[i+1])
	}
	switch own := f.problem.Gamma; {
	case low <= own && own < high:
		return own
	case i == 0:
		return high / 1.5
	case i+1 == len(f.vertices):
		return low * 1.5
	}
	return math.Sqrt(low) * math.Sqrt(high)
}
