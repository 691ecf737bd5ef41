package solvepanel

import (
	"fmt"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"sortie/app/internal/ui/controller"
	"sortie/app/internal/ui/controls"
	"sortie/model"
	"sortie/model/wording"
)

// Sequence lists each flight's stops, then the targets left over, and then those visited before the plan was made.
type Sequence struct {
	Content fyne.CanvasObject
	List    *controls.List
	Visits  []model.Visit

	c            *controller.Controller
	window       fyne.Window
	showLeftOver func()
	rows         []row
	flights      []model.Flight
	stale        bool

	selected model.ID
	picking  bool // the list itself is changing the focus
	dragging bool
	dragged  [2]int // the rows from and to which a stop was last dragged
}

// row is a line of the list.
type row struct {
	kind rowKind
	// Visit is a leg's. Any other row has at most its Place, or its Vehicle and its Flight, which is -1 for none.
	model.Visit
	focus controller.Focus // what a route's title stands for
	words string           // a leg's second line, the reason for a target left over, or a section's title
}

type rowKind int

const (
	routeTitle rowKind = iota // of a flight, or of a vehicle that has none
	leg
	leftOverTitle
	leftOver
	visitedTitle
	visited
)

func (r row) isTitle() bool { return r.Place.ID == 0 }

func (r row) isOnRoute() bool { return r.kind == routeTitle || r.kind == leg }

func newSequence(c *controller.Controller, w fyne.Window, showLeftOver func()) *Sequence {
	const oneLine, secondLine = 24, 13
	s := &Sequence{c: c, window: w, showLeftOver: showLeftOver, List: controls.NewList(fyne.NewSize(100, 72))}
	l := s.List
	l.RowHeight = oneLine
	l.Length = func() int { return len(s.rows) }
	l.Taller = func(index int) float64 {
		if r := &s.rows[index]; r.kind == leg && r.words != "" {
			return secondLine
		}
		return 0
	}
	l.DrawRow, l.Selected = s.drawRow, s.isSelected
	l.OnPick = func(index, _ int, _ fyne.KeyModifier) { s.pick(index) }
	l.OnEscape = func() { c.SetFocus(controller.Focus{}) }
	l.OnClick, l.OnButton = s.click, s.press
	l.OnOpen, l.OnMenu = s.open, s.showMenu
	l.OnMove, l.OnMoving = s.move, s.moving
	heading := controls.NewClickable(controls.NewPicture(fyne.NewSize(100, 16), s.drawHeading), l.OnEscape)
	s.Content = container.NewBorder(heading, nil, nil, nil, l)

	c.Listen(controller.Edited|controller.Searched|controller.DisplayChanged|controller.Analysed, func() {
		s.refresh()
		heading.Refresh()
	})
	c.Listen(controller.Focused, func() {
		s.revealFocus()
		heading.Refresh()
	})
	c.Listen(controller.Selected, func() {
		current, _ := c.Current()
		index := s.RowOf(current.ID)
		if current.ID == s.selected && index >= 0 && s.rows[index].kind == visited {
			index = 0 // after a replan, what comes next matters more than the stop last ticked off
		}
		s.selected = current.ID
		l.Reveal(index)
	})
	return s
}

// RowOf is the first row of a place, or -1.
func (s *Sequence) RowOf(id model.ID) int {
	return slices.IndexFunc(s.rows, func(r row) bool { return !r.isTitle() && r.Place.ID == id })
}

// TitleRow is the row of a flight's or a vehicle's title, or -1.
func (s *Sequence) TitleRow(of controller.Focus) int {
	return slices.IndexFunc(s.rows, func(r row) bool { return r.kind == routeTitle && r.focus == of })
}

func (s *Sequence) isSelected(index int) bool {
	if r := s.rows[index]; r.isTitle() {
		return r.kind == routeTitle && r.focus == s.c.Focus()
	}
	return s.c.IsSelected(s.rows[index].Place.ID)
}

// pick follows the cursor, which passes over a title without choosing it.
func (s *Sequence) pick(index int) {
	s.picking = true
	if r := s.rows[index]; !r.isTitle() {
		s.c.Select(r.Place.ID)
	}
	s.picking = false
}

// click chooses a title's flight or vehicle, or shows all again.
func (s *Sequence) click(index int) {
	s.picking = true
	if r := s.rows[index]; r.kind == routeTitle {
		s.c.ToggleFocus(r.focus)
	} else if r.kind == leftOverTitle {
		s.showLeftOver()
	}
	s.picking = false
}

