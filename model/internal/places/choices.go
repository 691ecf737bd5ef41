package places

import (
	"slices"
	"strings"

	"sortie/model/internal/names"
	"sortie/model/internal/reading"
)

const chosen = "you chose it"

// located is a Choice whose line has been found. It has a row, a column, or both if it named a cell's text.
type located struct {
	row, column int
	use         reading.Use
}

func locate(s reading.Sheet, choices []Choice) (lines []located) {
	for _, c := range choices {
		row, column := s.Locate(c.Line)
		lines = append(lines, located{row, column, c.Use})
	}
	return lines
}

// Fits reports whether a sheet has the line that a choice is about, and the use is one for such a line.
func (c Choice) Fits(s reading.Sheet) bool {
	row, column := s.Locate(c.Line)
	return row >= 0 && slices.Contains(RowUses, c.Use) || column >= 0 && slices.Contains(ColumnUses, c.Use)
}

// follow applies the planner's choices. It is false if one of Options.Columns is not under these headings.
func (r *Reading) follow(lines []located, byLetter bool) bool {
	found := true
	for _, c := range r.options.Columns {
		if column := r.columnCalled(c.Line, byLetter); column < 0 {
			found = false
		} else if c.Use != reading.Scores || r.isFree(column) {
			r.fix(column, c.Use)
		}
	}
	for _, l := range lines {
		isRow := l.row >= 0 && (l.column < 0 || l.row >= r.first)
		switch {
		case isRow && slices.Contains(RowUses, l.use):
			r.chosenRows[l.row] = l.use
		case l.column < 0 || !slices.Contains(ColumnUses, l.use):
		case sideOfUse[l.use] != noSide:
			r.fixSide(l.column, sideOfUse[l.use])
		default:
			r.fix(l.column, l.use)
		}
	}
	return found
}

// rivals are the uses that no column can keep once another has been given a use.
func rivals(use reading.Use) []reading.Use {
	switch use {
	case reading.Latitude, reading.Longitude:
		return []reading.Use{use, reading.X, reading.Y, reading.Position}
	case reading.X, reading.Y:
		return []reading.Use{use, reading.Latitude, reading.Longitude, reading.Position}
	case reading.Position:
		return []reading.Use{use, reading.Latitude, reading.Longitude, reading.X, reading.Y}
	case reading.Minutes, reading.Seconds, reading.Hemisphere, reading.Detail, reading.Ignored:
		return nil
	}
	return []reading.Use{use}
}

func (r *Reading) fix(column int, use reading.Use) {
	for _, rival := range r.ColumnsFor(rivals(use)...) {
		r.Columns[rival] = reading.Line{}
	}
	r.Columns[column] = reading.Line{Use: use, Why: chosen, Fixed: true}
	delete(r.chosenSides, column)
}

var sideOfUse = map[reading.Use]side{reading.North: north, reading.South: south, reading.East: east, reading.West: west}

// fixSide takes a column for whatever part of a position it holds, on the side that the planner chose.
func (r *Reading) fixSide(column int, s side) {
	values := r.values(column, glance)
	use := reading.Longitude
	switch {
	case share(values, isSides) >= most:
		use = reading.Hemisphere
	case r.heading(column).isZone() && share(values, isZone) >= most:
		use = reading.Zone
	case share(values, isAngle) < most && share(values, isPosition) >= most:
		use = reading.Position
	case s.isOfLatitude():
		use = reading.Latitude
	}
	r.fix(column, use)
	r.Columns[column].Why = "you chose " + s.String()
	r.chosenSides[column] = s
}

// columnCalled finds a column by its heading, by the start of its heading if no
// other starts so, or by its letters.
func (r *Reading) columnCalled(called string, byLetter bool) int {
	key, letters := names.Key(called), -1
	var starts []int
	for column := range r.Sheet.Width() {
		switch text := names.Key(r.Sheet.Label(r.Header, column)); {
		case text == key:
			return column
		case byLetter && strings.EqualFold(strings.TrimPrefix(key, "column "), r.Sheet.Line(column)):
			letters = column
		case len(key) > 3 && strings.HasPrefix(text, key):
			starts = append(starts, column)
		}
	}
	if len(starts) == 1 {
		return starts[0]
	}
	return letters
}
