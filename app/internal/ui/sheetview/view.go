// Package sheetview shows a whole sheet as the importer read it, coloured by role.
package sheetview

import (
	"math"
	"slices"
	"sort"
	"unicode/utf8"

	"fyne.io/fyne/v2"

	"sortie/app/internal/drawing/paint"
	"sortie/app/internal/ui/controls"
	"sortie/model/importer"
)

// Mark sets a cell apart.
type Mark int

// The marks.
const (
	Problem Mark = iota + 1
	Warning
	Corrected
)

type cell struct{ row, column int }

// View paints only the cells in sight, so the size of the sheet does not matter.
type View struct {
	controls.Surface
	OnCursor, OnDelete, OnEscape func()
	// OnBlock reports that a block of cells has been marked, or no longer is.
	OnBlock func()
	// OnEdit reports a wish to correct the cell under the cursor, and anything already typed.
	OnEdit func(typed string)

	grid          *importer.Grid
	rows, columns int
	marks         map[cell]Mark
	uses          []importer.Use // those in the key
	cursor        cell
	anchor        cell // the other corner of the marked block; the cursor if there is none
	extending     bool // a drag or the Shift key holds the anchor
	toReveal      bool // the cursor, once the view has its size

	edges        []float64   // where each column starts, and the last one ends
	corner       paint.Point // where the cells start
	down, across controls.Scrollbar
	dragging     *controls.Scrollbar
}

// Sizes in points.
const (
	rowHeight = 22
	keyHeight = 24
)

// New makes an empty view.
func New() *View {
	v := &View{OnBlock: func() {}}
	v.across.Across = true
	v.Init(v, fyne.NewSize(200, 120), v.draw)
	return v
}

// Clear forgets the sheet and the place in it.
func (v *View) Clear() {
	v.grid = nil
	v.cursor = cell{}
	v.down.Offset = 0
	v.across.Offset = 0
}

// Display takes a new reading of the sheet, and keeps the cursor at its address. Marks are by address.
func (v *View) Display(grid *importer.Grid, marks map[string]Mark) {
	isNew := v.grid == nil
	if !isNew {
		if row, column, ok := grid.Find(v.grid.Address(v.cursor.row, v.cursor.column)); ok {
			v.cursor = cell{row, column}
		}
	}
	v.grid = grid
	v.rows, v.columns = grid.Size()
	v.cursor = v.within(v.cursor)
	v.marks = map[cell]Mark{}
	for address, mark := range marks {
		if row, column, ok := grid.Find(address); ok {
			v.marks[cell{row, column}] = mark
		}
	}
	v.findUses()
	v.sizeColumns()
	if isNew {
		v.startAtVotes()
	}
	v.anchor = v.cursor
	v.OnCursor()
	v.OnBlock()
	v.Refresh()
}

// Block is the range of the marked cells, such as "A3:F10", or "".
func (v *View) Block() string {
	if v.anchor == v.cursor {
		return ""
	}
	first, last := v.corners()
	return v.grid.Address(first.row, first.column) + ":" + v.grid.Address(last.row, last.column)
}

func (v *View) corners() (first, last cell) {
	return cell{min(v.anchor.row, v.cursor.row), min(v.anchor.column, v.cursor.column)},
		cell{max(v.anchor.row, v.cursor.row), max(v.anchor.column, v.cursor.column)}
}

// startAtVotes scrolls past the many columns that a survey puts before its first answer.
func (v *View) startAtVotes() {
	const soonInSight = 450 // points from the left
	for column := range v.columns {
		if use := v.grid.Column(column).Use; use != importer.UseAnswer && use != importer.UseExpert {
			continue
		}
		if v.edges[column] > soonInSight {
			v.cursor.column = column
			v.across.Offset = v.edges[column-1]
		}
		return
	}
}

