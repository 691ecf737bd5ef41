package importer

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"sortie/model"
	"sortie/model/internal/cells"
	"sortie/model/internal/names"
	"sortie/model/internal/reading"
	"sortie/model/internal/votes"
	"sortie/model/internal/words"
)

// sheetOfVotes is a sheet's readings, one for each block that the planner marked, before its notes are passed on.
type sheetOfVotes struct {
	*sheet
	readings []*votes.Reading // nil if it holds no votes
	ballots  []votes.Ballot
	notes    *reading.Notes
}

// importVotes reads every sheet that names the mission's targets.
func (j *job) importVotes(inputs []Input) {
	j.openFor(Votes, inputs)
	instructions := map[int][]string{} // by input
	var wanted []*sheet
	for _, s := range j.sheets {
		isHidden := s.Hidden && s.own.Role == Anything && s.table.Role == Anything &&
			inputs[s.input].Role != Targets
		if (s.wants(Votes) || isHidden) && len(j.mission.Places) > 0 &&
			(s.insists() && !isHidden || !s.hasPositions()) {
			wanted = append(wanted, s)
			instructions[s.input] = append(instructions[s.input], s.instructions()...)
		}
	}
	var read []*sheetOfVotes
	for _, s := range wanted {
		if found := s.readVotes(instructions[s.input], len(wanted) == 1); found.readings != nil {
			read = append(read, found)
		}
	}
	for _, s := range read {
		if !s.mayBeNoBallots(read) {
			s.accept()
		}
	}
}

// instructions are the texts of a small sheet that names no places, and so may explain the file's other sheets.
func (s *sheet) instructions() (texts []string) {
	const mostCells = 300
	if s.alone || s.Height()*s.Width() > mostCells || s.view().Survey().Total > 0 {
		return nil
	}
	for row := range s.Height() {
		for column := range s.Width() {
			texts = append(texts, s.At(row, column).Text)
		}
	}
	return texts
}

// voteOptions gathers the planner's choices. Whether most of them fit is known only once the sheet is read.
func (s *sheet) voteOptions() votes.Options {
	o := votes.Options{Stand: s.fileExpert(), Layout: s.choice.Layout, Values: map[string]string{}}
	o.Insisted = s.insists()
	if !words.Generic.Covers(s.Name) {
		o.Stand = s.Name
	}
	for _, a := range s.job.choices.Amendments {
		switch {
		case !s.isInScope(a):
		case a.isUseAmong(usesOfVotes):
			o.Lines = append(o.Lines, reading.Choice{Line: a.Subject, Use: Use(a.Value)})
		case a.Change == SetValue:
			o.Values[names.Key(a.Subject)] = a.Value
		case a.Change == PickQuestion:
			o.Question = a.Value
		case a.Change == OrderClasses:
			o.Classes = votes.ParseClasses(a.Value)
		case a.Change == Reverse:
			o.Reversed = o.Reversed || a.Subject == everyBallot
		}
	}
	o.Twice, _ = s.chosen(KeepOfTwo)
	if panel, isGiven := s.chosen(SetPanel); isGiven {
		o.Panel, _ = cells.ParseNumber(panel)
	}
	return o
}

// readVotes reads the sheet, or each of its blocks. With several sheets, a layout that was given for all
// settles only those that are in doubt or of its kind.
func (s *sheet) readVotes(instructions []string, isOnly bool) *sheetOfVotes {
	found := &sheetOfVotes{sheet: s, notes: &reading.Notes{}}
	for _, block := range s.blocks {
		view, o := s.quietView(), s.voteOptions()
		view.Sheet = block
		o.Instructions = instructions
		if len(s.blocks) > 1 {
			o.Stand = cmp.Or(votes.BlockTitle(view), o.Stand+" "+block.Address(0, 0))
		}
		if wanted := o.Layout; wanted != "" && s.own.Layout == "" && !isOnly {
			o.Layout = ""
			if r := votes.Read(view, o); r != nil && r.Layout.IsLike(wanted) {
				o.Layout = wanted
			}
			view.Notes = &reading.Notes{}
		}
		view.Notes = found.notes
		r := votes.Read(view, o)
		if r == nil {
			continue
		}
		if o.Layout != "" && !r.Layout.IsLike(o.Layout) {
			view.Ask(fmt.Sprintf("the sheet is not laid out as %s; it looks like %s", o.Layout, r.Layout))
		}
		found.readings = append(found.readings, r)
		found.ballots = append(found.ballots, r.Ballots...)
	}
	return found
}

