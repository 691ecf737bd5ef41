// Package findings says what is known about a plan: what makes it unsafe to fly, what the crew must set or
// check, and what was assumed. The window, the command line and every export show this one List.
package findings

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"sortie/model"
	"sortie/model/profile"
	"sortie/model/wording"
)

// Level says what follows from a Finding.
type Level int

// The levels, the gravest first.
const (
	Stop Level = iota // no flight file is written, and a briefing is marked "Do not fly"
	Tell              // Sortie can neither know nor set it
	Assumed
)

// Finding is one thing to know about a plan.
type Finding struct {
	Level Level
	// Text is a sentence with no capital and no full stop. It names a flag that would help in brackets.
	Text string
}

// List has the gravest findings first.
type List []Finding

// Of checks a plan. Like profile.Of, it reads the terrain's files.
func Of(ctx context.Context, m model.Mission, p model.Plan) (l List) {
	flights := airborne(m, p)
	l.addGround(ctx, m, flights)
	if content, err := profile.Content(m); err == nil && p.Ground != "" && content != p.Ground {
		l.stop("the terrain files are not those that the plan follows; put those back, or solve it again")
	}
	l.addConflicts(m, p)
	l.addZones(m, flights)
	l.addBatteries(m, flights)
	l.addVehicles(m, p)
	for _, text := range p.Assumed {
		l.add(Assumed, "%s", text)
	}
	slices.SortStableFunc(l, func(a, b Finding) int { return int(a.Level - b.Level) })
	return l
}

// Texts gives the text of each.
func (l List) Texts() (texts []string) {
	for _, f := range l {
		texts = append(texts, f.Text)
	}
	return texts
}

// Refusal says why no autopilot may be given the plan, or is nil.
func (l List) Refusal() (err error) {
	for _, f := range l {
		if f.Level == Stop {
			err = errors.Join(err, errors.New(f.Text))
		}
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

func (l *List) add(level Level, format string, values ...any) {
	if f := (Finding{level, fmt.Sprintf(format, values...)}); !slices.Contains(*l, f) {
		*l = append(*l, f)
	}
}

func (l *List) stop(format string, values ...any) { l.add(Stop, format, values...) }

func (l *List) tell(format string, values ...any) { l.add(Tell, format, values...) }

// airborne are the flights of the vehicles that fly.
func airborne(m model.Mission, p model.Plan) []model.Flight {
	return slices.DeleteFunc(m.Flights(p), func(f model.Flight) bool { return !m.Vehicles[f.Vehicle].Flies() })
}

func hasFixedWing(m model.Mission, flights []model.Flight) bool {
	isFixedWing := func(f model.Flight) bool { return m.Vehicles[f.Vehicle].Kind == model.FixedWing }
	return slices.ContainsFunc(flights, isFixedWing)
}
