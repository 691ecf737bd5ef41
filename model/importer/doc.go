// Package importer reads targets, votes and legs from the files that planners have.
// It finds the tables on each sheet, reports what it took them for, and asks where a
// sheet can be read in two ways.
//
// [Import] reads places first (place*.go), then the table of legs (leg*.go), then votes
// (votes.go, and a file for each [Layout]), since the names found in one step identify
// the tables of the next. It is all or nothing: with any [Problem] the mission is
// unchanged. A problem may carry a [Question], which the caller answers in [Choices]
// before it imports again.
//
// A workbook that Sortie exported stores its whole mission. The files edited*.go compare
// the visible sheets with that mission and apply only the differences.
package importer
