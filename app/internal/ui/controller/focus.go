package controller

import (
	"slices"

	"sortie/model"
)

// Focus is the one flight or vehicle that the planner has chosen to look at. The zero value is none.
// It is not saved, and is no step of undo.
type Focus struct {
	Kind FocusKind
	// Index counts from 0. For a flight it is the index in Mission.Flights of the plan on show.
	Index int
}

// FocusKind says what a Focus is on.
type FocusKind int

// The kinds.
const (
	OnAll FocusKind = iota
	OnFlight
	OnVehicle
)

// FocusOn is on one of a plan's flights, or on its vehicle if that flies no other.
func FocusOn(flights []model.Flight, index int) Focus {
	f := flights[index]
	if f.Number == 1 && (index+1 == len(flights) || flights[index+1].Vehicle != f.Vehicle) {
		return Focus{OnVehicle, f.Vehicle}
	}
	return Focus{OnFlight, index}
}

// Focus is what is chosen.
func (c *Controller) Focus() Focus { return c.focus }

// InFocus reports whether a flight, by its index, is the chosen one or belongs to the chosen vehicle.
// With nothing chosen, every flight is in focus.
func (c *Controller) InFocus(flight int) bool {
	return c.focus.Kind == OnAll || c.covers(c.focus, flight)
}

func (c *Controller) covers(f Focus, flight int) bool {
	plan := c.Plan()
	return plan != nil && flight >= 0 && flight < len(plan.Schedule) &&
		(f == Focus{OnFlight, flight} || f == Focus{OnVehicle, plan.Schedule[flight].Vehicle})
}

// SetFocus chooses a flight or a vehicle. One that the plan on show does not have clears the choice.
func (c *Controller) SetFocus(f Focus) {
	exists := false
	for flight := 0; c.Plan() != nil && flight < len(c.Plan().Schedule); flight++ {
		exists = exists || c.covers(f, flight)
	}
	if !exists {
		f = Focus{}
	}
	if f != c.focus {
		c.focus = f
		c.notify(Focused)
	}
}

// ToggleFocus chooses a flight or a vehicle, or clears the choice if it is the one already chosen.
func (c *Controller) ToggleFocus(f Focus) {
	if f == c.focus {
		f = Focus{}
	}
	c.SetFocus(f)
}

// followSelection moves the focus to the selected target's flight, so that it is never dimmed.
func (c *Controller) followSelection() {
	place, selected := c.Current()
	if c.focus.Kind == OnAll || !selected || c.Plan() == nil {
		return
	}
	flights := c.Plan().Schedule
	isItsStop := func(v model.Visit) bool { return v.Number > 0 && v.Place.ID == place.ID }
	for index, f := range flights {
		if !c.InFocus(index) && slices.ContainsFunc(f.Visits, isItsStop) {
			c.SetFocus(FocusOn(flights, index))
		}
	}
}