func (v *View) findUses() {
	const mostRows = 5000
	v.uses = nil
	note := func(line importer.Line) {
		if line.Use != "" && line.Use != UsePlace && !slices.Contains(v.uses, line.Use) {
			v.uses = append(v.uses, line.Use)
		}
	}
	for column := range v.columns {
		note(v.grid.Column(column))
	}
	for row := range min(v.rows, mostRows) {
		note(v.grid.Row(row))
	}
}

// sizeColumns goes by the first rows. Of a wide sheet it only counts the letters, as measuring is slow.
func (v *View) sizeColumns() {
	const sampledRows, mostMeasured, letterWidth, narrowest, widest = 30, 60, 7, 76, 200
	v.edges = []float64{0}
	for column := range v.columns {
		width := 0.0
		for row := range min(v.rows, sampledRows) {
			text, _ := v.grid.Cell(row, column)
			needed := letterWidth * float64(utf8.RuneCountInString(text))
			if v.columns <= mostMeasured && needed < 2*widest {
				needed = cellStyle.Width(text)
			}
			width = max(width, needed+14)
		}
		v.edges = append(v.edges, v.edges[column]+math.Ceil(max(narrowest, min(widest, width))))
	}
	v.corner = paint.Pt(numberStyle.Width(shortName(v.grid.Row(v.rows-1)))+18, rowHeight)
	if v.uses != nil {
		v.corner = v.corner.Add(paint.Pt(68, 14))
	}
	v.corner.X = math.Round(v.corner.X)
}

// measure lays the bars out for the present size.
func (v *View) measure() {
	room := v.Bounds().Size().Sub(v.corner).Sub(paint.Pt(controls.BarWidth, controls.BarWidth+keyHeight))
	v.down.Content, v.down.Shown = float64(v.rows)*rowHeight, room.Y
	v.across.Content, v.across.Shown = v.edges[v.columns], room.X
	v.down.Track = paint.Box(v.corner.X+room.X, v.corner.Y, controls.BarWidth, room.Y)
	v.across.Track = paint.Box(v.corner.X, v.corner.Y+room.Y, room.X, controls.BarWidth)
	if v.toReveal && room.X > 0 && room.Y > 0 {
		v.toReveal = false
		v.down.Reveal(float64(v.cursor.row-1)*rowHeight, float64(v.cursor.row+2)*rowHeight)
		v.across.Reveal(v.edges[v.cursor.column], v.edges[v.cursor.column+1])
	}
	v.down.Scroll(0)
	v.across.Scroll(0)
}

// Cursor is the selected cell.
func (v *View) Cursor() (row, column int) { return v.cursor.row, v.cursor.column }

// MoveTo selects a cell, or the nearest one, and scrolls to it.
func (v *View) MoveTo(row, column int) {
	wasMarked := v.anchor != v.cursor
	v.cursor = v.within(cell{row, column})
	if !v.extending {
		v.anchor = v.cursor
	}
	if wasMarked || v.extending {
		v.OnBlock()
	}
	v.toReveal = true
	v.OnCursor()
	v.Refresh()
}

// CellBox is where a cell is now.
func (v *View) CellBox(row, column int) paint.Rect {
	v.measure()
	return v.boxOf(cell{row, column})
}

func (v *View) boxOf(at cell) paint.Rect {
	return paint.Box(v.corner.X+v.edges[at.column]-math.Round(v.across.Offset),
		v.corner.Y+float64(at.row)*rowHeight-math.Round(v.down.Offset),
		v.edges[at.column+1]-v.edges[at.column], rowHeight)
}

// cellAt gives the nearest cell.
func (v *View) cellAt(p paint.Point) cell {
	p = p.Sub(v.boxOf(cell{}).Min)
	column := sort.Search(v.columns, func(i int) bool { return v.edges[i+1] > p.X })
	return v.within(cell{int(p.Y / rowHeight), column})
}

func (v *View) within(at cell) cell {
	return cell{max(0, min(at.row, v.rows-1)), max(0, min(at.column, v.columns-1))}
}
