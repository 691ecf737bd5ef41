package votes

import (
	"regexp"
	"slices"
	"strings"

	"sortie/model"
	"sortie/model/internal/cells"
	"sortie/model/internal/reading"
	"sortie/model/internal/words"
)

// legend is what the words round the answers say of which end goes first. They are never parsed: a text is one of the
// plain ones, or it raises a doubt, or it says nothing.
type legend struct {
	oneFirst, plainRank, plainScore bool
	ofScores                        bool   // some word is one for scores
	doubt                           string // the first text that may be a legend
}

var (
	// equation is a number that is given a meaning, as in "5 = now" and "safe (1)".
	equation = regexp.MustCompile(`\d\s*[=＝]|[=＝]\s*\d|\pL\s?\(\d{1,3}\).*\(\d{1,3}\)`)
	// plainLast may follow "1 = first".
	plainLast = regexp.MustCompile(`(?i)\b\d+\s*(=|:|is|being|for)?\s*(the )?(last|least \w+|lowest \w+)`)
	// span gives the ends of a scale no meaning.
	span = regexp.MustCompile(`\b\d+\s*(-|–|to)\s*\d+\b`)
	// urging makes a title with the scale's highest number in it a legend.
	urging = words.NewList("first, high, low, give, means, urgent, important")
)

// legend looks at the captions, at titles and notes, and at the file's sheets of instructions. top is the highest
// number in the answers.
func (r *Reading) legend(top float64, labels ...string) (l legend) {
	captions := slices.Concat(r.captions, labels)
	notes, asides := r.textsAround()
	topText := model.FormatNumber(top)
	for i, text := range slices.Concat(captions, notes, r.options.Instructions) {
		isCaption, isOwn := i < len(captions), i < len(captions)+len(notes)
		rest := words.OneFirst.ReplaceAllString(text, "")
		if rest != text {
			l.oneFirst = l.oneFirst || isOwn && strings.Count(text, "1") > strings.Count(rest, "1")
			rest = plainLast.ReplaceAllString(rest, "")
		}
		firstWord, _, _ := strings.Cut(rest, " ")
		isScore := words.PlainScore.Is(rest) || isCaption && words.PlainScore.Is(firstWord)
		l.plainRank = l.plainRank || isOwn && words.PlainRank.Is(rest)
		l.plainScore = l.plainScore || isOwn && isScore
		l.ofScores = l.ofScores || words.Score.In(rest) || isCaption && words.Amount.Is(rest)
		hasTop := top > 1 && slices.Contains(digits.FindAllString(span.ReplaceAllString(rest, ""), -1), topText)
		isLegend := words.Extreme.In(rest) || equation.MatchString(rest) || hasTop && urging.In(rest)
		if isCaption && !isScore {
			isLegend = isLegend || words.Turning.In(rest) || hasTop && len(strings.Fields(rest)) > 2
		}
		if l.doubt == "" && isLegend {
			l.doubt = text
		}
	}
	l.ofScores = l.ofScores || words.Score.In(r.Sheet.Name) && !l.oneFirst
	if i := slices.IndexFunc(asides, equation.MatchString); i >= 0 && l.doubt == "" {
		l.doubt = asides[i]
	}
	return l
}

// textsAround gives the titles, headings and notes of the sheet, without the experts' names and a form's other
// questions. asides are the texts with an equals sign in columns that are left out.
func (r *Reading) textsAround() (notes, asides []string) {
	var outside []int // the columns that hold no votes
	for column, l := range r.Columns {
		if l.Use != reading.Expert && l.Use != reading.Answer {
			outside = append(outside, column)
		}
	}
	for row, across := range r.Rows {
		for column := 0; across.Use == reading.Heading && column < r.Sheet.Width(); column++ {
			c := r.Sheet.At(row, column)
			isOther := row == r.first-1 && r.Columns[column].Use != reading.Heading // an expert's name
			if r.Sheet.IsTransposed() && c.Kind == cells.Text {
				isOther = row != r.first-1 && !r.isTitle(row, column) ||
					words.Person.In(c.Text) // an unanswered question
			}
			if c.Kind == cells.Text && !isOther && !signature.MatchString(c.Text) {
				notes = append(notes, c.Text)
			}
		}
		for i := 0; across.Use != reading.Heading && i < len(outside); i++ {
			c, down := r.Sheet.At(row, outside[i]), r.Columns[outside[i]].Use
			isTitle := down == reading.Heading && r.isTitle(row, outside[i])
			switch {
			case c.Kind != cells.Text:
			case isTitle || down == reading.Heading && across.Use == reading.Answer && r.naming(c).mentions == nil:
				notes = append(notes, c.Text)
			case down == reading.Ignored && across.Use == reading.Answer && strings.Contains(c.Text, "="):
				asides = append(asides, c.Text)
			}
		}
	}
	return notes, asides
}

// isTitle is true of a cell that has its column to itself, as a title or a note has on a turned sheet.
func (r *Reading) isTitle(row, column int) bool {
	for other := range r.Sheet.Height() {
		if c := r.Sheet.At(other, column); other != row && c.Kind != cells.Empty && !c.Merged {
			return false
		}
	}
	return true
}
