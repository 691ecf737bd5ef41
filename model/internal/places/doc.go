// Package places reads a sheet of places, in two steps.
//
// Detect proposes a Reading: the row of headings, and a use for each column and row, each with
// its evidence. It keeps whatever the planner has chosen. A heading only nominates a column;
// the cells under it decide. On strong evidence it reads; on weak or conflicting evidence it
// asks; and it says whatever it assumed.
//
// Reading.Apply then makes the places, and guesses nothing: each cell that the reading uses is
// either understood or named as a problem.
package places
