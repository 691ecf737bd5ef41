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
	Lines    []LineChoice
	Question string
	Classes  [][]string        // first to last
	Values   map[string]string // what to read in place of a cell's text, by its key
}

// LineChoice is a use that the planner gave to a row or a column.
type LineChoice struct {
	Line string // as reading.Sheet.Locate takes it, or several, as in "rows 7,9"
	Use  reading.Use
}

// Lines parts a choice of several lines.
func (c LineChoice) Lines() (lines []string) {
	kind, list, _ := strings.Cut(c.Line, " ")
	if kind != "rows" && kind != "columns" {
		return []string{c.Line}
	}
	for name := range strings.SplitSeq(list, ",") {
		lines = append(lines, strings.TrimSuffix(kind, "s")+" "+name)
	}
	return lines
}

// Reading says how a sheet's cells became ballots, or how far it got before a question.
type Reading struct {
	Sheet         reading.Sheet
	Layout        Layout
	Rows, Columns []reading.Line
	// RowUses and ColumnUses are what the planner may choose.
	RowUses, ColumnUses []reading.Use
	// Questions lists the sheet's questions if it has several, and Question is the one that is read.
	Questions []string
	Question  string
	// Classes are the words that stand for ranks, first to last. While they are asked about, the order is a guess.
	Classes [][]string
	// Remarks say what was assumed, such as "1 first".
	Remarks []string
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
		Sheet: s, options: o, Replaced: map[string]bool{}, namings: map[string]*naming{}, answers: map[string]answer{},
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
	r.Sheet = view
	r.Layout = layout
	r.side, r.first = side, first
	r.respondents = -1
	r.captions, r.Ballots = nil, nil
	r.Rows = make([]reading.Line, view.Height())
	r.Columns = make([]reading.Line, view.Width())
	r.RowUses, r.ColumnUses = rowUses, columnUses
	for _, choice := range r.options.Lines {
		for _, name := range choice.Lines() {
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
		r.remark("targets by their " + view.Places.KnownBy)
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
		row, column = r.file().Locate(choice.Lines()[0])
		if slices.Contains(uses, choice.Use) && max(row, column) >= 0 {
			return row, column
		}
	}
	return -1, -1
}

// UseAt says what a cell is read for.
func (r *Reading) UseAt(row, column int) reading.Use {
	across, down := r.Rows[row].Use, r.Columns[column].Use
	switch {
	case across == reading.Ignored || down == reading.Ignored:
		return reading.Ignored
	case down == reading.Expert || down == reading.Answer:
		return across
	case across == reading.Answer:
		return down
	}
	return reading.Heading
}

// file is the view in which rows and columns are the file's.
func (r *Reading) file() reading.Sheet {
	if r.Sheet.IsTransposed() {
		return r.Sheet.Turned()
	}
	return r.Sheet
}

func (r *Reading) failed() bool { return r.Sheet.Notes.Failed() || r.Sheet.Ctx.Err() != nil }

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
