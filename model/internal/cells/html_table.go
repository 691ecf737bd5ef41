package cells

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/net/html/atom"
)

// The largest spans, as in a browser.
const (
	mostColumnsSpanned = 1000
	mostRowsSpanned    = 65534
)

// htmlTable lays out one table's cells. As in a browser, the start of a cell,
// row or section ends the one before.
type htmlTable struct {
	*builder
	filled bool // a cell holds something

	tableLook, sectionLook, rowLook htmlLook
	row, column                     int // the next that is free, or the one being read
	inRow, inCell, inCaption        bool
	closesRows                      bool  // the table has had a </tr>
	freeFrom                        []int // for each column, the first row that no cell above reaches into
	sectionMerges                   int   // how many merges earlier sections made
	describedColumns                int   // by <col> tags

	// Cells can be hidden one by one. A line is hidden if all its filled cells are.
	rowSight    sight
	columnSight []sight

	// The cell being read.
	cellTag  htmlTag
	cellLook htmlLook
	text     htmlText
}

// sight says what kinds of filled cell a row or column has.
type sight uint8

const (
	someShown sight = 1 << iota
	someHidden
)

func newHTMLTable(look htmlLook, b *budget) *htmlTable {
	h := &htmlTable{builder: newBuilder("", b), tableLook: look}
	h.sheet.Hidden = look.hidden
	return h
}

func isTablePart(a atom.Atom) bool {
	return slices.Contains([]atom.Atom{
		atom.Td, atom.Th, atom.Tr, atom.Thead, atom.Tbody, atom.Tfoot, atom.Col, atom.Caption,
	}, a)
}

// lacksRowEnd tells a file that is cut short from one that never closes its rows.
func (h *htmlTable) lacksRowEnd() bool { return h.inRow && h.closesRows }

// addTitle gives a line of text a row of its own.
func (h *htmlTable) addTitle(title string) error {
	c := textCell(title)
	if c.Kind == Empty {
		return nil
	}
	h.row++
	return h.put(h.row-1, 0, c)
}

func (h *htmlTable) start(t htmlTag, look htmlLook) error {
	if err := h.endPart(t.DataAtom); err != nil {
		return err
	}
	h.text.take() // what stands between cells belongs to none
	switch t.DataAtom {
	case atom.Td, atom.Th:
		h.inRow = true
		h.inCell = true
		h.cellTag = t
		h.cellLook = look
	case atom.Tr:
		h.inRow = true
		h.rowLook = look
	case atom.Caption:
		h.inCaption = true
	case atom.Col:
		first := h.describedColumns
		h.describedColumns += spanOf(t.attr("span"), mostColumnsSpanned)
		if look.hidden {
			return h.hideColumns(first, h.describedColumns-1)
		}
	default:
		h.sectionLook = look
	}
	return nil
}

func (h *htmlTable) end(t htmlTag) error {
	h.closesRows = h.closesRows || t.DataAtom == atom.Tr
	return h.endPart(t.DataAtom)
}

// endPart ends the open cell, row or section, with all that is open in it.
func (h *htmlTable) endPart(part atom.Atom) error {
	switch part {
	case atom.Td, atom.Th, atom.Col, atom.Caption:
		return h.endCell()
	case atom.Tr:
		return h.endRow()
	}
	return h.endSection()
}

func spanOf(count string, most int) int {
	n, _ := parseCount([]byte(count))
	return min(max(1, n), most)
}

func (h *htmlTable) endCell() error {
	if h.inCaption {
		h.inCaption = false
		if !h.inRow {
			return h.addTitle(h.text.take().text)
		}
	}
	if !h.inCell {
		return nil
	}
	h.inCell = false
	area, err := h.claimArea()
	c := h.cell()
	if err != nil || c.Kind == Empty {
		return err
	}
	if err := h.put(area.top, area.left, c); err != nil {
		return err
	}
	h.filled = true
	if (area.bottom > area.top || area.right > area.left) && !h.cellLook.overflows {
		h.merges = append(h.merges, area)
	}
	seen := someShown
	if h.cellLook.hidden {
		seen = someHidden
	}
	h.columnSight = grown(h.columnSight, area.left+1)
	h.columnSight[area.left] |= seen
	h.rowSight |= seen
	return nil
}

