package main

import (
	"fmt"
	"log"
	"math"
	"slices"
	"time"

	"sortie/solver"
)

// repeatPaper makes the paper's Table 2 for missions generated its way.
func repeatPaper() {
	heading("targets", "mission", "method", "best", "worst", "mean", "deviation %", "s")
	for _, n := range []int{8, 10, 12, 14, 16} {
		for mission := range *missions {
			p := kinds["uniform"](n, uint64(mission))
			optimum := solve(p, solver.Options{Method: solver.Exact}).Objective
			row := func(name string, values []float64, elapsed time.Duration) {
				mean := 0.0
				for _, v := range values {
					mean += v / float64(len(values))
				}
				fmt.Printf("| %d | %d | %s | %.2f | %.2f | %.2f | %.2f | %s |\n",
					n, mission+1, name, slices.Max(values), slices.Min(values), mean,
					math.Abs(100*(optimum-mean)/optimum), seconds(elapsed/time.Duration(len(values))))
			}
			for _, m := range []solver.Method{solver.Paper, solver.Hybrid, solver.Exact} {
				var values []float64
				var elapsed time.Duration
				for seed := range *seeds {
					r := solve(p, solver.Options{Method: m, Seed: int64(seed + 1)})
					values = append(values, r.Objective)
					elapsed += r.Elapsed
				}
				row(string(m), values, elapsed)
			}
			peer := must(solveByCBC(p))
			if peer.proven && math.Abs(peer.objective-optimum) > 1e-4*math.Abs(optimum) {
				log.Fatalf("CBC proves %v, and exact %v", peer.objective, optimum)
			}
			if peer.proven {
				row("CBC", []float64{peer.objective}, peer.elapsed)
			} else {
				row("CBC, stopped unproven", []float64{peer.objective}, peer.elapsed)
			}
		}
	}
}
