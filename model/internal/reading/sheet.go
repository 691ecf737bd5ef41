package reading

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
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
				if !slices.Contains(said, remark) {
					said = append(said, remark)
				}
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
	c := s.At(row, column)
	v, err := s.Number(c)
	if err != nil {
		ask := AskCell
		if errors.Is(err, cells.ErrDecimalMark) {
			ask = AskDecimal
		}
		s.AskAt(row, column, ask, strings.Replace(err.Error(), c.Text, Excerpt(c.Text), 1))
	}
	return v, err == nil
}

// Fail notes a faulty cell.
func (s Sheet) Fail(row, column int, text string) { s.AskAt(row, column, AskCell, text) }

// Ask notes a problem of the whole sheet.
func (s Sheet) Ask(ask Ask, text string, options ...Option) { s.AskAt(-1, -1, ask, text, options...) }

// AskAt notes a problem at a cell.
func (s Sheet) AskAt(row, column int, ask Ask, text string, options ...Option) {
	note := s.noteAt(row, column, ask, text)
	note.Stops, note.Options = true, options
	if ask == AskDecimal {
		note.Options = []Option{
			{"Decimal points", "1,234 is over a thousand, and 1.234 is not", []Flag{{"decimal", "point"}}},
			{"Decimal commas", "1.234 is over a thousand, and 1,234 is not", []Flag{{"decimal", "comma"}}},
		}
	}
	s.Notes.Add(note)
}

// Warn notes a doubt about the whole sheet.
func (s Sheet) Warn(ask Ask, text string) { s.WarnAt(-1, -1, ask, text) }

// WarnAt notes a doubt at a cell.
func (s Sheet) WarnAt(row, column int, ask Ask, text string) {
	s.Notes.Add(s.noteAt(row, column, ask, text))
}

// noteAt takes -1 for no row or no column.
func (s Sheet) noteAt(row, column int, ask Ask, text string) Note {
	note := Note{Text: text, Ask: ask}
	if row >= 0 && column >= 0 {
		note.Address = s.Address(row, column)
	}
	return note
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
		note.Options = []Option{{"Yes", "it is " + meant, []Flag{{"match", text + "=" + meant}}}}
	}
	note.Options = append(note.Options, Option{"Pass over", "its votes are left out", []Flag{{"match", text + "="}}})
	s.Notes.Add(note)
}
