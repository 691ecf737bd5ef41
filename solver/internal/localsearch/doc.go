// Package localsearch builds routes, and improves them by small moves.
//
//   - Legs and votes: a Segment is improved by simulated annealing (Kirkpatrick,
//     Gelatt and Vecchi, 1983) over 2-opt (Croes, 1958), Or-opt (Or, 1976) and the
//     exchange of two parts. Moves are drawn from lists of near neighbours, as in
//     granular search (Toth and Vigo, 2003).
//   - Legs alone: Neighbours.LocalOptimum descends by 2-opt and Or-opt.
//   - Votes alone: InsertionSearch moves one target at a time (Schiavinotto and
//     Stützle, 2004).
//
// Its arithmetic is rounded for speed. The routes that it gives are valued afresh.
package localsearch
