package votes

import (
	"fmt"
	"math"

	"sortie/model"
	"sortie/model/internal/cells"
	"sortie/model/internal/reading"
	"sortie/model/internal/words"
)

func (all squares) ballots(r *Reading) (ballots []Ballot) {
	for _, q := range all {
		var b Ballot
		var g reading.Grid
		var votes func(a, b int) float64
		b.Kind = model.Choices
		switch q.notation {
		case counts:
			b.Kind = model.Tally
			g = r.Sheet.ReadGrid(q.Square, r.countAt)
			votes = r.tallyOf(g)
		case marks:
			g = r.Sheet.ReadGrid(q.Square, r.markAt)
			votes = r.marksOf(g)
		case ratios:
			g = r.Sheet.ReadGrid(q.Square, r.ratioAt)
			votes = r.choicesOf(g)
		case winners:
			g = r.Sheet.ReadGrid(q.Square, func(row, column int) (float64, bool) { return r.winnerAt(q, row, column) })
			votes = r.choicesOf(g)
		}
		b.Pairs = pairsOf(g, votes, q.columnFirst)
		for _, e := range g.Places {
			b.Named = append(b.Named, e.Place.ID)
		}
		b.Expert, b.Implied = r.squareExpert(q, len(all) > 1)
		ballots = append(ballots, b)
	}
	return ballots
}

// squareExpert names a square. One of several may have its expert in its corner, or above it.
func (r *Reading) squareExpert(q square, stacked bool) (name string, implied bool) {
	s := r.Sheet
	if stacked && r.signatureAbove(q.Header) == "" {
		for _, text := range []string{s.Label(q.Header, q.Side), s.Label(q.Header-1, q.Side), s.Label(q.Header-1, 0)} {
			if !words.IsGeneric(text) && s.Places.Find(text) == reading.Unknown {
				return text, false
			}
		}
	}
	return r.impliedExpert(q.Header)
}

// pairsOf lists the votes above zero.
func pairsOf(g reading.Grid, votes func(a, b int) float64, columnFirst bool) *model.PairTable {
	pairs := make([]model.Pair, 0, len(g.Values))
	for a, from := range g.Places {
		for b, to := range g.Places {
			pair := model.Pair{From: from.Place.ID, To: to.Place.ID, Value: votes(a, b)}
			if columnFirst {
				pair.From, pair.To = pair.To, pair.From
			}
			if a != b && pair.Value > 0 {
				pairs = append(pairs, pair)
			}
		}
	}
	return model.NewPairTable(pairs)
}

func (r *Reading) countAt(row, column int) (count float64, filled bool) {
	switch c := r.Sheet.At(row, column); {
	case c.IsNumeric():
	case r.Sheet.IsBlank(row, column):
		return 0, false
	case c.Kind == cells.Truth && c.Number == 0 || words.IsNo(c.Text):
		return 0, true
	case c.Kind == cells.Truth || words.IsYes(c.Text):
		if r.options.Layout == Tally && c.Kind == cells.Truth {
			return 1, true
		}
		r.Sheet.Fail(row, column, fmt.Sprintf("“%s” is not a number of votes", c))
		return 0, false
	}
	return readCount(r.Sheet, row, column)
}

func (r *Reading) markAt(row, column int) (mark float64, filled bool) {
	c := r.Sheet.At(row, column)
	if c.Kind == cells.Truth && c.Number == 1 || words.IsYes(c.Text) {
		return 1, true
	}
	mark, filled = r.countAt(row, column)
	if mark != 0 && mark != 1 && filled {
		r.Sheet.Fail(row, column, fmt.Sprintf("“%s” is not a mark; one expert writes 1, x or yes", c))
	}
	return mark, filled
}

// ratioAt gives 1 if the row goes first, -1 if the column does, and 0 for a tie.
func (r *Reading) ratioAt(row, column int) (side float64, filled bool) {
	s := r.Sheet
	if s.IsBlank(row, column) {
		return 0, false
	}
	ratio, ok := ratioIn(s, s.At(row, column))
	if !ok {
		return s.ReadNumber(row, column)
	}
	if ratio <= 0 {
		s.Fail(row, column, fmt.Sprintf("%s is no ratio, which is above zero", s.At(row, column)))
	}
	if math.Abs(ratio-1) < 1e-9 {
		return 0, true
	}
	return math.Copysign(1, ratio-1), true
}

