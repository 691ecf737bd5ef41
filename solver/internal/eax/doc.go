// Package eax is edge assembly crossover, or EAX (Nagata and Kobayashi, 2013),
// for the travelling salesman problem: legs and no votes.
//
// The legs in which parents A and B differ fall into AB-cycles, which take a leg
// from each in turn. An offspring is A with one cycle's legs exchanged for B's,
// and the subtours that this leaves joined up as cheaply as can be.
package eax
