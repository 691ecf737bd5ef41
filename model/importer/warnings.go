package importer

import (
	"cmp"
	"fmt"
	"regexp"
	"strings"

	"sortie/model/internal/reading"
)

// mostAlike is how many warnings of one kind are still listed one by one.
const mostAlike = 3

var (
	quotation = regexp.MustCompile(`“[^”]*”`)
	// particulars are what differs between warnings of one kind: names, lists of them, lines and numbers.
	particulars = regexp.MustCompile(
		`“[^”]*”(, “[^”]*”)*( and \d+ more)?|\(?(row|column) [0-9A-Z]+\)?|[\d.]+|\bgets?\b`)
)

// byKind drops the warnings that repeat, and groups the rest in the order in which their kinds came up.
func byKind(warnings []Problem) (kinds [][]Problem) {
	seen, index := map[string]bool{}, map[string]int{}
	for _, p := range warnings {
		if seen[p.Error()] {
			continue
		}
		seen[p.Error()] = true
		kind := particulars.ReplaceAllString(p.Text, "")
		if _, known := index[kind]; !known {
			index[kind] = len(kinds)
			kinds = append(kinds, nil)
		}
		kinds[index[kind]] = append(kinds[index[kind]], p)
	}
	return kinds
}

// summedUp makes one warning of many of a kind: the first, with a count and where the next few are.
func summedUp(warnings []Problem) (all []Problem) {
	for _, kind := range byKind(warnings) {
		if len(kind) <= mostAlike {
			all = append(all, kind...)
			continue
		}
		first, rest := kind[0], kind[1:]
		var next []string
		for _, p := range rest[:mostAlike] {
			next = append(next, whereBeside(p, first))
		}
		if len(rest) > mostAlike {
			next = append(next, "others")
		}
		first.Text += fmt.Sprintf(". There are %d more like it: %s", len(rest), reading.Listed(next, len(next)))
		all = append(all, first)
	}
	return all
}

// whereBeside tells a warning from another of its kind.
func whereBeside(p, first Problem) string {
	var parts []string
	if p.File != first.File {
		parts = append(parts, p.File)
	}
	if p.Sheet != first.Sheet {
		parts = append(parts, "sheet “"+p.Sheet+"”")
	}
	parts = append(parts, cmp.Or(p.Cell, quotation.FindString(p.Text)))
	return strings.TrimSpace(strings.Join(parts, " "))
}
