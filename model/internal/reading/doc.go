// Package reading is what the readers of votes, places, legs and the team share: a sheet on which the
// mission's places can be looked up, the notes that reading it leaves for the planner,
// the uses that its rows and columns can have, and square tables.
package reading
