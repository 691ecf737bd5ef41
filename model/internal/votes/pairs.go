package votes

import (
	"fmt"
	"slices"
	"strings"

	"sortie/model/internal/names"
	"sortie/model/internal/reading"
	"sortie/model/internal/words"
)

// pairFinder looks at a sheet as a table with a row for each answer. An absent column is -1.
type pairFinder struct {
	reading.Sheet
	header, top, bottom         int
	left, right, chosen, expert int
}

func (f *pairFinder) heading(column int) string { return f.Label(f.header, column) }

// detectPairs returns nil if the sheet is no table of pairs.
func detectPairs(s reading.Sheet, v reading.Survey, o Options) *Reading {
	lines := slices.DeleteFunc(slices.Clone(v.Down), func(l reading.NameLine) bool { return isNotes(s, l) })
	if len(lines) < 2 || len(lines) > 3 && !s.Places.Numbered {
		return nil
	}
	f := &pairFinder{Sheet: s, top: s.Height(), chosen: -1, expert: -1}
	for _, l := range lines {
		f.top, f.bottom = min(f.top, l.First), max(f.bottom, l.Last)
	}
	f.header = f.top - 1
	for column := min(s.Width(), 200) - 1; column >= 0; column-- {
		if (words.Expert.Is(f.heading(column)) || words.Identifies(f.heading(column))) && !f.isNumbering(column) {
			f.expert = column
		}
	}
	lines = slices.DeleteFunc(lines, func(l reading.NameLine) bool { return l.Column == f.expert })
	if len(lines) < 2 || len(lines) > 3 {
		return nil
	}
	f.left, f.right = lines[0].Column, lines[1].Column
	if len(lines) == 3 && !f.findChoiceAmong(lines) {
		return nil
	}
	before := lines[0].Column - 1
	if numbers, others := s.Census(before, f.top, f.bottom+1); f.expert < 0 && others > numbers &&
		!f.isNumbering(before) {
		f.expert = before
	}
	if o.Layout != Pairs && f.endsInTies() {
		return nil
	}
	// Two experts' lists also have two columns of names, but hardly repeat one.
	repeats := lines[0].Repeats()+lines[1].Repeats() > 1
	signed := f.expert >= 0 && f.chosen < 0 && lines[0].Count > 1 && f.expertsRepeat()
	ordered := words.PairOrder(f.heading(f.left), f.heading(f.right)) != words.NoSide && !f.areOrdinals()
	f.findChoice()
	if o.Layout == Pairs || ordered || f.areSides() && f.chosen >= 0 ||
		(repeats || signed) && !s.Places.Numbered && !f.areOrdinals() {
		return f.reading(o)
	}
	return nil
}

// endsInTies is true if most rows go on with several names in one cell, as short lists may and pairs do not.
func (f *pairFinder) endsInTies() bool {
	ties := 0
	for row := f.top; row <= f.bottom; row++ {
		if tie := splitTie(f.Places, f.Label(row, f.right+1)); len(tie) > 1 && f.Places.Find(tie[0]) >= 0 {
			ties++
		}
	}
	return 2*ties > f.bottom-f.top+1
}

// isNotes is true of a column of notes, some of which happen to be names.
func isNotes(s reading.Sheet, l reading.NameLine) bool {
	for row := range min(l.First, 60) {
		if words.Notes.Is(s.Label(row, l.Column)) {
			return true
		}
	}
	return false
}

// isNumbering is true of a column that counts first, second, third.
func (f *pairFinder) isNumbering(column int) bool {
	first, second := headingAt(f.Sheet, f.top, column), headingAt(f.Sheet, f.top+1, column)
	return first.isNumeric() && second.isNumeric() && first.value != second.value
}

func (f *pairFinder) expertsRepeat() bool {
	var labels []string
	for row := f.top; row <= f.bottom; row++ {
		labels = append(labels, f.Label(row, f.expert))
	}
	return len(distinct(labels)) < len(labels)
}

