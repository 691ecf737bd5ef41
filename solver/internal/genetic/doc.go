// Package genetic holds the hybrid genetic algorithms, in which local search
// improves every individual. New picks the one that suits a problem:
//
//	legs and votes, or rules   memetic.go with the operators of mixed.go
//	limited flights, a fleet   memetic.go with those of routing.go
//	votes alone                memetic.go with those of ordering.go
//	legs alone                 tours.go, with edge assembly crossover
//
// A new kind of problem needs only a new set of operators. Each individual has
// random numbers of its own, so a result does not depend on the threads.
package genetic
