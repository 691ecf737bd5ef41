package exact

import (
	"cmp"
	"math"
	"math/bits"
	"slices"

	"sortie/solver/internal/core"
)

// slack is more than the share by which two sums of the same terms, none negative, can differ.
const slack = 1e-12

// targetSet has the bit p-1 for the target at place p.
type targetSet uint32

func only(place int32) targetSet { return 1 << (place - 1) }

// first is the lowest place of a set that is not empty.
func (s targetSet) first() int32 { return int32(bits.TrailingZeros32(uint32(s))) + 1 }

// sets says what the rules, the votes and the worth make of sets of targets.
type sets struct {
	in                *core.Instance
	all, musts        targetSet
	areFirst, areLast targetSet
	earlier           []targetSet // by place: the targets that the rules put before it
}

func newSets(in *core.Instance) sets {
	s := sets{in: in, all: 1<<in.Targets - 1, earlier: make([]targetSet, in.Places)}
	for place, earlier := range in.Rules.Earlier {
		for _, other := range earlier {
			s.earlier[place] |= only(other)
		}
	}
	for target, visit := range in.Problem.Visits {
		if visit.Must {
			s.musts |= 1 << target
		}
		if visit.First {
			s.areFirst |= 1 << target
		}
		if visit.Last {
			s.areLast |= 1 << target
		}
	}
	return s
}

func (s *sets) mayPrecede(place int32, later targetSet) bool { return s.earlier[place]&later == 0 }

// forgone is the worth of the votes that are lost by visiting a place before a set.
func (s *sets) forgone(place int32, later targetSet) (loss float64) {
	nets := s.in.NetVotes(place)
	for ; later != 0; later &= later - 1 {
		net := nets[later.first()]
		loss += math.Abs(net) - net // no branch to mispredict
	}
	return loss / 2
}

// forgoneAmong is the worth of the votes between targets that are left over.
func (s *sets) forgoneAmong(leftOver targetSet) (loss float64) {
	p := &s.in.Problem
	for ; leftOver != 0 && p.Votes != nil; leftOver &= leftOver - 1 {
		a := leftOver.first() - 1
		for others := leftOver & (leftOver - 1); others != 0; others &= others - 1 {
			b := others.first() - 1
			loss += p.Gamma * max(p.Votes[a][b], p.Votes[b][a])
		}
	}
	return loss
}

// level is the sets of targets to visit that miss the same worth.
type level struct {
	missed float64
	sets   []targetSet
}

// levels lists, from the most worth on, the sets that hold the musts, keep the rules, may be within reach, and have
// no less worth than the incumbent.
func (s *sets) levels(run *core.Run, mayBeVisited func(targetSet) bool) (levels []level) {
	type choice struct {
		missed float64
		set    targetSet
	}
	var choices []choice
	_, incumbent := run.Incumbent()
	for set := s.musts; set <= s.all; set = (set + 1) | s.musts {
		if !mayBeVisited(set) {
			continue
		}
		missed, keepsRules := 0.0, true
		for place := int32(1); int(place) < s.in.Places; place++ {
			if set&only(place) == 0 {
				missed += s.in.Problem.Visits[place-1].Worth
			} else {
				keepsRules = keepsRules && s.mayPrecede(place, s.all&^set)
			}
		}
		if keepsRules && (incumbent.Fault > 0 || missed <= incumbent.Missed+s.in.SameWorth) {
			choices = append(choices, choice{missed, set})
		}
	}
	slices.SortStableFunc(choices, func(a, b choice) int { return cmp.Compare(a.missed, b.missed) })
	for _, c := range choices {
		if len(levels) == 0 || c.missed > levels[len(levels)-1].missed+s.in.SameWorth {
			levels = append(levels, level{missed: c.missed})
		}
		last := &levels[len(levels)-1]
		last.sets = append(last.sets, c.set)
	}
	return levels
}

// cutoff is the loss below which a route of the level would beat the incumbent.
func (l level) cutoff(run *core.Run) float64 {
	switch _, incumbent := run.Incumbent(); {
	case incumbent.Fault > 0 || incumbent.Missed > l.missed+run.Instance.SameWorth:
		return math.Inf(1)
	case incumbent.Missed < l.missed-run.Instance.SameWorth:
		return math.Inf(-1)
	default:
		return incumbent.Loss * (1 - slack)
	}
}
