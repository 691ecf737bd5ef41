package importer

import (
	"fmt"
	"slices"

	"sortie/model/internal/reading"
	"sortie/model/internal/votes"
)

// sheetOfVotes is a sheet's reading and its ballots, before its notes are passed on.
type sheetOfVotes struct {
	*sheet
	reading *votes.Reading // nil if it holds no votes
	ballots []votes.Ballot
	notes   *reading.Notes
}

// importVotes reads every sheet that names the mission's targets.
func (j *job) importVotes(inputs []Input) {
	j.learnPlaces()
	for i, in := range inputs {
		if j.firstRole(i, in) == Votes {
			j.open(i, in)
		}
	}
	var read []*sheetOfVotes
	instructions := map[int][]string{} // by input
	for _, s := range j.sheets {
		instructions[s.key.Input] = append(instructions[s.key.Input], s.instructions()...)
	}
	for _, s := range j.sheets {
		if s.wants(Votes) && len(j.mission.Places) > 0 && (s.insists() || !s.hasPositions()) {
			read = append(read, s.readVotes(instructions[s.key.Input]))
		}
	}
	for _, s := range read {
		if !s.skipsAsResult(read) {
			s.accept(len(read) == 1)
		}
	}
}

// instructions are the texts of a small sheet that names no places, and so may explain the file's other sheets.
func (s *sheet) instructions() (texts []string) {
	const mostCells = 300
	if s.alone || !s.wants(Votes) || s.Height()*s.Width() > mostCells || s.view().Survey().Total > 0 {
		return nil
	}
	for row := range s.Height() {
		for column := range s.Width() {
			texts = append(texts, s.At(row, column).Text)
		}
	}
	return texts
}

func (s *sheet) readVotes(instructions []string) *sheetOfVotes {
	view := s.view()
	view.Notes = &reading.Notes{}
	o := votes.Options{
		Insisted: s.insists(), FileStem: s.source.stem(), Stand: s.fileExpert(), Instructions: instructions,
		Layout: votes.Layout(s.choice.Layout), Panel: s.choice.Panel,
	}
	// Whether these fit is known only once the sheet is read.
	s.amend(SetUse, func(a Amendment) bool {
		o.Lines = append(o.Lines, votes.LineChoice{Line: a.Subject, Use: reading.Use(a.Value)})
		return false
	})
	s.amend(PickQuestion, func(a Amendment) bool {
		o.Question = a.Value
		return false
	})
	s.amend(OrderClasses, func(a Amendment) bool {
		o.Classes = parseClasses(a.Value)
		return false
	})
	found := &sheetOfVotes{sheet: s, reading: votes.Detect(view, o), notes: view.Notes}
	if found.reading != nil {
		found.ballots = found.reading.Apply()
	}
	return found
}

// skipsAsResult passes over a sheet that only sums up the other sheets of its file.
func (s *sheetOfVotes) skipsAsResult(all []*sheetOfVotes) bool {
	if s.reading == nil || s.insists() || len(s.ballots) > 2 {
		return false
	}
	var others []votes.Ballot
	sheets := 0
	for _, other := range all {
		if other != s && other.key.Input == s.key.Input && len(other.ballots) > 0 {
			others = append(others, other.ballots...)
			sheets++
		}
	}
	switch s.reading.LikenessToResult(s.ballots, others, sheets == 1) {
	case votes.SurelyResult:
		s.ballots = nil
		s.remarks = append(s.remarks, "as it is a result of the other ballots")
		s.job.warn(s.doubt(AskSheet, "the sheet is a result of the file's other ballots, and was skipped"))
		return true
	case votes.PerhapsResult:
		s.ask(AskSheet, "the sheet names no expert, and has the order that the other ballots give together; "+
			"say whether it holds votes, or is a result to be skipped")
	}
	return false
}

// accept passes the notes on, and takes the ballots. With several sheets, a layout
// given for all settles only those that are in doubt.
func (s *sheetOfVotes) accept(onlySheet bool) {
	// With faulty cells the numbers are bound to look odd, so which end goes first is not yet worth asking.
	faulty := slices.ContainsFunc(s.notes.List, func(n reading.Note) bool { return n.Stops && n.Address != "" })
	for _, note := range s.notes.List {
		superfluous := faulty && note.Ask == reading.AskDirection || s.reading == nil && s.alone && !note.Stops
		if !superfluous {
			s.pass(note)
		}
	}
	r := s.reading
	if r == nil {
		return
	}
	s.showReading()
	if wanted := s.choice.Layout; wanted != "" && r.Layout != "" && Layout(r.Layout) != wanted && r.Classes == nil {
		if s.own.Layout != "" || onlySheet {
			s.ask(AskLayout, fmt.Sprintf("the sheet is not laid out as %s; it looks like %s", wanted, r.Layout))
		}
	}
	s.amend(SetUse, func(a Amendment) bool {
		row, column := r.Sheet.Locate(a.Subject)
		return row >= 0 || column >= 0
	})
	s.amend(PickQuestion, func(Amendment) bool { return r.Question != "" })
	s.amend(OrderClasses, func(Amendment) bool { return r.Classes != nil })
	for _, b := range s.ballots {
		s.table.Places = max(s.table.Places, len(b.Named))
		s.job.found(foundBallot{Ballot: b, sheet: s.sheet})
	}
}

func (s *sheetOfVotes) showReading() {
	r, t := s.reading, s.table
	s.take(Votes)
	t.Layout, t.Range = Layout(r.Layout), r.Range()
	t.Questions, t.Question, t.Classes = r.Questions, r.Question, r.Classes
	t.Grid = &Grid{cells: s.Sheet, rows: r.Rows, columns: r.Columns, useAt: r.UseAt}
	t.Grid.rowUses, t.Grid.columnUses = r.Uses()
	if r.Sheet.IsTransposed() {
		t.Grid.turnBack()
	}
	s.remarks = slices.Concat(r.Remarks, r.Sheet.MatchesUsed(), s.remarks)
	s.leftOut = r.LeftOut()
}
