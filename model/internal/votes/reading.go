package votes

import (
	"slices"
	"strings"

	"sortie/model/internal/reading"
)

// Layout says how a sheet holds votes.
type Layout string

// The layouts.
const (
	Tally  Layout = "tally"  // a square; a cell counts those who want its row before its column
	Marks  Layout = "marks"  // the same for one expert
	Ranks  Layout = "ranks"  // targets against experts; 1 is first
	Scores Layout = "scores" // the same, but higher goes first
	Lists  Layout = "lists"  // each expert lists names, first to last
	Pairs  Layout = "pairs"  // a row or a question for each pair
)

// IsLike is true of layouts that have the same shape. The empty one is that of numbers still in doubt.
func (l Layout) IsLike(other Layout) bool {
	shapes := map[Layout]Layout{Marks: Tally, Tally: Tally, Lists: Lists, Pairs: Pairs}
	return shapes[l] == shapes[other]
}

// Options are what is known of a sheet before it is read, and what the planner has chosen.
type Options struct {
	// Insisted is true if the planner said that this very sheet holds votes.
	Insisted bool
	// Stand is the name for a ballot that neither the cells nor the sheet's name give one.
	Stand string
	// Instructions are the texts on the file's small sheets that name no targets.
	Instructions []string

	Layout   Layout
	Reversed bool // the planner turns ballots round, and so has seen which way they run
	// Twice is "first" or "last": which counts where a ballot has a target or a pair twice.
	Twice    string
	Panel    float64 // how many voted, for a tally with one triangle
	Lines    []reading.Choice
	Question string
	Classes  Classes
	Values   map[string]string // what to read in place of a cell's text, by its key
}

// EachLine parts a choice of several lines, such as "rows 7,9".
func EachLine(choice string) (lines []string) {
	kind, list, _ := strings.Cut(choice, " ")
	if kind != "rows" && kind != "columns" {
		return []string{choice}
	}
	for name := range strings.SplitSeq(list, ",") {
		lines = append(lines, strings.TrimSuffix(kind, "s")+" "+name)
	}
	return lines
}

// Reading says how a sheet's cells became ballots, or how far it got before a question.
type Reading struct {
	reading.Table
	Layout Layout
	// Questions lists the sheet's questions if it has several, and Question is the one that is read.
	Questions []string
	Question  string
	// Classes are the words that stand for ranks. While they are asked about, the order is a guess.
	Classes Classes
	// Replaced has the keys of Options.Values that some cell had.
	Replaced map[string]bool
	Ballots  []Ballot

	options Options
	// namings and answers remember what each text has been read as.
	namings map[string]*naming
	answers map[string]answer
	// side is the last column of headings, and first the first row of answers.
	side, first int
	respondents int // the row of the experts' names, or -1
	// captions are the headings that stand directly over the answers.
	captions []string
}

// Read gives nil if the sheet names too few targets to hold votes.
func Read(s reading.Sheet, o Options) *Reading {
	notes := s.Notes
	s.Notes = &reading.Notes{}
	r := newReading(s, o)
	if !r.readShape() && !r.askOfSlips() {
		return nil
	}
	if !r.failed() {
		r.askOfMarkedLines()
	}
	if r.asksOfBlocks(notes) {
		return r
	}
	place := func(note reading.Note) int {
		row, column, _ := s.Find(note.Address)
		return row*s.Width() + column
	}
	slices.SortStableFunc(r.Sheet.Notes.List, func(a, b reading.Note) int { return place(a) - place(b) })
	for _, note := range r.Sheet.Notes.List {
		notes.Add(note)
	}
	return r
}

func newReading(s reading.Sheet, o Options) *Reading {
	return &Reading{
		Table: reading.Table{Sheet: s}, options: o,
		Replaced: map[string]bool{}, namings: map[string]*naming{}, answers: map[string]answer{},
	}
}

// The uses that the planner may choose, where the ballots are columns.
var (
	rowUses = []reading.Use{
		reading.Answer, reading.Respondent, reading.Weight, reading.Comment, reading.Time, reading.Ignored,
	}
	columnUses = []reading.Use{reading.Expert, reading.Target, reading.Position, reading.Ignored}
)

// begin starts on a view of the sheet, with the planner's choices. Its answers lie right of side, from row first on.
func (r *Reading) begin(view reading.Sheet, layout Layout, side, first int) {
	r.Clear(view)
	r.Layout = layout
	r.side, r.first = side, first
	r.respondents = -1
	r.captions, r.Ballots = nil, nil
	r.RowUses, r.ColumnUses = rowUses, columnUses
	for _, choice := range r.options.Lines {
		for _, name := range EachLine(choice.Line) {
			line := reading.Line{Use: choice.Use, Why: "your choice", Fixed: true}
			switch row, column := view.Locate(name); {
			case row >= 0 && (column < 0 || r.headsRow(row, column, choice.Use)):
				r.Rows[row] = line
			case column >= 0:
				r.Columns[column] = line
			}
		}
	}
	if view.Places.KnownBy != "" {
		r.Remark("targets by their " + view.Places.KnownBy)
	}
}

// headsRow tells whether a heading that the planner named stands for its row, or for its column.
func (r *Reading) headsRow(row, column int, use reading.Use) bool {
	switch {
	case r.side < 0 || !slices.Contains(rowUses, use):
		return use == reading.Ignored && row >= r.first
	case row >= r.first || r.Sheet.IsTransposed():
		return column <= r.side
	}
	numbers, _ := r.Sheet.Turned().Census(row, r.side+1, r.Sheet.Width())
	return column <= r.side && (numbers > 0 || use != reading.Ignored)
}

// chosenLine is the last row or column of the file to which the planner gave one of some uses, or two -1.
func (r *Reading) chosenLine(uses ...reading.Use) (row, column int) {
	for _, choice := range slices.Backward(r.options.Lines) {
		row, column = r.file().Locate(EachLine(choice.Line)[0])
		if slices.Contains(uses, choice.Use) && max(row, column) >= 0 {
			return row, column
		}
	}
	return -1, -1
}

// file is the view in which rows and columns are the file's.
func (r *Reading) file() reading.Sheet {
	if r.Sheet.IsTransposed() {
		return r.Sheet.Turned()
	}
	return r.Sheet
}

func (r *Reading) failed() bool { return r.Sheet.Notes.Failed() || r.Sheet.Ctx.Err() != nil }

// count is how many of some things a test holds for.
func count[T any](all []T, holds func(T) bool) (n int) {
	for _, one := range all {
		if holds(one) {
			n++
		}
	}
	return n
}

// those keeps the things that a test holds for.
func those[T any](all []T, holds func(T) bool) (kept []T) {
	for _, one := range all {
		if holds(one) {
			kept = append(kept, one)
		}
	}
	return kept
}
