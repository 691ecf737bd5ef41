// Package votes reads ballots from a sheet. Structure settles a reading, and words only raise a question.
//
// [Read] finds the sheet's shape from where the targets are named (shape.go), and turns the sheet so that
// a ballot is a column. Each shape has a file: grid.go, long.go, lists.go, pairs.go, pairform.go and square.go.
// They share who voted (panel.go), what the numbers and words mean (scale.go, classes.go)
// and what is written around them (legend.go).
// Reading stops at the first question, and is begun again with the planner's answer among the [Options].
package votes
