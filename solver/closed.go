package solver

import (
	"errors"
	"fmt"
	"math"
	"slices"
)

// ErrNoRoute is the error, by errors.Is, when no order avoids the closed legs.
// Its message says whether that was proved, or only none was found.
var ErrNoRoute = errors.New("no route avoids the closed legs")

func noRoute(proved bool) error {
	if proved {
		return fmt.Errorf("%w: it is proved that there is none", ErrNoRoute)
	}
	return fmt.Errorf("%w among those tried: none was found, but one may exist", ErrNoRoute)
}

func isClosed(leg float64) bool { return math.IsInf(leg, 1) }

// penalty is more than the objectives of any two open routes differ by.
func (p Problem) penalty() float64 {
	longest := 1.0
	rows := p.Legs
	if p.Flights != nil {
		rows = append(slices.Clone(rows), p.Flights.ToDepot, p.Flights.FromDepot)
	}
	for _, row := range rows {
		for _, leg := range row {
			if leg > longest && !isClosed(leg) {
				longest = leg
			}
		}
	}
	return 4*float64(len(p.Legs))*longest + 2*p.Gamma*offDiagonalSum(p.Votes)
}
