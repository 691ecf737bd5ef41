package votes

import (
	"cmp"
	"fmt"
	"math"
	"regexp"
	"slices"
	"strings"

	"sortie/model"
	"sortie/model/internal/cells"
	"sortie/model/internal/reading"
	"sortie/model/internal/words"
)

// lists is a table in which each ballot is a column of names. They go first to last down the
// page, unless a Position column numbers them.
type lists struct{ highFirst bool }

func (lists) uses() (rows, columns []reading.Use) {
	return usesAcrossBallots, []reading.Use{reading.Expert, reading.Position, reading.Target, reading.Ignored}
}

// listQuestions finds whether the lists run down or across: a list repeats no name,
// has its expert at its head and its places numbered alongside.
func listQuestions(s reading.Sheet, v reading.Survey, o Options) []question {
	down, across := listEvidence(s, v.Down), listEvidence(s.Turned(), v.Across)
	for _, choice := range o.Lines {
		if row, column := s.Locate(choice.Line); choice.Use == reading.Expert && min(row, column) < 0 {
			down, across = column, row
		}
	}
	if across > down {
		return listsDown(s.Turned(), v.Across, o)
	}
	if across == down {
		s.Ask(reading.AskRole, "the lists may run down or across; say which row or column is one expert's, "+
			"or put each expert's name at the head of a list")
	}
	return listsDown(s, v.Down, o)
}

func listEvidence(s reading.Sheet, lines []reading.NameLine) (evidence int) {
	lines = onlyLists(s, lines)
	if len(lines) == 0 {
		return math.MinInt
	}
	const decisive = 100_000
	if hasTimestamps(s, lines[0].Column) && hasTimestamps(s, lines[len(lines)-1].Column) {
		return 2 * decisive // each is a form's response
	}
	top, headed := lines[0].First, 0
	for _, l := range lines {
		top = min(top, l.First)
	}
	header := top - 1
	if side := s.Label(header, lines[0].Column-1); words.Weight.In(side) || words.Count.Is(side) {
		header--
	}
	for _, l := range lines {
		if headingAt(s, header, l.Column).isNumeric() {
			headed--
		} else if s.At(header, l.Column).Kind == cells.Text {
			headed++
		}
	}
	if 2*headed > len(lines) {
		evidence += 2
	}
	if len(lines) == 1 {
		evidence++
	}
	for column := range lines[0].Column {
		first, second := headingAt(s, top, column), headingAt(s, top+1, column)
		if first.kind == ordinal && second.kind == ordinal {
			return evidence + decisive // several questions repeat names, but nothing else is headed 1st, 2nd
		}
		if column == lines[0].Column-1 && math.Abs(first.value-second.value) == 1 && !isCount(s.Label(top-1, column)) {
			evidence += 3
		}
	}
	for _, l := range lines {
		evidence -= 4 * l.Repeats()
	}
	return evidence
}

// onlyLists drops a column of notes, and one of 1, 2, 3, which only names that are numbers let in.
func onlyLists(s reading.Sheet, lines []reading.NameLine) []reading.NameLine {
	others := slices.DeleteFunc(slices.Clone(lines), func(l reading.NameLine) bool { return isNotes(s, l) })
	if len(others) > 0 {
		lines = others
	}
	if !s.Places.Numbered || len(lines) < 2 {
		return lines
	}
	heading := s.Label(lines[0].First-1, lines[0].Column)
	if words.Rank.Is(heading) || words.Vote.Is(heading) || words.IsSerial(heading) || words.Expert.Is(heading) {
		return lines[1:]
	}
	return lines
}

// listsDown makes a question of each set of rows whose numbering starts afresh.
func listsDown(s reading.Sheet, lines []reading.NameLine, o Options) (questions []question) {
	lines = onlyLists(s, lines)
	var columns []int
	top, bottom := s.Height(), 0
	for _, l := range lines {
		top, bottom = min(top, l.First), max(bottom, l.Last)
		columns = append(columns, l.Column)
	}
	numbering := findNumbering(s, columns, top, bottom)
	for top > 0 && continuesLists(s, top-1, columns, numbering) {
		top--
	}
	for bottom+1 < s.Height() && !s.GapAbove(bottom+1) && continuesLists(s, bottom+1, columns, numbering) {
		bottom++
	}
	all := listRuns(s, numbering, top, bottom)
	for _, own := range all {
		questions = append(questions, question{
			text: own.text, isRanking: numbering >= 0,
			read: func() *Reading { return detectLists(s, o, columns, numbering, own, all) },
		})
	}
	return questions
}

