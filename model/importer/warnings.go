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

// warnings gathers them by kind, in the order in which the kinds came up.
type warnings struct {
	kinds  []*warningKind
	byText map[string]*warningKind
	seen   map[string]bool
}

type warningKind struct {
	first []Problem // at most one more than mostAlike
	count int
}

func (w *warnings) add(p Problem) {
	if w.seen == nil {
		w.seen, w.byText = map[string]bool{}, map[string]*warningKind{}
	}
	if w.seen[p.Error()] {
		return
	}
	w.seen[p.Error()] = true
	text := particulars.ReplaceAllString(p.Text, "")
	kind := w.byText[text]
	if kind == nil {
		kind = &warningKind{}
		w.byText[text] = kind
		w.kinds = append(w.kinds, kind)
	}
	kind.count++
	if len(kind.first) <= mostAlike {
		kind.first = append(kind.first, p)
	}
}

// list makes one warning of many of a kind: the first, with a count and where the next few are.
func (w *warnings) list() (all []Problem) {
	for _, kind := range w.kinds {
		if kind.count <= mostAlike {
			all = append(all, kind.first...)
			continue
		}
		first := kind.first[0]
		var next []string
		for _, p := range kind.first[1:] {
			next = append(next, whereBeside(p, first))
		}
		if kind.count > len(kind.first) {
			next = append(next, "others")
		}
		first.Text += fmt.Sprintf(". There are %d more like it: %s", kind.count-1, reading.Listed(next, len(next)))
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