// press works the button at the end of a row: it ticks a stop off, or makes a target left over a must.
func (s *Sequence) press(index int) {
	switch r := s.rows[index]; {
	case r.kind == leftOver:
		s.c.MakeMust(r.Place.ID)
	case r.kind == visited || r.Number > 0:
		s.c.Select(r.Place.ID)
		s.c.ToggleVisited(r.Place.ID)
	default:
		s.click(index)
	}
}

func (s *Sequence) open(index int) {
	s.pick(index)
	s.click(index)
	s.showMenu(index)
}

// revealFocus scrolls to what was chosen elsewhere.
func (s *Sequence) revealFocus() {
	if s.c.Focus().Kind != controller.OnAll && !s.picking {
		s.reveal(func(r row) bool { return r.isOnRoute() && s.c.InFocus(r.Flight) })
	}
	s.List.Refresh()
}

func (s *Sequence) revealLeftOver() {
	s.reveal(func(r row) bool { return r.kind == leftOverTitle || r.kind == leftOver })
}

// reveal scrolls to a run of rows: to as many as fit, from the first.
func (s *Sequence) reveal(wanted func(row) bool) {
	first := slices.IndexFunc(s.rows, wanted)
	last := first
	for last >= 0 && last+1 < len(s.rows) && wanted(s.rows[last+1]) {
		last++
	}
	s.List.Reveal(last)
	s.List.Reveal(first)
}

func (s *Sequence) refresh() {
	if s.dragging {
		return
	}
	m := s.c.Mission()
	s.Visits, s.flights, s.rows = nil, nil, nil
	if plan := s.c.Plan(); plan != nil {
		s.flights = m.Flights(*plan)
		s.stale = plan.OutOfDate && !s.c.IsFollowed()
		s.listRoutes(m)
		s.listOthers(m, *plan)
	}
	switch {
	case len(m.Places) < 2:
		s.List.Empty = "Add a base and targets,\nthen press Solve."
	case m.Base == 0:
		s.List.Empty = "Choose a base,\nthen press Solve."
	case len(m.Ballots) == 0:
		s.List.Empty = "Press Solve for the shortest route,\nor bring in the experts' votes first."
	default:
		s.List.Empty = "Press Solve to rank the targets."
	}
	s.List.Refresh()
}

// listRoutes gives a title to a vehicle that is not used too, so that a stop can be dragged to it.
// A flight that needs no telling apart has none.
func (s *Sequence) listRoutes(m model.Mission) {
	addTitle := func(focus controller.Focus, vehicle, flight int) {
		if focus.Kind == controller.OnFlight || wording.IsTeam(m) {
			of := model.Visit{Vehicle: vehicle, Flight: flight}
			s.rows = append(s.rows, row{kind: routeTitle, Visit: of, focus: focus})
		}
	}
	next := 0
	for vehicle := range m.Vehicles {
		if next == len(s.flights) || s.flights[next].Vehicle != vehicle {
			addTitle(controller.Focus{Kind: controller.OnVehicle, Index: vehicle}, vehicle, -1)
		}
		for ; next < len(s.flights) && s.flights[next].Vehicle == vehicle; next++ {
			addTitle(controller.FocusOn(s.flights, next), vehicle, next)
			for _, v := range s.flights[next].Visits {
				s.rows = append(s.rows, row{kind: leg, Visit: v, words: wording.Timing(m, v)})
				s.Visits = append(s.Visits, v)
			}
		}
	}
}

func (s *Sequence) listOthers(m model.Mission, plan model.Plan) {
	var left, done []row
	for _, l := range plan.LeftOver {
		if place, exists := m.Place(l.Target); exists && !place.Visited {
			left = append(left, row{kind: leftOver, Visit: model.Visit{Place: place}, words: string(l.Why)})
		}
	}
	planned := plan.Positions()
	for _, place := range m.Places {
		if place.Visited && planned[place.ID] == 0 {
			done = append(done, row{kind: visited, Visit: model.Visit{Place: place}})
		}
	}
	s.addSection(leftOverTitle, "Left over", left)
	s.addSection(visitedTitle, "Visited", done)
}

func (s *Sequence) addSection(title rowKind, name string, rows []row) {
	if len(rows) > 0 {
		s.rows = append(s.rows, row{kind: title, words: fmt.Sprintf("%s: %d", name, len(rows))})
		s.rows = append(s.rows, rows...)
	}
}
