package cells

import (
	"cmp"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/net/html"
	"golang.org/x/net/html/atom"
)

// widestSpan is as in a browser.
const widestSpan = 1000

// htmlTable lays out one table's cells.
type htmlTable struct {
	*builder
	*htmlPage
	filled           bool // a cell holds something
	row              int  // the next that is free
	describedColumns int  // by <col> tags
}

func (p *htmlPage) readTable(table *html.Node) {
	t := &htmlTable{builder: newBuilder("", p.budget), htmlPage: p}
	t.sheet.Hidden = isHidden(table)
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
			t.addTitle(p.cellOf(part).Text)
		case atom.Colgroup:
			t.addColumns(part)
		case atom.Thead, atom.Tbody, atom.Tfoot:
			t.addSection(part)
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

func childrenOf(parent *html.Node, kinds ...atom.Atom) (children []*html.Node) {
	for n := range parent.ChildNodes() {
		if slices.Contains(kinds, n.DataAtom) {
			children = append(children, n)
		}
	}
	return children
}

func (t *htmlTable) addColumns(group *html.Node) {
	for _, column := range childrenOf(group, atom.Col) {
		first := t.describedColumns
		t.describedColumns += spanOf(attr(column, "span"), widestSpan)
		t.check(t.hideColumns(isHidden(column), first, t.describedColumns-1))
	}
}

// addSection lays each cell out past those that reach down from above. None reaches into the next section.
func (t *htmlTable) addSection(section *html.Node) {
	rows := childrenOf(section, atom.Tr)
	var freeFrom []int // for each column, the first row that no cell above reaches into
	for i, row := range rows {
		column := 0
		for _, cell := range childrenOf(row, atom.Td, atom.Th) {
			from := column
			for column < len(freeFrom) && freeFrom[column] > t.row {
				column++
			}
			down, across := spanOf(attr(cell, "rowspan"), len(rows)-i), spanOf(attr(cell, "colspan"), widestSpan)
			if attr(cell, "rowspan") == "0" {
				down = len(rows) - i
			}
			t.addCell(cell, span{t.row, column, t.row + down - 1, column + across - 1}, isStruck(row))
			for end := column + across; column < end; column++ {
				if down > 1 && column < mostColumns {
					freeFrom = append(freeFrom, make([]int, max(0, column+1-len(freeFrom)))...)
					freeFrom[column] = t.row + down
				}
			}
			t.check(t.builder.budget.spend(column - from - 1))
			if t.err != nil {
				return
			}
		}
		t.check(t.hideRow(isHidden(section) || isHidden(row), t.row))
		t.row++
	}
}

func (t *htmlTable) addCell(n *html.Node, area span, rowStruck bool) {
	c := t.cellOf(n)
	c.Struck = c.Struck || rowStruck
	t.check(t.put(area.top, area.left, c))
	t.check(t.hideColumns(isHidden(n) && !isHidden(n.Parent), area.left, area.left))
	t.filled = t.filled || c.Kind != Empty
	if !strings.Contains(attr(n, "style"), "mso-ignore:colspan") { // which only makes room for long text
		t.merge(area)
	}
}

var (
	writtenTime = regexp.MustCompile(`^\d+:\d\d(?::\d\d)?(?: [AP]M)?$`)
	writtenDate = regexp.MustCompile(`^(?:\d{4}-\d\d-\d\d|\d\d?[./]\d\d?[./](?:\d\d){1,2}|` +
		`\d\d?[- ]\pL{3}|\pL{3}[- ]\d+)\b`)
)

// exactCell prefers the number that Excel (x:num) or LibreOffice (sdval) gives beside the rounded text.
func exactCell(n *html.Node, written Cell) Cell {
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
	return numberCell(v, Number)
}
