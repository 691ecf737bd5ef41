package importer

import (
	"errors"
	"fmt"
	"slices"
	"strings"
)

// Report says how the inputs were read.
type Report struct {
	Tables    []Table // one for each sheet
	Problems  []Problem
	Warnings  []Problem
	Unmatched []Match  // names that are no place, each with the likeliest one
	Places    []string // the names that were matched against
	// MoreProblems counts those left out of a long list.
	MoreProblems int
}

// Table is what was found on one sheet.
type Table struct {
	Key         SheetKey
	File, Sheet string
	Range       string // such as "A1:J10"
	Role        Role   // Skipped if nothing was read
	Layout      Layout
	Places      int // read, or for votes and legs matched
	Experts     []string
	Columns     Columns    // as they were read, by heading
	Headings    []string   // all that Columns can name
	Numeric     []string   // those that Columns.Scores can name
	Sample      [][]string // the top left corner, under its column letters

	strangers []string // unmatched names, which are reported once a sheet
}

// Question is an answer in Choices that would settle a Problem.
type Question int

// The questions.
const (
	NoQuestion Question = iota
	AskLayout
	AskDirection // ranks or scores
	AskPanel
	AskColumns
	AskMatch
	AskPassword
	AskEncoding
	AskDecimal
	AskUnranked
	AskBlankLegs // whether a blank in a table of legs means closed
)

// Problem is a fault or a doubt, and where it is. File, Sheet and Cell may be empty.
type Problem struct {
	File, Sheet, Cell string
	Text              string
	Ask               Question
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
	} else if !slices.Contains(j.report.Problems, p) {
		j.report.Problems = append(j.report.Problems, p)
	}
}

func (j *job) warn(p Problem) {
	if count := len(j.report.Warnings); count == mostProblems {
		j.report.Warnings = append(j.report.Warnings, Problem{Text: "there are more warnings than can be listed"})
	} else if count < mostProblems && !slices.Contains(j.report.Warnings, p) {
		j.report.Warnings = append(j.report.Warnings, p)
	}
}

// quoted lists the first few names.
func quoted(names []string) string {
	const few = 4
	text := "“" + strings.Join(names[:min(few, len(names))], "”, “") + "”"
	if len(names) > few {
		text += fmt.Sprintf(" and %d more", len(names)-few)
	}
	return text
}

// excerpt shortens a cell's text for a message.
func excerpt(text string) string {
	const longest = 60
	if letters := []rune(strings.Join(strings.Fields(text), " ")); len(letters) > longest {
		return string(letters[:longest]) + "…"
	}
	return strings.Join(strings.Fields(text), " ")
}

// count puts a number before the words for one or for many.
func count(n int, one, many string) string {
	if n == 1 {
		return "1 " + one
	}
	return fmt.Sprintf("%d %s", n, many)
}
