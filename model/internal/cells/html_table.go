package cells

import (
	"cmp"
	"regexp"
	"strconv"
	"strings"

	"golang.org/x/net/html"
	"golang.org/x/net/html/atom"
)

// mostColumnsSpanned is as in a browser.
const mostColumnsSpanned = 1000

// htmlTable lays out one table's cells.
type htmlTable struct {
	*builder
	*htmlPage
	filled           bool // a cell holds something
	row              int  // the next that is free
	describedColumns int  // by <col> tags
	// Cells can be hidden one by one. A line is hidden if all its filled cells are.
	columnSight map[int]sight
}

// sight says what kinds of filled cell a row or column has.
type sight uint8

const (
	someShown sight = 1 << iota
	someHidden
)

func (p *htmlPage) readTable(table *html.Node) {
	t := &htmlTable{builder: newBuilder("", p.budget), htmlPage: p, columnSight: map[int]sight{}}
	look := p.lookOf(table)
	t.sheet.Hidden, look.hidden = look.hidden, false
	p.tables = append(p.tables, t)
	p.check(p.budget.spend(1000))
	titles := strings.Split(string(p.loose.text), "\n")
	p.loose = htmlText{}
	for _, title := range titles[max(0, len(titles)-mostTitles):] {
		t.addTitle(title)
	}
	for part := range table.ChildNodes() {
		switch part.DataAtom {
		case atom.Caption:
			t.addTitle(p.textOf(part).text)
		case atom.Colgroup:
			t.addColumns(part)
		case atom.Thead, atom.Tbody, atom.Tfoot:
			t.addSection(part, look.and(p.lookOf(part)))
		}
	}
	for column, seen := range t.columnSight {
		if seen == someHidden {
			p.check(t.hideColumns(column, column))
		}
	}
}

// addTitle gives a line of text a row of its own.
func (t *htmlTable) addTitle(title string) {
	if c := textCell(title); c.Kind != Empty {
		t.check(t.put(t.row, 0, c))
		t.row++
	}
}

func spanOf(count string, most int) int {
	n, _ := parseCount([]byte(count))
	return min(max(1, n), most)
}

func childrenOf(parent *html.Node, kind, otherKind atom.Atom) (children []*html.Node) {
	for n := range parent.ChildNodes() {
		if n.DataAtom == kind || n.DataAtom == otherKind {
			children = append(children, n)
		}
	}
	return children
}

func (t *htmlTable) addColumns(group *html.Node) {
	for _, column := range childrenOf(group, atom.Col, atom.Col) {
		first := t.describedColumns
		t.describedColumns += spanOf(attr(column, "span"), mostColumnsSpanned)
		if t.lookOf(column).hidden {
			t.check(t.hideColumns(first, t.describedColumns-1))
		}
	}
}

// addSection lays each cell out past those that reach down from above. None reaches into the next section.
func (t *htmlTable) addSection(section *html.Node, around htmlLook) {
	rows := childrenOf(section, atom.Tr, atom.Tr)
	var freeFrom []int // for each column, the first row that no cell above reaches into
	for i, row := range rows {
		rowLook, column, seen := around.and(t.lookOf(row)), 0, sight(0)
		for _, cell := range childrenOf(row, atom.Td, atom.Th) {
			from := column
			for column < len(freeFrom) && freeFrom[column] > t.row {
				column++
			}
			down, across := spanOf(attr(cell, "rowspan"), len(rows)-i), spanOf(attr(cell, "colspan"), mostColumnsSpanned)
			if attr(cell, "rowspan") == "0" {
				down = len(rows) - i
			}
			seen |= t.addCell(cell, span{t.row, column, t.row + down - 1, column + across - 1}, rowLook.struck)
			for end := column + across; column < end; column++ {
				if down > 1 && column < mostColumns {
					freeFrom = append(freeFrom, make([]int, max(0, column+1-len(freeFrom)))...)
					freeFrom[column] = t.row + down
				}
			}
			if t.check(t.builder.budget.spend(column - from - 1)); t.err != nil {
				return
			}
		}
		if rowLook.hidden || seen == someHidden {
			t.check(t.hideRows(t.row, t.row))
		}
		t.row++
	}
}

func (t *htmlTable) addCell(n *html.Node, area span, rowStruck bool) sight {
	look, text := t.lookOf(n), t.textOf(n)
	c := exactCell(n, fieldCell(text.text), look.shown)
	if c.Kind == Empty {
		return 0
	}
	c.Struck = text.runs.whole(rowStruck || look.struck)
	t.check(t.put(area.top, area.left, c))
	t.filled = true
	if (area.bottom > area.top || area.right > area.left) && !look.overflows {
		t.merges = append(t.merges, area)
	}
	seen := someShown
	if look.hidden {
		seen = someHidden
	}
	t.columnSight[area.left] |= seen
	return seen
}

var (
	writtenTime = regexp.MustCompile(`^\d+:\d\d(?::\d\d)?(?: [AP]M)?$`)
	writtenDate = regexp.MustCompile(`^(?:\d{4}-\d\d-\d\d|\d\d?[./]\d\d?[./](?:\d\d){1,2})\b`)
)

// exactCell prefers the number that Excel (x:num) or LibreOffice (sdval) gives beside the rounded text.
func exactCell(n *html.Node, written Cell, shown Kind) Cell {
	v, err := strconv.ParseFloat(cmp.Or(attr(n, "x:num"), attr(n, "sdval"), written.Text), 64)
	switch {
	case err != nil || written.Kind == Failed || !has(n, "x:num") && !has(n, "sdval"):
		return written
	case strings.HasSuffix(attr(n, "sdnum"), "BOOLEAN"):
		return truthCell(v != 0)
	case writtenTime.MatchString(written.Text):
		return numberCell(v, Duration)
	case writtenDate.MatchString(written.Text):
		return numberCell(v, Date)
	}
	return numberCell(v, shown)
}
