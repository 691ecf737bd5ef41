package workbook

import (
	"slices"
	"strings"

	"sortie/model/internal/cells"
)

// Export is a workbook that Sortie wrote, and that may have been edited since. A deleted sheet is nil.
type Export struct {
	targets, votes, ballots, legs, mission *cells.Sheet
	packed                                 *cells.Sheet   // in place of mission and ballots, up to format 6
	shown                                  []*cells.Sheet // those that only show the plan
}

// Recognise returns nil for a workbook that Sortie did not write.
func Recognise(book *cells.Book) *Export {
	// A sheet is known by its first cells, wherever a title has pushed them, and by its name if several fit.
	find := func(name string, firstCells ...string) (found *cells.Sheet) {
		for _, s := range book.Sheets {
			if row, _ := locate(s, firstCells...); row >= 0 && (found == nil || strings.EqualFold(s.Name, name)) {
				found = s
			}
		}
		return found
	}
	e := &Export{
		targets: find(TargetsSheet, nameHeading, roleHeading),
		votes:   find(VotesSheet, VotesCorner),
		ballots: find(BallotsSheet, ballotHeadings[:2]...),
		legs:    find(LegsSheet, LegsCorner),
		mission: find(MissionSheet, missionHeadings...),
		packed:  find(packedSheet, packedHeading),
	}
	for _, s := range book.Sheets {
		if showsPlan(s) {
			e.shown = append(e.shown, s)
		} else if row, _ := locate(s, nameHeading); row >= 0 && strings.EqualFold(s.Name, TargetsSheet) {
			e.targets = s // whose columns were moved
		}
	}
	if e.mission == nil && e.packed == nil && (e.targets == nil || len(e.shown) < 2) {
		return nil
	}
	return e
}

// mostAboveTable is how many filled rows may stand above a table, or columns beside it.
const mostAboveTable = 60

// locate finds some texts side by side, or gives -1.
func locate(s *cells.Sheet, texts ...string) (row, column int) {
	for row := range min(s.Height(), mostAboveTable) {
		for column := range min(s.Width(), mostAboveTable) {
			if hasAt(s, row, column, texts...) {
				return row, column
			}
		}
	}
	return -1, -1
}

func hasAt(s *cells.Sheet, row, column int, texts ...string) bool {
	for i, text := range texts {
		if !strings.EqualFold(s.At(row, column+i).Text, text) {
			return false
		}
	}
	return true
}

// showsPlan goes by a sheet's name or its first cells, so that a copy of the sequence is not read as targets.
// A planner may have a sheet of their own called Details.
func showsPlan(s *cells.Sheet) bool {
	down := s.Transposed()
	return slices.Contains([]string{SummarySheet, SequenceSheet, ReasonsSheet}, s.Name) ||
		hasAt(s, 0, 0, "Stop", "Name") || hasAt(s, 0, 0, ReasonsSheet) || hasAt(s, 0, 0, DetailsTitle) ||
		hasAt(down, 0, 1, CodeLabel, "Issued") || hasAt(down, 0, 1, "Base", "Targets")
}

// IsDerived reports whether a sheet holds nothing to import by itself.
func (e *Export) IsDerived(s *cells.Sheet) bool {
	return s == e.mission || s == e.packed || s == e.ballots || slices.Contains(e.shown, s)
}

// Reads reports whether Open accounts for a sheet. Any other was added, and is imported as usual.
func (e *Export) Reads(s *cells.Sheet) bool {
	return e.IsDerived(s) || s == e.targets || s == e.votes || s == e.legs
}
