package reading

import (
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
	// SomeNumbered is true if any is.
	SomeNumbered bool
	// KnownBy is the heading of the detail that stands in for the names, or "".
	KnownBy string
	// PassesRest is true if the planner passes over every name that is no place.
	PassesRest bool

	index   *names.Index
	codes   map[string]int  // choice codes, such as pump_house
	matches map[string]int  // the planner's, by key
	starts  map[string]bool // the keys of the names, cut after each of their words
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
		codes: map[string]int{}, matches: map[string]int{}, starts: map[string]bool{},
	}
	numbered := 0
	for i, name := range called {
		if (cells.Cell{Kind: cells.Text, Text: name}).IsNumeric() {
			numbered++
		}
		code := strings.Join(names.Words(name), "_")
		p.learnStarts(name)
		p.learnStarts(code)
		_, shared := p.codes[code]
		p.codes[code] = i
		if shared {
			p.codes[code] = Unknown
		}
	}
	p.SomeNumbered = numbered > 0
	p.Numbered = numbered > 0 && 2*numbered >= len(called)-1
	return p
}

// Match makes a name stand for a place, or with no place passes the name over. The name "*" is all others.
func (p *Places) Match(name, place string) {
	if name == "*" && place == "" {
		p.PassesRest = true
		return
	}
	p.learnStarts(name)
	p.SomeNumbered = p.SomeNumbered || cells.Cell{Kind: cells.Text, Text: name}.IsNumeric()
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
		way.PassesRest = p.PassesRest
		if words.ID.In(heading) {
			ways = slices.Insert(ways, 0, way)
		} else {
			ways = append(ways, way)
		}
	}
	return ways
}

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

// FindWhole gives the index of the place whose name or choice code is the whole text, or Unknown or PassedOver.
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

// Nearest is the name that a text is probably a slip for, or "".
func (p *Places) Nearest(text string) string {
	const longest = 400
	if text == "" || len(text) >= longest {
		return ""
	}
	if i := p.index.Nearest(text); i >= 0 {
		return p.List[i].Name
	}
	const fewestLetters = 4
	key, within := names.Key(text), ""
	for i := range p.List {
		name := p.List[i].Name
		if len(name) >= max(fewestLetters, len(within)+1) && strings.Contains(key, names.Key(name)) {
			within = name
		}
	}
	if found := p.Mentions(text); within == "" && len(found) == 1 && found[0].Place >= 0 {
		return p.List[found[0].Place].Name
	}
	return within
}
