package places

import (
	"slices"

	"sortie/model/internal/reading"
	"sortie/model/internal/times"
	"sortie/model/internal/words"
)

const (
	// headerSearch is how many filled rows may stand above a table.
	headerSearch = 60
	// MostColumns is how many are looked at, from the left. The planner may choose any.
	MostColumns = 1000
)

// Detect proposes how to read a sheet. A reading that is not Located still has the
// likeliest headings, so that the planner can choose from them, and has made no notes.
func Detect(s reading.Sheet, o Options) *Reading {
	r := find(s, o, headerSearch)
	if !r.Located() {
		r.proposeByCells()
	}
	if r.Located() {
		r.settleCoordinates()
		r.settleAxes()
		r.proposeTasks()
	}
	r.complete()
	return r
}

// HasPositions reports whether one of a sheet's first rows heads columns of positions.
func HasPositions(s reading.Sheet, o Options) bool {
	const rows = 10
	return find(s, o, rows).Located()
}

// under starts a reading in which only the planner's lines have a use.
func under(s reading.Sheet, o Options, header int, lines []located) *Reading {
	r := &Reading{
		Table: reading.Table{Sheet: s, Columns: make([]reading.Line, s.Width())}, options: o,
		Header: header, first: header + 1,
		chosenRows: map[int]reading.Use{}, chosenSides: map[int]side{}, times: map[int]*times.Column{},
	}
	r.readHeadings()
	r.follow(lines)
	return r
}

// find takes the first row that heads positions as the headings. Failing that, or if the
// planner chose the columns, they are the fullest row above the first that has values.
func find(s reading.Sheet, o Options, rows int) *Reading {
	var lines []located
	for _, c := range o.Lines {
		lines = append(lines, locate(s, c))
	}
	bare := under(s, o, -1, lines)
	rows = min(rows, s.Height())
	for header := 0; header < rows && !bare.Located() && s.Ctx.Err() == nil; header++ {
		if numbers, others := s.Turned().Census(header, 0, s.Width()); others == 1 && numbers == 0 && s.Width() > 1 {
			continue // a title
		}
		r := under(s, o, header, lines)
		r.proposeByHeadings()
		if r.Located() && (o.Mapped || r.firstPosition() >= 0) {
			return r
		}
	}
	values := 0
	for values < rows && !isRowOfValues(s, values) {
		values++
	}
	if bare.Located() {
		values = max(0, bare.firstPosition())
	}
	header, fullest := -1, 0
	for row := range values {
		if numbers, others := s.Turned().Census(row, 0, s.Width()); numbers+others > fullest {
			header, fullest = row, numbers+others
		}
	}
	return under(s, o, header, lines)
}

// firstPosition is the first row that seems to hold a position, or -1. It is lenient,
// so that a table with faults is still recognised and its faults are named.
func (r *Reading) firstPosition() int {
	column := r.Coordinates()[0]
	for row := r.first; row < min(r.Sheet.Height(), r.first+study); row++ {
		cell := r.Sheet.At(row, column)
		if isPositionEitherWay(cell.Text) || !r.has(reading.Position) && (cell.IsNumeric() || isAngle(cell.Text)) {
			return row
		}
	}
	return -1
}

// complete gives every other line its use.
func (r *Reading) complete() {
	r.RowUses, r.ColumnUses = rowUses, ColumnUses
	r.proposeHeaded(reading.Role, words.Role)
	r.proposeHeaded(reading.Skip, words.LeftOut)
	r.proposeName()
	r.proposeHeaded(reading.Remark, words.Notes)
	r.proposeDetails()
	r.proposeRows()
}

// proposeHeaded gives a use to the free column whose heading comes first in a list.
func (r *Reading) proposeHeaded(use reading.Use, list words.List) {
	columns := r.free(func(h heading, _ int) bool { return list.Is(h.text) })
	if !r.has(use) && columns != nil {
		byRank := func(a, b int) int { return list.Rank(r.headings[a].text) - list.Rank(r.headings[b].text) }
		r.propose(slices.MinFunc(columns, byRank), use, "its heading")
	}
}
