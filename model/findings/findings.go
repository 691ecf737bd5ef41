// Package findings says what is known about a plan: what makes it unsafe to fly, what the crew must set or
// check, and what was assumed. The window, the command line and every export show this one List.
package findings

import (
	"context"
	"errors"
	"slices"
	"strings"

	"sortie/model"
	"sortie/model/wording"
)

// Level says what follows from a Finding.
type Level int

// The levels, the gravest first.
const (
	Stop Level = iota // no flight file is written, and a briefing is marked "Do not fly"
	Tell              // a caution: Sortie can neither know nor mend it
	Set               // the crew sets or checks it before a flight, as no file can
	Assumed
)

// Finding is one thing to know about a plan.
type Finding struct {
	Level Level
	// Text is a sentence with no capital and no full stop. It names a flag that would help in brackets.
	Text string
	// flights are those that it is about, by their indices in the plan. With none, it is about the whole plan.
	flights []int
	subject string // the start of Text that names them, if it has one
}

func (f Finding) isAbout(flight model.Flight) bool {
	return slices.Contains(f.flights, flight.Visits[0].Flight)
}

// List has the gravest findings first.
type List []Finding

// Of checks a plan. Like profile.Of, it reads the terrain's files.
func Of(ctx context.Context, m model.Mission, p model.Plan) (l List) {
	flights := airborne(m, p)
	isClear := l.addGround(ctx, m, flights)
	l.addSwappedGround(m, p)
	l.addConflicts(m, p)
	l.addZoneAreas(m, flights)
	for _, f := range flights {
		l.addBattery(m, f)
		l.addHours(m, f)
	}
	if m.InMetres() && isClear {
		l.addRoutes(ctx, m, flights)
	}
	l.addVehicles(m, p)
	for _, text := range p.Assumed {
		l.add(Assumed, text)
	}
	slices.SortStableFunc(l, func(a, b Finding) int { return int(a.Level - b.Level) })
	return l
}

// About keeps the findings about some of the plan's flights, and about the whole plan.
// For a single flight they do not start by saying whose they are, but for a Stop, which holds up all.
func (l List) About(flights ...model.Flight) (kept List) {
	for _, f := range l {
		if len(flights) == 1 && f.Level != Stop {
			f.Text = strings.TrimPrefix(f.Text, f.subject)
		}
		if f.flights == nil || slices.ContainsFunc(flights, f.isAbout) {
			kept = append(kept, f)
		}
	}
	return kept
}

// At gives the text of each finding of some levels.
func (l List) At(levels ...Level) (texts []string) {
	for _, f := range l {
		if slices.Contains(levels, f.Level) {
			texts = append(texts, f.Text)
		}
	}
	return texts
}

// Texts gives all but those that are Set, which matter only to a crew that is about to fly.
func (l List) Texts() []string { return l.At(Stop, Tell, Assumed) }

// Refusal says why no autopilot may be given the plan, or is nil.
func (l List) Refusal() (err error) {
	for _, text := range l.At(Stop) {
		err = errors.Join(err, errors.New(text))
	}
	return err
}

// Quality is the plan's wording.Quality, and says so if it cannot be flown.
func (l List) Quality(p model.Plan) string {
	if l.Refusal() != nil {
		return wording.Quality(p) + ", but DO NOT FLY"
	}
	return wording.Quality(p)
}

// add says the same thing about several flights once.
func (l *List) add(level Level, text string, about ...model.Flight) {
	i := slices.IndexFunc(*l, func(f Finding) bool { return f.Text == text })
	if i < 0 {
		i = len(*l)
		*l = append(*l, Finding{Level: level, Text: text})
	}
	for _, f := range about {
		(*l)[i].flights = append((*l)[i].flights, f.Visits[0].Flight)
	}
}

// airborne are the flights of the vehicles that fly.
func airborne(m model.Mission, p model.Plan) []model.Flight {
	return slices.DeleteFunc(m.Flights(p), func(f model.Flight) bool { return !m.Vehicles[f.Vehicle].Flies() })
}

func hasFixedWing(m model.Mission, flights []model.Flight) bool {
	isFixedWing := func(f model.Flight) bool { return m.Vehicles[f.Vehicle].Kind == model.FixedWing }
	return slices.ContainsFunc(flights, isFixedWing)
}
