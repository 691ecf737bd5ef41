package cells

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
)

// The records of an .xls file that bear on cell values ([MS-XLS] 2.3).
const (
	recordFormula       = 0x06
	recordEnd           = 0x0a
	recordFrom1904      = 0x22
	recordPassword      = 0x2f
	recordFont          = 0x31
	recordColumns       = 0x7d
	recordSheet         = 0x85
	recordPackedNumbers = 0xbd
	recordRichLabel     = 0xd6
	recordStyle         = 0xe0
	recordMerges        = 0xe5
	recordStrings       = 0xfc
	recordSharedLabel   = 0xfd
	recordNumber        = 0x203
	recordLabel         = 0x204
	recordTruthOrError  = 0x205
	recordFormulaText   = 0x207
	recordRow           = 0x208
	recordPackedNumber  = 0x27e
	recordFormat        = 0x41e
	recordBegin         = 0x809
)

var (
	errOldXLS = errors.New("a workbook from Excel 95 or earlier cannot be read; save it as .xlsx")
	xlsErrors = map[int]string{0: "#NULL!", 7: "#DIV/0!", 0xf: "#VALUE!", 0x17: "#REF!", 0x1d: "#NAME?", 0x24: "#NUM!"}
)

// xlsBook is what the sheets of an Excel 97 to 2003 workbook share.
type xlsBook struct {
	budget      *budget
	strings     []Cell
	formats     numberFormats
	struckFonts []bool
	styles      []cellStyle
	from1904    bool // dates count from 1904
	entries     []xlsEntry
}

type xlsEntry struct {
	name   string
	offset int
	hidden bool
}

func readXLS(stream []byte, b *budget) ([]*Sheet, error) {
	x := &xlsBook{budget: b, formats: numberFormats{}}
	if err := x.scan(stream, x.visitGlobal); err != nil {
		return nil, err
	}
	var sheets []*Sheet
	for _, entry := range x.entries {
		s := &xlsSheet{xlsBook: x, builder: newBuilder(entry.name, b)}
		s.sheet.Hidden = entry.hidden
		if err := x.scan(stream[min(entry.offset, len(stream)):], s.visit); err != nil {
			return nil, fmt.Errorf("sheet “%s”: %w", entry.name, err)
		}
		sheet, err := s.finish()
		if err != nil {
			return nil, err
		}
		sheets = append(sheets, sheet)
	}
	return sheets, nil
}

// scan visits the records of one part, and passes over charts nested in it.
func (x *xlsBook) scan(stream []byte, visit func(*record) error) error {
	for depth, count := 0, 1; ; count++ {
		r, rest, ok := nextRecord(stream)
		stream = rest
		switch {
		case !ok || depth == 0 && r.kind != recordBegin:
			return errDamaged
		case r.kind == recordBegin:
			depth++
			if count == 1 && x.entries == nil && r.count(2) != 0x600 {
				return errOldXLS
			}
		case r.kind == recordEnd:
			depth--
			if depth == 0 {
				return nil
			}
		case depth == 1:
			if err := visit(&r); err != nil {
				return err
			} else if r.short {
				return errDamaged
			}
		}
		if count%16 == 0 { // sheets that all point at one long part must not pass the limit
			if err := x.budget.spend(1); err != nil {
				return err
			}
		}
	}
}

func (x *xlsBook) visitGlobal(r *record) error {
	switch r.kind {
	case recordPassword:
		return errors.New("an .xls file with a password cannot be read; save it as .xlsx, which may keep the password")
	case recordSheet:
		offset, state, kind := r.count(4), r.count(1), r.count(1)
		if kind == 0 {
			x.entries = append(x.entries, xlsEntry{r.text(1), offset, state&3 != 0})
		}
		return x.budget.spend(1000)
	case recordFrom1904:
		x.from1904 = r.count(2) == 1
	case recordFont:
		r.skip(2)
		x.struckFonts = append(x.struckFonts, r.count(2)&8 != 0)
	case recordFormat:
		id := r.count(2)
		x.formats[id] = r.text(2)
	case recordStyle:
		struck := x.isStruck(r.count(2))
		x.styles = append(x.styles, cellStyle{x.formats.shownAs(r.count(2)), struck})
		return x.budget.spend(10)
	case recordStrings:
		r.skip(4)
		for count := r.count(4); count > 0 && len(r.data)+len(r.more) > 0; count-- {
			x.strings = append(x.strings, x.styled(r.richText(2)))
			if err := x.budget.spend(1); err != nil {
				return err
			}
		}
	}
	return nil
}

