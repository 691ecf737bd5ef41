package core

import "slices"

// Route lists places, with the base (place 0) at both ends and target i as
// place i+1, so that positions 1..n hold the targets.
type Route []int32

// RouteOf returns the route that visits the targets in an order.
func RouteOf(order []int) Route {
	r := make(Route, len(order)+2)
	for i, target := range order {
		r[i+1] = int32(target + 1)
	}
	return r
}

// Order lists the route's targets.
func (r Route) Order() []int {
	order := make([]int, len(r)-2)
	for i := range order {
		order[i] = int(r[i+1]) - 1
	}
	return order
}

// IsOrder reports whether order holds each of n targets once.
func IsOrder(order []int, n int) bool {
	for i, target := range slices.Sorted(slices.Values(order)) {
		if i != target {
			return false
		}
	}
	return len(order) == n
}

// Resized returns a slice of a length, in s's memory if that has room. Its contents are arbitrary.
func Resized[T any](s []T, length int) []T { return slices.Grow(s[:0], length)[:length] }
