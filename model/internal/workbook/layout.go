// Package workbook is what the exporter and the importer must agree on about an
// exported workbook: its sheets, the words in them, and the hidden sheet that
// stores the whole mission.
package workbook

import (
	"strings"

	"sortie/model"
)

// The sheets whose edits are applied to the stored mission.
const (
	TargetsSheet = "Targets"
	VotesSheet   = "Votes"
	LegsSheet    = "Legs"
)

// The sheets that only show the plan.
const (
	SummarySheet  = "Summary"
	SequenceSheet = "Sequence"
	ReasonsSheet  = "Why this order"
)

// HiddenSheet stores the mission.
const HiddenSheet = "Sortie data"

// The top left cells of the square tables, by which a renamed sheet is still known.
const (
	VotesCorner = "Votes for row before column"
	LegsCorner  = "Legs from row to column"
)

// ShowsPlan reports whether a sheet only shows the plan.
func ShowsPlan(sheet string) bool {
	return sheet == SummarySheet || sheet == SequenceSheet || sheet == ReasonsSheet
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
	case p.ID == m.Base:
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
