package cells

import (
	"cmp"
	"errors"
	"fmt"
	"regexp"
	"strconv"
	"strings"
)

// odsBook is the state of a scan through an OpenDocument spreadsheet.
type odsBook struct {
	budget *budget
	sheets []*Sheet
	styles odsStyles

	sheet         *builder
	row, column   int
	rowRepeats    int
	rowStrike     strikes   // of the row's cells that name no style
	columnStrikes []strikes // the same for each column
	rowCells      []Cell    // filled cells of the row being read

	attrs       []byte // of the cell being read
	text        []byte
	runs        strikes
	spans       []strikes // of the open paragraph and the spans in it
	inCell      bool
	inParagraph int
	aside       int // depth in comments and drawings, whose text is not the cell's
}

func readODS(a *Archive, b *budget) ([]*Sheet, error) {
	if a.has("META-INF/manifest.xml") {
		err := a.scan("META-INF/manifest.xml", b, func(t *tags) error {
			if t.opens("encryption-data") {
				return errors.New("an .ods file with a password cannot be read; " +
					"save it as .xlsx, which may keep the password")
			}
			return nil
		})
		if err != nil {
			return nil, err
		}
	}
	o := &odsBook{budget: b, styles: odsStyles{budget: b, named: map[odsStyleName]odsStyle{}}}
	if a.has("styles.xml") {
		if err := a.scan("styles.xml", b, o.styles.visit); err != nil {
			return nil, err
		}
	}
	if err := a.scan("content.xml", b, o.visit); err != nil {
		return nil, err
	}
	if o.sheets == nil {
		return nil, errNoSpreadsheet
	}
	return o.sheets, nil
}

func (o *odsBook) visit(t *tags) error {
	isCell := string(t.name) == "table-cell" || string(t.name) == "covered-table-cell"
	switch {
	case o.inCell && (o.aside > 0 || !isCell):
		o.visitText(t)
	case t.opens("table"):
		o.sheet = newBuilder(t.attrText("name"), o.budget)
		o.row = 0
		o.sheet.sheet.Hidden = o.styles.hides("table", t)
		o.columnStrikes = o.columnStrikes[:0]
		return o.budget.spend(1000)
	case o.sheet == nil:
		return o.styles.visit(t)
	case t.closes("table"):
		s, err := o.sheet.finish()
		o.sheets = append(o.sheets, s)
		o.sheet = nil
		return err
	case t.opens("table-column"):
		return o.addColumns(t)
	case t.opens("table-row"):
		o.column = 0
		o.rowCells = o.rowCells[:0]
		o.rowRepeats = repeats(t, "number-rows-repeated")
		o.rowStrike = o.styles.strike("table-cell", t.attr("default-cell-style-name"))
		if o.styles.hides("table-row", t) {
			return o.sheet.hideRows(o.row, o.row+o.rowRepeats-1)
		}
	case t.closes("table-row"):
		return o.endRow()
	case isCell && !t.closing:
		o.attrs = append(o.attrs[:0], t.attrs...)
		o.text = o.text[:0]
		o.runs = 0
		o.spans = append(o.spans[:0], likeCell)
		o.inCell = true
		o.inParagraph = 0
	case isCell:
		o.inCell = false
		return o.endCell(string(t.name) == "covered-table-cell")
	}
	return nil
}

func (o *odsBook) addColumns(t *tags) error {
	first := len(o.columnStrikes)
	count := min(repeats(t, "number-columns-repeated"), mostColumns-first)
	strike := o.styles.strike("table-cell", t.attr("default-cell-style-name"))
	for range count {
		o.columnStrikes = append(o.columnStrikes, strike)
	}
	if o.styles.hides("table-column", t) {
		return o.sheet.hideColumns(first, first+count-1)
	}
	return nil
}

func repeats(t *tags, attribute string) int {
	count, _ := parseCount(t.attr(attribute))
	return max(1, count)
}

