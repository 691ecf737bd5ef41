package controller

import "sortie/model"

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

// focus is a Focus with the flights that it takes in.
type focus struct {
	Focus
	flights map[int]bool // by index; nil if nothing is chosen
}

// Focus is what is chosen.
func (c *Controller) Focus() Focus { return c.focus.Focus }

// InFocus reports whether a flight, by its index, is the chosen one or belongs to the chosen vehicle.
// With nothing chosen, every flight is in focus.
func (c *Controller) InFocus(flight int) bool {
	return c.focus.Kind == OnAll || c.focus.flights[flight]
}

// SetFocus chooses a flight or a vehicle. One that the plan on show does not have clears the choice.
func (c *Controller) SetFocus(f Focus) {
	before := c.Focus()
	c.focus = c.focusOn(f)
	if c.Focus() != before {
		c.notify(Focused)
	}
}

// ToggleFocus chooses a flight or a vehicle, or clears the choice if it is the one already chosen.
func (c *Controller) ToggleFocus(f Focus) {
	if f == c.Focus() {
		f = Focus{}
	}
	c.SetFocus(f)
}

// followPlan fits the focus to the plan on show, and gives Focused if that has cleared it.
func (c *Controller) followPlan() Change {
	before := c.Focus()
	c.focus = c.focusOn(before)
	if c.Focus() != before {
		return Focused
	}
	return 0
}

// followSelection moves the focus to the selected target's flight or vehicle, so that it is never dimmed.
func (c *Controller) followSelection() {
	place, selected := c.Current()
	if c.focus.Kind == OnAll || !selected || c.Mission().IsBase(place.ID) {
		return
	}
	for _, leg := range c.Mission().Itinerary(*c.Plan()) {
		if leg.Place.ID == place.ID && c.focus.Kind == OnFlight {
			c.SetFocus(Focus{OnFlight, leg.Flight})
		} else if leg.Place.ID == place.ID {
			c.SetFocus(Focus{OnVehicle, leg.Vehicle})
		}
	}
}

func (c *Controller) focusOn(f Focus) focus {
	plan := c.Plan()
	if f.Kind == OnAll || plan == nil {
		return focus{}
	}
	flights := map[int]bool{}
	for _, leg := range c.Mission().Itinerary(*plan) {
		if f == (Focus{OnFlight, leg.Flight}) || f == (Focus{OnVehicle, leg.Vehicle}) {
			flights[leg.Flight] = true
		}
	}
	if len(flights) == 0 {
		return focus{}
	}
	return focus{f, flights}
}
