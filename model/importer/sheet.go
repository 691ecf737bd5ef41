package importer

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"sortie/model/internal/cells"
	"sortie/model/internal/reading"
	"sortie/model/internal/workbook"
)

// sheet is a grid of cells while it is being read.
type sheet struct {
	*cells.Sheet
	entire *cells.Sheet // of which Sheet may be a block
	blocks []*cells.Sheet
	job    *job
	input  int // its index among the inputs
	source *Source
	labels []string    // name the rows, in place of addresses
	own    SheetChoice // the planner's for this very sheet
	choice SheetChoice // with those for every sheet
	alone  bool        // the only sheet of its file that has cells
	added  bool        // to an exported workbook
	table  *Table
	// These go into the line that says what was read. readFrom and kept are the headings
	// of the names and positions of places, and of their details.
	remarks, leftOut, readFrom, kept []string
}

// headerSearch is how many filled rows may stand above a table.
const headerSearch = 60

// firstRole is the first of targets, team, legs and votes that an input may hold.
func (j *job) firstRole(in Input) Role {
	roles := []Role{in.Role}
	for _, a := range j.choices.Amendments {
		if a.Change == SetSheet {
			roles = append(roles, Role(a.Value))
		}
	}
	switch {
	case in.Role == Anything || slices.Contains(roles, Targets):
		return Targets
	case slices.Contains(roles, Team):
		return Team
	case slices.Contains(roles, Legs):
		return Legs
	}
	return Votes
}

// openFor opens the inputs whose first role it is.
func (j *job) openFor(role Role, inputs []Input) {
	j.learnPlaces()
	for i, in := range inputs {
		if j.firstRole(in) == role {
			j.open(i, in)
		}
	}
}

// open reads an input and makes its sheets ready.
func (j *job) open(index int, in Input) {
	found, err := in.Source.read(j.ctx, j.choices)
	if p, ok := errors.AsType[Problem](err); ok {
		j.add(p)
		return
	}
	isOpened := found.mission != nil && in.Role == Anything
	switch {
	case isOpened:
		j.mission = *found.mission
		j.warnings = nil
		if found.export == nil {
			return
		}
		j.learnPlaces()
		for _, edit := range found.edits {
			j.warn(in.Source.problemOf(edit))
		}
	case found.book == nil:
		text := "the file is a whole mission; open it, rather than import " + string(in.Role) + " from it"
		j.add(Problem{File: in.Source.name, Text: text})
		return
	case errors.Is(found.lost, workbook.ErrLost) && in.Role == Anything:
		j.warn(in.Source.problemOf(found.lost))
	case found.lost != nil && in.Role == Anything:
		j.add(in.Source.problemOf(found.lost))
		return
	case found.book.Assumed:
		text := "the file does not say its encoding and was read as " + found.book.Encoding +
			"; check the accents in its names"
		j.warn(Problem{File: in.Source.name, Text: text, Ask: AskEncoding})
	}
	for _, remark := range found.remarks {
		j.warn(Problem{File: in.Source.name, Text: remark})
	}
	j.addSheets(index, in, found, isOpened)
}

// addSheets makes an input's sheets ready, but for those that its stored mission accounts for.
func (j *job) addSheets(index int, in Input, found content, isOpened bool) {
	filled := slices.DeleteFunc(slices.Clone(found.book.Sheets), func(s *cells.Sheet) bool { return s.Height() == 0 })
	if len(filled) == 0 {
		j.add(Problem{File: in.Source.name, Text: "the file is empty"})
	}
	visible := slices.ContainsFunc(filled, func(s *cells.Sheet) bool { return !s.Hidden })
	for _, grid := range filled {
		isDerived := found.export != nil && found.export.IsDerived(grid)
		if isDerived || isOpened && found.export.Reads(grid) {
			continue
		}
		s := &sheet{
			Sheet: grid, job: j, input: index, source: in.Source,
			labels: found.labels, alone: len(filled) == 1, added: isOpened,
		}
		s.table = &Table{File: in.Source.name, Sheet: grid.Name}
		if encoding := found.book.Encoding; encoding != "" && encoding != "utf-8" {
			s.remark("read as " + encoding)
		}
		s.amendSheet()
		own := s.own
		s.choice = SheetChoice{
			Role: cmp.Or(own.Role, in.Role), Layout: cmp.Or(own.Layout, s.choice.Layout, j.choices.Layout),
		}
		if grid.Hidden && visible && own.Role == Anything {
			s.choice.Role = Skipped
			s.remark("as it is hidden")
		}
		j.sheets = append(j.sheets, s)
	}
}

// wants reports whether the sheet is still unread and may be read for the role.
func (s *sheet) wants(role Role) bool {
	return s.table.Role == Anything && (s.choice.Role == role || s.choice.Role == Anything) && s.job.ctx.Err() == nil
}

// insists reports whether the planner gave this very sheet its role.
func (s *sheet) insists() bool {
	return s.choice.Role != Anything && (s.alone || s.own.Role != Anything)
}

// view is the sheet for looking places up. Its notes go straight into the report.
func (s *sheet) view() reading.Sheet {
	return reading.Sheet{Sheet: s.Sheet, Ctx: s.job.ctx, Places: s.job.places, Notes: &reading.Notes{OnNote: s.pass}}
}

// quietView is a view that keeps its notes to itself.
func (s *sheet) quietView() reading.Sheet {
	view := s.view()
	view.Notes = &reading.Notes{}
	return view
}

func (s *sheet) problemOf(note reading.Note) Problem {
	p := Problem{File: s.source.name, Sheet: s.Name, Scope: s.scope(), Text: note.Text, Ask: note.Ask}
	if row, _, ok := s.entire.Find(note.Address); ok {
		p.Address, p.Cell = note.Address, "cell "+note.Address
		if s.labels != nil {
			p.Cell = s.labels[row]
		}
	}
	for _, option := range note.Options {
		p.Answers = append(p.Answers, s.answerOf(option))
	}
	return p
}

// pass puts a note into the report.
func (s *sheet) pass(note reading.Note) {
	if p := s.problemOf(note); note.Stops {
		s.job.add(p)
	} else {
		s.job.warn(p)
	}
}

// take records that the sheet was read for a role.
func (s *sheet) take(role Role) {
	s.table.Role = role
	if s.added {
		s.job.warn(s.whole("the sheet is new since the export, and was read as " + string(role)))
	}
}

// claim is take for a range of places or legs.
func (s *sheet) claim(role Role) {
	s.take(role)
	if s.HiddenRows > 0 {
		s.job.warn(s.whole(fmt.Sprintf("hidden or filtered rows were read with the rest (%d of them)", s.HiddenRows)))
	}
}

func (s *sheet) whole(text string) Problem { return s.problemOf(reading.Note{Text: text}) }

func (s *sheet) at(row, column int, text string) Problem {
	return s.problemOf(reading.Note{Address: s.Address(row, column), Text: text})
}

func (s *sheet) remark(text string) { s.remarks = reading.WithNew(s.remarks, text) }
