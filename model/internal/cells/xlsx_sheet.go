package cells

import (
	"bytes"
	"fmt"
	"strconv"
)

// xlsxSheet is the state of a scan through one worksheet.
type xlsxSheet struct {
	*xlsxBook
	*builder
	row, column int
	rowHidden   bool

	// The cell being read.
	attrs, value      []byte
	inline            richText
	hasValue, formula bool

	// Some writers store 0 as the result of every formula and leave the real
	// one to the program that opens the file.
	uncalculated, zeros [][2]int
	someResult          bool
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
		if err := s.put(at[0], at[1], c.result(name, at[0], at[1])); err != nil {
			return nil, err
		}
	}
	return s.finish()
}

func (s *xlsxSheet) visit(t *tags) error {
	switch {
	case t.opens("c"):
		s.column++
		s.attrs = append(s.attrs[:0], t.attrs...)
		s.value = s.value[:0]
		s.hasValue = false
		s.formula = false
		if address := t.attr("r"); address != nil {
			var ok bool
			s.row, s.column, ok = parseAddress(address)
			if !ok {
				return errDamaged
			}
		}
	case t.closes("v"):
		s.value = append(s.value, t.raw...)
		s.hasValue = true
	case t.closes("c"):
		return s.endCell()
	case t.opens("f"):
		s.formula = true
	case t.opens("row"):
		s.row++
		s.column = -1
		s.rowHidden = t.attrTrue("hidden")
		if number, ok := parseCount(t.attr("r")); ok {
			s.row = number - 1
		}
	case t.opens("mergeCell"):
		first, last, _ := bytes.Cut(t.attr("ref"), []byte(":"))
		top, left, _ := parseAddress(first)
		if bottom, right, ok := parseAddress(last); ok {
			s.merges = append(s.merges, span{top, left, bottom, right})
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
	start := tags{attrs: s.attrs}
	kind := start.attr("t")
	if s.formula && len(s.value)+len(s.inline.raw) == 0 && (!s.hasValue || string(kind) != "str") {
		s.uncalculated = append(s.uncalculated, [2]int{s.row, s.column})
		return s.builder.budget.spend(1)
	}
	if s.formula && string(s.value) == "0" {
		s.zeros = append(s.zeros, [2]int{s.row, s.column})
	} else if s.formula {
		s.someResult = true
	}
	cell, ok := s.cell(string(kind), start.attr("s"))
	if !ok {
		return fmt.Errorf("cell %s%d: %w", ColumnName(s.column), s.row+1, errDamaged)
	}
	if s.rowHidden && cell.Kind != Empty {
		s.sheet.HiddenRows++
		s.rowHidden = false // so that the row counts once
	}
	return s.put(s.row, s.column, cell)
}

func (s *xlsxSheet) cell(kind string, style []byte) (Cell, bool) {
	value := bytes.TrimSpace(s.value)
	switch {
	case len(s.inline.raw) > 0:
		return textCell(s.inline.take()), true
	case len(value) == 0:
		return Cell{}, true
	}
	switch kind {
	case "s":
		i, ok := parseCount(value)
		if !ok || i >= len(s.strings) {
			return Cell{}, false
		}
		return textCell(s.strings[i]), true
	case "str", "inlineStr":
		return textCell(unescapeCell(value)), true
	case "e":
		return Cell{Kind: Failed, Text: unescape(value)}, true
	case "b":
		return truthCell(string(value) == "1" || string(value) == "true"), true
	case "d":
		return Cell{Kind: Date}, true
	}
	shown := Number
	if i, ok := parseCount(style); ok && i < len(s.styles) {
		shown = s.styles[i]
	}
	v, err := strconv.ParseFloat(string(value), 64)
	return numberCell(v, shown), err == nil
}

func truthCell(yes bool) Cell {
	if yes {
		return Cell{Kind: Truth, Number: 1}
	}
	return Cell{Kind: Truth}
}
