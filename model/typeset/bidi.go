package typeset

import (
	"slices"
	"unicode"

	"golang.org/x/text/unicode/bidi"
)

// This file and bidi_sequence.go are the Unicode bidirectional algorithm (UAX #9), whose rules the comments
// name. The bidi package gives each character's class. Its own ordering is not used, as it tells only
// the direction of a run and not its level, without which a number after Arabic cannot be placed.

// level is the depth of a character among changes of direction. An odd one runs from right to left.
type level int

const deepestLevel level = 125

func (l level) isRightToLeft() bool { return l%2 == 1 }

func (l level) direction() bidi.Class {
	if l.isRightToLeft() {
		return bidi.R
	}
	return bidi.L
}

// above is the next level that runs in a direction.
func (l level) above(rightToLeft bool) level {
	if l.isRightToLeft() == rightToLeft {
		return l + 2
	}
	return l + 1
}

// levelRun is a stretch of a text at one level.
type levelRun struct {
	start, end int
	level      level
}

// visualRuns cuts a line into runs, from left to right. The marks that only steer direction are in none of them.
func visualRuns(text []rune) (runs []levelRun) {
	if !slices.ContainsFunc(text, changesDirection) {
		return []levelRun{{0, len(text), 0}}
	}
	classes := classesOf(text)
	deepest := level(0)
	for i, l := range levelsOf(text, classes, firstStrong(classes)) {
		switch last := len(runs) - 1; {
		case unicode.Is(unicode.Bidi_Control, text[i]):
		case last >= 0 && runs[last].end == i && runs[last].level == l:
			runs[last].end++
		default:
			runs = append(runs, levelRun{i, i + 1, l})
			deepest = max(deepest, l)
		}
	}
	for l := deepest; l > 0; l-- { // L2
		for start := 0; start < len(runs); start++ {
			end := start
			for end < len(runs) && runs[end].level >= l {
				end++
			}
			slices.Reverse(runs[start:end])
			start = end
		}
	}
	return runs
}

func changesDirection(r rune) bool {
	const firstHebrew = 0x590
	if r < firstHebrew {
		return false
	}
	properties, _ := bidi.LookupRune(r)
	return isAny(properties.Class(), bidi.R, bidi.AL, bidi.AN) || unicode.Is(unicode.Bidi_Control, r)
}

func classesOf(text []rune) []bidi.Class {
	classes := make([]bidi.Class, len(text))
	for i, r := range text {
		properties, _ := bidi.LookupRune(r)
		classes[i] = properties.Class()
	}
	return classes
}

func isAny(c bidi.Class, of ...bidi.Class) bool { return slices.Contains(of, c) }

func opensIsolate(c bidi.Class) bool { return isAny(c, bidi.LRI, bidi.RLI, bidi.FSI) }

// isPassedOver is true of what takes no part once the explicit levels are known (X9).
func isPassedOver(c bidi.Class) bool {
	return isAny(c, bidi.BN, bidi.LRE, bidi.RLE, bidi.LRO, bidi.RLO, bidi.PDF)
}

// endOfIsolate finds the character that closes the isolate opened at start, or else the end of the text.
func endOfIsolate(classes []bidi.Class, start int) int {
	depth := 0
	for i := start; i < len(classes); i++ {
		if opensIsolate(classes[i]) {
			depth++
		} else if classes[i] == bidi.PDI {
			depth--
		}
		if depth == 0 {
			return i
		}
	}
	return len(classes)
}

// firstStrong is the level of a text that runs as its first letter outside any isolate does (P2, P3).
func firstStrong(classes []bidi.Class) level {
	for i := 0; i < len(classes); i++ {
		switch c := classes[i]; {
		case c == bidi.L:
			return 0
		case c == bidi.R || c == bidi.AL:
			return 1
		case opensIsolate(c):
			i = endOfIsolate(classes, i)
		}
	}
	return 0
}

// levelsOf gives each character of a line its level.
func levelsOf(text []rune, classes []bidi.Class, base level) []level {
	explicit, overridden := explicitLevels(classes, base)
	levels := slices.Clone(explicit)
	for _, s := range sequencesOf(classes, explicit, base) {
		s.resolve(text, overridden, levels)
	}
	for i := range levels { // a joiner stays in the run of the letter before it
		if i > 0 && isPassedOver(classes[i]) {
			levels[i] = levels[i-1]
		}
	}
	trailing := true // L1
	for i, c := range slices.Backward(classes) {
		isBlank := isAny(c, bidi.WS, bidi.PDI) || opensIsolate(c) || isPassedOver(c)
		trailing = isAny(c, bidi.S, bidi.B) || trailing && isBlank
		if trailing {
			levels[i] = base
		}
	}
	return levels
}

// embedding is an entry on the stack of explicit levels.
type embedding struct {
	level    level
	openedBy bidi.Class
}

// explicitLevels follows the marks that embed, override and isolate (X1 to X8). It also
// gives the classes as the overrides leave them.
func explicitLevels(classes []bidi.Class, base level) (levels []level, overridden []bidi.Class) {
	levels, overridden = make([]level, len(classes)), slices.Clone(classes)
	stack := []embedding{{level: base}}
	for i, c := range classes {
		switch c {
		case bidi.PDI:
			for k := len(stack) - 1; k > 0; k-- {
				if opensIsolate(stack[k].openedBy) {
					stack = stack[:k]
					break
				}
			}
		case bidi.PDF:
			if len(stack) > 1 && !opensIsolate(stack[len(stack)-1].openedBy) {
				stack = stack[:len(stack)-1]
			}
		}
		top := stack[len(stack)-1]
		levels[i] = top.level
		if isAny(top.openedBy, bidi.LRO, bidi.RLO) {
			overridden[i] = top.level.direction()
		}
		if opensIsolate(c) || isAny(c, bidi.LRE, bidi.RLE, bidi.LRO, bidi.RLO) {
			rightToLeft := isAny(c, bidi.RLI, bidi.RLE, bidi.RLO) ||
				c == bidi.FSI && firstStrong(classes[i+1:endOfIsolate(classes, i)]).isRightToLeft()
			stack = append(stack, embedding{min(top.level.above(rightToLeft), deepestLevel), c})
		}
	}
	return levels, overridden
}
