package importer

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"sortie/model/internal/cells"
	"sortie/model/internal/names"
	"sortie/model/internal/places"
	"sortie/model/internal/reading"
)

// Change is a kind of Amendment. Each is also the name of a flag.
type Change string

// The changes, with what their Subject and Value hold.
const (
	SetSheet     Change = "sheet"    // no Subject; a Role or a Layout
	SetUse       Change = "role"     // a heading, "column C" or "row 7"; a Use
	SetCell      Change = "cell"     // an address; what the cell should hold, or "" to skip it
	Reverse      Change = "reverse"  // an expert, whose ballot is turned round; no Value
	PickQuestion Change = "question" // no Subject; the question, or a part that only it has
	SetLayout    Change = "layout"   // no Subject; a Layout
	SetPanel     Change = "panel"    // no Subject; how many voted, for a tally with one triangle
	SetRange     Change = "range"    // no Subject; a block of cells such as A3:F10, to be read by itself
	SetValue     Change = "value"    // a cell's text; what to read for it in every ballot, or "" for no answer
	SetMatch     Change = "match"    // a name, or "*" for all unknown ones; its place, or "" to pass it over
	KeepRepeats  Change = "repeats"  // no Subject; first, last or all, of the ballots that have one name
	KeepOfTwo    Change = "twice"    // no Subject; first or last, of one ballot's answers about one thing
	SetDecimal   Change = "decimal"  // no Subject; point or comma, for every file
	OrderClasses Change = "classes"  // no Subject; the words first to last, as in "High > Medium = Mid > Low"
)

// Amendment is one of the planner's changes to how a sheet is read. The file itself is never changed.
type Amendment struct {
	Change Change
	// Scope is a sheet's name, a file's name or a Table's Scope. The empty Scope is every sheet that
	// the change fits; for a cell, it is the one file of votes.
	Scope          string
	Subject, Value string
}

// scope names the sheet among all that are imported.
func (s *sheet) scope() string {
	file := s.source.name
	if slices.ContainsFunc(s.job.inputs, func(in Input) bool {
		return in.Source.name == file &&
			in.Source.path != s.source.path
	}) {
		file = s.source.path
	}
	if s.alone {
		return file
	}
	return file + ":" + s.Name
}

// isInScope takes a cell or a block with no Scope for that of the one file of votes, or else of the one file.
func (s *sheet) isInScope(a Amendment) bool {
	isByAddress := a.Change == SetCell || a.Change == SetRange
	if a.Scope == "" && isByAddress {
		ofVotes := slices.DeleteFunc(slices.Clone(s.job.inputs), func(in Input) bool { return in.Role != Votes })
		return s.alone && (len(s.job.inputs) == 1 || len(ofVotes) == 1 && s.job.inputs[s.input].Role == Votes)
	}
	calledSo := func(name string) bool { return names.Key(name) == names.Key(a.Scope) }
	return a.Scope == "" || calledSo(s.scope()) || calledSo(s.Name) ||
		calledSo(s.source.name) && (s.alone || !isByAddress)
}

// amend calls apply for each amendment of a kind that is meant for the sheet. apply reports whether it fitted.
func (s *sheet) amend(change Change, apply func(Amendment) bool) {
	for i, a := range s.job.choices.Amendments {
		if a.Change == change && s.isInScope(a) && apply(a) {
			s.job.amended[i] = true
		}
	}
}

// chosen gives the last value of a change that is meant for the sheet, and counts the change as used.
func (s *sheet) chosen(change Change) (value string, ok bool) {
	s.amend(change, func(a Amendment) bool {
		value, ok = a.Value, true
		return true
	})
	return value, ok
}

var usesOfPlaces = slices.Concat(places.ColumnUses, []reading.Use{reading.Place})

