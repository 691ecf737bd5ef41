package solver

import (
	"math"

	"sortie/solver/internal/random"
)

// DefaultGamma weighs votes so that, over all orders, the mean weighted utility equals the mean cost of flying them
// in one flight, by the first vehicle's legs from its Base to its End. Each closed leg counts as the mean open one.
// It is 0 with no votes, and 1 when there are votes and every open leg is zero. It does not read p.Gamma.
func (p Problem) DefaultGamma() float64 {
	legs, meanLeg, closed := p.openLegs()
	legs += meanLeg * float64(closed)
	switch votes := p.AllVotes(); {
	case votes == 0:
		return 0
	case legs == 0:
		return 1
	default:
		return p.Speed * (legs / float64(len(p.Visits))) / (votes / 2)
	}
}

// PaperGamma is equation 2 of Arulselvan, Commander and Pardalos (2007): cost over utility for one random order,
// flown as for DefaultGamma. Where that has no cost or no utility the ratio says nothing, and it is DefaultGamma.
func (p Problem) PaperGamma(seed int64) float64 {
	order, v := random.New(seed, 0).Perm(len(p.Visits)), p.Vehicles[0]
	utility := p.utility(order, nil)
	_, meanLeg, _ := p.openLegs()
	seconds, from := 0.0, v.Base
	for _, to := range append(order, v.End) {
		leg := Leg(p.Legs[v.Legs], from, to)
		if math.IsInf(leg, 1) {
			leg = meanLeg
		}
		seconds += leg
		from = to
	}
	if utility == 0 || seconds == 0 {
		return p.DefaultGamma()
	}
	return p.Speed * seconds / utility
}

// openLegs gives the sum and the mean of the first vehicle's, and the number of its others.
func (p Problem) openLegs() (sum, mean float64, closed int) {
	v, open := p.Vehicles[0], 0
	legs := p.Legs[v.Legs]
	count := func(leg float64) {
		if leg > math.MaxFloat64 {
			closed++
		} else {
			sum += leg
			open++
		}
	}
	for a := range p.Visits {
		count(Leg(legs, v.Base, a))
	}
	for a := range p.Visits {
		count(Leg(legs, a, v.End))
		for b, leg := range legs[a][:len(p.Visits)] {
			if a != b {
				count(leg)
			}
		}
	}
	return sum, sum / float64(max(1, open)), closed
}
