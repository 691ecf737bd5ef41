package solver

import (
	"cmp"
	"math"
	"slices"
	"time"
)

// curve is the upper convex hull of some orders, by cost and utility, and what
// is known of the best objective at each gamma.
type curve struct {
	of          Problem
	corners     []corner // cheapest first
	limits      []limit  // by gamma
	mostUtility float64  // no order has more

	costSlack, utilitySlack float64 // differences that are only rounding
}

type corner struct {
	order []int
	Score
	found time.Time
}

// limit says that no order's objective at a gamma exceeds a bound.
type limit struct{ gamma, bound float64 }

func newCurve(p Problem) curve {
	return curve{of: p, mostUtility: math.Inf(1),
		costSlack: 1e-11 * sumOfLegs(p.Legs) / float64(max(1, p.targets())), utilitySlack: 1e-11 * offDiagonalSum(p.Votes) / 2}
}

func (c corner) worth(gamma float64) float64 { return gamma*c.Utility - c.Cost }

// tie is the gamma at which two corners are worth the same.
func tie(a, b corner) float64 { return (b.Cost - a.Cost) / (b.Utility - a.Utility) }

func (c *curve) slack(gamma float64) float64 { return c.costSlack + gamma*c.utilitySlack }

// add takes an order in if it lies above the curve, and drops what then lies below.
func (c *curve) add(order []int) {
	if isClosed(c.of.Score(order).Cost) || slices.ContainsFunc(c.corners, func(old corner) bool { return slices.Equal(old.order, order) }) {
		return
	}
	all := append(slices.Clone(c.corners), corner{order, c.of.Score(order), time.Now()})
	slices.SortStableFunc(all, func(a, b corner) int { return cmp.Compare(a.Cost, b.Cost) })
	c.corners = nil
	for _, next := range all {
		if n := len(c.corners); n > 0 && next.Utility <= c.corners[n-1].Utility+c.utilitySlack {
			continue
		}
		for len(c.corners) > 0 && c.hides(next) {
			c.corners = c.corners[:len(c.corners)-1]
		}
		c.corners = append(c.corners, next)
	}
}

// hides reports whether a corner of more utility leaves the last one best at no gamma.
func (c *curve) hides(next corner) bool {
	n := len(c.corners)
	if last := c.corners[n-1]; n == 1 || next.Cost <= last.Cost+c.costSlack {
		return next.Cost <= last.Cost+c.costSlack
	}
	gamma := tie(c.corners[n-2], next)
	return c.corners[n-1].worth(gamma) <= next.worth(gamma)+c.slack(gamma)/2
}

func (c *curve) limit(gamma, bound float64) {
	if !math.IsInf(bound, 1) {
		at, _ := slices.BinarySearchFunc(c.limits, gamma, func(l limit, gamma float64) int { return cmp.Compare(l.gamma, gamma) })
		c.limits = slices.Insert(c.limits, at, limit{gamma, bound})
	}
}

// boundAt relies on the best objective being convex in gamma, and rising no
// faster than the most utility.
func (c *curve) boundAt(gamma float64) float64 {
	above := slices.IndexFunc(c.limits, func(l limit) bool { return l.gamma >= gamma })
	switch {
	case len(c.limits) == 0:
		return math.Inf(1)
	case above < 0:
		last := c.limits[len(c.limits)-1]
		return last.bound + (gamma-last.gamma)*c.mostUtility
	case above == 0:
		return c.limits[0].bound
	}
	low, high := c.limits[above-1], c.limits[above]
	share := (gamma - low.gamma) / (high.gamma - low.gamma)
	return (1-share)*low.bound + share*high.bound
}

// gammaFor picks a gamma at which a corner is the best: the problem's own, if it is one.
func (c *curve) gammaFor(i int) float64 {
	low, high := 0.0, math.Inf(1)
	if i > 0 {
		low = tie(c.corners[i-1], c.corners[i])
	}
	if i+1 < len(c.corners) {
		high = tie(c.corners[i], c.corners[i+1])
	}
	switch own := c.of.Gamma; {
	case low <= own && own < high:
		return own
	case i == 0:
		return high / 1.5
	case i+1 == len(c.corners):
		return low * 1.5
	}
	return math.Sqrt(low) * math.Sqrt(high)
}
