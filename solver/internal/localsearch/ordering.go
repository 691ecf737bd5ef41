package localsearch

import (
	"sortie/solver/internal/core"
	"sortie/solver/internal/random"
)

// InsertionSearch moves each target to its best position until none gains. It
// reads the votes alone, and neither legs nor rules.
func InsertionSearch(in *core.Instance, route core.Route, rng *random.Source, clock *core.Clock) {
	n := in.Targets
	targets, position := route[1:n+1], make([]int, in.Places)
	for p, place := range targets {
		position[place] = p
	}
	turns := rng.Perm(n)
	for i, idle := 0, 0; idle < n && !clock.Stopped(); i, idle = i+1, idle+1 {
		if i == n {
			i = 0
		}
		place := int32(turns[i] + 1)
		from := position[place]
		to, gain := bestCutByVotes(in.NetVotes(place), targets, from)
		if gain <= in.LeastGain {
			continue
		}
		idle = 0
		if to > from {
			to--
			copy(targets[from:to], targets[from+1:])
		} else {
			copy(targets[to+1:from+1], targets[to:from])
		}
		targets[to] = place
		for p := min(from, to); p <= max(from, to); p++ {
			position[targets[p]] = p
		}
	}
}

// bestCutByVotes finds where the target at a position, whose net votes these are,
// gains most. It looks both ways in one loop, so that the processor overlaps the sums.
func bestCutByVotes(nets []float64, targets []int32, from int) (cut int, gain float64) {
	earlier, later := 0.0, 0.0
	left, right := from-1, from+1
	for ; left >= 0 && right < len(targets); left, right = left-1, right+1 {
		earlier += nets[targets[left]]
		if earlier > gain {
			cut, gain = left, earlier
		}
		later -= nets[targets[right]]
		if later > gain {
			cut, gain = right+1, later
		}
	}
	for ; left >= 0; left-- {
		earlier += nets[targets[left]]
		if earlier > gain {
			cut, gain = left, earlier
		}
	}
	for ; right < len(targets); right++ {
		later -= nets[targets[right]]
		if later > gain {
			cut, gain = right+1, later
		}
	}
	return cut, gain
}
