package votes

import (
	"math"
	"regexp"
	"slices"
	"strings"

	"sortie/model/internal/cells"
	"sortie/model/internal/reading"
	"sortie/model/internal/words"
)

// answerKind is the way in which a cell of a ballot is written.
type answerKind int

const (
	blank    answerKind = iota
	number              // also a cell that should have been one: an error value, or a date
	ordinal             // "2nd", "First choice"
	labelled            // "5 - Most urgent"
	tick                // yes, no, x
	word                // anything else
	answerKinds
)

// answer is what a cell seems to say. value is NaN if it gives no number.
type answer struct {
	kind  answerKind
	value float64
	label string
}

func (a answer) isNumeric() bool { return a.kind == number || a.kind == ordinal || a.kind == labelled }

func answerAt(s reading.Sheet, row, column int) answer {
	c := s.At(row, column)
	switch {
	case c.Kind == cells.Number:
		return answer{kind: number, value: c.Number}
	case c.IsNumeric():
		value, err := s.Number(c)
		if err != nil {
			value = math.NaN()
		}
		return answer{kind: number, value: value}
	case c.Kind == cells.Failed || c.Kind == cells.Date:
		return answer{kind: number, value: math.NaN()}
	case strings.HasPrefix(c.Text, "**"): // stars, though one alone may be a blank
		return answer{kind: word, value: math.NaN()}
	case s.IsBlank(row, column):
		return answer{kind: blank, value: math.NaN()}
	case c.Kind == cells.Truth || words.IsYes(c.Text) || words.IsNo(c.Text):
		return answer{kind: tick, value: math.NaN()}
	}
	if position, ok := words.Ordinal(c.Text); ok {
		return answer{kind: ordinal, value: position}
	}
	if value, label, ok := words.Labelled(c.Text); ok {
		return answer{kind: labelled, value: value, label: label}
	}
	return answer{kind: word, value: math.NaN()}
}

// headingAt is answerAt for a heading, where P1 is as often a participant as a priority.
func headingAt(s reading.Sheet, row, column int) answer {
	a := answerAt(s, row, column)
	if a.kind == ordinal && letterAndNumber.MatchString(s.At(row, column).Text) {
		return answer{kind: word, value: math.NaN()}
	}
	return a
}

var letterAndNumber = regexp.MustCompile(`^\pL ?\d+$`)

// form is how far some numbers look like ranks.
type form int

const (
	unclearRanks form = iota // within 1..n, as ratings of 1 to 5 also are
	strictRanks              // 1, 2, 3, … in some order
	tiedRanks                // as ranks are with ties or a few left out
	beyondRanks              // below 1 or above the number of targets
)

func (f form) isRanks() bool { return f == strictRanks || f == tiedRanks }

// given drops the NaNs of blanks, and sorts the rest.
func given(values []float64) []float64 {
	sorted := slices.DeleteFunc(slices.Clone(values), math.IsNaN)
	slices.Sort(sorted)
	return sorted
}

func formOf(values []float64, targets int) form {
	sorted := given(values)
	if len(sorted) == 0 {
		return unclearRanks
	}
	if sorted[0] < 1 || sorted[len(sorted)-1] > float64(targets) {
		return beyondRanks
	}
	// Ties share their first place (1 2 2 4), their mean place (1 2.5 2.5 4) or one place (1 2 2 3).
	first, mean, dense, groups := true, true, true, 0
	for i := 0; i < len(sorted); {
		end := i + 1
		for end < len(sorted) && sorted[end] == sorted[i] {
			end++
		}
		groups++
		first = first && sorted[i] == float64(i+1)
		mean = mean && sorted[i] == float64(i+1+end)/2
		dense = dense && sorted[i] == float64(groups)
		i = end
	}
	untied := groups == len(sorted)
	switch {
	case untied && first:
		return strictRanks
	case untied && groups > 2, groups > 1 && (first || mean), dense && groups > 5 && 10*groups >= 7*len(sorted):
		return tiedRanks
	}
	return unclearRanks
}

// ranksOfScores puts the highest first. Equal scores share a rank.
func ranksOfScores(scores []float64) []float64 {
	ascending := slices.Sorted(slices.Values(scores))
	ranks := make([]float64, len(scores))
	for i, score := range scores {
		notAbove, _ := slices.BinarySearch(ascending, math.Nextafter(score, math.Inf(1)))
		ranks[i] = float64(len(scores) - notAbove + 1)
	}
	return ranks
}

// followsOrderOf reports whether some values rise with a key or fall with it, without
// exception. Blanks and ties break nothing, but the values must differ somewhere.
func followsOrderOf(values, key []float64) bool {
	rises, falls := false, false
	for i := range values {
		for j := range i {
			together := (values[i] - values[j]) * (key[i] - key[j])
			rises = rises || together > 1e-9
			falls = falls || together < -1e-9
			if rises && falls {
				return false
			}
		}
	}
	return rises || falls
}
