package model

import (
	"errors"
	"math"
	"time"

	"sortie/model/internal/names"
)

// Edit is one change to a mission: a single step of undo.
type Edit struct {
	Name string // as the Edit menu shows it, such as "Move"
	// apply works on a shallow copy, and clones any slice before writing to it.
	apply func(*Mission) error
}

// errUnchanged is how an edit says that it has nothing to do.
var errUnchanged = errors.New("unchanged")

// Apply returns the mission after the edits. If one fails, it returns the
// mission as it was.
func (m Mission) Apply(edits ...Edit) (Mission, error) {
	next, _, err := Together("", edits...).run(m)
	return next, err
}

// run is the one way that a mission changes.
func (e Edit) run(m Mission) (next Mission, changed bool, err error) {
	next = m
	if err := e.apply(&next); errors.Is(err, errUnchanged) {
		return m, false, nil
	} else if err != nil {
		return m, false, err
	}
	next.checkPlan()
	return next, true, nil
}

// Together makes several edits one, which succeeds or fails as a whole.
func Together(name string, edits ...Edit) Edit {
	return Edit{Name: name, apply: func(m *Mission) error {
		result := errUnchanged
		for _, e := range edits {
			next := *m
			if err := e.apply(&next); err == nil {
				*m = next
				result = nil
			} else if !errors.Is(err, errUnchanged) {
				return err
			}
		}
		return result
	}}
}

// Become replaces the mission with one that was derived from it elsewhere,
// as by an import in the background.
func Become(name string, next Mission) Edit {
	return Edit{Name: name, apply: func(m *Mission) error {
		*m = next
		return nil
	}}
}

// SetTitle names the mission.
func SetTitle(title string) Edit {
	return Edit{Name: "Change title", apply: func(m *Mission) error {
		return assign(&m.Title, names.Tidy(title))
	}}
}

// SetLegs gives the mission a table of legs, or with nil takes it away. A leg of
// math.Inf(1) is closed: no plan uses it.
func SetLegs(legs *PairTable) Edit {
	return Edit{Name: "Change legs", apply: func(m *Mission) error {
		if err := m.checkLegs(legs); err != nil {
			return err
		}
		return assign(&m.Legs, legs)
	}}
}

// SetLegUnit says that the table of legs holds times, and in what unit. With 0 it holds lengths.
func SetLegUnit(unit time.Duration) Edit {
	return Edit{Name: "Change legs", apply: func(m *Mission) error {
		if unit < 0 {
			return errors.New("the unit of the legs cannot be negative")
		}
		return assign(&m.LegUnit, unit)
	}}
}

func (m Mission) checkLegs(legs *PairTable) error {
	for p := range legs.All() {
		closed := math.IsInf(p.Value, 1)
		if !closed && !isAmount(p.Value) || !m.issued(p.From) || !m.issued(p.To) {
			return errors.New("a leg must join two of the mission's places, and be closed or a number from zero")
		}
	}
	return nil
}

func (m Mission) issued(id ID) bool { return id > 0 && id <= m.lastID }

func assign[T comparable](field *T, value T) error {
	if *field == value {
		return errUnchanged
	}
	*field = value
	return nil
}
