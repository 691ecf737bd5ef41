package importer

import (
	"fmt"
	"math"
	"slices"

	"sortie/model"
	"sortie/model/internal/cells"
)

// closedLeg is the model's value for a leg that cannot be travelled.
var closedLeg = math.Inf(1)

// leg reads one cell of a table of legs. A time is in seconds.
func (s *sheet) leg(row, column int) (value float64, filled bool) {
	c := s.At(row, column)
	switch {
	case c.Kind == cells.Duration:
		return c.Number, true
	case c.Kind == cells.Text && isClosed(c.Text):
		return closedLeg, true
	case c.Kind == cells.Text && isBlank(c.Text):
		return 0, false
	}
	value, filled = s.number(row, column)
	if filled && value < 0 {
		s.fail(row, column, fmt.Sprintf("%s is negative; a leg is zero or more, or “closed”", c))
	}
	return value, filled
}

// setLegs gives the mission the grid's legs, and says what it assumed about the blanks.
func (q *square) setLegs(g grid) {
	if missing := g.lacks(q.job.mission); missing != nil {
		q.job.add(q.whole("the table of legs lacks " + quoted(missing) + "; it needs the base and every target"))
		return
	}
	blankIsClosed := q.job.choices.BlankLegsClosed
	// A table with one cell for each pair is symmetric, unless the planner says that it has one-way legs.
	sh := g.shape()
	mirror := g.isTriangle() || !blankIsClosed && sh.both == 0 && sh.upper+sh.lower == sh.pairs

	legs := make([]model.Pair, 0, len(g.values))
	mirrored, blanks := 0, 0
	for a, from := range g.places {
		for b, to := range g.places {
			value, filled := g.at(a, b)
			back, hasBack := g.at(b, a)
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
			legs = append(legs, model.Pair{From: from.place.ID, To: to.place.ID, Value: value})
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
		p := q.whole(count(blanks, "blank leg was", "blank legs were") + " read as closed")
		p.Ask = AskBlankLegs
		q.job.warn(p)
	}
}

// lacks names the places that a plan needs and the grid does not have.
func (g grid) lacks(m model.Mission) (missing []string) {
	for _, p := range m.Places {
		if !p.LeftOut && indexOfPlace(g.places, p.ID) < 0 {
			missing = append(missing, p.Name)
		}
	}
	return missing
}

// isTriangle reports whether some order of the places puts all open legs on one side
// of the diagonal. That is so if they form no cycle (Kahn's topological sort).
func (g grid) isTriangle() bool {
	isOpen := func(a, b int) bool {
		value, filled := g.at(a, b)
		return filled && value != closedLeg
	}
	arriving := make([]int, len(g.places))
	var sorted []int
	for b := range g.places {
		for a := range g.places {
			if isOpen(a, b) {
				arriving[b]++
			}
		}
		if arriving[b] == 0 {
			sorted = append(sorted, b)
		}
	}
	for next := 0; next < len(sorted); next++ {
		for b := range g.places {
			if !isOpen(sorted[next], b) {
				continue
			}
			arriving[b]--
			if arriving[b] == 0 {
				sorted = append(sorted, b)
			}
		}
	}
	return len(sorted) == len(g.places)
}

func (q *square) missingLeg(from, to entry) {
	if q.job.report.MoreProblems > 0 {
		return
	}
	text := fmt.Sprintf("the leg from “%s” to “%s” is missing; give a number or “closed”",
		from.place.Name, to.place.Name)
	p := q.whole(text)
	row, column := indexOfPlace(q.rows, from.place.ID), indexOfPlace(q.columns, to.place.ID)
	if row >= 0 && column >= 0 {
		p = q.at(q.rows[row].row, q.columns[column].row, text)
	}
	p.Ask = AskBlankLegs
	q.job.add(p)
}

func indexOfPlace(entries []entry, id model.ID) int {
	return slices.IndexFunc(entries, func(e entry) bool { return e.place.ID == id })
}