func (x *xlsBook) isStruck(font int) bool {
	if font > 4 {
		font-- // the format has no font number 4
	}
	return font < len(x.struckFonts) && x.struckFonts[font]
}

func (x *xlsBook) styled(text string, fonts []int) Cell {
	c := textCell(text)
	c.Struck = slices.ContainsFunc(fonts, x.isStruck)
	return c
}

type xlsSheet struct {
	*xlsBook
	*builder
	row, column int       // of the last cell, whose formula's text may follow
	style       cellStyle // of that cell
}

func (s *xlsSheet) visit(r *record) error {
	switch r.kind {
	case recordRow:
		row := r.count(2)
		r.skip(4)
		height := r.count(2)
		r.skip(4)
		const hidden, ownHeight = 0x20, 0x40
		flags := r.count(1)
		return s.hideRow(flags&hidden != 0 || flags&ownHeight != 0 && height == 0, row)
	case recordColumns:
		first, last, width := r.count(2), r.count(2), r.count(2)
		r.skip(2)
		return s.hideColumns(r.count(1)&1 != 0 || width == 0, first, last)
	case recordMerges:
		for count := r.count(2); count > 0 && !r.short; count-- {
			s.merge(span{top: r.count(2), bottom: r.count(2), left: r.count(2), right: r.count(2)})
		}
	case recordFormulaText:
		c := textCell(r.text(2))
		c.Struck = s.style.struck
		return s.put(s.row, s.column, c)
	case recordPackedNumbers:
		for s.row, s.column = r.count(2), r.count(2); len(r.data) >= 6; s.column++ {
			if err := s.putCell(r, recordPackedNumber); err != nil {
				return err
			}
		}
	case recordFormula, recordRichLabel, recordSharedLabel, recordNumber, recordLabel,
		recordTruthOrError, recordPackedNumber:
		s.row = r.count(2)
		s.column = r.count(2)
		return s.putCell(r, r.kind)
	}
	return nil
}

func (s *xlsSheet) putCell(r *record, kind int) error {
	s.style = cellStyle{}
	if i := r.count(2); i < len(s.styles) {
		s.style = s.styles[i]
	}
	shown := s.style.shown
	var c Cell
	switch kind {
	case recordPackedNumber:
		c = numberCell(r.packedNumber(), shown)
	case recordNumber:
		c = numberCell(math.Float64frombits(r.unsigned(8)), shown)
	case recordLabel, recordRichLabel:
		c = s.styled(r.richText(2))
	case recordSharedLabel:
		i := r.count(4)
		if i >= len(s.strings) {
			return errDamaged
		}
		c = s.strings[i]
	case recordTruthOrError:
		c = truthOrError(r.count(1), r.count(1) != 0)
	case recordFormula:
		// All ones at the top mark a result that is no number; the low byte says what it is.
		if bits := r.unsigned(8); bits>>48 != 0xffff {
			c = numberCell(math.Float64frombits(bits), shown)
		} else if result := bits & 0xff; result == 1 || result == 2 {
			c = truthOrError(int(bits>>16&0xff), result == 2)
		}
	}
	if c.Kind == Date && s.from1904 {
		c.Number += serialOf1904
	}
	c.Struck = c.Struck || s.style.struck
	return s.put(s.row, s.column, c)
}

func truthOrError(value int, isError bool) Cell {
	if isError {
		return Cell{Kind: Failed, Text: cmp.Or(xlsErrors[value], "#N/A")}
	}
	return truthCell(value != 0)
}
