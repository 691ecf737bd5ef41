// Package votes reads ballots from a sheet, in two steps.
//
// Detect proposes a Reading: the layout, a use for each row and column, and which end of
// each ballot goes first, each with its evidence. It keeps whatever the planner has chosen.
// It prefers the evidence of structure, which holds in any language, to that of words. On
// strong evidence it reads; on weak or conflicting evidence it asks; with none against the
// usual meaning it reads, and says what it assumed.
//
// Reading.Apply then makes the ballots, and guesses nothing: each cell that the reading
// uses is either understood or named as a problem.
//
// A reading's sheet is turned, where needed, so that each ballot is a column.
package votes
