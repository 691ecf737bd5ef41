package cells

import (
	"slices"
	"strconv"
	"strings"
)

// Sheet is a grid without its empty rows and columns. Rows and columns are
// counted from 0 in that grid; Address gives their place in the file.
type Sheet struct {
	Name       string // "" for a text file, or the only table of a web page
	Hidden     bool
	HiddenRows int // filled rows that are hidden or filtered out

	rows                      [][]Cell
	rowNumbers                []int
	columns                   []int
	hiddenRows, hiddenColumns map[int]bool
	transposed                bool
	separator                 byte // of a text file
	decimals                  decimalHabit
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

// Find is the inverse of Address, in either case of letters. It fails if the
// file has nothing in that row or nothing in that column.
func (s *Sheet) Find(address string) (row, column int, ok bool) {
	fileRow, fileColumn, valid := parseAddress([]byte(strings.TrimSpace(address)))
	row, hasRow := slices.BinarySearch(s.rowNumbers, fileRow)
	column, hasColumn := slices.BinarySearch(s.columns, fileColumn)
	switch {
	case !valid || !hasRow || !hasColumn:
		return 0, 0, false
	case s.transposed:
		return column, row, true
	}
	return row, column, true
}

// RowName names a row by its number or, in a transposed sheet, by its column's letters.
func (s *Sheet) RowName(row int) string {
	if s.transposed {
		return ColumnName(s.columns[row])
	}
	return strconv.Itoa(s.rowNumbers[row] + 1)
}

// FindRow is the inverse of RowName. It gives -1 if the grid has no such row.
func (s *Sheet) FindRow(name string) int {
	if s.Height() == 0 {
		return -1
	}
	name = strings.TrimSpace(name)
	address := s.Line(0) + name
	if s.transposed {
		address = name + s.Line(0)
	}
	row, _, ok := s.Find(address)
	if !ok || !strings.EqualFold(s.RowName(row), name) {
		return -1
	}
	return row
}

// IsHidden reports whether a row is hidden, filtered out or of zero size. In a
// transposed sheet that is a column of the file.
func (s *Sheet) IsHidden(row int) bool {
	switch {
	case row < 0 || row >= s.Height():
		return false
	case s.transposed:
		return s.hiddenColumns[s.columns[row]]
	}
	return s.hiddenRows[s.rowNumbers[row]]
}

// Line names a column by its letters or, in a transposed sheet, by its row number.
func (s *Sheet) Line(column int) string { return s.Transposed().RowName(column) }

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
