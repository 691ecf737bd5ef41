// Package format writes numbers, shares, times and cells as planners read them,
// and reads times and cells back. It knows nothing of missions.
package format
