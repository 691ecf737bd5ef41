package cli

import (
	"context"
	"errors"
	"fmt"
	"strings"
	"time"

	"sortie/model"
	"sortie/model/importer"
)

// rules is the flags that say what a plan must do. They add to a mission's own.
type rules struct {
	before, keepOut, visited []string
	first, last, finish, at  string
	margin                   *float64
	underway                 overrides[model.Underway]
}

func (r *rules) define(f *flags) {
	f.value("before", func(text string) error {
		if r.before = append(r.before, text); !strings.Contains(text, "<") {
			return errors.New(`write it as "A<B"`)
		}
		return nil
	})
	f.once("first", &r.first)
	f.once("last", &r.last)
	f.once("finish", &r.finish)
	f.repeated("keep-out", &r.keepOut)
	f.value("margin", func(text string) error {
		r.margin = new(float64)
		return into(r.margin, parseAmount)(text)
	})
	f.repeated("visited", &r.visited)
	f.once("at", &r.at)
	f.value("endurance-left", override(&r.underway, parseMinutes, func(u *model.Underway, v time.Duration) { u.Left = v }))
}

func (r *rules) applyRules(ctx context.Context, m model.Mission, warn func(string)) (_ model.Mission, err error) {
	find := func(flag, name string, unchanged model.ID) model.ID {
		place, unknown := m.Find(name)
		if name == "" {
			return unchanged
		} else if unknown != nil {
			err = errors.Join(err, fmt.Errorf("--%s: %w", flag, unknown))
		}
		return place.ID
	}
	order := m.Rules
	order.First, order.Last = find("first", r.first, order.First), find("last", r.last, order.Last)
	for _, text := range r.before {
		for chain := splitChain(m, text); len(chain) > 1; chain = chain[1:] {
			order.Before = append(order.Before, [2]model.ID{find("before", chain[0], 0), find("before", chain[1], 0)})
		}
	}
	if _, unknown := m.Find(r.finish); unknown != nil && (r.finish == "base" || r.finish == "last") {
		order.Finish, order.Open = 0, r.finish == "last"
	} else if r.finish != "" {
		order.Finish, order.Open = find("finish", r.finish, 0), false
	}
	underway := r.underway.over(m.Underway)
	if place, unknown := m.Find(r.at); unknown == nil {
		underway.Located, underway.At = true, place.At
	} else if r.at != "" {
		at, fault := m.ParsePosition(r.at)
		underway.Located, underway.At, err = true, at, errors.Join(err, fault)
	}
	edits := []model.Edit{model.SetRules(order), model.SetUnderway(underway)}
	for _, name := range r.visited {
		edits = append(edits, model.MarkVisited(find("visited", name, 0), true))
	}
	for _, path := range r.keepOut {
		zones, fault := readZones(ctx, m, path, warn)
		edits, err = append(edits, model.AddZones(zones...)), errors.Join(err, fault)
	}
	if r.margin != nil {
		edits = append(edits, model.SetMargin(*r.margin))
	}
	if err != nil {
		return m, err
	}
	return m.Apply(edits...)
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
		names, parts = append(names, strings.TrimSpace(strings.Join(parts[:length], "<"))), parts[length:]
	}
	return names
}

func readZones(ctx context.Context, m model.Mission, path string, warn func(string)) ([]model.Zone, error) {
	source, err := importer.ReadFile(path)
	if err != nil {
		return nil, err
	}
	zones, warnings, err := importer.Zones(ctx, m, source)
	for _, w := range warnings {
		warn(w.Error())
	}
	return zones, err
}
