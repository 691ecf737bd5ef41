package importer

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"sortie/model/internal/cells"
	"sortie/model/internal/names"
)

// readLists finds whether the lists run down or across: a list repeats no name,
// has its expert at its head and its places numbered alongside.
func (s *sheet) readLists(v survey) {
	down, across := s.listEvidence(v.down), s.transposed().listEvidence(v.across)
	switch {
	case down > across:
		s.readListsDown(v.down)
	case across > down:
		s.transposed().readListsDown(v.across)
	default:
		s.job.add(s.whole("the lists may run down or across; " +
			"put each expert's name at the head of a list, and 1, 2, 3 alongside"))
	}
}

func (s *sheet) listEvidence(lines []nameLine) (evidence int) {
	lines = s.withoutNumbering(lines)
	if len(lines) == 0 {
		return -1 << 30
	}
	top, headed := lines[0].first, 0
	for _, l := range lines {
		evidence -= 4 * l.repeats()
		top = min(top, l.first)
	}
	for _, l := range lines {
		if c := s.At(top-1, l.column); isPlaceNumber(c) {
			headed--
		} else if c.Kind == cells.Text {
			headed++
		}
	}
	if 2*headed > len(lines) {
		evidence += 2
	}
	if isNumbering(s, top, lines[0].column-1) {
		evidence += 3
	}
	if len(lines) == 1 {
		evidence++
	}
	return evidence
}

var placeWords = phrases("first, second, third, choice, rank, priority, place, position, stop, visit")

func isPlaceNumber(c cells.Cell) bool {
	_, ok := ordinal(c)
	return ok || c.IsNumeric() || len(c.Text) < 20 && placeWords.in(c.Text)
}

// withoutNumbering drops a column of 1, 2, 3, which only numeric names let in.
func (s *sheet) withoutNumbering(lines []nameLine) []nameLine {
	return slices.DeleteFunc(slices.Clone(lines), func(l nameLine) bool {
		heading := s.label(l.first-1, l.column)
		return s.job.known.numeric && len(lines) > 1 && l.column == lines[0].column &&
			(rankWords.is(heading) || placeWords.is(heading) || heading == "#")
	})
}

func (s *sheet) readListsDown(lines []nameLine) {
	lines = s.withoutNumbering(lines)
	top, bottom := s.Height(), 0
	for _, l := range lines {
		top, bottom = min(top, l.first), max(bottom, l.last)
	}
	for top > 0 && s.isMisspeltRow(top-1, lines) {
		top--
	}
	header := s.listHeader(top)
	s.table.Layout = Lists
	s.claim(Votes, header, lines[0].column, bottom, lines[len(lines)-1].column)
	for column := lines[0].column; column <= lines[len(lines)-1].column; column++ {
		hasNames := slices.ContainsFunc(lines, func(l nameLine) bool { return l.column == column })
		if isAside(s.label(header, column)) && !hasNames {
			continue
		}
		if numbers, words := s.census(column, top, bottom+1); words == 0 && (numbers == 0 || !s.job.known.numeric) {
			continue
		}
		b := foundBallot{sheet: s, latestWins: timeWords.is(s.label(0, lines[0].column-1))}
		b.Expert = names.Tidy(s.label(header, column))
		if isGeneric(b.Expert) && len(lines) == 1 || b.Expert == "" {
			b.Expert, b.implied = s.impliedExpert(header, column, false)
			if len(lines) > 1 {
				b.Expert += " " + s.Line(column)
			}
		}
		var l list
		goesOn := func(row int) bool { return !s.GapAbove(row) && s.At(row, column).Kind != cells.Empty }
		for row := top; row < s.Height() && (row <= bottom || goesOn(row)); row++ {
			if c := s.At(row, column); !isBlank(c.String()) && (row <= bottom || s.job.known.nearest(c.Text) != "") {
				l.add(s, row, column, c.String())
			}
		}
		l.put(s, b)
	}
}

