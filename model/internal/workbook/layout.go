// Package workbook lays a mission out on the sheets of an exported workbook, and reads it back from them.
//
// The sheets are the truth, and none is hidden, so what is deleted from a workbook is gone. Targets, Ballots
// and Legs are tables to edit. Mission has all the rest, as a row for each key of the mission file, so a new
// setting or field needs no code here.
package workbook

import (
	"strconv"
	"strings"

	"sortie/model"
	"sortie/model/internal/cells"
)

// The sheets that hold the mission. Votes is the sum of Ballots.
const (
	TargetsSheet = "Targets"
	VotesSheet   = "Votes"
	BallotsSheet = "Ballots"
	LegsSheet    = "Legs"
	MissionSheet = "Mission"
)

// The sheets that only show the plan.
const (
	SummarySheet  = "Summary"
	SequenceSheet = "Sequence"
	ReasonsSheet  = "Why this order"
	DetailsSheet  = "Details"
)

// Sheets has all those names, which a vehicle's sheet must avoid. So must it History, which Excel keeps for itself.
var Sheets = []string{
	TargetsSheet, VotesSheet, BallotsSheet, LegsSheet, MissionSheet,
	SummarySheet, SequenceSheet, ReasonsSheet, DetailsSheet, "History",
}

// The cells by which a sheet is known, whatever it is called.
const (
	VotesCorner  = "Votes for row before column"
	LegsCorner   = "Legs from row to column"
	DetailsTitle = "How the plan was found"
	CodeLabel    = "Plan code" // under the summary's title
)

// Table is a sheet's headings and rows.
type Table struct {
	Headings []string
	Rows     [][]cells.Cell
}

// Text is a cell of text, or an empty one.
func Text(s string) cells.Cell {
	if s == "" {
		return cells.Cell{}
	}
	return cells.Cell{Kind: cells.Text, Text: s}
}

// Number is a cell with a number.
func Number(v float64) cells.Cell { return cells.Cell{Kind: cells.Number, Number: v} }

// exact is text for a number with more digits than a spreadsheet keeps, as losing them would outdate the plan.
func exact(v float64) cells.Cell {
	if asSaved(v) != v {
		return Text(strconv.FormatFloat(v, 'f', -1, 64))
	}
	return Number(v)
}

// Role is what a place is to the mission, in the words of the Role column.
type Role string

// The roles.
const (
	Base    Role = "base"
	Finish  Role = "finish"
	Visited Role = "visited"
	LeftOut Role = "left out"
	Target  Role = "target"
)

// RoleOf gives the first of the roles that fits a place.
func RoleOf(m model.Mission, p model.Place) Role {
	switch {
	case m.IsBase(p.ID):
		return Base
	case p.ID == m.Rules.Finish:
		return Finish
	case p.Visited:
		return Visited
	case p.LeftOut:
		return LeftOut
	}
	return Target
}

// longestInCell is in bytes, a little under Excel's limit in characters.
const longestInCell = 32_000

// FitCell cuts text that is too long for a cell.
func FitCell(text string) string {
	if len(text) > longestInCell {
		return strings.ToValidUTF8(text[:longestInCell], "")
	}
	return text
}
