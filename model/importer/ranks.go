package importer

import (
	"fmt"
	"math"
	"regexp"
	"slices"
	"strconv"

	"sortie/model/internal/cells"
	"sortie/model/internal/names"
)

// rankTable has targets down a column and a column of numbers for each expert.
type rankTable struct {
	*sheet
	side, header int
	entries      []entry
	columns      []rankColumn
}

type rankColumn struct {
	column  int
	expert  string
	weight  float64
	entries []entry   // those that the expert gave a number
	values  []float64 // for each of them
}

// rankAxis returns the sheet turned so that its targets go down, and their column.
func (s *sheet) rankAxis(v survey) (*sheet, nameLine) {
	if !s.job.known.numeric {
		return s, fullest(v.down)
	}
	// Ranks are names too, so only a heading or the first place can tell.
	for _, turn := range []struct {
		*sheet
		survey
	}{{s, v}, {s.transposed(), v.transposed()}} {
		for _, l := range turn.down {
			heading := turn.label(l.first-1, l.column)
			isHeaded := nameWords.is(heading) || idWords.is(heading) || expertWords.is(heading)
			if l.repeats() == 0 && 2*l.distinct > fullest(turn.down).distinct &&
				(isHeaded || heading == "" && l.first > 0) {
				return turn.sheet, l
			}
		}
	}
	s.ask(AskLayout, "the targets' names are numbers, as ranks are; "+
		"head the column of targets “Target”, or say that the sheet holds lists")
	return s, fullest(v.down)
}

func (s *sheet) readRanks(axis nameLine) {
	t := &rankTable{sheet: s, side: axis.column}
	problems := len(s.job.report.Problems)
	hasData := func(row int) bool { return s.hasNumbers(row, t.side) }
	top := s.topOf(axis.first, t.side, hasData)
	t.header = t.findHeader(top, axis.last)
	experts := t.expertColumn(top, axis)
	isDataRow := func(row int) bool { return row != t.header && hasData(row) }
	t.entries = s.readAxis(t.side, top, s.Height(), experts >= 0, isDataRow)
	if len(t.entries) == 0 {
		return
	}
	t.findColumns(experts)
	if len(t.columns) == 0 && len(s.job.report.Problems) == problems {
		t.readWithoutNumbers(axis)
		return
	}
	if len(t.columns) == 0 {
		return
	}
	s.table.Places = axis.distinct
	left, right := min(t.side, t.columns[0].column), max(t.side, t.columns[len(t.columns)-1].column)
	s.claim(Votes, min(t.header, top), left, t.entries[len(t.entries)-1].row, right)
	t.dropTotals()
	if experts >= 0 {
		t.splitByExpert(experts)
	}
	if len(s.job.report.Problems) > problems {
		return // with cells missing, the rest would look odd too
	}
	if layout := t.direction(); layout != "" {
		s.table.Layout = layout
		for _, c := range t.columns {
			t.putRanking(c, layout)
		}
	}
}

// findHeader picks the row that names the experts: one that is headed so, or
// else the nearest above the targets that has anything in it.
func (t *rankTable) findHeader(top, bottom int) int {
	best, bestRank := top-1, len(expertWords)
	for row := range t.Height() {
		numbers, words := t.transposed().census(row, t.side+1, t.Width())
		isTitle := t.Width()-t.side > 3 && numbers+words == 1 && row != top-1
		if row >= top && row <= bottom || row < top-12 || numbers+words == 0 || isTitle {
			continue
		}
		label := t.label(row, t.side)
		rank := expertWords.rank(label)
		if rank >= 0 && rank < bestRank && (row == top-1 || t.isAsideRow(top-1)) {
			best, bestRank = row, rank
		} else if bestRank == len(expertWords) && row < top && !weightWords.is(label) && !timeWords.is(label) {
			best = row
		}
	}
	return best
}

// isAsideRow is true of a form's other questions, which stand beside the name.
func (t *rankTable) isAsideRow(row int) bool {
	label := t.label(row, t.side)
	return row < 0 || label != "" && !nameWords.is(label) && !isGeneric(label)
}

// expertColumn finds the experts in a long table, which has a row for each
// expert and target; or it returns -1.
func (t *rankTable) expertColumn(top int, axis nameLine) int {
	for column := range t.Width() {
		numbers, words := t.census(column, top, axis.last+1)
		heading := t.label(t.header, column)
		if column != t.side && expertWords.is(heading) && (words > numbers || axis.repeats() >= 2 && t.Width() <= 4) {
			return column
		}
	}
	return -1
}

func (t *rankTable) findColumns(experts int) {
	for column := 0; column < t.Width() && t.job.ctx.Err() == nil; column++ {
		heading := names.Tidy(t.label(t.header, column))
		numbers, others := 0, 0
		for _, e := range t.entries {
			if c := t.At(e.row, column); c.IsNumeric() || c.Kind == cells.Failed || c.Kind == cells.Date {
				numbers++
			} else if _, ok := ordinal(c); ok {
				numbers++
			} else if !isBlank(c.String()) {
				others++
			}
		}
		aside := isAside(heading) && !expertWords.is(heading) && (len(heading) > 1 || heading == "#") ||
			latWords.is(heading) || lonWords.is(heading) ||
			heading == "x" || heading == "y" || heading == "" && column < t.side && t.countsUp(column)
		switch {
		case column == t.side || column == experts || aside,
			t.At(t.entries[0].row, column).Merged && t.place(t.entries[0].row, column) >= 0:
		case numbers > 0 && 2*numbers >= others:
			t.columns = append(t.columns, t.readColumn(column, heading))
		case heading != "" && !isGeneric(heading) && !roleWords.is(heading):
			t.job.warn(t.at(t.header, column, "“"+excerpt(heading)+"” has no ranks or scores and was skipped"))
		}
	}
}

