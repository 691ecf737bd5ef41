package cells

import (
	"fmt"
	"slices"
	"strings"
)

// lastSpreadsheetRow is where the sheets of Excel and LibreOffice end, counted from 0.
const lastSpreadsheetRow = 1<<20 - 1

// With gives a copy of the sheet in which one cell holds what a person typed:
// a Number if ParseNumber reads it, nothing if it is blank, and else Text. The
// other cells of a merged range keep their value.
//
// The grid never shrinks. It gains the cell's row or column if the file has
// nothing there, which moves the later ones on by one. The copy shares the rows
// that are unchanged, so only a new column costs as much as the whole sheet.
func (s *Sheet) With(address, text string) (*Sheet, error) {
	fileRow, fileColumn, ok := parseAddress([]byte(strings.TrimSpace(address)))
	if !ok {
		return nil, fmt.Errorf("“%s” is not the address of a cell, such as C7", address)
	}
	row, hasRow := slices.BinarySearch(s.rowNumbers, fileRow)
	column, hasColumn := slices.BinarySearch(s.columns, fileColumn)
	if fileColumn >= mostColumns || fileRow > lastSpreadsheetRow && !hasRow {
		return nil, fmt.Errorf("“%s” lies beyond the last cell of a sheet, %s%d",
			address, ColumnName(mostColumns-1), lastSpreadsheetRow+1)
	}
	changed := *s
	changed.rows = slices.Clone(s.rows)
	if !hasRow {
		changed.rows = slices.Insert(changed.rows, row, nil)
		changed.rowNumbers = inserted(s.rowNumbers, row, fileRow)
	}
	if !hasColumn {
		changed.columns = inserted(s.columns, column, fileColumn)
		for i, line := range changed.rows {
			if column < len(line) {
				changed.rows[i] = inserted(line, column, Cell{})
			}
		}
	}
	line := make([]Cell, max(column+1, len(changed.rows[row])))
	copy(line, changed.rows[row])
	line[column] = typedCell(text)
	changed.rows[row] = line
	return &changed, nil
}

func typedCell(text string) Cell {
	c := textCell(text)
	if v, ok := ParseNumber(c.Text); ok {
		return numberCell(v, Number)
	}
	return c
}

// inserted is slices.Insert that never writes to the given slice.
func inserted[T any](list []T, at int, value T) []T {
	return slices.Concat(list[:at], []T{value}, list[at:])
}
