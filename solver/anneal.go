package solver

import (
	"math"
	"slices"
	"sync"
)

// thresholds are the quantiles of ln(u): a move is taken if it gains more than
// the temperature times one of them.
var thresholds = sync.OnceValue(func() (t *[1024]float64) {
	t = new([1024]float64)
	for i := range t {
		t[i] = math.Log((float64(i) + 0.5) / float64(len(t)))
	}
	return t
})

// anneal tries moves round the positions from up to to, at one temperature, and
// takes those that gain more than least besides.
func (s *stretch) anneal(rng *random, from, to, tries int, temperature, least float64) {
	table, span := thresholds(), uint64(to-from)
	for range tries {
		bits := rng.next()
		d := dice(bits)
		threshold := temperature*table[d.roll(10)] + least
		m, ok := s.propose(from+int(bits>>44*span>>20), d)
		if !ok {
			continue
		}
		gain := s.legGain(m)
		// Where votes are light, most moves fail on their legs alone.
		if pairs := float64((m.d - m.a) * (m.b - m.a + m.d - m.c)); gain+pairs*s.largest < threshold && (s.symmetric || m.turn == turnNeither) {
			continue
		}
		if gain+s.innerGain(m) > threshold && s.allows(m) {
			s.apply(m)
		}
	}
}

// descend moves single targets to their best positions until none gains more than least.
func (s *stretch) descend(least float64, stopped func() bool) {
	for improved := true; improved; {
		improved = false
		for p := 1; p < s.size-1; p++ {
			if p&63 == 0 && stopped() {
				return
			}
			place := s.order[p]
			column, here := s.sums[place>>1:], s.sums[p*s.words+int(place>>1)]
			best, bestGain := 0, least-s.leg(p-1, p)-s.leg(p, p+1)+s.leg(p-1, p+1)
			for cut := 1; cut < s.size; cut++ {
				gain := s.leg(cut-1, cut) - s.leg(cut-1, p) - s.leg(p, cut) - s.unit*float64(half(column[cut*s.words]-here, place))
				if gain > bestGain && cut != p && cut != p+1 && s.allows(insertion(p, cut)) {
					best, bestGain = cut, gain
				}
			}
			if best != 0 {
				s.apply(insertion(p, best))
				improved = true
			}
		}
	}
}

// losses samples what the moves from the present order would lose, smallest first.
func (s *stretch) losses(rng *random, tries int, least float64) (losses []float64) {
	for range tries {
		if m, ok := s.propose(rng.below(s.size), dice(rng.next())); ok {
			if gain := s.legGain(m) + s.innerGain(m); gain < -least && gain > -longestLeg/2 {
				losses = append(losses, -gain)
			}
		}
	}
	slices.Sort(losses)
	return losses
}

// temperatureFor finds the temperature at which a share of the losses would be taken.
func temperatureFor(losses []float64, share float64) float64 {
	if len(losses) == 0 {
		return 0
	}
	low, high := losses[0]/50, losses[len(losses)-1]
	for range 16 {
		t, taken := math.Sqrt(low*high), 0.0
		for _, loss := range losses {
			if loss > 12*t {
				break
			}
			taken += math.Exp(-loss / t)
		}
		if taken < share*float64(len(losses)) {
			low = t
		} else {
			high = t
		}
	}
	return high
}
