package brkga

import (
	"slices"

	"sortie/solver/internal/core"
	"sortie/solver/internal/random"
)

// An individual's chromosome is a random key for each target. Targets are
// visited in descending order of their keys.
type individual struct {
	keys    []float64
	route   core.Route
	fitness core.Merit
}

func (c *individual) randomise(n int, rng *random.Source) {
	c.keys = core.Resized(c.keys, n)
	for i := range c.keys {
		c.keys[i] = rng.Float64()
	}
}

func (c *individual) copyFrom(other individual) {
	c.keys = append(c.keys[:0], other.keys...)
	c.route = append(c.route[:0], other.route...)
	c.fitness = other.fitness
}

// cross is parameterised uniform crossover (Spears and De Jong, 1991): a toss
// below crossProb takes the key of the elite parent.
func (c *individual) cross(elite, other individual, crossProb float64, toss func() float64) {
	c.keys = append(c.keys[:0], other.keys...)
	for i, key := range elite.keys {
		if toss() < crossProb {
			c.keys[i] = key
		}
	}
}

func (c *individual) decode() {
	c.route = c.route[:0]
	for place := range len(c.keys) + 1 {
		c.route = append(c.route, int32(place))
	}
	slices.SortFunc(c.route[1:], func(a, b int32) int {
		if c.keys[a-1] > c.keys[b-1] || c.keys[a-1] == c.keys[b-1] && a < b {
			return -1
		}
		return 1
	})
	c.route = append(c.route, 0)
}
