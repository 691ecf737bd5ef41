// Package reading is what the readers of votes and of legs share: a sheet on which the
// mission's places can be looked up, the notes that reading it leaves for the planner,
// the uses that its rows and columns can have, and square tables.
package reading
