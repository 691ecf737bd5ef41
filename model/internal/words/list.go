package words

import (
	"slices"
	"strings"
	"unicode"

	"sortie/model/internal/names"
)

// longestHeading is in bytes. Longer text is prose, and is no heading or answer.
const longestHeading = 200

// List holds phrases that mean one thing, likeliest first. The zero List is empty.
type List struct {
	phrases  []string
	ranks    map[string]int
	unspaced []string // the phrases in scripts that put no space round a word
	longest  int      // in words
}

// NewList makes a list of phrases that are parted by commas.
func NewList(commaSeparated string) List {
	var phrases []string
	for phrase := range strings.SplitSeq(commaSeparated, ",") {
		if key := keyOf(phrase); key != "" {
			phrases = append(phrases, key)
		}
	}
	return listOf(phrases)
}

// Join makes one list of several, in their order.
func Join(lists ...List) List {
	var phrases []string
	for _, l := range lists {
		phrases = append(phrases, l.phrases...)
	}
	return listOf(phrases)
}

func listOf(phrases []string) List {
	l := List{phrases: phrases, ranks: make(map[string]int, len(phrases))}
	for i, phrase := range phrases {
		if _, again := l.ranks[phrase]; again {
			continue
		}
		l.ranks[phrase] = i
		l.longest = max(l.longest, strings.Count(phrase, " ")+1)
		if strings.ContainsFunc(phrase, isUnspaced) {
			l.unspaced = append(l.unspaced, phrase)
		}
	}
	return l
}

// Is reports whether the whole heading, a remark in brackets aside, is one of the phrases.
func (l List) Is(heading string) bool { return l.Rank(heading) >= 0 }

// Rank is the place in the list, from 0, of the phrase that the heading is; or -1.
func (l List) Rank(heading string) int {
	if heading == "" || len(heading) > longestHeading {
		return -1
	}
	heading = withoutRemark(heading)
	if rank, ok := l.ranks[keyOf(heading)]; ok {
		return rank
	}
	if parted := partCamelCase(heading); parted != heading {
		if rank, ok := l.ranks[keyOf(parted)]; ok {
			return rank
		}
	}
	return -1
}

// Covers reports whether each of a text's words, its digits aside, is a phrase of the list.
func (l List) Covers(text string) bool {
	for word := range strings.FieldsSeq(keyOf(withoutRemark(text))) {
		word = strings.TrimRightFunc(word, unicode.IsDigit)
		if _, known := l.ranks[word]; !known && word != "" {
			return false
		}
	}
	return true
}

// In reports whether one of the phrases is among the text's words, or inside its Chinese, Japanese or Korean.
func (l List) In(text string) bool {
	if l.among(text) {
		return true
	}
	parted := partCamelCase(text)
	return parted != text && l.among(parted)
}

func (l List) among(text string) bool {
	key := keyOf(text)
	for rest := key; rest != ""; _, rest, _ = strings.Cut(rest, " ") {
		if l.starts(rest) {
			return true
		}
	}
	isInside := func(phrase string) bool { return strings.Contains(key, phrase) }
	return strings.ContainsFunc(key, isUnspaced) && slices.ContainsFunc(l.unspaced, isInside)
}

// starts reports whether a key begins with one of the phrases.
func (l List) starts(key string) bool {
	words := 0
	for end := 1; end <= len(key) && words < l.longest; end++ {
		if end < len(key) && key[end] != ' ' {
			continue
		}
		if _, ok := l.ranks[key[:end]]; ok {
			return true
		}
		words++
	}
	return false
}

// keyOf gives a text's words in their plain spelling, with a space between them.
func keyOf(text string) string {
	if !isASCII(text) {
		return strings.Map(plainLetter, strings.Join(names.Words(text), " "))
	}
	isGap := func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) }
	return strings.Join(strings.FieldsFunc(strings.ToLower(text), isGap), " ")
}

func withoutRemark(heading string) string {
	if at := strings.IndexAny(heading, "([（"); at >= 0 {
		return heading[:at]
	}
	return heading
}
