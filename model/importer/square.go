package importer

import (
	"slices"

	"sortie/model/internal/cells"
)

// square is a table with places down its side and along its top.
type square struct {
	*sheet
	header, side, bottom int
	rows, columns        []entry // an entry's row is, for columns, the column
}

// findSquares returns the squares of a sheet, one under the other, with their
// names still unread.
func (s *sheet) findSquares(v survey) []square {
	side, top := fullest(v.down), fullest(v.across)
	if s.job.known.numeric {
		side, top = s.numberedAxes(v)
	}
	if side.distinct < 2 || top.distinct < 2 || s.place(top.column, side.column) != unknown {
		return nil
	}
	var squares []square
	onAxes := side.count
	for _, l := range v.across {
		isFull := !s.job.known.numeric && 2*l.distinct > top.distinct && l.distinct > 1
		if l.column == top.column || isFull && s.place(l.column, side.column) == unknown {
			onAxes += l.count
			if len(squares) > 0 {
				squares[len(squares)-1].bottom = l.column
			}
			squares = append(squares, square{sheet: s, header: l.column, side: side.column, bottom: s.Height()})
		}
	}
	if !s.job.known.numeric && 3*onAxes < 2*v.total-3 || side.last < squares[0].header {
		return nil
	}
	return squares
}

// numberedAxes finds a square's names where they are numbers, as its cells are
// too: they are the first full row and column, and meet in a corner that is no name.
func (s *sheet) numberedAxes(v survey) (side, top nameLine) {
	first := func(lines []nameLine) nameLine {
		most := fullest(lines).distinct
		isFull := func(l nameLine) bool { return 3*l.distinct >= 2*most && l.repeats() == 0 }
		if i := slices.IndexFunc(lines, isFull); i >= 0 {
			return lines[i]
		}
		return nameLine{}
	}
	side, top = first(v.down), first(v.across)
	if top.column >= side.first || side.column >= top.first || top.count != side.count {
		return nameLine{}, nameLine{}
	}
	return side, top
}

// isValue is true of a cell that could be a vote or a leg.
func isValue(c cells.Cell) bool {
	return c.IsNumeric() || c.Kind == cells.Duration || c.Kind == cells.Truth || isYes(c.Text) || isClosed(c.Text)
}

// readNames reads both axes.
func (q *square) readNames() {
	turned := q.transposed()
	filled := func(s *sheet, row, from, to int) bool {
		for column := from; column < to; column++ {
			if c := s.At(row, column); !c.Merged && isValue(c) {
				return true
			}
		}
		return false
	}
	left := q.side + 1
	for column := range q.side {
		if q.place(q.header, column) != unknown {
			left = 0 // the names down the side stand among the columns, or after them
		}
	}
	q.rows = q.readAxis(q.side, q.header+1, q.bottom, false, func(row int) bool {
		return filled(q.sheet, row, left, q.Width())
	})
	last := q.header
	if len(q.rows) > 0 {
		last = q.rows[len(q.rows)-1].row
	}
	q.columns = turned.readAxis(q.header, left, q.Width(), false, func(column int) bool {
		return column != q.side && filled(turned, column, q.header+1, last+1)
	})
	q.table.Places = max(len(q.rows), len(q.columns))
}

func (q *square) claim(role Role) {
	bottom, left, right := q.header, q.side, q.side
	if len(q.rows) > 0 && len(q.columns) > 0 {
		bottom = q.rows[len(q.rows)-1].row
		left = min(left, q.columns[0].row)
		right = max(right, q.columns[len(q.columns)-1].row)
	}
	q.sheet.claim(role, q.header, left, bottom, right)
}

// grid holds a square's numbers by the index of their places in places.
type grid struct {
	places []entry // as first met: down the side, then along the top
	values []float64
	filled []bool
}

func (g grid) at(a, b int) (float64, bool) {
	return g.values[a*len(g.places)+b], g.filled[a*len(g.places)+b]
}

// readGrid reads every cell off the diagonal with value, which reports its own problems.
func (q *square) readGrid(value func(row, column int) (v float64, filled bool)) grid {
	g := grid{places: slices.Clone(q.rows)}
	across := make([]int, len(q.columns))
	for i, c := range q.columns {
		across[i] = slices.IndexFunc(g.places, func(e entry) bool { return e.place.ID == c.place.ID })
		if across[i] < 0 {
			across[i] = len(g.places)
			g.places = append(g.places, c)
		}
	}
	n := len(g.places)
	g.values, g.filled = make([]float64, n*n), make([]bool, n*n)
	for a, r := range q.rows {
		for i, c := range q.columns {
			if b := across[i]; a != b && q.job.report.MoreProblems == 0 && q.At(r.row, c.row).Kind != cells.Empty {
				g.values[a*n+b], g.filled[a*n+b] = value(r.row, c.row)
			}
		}
	}
	return g
}

// shape counts a grid's pairs by which of their two cells are filled.
type shape struct {
	pairs, both, equal int
	upper, lower       int // pairs with only that cell
}

func (g grid) shape() (sh shape) {
	for a := range g.places {
		for b := range a {
			below, hasBelow := g.at(a, b)
			above, hasAbove := g.at(b, a)
			sh.pairs++
			switch {
			case hasBelow && hasAbove:
				sh.both++
				if below == above {
					sh.equal++
				}
			case hasBelow:
				sh.lower++
			case hasAbove:
				sh.upper++
			}
		}
	}
	return sh
}
