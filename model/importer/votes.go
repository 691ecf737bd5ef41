package importer

import (
	"fmt"
	"slices"
)

// importVotes reads every sheet that names the mission's targets.
func (j *job) importVotes(inputs []Input) {
	j.known = newKnown(j.mission, j.choices.Matches)
	for i, in := range inputs {
		if j.firstRole(i, in) == Votes {
			j.open(i, in)
		}
	}
	for _, s := range j.sheets {
		if s.wants(Votes) && len(j.mission.Places) > 0 {
			s.readVotes()
		}
	}
}

// readVotes tells the layout from where the sheet has names of places.
func (s *sheet) readVotes() {
	v, layout := s.survey(), s.choice.Layout
	if !s.insists() && s.hasPositions() {
		return
	}
	squares := s.findSquares(v)
	switch {
	case squares != nil:
		for i := range squares {
			squares[i].readVotes(len(squares) > 1)
		}
	case layout == Lists && v.total > 1:
		s.readLists(v)
	case layout != Ranks && layout != Scores && s.readAsPairs(v):
	case s.readListsInCells(v):
	case v.total == 0 || v.total == 1 && !s.insists():
		s.reportStrangers()
		return
	default:
		s.readRanksOrLists(v)
	}
	// With several sheets, a layout given for all settles only those that are in doubt.
	found := s.table.Layout
	differs := layout != "" && found != "" && found != layout
	if differs && (s.job.choices.Sheets[s.key].Layout != "" || len(s.job.sheetsOfVotes()) == 1) {
		s.ask(AskLayout, fmt.Sprintf("the sheet is not laid out as %s; it looks like %s", layout, found))
	}
}

// readRanksOrLists reads ranks where the names stand in one line, but for a
// few that notes mention.
func (s *sheet) readRanksOrLists(v survey) {
	if fullest(v.across).distinct > fullest(v.down).distinct {
		s, v = s.transposed(), v.transposed()
	}
	axis := fullest(v.down)
	secondList := slices.ContainsFunc(v.down, func(l nameLine) bool {
		return l != axis && l.first >= axis.first && !isAside(s.label(axis.first-1, l.column))
	})
	inOneLine := 2*(v.total-axis.count) < axis.count && !secondList
	if layout := s.choice.Layout; layout == Ranks || layout == Scores || s.job.known.numeric || inOneLine {
		s, axis = s.rankAxis(v)
		s.readRanks(axis)
	} else {
		s.readLists(v)
	}
}

func (j *job) sheetsOfVotes() []*sheet {
	return slices.DeleteFunc(slices.Clone(j.sheets), func(s *sheet) bool {
		mayHoldVotes := s.choice.Role == Votes || s.choice.Role == Anything
		return s.table.Role != Votes && (s.table.Role != Anything || !mayHoldVotes)
	})
}

// hasPositions is true of a sheet of targets in a workbook that is read for its votes.
func (s *sheet) hasPositions() bool {
	for row := range min(s.Height()-1, 10) {
		if c, ok := s.columnsUnder(row, false); ok && s.hasPositionUnder(c) {
			return true
		}
	}
	return false
}

// reportStrangers deals with a sheet that names no targets. One full of near
// misses or numbers may be a ballot, and must not be dropped in silence.
func (s *sheet) reportStrangers() {
	var near [][2]int
	numbers := 0
	for row := range min(s.Height(), 40) {
		for column := range min(s.Width(), 40) {
			c := s.At(row, column)
			if c.IsNumeric() {
				numbers++
			} else if (row < 4 || column < 4) && len(c.Text) < 200 &&
				s.job.known.nearest(c.Text) != "" && s.place(row, column) == unknown {
				near = append(near, [2]int{row, column})
			}
		}
	}
	if len(near) >= 2 && numbers >= 2 || len(near) >= 4 {
		for _, at := range near {
			s.unmatched(at[0], at[1], s.label(at[0], at[1]))
		}
	} else if numbers >= 3 && !s.alone {
		s.job.warn(s.whole("the sheet names no targets and was skipped"))
	}
}
