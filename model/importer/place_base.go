package importer

import (
	"fmt"
	"regexp"
	"slices"

	"sortie/model"
	"sortie/model/internal/names"
	"sortie/model/internal/places"
)

// markBase takes the base from a column of roles. A mere kind of place, such as Home, gives
// way to a place that is called the base.
func (j *job) markBase(found []foundPlace) {
	if j.choices.Base != "" || j.failed() {
		return
	}
	with := func(mark places.Mark) []foundPlace {
		return slices.DeleteFunc(slices.Clone(found), func(p foundPlace) bool { return p.Mark != mark })
	}
	marked, called := with(places.MarkedBase), j.calledBase()
	if len(marked) == 0 && len(called) == 0 && j.mission.Base == 0 {
		marked = with(places.OfBaseKind)
	}
	if len(marked) == 0 {
		return
	}
	first := marked[0]
	if i := slices.IndexFunc(marked, func(p foundPlace) bool { return p.Name != first.Name }); i > 0 {
		j.warn(marked[i].problem(fmt.Sprintf("“%s” and “%s” are both marked as the base", first.Name, marked[i].Name)))
		j.baseInDoubt = true
		return
	}
	base, err := j.mission.Find(first.Name)
	if err != nil {
		return
	}
	j.apply(first.sheet.source.name, model.SetBase(base.ID))
	switch {
	case first.Mark == places.OfBaseKind:
		j.warn(first.problem(fmt.Sprintf("“%s” was taken as the base, for its type", first.Name)))
	case len(called) > 0 && !slices.ContainsFunc(called, func(p model.Place) bool { return p.ID == base.ID }):
		text := fmt.Sprintf("“%s” is marked as the base, so “%s” is a target", first.Name, called[0].Name)
		j.warn(first.problem(text))
	}
}

// calledBase lists the places whose names say that they are the base.
func (j *job) calledBase() []model.Place {
	baseNames := []string{"base", "origin", "home", "depot", "dépôt", "launch"}
	return slices.DeleteFunc(slices.Clone(j.mission.Places), func(p model.Place) bool {
		return !slices.Contains(baseNames, names.Key(p.Name))
	})
}

// chooseBase follows the planner's choice, or else looks for a place whose
// name says that it is the base, or takes the first vehicle's. The mission may stay without one.
func (j *job) chooseBase() {
	if j.choices.Base != "" {
		j.placeChosenBase(j.choices.Base)
		return
	}
	if j.mission.Base != 0 || j.baseInDoubt {
		return
	}
	if called, first := j.calledBase(), j.mission.Vehicles[0].Base; len(called) == 0 && first != 0 {
		j.apply("", model.SetBase(first))
	} else if len(called) == 1 {
		j.apply("", model.SetBase(called[0].ID))
	} else if len(called) > 1 {
		j.warn(Problem{Text: fmt.Sprintf("“%s” and “%s” could both be the base", called[0].Name, called[1].Name)})
	}
}

// wholeDegrees is "36,86". In a cell that may be one number, but a base has two.
var wholeDegrees = regexp.MustCompile(`^([-+]?\d+),([-+]?\d+)$`)

func (j *job) placeChosenBase(base string) {
	place, unknown := j.mission.Find(base)
	if unknown == nil {
		j.apply("", model.SetBase(place.ID))
		return
	}
	at, err := j.mission.ParsePosition(wholeDegrees.ReplaceAllString(base, "$1, $2"))
	if err != nil {
		if !startsWithDigit(base) {
			err = unknown
		}
		j.add(Problem{Text: "the base: " + err.Error()})
		return
	}
	j.choices.Base = ""
	j.chooseBase() // a place called Base moves there, and does not become a target
	j.apply("", model.PlaceBase(at))
	j.basePlaced = true
}

func startsWithDigit(text string) bool {
	return text != "" && (text[0] == '-' || text[0] >= '0' && text[0] <= '9')
}
