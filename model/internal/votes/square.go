package votes

import (
	"math"
	"regexp"
	"slices"

	"sortie/model/internal/cells"
	"sortie/model/internal/reading"
	"sortie/model/internal/words"
)

// notation is how the cells of a square say which of two targets goes first.
type notation int

const (
	counts  notation = iota // how many want the row before the column
	marks                   // one expert's 1, x or yes for the row before the column
	ratios                  // how many times more the row matters, as in Saaty's analytic hierarchy process
	winners                 // the name of the one that goes first
)

// square is one table with the targets down its side and along its top.
type square struct {
	reading.Square
	notation    notation
	columnFirst bool // the cells speak of the column before the row
}

// squares are those of a sheet, one under the other.
type squares []square

func (squares) uses() (rows, columns []reading.Use) {
	both := []reading.Use{reading.Answer, reading.Ignored}
	return both, both
}

// detectSquares gives no reading if the sheet has no squares, or only such as hold no votes.
func detectSquares(s reading.Sheet, v reading.Survey, o Options) (r *Reading, hasSquares bool) {
	found, holdsWinners := findWinners(s, v), true
	if found == nil {
		found, holdsWinners = s.FindSquares(v), false
	}
	if found == nil || isRanksWithAName(s, found[0]) {
		return nil, false
	}
	if o.Layout != Tally {
		found = withoutNormalised(s, found, o)
	}
	if len(found) == 0 {
		return nil, true
	}
	r = newReading(s, o, func(_, column int, _ reading.Use) bool { return column == found[0].Side })
	var all squares
	for _, q := range found {
		own := square{Square: q, notation: winners}
		r.proposeSquare(&own.Square)
		if !holdsWinners {
			own.notation = r.detectNotation(own.Square)
		}
		corner := []string{s.Label(q.Header, q.Side), s.Label(q.Header-1, q.Side), s.Label(q.Header-1, 0)}
		own.columnFirst = !holdsWinners && slices.ContainsFunc(corner, words.SaysColumnFirst)
		r.describeSquare(own)
		all = append(all, own)
	}
	r.table = all
	return r, true
}

// withoutNormalised drops the squares that the analytic hierarchy process works out from an expert's ratios.
func withoutNormalised(s reading.Sheet, all []reading.Square, o Options) (kept []reading.Square) {
	const what = "each column of this table adds up to 1, as ratios do once they are normalised"
	for _, q := range all {
		switch {
		case !isNormalised(s, q):
			kept = append(kept, q)
		case len(all) == 1 && o.Insisted:
			s.AskAt(q.Header, q.Side, reading.AskLayout, what+"; import the ratios, or say that it is a tally")
		default:
			s.WarnAt(q.Header, q.Side, reading.AskNothing, what+", so it was skipped")
		}
	}
	return kept
}

// isNormalised is true if every cell, the diagonal's too, is a share of its column.
func isNormalised(s reading.Sheet, q reading.Square) bool {
	for column := range s.Width() {
		if s.Place(q.Header, column) < 0 {
			continue
		}
		sum := 0.0
		for row := q.Header + 1; row < q.Bottom; row++ {
			if s.Place(row, q.Side) < 0 {
				continue
			}
			share := answerAt(s, row, column).value
			if math.IsNaN(share) || share <= 0 || share >= 1 {
				return false
			}
			sum += share
		}
		if math.Abs(sum-1) > 0.04 {
			return false
		}
	}
	return true
}

// isRanksWithAName is true where the names down the side are only an answer to another question:
// each row has a time, or ranks all the targets along the top, its own included.
func isRanksWithAName(s reading.Sheet, q reading.Square) bool {
	ranked := 0
	for row := q.Header + 1; row < q.Bottom; row++ {
		if s.Place(row, q.Side) == reading.Unknown {
			continue
		}
		var values []float64
		for column := range s.Width() {
			if s.Place(q.Header, column) != reading.Unknown {
				values = append(values, answerAt(s, row, column).value)
			} else if s.At(row, column).IsTimestamp() {
				return true
			}
		}
		if len(given(values)) < max(3, len(values)) || formOf(values, len(values)) != strictRanks {
			return false
		}
		ranked++
	}
	return ranked > 0 && !s.Places.Numbered
}

// findWinners finds a square whose cells each name their row's target or their column's.
func findWinners(s reading.Sheet, v reading.Survey) []reading.Square {
	if len(v.Down) < 3 || len(v.Across) < 3 || s.Places.Numbered {
		return nil
	}
	side, top := v.Down[0], v.Across[0]
	if s.Place(top.Column, side.Column) != reading.Unknown || side.Repeats()+top.Repeats() > 0 {
		return nil
	}
	inside, fitting := v.Total-side.Count-top.Count, 0
	for row := side.First; row <= side.Last; row++ {
		for column := top.First; column <= top.Last; column++ {
			place := s.Place(row, column)
			if place >= 0 && (place == s.Place(row, side.Column) || place == s.Place(top.Column, column)) {
				fitting++
			}
		}
	}
	if inside < side.Count || 5*fitting < 4*inside {
		return nil
	}
	return []reading.Square{{Header: top.Column, Side: side.Column, Bottom: s.Height()}}
}

