// Package routing improves plans of several flights or vehicles by ruin and recreate with
// strings, under simulated annealing (SISR: Christiaens and Vanden Berghe, 2020).
//
// A step takes a few strings of neighbouring targets out and puts each target, or each whole
// string, back where it does best. Other steps are 2-opt and the exchange of two flights' tails
// (Potvin and Rousseau, 1995). Flights may overrun their limit, each at a penalty that adapts (Vidal, 2022).
//
// With votes an insertion is priced at the arrival times from before the step. That is exact for
// one vehicle and an estimate for several, so each step is valued afresh before it is taken.
// A rule counts as an overwhelming vote.
package routing
