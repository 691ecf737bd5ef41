// Package solvepanel is the window's right side: the [Balance] and the vehicles, the result with the
// [Offers] beside it, the plan's [Sequence] of stops, the search's [Progress], and the button that exports it.
package solvepanel
