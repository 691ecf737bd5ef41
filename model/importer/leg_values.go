package importer

import (
	"cmp"
	"fmt"
	"math"
	"time"

	"sortie/model"
	"sortie/model/internal/cells"
	"sortie/model/internal/format"
	"sortie/model/internal/reading"
	"sortie/model/internal/times"
	"sortie/model/internal/words"
)

// closedLeg is the model's value for a leg that cannot be travelled.
var closedLeg = math.Inf(1)

var lengthWords = words.NewList("km, kilometres, kilometers, metres, meters, miles")

// title is what stands above the table, in its corner, and on its sheet's tab.
func (q *square) title() string {
	text := q.Name
	for row := max(0, q.Header-3); row <= q.Header; row++ {
		text += " " + q.label(row, 0) + " " + q.label(row, q.Side)
	}
	if lengthWords.In(text) {
		return ""
	}
	return text
}

// readLegs reads the cells, in the unit of time that it gives, or else as lengths. They are times
// if the title or the planner names a unit, if some are written as times, or if they must be.
func (q *square) readLegs(mustBeTimes bool) (g reading.Grid, unit time.Duration) {
	answer, _ := q.chosen(setLegUnit)
	clock := &times.Column{Sheet: q.view(), Heading: q.title(), Flag: string(setLegUnit), Answer: answer}
	unit = cmp.Or(times.UnitIn(answer), times.UnitIn(clock.Heading))
	inSeconds := mustBeTimes && unit == 0 || q.hasWrittenTimes()
	g = q.read(func(row, column int) (float64, bool) {
		if !inSeconds || q.view().IsBlank(row, column) || words.IsClosed(q.At(row, column).Text) {
			return q.leg(row, column)
		}
		clock.Index = column
		return clock.Duration(row).Value.Seconds(), true
	})
	q.claim(Legs)
	if inSeconds {
		return g, time.Second
	} else if unit > 0 {
		q.remark("each 1 as " + format.Duration(unit))
	}
	return g, unit
}

// leg reads a cell that holds a number.
func (s *sheet) leg(row, column int) (value float64, filled bool) {
	switch c := s.At(row, column); {
	case c.Kind == cells.Text && words.IsClosed(c.Text):
		return closedLeg, true
	case c.Kind == cells.Text && !c.IsNumeric() && words.IsBlank(c.Text):
		return 0, false
	}
	value, filled = s.number(row, column)
	if filled && value < 0 {
		s.fail(row, column, fmt.Sprintf("%s is negative; a leg is zero or more, or “closed”", s.At(row, column)))
	}
	return value, filled
}

func (q *square) hasWrittenTimes() bool {
	for row := q.Header + 1; row < q.Height(); row++ {
		for column := q.Side + 1; column < q.Width(); column++ {
			if c := q.At(row, column); c.Kind != cells.Empty && !c.IsNumeric() && times.Fits(c) {
				return true
			}
		}
	}
	return false
}

// setLegs gives the mission the table's legs.
func (q *square) setLegs() {
	if callSign := q.job.choices.TimesOf; callSign != "" {
		q.job.apply(q.source.name, model.SetLegs(q.travelTimes(callSign)))
		return
	}
	g, unit := q.readLegs(false)
	if missing := lacks(g, q.job.mission); missing != nil && !q.job.failed() {
		q.job.add(q.whole("the table of legs lacks " + quoted(missing) + "; it needs the base and every target"))
	}
	if q.job.failed() {
		return
	}
	if legs := q.pairsOf(g); !q.job.failed() {
		q.job.apply(q.source.name, model.SetLegs(model.NewPairTable(legs)), model.SetLegUnit(unit))
	}
}

// travelTimes gives the table as a vehicle's own, in seconds. It may lack some places.
func (q *square) travelTimes(callSign string) *model.PairTable {
	g, unit := q.readLegs(true)
	if q.job.failed() {
		return nil
	}
	legs := q.pairsOf(g)
	for i := range legs {
		legs[i].Value *= unit.Seconds()
	}
	if missing := lacks(g, q.job.mission); missing != nil {
		q.job.warn(q.whole("the table lacks " + quoted(missing) + ", where " + callSign + " therefore does not go"))
	}
	return model.NewPairTable(legs)
}

// pairsOf fills the blanks of a grid, and says what it assumed about them.
func (q *square) pairsOf(g reading.Grid) []model.Pair {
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
	if blanks > 0 {
		p := q.whole(format.Count(blanks, "blank leg was", "blank legs were") + " read as closed")
		p.Ask = AskBlankLegs
		q.job.warn(p)
	}
	return legs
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

// isTriangle reports whether the open legs all lie on one side of the diagonal, in the order of the rows.
func isTriangle(g reading.Grid) bool {
	var above, below bool
	for a := range g.Places {
		for b := range g.Places {
			if value, filled := g.At(a, b); filled && value != closedLeg {
				above, below = above || a < b, below || a > b
			}
		}
	}
	return !above || !below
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
