package votes

import (
	"slices"

	"sortie/model"
	"sortie/model/internal/reading"
)

// Layout says how a sheet holds votes. The values are those of importer.Layout.
type Layout string

// The layouts.
const (
	Tally  Layout = "tally"
	Marks  Layout = "marks"
	Ranks  Layout = "ranks"
	Scores Layout = "scores"
	Lists  Layout = "lists"
	Pairs  Layout = "pairs"
)

// Options are what is known of a sheet before it is read, and what the planner has chosen.
type Options struct {
	// Insisted is true if the planner said that this very sheet holds votes.
	Insisted bool
	// FileStem is the file's name without its ending, and Stand the name for a ballot
	// that neither the cells nor the sheet's name give one.
	FileStem, Stand string
	// Instructions are the texts on the file's small sheets that name no targets.
	Instructions []string

	Layout   Layout
	Panel    float64 // how many voted, for a tally with one triangle
	Lines    []LineChoice
	Question string
	Classes  [][]string // first to last
}

// LineChoice is a use that the planner gave to a row or a column.
type LineChoice struct {
	Line string // as reading.Sheet.Locate takes it
	Use  reading.Use
}

// Reading says how a sheet's cells become ballots.
type Reading struct {
	Sheet         reading.Sheet
	Layout        Layout
	Rows, Columns []reading.Line
	// Questions lists the sheet's questions if it has several, and Question is the one that is read.
	Questions []string
	Question  string
	// Classes are the words that stand for ranks, first to last. They are set, in no
	// particular order, even while that order is being asked for.
	Classes [][]string
	// Remarks say what was assumed, such as "1 first".
	Remarks []string

	options Options
	table   table
	// identified is true if the Respondent lines tell people apart, and do not only label ballots.
	identified bool
}

// table is the part of a reading that depends on the layout.
type table interface {
	// ballots is Apply for the layout.
	ballots(r *Reading) []Ballot
	// uses lists what the planner may choose for a row and for a column.
	uses() (rows, columns []reading.Use)
}

// Ballot is one expert's votes, or one counted panel's.
type Ballot struct {
	model.Ballot
	// Named are the places that it speaks of.
	Named []model.ID
	// Implied is true if it is named after its sheet or file, for want of an expert's name.
	Implied bool

	column int
}

// IsEmpty is true of a ballot that nobody filled in.
func (b Ballot) IsEmpty() bool {
	for range b.Pairs.All() {
		return false
	}
	return !slices.ContainsFunc(b.Ranks, func(rank float64) bool { return rank > 0 })
}

// Apply makes the ballots, and notes each cell that it cannot read.
func (r *Reading) Apply() []Ballot {
	ballots := r.table.ballots(r)
	r.pointOutMarkedCells()
	return ballots
}

// Uses lists what the planner may choose for a row and for a column of the reading's sheet.
func (r *Reading) Uses() (rows, columns []reading.Use) { return r.table.uses() }

// UseAt says what a cell is read for.
func (r *Reading) UseAt(row, column int) reading.Use {
	across, down := r.Rows[row].Use, r.Columns[column].Use
	holdsVotes := down == reading.Expert || down == reading.Answer
	switch {
	case across == reading.Ignored || down == reading.Ignored:
		return reading.Ignored
	case holdsVotes:
		return across
	case across == reading.Answer:
		return down
	}
	return reading.Heading
}

// newReading starts with the planner's choices. isRow says of a choice by heading
// whether the heading is its row's or its column's.
func newReading(s reading.Sheet, o Options, isRow func(row, column int, use reading.Use) bool) *Reading {
	r := &Reading{Sheet: s, options: o, Rows: make([]reading.Line, s.Height()),
		Columns: make([]reading.Line, s.Width())}
	for _, choice := range o.Lines {
		line := reading.Line{Use: choice.Use, Why: "your choice", Fixed: true}
		switch row, column := s.Locate(choice.Line); {
		case row >= 0 && (column < 0 || isRow(row, column, choice.Use)):
			r.Rows[row] = line
		case column >= 0:
			r.Columns[column] = line
		}
	}
	if s.Places.KnownBy != "" {
		r.remark("targets by their " + s.Places.KnownBy)
	}
	return r
}

func (r *Reading) remark(text string) {
	if !slices.Contains(r.Remarks, text) {
		r.Remarks = append(r.Remarks, text)
	}
}

func (r *Reading) rowsFor(use reading.Use) []int    { return linesFor(r.Rows, use) }
func (r *Reading) columnsFor(use reading.Use) []int { return linesFor(r.Columns, use) }

func linesFor(lines []reading.Line, use reading.Use) (found []int) {
	for i, l := range lines {
		if l.Use == use {
			found = append(found, i)
		}
	}
	return found
}

// columnFor is the first column with a use, or -1.
func (r *Reading) columnFor(use reading.Use) int {
	return slices.IndexFunc(r.Columns, func(l reading.Line) bool { return l.Use == use })
}

// rankingOf makes a ballot of the ranks of some places, of which the lowest goes first.
func rankingOf(ids []model.ID, ranks []float64) Ballot {
	b := Ballot{Named: ids}
	b.Kind = model.Ranking
	if len(ids) > 0 {
		b.Ranks = make([]float64, slices.Max(ids)+1)
	}
	for i, id := range ids {
		b.Ranks[id] = ranks[i]
	}
	return b
}
