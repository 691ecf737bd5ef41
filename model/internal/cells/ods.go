package cells

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"time"

	"sortie/model/internal/xmlscan"
)

// odsBook is an OpenDocument spreadsheet being read.
type odsBook struct {
	*builder     // of the sheet being read
	sheets       []*Sheet
	styles       map[[2]string]*xmlscan.Element // by family and name
	row          int
	columnStyles []string // of the cells that name none
}

func readODS(a *Archive, b *budget) ([]*Sheet, error) {
	if manifest, _ := a.tree("META-INF/manifest.xml", b, nil); manifest.All("encryption-data") != nil {
		return nil, errors.New("an .ods file with a password cannot be read; save it as .xlsx, which may keep it")
	}
	o := &odsBook{builder: newBuilder("", b), styles: map[[2]string]*xmlscan.Element{}}
	_, _ = a.tree("styles.xml", b, o.closed) // the cells can be read without them
	if _, err := a.tree("content.xml", b, o.closed); err != nil {
		return nil, err
	}
	if o.sheets == nil {
		return nil, errNoSpreadsheet
	}
	return o.sheets, nil
}

func (o *odsBook) closed(e *xmlscan.Element) (finished bool, err error) {
	switch {
	case e.Name == "style":
		o.styles[[2]string{e.Attr("family"), e.Attr("name")}] = e
		return false, nil
	case e.Name != "table" && e.Name != "table-row" && e.Name != "table-column" || e.IsWithin("table-cell"):
		return false, nil
	case e.Name == "table-row":
		return true, o.addRow(e)
	case e.Name == "table-column":
		first := len(o.columnStyles)
		count := min(countIn(e, "number-columns-repeated"), mostColumns-first)
		o.columnStyles = append(o.columnStyles, slices.Repeat([]string{e.Attr("default-cell-style-name")}, count)...)
		return true, o.hideColumns(o.isHidden(e), first, first+count-1)
	}
	o.sheet.Name, o.sheet.Hidden = e.Attr("name"), o.isHidden(e)
	s, err := o.finish()
	*o = odsBook{builder: newBuilder("", o.budget), sheets: append(o.sheets, s), styles: o.styles}
	return true, cmp.Or(err, o.budget.spend(1000))
}

// countIn reads an attribute that is 1 unless it says more.
func countIn(e *xmlscan.Element, attribute string) int {
	count, _ := parseCount([]byte(e.Attr(attribute)))
	return max(1, count)
}

// isHidden reports whether a sheet, row or column is out of sight.
func (o *odsBook) isHidden(e *xmlscan.Element) bool {
	style := o.styles[[2]string{e.Name, e.Attr("style-name")}].Child(e.Name + "-properties")
	return cmp.Or(e.Attr("visibility"), "visible") != "visible" || style.Attr("display") == "false" ||
		isZeroSize(style.Attr("row-height")+style.Attr("column-width"))
}

// strikes goes by a style, or by the nearest of its ancestors that says anything.
func (o *odsBook) strikes(family, name string) bool {
	const mostAncestors = 20 // a damaged file may have a loop of them
	for i := 0; i < mostAncestors && name != ""; i++ {
		style := o.styles[[2]string{family, name}]
		font := style.Child("text-properties")
		if line := font.Attr("text-line-through-style") + font.Attr("text-line-through-type"); line != "" {
			return !strings.Contains(line, "none")
		}
		name = style.Attr("parent-style-name")
	}
	return false
}

func (o *odsBook) addRow(row *xmlscan.Element) error {
	top, column := o.row, 0
	o.row += countIn(row, "number-rows-repeated")
	for _, e := range row.All("table-cell", "covered-table-cell") {
		first := column
		column += countIn(e, "number-columns-repeated")
		c, ok := o.cell(e)
		if !ok {
			return fmt.Errorf("cell %s%d: %w", ColumnName(first), top+1, errDamaged)
		} else if c.Kind == Empty || e.Name != "table-cell" {
			continue
		}
		style := cmp.Or(e.Attr("style-name"), row.Attr("default-cell-style-name"))
		if style == "" && first < len(o.columnStyles) {
			style = o.columnStyles[first]
		}
		c.Struck = c.Struck || o.strikes("table-cell", style)
		down, across := countIn(e, "number-rows-spanned"), countIn(e, "number-columns-spanned")
		o.merge(span{top, first, top + down - 1, first + across - 1})
		for r := top; r < o.row; r++ {
			err := o.hideRow(o.isHidden(row), r)
			for at := first; at < column && err == nil; at++ {
				err = o.put(r, at, c)
			}
			if err != nil {
				return err
			}
		}
	}
	return nil
}

func (o *odsBook) cell(e *xmlscan.Element) (Cell, bool) {
	switch e.Attr("value-type") {
	case "float", "percentage", "currency":
		v, err := strconv.ParseFloat(e.Attr("value"), 64)
		return numberCell(v, Number), err == nil
	case "boolean":
		return truthCell(e.Is("boolean-value")), true
	case "date":
		return dateCell(e.Attr("date-value")), true
	case "time":
		d, err := time.ParseDuration(strings.ToLower(strings.Replace(e.Attr("time-value"), "PT", "", 1)))
		if err != nil {
			return Cell{Kind: Date}, true
		}
		return numberCell(d.Hours()/24, Duration), true
	}
	var text strings.Builder
	struck := o.writeText(&text, e)
	c := textCell(cmp.Or(text.String(), e.Attr("string-value")))
	c.Struck = struck
	if e.Attr("value-type") == "error" {
		c.Kind = Failed
	} else if e.Attr("value-type") == "" && c.Kind == Empty && e.Attr("formula") != "" {
		c = uncalculated
	}
	return c, true
}

// writeText leaves out comments and drawings, and reports whether any of the text is struck through.
func (o *odsBook) writeText(text *strings.Builder, parent *xmlscan.Element) (struck bool) {
	for _, e := range parent.Children {
		switch e.Name {
		case "annotation", "frame", "custom-shape", "ruby-text":
			continue
		case "":
			if !strings.HasSuffix(parent.Name, "table-cell") {
				text.WriteString(e.Text())
			}
		case "s", "tab", "line-break":
			text.WriteByte(' ')
		case "p":
			text.WriteByte('\n')
		}
		style := e.Attr("style-name")
		struck = o.writeText(text, e) || struck || o.strikes("text", style) || o.strikes("paragraph", style)
	}
	return struck
}
