package reading

import (
	"regexp"
	"slices"
	"strings"

	"sortie/model"
	"sortie/model/internal/cells"
	"sortie/model/internal/names"
	"sortie/model/internal/words"
)

// Results of Find that are no index into the places.
const (
	Unknown    = -1
	PassedOver = -2 // by the planner's choice
)

// Places finds a mission's places by what a sheet calls them.
type Places struct {
	List []model.Place
	// Numbered is true if most are called by numbers, so that a name cannot be told from a rank.
	Numbered bool
	// KnownBy is the heading of the detail that stands in for the names, or "".
	KnownBy string

	someNumbered bool
	index        *names.Index
	codes        map[string]int
	matches      map[string]int
	found        map[string]match
}

// match is what a text names, and the question that stood before the name.
type match struct {
	place    int
	question string
}

// NewPlaces looks places up by name.
func NewPlaces(list []model.Place) *Places {
	called := make([]string, len(list))
	for i, place := range list {
		called[i] = place.Name
	}
	return placesCalled(list, called)
}

func placesCalled(list []model.Place, called []string) *Places {
	p := &Places{
		List: list, index: names.NewIndex(called),
		codes: map[string]int{}, matches: map[string]int{}, found: map[string]match{},
	}
	numbered := 0
	for i, name := range called {
		if (cells.Cell{Kind: cells.Text, Text: name}).IsNumeric() {
			numbered++
		}
		code := strings.Join(names.Words(name), "_")
		_, shared := p.codes[code]
		p.codes[code] = i
		if shared {
			p.codes[code] = Unknown
		}
	}
	p.someNumbered = numbered > 0
	p.Numbered = numbered > 0 && 2*numbered >= len(called)-1
	return p
}

// Match makes a name stand for a place, or with no place passes the name over.
func (p *Places) Match(name, place string) {
	p.matches[names.Key(name)] = p.index.Find(place)
	if place == "" {
		p.matches[names.Key(name)] = PassedOver
	}
}

// ByDetails gives other ways to look the places up: one for each detail, such as an ID,
// in which no two of them are alike. Those headed as IDs come first.
func (p *Places) ByDetails() (ways []*Places) {
	var headings []string
	called := map[string][]string{}
	for i, place := range p.List {
		for _, d := range place.Details.List() {
			if called[d.Heading] == nil {
				headings = append(headings, d.Heading)
				called[d.Heading] = make([]string, len(p.List))
			}
			called[d.Heading][i] = d.Value
		}
	}
	for _, heading := range headings {
		if !allDiffer(called[heading]) {
			continue
		}
		way := placesCalled(p.List, called[heading])
		way.KnownBy = heading
		way.matches = p.matches
		if IsIDHeading(heading) {
			ways = slices.Insert(ways, 0, way)
		} else {
			ways = append(ways, way)
		}
	}
	return ways
}

// IsIDHeading is true of "ID", "Site no." and "Shelter code".
func IsIDHeading(heading string) bool { return words.IsSerial(heading) || words.ID.In(heading) }

func allDiffer(values []string) bool {
	seen := names.Set{}
	for _, value := range values {
		if value != "" && seen.Has(value) {
			return false
		}
		seen.Add(value)
	}
	return len(seen) > 2
}

// Find gives the index of the place that a text names, or Unknown or PassedOver. The name
// may be a choice code such as pump_house, and may follow a form's question.
func (p *Places) Find(text string) int { return p.match(text).place }

// QuestionOf is what stands before the name in a text, as "Rank" does in "Rank [Weir]".
func (p *Places) QuestionOf(text string) string {
	if m := p.match(text); m.place != Unknown {
		return m.question
	}
	question, _ := CutQuestion(text)
	return question
}

// FindWhole is Find for a text that is the name and nothing else.
func (p *Places) FindWhole(text string) int {
	if text == "" {
		return Unknown
	}
	if i, ok := p.matches[names.Key(text)]; ok {
		return i
	}
	if i := p.index.Find(text); i >= 0 {
		return i
	}
	if i, ok := p.codes[text]; ok {
		return i
	}
	return Unknown
}

func (p *Places) match(text string) match {
	m, known := p.found[text]
	if known {
		return m
	}
	m = match{place: p.FindWhole(text)}
	if m.place == Unknown && len(text) > 3 && len(text) < 2000 {
		m = p.matchAfterQuestion(text)
	}
	p.found[text] = m
	return m
}

// beforeName is what forms put between a question and a choice, and lists after a number.
var beforeName = regexp.MustCompile(`\[|\(|\s[-–—]\s|[?:：]\s*|^\S+?[/_]|^\d{1,4}[.)]\s`)

func (p *Places) matchAfterQuestion(text string) match {
	for _, at := range beforeName.FindAllStringIndex(text, 20) {
		question, name := strings.TrimSpace(text[:at[1]]), text[at[1]:]
		switch text[at[0]] {
		case '[':
			name = strings.TrimSuffix(name, "]")
		case '(':
			name = strings.TrimSuffix(name, ")")
		}
		question = strings.TrimRight(question, "[(-–—:：/_ ")
		// "Dam - Weir" and "Dam (Weir)" name two places, and "Rank (1)" names none.
		isNumber := (cells.Cell{Kind: cells.Text, Text: strings.TrimSpace(name)}).IsNumeric()
		if question == "" || p.FindWhole(question) != Unknown || isNumber && text[at[0]] == '(' {
			continue
		}
		if i := p.FindWhole(strings.TrimSpace(name)); i != Unknown {
			return match{i, question}
		}
	}
	return match{place: Unknown}
}

var questionAndChoice = regexp.MustCompile(`(?s)^(.+?)\s*\[(.+)\]$|^(.+) +[-–] +(.+)$`)

// CutQuestion parts a form's heading whose choice may be no place. With no question it gives the whole text.
func CutQuestion(text string) (question, name string) {
	if m := questionAndChoice.FindStringSubmatch(text); m != nil {
		return strings.TrimRight(m[1]+m[3], ":： "), m[2] + m[4]
	}
	return "", text
}

// Nearest is the name that a text is probably a slip for, or "".
func (p *Places) Nearest(text string) string {
	_, name := CutQuestion(text)
	for _, candidate := range []string{text, name} {
		if len(candidate) >= 400 || candidate == "" {
			continue
		}
		if i := p.index.Nearest(candidate); i >= 0 {
			return p.List[i].Name
		}
	}
	return ""
}
