package search_test

import (
	"context"
	"fmt"
	"log"
	"math"

	"sortie/solver"
	"sortie/solver/search"
)

// Two targets. It is shorter to visit target 0 first, but three voters want target 1 first.
var (
	none    = math.Inf(1)
	mission = solver.Problem{
		Legs:     []solver.Matrix{{{0, 1, 3}, {3, 0, 1}, {1, 3, 0}}},
		Visits:   []solver.Visit{{Due: none, Must: true}, {Due: none, Must: true}},
		Vehicles: []solver.Vehicle{{Start: 2, Base: 2, End: 2, Until: none, Limit: none, FirstLimit: none}},
		Votes:    solver.Matrix{{0, 0}, {3, 0}},
		Gamma:    4,
		Speed:    1,
	}
)

func ExampleSolve() {
	best, err := search.Solve(context.Background(), mission, solver.Options{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(best.Order, best.Cost, best.Optimal)
	// Output: [1 0] 9 true
}

func ExampleTradeOff() {
	curve, err := search.TradeOff(context.Background(), mission, solver.Options{}, nil)
	if err != nil {
		log.Fatal(err)
	}
	for _, plan := range curve {
		fmt.Println(plan.Order, "costs", plan.Cost, "and honours", plan.Utility)
	}
	// Output:
	// [0 1] costs 3 and honours 0
	// [1 0] costs 9 and honours 3
}