// areOrdinals is true of "1st choice" and "2nd choice" with a row for each person: those are short lists.
func (f *pairFinder) areOrdinals() bool {
	return headingAt(f.Sheet, f.header, f.left).kind == ordinal &&
		headingAt(f.Sheet, f.header, f.right).kind == ordinal &&
		f.expert >= 0 && !f.expertsRepeat()
}

// areSides is true of "Target A" and "Target B", or "Option 1" and "Option 2".
func (f *pairFinder) areSides() bool {
	isSide := func(heading string) bool {
		all := names.Words(heading)
		return len(all) > 0 && words.Sides.Is(all[len(all)-1]) && !strings.HasPrefix(all[0], "expert")
	}
	return isSide(f.heading(f.left)) && isSide(f.heading(f.right))
}

// findChoiceAmong finds which of three columns of names repeats one of the other two.
func (f *pairFinder) findChoiceAmong(lines []reading.NameLine) bool {
	for _, order := range [][3]int{{0, 1, 2}, {1, 2, 0}, {0, 2, 1}} {
		f.left, f.right, f.chosen = lines[order[0]].Column, lines[order[1]].Column, lines[order[2]].Column
		fits := 0
		for row := f.top; row <= f.bottom; row++ {
			left, right, chosen := f.Place(row, f.left), f.Place(row, f.right), f.Place(row, f.chosen)
			if left != right && chosen != reading.Unknown && (chosen == left || chosen == right) {
				fits++
			}
		}
		if count := lines[order[2]].Count; 5*fits >= 4*count ||
			2*fits >= count && words.Choice.In(f.heading(f.chosen)) {
			return true
		}
	}
	return false
}

// findChoice looks for a column of answers that are not names: A or B, before or after.
func (f *pairFinder) findChoice() {
	for column := 0; f.chosen < 0 && column < f.Width(); column++ {
		heading, first := f.heading(column), f.Label(f.top, column)
		if column == f.left || column == f.right || column == f.expert || isCount(heading) || reading.IsAside(heading) {
			continue
		}
		isSide := words.Sides.Is(first) && (!f.At(f.top, column).IsNumeric() || f.areSides())
		if words.Choice.In(heading) || column > f.left && (isSide || words.Relation(first) != words.NoSide) {
			f.chosen = column
		}
	}
}

func isCount(heading string) bool {
	return words.Count.Is(heading) || words.Weight.In(heading) || words.Dots.Is(heading)
}

func (f *pairFinder) reading(o Options) *Reading {
	r := newReading(f.Sheet, o, func(row, _ int, _ reading.Use) bool { return row > f.header })
	r.Layout = Pairs
	r.table = pairs{header: f.header}
	for row := f.top; row < f.Height() && (row <= f.bottom || !f.GapAbove(row)); row++ {
		nameless := f.Place(row, f.left) == reading.Unknown && f.Place(row, f.right) == reading.Unknown
		if !nameless || f.Label(row, f.left) != "" && f.Label(row, f.right) != "" &&
			f.Label(row, f.left) != f.heading(f.left) {
			r.Rows[row].Propose(reading.Answer, "it names a pair")
		}
	}
	if f.expert >= 0 && r.columnFor(reading.Respondent) < 0 {
		r.Columns[f.expert].Propose(reading.Respondent, "it names who answered")
	}
	if f.chosen >= 0 && r.columnFor(reading.Chosen) < 0 &&
		r.columnFor(reading.Earlier)+r.columnFor(reading.Later) == -2 {
		r.Columns[f.chosen].Propose(reading.Chosen, "it says which goes first")
	}
	if chosen := r.columnFor(reading.Chosen); chosen >= 0 && words.AsksForTheLater(f.heading(chosen)) {
		r.table = pairs{header: f.header, choosesLater: true}
		r.remark("the target in " + r.columnTitle(chosen) + " second")
	}
	f.proposeOrder(r)
	for column, line := range r.Columns {
		if line.Use == reading.Heading {
			f.proposeOther(r, column)
		}
	}
	return r
}

