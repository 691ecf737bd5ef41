package solvepanel

import (
	"fmt"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"

	"sortie/app/internal/drawing/look"
	"sortie/app/internal/drawing/mapdraw"
	"sortie/app/internal/drawing/paint"
	"sortie/app/internal/ui/controller"
	"sortie/app/internal/ui/controls"
	"sortie/model"
)

// Sequence is the ranked list of stops.
type Sequence struct {
	Content fyne.CanvasObject
	List    *controls.List
	Visits  []model.Visit

	c        *controller.Controller
	stale    bool
	dragging bool
	flights  []model.Flight
}

const figureWidth = 62

func newSequence(c *controller.Controller) *Sequence {
	s := &Sequence{c: c, List: controls.NewList(fyne.NewSize(100, 80))}
	l := s.List
	l.Length = func() int { return len(s.Visits) }
	l.DrawRow = s.drawRow
	l.Selected = func(row int) bool { return c.IsSelected(s.Visits[row].Place.ID) }
	l.OnPick = func(row, _ int, _ fyne.KeyModifier) { c.Select(s.Visits[row].Place.ID) }
	l.OnMove, l.OnMoving = s.move, s.moving
	heading := controls.NewPicture(fyne.NewSize(100, 20), s.drawHeading)
	s.Content = container.New(layout.NewBorderLayout(heading, nil, nil, nil), heading, l)

	c.Listen(controller.Edited|controller.Searched|controller.DisplayChanged|controller.Analysed, func() {
		s.refresh()
		heading.Refresh()
	})
	c.Listen(controller.Selected, func() {
		current, _ := c.Current()
		l.Reveal(slices.IndexFunc(s.Visits, func(v model.Visit) bool { return v.Place.ID == current.ID }))
	})
	return s
}

func (s *Sequence) refresh() {
	if s.dragging {
		return
	}
	m := s.c.Mission()
	s.Visits, s.List.RowHeight = nil, 36
	if m.Frame == model.Unmapped && m.Speed() == 0 {
		s.List.RowHeight = 26
	}
	if plan := s.c.Plan(); plan != nil {
		s.Visits = m.Itinerary(*plan)
		s.flights = m.Flights(*plan)
		s.stale = plan.OutOfDate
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
	s.List.Refresh()
}

func (s *Sequence) drawHeading(c *paint.Canvas) {
	p := look.Current()
	c.Fill(c.Bounds(), p.Window)
	if right, y := s.List.RowBox(0).Max.X-8, c.Bounds().Max.Y-7; len(s.Visits) > 0 {
		c.Text("Sequence (drag to reorder)", paint.Pt(6, y), look.Small(p.Faint, paint.Left))
		c.Text("Leg", paint.Pt(right-figureWidth, y), look.Small(p.Faint, paint.Right))
		c.Text("Total", paint.Pt(right, y), look.Small(p.Faint, paint.Right))
	}
}

func (s *Sequence) namesFlights() bool {
	return len(s.flights) > 1 || len(s.flights) == 1 && s.flights[0].Number > 1
}

// isOvertaken reports whether the vehicle has moved on since an old plan was made. Its
// clock and flight numbers would be counted from the wrong place.
func (s *Sequence) isOvertaken() bool { return s.stale && s.c.Mission().Underway != model.Underway{} }

// Detail is a row's second line: its bearing, with the take-off if it starts a later flight,
// or the sum of the flight that it ends.
func (s *Sequence) Detail(row int) string {
	m := s.c.Mission()
	v := s.Visits[row]
	f := s.flights[v.Flight]
	bearing := model.FormatBearing(v.Bearing)
	startsFlight := row == 0 || s.Visits[row-1].Flight != v.Flight
	switch {
	case s.isOvertaken():
		return ""
	case v.Number == 0 && s.namesFlights():
		distance := s.c.Display().Distance(m, f.Distance)
		return fmt.Sprintf("Flight %d: %s, %s", f.Number, distance, model.FormatClock(f.Duration))
	case startsFlight && f.Start > m.Underway.Elapsed:
		return strings.TrimSuffix("Take-off "+m.FormatArrival(f.Start)+", "+bearing, ", ")
	}
	return bearing
}

func (s *Sequence) drawRow(c *paint.Canvas, row int, box paint.Rect) {
	v := s.Visits[row]
	p := look.Current()
	m := s.c.Mission()
	display := s.c.Display()
	at := paint.Pt(18, box.Centre().Y)
	name := m.Heading(v)
	style := look.Text(p.Ink)
	fill := mapdraw.MarkerColour(p, s.c.Consensus().Priority, v.Place.ID)
	if s.stale {
		style.Ink, fill = p.Faint, p.Header
	}
	switch {
	case v.Number == 0:
		mapdraw.DrawBase(c, p, at, 8.5)
	case v.Place.Visited:
		mapdraw.DrawVisited(c, p, at, 9)
	default:
		mapdraw.DrawTarget(c, p, at, 10.5, fill, v.Number)
	}
	if s.namesFlights() {
		c.Fill(paint.Box(1, box.Min.Y, 4, box.Size().Y), p.Flight(v.Flight))
		style.Bold = v.Number == 0
	}
	right := box.Max.X - 8
	if box.Size().Y > 30 {
		at.Y -= 7
		c.Text(s.Detail(row), paint.Pt(36, at.Y+15), look.Small(p.Faint, paint.Left))
	}
	if m.Speed() > 0 {
		c.Text(model.FormatClock(v.Duration), paint.Pt(right-figureWidth, at.Y+15), look.Small(p.Faint, paint.Right))
	}
	if m.Speed() > 0 && !s.isOvertaken() {
		c.Text(m.FormatArrival(v.Arrival), paint.Pt(right, at.Y+15), look.Small(p.Faint, paint.Right))
	}
	c.Text(style.Fit(name, right-2*figureWidth-30), paint.Pt(36, at.Y), style)
	style.Size = 12
	style.Align = paint.Right
	style.Bold = false
	c.Text(display.Distance(m, v.Leg), paint.Pt(right-figureWidth, at.Y), style)
	c.Text(display.Distance(m, v.Total), paint.Pt(right, at.Y), style)
}
