package cells

import (
	"strconv"
)

// Kind is the type of a cell's value.
type Kind uint8

// The kinds.
const (
	Empty    Kind = iota
	Text          // in Cell.Text, trimmed; every cell of a text file is Text
	Number        // in Cell.Number, whatever its format displays
	Truth         // Cell.Number is 1 or 0
	Date          // a number formatted as a date; Cell.Number is in days from 1899-12-30, or 0 if unknown
	Duration      // a number formatted as a time; Cell.Number is in seconds
	Failed        // an error value or a formula with no result; Cell.Text says which
)

// Cell is one value.
type Cell struct {
	Text   string
	Number float64
	column int32 // in the file, from 0
	Kind   Kind
	// Merged marks a copy of the value in a merged range's first cell.
	Merged bool
	// Struck says that the value, or a part of it, is struck through.
	Struck bool
}

// String shows the value as a message would quote it.
func (c Cell) String() string {
	switch c.Kind {
	case Number:
		return strconv.FormatFloat(c.Number, 'f', -1, 64)
	case Truth:
		if c.Number != 0 {
			return "TRUE"
		}
		return "FALSE"
	case Date:
		return "a date"
	case Duration:
		return "a time"
	}
	return c.Text
}

// Shown is the cell as a preview shows it. It differs from String in giving a
// Date as 2026-03-01 09:10 (without the time at midnight), and a Duration as 1:02:03.
func (c Cell) Shown() string {
	switch {
	case c.Kind == Date && isSerial(c.Number):
		return formatSerial(c.Number)
	case c.Kind == Duration:
		return formatSeconds(c.Number)
	}
	return c.String()
}

// Label is the cell as a name or heading: "" unless it is text or a number.
func (c Cell) Label() string {
	if c.Kind == Text || c.Kind == Number {
		return c.String()
	}
	return ""
}

// ColumnName gives the letters of a column counted from 0.
func ColumnName(column int) string {
	name := ""
	for column++; column > 0; column = (column - 1) / 26 {
		name = string(rune('A'+(column-1)%26)) + name
	}
	return name
}

// parseAddress reads "B7" as row 6, column 1.
func parseAddress(address []byte) (row, column int, ok bool) {
	i := 0
	for ; i < len(address) && i < 4 && address[i]|0x20 >= 'a' && address[i]|0x20 <= 'z'; i++ {
		column = column*26 + int(address[i]|0x20-'a') + 1
	}
	row, ok = parseCount(address[i:])
	return row - 1, column - 1, ok && row > 0 && column > 0
}

// parseCount reads up to nine digits.
func parseCount(digits []byte) (n int, ok bool) {
	for _, c := range digits {
		if c < '0' || c > '9' {
			return 0, false
		}
		n = n*10 + int(c-'0')
	}
	return n, len(digits) > 0 && len(digits) <= 9
}
