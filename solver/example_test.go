package solver_test

import (
	"context"
	"fmt"
	"log"

	"sortie/solver"
)

// Two targets. It is shorter to visit target 0 first, but three voters want target 1 first.
var mission = solver.Problem{
	Legs:  [][]float64{{0, 1, 3}, {3, 0, 1}, {1, 3, 0}},
	Votes: [][]float64{{0, 0}, {3, 0}},
	Gamma: 4,
}

func ExampleSolve() {
	best, err := solver.Solve(context.Background(), mission, solver.Options{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(best.Order, best.Cost, best.Optimal)
	// Output: [1 0] 9 true
}

func ExampleTradeOff() {
	curve, err := solver.TradeOff(context.Background(), mission, solver.Options{}, nil)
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
