package votes

import (
	"cmp"
	"slices"
	"strings"

	"sortie/model"
	"sortie/model/internal/cells"
	"sortie/model/internal/reading"
	"sortie/model/internal/words"
)

// asked is a row of a form whose heading names a pair.
type asked struct {
	row, a, b int
	label     string // the heading without the two names
}

// readPairForm reads a form with a question for each pair. It is false of any other sheet.
func (r *Reading) readPairForm(ways [2]way) bool {
	var view reading.Sheet
	var column int
	var pairs []asked
	for _, w := range ways {
		for _, l := range those(w.lines, func(l line) bool { return l.pairing > 0 }) {
			if found := r.pairsAsked(w.view, l.column); len(found) > len(pairs) {
				view, column, pairs = w.view, l.column, found
			}
		}
	}
	if pairs == nil || r.options.Layout != "" && r.options.Layout != Pairs {
		return false
	}
	r.begin(view, Pairs, column, pairs[0].row)
	r.Columns[column].Propose(reading.Target, "names the pairs")
	pairs = r.choosePairs(pairs)
	if pairs == nil {
		return true
	}
	for other := column + 1; other < len(r.Columns); other++ {
		if slices.ContainsFunc(pairs, func(p asked) bool {
			c := r.cellAt(p.row, other)
			return r.choiceIn(c, p.a, p.b) > unanswered || r.isSideCode(c)
		}) {
			r.Columns[other].Propose(reading.Expert, "answers the questions")
		}
	}
	columns := r.ColumnsFor(reading.Expert)
	var odd strays
	doubt := ""
	for i, signed := range r.sign(columns) {
		ballot := pairBallot{Ballot: *signed}
		for _, p := range pairs {
			cell := r.cellAt(p.row, columns[i])
			c := r.choiceIn(cell, p.a, p.b)
			if c == unclear {
				odd.add(cell.Shown(), p.row, columns[i])
			}
			if (words.IsYes(cell.Text) || words.IsNo(cell.Text)) && !strings.Contains(p.label, "before") {
				doubt = p.label
			}
			r.vote(&ballot, p.a, p.b, c, 1)
		}
		r.Ballots = append(r.Ballots, ballot.finish(model.Choices))
	}
	r.askOfTexts(odd, "neither of the pair", "left", "right", "tie")
	doubt = cmp.Or(doubt, r.legend(0).doubt)
	if doubt != "" {
		r.askWhichWay("does each answer favour the one to visit first? The sheet says “"+reading.Excerpt(doubt)+"”",
			"Yes", "No, the one that can wait")
	}
	return true
}

// pairsAsked finds the cells of a column that name two targets, and are mostly answered with one of them.
func (r *Reading) pairsAsked(view reading.Sheet, column int) (pairs []asked) {
	const sampled = 40
	named, sided := 0, 0
	for row := range view.Height() {
		c := view.At(row, column)
		m := r.naming(c).mentions
		if len(m) < 2 || len(partsOf(c.Text)) > 1 && r.naming(c).list != nil {
			continue
		}
		one, other := m[len(m)-2], m[len(m)-1]
		p := asked{row: row, a: one.Place, b: other.Place}
		before := c.Text[:one.Start] + "…" + c.Text[one.End:other.Start]
		p.label = frame{before, c.Text[other.End:]}.withAnyNumbers().label()
		var seen [right + 1]int
		names, numbers := 0, 0
		for next := column + 1; next < min(view.Width(), column+sampled); next++ {
			answer := view.At(row, next)
			choice := r.choiceIn(answer, p.a, p.b)
			switch {
			case choice > neither && !answer.IsNumeric():
				names++
			case r.isSideCode(answer):
				choice = neither
			case answer.IsNumeric():
				numbers++
			}
			seen[choice]++
		}
		answered := seen[left] + seen[right] + seen[neither]
		if p.a != p.b && 2*numbers <= names && answered >= seen[unclear] {
			pairs = append(pairs, p)
			named += names
			sided += answered
		}
	}
	if named == 0 && (sided == 0 || len(pairs) < 3) {
		return nil
	}
	return pairs
}

// isSideCode is true of the numbers that forms write for one of two. What each means is asked.
func (r *Reading) isSideCode(c cells.Cell) bool {
	v, err := r.Sheet.Number(c)
	return err == nil && (v == 0 || v == 1 || v == 2)
}

// choosePairs gives the pairs to read. Where a form asks about a pair more than once, they are those of one question.
func (r *Reading) choosePairs(pairs []asked) (chosen []asked) {
	pairs = those(pairs, func(p asked) bool { return r.Rows[p.row].Propose(reading.Answer, "asks about a pair") })
	var labels []string
	seen := map[int]bool{}
	for _, p := range pairs {
		seen[r.pairNumber(p.a, p.b)] = true
		labels = reading.WithNew(labels, p.label)
	}
	if len(seen) == len(pairs) {
		r.captions = labels
		return pairs
	}
	if len(labels) == 1 {
		r.Sheet.Ask("a pair is asked about twice in the same words; leave one out (--role)")
		return nil
	}
	label, found := choose(r, labels, func(label string) string { return label })
	r.captions = []string{label}
	for _, p := range pairs {
		if found && p.label == label {
			chosen = append(chosen, p)
		} else {
			r.Rows[p.row].Propose(reading.Ignored, "is of another question")
		}
	}
	return chosen
}
