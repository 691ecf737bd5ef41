package solver

import (
	"sortie/solver/internal/core"
	"sortie/solver/internal/random"
)

// DefaultGamma weighs votes so that, over all orders, the mean weighted
// utility equals the mean cost. Each closed leg counts as the mean open one. It
// is 0 with no votes, and 1 when there are votes and every open leg is zero. It
// does not read p.Gamma.
func (p Problem) DefaultGamma() float64 {
	legs, meanLeg, closed := p.openLegs()
	legs += meanLeg * float64(closed)
	switch votes := p.internal().AllVotes(); {
	case votes == 0:
		return 0
	case legs == 0:
		return 1
	default:
		return (legs / float64(p.targets())) / (votes / 2)
	}
}

// PaperGamma is equation 2 of Arulselvan, Commander and Pardalos (2007): cost
// over utility for one random order. If that order cannot be flown, its cost is
// taken without landings and with each closed leg as the mean open one. Where it
// has no cost or no utility the ratio says nothing, and the result is DefaultGamma.
func (p Problem) PaperGamma(seed int64) float64 {
	order := random.New(seed, 0).Perm(p.targets())
	s := p.Score(order)
	if core.IsClosed(s.Cost) {
		s.Cost = p.costAsIfOpen(order)
	}
	if s.Utility == 0 || s.Cost == 0 {
		return p.DefaultGamma()
	}
	return s.Cost / s.Utility
}

func (p Problem) costAsIfOpen(order []int) (cost float64) {
	_, meanLeg, _ := p.openLegs()
	route := core.RouteOf(order)
	for i, to := range route[1:] {
		if leg := p.Legs[route[i]][to]; core.IsClosed(leg) {
			cost += meanLeg
		} else {
			cost += leg
		}
	}
	return cost
}

// openLegs gives their sum and mean, and the number of the others.
func (p Problem) openLegs() (sum, mean float64, closed int) {
	open := 0
	for i, row := range p.Legs {
		for j, leg := range row {
			switch {
			case i == j:
			case core.IsClosed(leg):
				closed++
			default:
				sum += leg
				open++
			}
		}
	}
	return sum, sum / float64(max(1, open)), closed
}
