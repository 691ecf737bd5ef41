package cli

import (
	"context"
	"errors"
	"fmt"
	"strings"

	"sortie/model"
	"sortie/model/importer"
)

// rules is the flags that say what a plan must do. They add to a mission's own.
type rules struct {
	before, keepOut     []string
	first, last, finish string
	zoneFlags           []importer.Amendment
}

func (r *rules) declare(f *flags) {
	f.section("Rules")
	f.value(`before "A<B"`, `A must be visited before B; repeats, and "A<B<C" chains`, func(text string) error {
		if !strings.Contains(text, "<") {
			return errors.New(`write it as "A<B"`)
		}
		return each(&r.before)(text)
	})
	f.value("first NAME", "the first stop of the vehicle that can get there soonest", once(&r.first))
	f.value("last NAME", "the last stop of its vehicle", once(&r.last))
	f.value("finish base|last|NAME", `where the route ends; "last" is at its last target`, once(&r.finish))
	f.file("keep-out FILE", "zones to fly round, from KML, GeoJSON, ED-269 and others; repeats", each(&r.keepOut))
}

// placeFinder looks up the names given to flags, and gathers those that are no place.
type placeFinder struct {
	mission model.Mission
	err     error
}

// find gives unchanged for a flag that was not given.
func (p *placeFinder) find(flag, name string, unchanged model.ID) model.ID {
	if name == "" {
		return unchanged
	}
	place, unknown := p.mission.Find(name)
	if unknown != nil {
		p.err = errors.Join(p.err, fmt.Errorf("--%s: %w", flag, unknown))
	}
	return place.ID
}

func (r *rules) applyRules(ctx context.Context, m model.Mission, warn func(string)) (model.Mission, error) {
	places := &placeFinder{mission: m}
	order := r.orderRules(places)
	if places.err != nil {
		return m, places.err
	}
	m, err := m.Apply(model.SetRules(order))
	if err != nil {
		return m, err
	}
	// Zones come last, as the margin and the present position decide which of them can matter.
	for _, path := range r.keepOut {
		var fault error
		m, fault = r.readZones(ctx, m, path, warn)
		err = errors.Join(err, fault)
	}
	return m, err
}

func (r *rules) orderRules(places *placeFinder) model.Rules {
	m := places.mission
	order := m.Rules
	order.First = places.find("first", r.first, order.First)
	order.Last = places.find("last", r.last, order.Last)
	for _, text := range r.before {
		for chain := splitChain(m, text); len(chain) > 1; chain = chain[1:] {
			pair := [2]model.ID{places.find("before", chain[0], 0), places.find("before", chain[1], 0)}
			order.Before = append(order.Before, pair)
		}
	}
	if _, unknown := m.Find(r.finish); unknown != nil && (r.finish == "base" || r.finish == "last") {
		order.Finish, order.Open = 0, r.finish == "last"
	} else if r.finish != "" {
		order.Finish, order.Open = places.find("finish", r.finish, 0), false
	}
	return order
}

// splitChain cuts "A<B<C", and leaves a "<" that is part of a name.
func splitChain(m model.Mission, text string) (names []string) {
	parts := strings.Split(text, "<")
	for len(parts) > 0 {
		length := len(parts)
		for ; length > 1; length-- {
			if _, unknown := m.Find(strings.Join(parts[:length], "<")); unknown == nil {
				break
			}
		}
		names = append(names, strings.TrimSpace(strings.Join(parts[:length], "<")))
		parts = parts[length:]
	}
	return names
}

// readZones gives the mission with a file's zones, or as it was.
func (r *rules) readZones(ctx context.Context, m model.Mission, path string, warn func(string)) (model.Mission, error) {
	source, err := importer.ReadFile(path)
	if err != nil {
		return m, err
	}
	found, err := importer.ReadZones(ctx, m, source, r.zoneFlags...)
	if problem, ok := errors.AsType[importer.Problem](err); ok {
		return m, errors.New(advise(problem))
	}
	for _, w := range found.Warnings {
		warn(w.Error())
	}
	return m.Apply(found.Edit())
}
