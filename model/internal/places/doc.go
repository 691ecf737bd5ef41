// Package places reads a sheet of places, in two steps.
//
// Detect proposes a Reading: the row of headings, and a use for each column and row. A heading only
// nominates a column, and the cells under it decide. What the planner has chosen is kept. Whatever
// could change a position and is not settled by the cells, a plain heading or the base, is a question.
//
// Reading.Apply then makes the places, and guesses nothing: each cell that the reading uses is
// either understood or named as a problem.
package places
