package model

import "sortie/solver"

// Activity is what a solve is doing: its phase, its latest generation and the share of its proof that is done.
type Activity = solver.Activity

// The phases of an Activity.
const (
	Searching = solver.Searching
	Bounding  = solver.Bounding
	Proving   = solver.Proving
)
