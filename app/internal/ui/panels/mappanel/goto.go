package mappanel

import (
	"fmt"
	"slices"
	"strings"

	"sortie/app/internal/drawing/gazetteer"
	"sortie/app/internal/ui/controls"
	"sortie/model"
)

const mostSuggestions, mostOwnPlaces = 8, 3

// AskWhere opens the search for a town, a place of the mission or a position.
func (p *Panel) AskWhere() {
	if !p.goTo.Disabled() {
		controls.ShowSearch(p.window.Canvas(), p.goTo, mostSuggestions, p.suggest)
	}
}

// locate turns typed text, a place's name or coordinates, into a position.
func (p *Panel) locate(text string) (model.Position, model.ID, error) {
	if place, err := p.c.Mission().Find(text); err == nil {
		return place.At, place.ID, nil
	}
	at, err := p.c.Mission().ParsePosition(text)
	return at, 0, err
}

// towns is nil until they are loaded, and for a mission that is not on the globe.
func (p *Panel) towns() *gazetteer.Gazetteer {
	if p.layers.world == nil || p.c.Mission().Frame != model.Geographic {
		return nil
	}
	return p.layers.world.Gazetteer
}

// suggest lists the position, or else the mission's places and then the towns, that a text may mean.
func (p *Panel) suggest(text string) (found []controls.Match, advice string) {
	m, typed := p.c.Mission(), gazetteer.Key(text)
	at, named, err := p.locate(text)
	switch {
	case strings.TrimSpace(text) == "":
		return nil, "Type a town, a place of the mission,\nor a position in any notation."
	case err == nil && named == 0:
		return []controls.Match{{Label: p.c.Display().Position(m, at), Take: func() { p.arrive(at) }}}, ""
	}
	for _, place := range m.Places {
		match := controls.Match{Label: place.Name, Detail: "in this mission", Take: func() {
			p.c.Select(place.ID)
			p.arrive(place.At)
		}}
		if place.ID == named {
			found = slices.Insert(found, 0, match)
		} else if len(found) < mostOwnPlaces && strings.Contains(" "+gazetteer.Key(place.Name), " "+typed) {
			found = append(found, match)
		}
	}
	if p.towns() != nil {
		for _, t := range p.towns().Search(text, mostSuggestions-len(found)) {
			found = append(found, controls.Match{Label: t.Name, Detail: p.whereIs(t), Take: func() {
				p.Map.show([]model.Position{t.At})
				p.Map.TakeFocus()
				p.c.Tell(t.Name + ", " + p.whereIs(t))
			}})
		}
	}
	if err != nil && (p.towns() == nil || strings.ContainsAny(text, "0123456789")) {
		return found, controls.Sentence(err.Error())
	}
	return found, "No town or place of the mission has that name. Sortie knows towns of about 1,000 people or more, " +
		"each by one name: try its local or English name, or a position."
}

func (p *Panel) arrive(at model.Position) {
	p.Map.GoTo(at)
	p.Map.TakeFocus()
	if p.tool != selectPlaces {
		p.c.Tell("Press Enter to put it exactly there, or click the map.")
	}
}

// whereIs gives a town's country, and as much more as tells it from its namesakes there.
func (p *Panel) whereIs(t gazetteer.Town) string {
	where := t.Country
	if t.State != "" {
		where = t.State + ", " + where
	}
	if !t.HasNamesake {
		return where
	}
	if city := p.towns().CityNear(t); city != "" {
		where = "near " + city + ", " + where
	}
	return fmt.Sprintf("%s (%.1f, %.1f)", where, t.At.Y, t.At.X)
}
