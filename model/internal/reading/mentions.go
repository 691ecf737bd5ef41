package reading

import (
	"unicode"
	"unicode/utf8"

	"sortie/model/internal/names"
)

// Mention is a place's name within a longer text, from byte Start up to End.
type Mention struct{ Place, Start, End int }

// Mentions finds the names in a text, from left to right, and the longest where several start together.
// A name is never part of a word.
func (p *Places) Mentions(text string) (found []Mention) {
	for start, end := nextWord(text, 0); start < len(text); start, end = nextWord(text, end) {
		longest := Mention{Place: Unknown}
		for reach := end; p.starts[names.Key(text[start:reach])]; _, reach = nextWord(text, reach) {
			if i := p.FindWhole(text[start:reach]); i != Unknown {
				longest = Mention{i, start, reach}
			}
			if reach == len(text) {
				break
			}
		}
		if longest.Place != Unknown {
			found = append(found, longest)
			end = longest.End
		}
	}
	return found
}

func (p *Places) learnStarts(name string) {
	for start, end := nextWord(name, 0); start < len(name); start, end = nextWord(name, end) {
		p.starts[names.Key(name[:end])] = true
	}
}

// nextWord finds a run of letters and digits, or one other sign, from a byte on. At the end both are len(text).
func nextWord(text string, from int) (start, end int) {
	start = len(text)
	for i, r := range text[from:] {
		inWord := start < len(text)
		switch {
		case inWord && !joins(r):
			return start, from + i
		case inWord || unicode.IsSpace(r):
		case joins(r):
			start = from + i
		default:
			_, size := utf8.DecodeRuneInString(text[from+i:])
			return from + i, from + i + size
		}
	}
	return start, len(text)
}

// joins is true of what words are made of. Chinese and Japanese put no space round a name, so their letters stand
// alone.
func joins(r rune) bool {
	const firstUnspaced = 0x3000
	if r >= firstUnspaced && unicode.In(r, unicode.Han, unicode.Hiragana, unicode.Katakana) {
		return false
	}
	return unicode.IsLetter(r) || unicode.IsDigit(r) || unicode.IsMark(r)
}
