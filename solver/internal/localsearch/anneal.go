package localsearch

import (
	"math"
	"slices"
	"sync"

	"sortie/solver/internal/core"
	"sortie/solver/internal/random"
)

// logQuantiles are those of ln(u) for a uniform u. To take a move that gains more
// than the temperature times a random one of them is the Metropolis rule.
var logQuantiles = sync.OnceValue(func() *[1024]float64 {
	t := new([1024]float64)
	for i := range t {
		t[i] = math.Log((float64(i) + 0.5) / float64(len(t)))
	}
	return t
})

// Cooling is a geometric schedule of temperatures. With both zero only gains are taken.
type Cooling struct {
	From, To  int     // moves start at the positions from From up to To
	Tries     float64 // for each of those positions
	Hot, Cold float64
}

// Anneal runs a schedule. FindNeighbours must have been called since Load.
func (s *Segment) Anneal(c Cooling, rng *random.Source, clock *core.Clock) {
	tries := c.Tries * float64(c.To-c.From)
	steps := max(4, tries/10_000)
	for step := 0.0; step < steps && !clock.Stopped(); step++ {
		temperature := math.Pow(c.Hot, 1-step/steps) * math.Pow(c.Cold, step/steps)
		s.metropolis(rng, c.From, c.To, int(tries/steps), temperature)
	}
}

// metropolis tries moves round the positions from up to to, at one temperature.
func (s *Segment) metropolis(rng *random.Source, from, to, tries int, temperature float64) {
	table, span, least := logQuantiles(), uint64(to-from), s.instance.LeastGain
	for range tries {
		word := rng.Uint64()
		bits := randomBits(word)
		threshold := temperature*table[bits.take(10)] + least
		m, ok := s.propose(from+int(word>>44*span>>20), bits) // the top 20 bits choose the position
		if !ok {
			continue
		}
		gain := s.legGain(m)
		// Where votes are light, most moves fail on their legs alone.
		pairs := float64((m.d - m.a) * (m.b - m.a + m.d - m.c))
		if gain+pairs*s.largestNet < threshold && (s.symmetric || m.reverses == neither) {
			continue
		}
		if gain+s.innerGain(m) > threshold && s.allows(m) {
			s.apply(m)
		}
	}
}

// Descend moves single targets to their best positions until none gains.
func (s *Segment) Descend(clock *core.Clock) {
	for improved := true; improved; {
		improved = false
		for p := 1; p < s.size-1; p++ {
			if p&63 == 0 && clock.Stopped() {
				return
			}
			if cut, gains := s.bestCut(p); gains {
				s.apply(insertion(p, cut))
				improved = true
			}
		}
	}
}

// bestCut finds where the target at position p is best inserted, if that gains.
func (s *Segment) bestCut(p int) (best int, gains bool) {
	place := s.order[p]
	column, here := s.prefixSums[place>>1:], s.prefixSums[p*s.words+int(place>>1)]
	bestGain := s.instance.LeastGain - s.leg(p-1, p) - s.leg(p, p+1) + s.leg(p-1, p+1)
	for cut := 1; cut < s.size; cut++ {
		votesLost := s.unit * float64(unpack(column[cut*s.words]-here, place))
		gain := s.leg(cut-1, cut) - s.leg(cut-1, p) - s.leg(p, cut) - votesLost
		if gain > bestGain && cut != p && cut != p+1 && s.allows(insertion(p, cut)) {
			best, bestGain = cut, gain
		}
	}
	return best, best != 0
}

// TemperatureFor finds, from a sample of tries, the temperature at which a share
// of the worsening moves from the present order would be taken.
func (s *Segment) TemperatureFor(share float64, tries int, rng *random.Source) float64 {
	losses := s.sampleLosses(tries, rng)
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

// sampleLosses lists what some worsening moves would lose, smallest first.
func (s *Segment) sampleLosses(tries int, rng *random.Source) (losses []float64) {
	for range tries {
		m, ok := s.propose(rng.IntN(s.size), randomBits(rng.Uint64()))
		if !ok {
			continue
		}
		if loss := -(s.legGain(m) + s.innerGain(m)); loss > s.instance.LeastGain && loss < forbiddenLeg/2 {
			losses = append(losses, loss)
		}
	}
	slices.Sort(losses)
	return losses
}
