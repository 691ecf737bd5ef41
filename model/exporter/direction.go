package exporter

import (
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/bidi"

	"sortie/model"
)

// Unicode's isolates. What stands between one of the first three and the last is ordered on its own.
const (
	fromLeft       = "\u2066"
	fromRight      = "\u2067"
	asItsLettersGo = "\u2068"
	endOfIsolate   = "\u2069"
)

func classOf(r rune) bidi.Class {
	properties, _ := bidi.LookupRune(r)
	return properties.Class()
}

func isRightToLeft(r rune) bool { return classOf(r) == bidi.R || classOf(r) == bidi.AL }

func hasRightToLeft(text string) bool { return strings.ContainsFunc(text, isRightToLeft) }

// isolated keeps a name in Arabic or Hebrew from drawing the words and numbers beside it into its own order.
func isolated(name string) string {
	if !hasRightToLeft(name) {
		return name
	}
	return asItsLettersGo + name + endOfIsolate
}

// nameIsolator isolates the mission's names wherever they stand in a sentence.
func nameIsolator(m model.Mission, title string) *strings.Replacer {
	names := []string{title}
	for _, v := range m.Vehicles {
		names = append(names, v.CallSign, v.Name)
	}
	for _, p := range m.Places {
		names = append(names, p.Name)
	}
	for _, z := range m.Zones {
		names = append(names, z.Name)
	}
	for _, b := range m.Ballots {
		names = append(names, b.Expert)
	}
	slices.SortFunc(names, func(a, b string) int { return len(b) - len(a) }) // one name may start with another
	var pairs []string
	for _, name := range names {
		if hasRightToLeft(name) {
			pairs = append(pairs, name, isolated(name))
		}
	}
	return strings.NewReplacer(pairs...)
}

// inOneDirection makes every line of a planner's own text run as its first letter does.
func inOneDirection(lines []string) []string {
	whole := []rune(strings.Join(lines, ""))
	first := slices.IndexFunc(whole, unicode.IsLetter)
	if first < 0 || !isRightToLeft(whole[first]) {
		return lines
	}
	for i, line := range lines {
		lines[i] = fromRight + strings.TrimSpace(line) + endOfIsolate
	}
	return lines
}
