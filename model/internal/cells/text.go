package cells

import (
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"regexp"
	"strings"
)

func readText(data []byte, o Options, b *budget) (*Book, error) {
	text, as, err := Decode(data, o)
	if err != nil {
		return nil, err
	}
	if webArchiveStart.MatchString(headOf(text)) {
		return nil, errWebArchive
	}
	if isMarkup(text) {
		sheets, err := readMarkup(text, b)
		if err != nil {
			return nil, err
		}
		for _, s := range sheets {
			s.learnDecimals(o.Decimal, 0)
		}
		return &Book{Sheets: sheets, TextEncoding: as, Guessed: guessed(as)}, nil
	}
	text, separator := findSeparator(strings.NewReplacer("\r\r\n", "\n", "\r\n", "\n", "\r", "\n").Replace(text))
	s, err := splitText(text, separator, o, b)
	if err != nil {
		return nil, err
	}
	return &Book{Sheets: []*Sheet{s}, TextEncoding: as, Guessed: guessed(as)}, nil
}

func splitText(text string, separator byte, o Options, b *budget) (*Sheet, error) {
	spent := b.cells
	s, err := splitRecords(text, separator, false, b)
	if _, quoting := errors.AsType[*csv.ParseError](err); quoting {
		// Seconds of arc and inches put quotes in cells that nobody escaped.
		b.cells = spent
		padding := regexp.MustCompile(`(?m)" +(` + regexp.QuoteMeta(string(separator)) + `|$)`)
		s, err = splitRecords(padding.ReplaceAllString(text, `"$1`), separator, true, b)
	}
	if err != nil {
		return nil, err
	}
	s.learnDecimals(o.Decimal, separator)
	return s, nil
}

func newRecordReader(text string, separator byte, lazy bool) *csv.Reader {
	r := csv.NewReader(strings.NewReader(text))
	r.Comma = rune(separator)
	r.FieldsPerRecord = -1
	r.ReuseRecord = true
	r.LazyQuotes = lazy
	r.TrimLeadingSpace = separator != '\t'
	return r
}

func splitRecords(text string, separator byte, lazy bool, b *budget) (*Sheet, error) {
	for line := range strings.Lines(text) { // before the reader makes room for them all
		if strings.Count(line, string(separator)) > 10*mostColumns {
			return nil, fmt.Errorf("a line has more than the limit of %d columns", mostColumns)
		}
	}
	r := newRecordReader(text+"\n", separator, lazy)
	sheet := newBuilder("", b)
	wrapped := 0 // lines inside quoted cells, which are not rows
	for {
		record, err := r.Read()
		if errors.Is(err, io.EOF) {
			return sheet.finish()
		} else if err != nil {
			return nil, err
		}
		line, _ := r.FieldPos(0)
		row := line - 1 - wrapped
		for column, field := range record {
			breaks := strings.Count(field, "\n")
			wrapped += breaks
			if lazy && breaks > 0 {
				return nil, fmt.Errorf("cell %s%d: a quotation mark is opened and not properly closed",
					ColumnName(column), row+1)
			}
			if err := sheet.put(row, column, fieldCell(field)); err != nil {
				return nil, err
			}
		}
	}
}

// fieldCell undoes the two ways of keeping a spreadsheet from reading text as
// a formula or number, and recognises error values.
func fieldCell(field string) Cell {
	c := textCell(field)
	switch t := c.Text; {
	case len(t) < 2:
	case t[0] == '\'' && strings.IndexByte("=+-@'", t[1]) >= 0:
		c.Text = t[1:]
	case len(t) > 2 && strings.HasPrefix(t, `="`) && strings.HasSuffix(t, `"`):
		return textCell(t[2 : len(t)-1])
	case t == "#N/A" || t == "#NAME?" || t[0] == '#' && t[len(t)-1] == '!' && t == strings.ToUpper(t):
		c.Kind = Failed
	}
	return c
}

func guessed(as TextEncoding) string {
	if as.Assumed {
		return as.Encoding
	}
	return ""
}
