package typeset

import (
	"slices"

	"golang.org/x/text/unicode/bidi"
)

// sequence is the characters of one isolate.
type sequence struct {
	characters []character
	direction  bidi.Class // L or R
}

type character struct {
	index int // into the text
	class bidi.Class
	inner []run // of the isolate that it opens
}

func isAny(c bidi.Class, of ...bidi.Class) bool { return slices.Contains(of, c) }

func isLetter(c bidi.Class) bool { return isAny(c, bidi.L, bidi.R, bidi.AL) }

// pull is the direction that a class gives to the neutral characters beside it, or ON if it gives none.
func pull(c bidi.Class) bidi.Class {
	switch c {
	case bidi.L:
		return bidi.L
	case bidi.R, bidi.EN, bidi.AN:
		return bidi.R
	}
	return bidi.ON
}

// at is the class of a character, or beyond either end the sequence's direction.
func (s sequence) at(k int) bidi.Class {
	if k < 0 || k >= len(s.characters) {
		return s.direction
	}
	return s.characters[k].class
}

// before is the nearest class before a character that fits.
func (s sequence) before(k int, fits func(bidi.Class) bool) bidi.Class {
	for !fits(s.at(k - 1)) {
		k--
	}
	return s.at(k - 1)
}

// eachStretch calls change for each longest stretch of characters that fit.
func (s sequence) eachStretch(fits func(bidi.Class) bool, change func(start, end int)) {
	for start := 0; start < len(s.characters); start++ {
		end := start
		for end < len(s.characters) && fits(s.at(end)) {
			end++
		}
		change(start, end)
		start = end
	}
}

func (s sequence) fill(start, end int, c bidi.Class) {
	for k := start; k < end; k++ {
		s.characters[k].class = c
	}
}

// resolve leaves every character running from the left or from the right, or part of a number.
func (s sequence) resolve(text []rune) {
	s.resolveNumbers()
	s.resolveBrackets(text)
	// Spaces and punctuation run as their neighbours do, if those agree (N1, N2).
	s.eachStretch(func(c bidi.Class) bool { return pull(c) == bidi.ON }, func(start, end int) {
		direction := s.direction
		if pull(s.at(start-1)) == pull(s.at(end)) {
			direction = pull(s.at(end))
		}
		s.fill(start, end, direction)
	})
}

// resolveNumbers joins accents and joiners to their letters, and separators and signs to their digits (W1 to W7).
func (s sequence) resolveNumbers() {
	for k, c := range s.characters {
		if isAny(c.class, bidi.NSM, bidi.BN) {
			s.characters[k].class = s.at(k - 1)
		}
	}
	s.changeDigitsAfter(bidi.AL, bidi.AN)
	for k, c := range s.characters {
		isBetween := func(digits bidi.Class) bool { return s.at(k-1) == digits && s.at(k+1) == digits }
		switch {
		case c.class == bidi.AL:
			s.characters[k].class = bidi.R
		case isAny(c.class, bidi.ES, bidi.CS) && isBetween(bidi.EN), c.class == bidi.CS && isBetween(bidi.AN):
			s.characters[k].class = s.at(k - 1)
		}
	}
	s.eachStretch(func(c bidi.Class) bool { return c == bidi.ET }, func(start, end int) {
		if s.at(start-1) == bidi.EN || s.at(end) == bidi.EN {
			s.fill(start, end, bidi.EN)
		}
	})
	s.changeDigitsAfter(bidi.L, bidi.L)
}

// changeDigitsAfter gives a class to the European digits whose last letter before is of a kind.
func (s sequence) changeDigitsAfter(letter, to bidi.Class) {
	for k, c := range s.characters {
		if c.class == bidi.EN && s.before(k, isLetter) == letter {
			s.characters[k].class = to
		}
	}
}

// bracketPairs lists where each pair opens and closes, in the order of opening (BD16).
func (s sequence) bracketPairs(text []rune) (pairs [][2]int) {
	var open []int
	for k, c := range s.characters {
		switch properties, _ := bidi.LookupRune(text[c.index]); {
		case properties.IsOpeningBracket():
			open = append(open, k)
		case properties.IsBracket():
			opener := bidi.ReverseString(string(text[c.index]))
			for depth, start := range slices.Backward(open) {
				if string(text[s.characters[start].index]) == opener {
					pairs = append(pairs, [2]int{start, k})
					open = open[:depth]
					break
				}
			}
		}
	}
	slices.SortFunc(pairs, func(a, b [2]int) int { return a[0] - b[0] })
	return pairs
}

// resolveBrackets gives both brackets of a pair one direction (N0).
func (s sequence) resolveBrackets(text []rune) {
	pulls := func(c bidi.Class) bool { return pull(c) != bidi.ON }
	for _, pair := range s.bracketPairs(text) {
		inside := s.characters[pair[0]:pair[1]]
		direction := bidi.ON
		if slices.ContainsFunc(inside, func(c character) bool { return pull(c.class) == s.direction }) {
			direction = s.direction
		} else if slices.ContainsFunc(inside, func(c character) bool { return pulls(c.class) }) {
			direction = pull(s.before(pair[0], pulls))
		}
		s.characters[pair[0]].class, s.characters[pair[1]].class = direction, direction
	}
}
