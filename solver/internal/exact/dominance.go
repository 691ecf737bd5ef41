package exact

import (
	"math"
	"math/bits"

	"sortie/solver/internal/bound"
	"sortie/solver/internal/core"
)

// dominance recognises starts of routes that moving one target would improve, however they go on. No best
// route has such a start. Unlike the completion bound this has no gap to make up, so it prunes most where
// the experts agree. Targets are places here.
type dominance struct {
	in     *core.Instance
	margin float64 // more than the rounding of a gain
	// By place: the least that leaving it out saves, and the most that it costs just after another or the base.
	leastSaving []float64
	mostDetour  [][]float64
	// By place: its net votes against the others that it should follow, and over those that it should precede.
	against, over []setSums
}

// setSums adds a number for each target over a set, by looking up each group of eight.
type setSums [][256]float64

func newSetSums(targets int, of func(place int32) float64) setSums {
	sums := make(setSums, (targets+7)/8)
	for group := range sums {
		for members := 1; members < 1<<min(8, targets-8*group); members++ {
			lowest := 8*group + bits.TrailingZeros(uint(members))
			sums[group][members] = sums[group][members&(members-1)] + of(int32(lowest+1))
		}
	}
	return sums
}

func (s setSums) of(set bound.Set) (sum float64) {
	for group := range s {
		sum += s[group][uint8(set>>(8*group))]
	}
	return sum
}

func firstPlace(set bound.Set) int32 { return int32(bits.TrailingZeros64(uint64(set))) + 1 }

func newDominance(in *core.Instance) *dominance {
	d := &dominance{in: in, margin: 8 * in.Rounding(0, 0)}
	for place := range int32(in.Places) {
		nets := in.NetVotes(place)
		d.against = append(d.against, newSetSums(in.Targets, func(b int32) float64 { return max(0, -nets[b]) }))
		d.over = append(d.over, newSetSums(in.Targets, func(b int32) float64 { return max(0, nets[b]) }))
		least, most := math.Inf(1), make([]float64, in.Places)
		for a := range int32(in.Places) {
			most[a] = math.Inf(-1)
			for b := range int32(in.Places) {
				if a != place && b != place && a != b {
					least = min(least, d.detour(a, place, b))
					most[a] = max(most[a], d.detour(a, place, b))
				}
			}
		}
		d.leastSaving = append(d.leastSaving, least)
		d.mostDetour = append(d.mostDetour, most)
	}
	return d
}

func (d *dominance) detour(from, by, to int32) float64 {
	return d.in.Leg(from, by) + d.in.Leg(by, to) - d.in.Leg(from, to)
}

// beats takes the start of a route, from the base on, and the targets that remain.
func (d *dominance) beats(start core.Route, rest bound.Set) bool {
	return rest != 0 && len(start) > 2 && (d.oneIsTooEarly(start, rest) || d.oneIsLeftOut(start, rest))
}

// oneIsLeftOut reports whether a remaining target does better in the start, even
// if it now follows just those of the rest that it should.
func (d *dominance) oneIsLeftOut(start core.Route, rest bound.Set) bool {
	visited := (1<<d.in.Targets - 1) &^ rest
	for left := rest; left != 0; left &= left - 1 {
		place := firstPlace(left)
		gain := d.leastSaving[place] - d.against[place].of(rest) - d.margin
		if gain+d.over[place].of(visited) <= 0 || d.in.Rules.Any() && d.in.Rules.Earlier[place] != nil {
			continue
		}
		nets := d.in.NetVotes(place)
		for i := len(start) - 1; i > 0; i-- {
			gain += nets[start[i]]
			if gain > 0 && gain > d.detour(start[i-1], place, start[i]) {
				return true
			}
		}
	}
	return false
}

// oneIsTooEarly reports whether a target of the start does better later in it, or just after it, or after
// one of the rest, even if it then follows just those of them that it should not.
func (d *dominance) oneIsTooEarly(start core.Route, rest bound.Set) bool {
	last := len(start) - 1
	for i := last - 1; i > 0; i-- {
		place := start[i]
		if d.in.Rules.Any() && d.in.Rules.Later[place] != nil {
			continue
		}
		nets, mostDetour := d.in.NetVotes(place), d.mostDetour[place]
		gain := d.detour(start[i-1], place, start[i+1]) - d.margin
		for _, later := range start[i+1 : last] {
			gain -= nets[later]
		}
		if i < last-1 && gain > d.detour(start[last-1], place, start[last]) {
			return true
		}
		gain -= nets[start[last]]
		if gain > mostDetour[start[last]] {
			return true
		}
		gain -= d.over[place].of(rest)
		for left := rest; left != 0 && gain > 0; left &= left - 1 {
			if gain > mostDetour[firstPlace(left)] {
				return true
			}
		}
	}
	return d.lastButOneIsTooLate(start)
}

// lastButOneIsTooLate reports whether the target that has just got its second leg does better earlier.
func (d *dominance) lastButOneIsTooLate(start core.Route) bool {
	i := len(start) - 2
	place := start[i]
	if d.in.Rules.Any() && d.in.Rules.Earlier[place] != nil {
		return false
	}
	nets, gain := d.in.NetVotes(place), d.detour(start[i-1], place, start[i+1])-d.margin
	for i--; i > 0; i-- {
		gain += nets[start[i]]
		if gain > 0 && gain > d.detour(start[i-1], place, start[i]) {
			return true
		}
	}
	return false
}
