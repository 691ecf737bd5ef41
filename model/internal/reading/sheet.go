package reading

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"strings"

	"sortie/model/internal/cells"
	"sortie/model/internal/names"
	"sortie/model/internal/words"
)

// Sheet is a grid of cells while it is being read. Its views share its notes.
type Sheet struct {
	*cells.Sheet
	Ctx    context.Context
	Places *Places
	Notes  *Notes
}

// Turned is a view with rows and columns exchanged.
func (s Sheet) Turned() Sheet {
	s.Sheet = s.Transposed()
	return s
}

// Stopped reports whether there is no use in reading on.
func (s Sheet) Stopped() bool { return s.Notes.problems > mostProblems || s.Ctx.Err() != nil }

// Label is a cell as a name or a heading.
func (s Sheet) Label(row, column int) string { return s.At(row, column).Label() }

// IsBlank is true of a cell that is empty, or says that it has nothing to say.
func (s Sheet) IsBlank(row, column int) bool {
	c := s.At(row, column)
	return c.Kind == cells.Empty || c.Kind == cells.Text && !c.IsNumeric() && words.IsBlank(c.Text)
}

// Place is the index of the place that a cell names, or Unknown or PassedOver.
func (s Sheet) Place(row, column int) int {
	c := s.At(row, column)
	if c.Kind != cells.Text && c.Kind != cells.Number || !s.Places.SomeNumbered && c.IsNumeric() {
		return Unknown
	}
	return s.Places.FindWhole(c.Label())
}

// MatchesUsed says which of the planner's matches the sheet's cells call for, as in “Dam gaet” as Dam gate.
func (s Sheet) MatchesUsed() (said []string) {
	for row := 0; row < s.Height() && len(s.Places.matches) > 0; row++ {
		for column := range s.Width() {
			text := s.At(row, column).Text
			for _, m := range s.Places.Mentions(text) {
				name := text[m.Start:m.End]
				if _, matched := s.Places.matches[names.Key(name)]; !matched {
					continue
				}
				remark := "“" + Excerpt(name) + "” passed over"
				if m.Place >= 0 {
					remark = "“" + Excerpt(name) + "” as " + s.Places.List[m.Place].Name
				}
				said = WithNew(said, remark)
			}
		}
	}
	return said
}

// Census counts the numbers and the other filled cells in a stretch of a column.
func (s Sheet) Census(column, from, to int) (numbers, others int) {
	for row := from; row < to; row++ {
		if s.At(row, column).IsNumeric() {
			numbers++
		} else if !s.IsBlank(row, column) {
			others++
		}
	}
	return numbers, others
}

// ReadNumber reads a cell, and notes the problem if it holds no number.
func (s Sheet) ReadNumber(row, column int) (float64, bool) {
	v, err := s.Number(s.At(row, column))
	if err != nil {
		s.FailToRead(row, column, err)
	}
	return v, err == nil
}

// FailToRead notes why a cell cannot be read, and asks if all that it lacks is the sheet's decimal mark.
func (s Sheet) FailToRead(row, column int, why error) {
	written := s.At(row, column).Text
	text := strings.Replace(why.Error(), written, Excerpt(written), 1)
	if !errors.Is(why, cells.ErrDecimalMark) {
		s.Fail(row, column, text)
		return
	}
	s.Question(row, column, text,
		FlagOption("Decimal points", "1,234 is over a thousand, and 1.234 is not", "decimal", "point"),
		FlagOption("Decimal commas", "1.234 is over a thousand, and 1,234 is not", "decimal", "comma"))
}

// Fail notes a faulty cell.
func (s Sheet) Fail(row, column int, text string) { s.AskAt(row, column, AskCell, text) }

// Ask notes a problem of the whole sheet, and any answers to it.
func (s Sheet) Ask(text string, options ...Option) { s.Question(-1, -1, text, options...) }

// AskAt notes a problem at a cell, or with -1 for its row and column, of the whole sheet.
func (s Sheet) AskAt(row, column int, ask Ask, text string, options ...Option) {
	note := Note{Text: text, Ask: ask, Stops: true, Options: options}
	if row >= 0 && column >= 0 {
		note.Address = s.Address(row, column)
	}
	s.Notes.Add(note)
}

// Warn notes a doubt about the whole sheet.
func (s Sheet) Warn(text string) { s.Notes.Add(Note{Text: text}) }

// WarnAt notes a doubt at a cell.
func (s Sheet) WarnAt(row, column int, text string) {
	s.Notes.Add(Note{Address: s.Address(row, column), Text: text})
}

// FailTwice notes a name that a column already had in an earlier row.
func (s Sheet) FailTwice(row, column int, name string, earlierRow int) {
	s.Notes.Twice = true
	s.Fail(row, column, fmt.Sprintf("“%s” is there twice, here and in cell %s", name, s.Address(earlierRow, column)))
}

// Unmatched notes, once for each text, that a cell or a part of it names no place.
func (s Sheet) Unmatched(row, column int, text string) {
	if c := s.At(row, column); c.Label() == "" {
		s.Fail(row, column, cmp.Or(c.String(), "an empty cell")+" stands where a target's name should")
		return
	}
	if s.Stopped() || s.Notes.strangers[text] || s.Places.PassesRest {
		return
	}
	if s.Notes.strangers == nil {
		s.Notes.strangers = map[string]bool{}
	}
	s.Notes.strangers[text] = true
	note := Note{Address: s.Address(row, column), Ask: AskMatch, Stops: true}
	note.Text = fmt.Sprintf("“%s” is not a target of the mission", Excerpt(text))
	if meant := s.Places.Nearest(text); meant != "" {
		note.Text += fmt.Sprintf("; did you mean “%s”?", meant)
		note.Options = []Option{FlagOption("Yes", "it is "+meant, "match", text+"="+meant)}
	}
	note.Options = append(note.Options, FlagOption("Pass over", "its votes are left out", "match", text+"="))
	s.Notes.Add(note)
}
