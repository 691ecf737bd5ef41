package words

import (
	"regexp"
	"strconv"
	"strings"

	"golang.org/x/text/unicode/norm"
)

const (
	answerNumber = `(?P<number>[-+]?\d{1,3}(?:[.,]\d{1,2})?)`
	answerLabel  = `(?P<label>\pL.*?)`
)

var (
	// labelledForms show by their signs that the words belong to the number.
	labelledForms = []*regexp.Regexp{
		regexp.MustCompile(`^` + answerNumber + `\s*[-–—=:.)]\s*` + answerLabel + `$`),
		regexp.MustCompile(`^` + answerNumber + `\s*[(\[]\s*` + answerLabel + `\s*[)\]]$`),
		regexp.MustCompile(`^[(\[]` + answerNumber + `[)\]]\s*` + answerLabel + `$`),
		regexp.MustCompile(`^` + answerLabel + `\s*[(\[]\s*` + answerNumber + `\s*[)\]]$`),
		regexp.MustCompile(`^` + answerLabel + `\s*=\s*` + answerNumber + `$`),
		regexp.MustCompile(`^` + answerNumber + `\s*%$`),
		regexp.MustCompile(`^` + answerNumber + `\s*(?:/|out of|of|von|sur|de|su|из)\s*(?P<most>5|10|20|100)$`),
	}
	// looseForms also fit "12 Mill Lane", so their words must be known.
	looseForms = []*regexp.Regexp{
		regexp.MustCompile(`^` + answerNumber + `\s*(?P<label>[\pL★⭐].*)$`),
		regexp.MustCompile(`^` + answerLabel + `\s*[-–—:]\s*` + answerNumber + `$`),
	}
)

// Labelled reads an answer that has a number and words, such as "5 - Most urgent", "Very high (5)" or "4 stars".
// The label of "7/10" and "80%" is empty. Nothing is read by both Labelled and Ordinal.
func Labelled(text string) (number float64, label string, ok bool) {
	if len(text) > longestHeading || strings.Trim(text, "0123456789.,-") == "" {
		return 0, "", false
	}
	plain := strings.Join(strings.Fields(norm.NFKC.String(text)), " ")
	if !hasDigit(plain) {
		return 0, "", false
	}
	number, label, ok = matchForms(labelledForms, plain)
	if !ok {
		number, label, ok = matchForms(looseForms, plain)
		ok = ok && (isUnit(label) || leaningOfLabel(label) != NoSide || len(label) > 2 && IsClass(label))
	}
	if !ok {
		return 0, "", false
	}
	if _, isOrdinal := Ordinal(text); isOrdinal {
		return 0, "", false
	}
	return number, label, true
}

func matchForms(forms []*regexp.Regexp, text string) (number float64, label string, ok bool) {
	for _, form := range forms {
		match := form.FindStringSubmatch(text)
		if match == nil {
			continue
		}
		number, err := strconv.ParseFloat(strings.Replace(match[form.SubexpIndex("number")], ",", ".", 1), 64)
		if at := form.SubexpIndex("label"); at >= 0 {
			label = match[at]
		}
		if at := form.SubexpIndex("most"); at >= 0 {
			most, _ := strconv.ParseFloat(match[at], 64)
			return number, label, err == nil && number >= 0 && number <= most
		}
		return number, label, err == nil
	}
	return 0, "", false
}

// isUnit is true of "stars" and "points".
func isUnit(label string) bool {
	s := legendLexicon.read(label)
	return len(s) == 1 && s[0].is(unit)
}
