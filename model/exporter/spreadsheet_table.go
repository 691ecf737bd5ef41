package exporter

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/xuri/excelize/v2"

	"sortie/model/internal/cells"
)

// Widths are in letters.
const (
	widestColumn    = 50
	narrowestColumn = 14 // to which text is wrapped so that a table fits one page
	portraitWidth   = 90 // of a page at full size
	// landscapeWidth is that of a page at leastScale, in per cent, below which no table is printed.
	landscapeWidth = 150
	leastScale     = 80
)

// mostLinesInRow is half of what a row can hold, as wrapped lines are seldom full.
const mostLinesInRow = 15

// mostRuled is the most cells of a table in which the empty ones are written too, for their lines.
const mostRuled = 250_000

// sheetColumn is how a table's column is laid out.
type sheetColumn struct {
	width, least float64 // least holds each word of the heading, and keeps the rows low enough
	isText       bool
}

// tableLayout is the zero value for a plain list.
type tableLayout struct {
	// side counts the columns beside a grid of numbers, whose headings stand upright. It is 1 for a square.
	side      int
	allToLeft bool // numbers too
}

func (l tableLayout) inGrid(column int) bool { return l.side > 0 && column >= l.side }

// addTable writes a table under a frozen heading that repeats on every page.
func (s *spreadsheet) addTable(name string, t table, layout tableLayout) {
	columns := fitColumns(t, layout)
	s.addTableSheet(name, t, columns)
	// A grid has the sheet's own width, as excelize goes through all other widths for every cell.
	s.check(s.SetSheetProps(name, &excelize.SheetPropsOptions{DefaultColWidth: &columns[len(columns)-1].width}))
	w, err := s.NewStreamWriter(name)
	s.check(err)
	if err != nil {
		return
	}
	panes := &excelize.Panes{Freeze: true, YSplit: 1, TopLeftCell: "A2", ActivePane: "bottomLeft"}
	if layout.side > 0 {
		panes.XSplit = 1
		panes.TopLeftCell = "B2"
		panes.ActivePane = "bottomRight"
	}
	s.check(w.SetPanes(panes))
	for i, c := range columns[:cmp.Or(layout.side, len(columns))] {
		s.check(w.SetColWidth(i+1, i+1, c.width))
	}
	for r, row := range append([][]cells.Cell{t.headings()}, t.rows...) {
		values, height := make([]any, len(row)), heightOf("", 1, look{})
		for i, c := range row {
			isText, isPrinted := columns[i].isText, i < len(row)-t.unprinted
			l := look{
				format: decimalsFormat(t.columns[i].decimals), ruled: true, toLeft: isText,
				wrap: isText && isPrinted || r == 0, heading: r == 0,
				turned: r == 0 && layout.inGrid(i), shaded: layout.side == 1 && r == i,
			}
			if c.Kind == cells.Empty && (!isPrinted || len(t.rows)*len(row) > mostRuled) {
				continue
			}
			if isText && c.Kind == cells.Empty {
				l.format = "@" // so that 007 keeps its zeros when it is typed in
			}
			if i == 0 && r > 0 && t.colours != nil {
				l.edge = t.colours[r-1].hex()
			}
			if l.wrap {
				height = max(height, heightOf(c.Text, columns[i].width, l))
			}
			values[i] = s.cell(c, l)
			s.addToChecksum(name, c)
		}
		start, _ := excelize.CoordinatesToCellName(1, r+1)
		s.check(w.SetRow(start, values, excelize.RowOpts{Height: height}))
	}
	s.check(w.Flush())
}

// addTableSheet lets a table that is too wide run on over more pages, with its names on each, and not shrink.
func (s *spreadsheet) addTableSheet(name string, t table, columns []sheetColumn) {
	printed := columns[:len(columns)-t.unprinted]
	s.addSheet(name, widthOf(printed) > portraitWidth)
	define := func(what, refersTo string) {
		s.check(s.SetDefinedName(&excelize.DefinedName{Name: what, RefersTo: refersTo, Scope: name}))
	}
	repeated := fmt.Sprintf("'%s'!$1:$1", name)
	if widthOf(printed) > landscapeWidth {
		s.check(s.SetSheetProps(name, &excelize.SheetPropsOptions{FitToPage: new(false)}))
		s.check(s.SetPageLayout(name, &excelize.PageLayoutOptions{AdjustTo: new(uint(leastScale))}))
		lastName := max(0, slices.IndexFunc(t.columns[:2], func(c column) bool { return c.heading == "Name" }))
		repeated = fmt.Sprintf("'%s'!$A:$%s,%s", name, cells.ColumnName(lastName), repeated)
	}
	define("_xlnm.Print_Titles", repeated)
	if t.unprinted > 0 {
		lastColumn := cells.ColumnName(len(printed) - 1)
		define("_xlnm.Print_Area", fmt.Sprintf("'%s'!$A$1:$%s$%d", name, lastColumn, len(t.rows)+1))
	}
	if t.tab != nil {
		s.check(s.SetSheetProps(name, &excelize.SheetPropsOptions{TabColorRGB: new("FF" + t.tab.hex())}))
	}
}

func widthOf(columns []sheetColumn) (width float64) {
	for _, c := range columns {
		width += c.width
	}
	return width
}

// fitColumns makes each column as wide as its cells, and wraps its heading.
func fitColumns(t table, layout tableLayout) (columns []sheetColumn) {
	sample := table{columns: t.columns, rows: t.rows[:min(len(t.rows), 2100*10/len(t.columns)+1)]}
	records := sample.records()
	for i, c := range t.columns {
		least, width, numbers := 3.0, 0.0, 0
		for word := range strings.FieldsSeq(c.heading) {
			if !layout.inGrid(i) {
				least = max(least, min(1.1*printedWidth(word), narrowestColumn))
			}
		}
		for r, row := range sample.rows {
			for line := range strings.Lines(records[r+1][i]) {
				width = max(width, printedWidth(line))
			}
			least = max(least, min(printedWidth(row[i].Text)/mostLinesInRow, widestColumn))
			if row[i].Kind == cells.Number {
				numbers++
			}
		}
		isText, padding := layout.allToLeft || numbers == 0 && !layout.inGrid(i), 1.0
		if isText {
			padding = 2 // with the indent
		}
		columns = append(columns, sheetColumn{min(max(least, width)+padding, widestColumn), least + padding, isText})
	}
	if grid := columns[layout.side:]; layout.side > 0 && len(grid) > 0 {
		widest := slices.MaxFunc(grid, func(a, b sheetColumn) int { return cmp.Compare(a.width, b.width) })
		copy(grid, slices.Repeat([]sheetColumn{widest}, len(grid)))
	}
	narrowText(columns[:len(columns)-t.unprinted])
	return columns
}

// narrowText wraps the widest text until the columns fit one page, if they can be made to.
func narrowText(columns []sheetColumn) {
	for limit := float64(widestColumn); limit >= narrowestColumn; limit-- {
		narrowed := slices.Clone(columns)
		for i, c := range narrowed {
			if c.isText {
				narrowed[i].width = math.Max(c.least, min(c.width, limit))
			}
		}
		if widthOf(narrowed) <= landscapeWidth {
			copy(columns, narrowed)
			return
		}
	}
}
