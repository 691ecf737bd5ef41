package typeset

import (
	"slices"

	"golang.org/x/text/unicode/bidi"
	"golang.org/x/text/unicode/norm"
)

// sequence is an isolating run sequence: characters at one explicit level, which
// are resolved as if the isolates between them were not there.
type sequence struct {
	indices       []int // into the text
	level         level
	before, after bidi.Class // the directions at its two ends
	classes       []bidi.Class
}

// sequencesOf is rule X10.
func sequencesOf(classes []bidi.Class, levels []level, base level) (all []*sequence) {
	var current *sequence
	resumed := map[int]*sequence{} // by the character that closes an isolate
	previous := base
	for i, c := range classes {
		if isPassedOver(c) {
			continue
		}
		if current != nil && !opensIsolate(classes[current.indices[len(current.indices)-1]]) {
			current.after = max(previous, levels[i]).direction()
		}
		if resumed[i] != nil {
			current = resumed[i]
		} else if current == nil || levels[i] != previous {
			current = &sequence{level: levels[i], before: max(previous, levels[i]).direction()}
			all = append(all, current)
		}
		current.indices = append(current.indices, i)
		current.after = max(base, levels[i]).direction()
		if opensIsolate(c) {
			resumed[endOfIsolate(classes, i)] = current
		}
		previous = levels[i]
	}
	return all
}

// resolve raises the levels of the sequence's characters by their classes (I1, I2).
func (s *sequence) resolve(text []rune, classes []bidi.Class, levels []level) {
	for _, i := range s.indices {
		s.classes = append(s.classes, classes[i])
	}
	s.resolveNumbers()
	s.resolveBrackets(text, classes)
	s.resolveNeutrals()
	for k, i := range s.indices {
		if c := s.classes[k]; c != s.level.direction() {
			levels[i] = s.level.above(c == bidi.R)
		}
	}
}

// at is the class of a character, or beyond either end the direction there.
func (s *sequence) at(k int) bidi.Class {
	switch {
	case k < 0:
		return s.before
	case k >= len(s.classes):
		return s.after
	}
	return s.classes[k]
}

// eachStretch calls change for each longest stretch of characters that fit.
func (s *sequence) eachStretch(fits func(bidi.Class) bool, change func(start, end int)) {
	for start := 0; start < len(s.classes); start++ {
		end := start
		for end < len(s.classes) && fits(s.classes[end]) {
			end++
		}
		if end > start {
			change(start, end)
		}
		start = end
	}
}

func (s *sequence) fill(start, end int, c bidi.Class) {
	for k := start; k < end; k++ {
		s.classes[k] = c
	}
}

// resolveNumbers joins accents to their letters, and separators and signs to their digits (W1 to W7).
func (s *sequence) resolveNumbers() {
	for k, c := range s.classes {
		if c == bidi.NSM {
			s.classes[k] = s.at(k - 1)
		}
	}
	s.changeDigitsAfter(bidi.AL, bidi.AN)
	for k, c := range s.classes {
		isBetween := func(digits bidi.Class) bool { return s.at(k-1) == digits && s.at(k+1) == digits }
		switch {
		case c == bidi.AL:
			s.classes[k] = bidi.R
		case isAny(c, bidi.ES, bidi.CS) && isBetween(bidi.EN):
			s.classes[k] = bidi.EN
		case c == bidi.CS && isBetween(bidi.AN):
			s.classes[k] = bidi.AN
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
func (s *sequence) changeDigitsAfter(letter, to bidi.Class) {
	last := s.before
	for k, c := range s.classes {
		if isAny(c, bidi.L, bidi.R, bidi.AL) {
			last = c
		} else if c == bidi.EN && last == letter {
			s.classes[k] = to
		}
	}
}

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

// bracketPairs lists where each pair opens and closes, in the order of opening (BD16).
func (s *sequence) bracketPairs(text []rune) (pairs [][2]int) {
	const deepest = 63
	var open []int
	for k, i := range s.indices {
		properties, _ := bidi.LookupRune(text[i])
		switch {
		case s.classes[k] != bidi.ON || !properties.IsBracket():
		case properties.IsOpeningBracket() && len(open) == deepest:
			return nil
		case properties.IsOpeningBracket():
			open = append(open, k)
		default:
			opener := norm.NFC.String(bidi.ReverseString(string(text[i])))
			for depth, start := range slices.Backward(open) {
				if norm.NFC.String(string(text[s.indices[start]])) == opener {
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
func (s *sequence) resolveBrackets(text []rune, original []bidi.Class) {
	for _, pair := range s.bracketPairs(text) {
		holds := func(direction bidi.Class) bool {
			pulls := func(c bidi.Class) bool { return pull(c) == direction }
			return slices.ContainsFunc(s.classes[pair[0]:pair[1]], pulls)
		}
		direction := s.level.direction()
		if !holds(direction) {
			if !holds((s.level + 1).direction()) {
				continue
			}
			k := pair[0] - 1
			for pull(s.at(k)) == bidi.ON {
				k--
			}
			direction = pull(s.at(k))
		}
		for _, k := range pair {
			s.classes[k] = direction
			for k++; k < len(s.classes) && original[s.indices[k]] == bidi.NSM; k++ {
				s.classes[k] = direction
			}
		}
	}
}

// resolveNeutrals lets spaces and punctuation run as their neighbours do, if those agree (N1, N2).
func (s *sequence) resolveNeutrals() {
	s.eachStretch(func(c bidi.Class) bool { return pull(c) == bidi.ON }, func(start, end int) {
		direction := s.level.direction()
		if pull(s.at(start-1)) == pull(s.at(end)) {
			direction = pull(s.at(end))
		}
		s.fill(start, end, direction)
	})
}
