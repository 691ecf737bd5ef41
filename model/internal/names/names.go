// Package names decides when two spellings are the same name, and when one is
// probably a slip for another.
package names

import (
	"strconv"
	"strings"
	"unicode"

	"golang.org/x/text/cases"
	"golang.org/x/text/unicode/norm"
)

// Tidy puts a name on one line with single spaces and composed accents, and
// drops characters that cannot be seen.
func Tidy(name string) string {
	if isPlain(name) {
		return name
	}
	name = strings.Map(func(r rune) rune {
		switch {
		case unicode.IsSpace(r):
			return ' '
		case unicode.IsControl(r), strings.ContainsRune("\u00ad\u200b\u200e\u200f\u2060\ufeff\ufffe\uffff", r):
			return -1
		}
		return r
	}, name)
	return norm.NFC.String(strings.Join(strings.Fields(name), " "))
}

// isPlain is true for printable ASCII with no outer or doubled spaces.
func isPlain(s string) bool {
	for i := range len(s) {
		if c := s[i]; c < ' ' || c > '~' || c == ' ' && (i == 0 || i == len(s)-1 || s[i-1] == ' ') {
			return false
		}
	}
	return true
}

// autocorrected undoes what word processors do to typed quotes and hyphens.
var autocorrected = strings.NewReplacer("’", "'", "‘", "'", "“", `"`, "”", `"`, "–", "-", "—", "-", "‐", "-")

// Key is equal for names that differ only in case, spacing or Unicode form.
func Key(name string) string {
	if isPlain(name) {
		return strings.ToLower(name)
	}
	return norm.NFKC.String(cases.Fold().String(autocorrected.Replace(norm.NFKC.String(Tidy(name)))))
}

// Words gives a text's words in lower case, without accents or punctuation.
func Words(text string) []string {
	bare := strings.Map(func(r rune) rune {
		if r >= 0x300 && r <= 0x36f {
			return -1
		}
		return r
	}, norm.NFD.String(Key(text)))
	return strings.FieldsFunc(norm.NFC.String(bare), func(r rune) bool {
		return !unicode.IsLetter(r) && !unicode.IsDigit(r) && !unicode.IsMark(r)
	})
}

// Set holds names by their keys.
type Set map[string]bool

// Add puts a name in the set.
func (s Set) Add(name string) { s[Key(name)] = true }

// Has reports whether the name, in any spelling, is in the set.
func (s Set) Has(name string) bool { return s[Key(name)] }

// Numbered returns the first of "stem 1", "stem 2", … from start on that is free.
func (s Set) Numbered(stem string, start int) string {
	for i := start; ; i++ {
		if name := stem + " " + strconv.Itoa(i); !s.Has(name) {
			return name
		}
	}
}

// Distinct returns the name, or if it is taken the first free of "name (2)", "name (3)", ….
func (s Set) Distinct(name string) string {
	free := name
	for i := 2; s.Has(free); i++ {
		free = name + " (" + strconv.Itoa(i) + ")"
	}
	return free
}
