package importer

import (
	"fmt"
	"slices"

	"sortie/model"
	"sortie/model/internal/cells"
)

// readVotes reads a square as a tally, or as one expert's marks.
func (q *square) readVotes(stacked bool) {
	q.readNames()
	q.claim(Votes)
	ticked := false
	g := q.readGrid(func(row, column int) (float64, bool) {
		c := q.At(row, column)
		switch {
		case c.Kind == cells.Truth:
			ticked = ticked || c.Number == 1
			return c.Number, true
		case c.Kind != cells.Text || c.IsNumeric():
		case isYes(c.Text):
			ticked = true
			return 1, true
		case isBlank(c.Text):
			return 0, false
		case noWords.is(c.Text):
			return 0, true
		}
		return q.count(row, column)
	})
	onlyMarks := !slices.ContainsFunc(g.values, func(v float64) bool { return v != 0 && v != 1 })
	layout := q.choice.Layout
	if layout != Tally && layout != Marks {
		layout = Tally
		if onlyMarks && q.choice.Panel == 0 && (ticked || !g.hasMutualMarks()) {
			layout = Marks
		}
	}
	q.table.Layout = layout
	b := foundBallot{sheet: q.sheet}
	b.Expert, b.implied = q.impliedExpert(q.header, q.side, stacked)
	if layout == Marks && !onlyMarks || ticked && !onlyMarks {
		q.refuseMixture(layout)
	} else if layout == Marks {
		b.Kind, b.Pairs = model.Choices, q.marks(g)
	} else {
		b.Kind, b.Pairs = model.Tally, q.tally(g)
	}
	q.job.found(b, g.places)
}

// count reads a number of votes.
func (s *sheet) count(row, column int) (float64, bool) {
	v, ok := s.number(row, column)
	if ok && v < 0 {
		s.fail(row, column, fmt.Sprintf("%s is negative; a number of votes is zero or more", s.At(row, column)))
	} else if ok && v > 1e12 {
		s.fail(row, column, fmt.Sprintf("%s is too large for a number of votes", s.At(row, column)))
	}
	return v, ok && v >= 0
}

// refuseMixture names the first cell that does not belong with the rest.
func (q *square) refuseMixture(layout Layout) {
	var marks, counts [][2]int
	for _, r := range q.rows {
		for _, c := range q.columns {
			cell := q.At(r.row, c.row)
			if v, err := q.Number(cell); r.place.ID == c.place.ID {
				continue
			} else if err == nil && v != 0 && v != 1 {
				counts = append(counts, [2]int{r.row, c.row})
			} else if isYes(cell.String()) {
				marks = append(marks, [2]int{r.row, c.row})
			}
		}
	}
	if len(counts) > 0 && (layout == Marks || len(counts) < len(marks)) {
		row, column := counts[0][0], counts[0][1]
		q.fail(row, column, fmt.Sprintf("“%s” is not a mark; one expert writes 1, x or yes", q.At(row, column)))
	} else if len(marks) > 0 {
		q.fail(marks[0][0], marks[0][1], fmt.Sprintf("“%s” is not a number of votes", q.At(marks[0][0], marks[0][1])))
	}
}

func (g grid) hasMutualMarks() bool {
	for a := range g.places {
		for b := range a {
			if g.values[a*len(g.places)+b] == 1 && g.values[b*len(g.places)+a] == 1 {
				return true
			}
		}
	}
	return false
}

// pairs lists the values above zero.
func (g grid) pairs(value func(a, b int) float64) *model.PairTable {
	pairs := make([]model.Pair, 0, len(g.values))
	for a, from := range g.places {
		for b, to := range g.places {
			if v := value(a, b); a != b && v > 0 {
				pairs = append(pairs, model.Pair{From: from.place.ID, To: to.place.ID, Value: v})
			}
		}
	}
	return model.NewPairTable(pairs)
}

func (q *square) marks(g grid) *model.PairTable {
	sh := g.shape()
	if g.hasMutualMarks() {
		q.job.warn(q.whole("some pairs are marked both ways, and count as ties"))
	}
	return g.pairs(func(a, b int) float64 {
		mine, _ := g.at(a, b)
		other, answered := g.at(b, a)
		if sh.both == 0 && answered { // one triangle, where 0 puts the column first
			return 1 - other
		}
		return mine - other
	})
}

func (q *square) tally(g grid) *model.PairTable {
	sh, panel := g.shape(), q.choice.Panel
	largest := 0.0
	varies := false
	for i, v := range g.values {
		varies = varies || g.filled[i] && largest > 0 && v != largest
		largest = max(largest, v)
	}
	oneSided := sh.both == 0 && sh.upper+sh.lower > 0
	triangle := oneSided && (sh.upper == 0 || sh.lower == 0 || varies && sh.upper+sh.lower == sh.pairs)
	switch {
	case oneSided && panel > 0 && largest > panel:
		q.ask(AskPanel, fmt.Sprintf("a cell counts %v experts, more than the panel of %v", largest, panel))
	case panel > 0 || q.choice.Layout == Tally:
	case triangle && 2*(sh.upper+sh.lower) >= sh.pairs:
		q.ask(AskPanel, "only one triangle of the tally is filled; "+
			"say how many experts voted, if the rest want the other order, "+
			"or that it is a whole tally, if empty cells mean no votes")
	case triangle:
		q.job.warn(q.whole("only one triangle of the tally has votes; its empty cells count as none"))
	case sh.equal == sh.pairs && sh.pairs > 3 && varies:
		q.ask(AskLayout, "the table is the same in both directions, as distances are; "+
			"import it as legs, or say that it is a tally")
	}
	return g.pairs(func(a, b int) float64 {
		if other, answered := g.at(b, a); oneSided && panel > 0 && answered {
			return panel - other
		}
		v, _ := g.at(a, b)
		return v
	})
}
