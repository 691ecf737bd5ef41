package features

import (
	"slices"
	"strings"

	"golang.org/x/net/html"
	"golang.org/x/net/html/atom"
)

var lineEnds = []atom.Atom{atom.Br, atom.P, atom.Div, atom.Tr, atom.Li, atom.H1, atom.H2, atom.H3, atom.H4}

// plainText takes the HTML out of a description, and leaves other angle brackets.
func plainText(text string) string {
	if !strings.Contains(text, "<") {
		return text
	}
	var plain strings.Builder
	isCode := false
	for z := html.NewTokenizer(strings.NewReader(text)); z.Next() != html.ErrorToken; {
		switch raw, t := string(z.Raw()), z.Token(); {
		case t.Type == html.TextToken && !isCode:
			plain.WriteString(t.Data)
		case slices.Contains(lineEnds, t.DataAtom):
			plain.WriteByte('\n')
		case t.Type == html.StartTagToken && t.DataAtom == 0:
			plain.WriteString(raw)
		default:
			isCode = t.Type == html.StartTagToken && (t.DataAtom == atom.Script || t.DataAtom == atom.Style)
			plain.WriteByte(' ')
		}
	}
	var lines []string
	for line := range strings.Lines(plain.String()) {
		if words := strings.Fields(line); len(words) > 0 {
			lines = append(lines, strings.Join(words, " "))
		}
	}
	return strings.Join(lines, "\n")
}
