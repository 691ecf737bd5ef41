// Package clearance samples the ground under straight lines, and finds the heights
// at which to follow it. Lengths are in metres, and heights in metres above sea level.
// Ground that no file gives is NaN, and so is every height that is worked out from it.
package clearance
