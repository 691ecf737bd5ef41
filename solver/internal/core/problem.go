package core

// Problem has the fields of solver.Problem, which documents and checks them.
type Problem struct {
	Legs, Votes [][]float64
	Gamma       float64
	Before      [][2]int
	Flights     *Flights
	Fleet       *Fleet
}

// Targets is the number of places other than the base.
func (p Problem) Targets() int { return len(p.Legs) - 1 }

// IsOneRoute reports whether one vehicle flies it all with no landing.
func (p Problem) IsOneRoute() bool { return p.Flights == nil && p.Fleet == nil }

// Cost adds an order's legs, with those of its cheapest landings. It is +Inf if
// the order cannot be flown.
func (p Problem) Cost(order []int) float64 {
	if p.Flights != nil {
		_, cost := p.Split(RouteOf(order), Closed)
		return cost
	}
	cost, at := 0.0, 0
	for _, target := range order {
		cost += p.Legs[at][target+1]
		at = target + 1
	}
	if at != 0 {
		cost += p.Legs[at][0]
	}
	return cost
}

// Utility adds the votes that an order honours, in O(n²).
func (p Problem) Utility(order []int) (votes float64) {
	if p.Votes == nil {
		return 0
	}
	for i, target := range order {
		for _, later := range order[i+1:] {
			votes += p.Votes[target][later]
		}
	}
	return votes
}

// Forgone is how many more votes would be honoured if every pair could be in its better order.
func (p Problem) Forgone(order []int) (votes float64) {
	if p.Votes == nil {
		return 0
	}
	for i, target := range order {
		for _, later := range order[i+1:] {
			votes += max(0, p.Votes[later][target]-p.Votes[target][later])
		}
	}
	return votes
}

// AllVotes adds the table of votes, without its diagonal.
func (p Problem) AllVotes() (sum float64) {
	for i, row := range p.Votes {
		for j, votes := range row {
			if i != j {
				sum += votes
			}
		}
	}
	return sum
}
