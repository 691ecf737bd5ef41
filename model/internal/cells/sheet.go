package cells

import (
	"slices"
	"strconv"
)

// Sheet is a grid without its empty rows and columns. Rows and columns are
// counted from 0 in that grid; Address gives their place in the file.
type Sheet struct {
	Name       string // "" for a text file
	Hidden     bool
	HiddenRows int // filled rows that are hidden or filtered out

	rows       [][]Cell
	rowNumbers []int
	columns    []int
	transposed bool
	decimals   decimalHabit
}

// Height is the number of rows.
func (s *Sheet) Height() int {
	if s.transposed {
		return len(s.columns)
	}
	return len(s.rows)
}

// Width is the number of columns.
func (s *Sheet) Width() int {
	if s.transposed {
		return len(s.rows)
	}
	return len(s.columns)
}

// At returns a cell; outside the grid it is Empty.
func (s *Sheet) At(row, column int) Cell {
	if s.transposed {
		row, column = column, row
	}
	if row < 0 || row >= len(s.rows) || column < 0 || column >= len(s.rows[row]) {
		return Cell{}
	}
	return s.rows[row][column]
}

// Address names a cell of the grid as a spreadsheet does, such as "F4".
func (s *Sheet) Address(row, column int) string {
	if s.transposed {
		row, column = column, row
	}
	return ColumnName(s.columns[column]) + strconv.Itoa(s.rowNumbers[row]+1)
}

// Line names a column by its letters or, in a transposed sheet, by its row number.
func (s *Sheet) Line(column int) string {
	if s.transposed {
		return strconv.Itoa(s.rowNumbers[column] + 1)
	}
	return ColumnName(s.columns[column])
}

// GapAbove reports whether the file has empty rows just before this one.
func (s *Sheet) GapAbove(row int) bool {
	numbers := s.rowNumbers
	if s.transposed {
		numbers = s.columns
	}
	return row > 0 && numbers[row] > numbers[row-1]+1
}

// Transposed is a view with rows and columns exchanged. Addresses stay true.
func (s *Sheet) Transposed() *Sheet {
	view := *s
	view.transposed = !s.transposed
	return &view
}

// IsTransposed reports whether the grid's rows are the file's columns.
func (s *Sheet) IsTransposed() bool { return s.transposed }

// locate finds the grid's rows or columns for the file's first to last.
func locate(numbers []int, first, last int) (from, to int) {
	from, _ = slices.BinarySearch(numbers, first)
	to, _ = slices.BinarySearch(numbers, last+1)
	return from, to
}
