package words

import (
	"strconv"
	"strings"
	"unicode"
)

// token is a word, a number, a sign, or one letter of an unspaced script.
type token struct {
	text  string
	glued bool // a number that follows a letter directly, as in "Q5"
}

// tokenize folds the text and cuts it up. Apostrophes, underscores and the hyphen in a compound part words as
// spaces do.
func tokenize(text string) []token {
	runes := []rune(fold(text))
	at := func(i int) rune {
		if i < 0 || i >= len(runes) {
			return ' '
		}
		return runes[i]
	}
	isSpelt := func(r rune) bool { return (unicode.IsLetter(r) || unicode.IsMark(r)) && !isUnspaced(r) }
	var tokens []token
	for end := 0; end < len(runes); {
		start := end
		r := runes[start]
		end++
		switch {
		case unicode.IsSpace(r), strings.ContainsRune(`_'"«»“”„「」`, r):
			continue
		case r == '-' && isSpelt(at(start-1)) && isSpelt(at(end)):
			continue
		case isDigit(r):
			for isDigit(at(end)) || at(end) == '.' && isDigit(at(end+1)) {
				end++
			}
		case isSpelt(r):
			for isSpelt(at(end)) {
				end++
			}
		}
		tokens = append(tokens, token{string(runes[start:end]), isDigit(r) && isSpelt(at(start-1))})
	}
	return tokens
}

func spell(tokens []token) string {
	if len(tokens) == 1 {
		return tokens[0].text
	}
	var phrase strings.Builder
	for i, t := range tokens {
		if i > 0 {
			phrase.WriteByte(' ')
		}
		phrase.WriteString(t.text)
	}
	return phrase.String()
}

// spellings gives each of the phrases, which commas part, as spell does.
func spellings(commaSeparated string) []string {
	var all []string
	for phrase := range strings.SplitSeq(commaSeparated, ",") {
		if tokens := tokenize(phrase); len(tokens) > 0 {
			all = append(all, spell(tokens))
		}
	}
	return all
}

// role is a set of parts that a phrase can play in a sentence. Each lexicon adds its own from firstOwnRole on.
type role uint64

const (
	unknownWord role = 1 << iota
	numeral
	sign // punctuation or a symbol that the lexicon does not have
	edge // beyond either end of the text
	firstOwnRole
)

// term is a phrase of a text, with its roles.
type term struct {
	token
	roles  role
	number float64 // of a numeral
}

func (t term) is(roles role) bool { return t.roles&roles != 0 }

// lexicon knows the roles of phrases. It has the start of each longer phrase too, with no role.
type lexicon map[string]role

func newLexicon(phrases map[role]string) lexicon {
	l := lexicon{}
	for roles, list := range phrases {
		for _, phrase := range spellings(list) {
			l[phrase] |= roles
			for i, r := range phrase {
				if _, known := l[phrase[:i]]; r == ' ' && !known {
					l[phrase[:i]] = 0
				}
			}
		}
	}
	return l
}

// read cuts a text into terms, taking the longest known phrase at each point.
func (l lexicon) read(text string) sentence {
	var s sentence
	for tokens := tokenize(text); len(tokens) > 0; {
		t, length := plainTerm(tokens[0]), 1
		for n := 1; n <= len(tokens); n++ {
			phrase := spell(tokens[:n])
			roles, goesOn := l[phrase]
			if !goesOn {
				break
			}
			if roles != 0 {
				t = term{token: token{text: phrase}, roles: roles}
				length = n
			}
		}
		s = append(s, t)
		tokens = tokens[length:]
	}
	return s
}

func plainTerm(t token) term {
	if !hasDigit(t.text) && !hasLetter(t.text) {
		return term{token: t, roles: sign}
	}
	if isDigit(rune(t.text[0])) {
		if number, err := strconv.ParseFloat(t.text, 64); err == nil {
			return term{token: t, roles: numeral, number: number}
		}
	}
	return term{token: t, roles: unknownWord}
}

type sentence []term

func (s sentence) at(i int) term {
	if i < 0 || i >= len(s) {
		return term{roles: edge}
	}
	return s[i]
}

// skip returns the first index from i on whose term has none of the roles.
func (s sentence) skip(i int, roles role) int {
	for i < len(s) && s[i].is(roles) {
		i++
	}
	return i
}

// has reports whether any term has one of the roles.
func (s sentence) has(roles role) bool {
	for _, t := range s {
		if t.is(roles) {
			return true
		}
	}
	return false
}
