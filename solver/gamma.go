package solver

// DefaultGamma weighs votes so that, over all orders, the mean weighted
// utility equals the mean cost. It is 0 with no votes, and 1 when there are
// votes and every leg is zero. It does not read p.Gamma.
func (p Problem) DefaultGamma() float64 {
	legs, votes := sumOfLegs(p.Legs), offDiagonalSum(p.Votes)
	switch {
	case votes == 0:
		return 0
	case legs == 0:
		return 1
	}
	return (legs / float64(p.targets())) / (votes / 2)
}

// PaperGamma is equation 2 of Arulselvan, Commander and Pardalos (2007): cost
// over utility for one random order. Where that order has no cost or no
// utility the ratio says nothing, and the result is DefaultGamma.
func (p Problem) PaperGamma(seed int64) float64 {
	order := newRandom(seed, 0).permutation(p.targets())
	s := p.Score(order)
	if isClosed(s.Cost) {
		return p.DefaultGamma()
	}
	if s.Utility == 0 || s.Cost == 0 {
		return p.DefaultGamma()
	}
	return s.Cost / s.Utility
}

// sumOfLegs counts each closed leg as the mean open one.
func sumOfLegs(legs [][]float64) float64 {
	sum, open, closed := 0.0, 0.0, 0.0
	for i, row := range legs {
		for j, leg := range row {
			switch {
			case i == j:
			case isClosed(leg):
				closed++
			default:
				sum += leg
				open++
			}
		}
	}
	return sum + closed*sum/max(1, open)
}

func offDiagonalSum(table [][]float64) float64 {
	sum := 0.0
	for i, row := range table {
		for j, v := range row {
			if i != j {
				sum += v
			}
		}
	}
	return sum
}
