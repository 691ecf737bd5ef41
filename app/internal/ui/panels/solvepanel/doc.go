// Package solvepanel is the window's right side: the settings of the search, its progress, the plan's
// [Sequence] of stops, and the button that exports it.
package solvepanel
