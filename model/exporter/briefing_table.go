package exporter

import "slices"

// printCell is a text under a heading. Every row of a table has the same headings.
type printCell struct {
	heading, text string
	with          pen
}

func wordsCell(heading, text string) printCell  { return printCell{heading, text, bodyPen} }
func figureCell(heading, text string) printCell { return printCell{heading, text, bodyPen.toRight()} }

// printRow has its name in its second cell, which takes the width that the others leave.
type printRow struct {
	cells  []printCell
	remark []printCell // paragraphs that run under the cells, from the name on
	swatch *colour     // at its left edge
	fill   *colour
}

const nameColumn = 1

// printTable has its lines broken, so that its height is known. A column that is empty has no width.
type printTable struct {
	*briefing
	name   string
	rows   []printRow
	widths []float64
	lines  [][]printLine // of each row
}

// printLine is the texts on one baseline, each in its column.
type printLine map[int]printCell

const (
	headerHeight = 16
	cellPadding  = 4
	cellLine     = 10.5
	rowPadding   = 4
)

var headerPen = pen{size: 8.5, bold: true}

func (b *briefing) newTable(name string, rows []printRow) printTable {
	t := printTable{briefing: b, name: name, rows: rows}
	if len(rows) > 0 {
		t.fitColumns()
	}
	for _, row := range rows {
		t.lines = append(t.lines, t.linesOf(row))
	}
	return t
}

// fitColumns makes each column as wide as its cells, and narrows the widest until the names have room.
func (t *printTable) fitColumns() {
	const leastForNames = 110
	t.widths = make([]float64, len(t.rows[0].cells))
	for _, row := range t.rows {
		for i, c := range row.cells {
			if c.text != "" && i != nameColumn {
				needed := max(t.width(c.text, c.with), t.width(c.heading, headerPen)) + 2*cellPadding + 1
				t.widths[i] = max(t.widths[i], needed)
			}
		}
	}
	spare := t.right + cellPadding - t.leftOf(len(t.widths))
	for ; spare < leastForNames; spare++ {
		t.widths[slices.Index(t.widths, slices.Max(t.widths))]--
	}
	t.widths[nameColumn] = spare
}

func (t printTable) linesOf(row printRow) (lines []printLine) {
	for column, c := range row.cells {
		for i, text := range inOneDirection(t.wrap(c.text, t.widths[column]-2*cellPadding, c.with)) {
			if i == len(lines) {
				lines = append(lines, printLine{})
			}
			lines[i][column] = printCell{text: text, with: c.with}
		}
	}
	for _, c := range row.remark {
		for _, text := range inOneDirection(t.wrap(c.text, t.right-t.leftOf(nameColumn), c.with)) {
			lines = append(lines, printLine{nameColumn: {text: text, with: c.with}})
		}
	}
	return lines
}

// leftOf is where a column's text starts.
func (t printTable) leftOf(column int) float64 {
	x := t.left + cellPadding
	for _, width := range t.widths[:column] {
		x += width
	}
	return x
}

func (t printTable) heightOf(row int) float64 {
	return cellLine*float64(len(t.lines[row])) + rowPadding
}

func (t printTable) height() float64 {
	height := float64(headingHeight + headerHeight)
	for row := range t.rows {
		height += t.heightOf(row)
	}
	return height
}

// print repeats the header on each page, and gives the right end of each row's first baseline.
func (t printTable) print() (ends []spot) {
	const longestKeptWhole = 150
	if len(t.rows) == 0 {
		return nil
	}
	t.makeRoom(headingHeight + headerHeight + min(t.heightOf(0), longestKeptWhole))
	t.heading(t.name)
	t.writeHeader()
	for i, row := range t.rows {
		t.makeRoomForRow(min(t.heightOf(i), longestKeptWhole))
		ends = append(ends, spot{t.PageNo(), t.right - cellPadding, t.y + cellLine})
		if row.fill != nil {
			t.fillBox(t.left, t.y+0.3, t.right-t.left, t.heightOf(i)-0.3, *row.fill)
		}
		if row.swatch != nil {
			t.fillBox(t.left-3, t.y+1.5, 4, cellLine+1, *row.swatch)
		}
		for _, line := range t.lines[i] {
			t.makeRoomForRow(cellLine)
			t.y += cellLine
			for column := range t.widths {
				t.writeCell(column, line[column], t.y)
			}
		}
		t.y += rowPadding
		t.rule()
	}
	return ends
}

func (t printTable) writeCell(column int, c printCell, baseline float64) {
	x := t.leftOf(column)
	if c.with.right {
		x += t.widths[column] - 2*cellPadding
	}
	if c.text != "" && t.widths[column] > 0 {
		t.write(c.text, x, baseline, c.with)
	}
}

func (t printTable) writeHeader() {
	t.fillBox(t.left, t.y, t.right-t.left, headerHeight, headerColour)
	for column, c := range t.rows[0].cells {
		with := headerPen
		with.right = c.with.right
		t.writeCell(column, printCell{text: c.heading, with: with}, t.y+11)
	}
	t.y += headerHeight
}

func (t printTable) makeRoomForRow(height float64) {
	if turned := t.makeRoom(height); turned {
		t.writeHeader()
	}
}