// claimArea finds the place of the cell just read, past those that reach down from above.
func (h *htmlTable) claimArea() (span, error) {
	from := h.column
	for h.column < len(h.freeFrom) && h.freeFrom[h.column] > h.row {
		h.column++
	}
	down := spanOf(h.cellTag.attr("rowspan"), mostRowsSpanned)
	if h.cellTag.attr("rowspan") == "0" { // to the end of the section
		down = mostRowsSpanned
	}
	across := spanOf(h.cellTag.attr("colspan"), mostColumnsSpanned)
	area := span{h.row, h.column, h.row + down - 1, h.column + across - 1}
	h.column += across
	if down == 1 || area.left >= mostColumns {
		return area, h.budget.spend(area.left - from)
	}
	h.freeFrom = grown(h.freeFrom, h.column)
	for column := area.left; column <= area.right; column++ {
		h.freeFrom[column] = max(h.freeFrom[column], area.bottom+1)
	}
	return area, h.budget.spend(h.column - from)
}

// grown pads a list with zeros to at least a length.
func grown[T any](list []T, length int) []T {
	return append(list, make([]T, max(0, length-len(list)))...)
}

// cell prefers the exact number that Excel (x:num) or LibreOffice (sdval) gives beside the rounded text.
func (h *htmlTable) cell() Cell {
	text := h.text.take()
	c := fieldCell(text.text)
	exact := cmp.Or(h.cellTag.attr("x:num"), h.cellTag.attr("sdval"))
	if exact == "" && h.cellTag.has("x:num") {
		exact = c.Text
	}
	if exact != "" {
		c = h.exactCell(exact, c)
	}
	c.Struck = text.runs.whole(h.tableLook.struck || h.sectionLook.struck || h.rowLook.struck || h.cellLook.struck)
	return c
}

func (h *htmlTable) exactCell(exact string, written Cell) Cell {
	v, err := strconv.ParseFloat(exact, 64)
	if err != nil || written.Kind == Failed {
		return written
	}
	if strings.HasSuffix(h.cellTag.attr("sdnum"), "BOOLEAN") {
		return truthCell(v != 0)
	}
	switch t := readStamp(written.Text); {
	case !t.exists():
		return numberCell(v, h.cellLook.shown)
	case t.undated:
		return numberCell(v, Duration)
	}
	return numberCell(v, Date)
}

func (h *htmlTable) endRow() error {
	if err := h.endCell(); err != nil || !h.inRow {
		return err
	}
	hidden := h.sectionLook.hidden || h.rowLook.hidden || h.rowSight == someHidden
	h.inRow = false
	h.rowLook = htmlLook{}
	h.rowSight = 0
	h.column = 0
	h.row++
	if hidden {
		return h.hideRows(h.row-1, h.row-1)
	}
	return nil
}

// endSection stops the cells that would reach into the next section.
func (h *htmlTable) endSection() error {
	err := h.endRow()
	for i := h.sectionMerges; i < len(h.merges); i++ {
		h.merges[i].bottom = min(h.merges[i].bottom, h.row-1)
	}
	h.sectionMerges = len(h.merges)
	h.freeFrom = h.freeFrom[:0]
	h.sectionLook = htmlLook{}
	return err
}

func (h *htmlTable) endTable() error {
	if err := h.endSection(); err != nil {
		return err
	}
	for column, seen := range h.columnSight {
		if seen != someHidden {
			continue
		}
		if err := h.hideColumns(column, column); err != nil {
			return err
		}
	}
	return nil
}
