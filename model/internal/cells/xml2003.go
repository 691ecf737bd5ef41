package cells

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"
)

// xml2003Book is the state of a scan through SpreadsheetML, the XML of Excel 2003.
type xml2003Book struct {
	budget  *budget
	sheets  []*Sheet
	styles  map[string]cellStyle
	styleID string // of the style being read

	sheet                *builder
	row, column          int // the next that is free, or the one being read
	rowSpan              int // how many more rows are like this one
	tableStyle, rowStyle string
	columnStyles         []string

	// The cell being read.
	attrs, text []byte
	kind        string
	runs        strikes
	inComment   bool
	dataDepth   int // 1 in the value, and more in the tags that format it
	strikeDepth int
}

func readXML2003(text string, b *budget) ([]*Sheet, error) {
	x := &xml2003Book{budget: b, styles: map[string]cellStyle{}}
	if err := scanTags(b.ctx, strings.NewReader(text), x.visit); err != nil {
		if x.sheet != nil {
			err = fmt.Errorf("sheet “%s”: %w", x.sheet.sheet.Name, err)
		}
		return nil, err
	}
	if x.sheets == nil {
		return nil, errOtherXML
	}
	return x.sheets, nil
}

func (x *xml2003Book) visit(t *tags) error {
	switch {
	case x.dataDepth > 0:
		x.visitData(t)
	case string(t.name) == "Comment":
		x.inComment = !t.closing
	case x.inComment:
	case t.opens("Worksheet"):
		x.sheet = newBuilder(t.attrText("Name"), x.budget)
		x.row = 0
		x.columnStyles = x.columnStyles[:0]
		return x.budget.spend(1000)
	case x.sheet == nil:
		return x.visitStyle(t)
	case t.closes("Worksheet"):
		s, err := x.sheet.finish()
		x.sheets = append(x.sheets, s)
		x.sheet = nil
		return err
	case t.closes("Visible"):
		x.sheet.sheet.Hidden = strings.Contains(string(t.raw), "Hidden")
	default:
		return x.visitTable(t)
	}
	return nil
}

func (x *xml2003Book) visitStyle(t *tags) error {
	style := x.styles[x.styleID]
	switch {
	case t.opens("Style"):
		x.styleID = t.attrText("ID")
		style = x.styles[cmp.Or(t.attrText("Parent"), "Default")]
	case t.opens("Font"):
		style.struck = t.attrTrue("StrikeThrough")
	case t.opens("NumberFormat"):
		style.shown = kindOfFormat(t.attrText("Format"))
	default:
		return nil
	}
	x.styles[x.styleID] = style
	return x.budget.spend(10)
}

func (x *xml2003Book) visitTable(t *tags) (err error) {
	switch {
	case t.opens("Table"):
		x.tableStyle = t.attrText("StyleID")
	case t.opens("Column"):
		return x.addColumns(t)
	case t.opens("Row"):
		x.column = 0
		x.rowStyle = t.attrText("StyleID")
		x.rowSpan, _ = parseCount(t.attr("Span"))
		x.row, err = indexed(t, x.row)
		if err == nil && (t.attrTrue("Hidden") || isZeroSize(t.attr("Height"))) {
			return x.sheet.hideRows(x.row, x.row+x.rowSpan)
		}
	case t.closes("Row"):
		x.row += 1 + x.rowSpan
	case t.opens("Cell"):
		x.attrs = append(x.attrs[:0], t.attrs...)
		x.text = x.text[:0]
		x.kind = ""
		x.runs = 0
		x.column, err = indexed(t, x.column)
	case t.opens("Data"):
		x.kind = cmp.Or(t.attrText("Type"), "String")
		x.dataDepth = 1
		x.strikeDepth = 0
	case t.closes("Cell"):
		return x.endCell()
	}
	return err
}

// indexed gives the place of a row, column or cell: the next that is free, or a later one that it names.
func indexed(t *tags, next int) (int, error) {
	if t.attr("Index") == nil {
		return next, nil
	}
	index, ok := parseCount(t.attr("Index"))
	if !ok || index-1 < next {
		return 0, errDamaged
	}
	return index - 1, nil
}

func (x *xml2003Book) addColumns(t *tags) error {
	first, err := indexed(t, len(x.columnStyles))
	if err != nil {
		return err
	}
	more, _ := parseCount(t.attr("Span"))
	last := min(first+more, mostColumns-1)
	style := t.attrText("StyleID")
	for column := len(x.columnStyles); column <= last; column++ {
		x.columnStyles = append(x.columnStyles, "")
		if column >= first {
			x.columnStyles[column] = style
		}
	}
	if t.attrTrue("Hidden") || isZeroSize(t.attr("Width")) {
		return x.sheet.hideColumns(first, last)
	}
	return nil
}

func (x *xml2003Book) visitData(t *tags) {
	x.text = append(x.text, t.raw...)
	switch {
	case x.strikeDepth > 0:
		x.runs.add(struckThrough, t.raw)
	case x.dataDepth > 1:
		x.runs.add(notStruck, t.raw)
	default:
		x.runs.add(likeCell, t.raw)
	}
	step := 1
	if t.closing {
		step = -1
	}
	x.dataDepth += step
	if string(t.name) == "S" {
		x.strikeDepth += step
	}
}

func (x *xml2003Book) endCell() error {
	start := &tags{attrs: x.attrs}
	columnStyle := ""
	if x.column < len(x.columnStyles) {
		columnStyle = x.columnStyles[x.column]
	}
	style := x.styles[cmp.Or(start.attrText("StyleID"), x.rowStyle, columnStyle, x.tableStyle, "Default")]
	c := x.cell(style.shown)
	if x.kind == "" && start.attr("Formula") != nil {
		c = uncalculated
	}
	c.Struck = x.runs.whole(style.struck)
	down, _ := parseCount(start.attr("MergeDown"))
	across, _ := parseCount(start.attr("MergeAcross"))
	if c.Kind != Empty && down+across > 0 {
		x.sheet.merges = append(x.sheet.merges, span{x.row, x.column, x.row + down, x.column + across})
	}
	err := x.sheet.put(x.row, x.column, c)
	x.column += 1 + across
	return err
}

// cell leaves as text what is not of the type that it claims to be.
func (x *xml2003Book) cell(shown Kind) Cell {
	c := textCell(unescape(x.text))
	if c.Kind == Empty {
		return c
	}
	switch x.kind {
	case "Number":
		if v, err := strconv.ParseFloat(c.Text, 64); err == nil {
			return numberCell(v, shown)
		}
	case "Boolean":
		return truthCell(c.Text == "1" || strings.EqualFold(c.Text, "true"))
	case "Error":
		c.Kind = Failed
	case "DateTime":
		serial := dateCell(c.Text).Number
		if serial == 0 {
			return c
		}
		if serial < 61 {
			serial-- // Excel's days start at 1899-12-31, and include a 29 February 1900
		}
		if serial < 1 || shown == Duration {
			return numberCell(serial, Duration)
		}
		return numberCell(serial, Date)
	}
	return c
}
