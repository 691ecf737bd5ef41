package importer

import (
	"fmt"
	"slices"
	"strings"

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

func (s *sheet) isInScope(a Amendment) bool {
	if a.Scope == "" && a.Change == SetCell {
		ofVotes := slices.DeleteFunc(slices.Clone(s.job.inputs), func(in Input) bool { return in.Role != Votes })
		return s.alone && (len(s.job.inputs) == 1 || len(ofVotes) == 1 && s.job.inputs[s.key.Input].Role == Votes)
	}
	calledSo := func(name string) bool { return names.Key(name) == names.Key(a.Scope) }
	return a.Scope == "" || calledSo(s.scope()) || calledSo(s.Name) ||
		calledSo(s.source.name) && (s.alone || a.Change != SetCell)
}

// amend calls apply for each amendment of a kind that is meant for the sheet. apply reports whether it fitted.
func (s *sheet) amend(change Change, apply func(Amendment) bool) {
	for i, a := range s.job.choices.Amendments {
		isOfPlaces := a.Change == SetUse && !slices.Contains(usesOfVotes, Use(a.Value))
		if a.Change == change && !isOfPlaces && s.isInScope(a) && apply(a) {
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
func (s *sheet) amendPlaces(apply func(places.Choice) bool) {
	for i, a := range s.job.choices.Amendments {
		c := places.Choice{Line: a.Subject, Use: reading.Use(a.Value)}
		if a.Change != SetUse || !slices.Contains(usesOfPlaces, c.Use) || !s.isInScope(a) {
			continue
		}
		namesSheet := a.Scope != "" && (s.alone || names.Key(a.Scope) != names.Key(s.source.name))
		mayBeOfVotes := slices.Contains(usesOfVotes, Use(a.Value)) && !namesSheet && s.othersMayHoldVotes()
		if !mayBeOfVotes && apply(c) {
			s.job.amended[i] = true
		}
	}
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
}

// checkAmendmentsUsed refuses an amendment that changed nothing, as the planner believes that it did.
func (j *job) checkAmendmentsUsed() {
	for i, a := range j.choices.Amendments {
		if j.amended[i] {
			continue
		}
		text := a.String() + " fits no sheet that was read"
		if a.Change == SetCell && a.Scope == "" {
			text = fmt.Sprintf("%s could be about several sheets; put the sheet's or the file's name and “!” before %s",
				a, a.Subject)
		}
		isShared := slices.Contains(usesOfVotes, Use(a.Value)) && slices.Contains(usesOfPlaces, reading.Use(a.Value))
		if a.Change == SetUse && a.Scope == "" && isShared && j.arrived != nil && len(j.sheets) > 1 {
			text += "; for a sheet of targets, put its name or its file's and “!” before " + a.Subject
		}
		j.add(Problem{Text: text})
	}
}

func parseClasses(text string) (order [][]string) {
	separator := ">"
	if !strings.Contains(text, separator) {
		separator = ","
	}
	for group := range strings.SplitSeq(text, separator) {
		var same []string
		for class := range strings.SplitSeq(group, "=") {
			if class := names.Tidy(class); class != "" {
				same = append(same, class)
			}
		}
		if same != nil {
			order = append(order, same)
		}
	}
	return order
}