// mayBeNoBallots asks about a sheet that is hidden, or that may only sum up the other sheets of its file.
func (s *sheetOfVotes) mayBeNoBallots(all []*sheetOfVotes) bool {
	var others []votes.Ballot
	sheets := 0
	for _, other := range all {
		if other != s && other.input == s.input && other.choice.Role != Skipped {
			others = append(others, other.ballots...)
			sheets++
		}
	}
	var doubt string
	switch {
	case s.own.Role != Anything:
	case s.choice.Role == Skipped:
		doubt = "the sheet is hidden; do its votes count?"
	case sheets > 0 && (words.Result.In(s.Name) || words.Total.In(s.Name)),
		sheets == 1 && len(s.ballots) == 1 && len(others) > 1 && s.ballots[0].Kind == model.Ranking &&
			votes.FollowsOrderOf(s.ballots[0].Leads(), leadsTogether(others)):
		doubt = "does the sheet hold votes of its own, or only the result of the other ballots?"
	}
	if doubt != "" {
		s.showReadings()
		s.view().Ask(doubt, s.skipping(),
			reading.FlagOption("Count it", "it is counted with the rest", string(SetSheet), s.scope()+"=votes"))
	}
	return doubt != ""
}

func leadsTogether(ballots []votes.Ballot) (sums []float64) {
	for _, b := range ballots {
		for id, lead := range b.Leads() {
			if id == len(sums) {
				sums = append(sums, 0)
			}
			if !math.IsNaN(lead) {
				sums[id] += cmp.Or(b.Weight, 1) * lead
			}
		}
	}
	return sums
}

func (s *sheet) skipping() reading.Option {
	return reading.FlagOption("Skip the sheet", "nothing is read from it", string(SetSheet), s.scope()+"=skipped")
}

// accept passes the notes on, and takes the ballots.
func (s *sheetOfVotes) accept() {
	for _, note := range s.notes.List {
		if note.Options != nil && note.Address == "" && !s.alone {
			note.Options = append(note.Options, s.skipping())
		}
		s.pass(note)
	}
	s.showReadings()
	for _, r := range s.readings {
		s.takeBallots(r)
	}
}

// takeBallots also notes which of the planner's choices the reading had a use for.
func (s *sheet) takeBallots(r *votes.Reading) {
	s.amend(SetUse, func(a Amendment) bool {
		row, column := r.Sheet.Locate(votes.EachLine(a.Subject)[0])
		return a.isUseAmong(usesOfVotes) && max(row, column) >= 0
	})
	s.amend(PickQuestion, func(Amendment) bool { return r.Question != "" })
	s.amend(OrderClasses, func(Amendment) bool { return r.Classes != nil })
	s.amend(SetValue, func(a Amendment) bool { return r.Replaced[names.Key(a.Subject)] })
	s.table.Questions, s.table.Question, s.table.Classes = r.Questions, r.Question, r.Classes
	for _, remark := range r.Remarks {
		s.remark(remark)
	}
	for _, b := range r.Ballots {
		b.Expert = reading.Excerpt(b.Expert)
		s.job.ballots = append(s.job.ballots, foundBallot{b, s})
	}
}

func (s *sheetOfVotes) showReadings() {
	s.take(Votes)
	s.table.Layout = s.readings[0].Layout
	s.table.Grid = newGrid(s.entire)
	for _, r := range s.readings {
		s.table.Grid.add(r.Table)
		s.remarks = slices.Concat(r.Sheet.MatchesUsed(), s.remarks)
		s.leftOut = append(s.leftOut, r.LeftOut()...)
	}
}

// readBallotColumn makes a ballot of a column of the sheet of places, whose rows have the places called so.
func (s *sheet) readBallotColumn(column int, title string, rows []int, called []string) {
	view, o := s.view(), s.voteOptions()
	view.Places = reading.NewPlaces(s.job.mission.Places)
	o.Stand = names.Tidy(title)
	var places []int
	for _, name := range called {
		places = append(places, view.Places.FindWhole(name))
	}
	s.remark(o.Stand + " as a ballot")
	s.takeBallots(votes.OfColumn(view, o, column, rows, places))
}
