package solvepanel

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"

	"sortie/app/internal/ui/controller"
	"sortie/app/internal/ui/controls"
	"sortie/model"
)

// Sequence is the ranked list of stops. They stand under a title for each vehicle, or with one
// vehicle for each of several flights.
type Sequence struct {
	Content fyne.CanvasObject
	List    *controls.List
	Visits  []model.Visit

	c       *controller.Controller
	window  fyne.Window
	rows    []row
	flights []model.Flight
	stale   bool

	atTitle  controller.Focus // the title that the cursor is on, if any
	picking  bool             // the list itself is changing the focus
	dragging bool
	dragged  [2]int // the rows from and to which a stop was last dragged
}

// row is a line of the list: a title, or one of the visits.
type row struct {
	title   controller.Focus // what a title stands for; the zero value for a visit
	visit   int
	vehicle int
}

func (r row) isTitle() bool { return r.title.Kind != controller.OnAll }

func newSequence(c *controller.Controller, w fyne.Window) *Sequence {
	s := &Sequence{c: c, window: w, List: controls.NewList(fyne.NewSize(100, 72))}
	l := s.List
	l.Length = func() int { return len(s.rows) }
	l.DrawRow = s.drawRow
	l.Selected = s.isSelected
	l.OnPick = func(row, _ int, _ fyne.KeyModifier) { s.pick(row) }
	l.OnEscape = func() { c.SetFocus(controller.Focus{}) }
	l.OnClick, l.OnOpen = s.click, s.open
	l.OnMove, l.OnMoving = s.move, s.moving
	heading := controls.NewClickable(controls.NewPicture(fyne.NewSize(100, 20), s.drawHeading), l.OnEscape)
	s.Content = container.New(resizing{layout.NewBorderLayout(heading, nil, nil, nil), s.sizeRows}, heading, l)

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
		s.atTitle = controller.Focus{}
		l.Reveal(s.RowOf(current.ID))
	})
	return s
}

// RowOf is the first row that leads to a place, or -1.
func (s *Sequence) RowOf(id model.ID) int {
	return slices.IndexFunc(s.rows, func(r row) bool { return !r.isTitle() && s.Visits[r.visit].Place.ID == id })
}

// TitleRow is the row of a flight's or a vehicle's title, or -1.
func (s *Sequence) TitleRow(of controller.Focus) int {
	return slices.IndexFunc(s.rows, func(r row) bool { return r.isTitle() && r.title == of })
}

func (s *Sequence) isSelected(index int) bool {
	r := s.rows[index]
	if r.isTitle() {
		return r.title == s.c.Focus()
	}
	return s.c.IsSelected(s.Visits[r.visit].Place.ID)
}

// pick follows the cursor, which passes over a title without choosing it.
func (s *Sequence) pick(index int) {
	r := s.rows[index]
	s.picking = true
	if !r.isTitle() {
		s.c.Select(s.Visits[r.visit].Place.ID)
	}
	s.picking = false
	s.atTitle = r.title
}

// click chooses a title's flight or vehicle, or shows all again.
func (s *Sequence) click(index int) {
	s.picking = true
	if r := s.rows[index]; r.isTitle() {
		s.c.ToggleFocus(r.title)
	}
	s.picking = false
}

func (s *Sequence) open(index int) {
	s.pick(index)
	s.click(index)
	if s.isStop(index) {
		s.OfferVehicles()
	}
}

// revealFocus scrolls to what was chosen elsewhere: as many of its rows as fit, from the first.
func (s *Sequence) revealFocus() {
	var chosen []int
	for i, r := range s.rows {
		if s.isSelected(i) && r.isTitle() || !r.isTitle() && s.c.InFocus(s.Visits[r.visit].Flight) {
			chosen = append(chosen, i)
		}
	}
	if s.c.Focus().Kind != controller.OnAll && !s.picking && chosen != nil {
		s.List.Reveal(chosen[len(chosen)-1])
		s.List.Reveal(chosen[0])
	}
	s.List.Refresh()
}

func (s *Sequence) refresh() {
	if s.dragging {
		return
	}
	m := s.c.Mission()
	s.Visits, s.flights, s.rows = nil, nil, nil
	if plan := s.c.Plan(); plan != nil {
		s.flights = m.Flights(*plan)
		s.stale = plan.OutOfDate
		s.listRows(len(m.Vehicles))
	}
	switch {
	case len(m.Targets()) == 0:
		s.List.Empty = "Add a base and targets,\nthen press Solve."
	case m.Base == 0:
		s.List.Empty = "Choose a base,\nthen press Solve."
	case len(m.Ballots) == 0:
		s.List.Empty = "Press Solve for the shortest route,\nor bring in the experts' votes first."
	default:
		s.List.Empty = "Press Solve to rank the targets."
	}
	s.sizeRows()
	s.List.Refresh()
}

// The heights of a row.
const (
	twoLines = 36
	oneLine  = 22
)

// sizeRows gives each row one line where there is nothing for a second, or a short window has titles to fit in too.
func (s *Sequence) sizeRows() {
	m := s.c.Mission()
	s.List.RowHeight = twoLines
	if m.Frame == model.Unmapped && !m.IsTimed() || isShort(s.window) && len(s.rows) > len(s.Visits) {
		s.List.RowHeight = oneLine
	}
}

// listRows gives a vehicle that stays on the ground its title too, so that a stop can be dragged to it.
func (s *Sequence) listRows(vehicles int) {
	for vehicle := range vehicles {
		if vehicles > 1 {
			s.addTitle(controller.OnVehicle, vehicle, vehicle)
		}
		for index, f := range s.flights {
			if f.Vehicle != vehicle || len(f.Visits) == 0 {
				continue
			}
			if vehicles == 1 && len(s.flights) > 1 {
				s.addTitle(controller.OnFlight, index, vehicle)
			}
			for _, v := range f.Visits {
				s.rows = append(s.rows, row{visit: len(s.Visits), vehicle: vehicle})
				s.Visits = append(s.Visits, v)
			}
		}
	}
}

func (s *Sequence) addTitle(kind controller.FocusKind, index, vehicle int) {
	s.rows = append(s.rows, row{title: controller.Focus{Kind: kind, Index: index}, vehicle: vehicle})
}
