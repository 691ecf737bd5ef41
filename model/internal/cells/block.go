package cells

import (
	"fmt"
	"strings"
)

// Within gives the block of cells in a range such as "A3:F10". They keep their addresses.
func (s *Sheet) Within(span string) (*Sheet, error) {
	from, to, _ := strings.Cut(strings.ReplaceAll(span, "$", ""), ":")
	firstRow, firstColumn, fromOK := parseAddress([]byte(strings.TrimSpace(from)))
	lastRow, lastColumn, toOK := parseAddress([]byte(strings.TrimSpace(to)))
	if !fromOK || !toOK {
		return nil, fmt.Errorf("“%s” is not a block of cells, such as A3:F10", span)
	}
	top, bottom := locate(s.rowNumbers, min(firstRow, lastRow), max(firstRow, lastRow))
	left, right := locate(s.columns, min(firstColumn, lastColumn), max(firstColumn, lastColumn))
	if top == bottom || left == right {
		return nil, fmt.Errorf("there is nothing in %s", span)
	}
	block := *s
	block.rowNumbers = s.rowNumbers[top:bottom]
	block.columns = s.columns[left:right]
	block.rows = make([][]Cell, bottom-top)
	block.HiddenRows = 0
	for i, row := range s.rows[top:bottom] {
		block.rows[i] = row[min(left, len(row)):min(right, len(row))]
		if s.hiddenRows[block.rowNumbers[i]] {
			block.HiddenRows++
		}
	}
	return &block, nil
}