// isMisspeltRow is true if what seem to be headings are all near misses of names.
func (s *sheet) isMisspeltRow(row int, lines []nameLine) bool {
	isStranger := func(l nameLine) bool { return s.job.known.nearest(s.label(row, l.column)) == "" }
	return !slices.ContainsFunc(lines, isStranger)
}

// listHeader is the row that names the experts.
func (s *sheet) listHeader(top int) int {
	for row := top - 1; row >= 0; row-- {
		if expertWords.is(s.label(row, 0)) {
			return row
		}
	}
	return top - 1
}

// list is one expert's order while it is being read.
type list struct {
	entries []entry
	ranks   []float64
}

var tiedNames = regexp.MustCompile(`\s*=\s*|\s+/\s+`)

// add appends a name, or several that tie.
func (l *list) add(s *sheet, row, column int, text string) {
	k, rank, tied := s.job.known, float64(len(l.entries)+1), []string{text}
	if k.find(text) == unknown {
		tied = tiedNames.Split(text, -1)
	}
	for _, name := range tied {
		switch i := k.find(name); {
		case i == ignored:
		case i == unknown:
			s.unmatched(row, column, name)
		case slices.ContainsFunc(l.entries, func(e entry) bool { return e.place.ID == k.places[i].ID }):
			s.fail(row, column, fmt.Sprintf("“%s” is in this list twice", k.places[i].Name))
		default:
			l.entries = append(l.entries, entry{row, k.places[i]})
			l.ranks = append(l.ranks, rank)
		}
	}
}

func (l *list) put(s *sheet, b foundBallot) {
	b.setRanks(l.entries, l.ranks)
	s.table.Places = max(s.table.Places, len(l.entries))
	s.job.found(b, l.entries)
}

// splitList cuts a cell that lists several names, as forms give a ranking.
func (k *known) splitList(text string) []string {
	for _, separator := range []string{"\n", ";", "→", "->", ">", "|", ","} {
		if !strings.Contains(text, separator) {
			continue
		}
		var parts []string
		found := 0
		for part := range strings.SplitSeq(text, separator) {
			part = strings.TrimSpace(part)
			if part != "" {
				parts = append(parts, part)
				if k.find(tiedNames.Split(part, 2)[0]) != unknown || k.find(part) != unknown {
					found++
				}
			}
		}
		if found >= 2 && 2*found > len(parts) && k.find(text) == unknown {
			return parts
		}
	}
	return nil
}

// readListsInCells reads a column with a whole list in each cell, if there is one.
func (s *sheet) readListsInCells(v survey) bool {
	if s.job.known.numeric || fullest(v.down).distinct > 2 {
		return false
	}
	for _, turn := range []*sheet{s, s.transposed()} {
		for column := range min(turn.Width(), 30) {
			var rows []int
			for row := range min(turn.Height(), 2000) {
				if s.job.known.splitList(turn.At(row, column).Text) != nil {
					rows = append(rows, row)
				}
			}
			if len(rows) > 1 ||
				len(rows) == 1 && s.insists() && s.job.known.splitList(turn.At(rows[0], column+1).Text) == nil {
				turn.readListColumn(column, rows[0], rows[len(rows)-1])
				return true
			}
		}
	}
	return false
}

func (s *sheet) readListColumn(column, top, bottom int) {
	experts := s.columnHeaded(noColumns(top-1), expertWords, false)
	if experts < 0 {
		experts = column - 1
	}
	s.table.Layout = Lists
	s.claim(Votes, top-1, 0, bottom, column)
	for row := top; row < s.Height() && (row <= bottom || !s.GapAbove(row)); row++ {
		text := s.At(row, column).String()
		parts := s.job.known.splitList(text)
		if parts == nil && !isBlank(text) {
			parts = []string{text}
		}
		var l list
		for _, part := range parts {
			l.add(s, row, column, part)
		}
		b := foundBallot{sheet: s, latestWins: true}
		b.Expert = names.Tidy(s.label(row, experts))
		if b.Expert == "" || strings.EqualFold(b.Expert, "anonymous") {
			b.Expert, b.implied = s.source.stem()+" "+s.transposed().Line(row), true
		}
		if parts != nil {
			l.put(s, b)
		}
	}
}
