package core

import (
	"slices"

	"sortie/solver"
)

// Route is a solution in one list. Target i is place i+1. Each vehicle's places come in turn, with a 0 before, between
// and after them, so that on one route positions 1..n hold the targets.
type Route []int32

// Landing stands between two flights.
const Landing = -1

// Flatten is the Route of a solution.
func Flatten(solution solver.Solution) Route {
	route := Route{0}
	for _, flights := range solution {
		for i, targets := range flights {
			if i > 0 {
				route = append(route, Landing)
			}
			for _, target := range targets {
				route = append(route, int32(target+1))
			}
		}
		route = append(route, 0)
	}
	return route
}

// Solution is the inverse of Flatten.
func (r Route) Solution() (solution solver.Solution) {
	var flights solver.Route
	var targets []int
	for _, place := range r[1:] {
		if place > 0 {
			targets = append(targets, int(place)-1)
			continue
		}
		if place == Landing || len(flights)+len(targets) > 0 {
			flights = append(flights, targets)
			targets = nil
		}
		if place == 0 {
			solution = append(solution, flights)
			flights = nil
		}
	}
	return solution
}

// RouteOf returns the one route that visits the targets in an order.
func RouteOf(order []int) Route {
	r := make(Route, len(order)+2)
	for i, target := range order {
		r[i+1] = int32(target + 1)
	}
	return r
}

// Order lists the targets of one route.
func (r Route) Order() []int {
	order := make([]int, len(r)-2)
	for i := range order {
		order[i] = int(r[i+1]) - 1
	}
	return order
}

// Resized returns a slice of a length, in s's memory if that has room. Its contents are arbitrary.
func Resized[T any](s []T, length int) []T { return slices.Grow(s[:0], length)[:length] }