// proposeSquare reads the names of a square, less the lines that the planner ignores.
func (r *Reading) proposeSquare(q *reading.Square) {
	s := r.Sheet
	// An ignored line loses its name and its values, so that nothing in it is a problem.
	for _, row := range r.rowsFor(reading.Ignored) {
		s.Sheet = blanked(s.Sheet, row)
	}
	for _, column := range r.columnsFor(reading.Ignored) {
		s.Sheet = blanked(s.Transposed(), column).Transposed()
	}
	s.ReadNames(q)
	r.Rows[q.Header].Propose(reading.Target, "it names the targets")
	r.Columns[q.Side].Propose(reading.Target, "it names the targets")
	for _, e := range q.Rows {
		r.Rows[e.Line].Propose(reading.Answer, "it names a target")
	}
	for _, e := range q.Columns {
		r.Columns[e.Line].Propose(reading.Answer, "it names a target")
	}
}

// blanked empties a row.
func blanked(s *cells.Sheet, row int) *cells.Sheet {
	for column := range s.Width() {
		if s.At(row, column).Kind == cells.Empty {
			continue
		}
		if emptied, err := s.With(s.Address(row, column), ""); err == nil {
			s = emptied
		}
	}
	return s
}

func (r *Reading) describeSquare(q square) {
	r.Layout = Marks
	switch q.notation {
	case counts:
		r.Layout = Tally
	case ratios:
		r.remark("ratios, of which those above 1 put the row first")
		return
	case winners:
		r.remark("each cell names the one that goes first")
		return
	}
	if q.columnFirst {
		r.remark("column before row")
	} else {
		r.remark("row before column")
	}
}

// cellCensus counts the kinds of cell in a square.
type cellCensus struct {
	ticks, beyondMarks, belowOne int
	bothWays                     int // pairs
	reciprocal                   int // pairs whose two cells multiply to 1, and are not 1
	ones                         int // pairs with 1 both ways
	diagonal, diagonalOnes       int
	beyondSaaty                  int
}

func (r *Reading) detectNotation(q reading.Square) notation {
	c, layout := takeCensus(r.Sheet, q), r.options.Layout
	// Ratios are reciprocal. With one triangle filled they are known by a diagonal of ones, or by fractions.
	isReciprocal := c.reciprocal > 0 && 5*(c.reciprocal+c.ones) >= 4*c.bothWays
	isTriangle := c.bothWays == 0 && c.beyondMarks > 0 && c.beyondSaaty == 0 &&
		(c.diagonal > 1 && c.diagonalOnes == c.diagonal || c.belowOne > 0)
	switch {
	case layout == Tally || layout != Marks && r.options.Panel > 0:
		return counts
	case isReciprocal || isTriangle:
		return ratios
	case layout == Marks || c.beyondMarks == 0 && (c.ticks > 0 || c.ones == 0):
		return marks
	}
	return counts
}

func takeCensus(s reading.Sheet, q reading.Square) (c cellCensus) {
	// A large tally shows what it is in its first rows, but marks must be seen whole.
	const enough = 1000
	for _, row := range q.Rows {
		back := reading.IndexOf(q.Columns, row.Place.ID)
		for _, column := range q.Columns {
			cell := s.At(row.Line, column.Line)
			value, isNumber := ratioIn(s, cell)
			if row.Place.ID == column.Place.ID {
				c.addDiagonal(value)
				continue
			}
			if !isNumber {
				if cell.Kind == cells.Truth && cell.Number == 1 || words.IsYes(cell.Text) {
					c.ticks++
				}
				continue
			}
			c.addValue(value)
			if other := reading.IndexOf(q.Rows, column.Place.ID); back >= 0 && other >= 0 &&
				row.Place.ID < column.Place.ID {
				if opposite, filled := ratioIn(s, s.At(q.Rows[other].Line, q.Columns[back].Line)); filled {
					c.addPair(value, opposite)
				}
			}
		}
		if c.beyondMarks > enough && c.bothWays > enough {
			break
		}
	}
	return c
}

func (c *cellCensus) addDiagonal(value float64) {
	c.diagonal++
	if value == 1 {
		c.diagonalOnes++
	}
}

func (c *cellCensus) addValue(value float64) {
	if value != 0 && value != 1 {
		c.beyondMarks++
	}
	whole := max(value, 1/value)
	if value <= 0 || whole > 9.2 || math.Abs(whole-math.Round(whole)) > 0.05*whole {
		c.beyondSaaty++
	} else if value < 0.4 {
		c.belowOne++
	}
}

func (c *cellCensus) addPair(a, b float64) {
	c.bothWays++
	if a == 1 && b == 1 {
		c.ones++
	} else if math.Abs(a*b-1) < 0.11 { // 1/7 is often written 0.14, and 1/9 even 0.1
		c.reciprocal++
	}
}

var fraction = regexp.MustCompile(`^'?(?:0 +)?(\d+(?:[.,]\d+)?) ?/ ?(\d+(?:[.,]\d+)?)$`)

// ratioIn reads a number or a fraction such as 1/3.
func ratioIn(s reading.Sheet, c cells.Cell) (value float64, ok bool) {
	if c.IsNumeric() {
		value, err := s.Number(c)
		return value, err == nil
	}
	if m := fraction.FindStringSubmatch(c.Text); m != nil {
		above, _ := cells.ParseNumber(m[1])
		below, _ := cells.ParseNumber(m[2])
		return above / below, below > 0
	}
	return 0, false
}
