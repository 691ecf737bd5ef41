package routing

// arrivals is the order in which a plan reaches its targets.
type arrivals struct {
	order []node
	time  []float64 // by node
	// forgone is the worth of the votes that the order loses, up to a constant.
	forgone float64
}

func (a *arrivals) copyFrom(other *arrivals) {
	a.order = append(a.order[:0], other.order...)
	a.time = append(a.time[:0], other.time...)
	a.forgone = other.forgone
}

// schedule times the plan, and sorts its targets from the accepted order into the trial's. An insertion
// sort meets exactly the pairs that change places, so it prices the votes in O(n) plus their number.
func (a *Annealer) schedule() {
	time, turn := a.trial.time, a.turn
	turns := int32(0)
	for v := range node(len(a.vehicles)) {
		now := a.vehicles[v].Ready
		for at, end := a.firstStart+v, a.firstEnd+v; at != end; at = a.next[at] {
			time[at], turn[at] = now, turns
			now = now + a.stay[at] + a.legOut[at] // added as in core, so that both see the same ties
			turns++
		}
	}
	order := append(a.trial.order[:0], a.accepted.order...)
	forgone := a.accepted.forgone
	for i, target := range order {
		at, own := time[target], turn[target]
		var nets []float64
		for ; i > 0; i-- {
			other := order[i-1]
			if time[other] < at || time[other] == at && turn[other] < own {
				break
			}
			if nets == nil {
				nets = a.netVotes[target]
			}
			forgone -= nets[other]
			order[i] = other
		}
		order[i] = target
	}
	a.trial.order, a.trial.forgone = order, forgone
}