// findNumbering finds the column that numbers most of some rows, nearest to the lists. It may give -1.
func findNumbering(s reading.Sheet, lists []int, top, bottom int) int {
	best := -1
	for column := range s.Width() {
		numbered := 0
		for row := top; row <= bottom && !slices.Contains(lists, column); row++ {
			if !math.IsNaN(headingAt(s, row, column).value) {
				numbered++
			}
		}
		isCandidate := numbered >= 2 && 2*numbered > bottom-top
		keepsRank := best >= 0 && words.Rank.In(s.Label(top-1, best))
		if isCandidate && (best < 0 || column < lists[0] && !keepsRank) {
			best = column
		}
	}
	return best
}

// continuesLists is true of a row next to the lists that has names in a form that the survey does
// not see: ties, numbers and slips. A row that the numbering goes on into is always the lists'.
func continuesLists(s reading.Sheet, row int, columns []int, numbering int) bool {
	filled, named := 0, 0
	for _, column := range columns {
		if s.IsBlank(row, column) {
			continue
		}
		filled++
		text := s.Label(row, column)
		isName := func(part string) bool { return s.Places.Find(part) != reading.Unknown }
		if slices.ContainsFunc(splitTie(s.Places, text), isName) || s.Places.Nearest(text) != "" {
			named++
		}
	}
	isNumbered := !math.IsNaN(headingAt(s, row, numbering).value) && row > 0
	isAbove := s.Place(row+1, columns[0]) != reading.Unknown && s.Place(row-1, columns[0]) == reading.Unknown
	return filled > 0 && (named == filled || isNumbered || named > 0 && !isAbove)
}

// listRuns splits the rows where ordinals start over. Where those number the rows, a row with another
// heading is another question, such as which one site somebody knows best.
func listRuns(s reading.Sheet, numbering, top, bottom int) (runs []run) {
	byOrdinals, seen := false, map[float64]bool{}
	for row := top; row <= bottom; row++ {
		byOrdinals = byOrdinals || headingAt(s, row, numbering).kind == ordinal
	}
	for row := top; row <= bottom; row++ {
		a := headingAt(s, row, numbering)
		if byOrdinals && a.kind == word {
			continue
		}
		if len(runs) == 0 || a.kind == ordinal && a.value == 1 && seen[1] && seen[2] {
			question, _ := reading.CutQuestion(s.Label(row, numbering))
			runs = append(runs, run{text: cmp.Or(question, s.At(row, numbering-1).Text, s.RowTitle(row))})
		}
		seen[a.value] = true
		runs[len(runs)-1].rows = append(runs[len(runs)-1].rows, row)
	}
	return runs
}

func detectLists(s reading.Sheet, o Options, columns []int, numbering int, own run, all []run) *Reading {
	side := columns[0] - 1
	if numbering >= 0 {
		side = numbering
	}
	isRow := byColumn(s, side, own.rows[0])
	r := newReading(s, o, func(row, column int, use reading.Use) bool {
		return isRow(row, column, use) && (use != reading.Ignored || column != numbering || row != own.rows[0]-1)
	})
	r.Layout = Lists
	for _, other := range all {
		for _, row := range other.rows {
			r.Rows[row].Propose(reading.Ignored, "it belongs to another question")
		}
	}
	for _, row := range own.rows {
		r.Rows[row].Propose(reading.Answer, "it is a place in the lists")
	}
	for column := columns[0]; column <= columns[len(columns)-1]; column++ {
		// A list in which every name is misspelt stands among the others.
		_, texts := s.Census(column, own.rows[0], own.rows[len(own.rows)-1]+1)
		if slices.Contains(columns, column) || texts > 0 && !reading.IsAside(s.Label(own.rows[0]-1, column)) &&
			column != numbering {
			r.Columns[column].Propose(reading.Expert, "it lists targets")
		}
	}
	r.table = lists{}
	if r.rowsFor(reading.Answer) == nil {
		return r
	}
	r.detectPeople(r.columnsFor(reading.Expert))
	r.dropOtherLists()
	r.table = r.detectListOrder(numbering)
	return r
}

// detectListOrder goes by the numbers beside the lists where they say something, and else by the words round them.
func (r *Reading) detectListOrder(numbering int) lists {
	if highFirst, settled := r.detectNumbering(numbering); settled {
		return lists{highFirst}
	}
	return lists{r.runsBackwards(r.listCaptions(), len(r.rowsFor(reading.Answer)))}
}

// dropOtherLists leaves out notes, results and a plain list of the targets that stand among experts' lists.
func (r *Reading) dropOtherLists() {
	for _, column := range r.columnsFor(reading.Expert) {
		heading := r.heading(column)
		isNoBallot := words.Notes.Is(heading) || words.Result.Is(heading) || words.Name.Is(heading) ||
			words.Result.In(heading) && words.Rank.In(heading)
		if isNoBallot && !r.isForm() && len(r.columnsFor(reading.Expert)) > 1 {
			r.Columns[column].Propose(reading.Ignored, "its heading is no expert's")
		}
	}
}

