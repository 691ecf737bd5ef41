package features

import (
	"html"
	"slices"
	"strings"
)

var (
	breakingTags = strings.Fields("br /p /div /tr /li /h1 /h2 /h3 /h4 /h5 /h6")
	otherTags    = strings.Fields("p div span a b i u em strong font img hr br center html head meta body " +
		"table tbody thead tr td th ul ol li h1 h2 h3 h4 h5 h6 script style")
)

// plainText takes the HTML out of a description, and leaves other angle brackets.
func plainText(text string) string {
	var plain strings.Builder
	var isHTML, isCode bool
	for i, rest := 0, text; rest != ""; i++ {
		piece, after, _ := strings.Cut(rest, "<")
		rest = after
		name, content := cutTag(piece)
		switch {
		case i == 0:
			content = piece
		case slices.Contains(breakingTags, name):
			isHTML = true
			plain.WriteByte('\n')
		case slices.Contains(otherTags, strings.TrimPrefix(name, "/")):
			isHTML = true
			isCode = name == "script" || name == "style"
			plain.WriteByte(' ')
		default:
			content = "<" + piece
		}
		if !isCode {
			plain.WriteString(content)
		}
	}
	if !isHTML {
		return text
	}
	var lines []string
	for line := range strings.Lines(html.UnescapeString(plain.String())) {
		if words := strings.Fields(line); len(words) > 0 {
			lines = append(lines, strings.Join(words, " "))
		}
	}
	return strings.Join(lines, "\n")
}

// cutTag splits what follows a "<" into the tag's name, in lower case, and the text after the tag.
func cutTag(piece string) (name, content string) {
	tag, content, isClosed := strings.Cut(piece, ">")
	if !isClosed {
		return "", ""
	}
	if end := strings.IndexAny(tag, " \t\r\n"); end >= 0 {
		tag = tag[:end]
	}
	return strings.ToLower(strings.TrimSuffix(tag, "/")), content
}
