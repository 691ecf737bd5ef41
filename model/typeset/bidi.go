package typeset

import (
	"slices"
	"unicode"

	"golang.org/x/text/unicode/bidi"
)

// This file and bidi_sequence.go are the Unicode bidirectional algorithm (UAX #9), whose rules the comments name.
// An embedding or an override is taken as an isolate, and a tab as a space. The bidi package gives each
// character's class. Its own ordering is not used, as it pairs no brackets and cannot place a number after Arabic.

// run is a stretch of a text that is read in one direction.
type run struct {
	start, end  int
	rightToLeft bool
}

// visualRuns cuts a line into runs, from left to right. The marks that only steer direction are in none of them.
func visualRuns(text []rune) []run {
	const firstHebrew = 0x590
	if !slices.ContainsFunc(text, func(r rune) bool { return r >= firstHebrew }) {
		return []run{{end: len(text)}}
	}
	runs, _ := isolate(text, 0, bidi.FSI)
	return runs
}

// isolate orders the text from start to the mark that closes it, and says where that is.
// An isolate within it is ordered on its own, and then stands as one neutral character.
func isolate(text []rune, start int, openedBy bidi.Class) (runs []run, end int) {
	var s sequence
	for end = start; end < len(text); end++ {
		properties, _ := bidi.LookupRune(text[end])
		c := character{index: end, class: properties.Class()}
		if start > 0 && isAny(c.class, bidi.PDI, bidi.PDF) {
			break
		}
		if isAny(c.class, bidi.LRI, bidi.RLI, bidi.FSI, bidi.LRE, bidi.RLE, bidi.LRO, bidi.RLO) {
			c.inner, end = isolate(text, end+1, c.class)
		}
		s.characters = append(s.characters, c)
	}
	s.direction = bidi.L
	if isAny(openedBy, bidi.RLI, bidi.RLE, bidi.RLO) || openedBy == bidi.FSI && s.startsRightToLeft() {
		s.direction = bidi.R
	}
	s.resolve(text)
	s.reorder()
	return s.runs(text), end
}

// startsRightToLeft goes by the first letter (P2, P3).
func (s sequence) startsRightToLeft() bool {
	first := slices.IndexFunc(s.characters, func(c character) bool { return isLetter(c.class) })
	return first >= 0 && s.at(first) != bidi.L
}

// reorder puts the resolved characters from left to right (I1, I2, L2). What runs from the right is reversed,
// and what runs from the left within that is reversed twice.
func (s sequence) reorder() {
	reverse := func(start, end int) { slices.Reverse(s.characters[start:end]) }
	isNested := func(c bidi.Class) bool { return c != bidi.L || s.direction == bidi.R }
	s.eachStretch(func(c bidi.Class) bool { return isNested(c) && c != bidi.R }, reverse)
	s.eachStretch(isNested, reverse)
}

// runs joins the reordered characters that are also neighbours in the text.
func (s sequence) runs(text []rune) (runs []run) {
	for _, c := range s.characters {
		last, rightToLeft := len(runs)-1, c.class == bidi.R
		goesOn := last >= 0 && runs[last].rightToLeft == rightToLeft
		switch {
		case unicode.Is(unicode.Bidi_Control, text[c.index]):
			runs = append(runs, c.inner...)
		case goesOn && rightToLeft && runs[last].start == c.index+1:
			runs[last].start--
		case goesOn && !rightToLeft && runs[last].end == c.index:
			runs[last].end++
		default:
			runs = append(runs, run{c.index, c.index + 1, rightToLeft})
		}
	}
	return runs
}
