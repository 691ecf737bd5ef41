package importer

import (
	"sortie/model/internal/cells"
	"sortie/model/internal/reading"
	"sortie/model/internal/votes"
)

// Use is what a row, a column or a cell is read for. The empty Use is for headings, titles and notes.
type Use = reading.Use

// The uses that the preview acts on. A Line lists all that it may have.
const (
	UseTarget   = reading.Target
	UseExpert   = reading.Expert
	UseAnswer   = reading.Answer
	UsePosition = reading.Position
	UseIgnored  = reading.Ignored
)

var usesOfVotes = []Use{
	UseTarget, UseExpert, UseAnswer, reading.Respondent, reading.Weight, reading.Time, reading.Comment, UsePosition,
	reading.Earlier, reading.Later, reading.Chosen, UseIgnored,
}

// Grid is a whole sheet as it was read, less its empty rows and columns. It never changes.
type Grid struct {
	cells *cells.Sheet
	// rows, columns and useAt are nil if the sheet was not read line by line.
	rows, columns       []reading.Line
	rowUses, columnUses []reading.Use
	useAt               func(row, column int) reading.Use
}

// Line is a row or a column of a Grid.
type Line struct {
	Name string // "row 7" or "column C", as the Subject of an Amendment
	Use  Use
	Why  string // the evidence for the use, in a few words
	Uses []Use  // those that the planner may choose
}

// Size counts the rows and the columns.
func (g *Grid) Size() (rows, columns int) { return g.cells.Height(), g.cells.Width() }

// Cell gives a cell's text, with the planner's corrections, and what it is read for.
func (g *Grid) Cell(row, column int) (text string, use Use) {
	if g.useAt != nil {
		use = g.useAt(row, column)
	}
	return g.cells.At(row, column).Shown(), use
}

// Address names a cell as a spreadsheet does, such as "C7".
func (g *Grid) Address(row, column int) string { return g.cells.Address(row, column) }

// Find is the reverse of Address.
func (g *Grid) Find(address string) (row, column int, ok bool) { return g.cells.Find(address) }

// Row describes a row.
func (g *Grid) Row(row int) Line { return lineOf("row "+g.cells.RowName(row), g.rows, row, g.rowUses) }

// Column describes a column.
func (g *Grid) Column(column int) Line {
	return lineOf("column "+g.cells.Line(column), g.columns, column, g.columnUses)
}

func lineOf(name string, lines []reading.Line, index int, uses []reading.Use) Line {
	line := Line{Name: name, Uses: uses}
	if lines != nil {
		line.Use, line.Why = lines[index].Use, lines[index].Why
	}
	return line
}

// gridOfVotes shows a whole sheet, with the uses that each of its blocks was read for.
func gridOfVotes(entire *cells.Sheet, readings []*votes.Reading) *Grid {
	g := &Grid{cells: entire, rows: make([]reading.Line, entire.Height()),
		columns: make([]reading.Line, entire.Width())}
	corners := make([][2]int, len(readings))
	for i, r := range readings {
		top, left, _ := entire.Find(r.Sheet.Address(0, 0))
		corners[i] = [2]int{top, left}
		rows, columns := r.Rows, r.Columns
		g.rowUses, g.columnUses = r.RowUses, r.ColumnUses
		if r.Sheet.IsTransposed() {
			rows, columns = columns, rows
			g.rowUses, g.columnUses = g.columnUses, g.rowUses
		}
		copy(g.rows[top:], rows)
		copy(g.columns[left:], columns)
	}
	g.useAt = func(row, column int) reading.Use {
		for i, r := range readings {
			across, down := row-corners[i][0], column-corners[i][1]
			if r.Sheet.IsTransposed() {
				across, down = down, across
			}
			if min(across, down) >= 0 && across < len(r.Rows) && down < len(r.Columns) {
				return r.UseAt(across, down)
			}
		}
		return reading.Ignored
	}
	return g
}