// winnerAt answers as ratioAt does.
func (r *Reading) winnerAt(q square, row, column int) (side float64, filled bool) {
	s := r.Sheet
	switch winner := s.Place(row, column); {
	case s.IsBlank(row, column) || words.IsYes(s.At(row, column).Text): // a cross closes the unused triangle
		return 0, false
	case winner == reading.Unknown:
		s.Unmatched(row, column, s.Label(row, column))
	case winner == s.Place(row, q.Side):
		return 1, true
	case winner == s.Place(q.Header, column):
		return -1, true
	default:
		s.Fail(row, column, fmt.Sprintf("“%s” is neither “%s” nor “%s”",
			s.Label(row, column), s.Label(row, q.Side), s.Label(q.Header, column)))
	}
	return 0, false
}

// choicesOf takes a grid of sides, in which either cell of a pair may answer it.
func (r *Reading) choicesOf(g reading.Grid) func(a, b int) float64 {
	return func(a, b int) float64 {
		mine, _ := g.At(a, b)
		other, _ := g.At(b, a)
		if mine*other > 0 && a < b {
			r.Sheet.Warn(reading.AskNothing, fmt.Sprintf("the two cells for “%s” and “%s” contradict each other, "+
				"and count as a tie", g.Places[a].Place.Name, g.Places[b].Place.Name))
		}
		return min(1, mine-other)
	}
}

func (r *Reading) marksOf(g reading.Grid) func(a, b int) float64 {
	oneTriangle, warned := g.Shape().Both == 0, false
	return func(a, b int) float64 {
		mine, _ := g.At(a, b)
		other, answered := g.At(b, a)
		if mine == 1 && other == 1 && !warned {
			warned = true
			r.Sheet.Warn(reading.AskNothing, "some pairs are marked both ways, and count as ties")
		}
		if oneTriangle && answered { // 0 puts the column first
			return 1 - other
		}
		return mine - other
	}
}

// tallyOf asks what the empty half of a tally means, where the planner has not said.
func (r *Reading) tallyOf(g reading.Grid) func(a, b int) float64 {
	s, sh, panel := r.Sheet, g.Shape(), r.options.Panel
	largest, varies := 0.0, false
	for a := range g.Places {
		for b := range g.Places {
			v, filled := g.At(a, b)
			varies = varies || filled && largest > 0 && v != largest
			largest = max(largest, v)
		}
	}
	oneSided := sh.Both == 0 && sh.Upper+sh.Lower > 0
	triangle := oneSided && (sh.Upper == 0 || sh.Lower == 0 || varies && sh.Upper+sh.Lower == sh.Pairs)
	switch {
	case s.Notes.Failed():
	case oneSided && panel > 0 && largest > panel:
		s.Ask(reading.AskPanel, fmt.Sprintf("a cell counts %v experts, more than the panel of %v", largest, panel))
	case panel > 0 || r.options.Layout == Tally:
	case triangle && 2*(sh.Upper+sh.Lower) >= sh.Pairs:
		s.Ask(reading.AskPanel, "only one triangle of the tally is filled; say how many experts voted, if the rest "+
			"want the other order, or that it is a whole tally, if empty cells mean no votes")
	case triangle:
		s.Warn(reading.AskNothing, "only one triangle of the tally has votes; its empty cells count as none")
	case sh.Equal == sh.Pairs && sh.Pairs > 3 && varies:
		s.Ask(reading.AskLayout, "the table is the same in both directions, as distances are; "+
			"import it as legs, or say that it is a tally")
	}
	if oneSided && panel > 0 {
		r.remark(fmt.Sprintf("the rest of %v want the other order", panel))
	}
	return func(a, b int) float64 {
		if other, answered := g.At(b, a); oneSided && panel > 0 && answered {
			return panel - other
		}
		v, _ := g.At(a, b)
		return v
	}
}