func (o *odsBook) visitText(t *tags) {
	if o.aside == 0 && o.inParagraph > 0 && len(o.text) < longestToken {
		o.text = append(o.text, t.raw...)
		o.runs.add(o.spans[len(o.spans)-1], t.raw)
	}
	step := 1
	if t.closing {
		step = -1
	}
	switch name := string(t.name); {
	case o.aside > 0 || name == "annotation" || name == "frame" || name == "custom-shape" || name == "ruby-text":
		o.aside = max(0, o.aside+step)
	case name == "span":
		o.visitSpan("text", t)
	case name == "p":
		o.visitSpan("paragraph", t)
		o.inParagraph += step
		if !t.closing {
			o.text = append(o.text, '\n')
		}
	case t.opens("s") || t.opens("tab") || t.opens("line-break"):
		o.text = append(o.text, ' ')
	}
}

func (o *odsBook) visitSpan(family string, t *tags) {
	last := len(o.spans) - 1
	if t.closing {
		o.spans = o.spans[:max(1, last)]
		return
	}
	o.spans = append(o.spans, cmp.Or(o.styles.strike(family, t.attr("style-name")), o.spans[last]))
}

// isStruck is about the cell just read, which has its own style, or else its row's, or else its column's.
func (o *odsBook) isStruck(style []byte, column int) bool {
	strike := o.rowStrike
	if style != nil {
		strike = o.styles.strike("table-cell", style)
	} else if strike == 0 && column < len(o.columnStrikes) {
		strike = o.columnStrikes[column]
	}
	return o.runs.whole(strike == struckThrough)
}

func (o *odsBook) endCell(covered bool) error {
	start := &tags{attrs: o.attrs}
	count := repeats(start, "number-columns-repeated")
	cell, ok := o.cell(start)
	if !ok {
		return fmt.Errorf("sheet “%s”, cell %s%d: %w", o.sheet.sheet.Name, ColumnName(o.column), o.row+1, errDamaged)
	}
	if cell.Kind != Empty && !covered {
		if o.column+count > mostColumns {
			return fmt.Errorf("row %d has more than the limit of %d columns", o.row+1, mostColumns)
		}
		style := start.attr("style-name")
		for i := range count {
			cell.Struck = o.isStruck(style, o.column+i)
			cell.column = int32(o.column + i)
			o.rowCells = append(o.rowCells, cell)
		}
		down, across := repeats(start, "number-rows-spanned"), repeats(start, "number-columns-spanned")
		if down > 1 || across > 1 {
			o.sheet.merges = append(o.sheet.merges, span{o.row, o.column, o.row + down - 1, o.column + across - 1})
		}
	}
	o.column += count
	return nil
}

var odsDuration = regexp.MustCompile(`^PT(\d+)H(\d+)M([\d.]+)S$`)

func (o *odsBook) cell(start *tags) (Cell, bool) {
	switch string(start.attr("value-type")) {
	case "float", "percentage", "currency":
		v, err := strconv.ParseFloat(string(start.attr("value")), 64)
		return numberCell(v, Number), err == nil
	case "boolean":
		return truthCell(start.attrTrue("boolean-value")), true
	case "date":
		return dateCell(start.attrText("date-value")), true
	case "time":
		parts := odsDuration.FindSubmatch(start.attr("time-value"))
		if parts == nil {
			return Cell{Kind: Date}, true
		}
		seconds := 0.0
		for _, part := range parts[1:] {
			v, _ := strconv.ParseFloat(string(part), 64)
			seconds = seconds*60 + v
		}
		return numberCell(seconds/86400, Duration), true
	case "error":
		return Cell{Kind: Failed, Text: strings.TrimSpace(unescape(o.text))}, true
	case "":
		if len(o.text) == 0 && start.attr("formula") != nil {
			return uncalculated, true
		}
	}
	if len(o.text) == 0 {
		return textCell(start.attrText("string-value")), true
	}
	return textCell(unescape(o.text)), true
}

func (o *odsBook) endRow() error {
	for i := 0; i < o.rowRepeats && len(o.rowCells) > 0; i++ {
		for _, c := range o.rowCells {
			if err := o.sheet.put(o.row+i, int(c.column), c); err != nil {
				return err
			}
		}
	}
	o.row += o.rowRepeats
	o.rowCells = o.rowCells[:0]
	return nil
}