// proposeOrder says which of the two columns of names goes first, unless a third one chooses.
func (f *pairFinder) proposeOrder(r *Reading) {
	left, right := &r.Columns[f.left], &r.Columns[f.right]
	if r.columnFor(reading.Chosen) >= 0 {
		left.Propose(reading.Target, "it names one of a pair")
		right.Propose(reading.Target, "it names one of a pair")
		return
	}
	a, b := f.heading(f.left), f.heading(f.right)
	side := words.PairOrder(a, b)
	if side == words.NoSide && f.putsRightFirst() {
		side = words.Later
	}
	switch {
	case left.Use == reading.Earlier || right.Use == reading.Later:
		side = words.Earlier
	case left.Use == reading.Later || right.Use == reading.Earlier:
		side = words.Later
	case side != words.NoSide || r.options.Layout == Pairs || a+b == "":
	case f.areSides():
		f.Ask(reading.AskLayout, "no column says which of each pair goes first; add one, "+
			"or say that these are pairs with the earlier on the left")
	case words.Name.Is(a) != words.Name.Is(b):
		f.AskAt(f.header, f.right, reading.AskRole, fmt.Sprintf("the headings “%s” and “%s” do not show which of each "+
			"pair goes first; say which is the earlier", reading.Excerpt(a), reading.Excerpt(b)))
	default:
		f.WarnAt(f.header, f.left, reading.AskRole,
			fmt.Sprintf("“%s” was read as the earlier of each pair", reading.Excerpt(a)))
	}
	if side == words.Later {
		left, right = right, left
	}
	left.Propose(reading.Earlier, "its heading and place")
	right.Propose(reading.Later, "its heading and place")
	if earlier := r.columnFor(reading.Earlier); earlier >= 0 {
		r.remark("the target in " + r.columnTitle(earlier) + " first")
	}
}

// putsRightFirst is true of headings such as "Least urgent | Most urgent", "2nd | 1st" and "Other | Chosen".
func (f *pairFinder) putsRightFirst() bool {
	left, right := f.heading(f.left), f.heading(f.right)
	leftPlace, _ := words.Ordinal(left)
	rightPlace, _ := words.Ordinal(right)
	span := words.ListOrder(left + " to " + right)
	return leftPlace == 2 && rightPlace == 1 || span == words.HighFirst || span == words.Unclear ||
		words.Choice.Is(right) && !words.Choice.Is(left)
}

// proposeOther deals with a column that names neither a target nor an expert.
func (f *pairFinder) proposeOther(r *Reading, column int) {
	heading, line := f.heading(column), &r.Columns[column]
	numbers, others := f.Census(column, f.top, f.bottom+1)
	rise := headingAt(f.Sheet, f.bottom, column).value - headingAt(f.Sheet, f.top, column).value
	counting := f.isNumbering(column) && rise == float64(f.bottom-f.top)
	isStrength := words.Strength.In(heading) && r.columnFor(reading.Chosen) >= 0
	isAside := reading.IsAside(heading) || words.Notes.In(heading) || f.At(f.top, column).IsTimestamp()
	// Beside a choice, more words are comments. Numbers in a table without experts may be how many chose so.
	mayMatter := column > f.left && r.columnFor(reading.Chosen) < 0 || numbers > others && f.expert < 0
	switch {
	case numbers+others == 0:
	case isCount(heading) && numbers > 0 && r.columnFor(reading.Weight) < 0:
		line.Propose(reading.Weight, "its heading")
	case mayMatter && !counting && !isStrength && !isAside:
		f.AskAt(f.top, column, reading.AskRole, "what this column says of each pair is not clear; "+
			"say whether it is the one chosen, a weight or to be ignored")
	default:
		line.Propose(reading.Ignored, "it is no part of the answers")
	}
}
