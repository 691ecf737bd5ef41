package importer

import (
	"fmt"
	"math"

	"sortie/model"
	"sortie/model/internal/cells"
	"sortie/model/internal/format"
	"sortie/model/internal/reading"
	"sortie/model/internal/words"
)

// closedLeg is the model's value for a leg that cannot be travelled.
var closedLeg = math.Inf(1)

// leg reads one cell of a table of legs. A time is in seconds.
func (s *sheet) leg(row, column int) (value float64, filled bool) {
	c := s.At(row, column)
	switch {
	case c.Kind == cells.Duration:
		return c.Number, true
	case c.Kind == cells.Text && words.IsClosed(c.Text):
		return closedLeg, true
	case c.Kind == cells.Text && words.IsBlank(c.Text):
		return 0, false
	}
	value, filled = s.number(row, column)
	if filled && value < 0 {
		s.fail(row, column, fmt.Sprintf("%s is negative; a leg is zero or more, or “closed”", c))
	}
	return value, filled
}

// setLegs gives the mission the grid's legs, and says what it assumed about the blanks.
func (q *square) setLegs(g reading.Grid) {
	if missing := lacks(g, q.job.mission); missing != nil {
		q.job.add(q.whole("the table of legs lacks " + quoted(missing) + "; it needs the base and every target"))
		return
	}
	blankIsClosed := q.job.choices.BlankLegsClosed
	// A table with one cell for each pair is symmetric, unless the planner says that it has one-way legs.
	sh := g.Shape()
	mirror := isTriangle(g) || !blankIsClosed && sh.Both == 0 && sh.Upper+sh.Lower == sh.Pairs

	legs := make([]model.Pair, 0, len(g.Values))
	mirrored, blanks := 0, 0
	for a, from := range g.Places {
		for b, to := range g.Places {
			value, filled := g.At(a, b)
			back, hasBack := g.At(b, a)
			switch {
			case a == b:
				continue
			case filled:
			case mirror && hasBack:
				value = back
				mirrored++
			case blankIsClosed:
				value = closedLeg
				blanks++
			default:
				q.missingLeg(from, to)
			}
			legs = append(legs, model.Pair{From: from.Place.ID, To: to.Place.ID, Value: value})
		}
	}
	if mirrored > 0 {
		q.job.warn(q.whole("only one triangle is filled, so each leg counts the same in both directions"))
	}
	q.reportClosedBlanks(blanks)
	if !q.job.failed() {
		q.job.apply(q.source.name, model.SetLegs(model.NewPairTable(legs)))
	}
}

func (q *square) reportClosedBlanks(blanks int) {
	if blanks > 0 {
		p := q.whole(format.Count(blanks, "blank leg was", "blank legs were") + " read as closed")
		p.Ask = AskBlankLegs
		q.job.warn(p)
	}
}

// lacks names the places that a plan needs and the grid does not have.
func lacks(g reading.Grid, m model.Mission) (missing []string) {
	for _, p := range m.Places {
		if !p.LeftOut && reading.IndexOf(g.Places, p.ID) < 0 {
			missing = append(missing, p.Name)
		}
	}
	return missing
}

// isTriangle reports whether some order of the places puts all open legs on one side
// of the diagonal. That is so if they form no cycle (Kahn's topological sort).
func isTriangle(g reading.Grid) bool {
	isOpen := func(a, b int) bool {
		value, filled := g.At(a, b)
		return filled && value != closedLeg
	}
	arriving := make([]int, len(g.Places))
	var sorted []int
	for b := range g.Places {
		for a := range g.Places {
			if isOpen(a, b) {
				arriving[b]++
			}
		}
		if arriving[b] == 0 {
			sorted = append(sorted, b)
		}
	}
	for next := 0; next < len(sorted); next++ {
		for b := range g.Places {
			if !isOpen(sorted[next], b) {
				continue
			}
			arriving[b]--
			if arriving[b] == 0 {
				sorted = append(sorted, b)
			}
		}
	}
	return len(sorted) == len(g.Places)
}

func (q *square) missingLeg(from, to reading.Entry) {
	if q.job.report.MoreProblems > 0 {
		return
	}
	text := fmt.Sprintf("the leg from “%s” to “%s” is missing; give a number or “closed”",
		from.Place.Name, to.Place.Name)
	p := q.whole(text)
	row, column := reading.IndexOf(q.Rows, from.Place.ID), reading.IndexOf(q.Columns, to.Place.ID)
	if row >= 0 && column >= 0 {
		p = q.at(q.Rows[row].Line, q.Columns[column].Line, text)
	}
	p.Ask = AskBlankLegs
	q.job.add(p)
}
