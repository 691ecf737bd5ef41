// Package solver orders targets for the Target Visitation Problem: a route
// leaves the base, visits each target once and returns, and should honour as
// many votes as it can for as little travel as it can.
//
// Solve finds the best order for one weight of votes against travel, and TradeOff
// the best orders for all weights. Targets are numbered from 0. The package
// knows no names, units or files. The methods are in its internal packages,
// which docs/solver.md describes.
package solver
