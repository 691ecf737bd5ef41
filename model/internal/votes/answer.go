package votes

import (
	"math"
	"regexp"
	"strings"
	"unicode"

	"sortie/model/internal/cells"
	"sortie/model/internal/names"
	"sortie/model/internal/reading"
	"sortie/model/internal/words"
)

// kind is the way in which a cell of a ballot is written.
type kind int

const (
	blank    kind = iota
	number        // also a cell that should have been one, such as an error value
	ordinal       // "2nd", "First choice"
	labelled      // "5 - Most urgent", "P1"
	word          // anything else
	kinds
)

// answer is what a cell says.
type answer struct {
	kind  kind
	value float64 // NaN if it gives no number
	text  string  // of what is not a bare number
	label string  // the text beside its number
}

// isPlace is true of a heading that plainly numbers a place in an order: "2", "2nd", "Choice 2" or "Rank 2".
func (a answer) isPlace() bool {
	return a.kind == ordinal || a.kind == number || words.PlainChosen.Is(a.label) || words.PlainRank.Is(a.label)
}

func (a answer) isSpeltAs(other answer) bool { return a.text == other.text }

// cellAt gives a cell with the planner's replacements.
func (r *Reading) cellAt(row, column int) cells.Cell {
	c := r.Sheet.At(row, column)
	if len(r.options.Values) == 0 || c.Kind == cells.Empty {
		return c
	}
	key := names.Key(c.Shown())
	text, replaced := r.options.Values[key]
	switch {
	case !replaced:
		return c
	case text == "":
		r.Remark("“" + reading.Excerpt(c.Shown()) + "” as no answer")
	case text != key:
		r.Remark("“" + reading.Excerpt(c.Shown()) + "” as " + text)
	}
	r.Replaced[key] = true
	if text == "" {
		return cells.Cell{}
	}
	return cells.Cell{Kind: cells.Text, Text: text}
}

func (r *Reading) answerAt(row, column int) answer {
	c := r.cellAt(row, column)
	switch {
	case c.Kind == cells.Empty:
		return answer{kind: blank, value: math.NaN()}
	case c.IsNumeric() || c.Kind == cells.Failed:
		value, err := r.Sheet.Number(c)
		if err != nil {
			value = math.NaN()
		}
		return answer{kind: number, value: value}
	case c.Kind != cells.Text:
		return answer{kind: word, value: math.NaN(), text: c.Shown()}
	}
	a, known := r.answers[c.Text]
	if !known {
		a = answerOf(c.Text)
		r.answers[c.Text] = a
	}
	return a
}

var (
	numberAtEnd   = regexp.MustCompile(`(?s)^\(?(\d+(?:[.,]\d+)?)(\D*)$|^(\D*?)(\d+)\)?$`)
	ordinalEnding = regexp.MustCompile(`(?i)^(st|nd|rd|th)\b|^[ºª°]`)
	errorValue    = regexp.MustCompile(`^#[A-Z/0]+[!?]?$`)
)

func answerOf(text string) answer {
	a := answer{kind: word, value: math.NaN(), text: text}
	plain := strings.Map(westernDigit, text)
	firstWord, rest, _ := strings.Cut(text, " ")
	if value, isNumber := cells.ParseNumber(plain); isNumber {
		return answer{kind: number, value: value}
	}
	if m := numberAtEnd.FindStringSubmatch(plain); m != nil && !errorValue.MatchString(text) {
		a.kind, a.label = labelled, m[2]+m[3]
		a.value, _ = cells.ParseNumber(m[1] + m[4])
		if ending := ordinalEnding.FindString(m[2]); ending != "" {
			a.kind, a.label = ordinal, m[2][len(ending):]
		}
	} else if place := words.Ordinals.Rank(firstWord); place >= 0 && !strings.Contains(rest, " ") {
		a.kind, a.value, a.label = ordinal, float64(place+1), rest
	} else if words.IsNoAnswer(text) {
		a.kind = blank
	}
	a.label = strings.Trim(a.label, " ()-–—:.=")
	return a
}

// westernDigit turns a digit of any script into one of 0 to 9. Unicode has each script's ten in a row.
func westernDigit(r rune) rune {
	if r < unicode.MaxASCII || !unicode.IsDigit(r) {
		return r
	}
	zero := r
	for unicode.IsDigit(zero - 1) {
		zero--
	}
	return '0' + (r-zero)%10
}

var dateOrTime = regexp.MustCompile(`\b\d{1,2}:\d\d|\b\d{1,4}[-/.]\d{1,2}[-/.]\d{1,4}`)

func isTime(c cells.Cell) bool {
	const longest = 50
	return c.Kind == cells.Date || c.Kind == cells.Duration || len(c.Text) < longest && dateOrTime.MatchString(c.Text)
}
