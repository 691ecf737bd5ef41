package reading

import (
	"strings"

	"sortie/model/internal/names"
)

// Use is what a row or a column of a sheet is read for.
type Use string

// The uses.
const (
	Heading    Use = ""           // titles, headings and notes
	Target     Use = "target"     // names the targets
	Expert     Use = "expert"     // one ballot
	Answer     Use = "answer"     // runs across the ballots: one target, one place in the lists, or one pair
	Respondent Use = "respondent" // says whose each ballot is
	Weight     Use = "weight"     // how much, or for how many, each ballot counts
	Time       Use = "time"       // when each ballot was sent
	Position   Use = "position"   // numbers the places in lists
	Earlier    Use = "earlier"    // of a pair
	Later      Use = "later"      // of a pair
	Chosen     Use = "chosen"     // says which of a pair goes first
	Comment    Use = "comment"    // what each respondent wrote
	Ignored    Use = "ignored"
)

// The uses on a sheet of places, besides Position (a whole one in each cell) and Ignored.
const (
	Place      Use = "place" // a row
	Name       Use = "name"
	Latitude   Use = "latitude"
	Longitude  Use = "longitude"
	Minutes    Use = "minutes"
	Seconds    Use = "seconds"
	Hemisphere Use = "hemisphere"
	X          Use = "x"
	Y          Use = "y"
	Zone       Use = "zone" // of UTM
	Band       Use = "band" // of UTM, or its hemisphere
	Datum      Use = "datum"
	Remark     Use = "notes"
	Role       Use = "role"
	Skip       Use = "skip"   // ticks the targets that are left out of the plan
	Scores     Use = "scores" // becomes a ballot
	Detail     Use = "detail"

	// These are only chosen, never proposed. Each says on which side a column's positions lie.
	North Use = "north"
	South Use = "south"
	East  Use = "east"
	West  Use = "west"
)

// Vehicle is a row of the team's sheet, and its column of call signs.
const Vehicle Use = "vehicle"

// Choice is a use that the planner gave to a row or a column.
type Choice struct {
	Line string // as Locate takes it
	Use  Use
}

// Line is the use of a row or a column.
type Line struct {
	Use Use
	Why string // the evidence, in a few words
	// Fixed is true if the planner chose the use, so that detection leaves it alone.
	Fixed bool
}

// Propose gives the line a use, unless the planner has, and reports whether it now has that use.
func (l *Line) Propose(use Use, why string) bool {
	if !l.Fixed {
		l.Use, l.Why = use, why
	}
	return l.Use == use
}

// Locate finds a line as a planner names it: "column C", "row 7", its heading, a bare
// "C" or "7", or the start of its heading. It gives a row or a column and -1, both for a heading, or two -1.
func (s Sheet) Locate(line string) (row, column int) {
	wanted := names.Key(line)
	kind, name, _ := strings.Cut(strings.TrimSpace(line), " ")
	if !strings.EqualFold(kind, "row") && !strings.EqualFold(kind, "column") {
		name = line
		if row, column := s.findHeading(func(key string) bool { return key == wanted }); row >= 0 {
			return row, column
		}
	}
	name = strings.ToUpper(strings.TrimSpace(name))
	row, column = s.FindRow(name), s.Turned().FindRow(name)
	if row >= 0 || column >= 0 || len(line) < 4 {
		return row, column
	}
	return s.findHeading(func(key string) bool { return strings.HasPrefix(key, wanted) })
}

// findHeading searches in the order of the file. A number is never taken for a heading.
func (s Sheet) findHeading(fits func(key string) bool) (row, column int) {
	if s.IsTransposed() {
		column, row = s.Turned().findHeading(fits)
		return row, column
	}
	for row := range s.Height() {
		for column := range s.Width() {
			if c := s.At(row, column); c.Text != "" && !c.IsNumeric() && fits(names.Key(c.Text)) {
				return row, column
			}
		}
	}
	return -1, -1
}

// RowTitle is what a planner calls a row of the view: "row 7", or on a turned sheet "column C".
func (s Sheet) RowTitle(row int) string {
	if s.IsTransposed() {
		return "column " + s.RowName(row)
	}
	return "row " + s.RowName(row)
}

// ColumnTitle is the same for a column.
func (s Sheet) ColumnTitle(column int) string { return s.Turned().RowTitle(column) }
