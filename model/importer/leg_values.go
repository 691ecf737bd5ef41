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

// square is a table of legs.
type square struct {
	*sheet
	reading.Square
	lines reading.Table
}

// findSquares returns the squares of a sheet, with their names still unread.
func (s *sheet) findSquares() (squares []square) {
	view := s.view()
	for _, found := range view.FindSquares(view.Survey()) {
		squares = append(squares, square{sheet: s, Square: found})
	}
	return squares
}

// title is what stands above the table, in its corner, and on its sheet's tab.
func (q *square) title() string {
	text := q.Name
	for row := max(0, q.Header-3); row <= q.Header; row++ {
		text += " " + q.At(row, 0).Label() + " " + q.At(row, q.Side).Label()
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
	q.lines.Clear(q.view())
	view := q.lines.Sheet
	clock := &times.Column{Sheet: view, Heading: q.title(), Flag: string(setLegUnit), Answer: answer}
	unit = cmp.Or(times.UnitIn(answer), times.UnitIn(clock.Heading))
	inSeconds := mustBeTimes && unit == 0 || q.hasWrittenTimes()
	g = q.lines.ReadSquare(&q.Square, func(row, column int) float64 {
		switch c := q.At(row, column); {
		case c.Kind == cells.Text && words.IsClosed(c.Text):
			return closedLeg
		case view.IsBlank(row, column):
			return math.NaN()
		case inSeconds:
			clock.Index = column
			return clock.Duration(row).Value.Seconds()
		}
		length, _ := view.ReadNumber(row, column) // it notes the fault
		if length < 0 {
			view.Question(row, column, q.At(row, column).String()+" is negative; a leg is zero or more, or “closed”")
		}
		return length
	})
	q.claim(Legs)
	q.table.Places = max(len(q.Rows), len(q.Columns))
	q.table.Grid = newGrid(q.Sheet).add(q.lines)
	if inSeconds {
		return g, time.Second
	} else if unit > 0 {
		q.remark("each 1 as " + format.Duration(unit))
	}
	return g, unit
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
		q.view().Ask("the table of legs lacks " + reading.Quoted(missing) + "; it needs the base and every target")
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
		q.view().Warn("the table lacks " + reading.Quoted(missing) + ", where " + callSign + " therefore does not go")
	}
	return model.NewPairTable(legs)
}

// pairsOf fills the blanks of a grid, and says what it assumed about them.
func (q *square) pairsOf(g reading.Grid) []model.Pair {
	blankIsClosed := q.job.choices.BlankLegsClosed
	// A table with one cell for each pair is symmetric, unless the planner says that it has one-way legs.
	sh := g.Shape()
	mirror := isTriangle(g) || !blankIsClosed && sh.Both == 0 && sh.Upper+sh.Lower == sh.Pairs

	legs := make([]model.Pair, 0, 2*sh.Pairs)
	mirrored, blanks := 0, 0
	for a, from := range g.Places {
		for b, to := range g.Places {
			value := g.At(a, b)
			switch {
			case a == b:
				continue
			case !math.IsNaN(value):
			case mirror && !math.IsNaN(g.At(b, a)):
				value = g.At(b, a)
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
		text := format.Count(blanks, "blank leg was", "blank legs were") + " read as closed"
		q.pass(reading.Note{Text: text, Ask: AskBlankLegs})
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
			if g.At(a, b) < closedLeg { // and not the NaN of a blank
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
	note := reading.Note{Ask: AskBlankLegs, Stops: true}
	note.Text = fmt.Sprintf("the leg from “%s” to “%s” is missing; give a number or “closed”",
		from.Place.Name, to.Place.Name)
	row, column := reading.IndexOf(q.Rows, from.Place.ID), reading.IndexOf(q.Columns, to.Place.ID)
	if row >= 0 && column >= 0 {
		note.Address = q.Address(q.Rows[row].Line, q.Columns[column].Line)
	}
	q.pass(note)
}
