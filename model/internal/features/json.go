package features

import (
	"encoding/json"
	"iter"
	"strings"
)

// value is the text of one valid JSON value, or "" for one that is absent. Walking
// it builds no tree, so a reader can count what it keeps and stop at any time.
type value string

const betweenValues = " \t\r\n,:\x1e"

func (v value) isObject() bool { return v != "" && v[0] == '{' }
func (v value) isArray() bool  { return v != "" && v[0] == '[' }
func (v value) isNull() bool   { return v == "" || v == "null" }

// text is a string's content or a number as written, and "" for null, an object or an array.
func (v value) text() string {
	switch {
	case v.isNull() || v.isObject() || v.isArray():
		return ""
	case v[0] != '"':
		return string(v)
	case !strings.Contains(string(v), `\`):
		return string(v[1 : len(v)-1])
	}
	var text string
	_ = json.Unmarshal([]byte(v), &text) // it is valid
	return text
}

// firstValue cuts the first value from a text, and tells how deeply it is nested. The text need not be valid.
func firstValue(text string) (first value, rest string, deepest int) {
	text = strings.TrimLeft(text, betweenValues)
	depth := 0
	for i := 0; i < len(text); i++ {
		switch text[i] {
		case '"':
			i = closingQuote(text, i)
		case '{', '[':
			depth++
			deepest = max(deepest, depth)
		case '}', ']':
			depth--
		default:
			if depth > 0 || i+1 < len(text) && strings.IndexByte(betweenValues, text[i+1]) < 0 {
				continue
			}
		}
		if depth <= 0 {
			return value(text[:i+1]), text[i+1:], deepest
		}
	}
	return value(text), "", deepest
}

func closingQuote(text string, opening int) int {
	for i := opening + 1; i < len(text); i++ {
		switch text[i] {
		case '\\':
			i++
		case '"':
			return i
		}
	}
	return len(text) - 1
}

// elements are those of an array. Any other value has none.
func (v value) elements() iter.Seq[value] {
	return func(yield func(value) bool) {
		if !v.isArray() {
			return
		}
		for rest := string(v[1 : len(v)-1]); ; {
			var element value
			element, rest, _ = firstValue(rest)
			if element == "" || !yield(element) {
				return
			}
		}
	}
}

// members are those of an object, in the file's order. Any other value has none.
func (v value) members() iter.Seq2[string, value] {
	return func(yield func(string, value) bool) {
		if !v.isObject() {
			return
		}
		for rest := string(v[1 : len(v)-1]); ; {
			var key, member value
			key, rest, _ = firstValue(rest)
			member, rest, _ = firstValue(rest)
			if key == "" || !yield(key.text(), member) {
				return
			}
		}
	}
}

// member is the one with a key in any letter case.
func (v value) member(key string) value {
	for k, member := range v.members() {
		if strings.EqualFold(k, key) {
			return member
		}
	}
	return ""
}
