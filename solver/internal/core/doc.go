// Package core holds what every method shares: the Instance that lays a problem
// out for speed, and the Run that keeps the time, the incumbent (the best route
// so far) and the bound. It has no search of its own.
//
// # Value and loss
//
// A route's value is its objective, up to a constant. Methods maximise it, as it
// is quick to update. Its loss is its cost plus the worth of the votes that it
// forgoes, against putting every pair in its better order. Value and loss add up
// to the same for all routes. But loss is a sum with no negative term, so it is
// exact to rounding however large the legs and votes that the route avoids. The
// Run therefore compares routes, and judges proofs, by loss alone.
//
// # Ceilings
//
// Where the problem is one route, one that pays a term larger than the
// incumbent's whole loss cannot be best. Cutting all such terms down to a ceiling
// changes no good route's loss, and keeps them from drowning the others in the
// methods' sums. A closed leg costs the ceiling too, which starts above the loss
// of every open route.
package core
