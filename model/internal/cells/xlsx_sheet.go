package cells

import (
	"bytes"
	"fmt"
	"strconv"

	"sortie/model/internal/xmlscan"
)

// xlsxSheet is the state of a scan through one worksheet.
type xlsxSheet struct {
	*xlsxBook
	*builder
	row, column int

	// The cell being read.
	attrs, value      []byte
	inline            richText
	hasValue, formula bool

	// Some writers store 0 as the result of every formula and leave the real
	// one to the program that opens the file.
	uncalculated, zeros []formulaCell
	someResult          bool
}

type formulaCell struct {
	row, column int
	struck      bool
}

func (x *xlsxBook) readSheet(name, part string, c *calculator) (*Sheet, error) {
	s := &xlsxSheet{xlsxBook: x, builder: newBuilder(name, x.budget), row: -1}
	if err := x.archive.scan(part, x.budget, s.visit); err != nil {
		return nil, err
	}
	if x.recalculates && !s.someResult {
		s.uncalculated = append(s.uncalculated, s.zeros...)
	}
	for _, at := range s.uncalculated {
		if err := x.budget.ctx.Err(); err != nil {
			return nil, err
		}
		result := c.result(name, at.row, at.column)
		result.Struck = at.struck
		if err := s.put(at.row, at.column, result); err != nil {
			return nil, err
		}
	}
	return s.finish()
}

func (s *xlsxSheet) visit(t *xmlscan.Tag) error {
	switch {
	case t.Opens("c"):
		s.column++
		s.attrs = append(s.attrs[:0], t.Attrs...)
		s.value = s.value[:0]
		s.hasValue = false
		s.formula = false
		if address := t.Attr("r"); address != nil {
			var ok bool
			s.row, s.column, ok = parseAddress(address)
			if !ok {
				return errDamaged
			}
		}
	case t.Closes("v"):
		s.value = append(s.value, t.Raw...)
		s.hasValue = true
	case t.Closes("c"):
		return s.endCell()
	case t.Opens("f"):
		s.formula = true
	case t.Opens("row"):
		s.row++
		s.column = -1
		if number, ok := parseCount(t.Attr("r")); ok {
			s.row = number - 1
		}
		return s.hideRow(t.Is("hidden") || isZeroSize(t.Text("ht")), s.row)
	case t.Opens("col"):
		first, _ := parseCount(t.Attr("min"))
		last, _ := parseCount(t.Attr("max"))
		return s.hideColumns(t.Is("hidden") || isZeroSize(t.Text("width")), first-1, last-1)
	case t.Opens("mergeCell"):
		first, last, _ := bytes.Cut(t.Attr("ref"), []byte(":"))
		top, left, _ := parseAddress(first)
		if bottom, right, ok := parseAddress(last); ok {
			s.merge(span{top, left, bottom, right})
			return s.builder.budget.spend(1)
		}
	default:
		s.inline.visit(t)
	}
	return nil
}

func (s *xlsxSheet) endCell() error {
	if !s.hasValue && !s.formula && len(s.inline.raw) == 0 {
		return nil
	}
	if s.row < 0 || s.column < 0 {
		return errDamaged
	}
	start := xmlscan.Tag{Attrs: s.attrs}
	kind := start.Attr("t")
	var style cellStyle
	if i, ok := parseCount(start.Attr("s")); ok && i < len(s.styles) {
		style = s.styles[i]
	}
	if s.formula && len(s.value)+len(s.inline.raw) == 0 && (!s.hasValue || string(kind) != "str") {
		s.uncalculated = append(s.uncalculated, formulaCell{s.row, s.column, style.struck})
		return s.builder.budget.spend(1)
	}
	if s.formula && string(s.value) == "0" {
		s.zeros = append(s.zeros, formulaCell{s.row, s.column, style.struck})
	} else if s.formula {
		s.someResult = true
	}
	cell, ok := s.cell(string(kind), style)
	if !ok {
		return fmt.Errorf("cell %s%d: %w", ColumnName(s.column), s.row+1, errDamaged)
	}
	return s.put(s.row, s.column, cell)
}

func (s *xlsxSheet) cell(kind string, style cellStyle) (Cell, bool) {
	value := bytes.TrimSpace(s.value)
	var c Cell
	switch {
	case len(s.inline.raw) > 0:
		c = s.inline.take()
	case len(value) == 0:
		return Cell{}, true
	case kind == "s":
		i, ok := parseCount(value)
		if !ok || i >= len(s.strings) {
			return Cell{}, false
		}
		c = s.strings[i]
	case kind == "str" || kind == "inlineStr":
		c = textCell(unescapeCell(xmlscan.Unescape(value)))
	case kind == "e":
		c = Cell{Kind: Failed, Text: xmlscan.Unescape(value)}
	case kind == "b":
		c = truthCell(string(value) == "1" || string(value) == "true")
	case kind == "d":
		c = dateCell(string(value))
	default:
		v, err := strconv.ParseFloat(string(value), 64)
		if err != nil {
			return Cell{}, false
		}
		c = numberCell(v, style.shown)
		if c.Kind == Date && s.from1904 {
			c.Number += serialOf1904
		}
	}
	c.Struck = c.Struck || style.struck
	return c, true
}

func truthCell(yes bool) Cell {
	if yes {
		return Cell{Kind: Truth, Number: 1}
	}
	return Cell{Kind: Truth}
}