// detectNumbering decides what the numbers beside the lists mean. Where they rise down the page and
// nothing says that they are points, they settle nothing. Otherwise they overrule the order of the rows.
func (r *Reading) detectNumbering(at int) (highFirst, settled bool) {
	if chosen := r.columnFor(reading.Position); chosen >= 0 {
		at = chosen
	}
	if at < 0 || r.Columns[at].Fixed && r.Columns[at].Use != reading.Position {
		return false, false
	}
	s, numbers := r.Sheet, newColumn(at)
	for _, row := range r.rowsFor(reading.Answer) {
		numbers.add(headingAt(s, row, at), "")
	}
	heading, values := r.heading(at), given(numbers.values)
	// "Highest first" over lists speaks of their names, and is no legend of the numbers.
	legends := slices.DeleteFunc(append(r.captions(), heading), func(text string) bool {
		return !hasDigit(text) && words.ListOrder(text) != words.Unsaid
	})
	legend := legendIn(legends, numbers.highest)
	says := wordingOf(heading)
	highFirst = legend == words.HighFirst || legend != words.LowFirst && says.scores && !says.ranks
	lowFirst := legend == words.LowFirst || says.ranks || words.Standing.Is(heading) || numbers.kinds[ordinal] > 0
	rising := slices.Equal(values, slices.DeleteFunc(slices.Clone(numbers.values), math.IsNaN))
	line := &r.Columns[at]
	switch {
	case len(values) < len(numbers.values) && rising && !highFirst:
	case highFirst || lowFirst || line.Fixed || rising && formOf(values, len(values)) == strictRanks:
		line.Propose(reading.Position, "it numbers the places in the lists")
	case formOf(values, len(values)) == strictRanks:
		s.AskAt(r.headingRow(at), at, reading.AskRole, fmt.Sprintf("the numbers in %s do not run 1, 2, 3 "+
			"down the page; say whether they are positions, with 1 first, or to be ignored", r.columnTitle(at)))
	default:
		line.Propose(reading.Ignored, "it does not number the lists")
	}
	if line.Use == reading.Position && rising == highFirst {
		r.remark("in the order of the numbers in " + r.columnTitle(at))
	}
	overrules := line.Use == reading.Position && (!rising || legend == words.LowFirst)
	return highFirst, highFirst || overrules
}

func (l lists) ballots(r *Reading) (ballots []Ballot) {
	s, rows := r.Sheet, r.rowsFor(reading.Answer)
	positions := l.positions(r, rows)
	for _, column := range r.columnsFor(reading.Expert) {
		list := list{sheet: s, seen: map[int]bool{}}
		for i, row := range rows {
			if !s.IsBlank(row, column) && !s.Stopped() {
				list.add(row, column, s.At(row, column).String(), positions[i])
			}
		}
		ballots = append(ballots, list.ballot(column))
	}
	return r.sign(ballots, false)
}

// positions has a key for each row, of which the lowest goes first.
func (l lists) positions(r *Reading, rows []int) []float64 {
	numbering, keys := r.columnFor(reading.Position), make([]float64, len(rows))
	for i, row := range rows {
		keys[i] = float64(i)
		if numbering >= 0 {
			keys[i] = headingAt(r.Sheet, row, numbering).value
		}
		if math.IsNaN(keys[i]) {
			r.Sheet.Fail(row, numbering, "the other rows are numbered, so this one needs its number too")
		}
		if l.highFirst {
			keys[i] = -keys[i]
		}
	}
	return keys
}

// list is one expert's order while it is being read.
type list struct {
	sheet reading.Sheet
	ids   []model.ID
	keys  []float64 // negated, so that the highest goes first
	seen  map[int]bool
}

var tieMark = regexp.MustCompile(`\s*=\s*|\s+[/&+]\s+`)

// splitTie cuts "Dam = Weir", and leaves a name whole whatever signs it has.
func splitTie(places *reading.Places, text string) []string {
	if !strings.ContainsAny(text, "=/&+") || places.FindWhole(text) != reading.Unknown {
		return []string{text}
	}
	return tieMark.Split(text, -1)
}

// add takes a name, or several that tie.
func (l *list) add(row, column int, text string, key float64) {
	s := l.sheet
	for _, name := range splitTie(s.Places, text) {
		switch i := s.Places.Find(name); {
		case i == reading.PassedOver:
		case i == reading.Unknown:
			s.Unmatched(row, column, name)
		case l.seen[i]:
			s.Fail(row, column, fmt.Sprintf("“%s” is in this list twice", s.Places.List[i].Name))
		default:
			l.seen[i] = true
			l.ids = append(l.ids, s.Places.List[i].ID)
			l.keys = append(l.keys, -key)
		}
	}
}

func (l *list) ballot(column int) Ballot {
	b := rankingOf(l.ids, ranksOfScores(l.keys))
	b.column = column
	return b
}