// amendPlaces is amend for the uses on a sheet of targets. A use that votes have too, such as "ignored",
// must name the sheet or its file if another sheet may hold votes.
func (s *sheet) amendPlaces(apply func(reading.Choice) bool) {
	s.amend(SetUse, func(a Amendment) bool {
		namesSheet := a.Scope != "" && (s.alone || names.Key(a.Scope) != names.Key(s.source.name))
		mayBeOfVotes := a.isUseAmong(usesOfVotes) && !namesSheet && s.othersMayHoldVotes()
		return a.isUseAmong(usesOfPlaces) && !mayBeOfVotes && apply(reading.Choice{Line: a.Subject, Use: Use(a.Value)})
	})
}

func (a Amendment) isUseAmong(uses []Use) bool {
	return a.Change == SetUse && slices.Contains(uses, Use(a.Value))
}

func (s *sheet) othersMayHoldVotes() bool {
	mayHoldVotes := func(other *sheet) bool {
		return other != s && (other.choice.Role == Votes || other.choice.Role == Anything)
	}
	return slices.ContainsFunc(s.job.sheets, mayHoldVotes) ||
		slices.ContainsFunc(s.job.inputs, func(in Input) bool { return in.Role == Votes && in.Source != s.source })
}

// amendSheet makes the changes that come before any reading: what the sheet holds, and its cells.
func (s *sheet) amendSheet() {
	s.amend(SetSheet, func(a Amendment) bool {
		if slices.Contains(Layouts(), Layout(a.Value)) {
			s.own.Role, s.own.Layout = Votes, Layout(a.Value)
		} else {
			s.own.Role = Role(a.Value)
		}
		return true
	})
	s.amend(SetLayout, func(a Amendment) bool {
		s.choice.Layout = Layout(a.Value)
		if a.Scope != "" {
			s.own.Layout = Layout(a.Value)
		}
		return true
	})
	s.amend(SetCell, func(a Amendment) bool {
		corrected, err := s.With(a.Subject, a.Value)
		if err != nil {
			s.job.add(s.whole(a.String() + ": " + err.Error()))
			return true
		}
		s.Sheet = corrected
		if a.Value == "" {
			s.remarks = append(s.remarks, strings.ToUpper(a.Subject)+" skipped")
		} else {
			s.remarks = append(s.remarks,
				fmt.Sprintf("%s corrected to “%s”", strings.ToUpper(a.Subject), reading.Excerpt(a.Value)))
		}
		return true
	})
	s.markBlocks()
}

// markBlocks narrows the sheet to the planner's blocks. Only votes are read from more than the first.
func (s *sheet) markBlocks() {
	s.entire = s.Sheet
	s.amend(SetRange, func(a Amendment) bool {
		if block, err := s.entire.Within(a.Value); err != nil {
			s.job.add(s.whole(a.String() + ": " + err.Error()))
		} else {
			s.blocks = append(s.blocks, block)
			s.remark("from " + strings.ToUpper(a.Value))
		}
		return true
	})
	if s.blocks == nil {
		s.blocks = []*cells.Sheet{s.entire}
	}
	s.Sheet = s.blocks[0]
}

// checkAmendmentsUsed refuses an amendment that changed nothing, as the planner believes that it did.
func (j *job) checkAmendmentsUsed() {
	for i, a := range j.choices.Amendments {
		if j.amended[i] || slices.Contains([]Change{SetMatch, SetLayout, SetPanel, SetDecimal}, a.Change) {
			continue
		}
		text := a.String() + " fits no sheet that was read"
		if (a.Change == SetCell || a.Change == SetRange) && a.Scope == "" {
			text = fmt.Sprintf("%s could be about several sheets; put the sheet's or the file's name and “!” before %s",
				a, cmp.Or(a.Subject, a.Value))
		}
		isShared := a.isUseAmong(usesOfVotes) && a.isUseAmong(usesOfPlaces)
		if a.Scope == "" && isShared && j.arrived != nil && len(j.sheets) > 1 {
			text += "; for a sheet of targets, put its name or its file's and “!” before " + a.Subject
		}
		j.add(Problem{Text: text})
	}
}
