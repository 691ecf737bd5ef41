package core

import (
	"cmp"
	"slices"
)

// Merit is how a route is judged: by each of these in turn, and the less the better.
type Merit struct {
	// Fault is 0 if the route is allowed, and else grows with its violations. A problem that is one route has none,
	// as a closed leg costs the ceiling there.
	Fault float64
	// Missed is the worth that is left over.
	Missed float64
	// Loss is the cost, plus the worth of the votes that are forgone.
	Loss float64
}

// Compare is negative if the first merit is the better.
func (in *Instance) Compare(a, b Merit) int {
	switch {
	case a.Fault != b.Fault:
		return cmp.Compare(a.Fault, b.Fault)
	case a.Missed < b.Missed-in.SameWorth:
		return -1
	case a.Missed > b.Missed+in.SameWorth:
		return 1
	}
	return cmp.Compare(a.Loss, b.Loss)
}

// Merit is exact to the rounding of its own size. It takes O(n²), or with no votes O(n log n).
func (in *Instance) Merit(r Route) (m Merit) {
	if in.IsOneRoute {
		return Merit{Loss: in.addForgone(in.Cost(r), r)}
	}
	p, timing := in.Problem, in.Problem
	timing.Votes = nil
	s, _ := timing.Schedule(r.Solution())
	for _, v := range s.Violations {
		m.Fault += 1 + v.Seconds
	}
	m.Loss = in.addForgone(s.Cost, RouteOf(slices.Concat(s.Order, s.LeftOver)))
	for i, target := range s.LeftOver {
		m.Missed += p.Visits[target].Worth
		for j := i + 1; j < len(s.LeftOver) && p.Votes != nil; j++ {
			m.Loss += p.Gamma * p.Votes[target][s.LeftOver[j]]
		}
	}
	return m
}

// Fitness is Merit, but quicker for one route, whose loss it then gives only to the rounding of the Ideal.
func (in *Instance) Fitness(r Route) Merit {
	if in.IsOneRoute {
		return Merit{Loss: in.Ideal() - in.Value(r)}
	}
	return in.Merit(r)
}
