// Package bound finds values that no route exceeds, by Lagrangian relaxation in
// the manner of Held and Karp (1971).
//
// With y(a,b) for "a is before b" and x(a,b) for "a is just before b", the
// relaxation keeps x(a,b) <= y(a,b), and that the legs between targets form a
// spanning tree. These constraints it replaces by a Lagrange multiplier each:
//
//	degree:    one leg into and one leg out of each target
//	3-cycle:   y(a,b) + y(b,c) + y(c,a) + x(b,a) <= 2    for every three targets
//
// Whatever the multipliers, its best value is no less than any order's. Optimise
// looks for good ones, and Completion applies them to the rest of a route that
// is begun. Targets are numbered from 0 here. Flights are not known to it.
package bound
