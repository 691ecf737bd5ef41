package importer

import (
	"fmt"
	"slices"
	"strings"

	"sortie/model"
	"sortie/model/internal/cells"
	"sortie/model/internal/names"
)

var (
	earlierWords = phrases(`earlier, before, first, winner, preferred, higher, from, früher, zuerst, vorher,
		avant, antes`)
	laterWords = phrases(`later, after, second, then, loser, lower, to, over, später, danach, nachher,
		après, después`)
	choiceWords = phrases(`chosen, choice, which, answer, pick, vote, winner, preferred, preference, first,
		wahl, choix`)
	sideWords  = phrases("a, b, 1, 2, left, right")
	countWords = phrases("votes, count, number, experts, how many, n, weight")
)

// pairTable has a row for each answer. An absent column is -1.
type pairTable struct {
	*sheet
	header, top, bottom          int
	a, b, chosen, expert, counts int
}

// readAsPairs reads the sheet if it is a table of pairs, and says whether it is.
func (s *sheet) readAsPairs(v survey) bool {
	t, ok := s.findPairs(v.down)
	if ok {
		t.read()
	}
	return ok
}

func (s *sheet) findPairs(lines []nameLine) (t pairTable, ok bool) {
	lines = slices.DeleteFunc(slices.Clone(lines), s.isNotes)
	if len(lines) < 2 || len(lines) > 3 && !s.job.known.numeric {
		return t, false
	}
	t = pairTable{sheet: s, top: s.Height(), chosen: -1, counts: -1}
	for _, l := range lines {
		t.top, t.bottom = min(t.top, l.first), max(t.bottom, l.last)
	}
	t.header = t.top - 1
	t.expert = s.columnHeaded(noColumns(t.header), expertWords, false)
	if isNumbering(s, t.top, t.expert) {
		t.expert = -1
	}
	lines = slices.DeleteFunc(slices.Clone(lines), func(l nameLine) bool { return l.column == t.expert })
	if len(lines) < 2 || len(lines) > 3 {
		return t, false
	}
	t.a, t.b = lines[0].column, lines[1].column
	if len(lines) == 3 && !t.findChoiceAmong(lines) {
		return t, false
	}
	a, b := s.label(t.header, t.a), s.label(t.header, t.b)
	ordered := earlierWords.in(a) && laterWords.in(b) || laterWords.in(a) && earlierWords.in(b)
	numbers, words := s.census(lines[0].column-1, t.top, t.bottom+1)
	if t.expert < 0 && words > numbers && !isNumbering(s, t.top, lines[0].column-1) {
		t.expert = lines[0].column - 1
	}
	// Two experts' lists also have two columns of names, but hardly repeat one.
	repeats := lines[0].repeats()+lines[1].repeats() > 1
	sided := isSide(a) && isSide(b) && t.findChoice() >= 0
	signed := t.expert >= 0 && t.chosen < 0 && lines[0].count > 1
	return t, s.choice.Layout == Pairs || ordered || sided || (repeats || signed) && !s.job.known.numeric
}

// isNumbering is true of a column that counts first, second, third from a row on.
func isNumbering(s *sheet, top, column int) bool {
	first, second := s.At(top, column), s.At(top+1, column)
	return isPlaceNumber(first) && isPlaceNumber(second) && first.String() != second.String()
}

// isSide is true of "Target A" and "Option 2".
func isSide(heading string) bool {
	words := names.Words(heading)
	return len(words) > 0 && sideWords.is(words[len(words)-1]) && !strings.HasPrefix(words[0], "expert")
}

// findChoiceAmong finds which of three columns of names repeats one of the other two.
func (t *pairTable) findChoiceAmong(lines []nameLine) bool {
	for _, order := range [][3]int{{0, 1, 2}, {1, 2, 0}, {0, 2, 1}} {
		t.a, t.b, t.chosen = lines[order[0]].column, lines[order[1]].column, lines[order[2]].column
		fits := 0
		for row := t.top; row <= t.bottom; row++ {
			a, b, chosen := t.place(row, t.a), t.place(row, t.b), t.place(row, t.chosen)
			if a != b && chosen != unknown && (chosen == a || chosen == b) {
				fits++
			}
		}
		answers := lines[order[2]].count
		if 5*fits >= 4*answers || 2*fits >= answers && choiceWords.in(t.label(t.header, t.chosen)) {
			return true
		}
	}
	return false
}

// findChoice looks for a column of answers that are not names.
func (t *pairTable) findChoice() int {
	for column := 0; t.chosen < 0 && column < t.Width(); column++ {
		heading := t.label(t.header, column)
		if column == t.a || column == t.b || column == t.expert || countWords.is(heading) || isAside(heading) {
			continue
		}
		if choiceWords.in(heading) || column > t.a && sideWords.is(t.label(t.top, column)) {
			t.chosen = column
		}
	}
	return t.chosen
}

// checkColumns reports whether each row's meaning is clear.
func (t *pairTable) checkColumns() bool {
	if t.findChoice() >= 0 {
		return true
	}
	a, b := t.label(t.header, t.a), t.label(t.header, t.b)
	if laterWords.in(a) && earlierWords.in(b) {
		t.a, t.b = t.b, t.a
	}
	for column := t.a + 1; column < t.Width(); column++ {
		heading := t.label(t.header, column)
		numbers, words := t.census(column, t.top, t.bottom+1)
		switch {
		case column == t.a || column == t.b || column == t.expert:
		case countWords.is(heading) && numbers > 0:
			t.counts = column
		case numbers+words > 0 && !isAside(heading) && !earlierWords[:2].is(t.label(t.top, column)):
			t.fail(t.top, column,
				"what this column says of each pair is not clear; head it “Chosen”, “Votes” or “Notes”")
			return false
		}
	}
	if isSide(a) && isSide(b) && t.choice.Layout != Pairs {
		t.ask(AskLayout, "no column says which of each pair goes first; "+
			"add one, or say that these are pairs with the earlier on the left")
		return false
	}
	return true
}

