package words

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// plainLetter drops what writers often leave out: accents, Arabic vowels and hamza, the style of an emoji.
func plainLetter(r rune) rune {
	switch {
	case r >= 0x300 && r <= 0x36f, r >= 0x64b && r <= 0x655, r == 'ـ', r == 0xfe0e, r == 0xfe0f:
		return -1
	}
	switch r {
	case 'ı':
		return 'i'
	case 'ł':
		return 'l'
	case 'أ', 'إ', 'آ':
		return 'ا'
	}
	return r
}

func isASCII(text string) bool {
	for i := range len(text) {
		if text[i] >= utf8.RuneSelf {
			return false
		}
	}
	return true
}

// isUnspaced is true of the letters of Chinese, Japanese and Korean, whose words and particles run together.
func isUnspaced(r rune) bool {
	return r >= 0x3000 && (r == 'ー' || unicode.In(r, unicode.Han, unicode.Hiragana, unicode.Katakana, unicode.Hangul))
}

// partCamelCase turns "SubmissionDate" into "Submission Date".
func partCamelCase(text string) string {
	var parted strings.Builder
	written, previous := 0, ' '
	for i, r := range text {
		if unicode.IsLower(previous) && unicode.IsUpper(r) {
			parted.WriteString(text[written:i])
			parted.WriteByte(' ')
			written = i
		}
		previous = r
	}
	if written == 0 {
		return text
	}
	return parted.String() + text[written:]
}

func hasLetter(text string) bool { return strings.ContainsFunc(text, unicode.IsLetter) }
