package cells

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"

	"sortie/model/internal/xmlscan"
)

// xml2003Book is SpreadsheetML, the XML of Excel 2003, being read.
type xml2003Book struct {
	*builder     // of the sheet being read
	sheets       []*Sheet
	styles       map[string]cellStyle
	row          int            // the next that is free
	column       int            // the next that is not described
	columnStyles map[int]string // of the cells that name none
}

func readXML2003(text string, b *budget) ([]*Sheet, error) {
	x := &xml2003Book{builder: newBuilder("", b), styles: map[string]cellStyle{}, columnStyles: map[int]string{}}
	if _, err := xmlscan.Tree(b.ctx, strings.NewReader(text), x.closed); err != nil {
		return nil, plainDamage(err)
	}
	if x.sheets == nil {
		return nil, errOtherXML
	}
	return x.sheets, nil
}

func (x *xml2003Book) closed(e *xmlscan.Element) (finished bool, err error) {
	switch e.Name {
	case "style":
		style := x.styles[cmp.Or(e.Attr("Parent"), "Default")]
		if font := e.Child("font"); font != nil {
			style.struck = font.Is("StrikeThrough")
		}
		if format := e.Child("numberformat"); format != nil {
			style.shown = kindOfFormat(format.Attr("Format"))
		}
		x.styles[e.Attr("ID")] = style
		return true, x.budget.spend(10)
	case "column":
		first, last, err := lines(e, x.column, "Span")
		for x.column = first; x.column <= min(last, mostColumns); x.column++ {
			x.columnStyles[x.column] = e.Attr("StyleID")
		}
		return true, cmp.Or(err, x.hideColumns(e.Is("Hidden") || isZeroSize(e.Attr("Width")), first, last))
	case "row":
		if err := x.addRow(e); err != nil {
			return true, fmt.Errorf("sheet “%s”: %w", e.Parent.Parent.Attr("Name"), err)
		}
		return true, nil
	case "worksheet":
		x.sheet.Name = e.Attr("Name")
		x.sheet.Hidden = strings.Contains(e.Child("worksheetoptions").Child("visible").Text(), "Hidden")
		s, err := x.finish()
		*x = xml2003Book{newBuilder("", x.budget), append(x.sheets, s), x.styles, 0, 0, map[int]string{}}
		return true, cmp.Or(err, x.budget.spend(1000))
	}
	return false, nil
}

// lines gives the first and last that a row, column or cell covers: from
// the next that is free or a later one that it names, for as many more as an attribute says.
func lines(e *xmlscan.Element, next int, more string) (first, last int, err error) {
	first = next
	if e.Attr("Index") != "" {
		first = countIn(e, "Index") - 1
	}
	if first < next {
		return 0, 0, errDamaged
	}
	count, _ := parseCount([]byte(e.Attr(more)))
	return first, first + count, nil
}

func (x *xml2003Book) addRow(row *xmlscan.Element) error {
	top, last, err := lines(row, x.row, "Span")
	x.row = last + 1
	err = cmp.Or(err, x.hideRow(row.Is("Hidden") || isZeroSize(row.Attr("Height")), top))
	next := 0
	for _, e := range row.All("cell") {
		left, right, misplaced := lines(e, next, "MergeAcross")
		next = right + 1
		style := x.styles[cmp.Or(e.Attr("StyleID"), row.Attr("StyleID"), x.columnStyles[left],
			row.Parent.Attr("StyleID"), "Default")]
		data := e.Child("data")
		c := xml2003Cell(data, style.shown)
		if data == nil && e.Attr("Formula") != "" {
			c = uncalculated
		}
		c.Struck = style.struck || data.All("s") != nil
		down, _ := parseCount([]byte(e.Attr("MergeDown")))
		x.merge(span{top, left, top + down, right})
		err = cmp.Or(err, misplaced, x.put(top, left, c))
	}
	return err
}

// xml2003Cell leaves as text what is not of the type that it claims to be.
func xml2003Cell(data *xmlscan.Element, shown Kind) Cell {
	c := textCell(data.Text())
	v, notNumber := strconv.ParseFloat(c.Text, 64)
	switch kind := data.Attr("Type"); {
	case c.Kind == Empty:
	case kind == "Number" && notNumber == nil:
		return numberCell(v, shown)
	case kind == "Boolean":
		return truthCell(c.Text == "1" || strings.EqualFold(c.Text, "true"))
	case kind == "Error":
		c.Kind = Failed
	case kind == "DateTime" && dateCell(c.Text).Number != 0:
		serial := dateCell(c.Text).Number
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