// answers are one expert's rows.
type answers struct {
	foundBallot
	pairs  []model.Pair
	rows   map[[2]model.ID]int // the index in pairs of each earlier and later
	places map[model.ID]bool
}

func (t *pairTable) read() {
	t.table.Layout = Pairs
	t.claim(Votes, t.header, 0, t.bottom, max(t.a, t.b, t.chosen))
	if !t.checkColumns() {
		return
	}
	var all []*answers
	byExpert, expert := map[string]*answers{}, ""
	inTable := func(row int) bool { return row < t.Height() && (row <= t.bottom || !t.GapAbove(row)) }
	for row := t.top; inTable(row) && t.job.report.MoreProblems == 0; row++ {
		if name := t.label(row, t.expert); name != "" {
			expert = name // an empty cell continues the expert above
		}
		pair, ok := t.readRow(row)
		if !ok {
			continue
		}
		own := byExpert[names.Key(expert)]
		if own == nil {
			own = &answers{rows: map[[2]model.ID]int{}, places: map[model.ID]bool{}}
			own.sheet, own.Kind, own.Expert = t.sheet, model.Choices, names.Tidy(expert)
			byExpert[names.Key(expert)] = own
			all = append(all, own)
		}
		t.record(own, row, pair)
	}
	for _, own := range all {
		if own.Expert == "" {
			own.Expert, own.implied = t.impliedExpert(t.header, t.a, false)
		}
		var entries []entry
		for _, p := range t.job.known.places {
			if own.places[p.ID] {
				entries = append(entries, entry{place: p})
			}
		}
		own.Pairs = model.NewPairTable(own.pairs)
		t.table.Places = max(t.table.Places, len(entries))
		t.job.found(own.foundBallot, entries)
	}
}

// readRow gives the pair as earlier and later. A tie or a blank has no Value.
func (t *pairTable) readRow(row int) (model.Pair, bool) {
	k, a, b := t.job.known, t.place(row, t.a), t.place(row, t.b)
	isIncomplete := t.At(row, t.a).Kind == cells.Empty || t.At(row, t.b).Kind == cells.Empty
	if a == unknown && b == unknown && (isIncomplete || t.label(row, t.a) == t.label(t.header, t.a)) {
		return model.Pair{}, false
	}
	for _, column := range []int{t.a, t.b} {
		if t.At(row, column).Kind == cells.Empty {
			t.fail(row, column, "the cell is empty, but a pair needs two targets")
		} else if t.place(row, column) == unknown {
			t.unmatched(row, column, t.label(row, column))
		}
	}
	if a < 0 || b < 0 {
		return model.Pair{}, false
	}
	if a == b {
		t.fail(row, t.b, fmt.Sprintf("“%s” is paired with itself", k.places[a].Name))
	}
	pair := model.Pair{From: k.places[a].ID, To: k.places[b].ID, Value: 1}
	answer, chosen := t.At(row, t.chosen).String(), t.place(row, t.chosen)
	side := sideWords.rank(answer)
	switch {
	case t.counts >= 0:
		pair.Value, _ = t.count(row, t.counts)
	case t.chosen < 0 || chosen == a || chosen == unknown && (side%2 == 0 || t.isHeadingOf(t.a, answer)):
	case chosen == b || chosen == unknown && (side > 0 || t.isHeadingOf(t.b, answer)):
		pair.From, pair.To = pair.To, pair.From
	case isBlank(answer):
		pair.Value = 0
	case chosen == unknown && k.nearest(answer) != "":
		t.unmatched(row, t.chosen, answer)
	default:
		text := fmt.Sprintf("“%s” is neither “%s” nor “%s”", excerpt(answer), k.places[a].Name, k.places[b].Name)
		t.fail(row, t.chosen, text)
	}
	return pair, a != b
}

func (t *pairTable) record(own *answers, row int, pair model.Pair) {
	own.places[pair.From], own.places[pair.To] = true, true
	key := [2]model.ID{pair.From, pair.To}
	at, again := own.rows[key]
	_, opposed := own.rows[[2]model.ID{pair.To, pair.From}]
	switch {
	case pair.Value == 0:
		return
	case t.expert < 0 && (again || opposed) || t.counts >= 0: // with no names, the rows are a whole panel's
		own.Kind = model.Tally
	case opposed:
		t.fail(row, t.a, fmt.Sprintf("“%s” has already answered this pair the other way round", own.Expert))
	}
	if !again {
		own.rows[key] = len(own.pairs)
		own.pairs = append(own.pairs, pair)
	} else if own.Kind == model.Tally {
		own.pairs[at].Value += pair.Value
	}
}

// isNotes is true of a column of notes, some of which happen to be names.
func (s *sheet) isNotes(l nameLine) bool {
	for row := range min(l.first, headerSearch) {
		if notesWords.is(s.label(row, l.column)) {
			return true
		}
	}
	return false
}

// isHeadingOf reports whether an answer picks a column by its heading.
func (t *pairTable) isHeadingOf(column int, answer string) bool {
	return answer != "" && names.Key(answer) == names.Key(t.label(t.header, column))
}
