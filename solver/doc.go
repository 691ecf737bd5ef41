// Package solver states the Target Visitation Problem for a day's work: vehicles visit targets, and should bring the
// most worth, and then honour as many votes as they can in as little time as they can.
//
// It holds the data, the options and results of a run, and Problem.Schedule, which is the only clock and the only
// objective. Package search finds solutions. Targets are numbered from 0, and all times are seconds since the start.
// The packages know no names or files; docs/solver.md describes their methods.
package solver
