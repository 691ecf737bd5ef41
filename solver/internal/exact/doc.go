// Package exact proves a route best, or finds the one that is.
//
// Prove is for a problem that is one route. It is the dynamic programme of Bellman (1962) and Held and Karp (1962)
// over (visited set, next target). It holds with votes too, because what a target gains from them depends only on the
// set before it. It keeps only the states that a completion bound lets beat the incumbent, and that no move of one
// target is sure to improve. BeamSearch runs the same programme as a heuristic.
//
// ProveDay is for all others. It first finds which sets of targets may be within reach, and takes them from the most
// worth down. For one vehicle each state then keeps every label of loss, time and battery that no other beats. For
// several the votes depend on the clock, so it is a branch and bound over the order of arrival.
package exact
