// Package analysis answers questions about a tally and about orders: what the panel
// agrees on, which majorities a plan overrules, what moving a stop would change, and
// which other orders are good.
//
// Targets are numbered from 0, as in the solver. tally[i][j] counts those who want i before j.
package analysis
