package reading

import (
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"
)

// Ask is the kind of answer that would settle a note, beyond its Options.
type Ask int

// The kinds.
const (
	AskNothing   Ask = iota
	AskPanel         // how many voted
	AskColumns       // which hold the positions
	AskMatch         // which place a name stands for
	AskPassword      // of a workbook
	AskEncoding      // of a text file
	AskUnranked      // whether the targets that a ranking leaves out go last
	AskBlankLegs     // whether a blank in a table of legs means closed
	AskClasses       // their order
	AskCell          // a correction of the cell
	AskRepeats       // whether rows with the same name and position are one place
)

// Note is a fault or a doubt about a sheet.
type Note struct {
	Address string // of its cell, or ""
	Text    string
	Ask     Ask
	// Stops is true of a problem, which must be settled first, and false of a warning.
	Stops bool
	// Options are the answers, if it is a question.
	Options []Option
}

// mostProblems is where reading a sheet gives up.
const mostProblems = 250

// Notes gathers the notes on one sheet.
type Notes struct {
	List []Note
	// OnNote, if set, is told of each as it is made.
	OnNote func(Note)
	// Twice is true if a name came twice, as it does where one table stands beside another.
	Twice bool

	problems  int
	strangers map[string]bool
}

// Add makes a note.
func (n *Notes) Add(note Note) {
	if note.Stops {
		n.problems++
	}
	if note.Stops && n.problems > mostProblems {
		return
	}
	n.List = append(n.List, note)
	if n.OnNote != nil {
		n.OnNote(note)
	}
}

// Failed reports whether there is a problem.
func (n *Notes) Failed() bool { return n.problems > 0 }

// Quoted lists the first few names, in quotation marks.
func Quoted(names []string) string {
	const few = 4
	text := "“" + strings.Join(names[:min(few, len(names))], "”, “") + "”"
	if len(names) > few {
		text += fmt.Sprintf(" and %d more", len(names)-few)
	}
	return text
}

// Listed joins at most some names as a sentence does: "A, B and C", or "A, B and 7 more".
func Listed(names []string, most int) string {
	last := len(names) - 1
	switch {
	case len(names) > most:
		return fmt.Sprintf("%s and %d more", strings.Join(names[:most-1], ", "), len(names)-most+1)
	case last < 1:
		return strings.Join(names, "")
	}
	return strings.Join(names[:last], ", ") + " and " + names[last]
}

// WithNew appends a text that a short list does not have yet.
func WithNew(texts []string, text string) []string {
	if slices.Contains(texts, text) {
		return texts
	}
	return append(texts, text)
}

// Excerpt puts a cell's text on one short line, for a message.
func Excerpt(text string) string { return Shortened(strings.Join(strings.Fields(text), " "), 60) }

// Shortened cuts a text after so many characters, and marks the cut.
func Shortened(text string, longest int) string {
	if utf8.RuneCountInString(text) <= longest {
		return text
	}
	return string([]rune(text)[:longest]) + "…"
}
