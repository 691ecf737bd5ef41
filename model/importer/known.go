package importer

import (
	"fmt"
	"regexp"
	"slices"

	"sortie/model"
	"sortie/model/internal/cells"
	"sortie/model/internal/names"
)

// Results of known.find that are no index into the mission's places.
const (
	unknown = -1
	ignored = -2 // the planner chose to pass the name over
)

// known finds the mission's places by name.
type known struct {
	places  []model.Place
	index   *names.Index
	matches map[string]int
	numeric bool // some name is a number
}

func newKnown(m model.Mission, matches []Match) *known {
	k := &known{places: m.Places, matches: map[string]int{}}
	var all []string
	for _, p := range m.Places {
		all = append(all, p.Name)
		k.numeric = k.numeric || cells.Cell{Kind: cells.Text, Text: p.Name}.IsNumeric()
	}
	k.index = names.NewIndex(all)
	for _, match := range matches {
		k.matches[names.Key(match.Name)] = k.index.Find(match.Place)
		if match.Place == "" {
			k.matches[names.Key(match.Name)] = ignored
		}
	}
	return k
}

// question is how forms head a column: the question, then the target.
var question = regexp.MustCompile(`(?s)^.+?(?:\[(.+)\]|[?:.)] +[-–] +(.+))$`)

// nameIn cuts a form's question off a heading.
func nameIn(text string) string {
	if len(text) > 4 {
		if m := question.FindStringSubmatch(text); m != nil {
			return m[1] + m[2]
		}
	}
	return text
}

func (k *known) find(text string) int {
	if text == "" {
		return unknown
	}
	if i, ok := k.matches[names.Key(text)]; ok {
		return i
	}
	i := k.index.Find(text)
	if i == unknown {
		if name := nameIn(text); name != text {
			return k.find(name)
		}
	}
	return i
}

// place is the index of the place that a cell names, unknown or ignored.
func (s *sheet) place(row, column int) int {
	c, k := s.At(row, column), s.job.known
	if c.Kind == cells.Empty || !k.numeric && (c.Kind != cells.Text || len(c.Text) < 3 && c.IsNumeric()) {
		return unknown
	}
	return k.find(c.Label())
}

// nearest is the name that the text is probably a slip for, or "".
func (k *known) nearest(text string) string {
	if i := k.index.Nearest(nameIn(text)); i >= 0 && len(text) < 400 {
		return k.places[i].Name
	}
	return ""
}

// unmatched reports a name that is no place.
func (s *sheet) unmatched(row, column int, text string) {
	j := s.job
	if c := s.At(row, column); c.Label() == "" {
		s.fail(row, column, fmt.Sprintf("%s stands where a target's name should", c))
		return
	}
	if j.report.MoreProblems > 0 || slices.Contains(s.table.strangers, text) {
		return
	}
	s.table.strangers = append(s.table.strangers, text)
	match := Match{nameIn(text), j.known.nearest(text)}
	p := s.at(row, column, fmt.Sprintf("“%s” is not a target of the mission", excerpt(match.Name)))
	p.Ask = AskMatch
	if match.Place != "" {
		p.Text += fmt.Sprintf("; did you mean “%s”?", match.Place)
	}
	j.add(p)
	if !slices.Contains(j.report.Unmatched, match) {
		j.report.Unmatched = append(j.report.Unmatched, match)
	}
}
