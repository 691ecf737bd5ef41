package importer

import (
	"errors"
	"slices"
	"strings"

	"sortie/model"
	"sortie/model/internal/reading"
)

// Report says how the inputs were read.
type Report struct {
	Tables   []Table // one for each sheet
	Problems []Problem
	Warnings []Problem
	Places   []string // the names that were matched against
	Beside   []string // the paths of further files that a sheet names, and that were read
	// MoreProblems counts those left out of a long list.
	MoreProblems int
}

// Table is what was found on one sheet.
type Table struct {
	File, Sheet string
	Role        Role // Skipped if nothing was read
	Layout      Layout
	Places      int      // read, or for votes and legs matched
	Headings    []string // of a sheet of targets

	// Read says in one line what was read, assumed and left out.
	Read  string
	Scope string // names this sheet in an Amendment
	Grid  *Grid
	// Ballots says each one back. It is empty while there are problems.
	Ballots []BallotReading
	// Questions are set if the sheet has several, and Question once one of them is read.
	Questions []string
	Question  string
	Classes   Classes
	// Found has the places of a sheet of targets as they were read, even while there are problems.
	// They have no ID, and their names may be empty or alike. Frame is that of their positions.
	Found     []model.Place
	Frame     model.Frame
	FoundRows []int // of each of Found, in the Grid
}

// BallotReading is one ballot in a planner's words.
type BallotReading struct {
	Expert   string
	Wish     string // such as "wants Clinic first and Dam last"
	Comment  string
	Weight   float64
	Reversed bool // by an Amendment
}

// Question says what else would settle a Problem, where its Answers cannot list all that would.
type Question = reading.Ask

// The questions.
const (
	NoQuestion   = reading.AskNothing
	AskPanel     = reading.AskPanel
	AskColumns   = reading.AskColumns
	AskMatch     = reading.AskMatch
	AskPassword  = reading.AskPassword
	AskEncoding  = reading.AskEncoding
	AskUnranked  = reading.AskUnranked
	AskBlankLegs = reading.AskBlankLegs
	AskClasses   = reading.AskClasses
	AskCell      = reading.AskCell
	AskRepeats   = reading.AskRepeats
)

// Problem is a fault or a doubt, and where it is. File, Sheet and Cell may be empty.
type Problem struct {
	File, Sheet, Cell string
	Text              string
	Ask               Question
	// Scope is that of its Table, and Address that of its cell in the Table's Grid.
	Scope, Address string
	// Answers are set if it is a question. The likeliest comes first.
	Answers []Answer
}

// Equal reports whether two problems say the same of the same place.
func (p Problem) Equal(other Problem) bool {
	return p.Scope == other.Scope && p.Error() == other.Error()
}

func (p Problem) Error() string {
	var where []string
	if p.File != "" {
		where = append(where, p.File)
	}
	if p.Sheet != "" {
		where = append(where, "sheet “"+p.Sheet+"”")
	}
	if p.Cell != "" {
		where = append(where, p.Cell)
	}
	if where == nil {
		return p.Text
	}
	return strings.Join(where, ", ") + ": " + p.Text
}

// Err joins the problems; it is nil if there are none.
func (r Report) Err() error {
	var all []error
	for _, p := range r.Problems {
		all = append(all, p)
	}
	return errors.Join(all...)
}

const mostProblems = 200

func (j *job) add(p Problem) {
	if len(j.report.Problems) == mostProblems {
		j.report.MoreProblems++
	} else if !slices.ContainsFunc(j.report.Problems, p.Equal) {
		j.report.Problems = append(j.report.Problems, p)
	}
}

func (j *job) warn(p Problem) { j.warnings = append(j.warnings, p) }
