package solvepanel

import (
	"fmt"
	"strings"
	"time"

	"sortie/app/internal/drawing/look"
	"sortie/app/internal/drawing/mapdraw"
	"sortie/app/internal/drawing/paint"
	"sortie/app/internal/ui/controller"
	"sortie/app/internal/ui/controls"
	"sortie/model"
	"sortie/model/wording"
)

const figureWidth = 62

func (s *Sequence) drawHeading(c *paint.Canvas) {
	p := look.Current()
	c.Fill(c.Bounds(), p.Window)
	if len(s.rows) == 0 {
		return
	}
	right, y := s.List.RowBox(0).Max.X-8, c.Bounds().Max.Y-7
	if s.c.Focus().Kind == controller.OnAll {
		c.Text("Sequence (drag to reorder)", paint.Pt(6, y), look.Small(p.Faint, paint.Left))
	} else {
		c.Text("Show all flights (Esc)", paint.Pt(6, y), paint.Style{Size: 11, Bold: true, Ink: p.Accent})
	}
	c.Text("Leg", paint.Pt(right-figureWidth, y), look.Small(p.Faint, paint.Right))
	last := "Total"
	if s.endsInArrival() {
		last = "Arrival"
	}
	c.Text(last, paint.Pt(right, y), look.Small(p.Faint, paint.Right))
}

func (s *Sequence) drawRow(c *paint.Canvas, index int, box paint.Rect) {
	r := s.rows[index]
	if !r.isTitle() {
		s.drawVisit(c, r.visit, box)
		return
	}
	p := look.Current()
	colour := p.Flight(r.vehicle)
	if r.title.Kind == controller.OnFlight {
		colour = mapdraw.FlightColour(p, s.c.Mission(), s.flights[r.title.Index])
	}
	if !s.isSelected(index) {
		c.Fill(box, p.Header)
	}
	if s.List.Focused() && r.title == s.atTitle {
		c.Frame(box.Grown(-1), 1, p.Accent)
	}
	c.Fill(paint.Box(1, box.Min.Y, 8, box.Size().Y), colour)
	name, summary := s.Title(r.title)
	style := paint.Style{Size: look.TextSize, Bold: true, Ink: p.Ink}
	if s.stale {
		style.Ink = p.Faint
	}
	c.Text(name, paint.Pt(16, box.Centre().Y), style)
	small := look.Small(style.Ink, paint.Right)
	c.Text(small.Fit(summary, box.Max.X-style.Width(name)-30), paint.Pt(box.Max.X-8, box.Centre().Y), small)
}

// Title names a flight or a vehicle, and sums it up.
func (s *Sequence) Title(of controller.Focus) (name, summary string) {
	m := s.c.Mission()
	flights := model.FlightsOf(s.flights, of.Index)
	if of.Kind == controller.OnVehicle {
		name = m.Vehicle(of.Index).CallSign
	} else {
		flights = s.flights[of.Index : of.Index+1]
		name = fmt.Sprint("Flight ", flights[0].Number)
	}
	if len(flights) == 0 && m.Vehicle(of.Index).State.Withdrawn {
		return name, "Withdrawn"
	} else if len(flights) == 0 {
		return name, "Stays on the ground"
	}
	stops := 0
	for _, f := range flights {
		for _, v := range f.Visits {
			if v.Number > 0 {
				stops++
			}
		}
	}
	summary = controls.Count(stops, "stop")
	if of.Kind == controller.OnVehicle && m.HeightStep() > 0 {
		summary += " at " + model.FormatNumber(m.Vehicle(of.Index).Altitude) + " m"
	}
	if m.IsTimed() && !s.isOvertaken() {
		summary += ", done " + wording.Arrival(m, flights[len(flights)-1].End())
	}
	return name, summary
}

func (s *Sequence) namesFlights() bool {
	return len(s.flights) > 1 || len(s.flights) == 1 && s.flights[0].Number > 1
}

// isOvertaken reports whether the vehicle has moved on since an old plan was made. Its
// clock and flight numbers would be counted from the wrong place.
func (s *Sequence) isOvertaken() bool { return s.stale && s.c.Mission().IsUnderway() }

// Detail is a visit's second line: its bearing, with the take-off if it starts a later flight,
// or the sum of the flight that it ends.
func (s *Sequence) Detail(visit int) string {
	m := s.c.Mission()
	v := s.Visits[visit]
	f := s.flights[v.Flight]
	bearing := model.FormatBearing(wording.Bearing(m, v))
	startsFlight := visit == 0 || s.Visits[visit-1].Flight != v.Flight
	switch {
	case s.isOvertaken():
		return ""
	case v.Number == 0 && s.namesFlights():
		distance := s.c.Display().Distance(m, f.Distance)
		return fmt.Sprintf("Flight %d: %s, %s", f.Number, distance, model.FormatClock(f.Duration))
	case startsFlight && f.Start >= m.Now+time.Minute:
		return strings.TrimSuffix("Take-off "+wording.Arrival(m, f.Start)+", "+bearing, ", ")
	}
	return bearing
}

func (s *Sequence) drawVisit(c *paint.Canvas, visit int, box paint.Rect) {
	v := s.Visits[visit]
	p := look.Current()
	m := s.c.Mission()
	display := s.c.Display()
	at := paint.Pt(18, box.Centre().Y)
	name := wording.Heading(m, v)
	style := look.Text(p.Ink)
	fill := mapdraw.MarkerColour(p, s.c.Consensus().Priority, v.Place.ID)
	if s.stale || !s.c.InFocus(v.Flight) {
		style.Ink, fill = p.Faint, p.Header
	}
	radius := min(10.5, box.Size().Y/2-1.5)
	switch {
	case v.Number == 0:
		mapdraw.DrawBase(c, p, at, radius-2)
	case v.Place.Visited:
		mapdraw.DrawVisited(c, p, at, radius-1.5)
	default:
		mapdraw.DrawTarget(c, p, at, radius, fill, v.Number)
	}
	if s.namesFlights() || len(m.Vehicles) > 1 {
		c.Fill(paint.Box(1, box.Min.Y, 4, box.Size().Y), mapdraw.FlightColour(p, m, s.flights[v.Flight]))
		style.Bold = v.Number == 0
	}
	right, total, arrival := box.Max.X-8, display.Distance(m, v.Total), ""
	if m.IsTimed() && !s.isOvertaken() {
		arrival = wording.Arrival(m, v.Arrival)
	}
	if s.List.RowHeight == twoLines {
		at.Y -= 7
		c.Text(s.Detail(visit), paint.Pt(36, at.Y+15), look.Small(p.Faint, paint.Left))
		c.Text(arrival, paint.Pt(right, at.Y+15), look.Small(p.Faint, paint.Right))
	}
	if s.List.RowHeight == twoLines && m.IsTimed() {
		c.Text(model.FormatClock(v.Duration), paint.Pt(right-figureWidth, at.Y+15), look.Small(p.Faint, paint.Right))
	}
	if s.endsInArrival() {
		total = arrival
	}
	c.Text(style.Fit(name, right-2*figureWidth-30), paint.Pt(36, at.Y), style)
	style.Size = 12
	style.Align = paint.Right
	style.Bold = false
	c.Text(display.Distance(m, v.Leg), paint.Pt(right-figureWidth, at.Y), style)
	c.Text(total, paint.Pt(right, at.Y), style)
}

// endsInArrival reports whether the last column has the time in place of the distance, for want of a second line.
func (s *Sequence) endsInArrival() bool {
	return s.List.RowHeight == oneLine && s.c.Mission().IsTimed()
}
