package cells

import (
	"errors"
	"fmt"
	"math"
	"strconv"
	"strings"

	"golang.org/x/text/unicode/norm"
)

// The errors of Sheet.Number wrap one of these.
var (
	ErrNotNumber   = errors.New("not a number")
	ErrDecimalMark = errors.New("say whether the file has decimal points or decimal commas")
)

// decimalHabit says what the marks in "1.234" and "1,234" mean on a sheet.
type decimalHabit struct{ point, comma markMeaning }

type markMeaning uint8

const (
	unclear markMeaning = iota
	decimal
	thousands
)

// Number reads a cell as a number, also one typed as text with a decimal point
// or comma. Where "1,234" could mean either and nothing else on the sheet
// tells, it is an error.
func (s *Sheet) Number(c Cell) (float64, error) {
	switch c.Kind {
	case Number:
		return c.Number, nil
	case Text:
		n, ok := readNumeral(c.Text)
		if !ok {
			break
		}
		meaning := s.decimals.point
		if n.mark == ',' {
			meaning = s.decimals.comma
		}
		switch {
		case !n.ambiguous || meaning == decimal:
			return n.value, nil
		case meaning == thousands:
			return math.Round(n.value * 1000), nil
		}
		return 0, fmt.Errorf("“%s” may be %v or %v; %w", c.Text, n.value, math.Round(n.value*1000), ErrDecimalMark)
	case Date, Duration:
		return 0, fmt.Errorf("the cell is formatted as %s, so it is %w; format it as a number and type it again",
			c, ErrNotNumber)
	case Failed:
		return 0, fmt.Errorf("%s is %w; mend the formula, or type the value", c, ErrNotNumber)
	}
	return 0, fmt.Errorf("“%s” is %w", c, ErrNotNumber)
}

// IsNumeric reports whether the cell is a number in some reading.
func (c Cell) IsNumeric() bool {
	if c.Kind != Text {
		return c.Kind == Number
	}
	_, ok := readNumeral(c.Text)
	return ok
}

// ParseNumber reads what a person typed into a field, where a lone point or
// comma is always the decimal mark.
func ParseNumber(text string) (float64, bool) {
	n, ok := readNumeral(strings.TrimSpace(text))
	return n.value, ok
}

// numeral is a number as written.
type numeral struct {
	value     float64 // taking a lone mark as the decimal one
	mark      byte    // the decimal mark that it has or implies, or 0
	ambiguous bool    // the lone mark could as well group thousands
}

var typographic = strings.NewReplacer("−", "-", "’", "'")

func readNumeral(text string) (numeral, bool) {
	if n, ok := parseCount([]byte(text)); ok {
		return numeral{value: float64(n)}, true
	}
	if text == "" || len(text) > 60 || text[0] >= 'A' && text[0] <= 'z' {
		return numeral{}, false
	}
	text = typographic.Replace(norm.NFKC.String(text))
	sign, digits := "", strings.TrimPrefix(text, "'")
	if strings.HasPrefix(digits, "-") || strings.HasPrefix(digits, "+") {
		sign, digits = digits[:1], digits[1:]
	}
	exponent := ""
	if i := strings.IndexAny(digits, "eE"); i > 0 {
		digits, exponent = digits[:i], digits[i:]
	}
	var n numeral
	whole, fraction := digits, ""
	if i := strings.LastIndexAny(digits, ".,"); i >= 0 {
		n.mark = digits[i]
		if strings.IndexByte(digits, n.mark) == i {
			whole, fraction = digits[:i], digits[i+1:]
		} else {
			n.mark = '.' + ',' - n.mark // a repeated mark groups thousands, so the other one is the decimal mark
		}
	}
	n.ambiguous = len(fraction) == 3 && len(whole) >= 1 && len(whole) <= 3 && whole[0] != '0' && exponent == ""
	whole, ok := ungroup(whole)
	if !ok || !allDigits(fraction) || whole+fraction == "" {
		return numeral{}, false
	}
	var err error
	n.value, err = strconv.ParseFloat(sign+whole+"."+fraction+exponent, 64)
	return n, err == nil
}

// ungroup removes the marks from "1 234 567", if they stand at every third digit.
func ungroup(whole string) (string, bool) {
	i := strings.IndexAny(whole, "., '")
	if i < 0 {
		return whole, allDigits(whole)
	}
	groups := strings.Split(whole, whole[i:i+1])
	for _, group := range groups[1:] {
		if len(group) != 3 {
			return "", false
		}
	}
	joined := strings.Join(groups, "")
	return joined, i >= 1 && i <= 3 && allDigits(joined)
}

func allDigits(s string) bool { return strings.Trim(s, "0123456789") == "" }

// learnDecimals settles the sheet's habit: from the given mark, else from the
// numbers that can be read only one way, else from the separator of a text file.
func (s *Sheet) learnDecimals(given byte) {
	points, commas, hundreds := given == '.', given == ',', false
	for r := 0; given == 0 && r < len(s.rows); r++ {
		for _, c := range s.rows[r] {
			if n, ok := readNumeral(c.Text); ok && !n.ambiguous {
				points = points || n.mark == '.'
				commas = commas || n.mark == ','
				hundreds = hundreds || n.mark == 0 && n.value >= 100 && n.value < 1000
			}
		}
	}
	switch {
	case points && commas:
	case points:
		s.decimals = decimalHabit{point: decimal, comma: thousands}
	case commas:
		s.decimals = decimalHabit{point: thousands, comma: decimal}
	case hundreds && s.separator != ',': // 950 beside 1.250 suggests thousands
	case s.separator == ';':
		s.decimals.comma = decimal
	default:
		s.decimals.point = decimal
	}
}
