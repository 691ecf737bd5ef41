package cells

import (
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"strings"
)

func readText(text string, b *budget) ([]*Sheet, error) {
	if webArchiveStart.MatchString(headOf(text)) {
		return nil, errWebArchive
	}
	if isMarkup(text) {
		return readMarkup(text, b)
	}
	text, separator := findSeparator(strings.NewReplacer("\r\r\n", "\n", "\r\n", "\n", "\r", "\n").Replace(text))
	s, err := splitText(text, separator, b)
	return []*Sheet{s}, err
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

func splitText(text string, separator byte, b *budget) (*Sheet, error) {
	for line := range strings.Lines(text) { // before the reader makes room for them all
		if strings.Count(line, string(separator)) > 10*mostColumns {
			return nil, fmt.Errorf("a line has more than the limit of %d columns", mostColumns)
		}
	}
	sheet := newBuilder("", b)
	sheet.sheet.separator = separator
	r, from := newRecordReader(text, separator, false), 0
	for row := 0; ; row++ {
		start := from + int(r.InputOffset())
		for ; strings.HasPrefix(text[start:], "\n"); start++ {
			row++
		}
		record, err := r.Read()
		if errors.Is(err, io.EOF) {
			return sheet.finish()
		} else if err != nil {
			line, _, _ := strings.Cut(text[start:], "\n")
			if record, err = splitLoosely(line, string(separator)); err != nil {
				return nil, fmt.Errorf("cell %s%d: %w", ColumnName(len(record)), row+1, err)
			}
			from = min(len(text), start+len(line)+1)
			r = newRecordReader(text[from:], separator, false)
		}
		for column, field := range record {
			if err := sheet.put(row, column, fieldCell(field)); err != nil {
				return nil, err
			}
		}
	}
}

// splitLoosely is for a line with quotation marks that nobody escaped, as in seconds of arc and
// inches. A quoted cell ends at the first mark that stands before a separator or the end.
func splitLoosely(line, separator string) (record []string, err error) {
	open := ""
	for piece := range strings.SplitSeq(line, separator) {
		field := strings.TrimSpace(open + piece)
		switch {
		case !strings.HasPrefix(field, `"`):
			record = append(record, field)
		case len(field) > 1 && strings.HasSuffix(field, `"`):
			record = append(record, strings.ReplaceAll(field[1:len(field)-1], `""`, `"`))
			open = ""
		case open == "" && strings.Count(field, `"`)%2 == 0: // “"Old" mill”
			record = append(record, field)
		case len(open) > longestLooseCell:
			return record, errOpenQuote
		default:
			open += piece + separator
		}
	}
	if open != "" {
		return record, errOpenQuote
	}
	return record, nil
}

const longestLooseCell = 32_000 // bytes

var errOpenQuote = errors.New("a quotation mark is opened and not properly closed")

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
