// Package exact proves a route best, or finds the one that is.
//
// Prove is the dynamic programme of Bellman (1962) and Held and Karp (1962) over
// (visited set, next target). It holds with votes too, because what a target
// gains from them depends only on the set before it. It keeps only the states
// that a completion bound lets beat the incumbent, and that no move of one target is
// sure to improve. BeamSearch runs the same
// programme as a heuristic. ProveFlights is for limited flights: each state then
// keeps every pair of loss and range left that no other pair beats (Desrochers and
// Soumis, 1988). ProveFleet is for several vehicles, where the votes depend on the
// clock: a branch and bound over the order of arrival.
package exact