// countsUp is true of a column of row numbers.
func (t *rankTable) countsUp(column int) bool {
	first, _ := t.Number(t.At(t.entries[0].row, column))
	for i, e := range t.entries {
		if v, err := t.Number(t.At(e.row, column)); err != nil || v != first+float64(i) {
			return false
		}
	}
	return t.Width() > 2
}

var ordinalPattern = regexp.MustCompile(`^(?i)(?:[=#]|rank |no\.? ?)?(\d{1,4})(?:st|nd|rd|th|er|e|º|°|位|\.|=)?` +
	`(?: ?[(=:–-] ?\pL.*| choice| place)?$`)

// ordinal reads "2nd", "=3" and "1 (first)".
func ordinal(c cells.Cell) (float64, bool) {
	if c.Kind != cells.Text || len(c.Text) > 40 {
		return 0, false
	}
	m := ordinalPattern.FindStringSubmatch(c.Text)
	if m == nil {
		return 0, false
	}
	v, err := strconv.Atoi(m[1])
	return float64(v), err == nil
}

func (t *rankTable) readColumn(column int, heading string) rankColumn {
	rc := rankColumn{column: column, expert: heading}
	for _, e := range t.entries {
		c := t.At(e.row, column)
		v, ok := 0.0, false
		if !c.IsNumeric() {
			v, ok = ordinal(c)
			if !ok && (c.Kind == cells.Empty || c.Kind == cells.Text && isBlank(c.Text)) {
				continue
			}
		}
		if !ok {
			v, ok = t.number(e.row, column)
		}
		if ok {
			rc.entries = append(rc.entries, e)
			rc.values = append(rc.values, v)
		}
	}
	for row := range t.Height() {
		isOutside := row < t.entries[0].row || row > t.entries[len(t.entries)-1].row
		if c := t.At(row, t.side); len(c.Text) < 12 && t.At(row, column).Kind != cells.Empty && isOutside &&
			weightWords.is(c.Text) {
			rc.weight = t.weight(row, column)
		}
	}
	return rc
}

func (s *sheet) weight(row, column int) float64 {
	v, ok := s.number(row, column)
	if ok && (v < 1e-6 || v > 1e6) {
		s.fail(row, column, fmt.Sprintf("%s cannot be a weight, which is above zero", s.At(row, column)))
	}
	return v
}

// dropTotals removes a last column that is the sum or the mean of the others,
// whatever its heading.
func (t *rankTable) dropTotals() {
	others := len(t.columns) - 1
	if others < 2 || len(t.entries) < 3 {
		return
	}
	last := t.columns[others]
	sums := map[int]float64{}
	for _, c := range t.columns[:others] {
		if slices.Equal(c.values, last.values) {
			return
		}
		for i, e := range c.entries {
			sums[e.row] += c.values[i]
		}
	}
	isSum, isMean := len(last.values) == len(t.entries), len(last.values) == len(t.entries)
	for i, e := range last.entries {
		isSum = isSum && math.Abs(sums[e.row]-last.values[i]) < 1e-6
		isMean = isMean && math.Abs(sums[e.row]/float64(others)-last.values[i]) < 0.051
	}
	if isSum || isMean {
		t.job.warn(t.at(last.entries[0].row, last.column,
			"this line of numbers is the sum or mean of the others and was skipped"))
		t.columns = t.columns[:others]
		t.dropTotals()
	}
}

// splitByExpert turns the one column of a long table into a column for each expert.
func (t *rankTable) splitByExpert(experts int) {
	if len(t.columns) > 1 {
		t.fail(t.entries[0].row, t.columns[1].column,
			"a table with a row for each expert and target needs a single column of numbers")
		return
	}
	long := t.columns[0]
	t.columns = nil
	index, expert := map[string]int{}, ""
	for i, e := range long.entries {
		if name := names.Tidy(t.label(e.row, experts)); name != "" {
			expert = name
		}
		at, ok := index[names.Key(expert)]
		if !ok {
			at, index[names.Key(expert)] = len(t.columns), len(t.columns)
			t.columns = append(t.columns, rankColumn{column: long.column, expert: expert})
		}
		c := &t.columns[at]
		if slices.ContainsFunc(c.entries, func(o entry) bool { return o.place.ID == e.place.ID }) {
			t.fail(e.row, t.side, fmt.Sprintf("“%s” is there twice for “%s”", e.place.Name, expert))
		}
		c.entries = append(c.entries, e)
		c.values = append(c.values, long.values[i])
	}
}

// readWithoutNumbers takes a bare column of names as one expert's list. With
// other headings beside it, it is a ballot that nobody filled in.
func (t *rankTable) readWithoutNumbers(axis nameLine) {
	bare := true
	for column := range t.Width() {
		heading := t.label(t.header, column)
		_, words := t.census(column, axis.first, axis.last+1)
		bare = bare && (column == t.side || isAside(heading) || heading == "" && words == 0)
	}
	captions := t.captions(t.header, t.Width())
	switch {
	case bare && !t.IsTransposed() && (t.insists() || rankWords.in(captions) || voteWords.in(captions)):
		t.job.warn(t.whole("the names were read as one expert's list, first to last"))
		t.readListsDown([]nameLine{axis})
	case t.insists():
		t.job.add(t.whole("the targets have no ranks or scores beside them"))
	default:
		t.job.warn(t.whole("the targets have no ranks or scores beside them, so the sheet was skipped"))
	}
}
