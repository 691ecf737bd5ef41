package cells

import (
	"bytes"
	"cmp"
)

// strikes says whether a run of text is struck through. For a whole text it is
// the set of what its runs say.
type strikes uint8

const (
	likeCell strikes = 1 << iota // the run leaves it to the cell's style
	notStruck
	struckThrough
)

func strikeOf(struck bool) strikes {
	if struck {
		return struckThrough
	}
	return notStruck
}

// add counts a run, unless it is blank. A run of 0 is likeCell.
func (s *strikes) add(run strikes, text []byte) {
	if len(bytes.TrimSpace(text)) > 0 {
		*s |= cmp.Or(run, likeCell)
	}
}

// whole reports whether all of the text is struck through, in a cell whose style is or is not.
func (s strikes) whole(cellStruck bool) bool {
	return s == struckThrough || cellStruck && s&notStruck == 0
}

// styledText is a string as a workbook stores it, apart from any cell.
type styledText struct {
	text string
	runs strikes
}

func (t styledText) cell(style cellStyle) Cell {
	c := textCell(t.text)
	c.Struck = t.runs.whole(style.struck)
	return c
}
