package importer

import (
	"sortie/model/internal/cells"
	"sortie/model/internal/reading"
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

// Grid is a whole sheet as it was read, less its empty rows and columns. It never changes once it is reported.
type Grid struct {
	cells               *cells.Sheet
	rows, columns       []reading.Line
	rowUses, columnUses []Use
	blocks              []block
}

// block is a table that was read, and where it starts in the Grid.
type block struct {
	reading.Table
	top, left int
}

func newGrid(s *cells.Sheet) *Grid {
	return &Grid{cells: s, rows: make([]reading.Line, s.Height()), columns: make([]reading.Line, s.Width())}
}

// add shows the uses of a table, which may be turned, and may be only a block of the sheet.
func (g *Grid) add(t reading.Table) *Grid {
	top, left, _ := g.Find(t.Sheet.Address(0, 0))
	g.blocks = append(g.blocks, block{t, top, left})
	rows, columns := t.Rows, t.Columns
	g.rowUses, g.columnUses = t.RowUses, t.ColumnUses
	if t.Sheet.IsTransposed() {
		rows, columns = columns, rows
		g.rowUses, g.columnUses = g.columnUses, g.rowUses
	}
	copy(g.rows[top:], rows)
	copy(g.columns[left:], columns)
	return g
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
	text = g.cells.At(row, column).Shown()
	for _, b := range g.blocks {
		across, down := row-b.top, column-b.left
		if b.Sheet.IsTransposed() {
			across, down = down, across
		}
		if min(across, down) >= 0 && across < len(b.Rows) && down < len(b.Columns) {
			return text, b.UseAt(across, down)
		}
		use = UseIgnored // unless a later block has it
	}
	return text, use
}

// Address names a cell as a spreadsheet does, such as "C7".
func (g *Grid) Address(row, column int) string { return g.cells.Address(row, column) }

// Find is the reverse of Address.
func (g *Grid) Find(address string) (row, column int, ok bool) { return g.cells.Find(address) }

// Row describes a row.
func (g *Grid) Row(row int) Line {
	return Line{"row " + g.cells.RowName(row), g.rows[row].Use, g.rows[row].Why, g.rowUses}
}

// Column describes a column.
func (g *Grid) Column(column int) Line {
	return Line{"column " + g.cells.Line(column), g.columns[column].Use, g.columns[column].Why, g.columnUses}
}
