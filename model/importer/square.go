package importer

import "sortie/model/internal/reading"

// square is a table of legs, or the tally of an exported workbook.
type square struct {
	*sheet
	reading.Square
}

// findSquares returns the squares of a sheet, with their names still unread.
func (s *sheet) findSquares() (squares []square) {
	view := s.view()
	for _, found := range view.FindSquares(view.Survey()) {
		squares = append(squares, square{s, found})
	}
	return squares
}

// read reads the names, and every cell off the diagonal with value.
func (q *square) read(value func(row, column int) (v float64, filled bool)) reading.Grid {
	view := q.view()
	view.ReadNames(&q.Square)
	q.table.Places = max(len(q.Rows), len(q.Columns))
	return view.ReadGrid(q.Square, value)
}

func (q *square) claim(role Role) {
	bottom, left, right := q.Header, q.Side, q.Side
	if len(q.Rows) > 0 && len(q.Columns) > 0 {
		bottom = q.Rows[len(q.Rows)-1].Line
		left, right = min(left, q.Columns[0].Line), max(right, q.Columns[len(q.Columns)-1].Line)
	}
	q.sheet.claim(role)
	q.table.Grid = &Grid{cells: q.Sheet, useAt: func(row, column int) reading.Use {
		switch {
		case row < q.Header || row > bottom || column < left || column > right:
			return reading.Heading
		case row == q.Header || column == q.Side:
			return reading.Target
		}
		return reading.Answer
	}}
}
