package solvepanel

import (
	"fmt"
	"slices"
	"strings"

	"sortie/app/internal/drawing/look"
	"sortie/app/internal/drawing/mapdraw"
	"sortie/app/internal/drawing/paint"
	"sortie/app/internal/ui/controller"
	"sortie/app/internal/ui/controls"
	"sortie/model"
	"sortie/model/wording"
)

// The columns of a row, in points.
const (
	nameLeftEdge = 34
	figureWidth  = 58
	signRadius   = 10
)

// Words is what a row says: its name, the remark beside or under that, and a leg's time or else its total.
func (s *Sequence) Words(index int) (name, remark, figure string) {
	r, m := s.rows[index], s.c.Mission()
	switch r.kind {
	case routeTitle:
		name, remark = s.titleWords(r)
		return name, remark, ""
	case leftOverTitle:
		return r.words, "What would help…", ""
	case visitedTitle:
		return r.words, "", ""
	case leg:
		if !m.IsTimed() {
			return wording.Heading(m, r.Visit), "", s.c.Display().Distance(m, r.Total)
		}
		return wording.Heading(m, r.Visit), r.words, wording.Arrival(m, r.Begin())
	}
	if search := s.c.Search(); search != nil && slices.Contains(search.Displaced, r.Place.ID) {
		return r.Place.Name, displaced, ""
	}
	return r.Place.Name, r.words, ""
}

const displaced = "displaced"

func (s *Sequence) titleWords(r row) (name, summary string) {
	m := s.c.Mission()
	v := m.Vehicle(r.Vehicle)
	if r.Flight < 0 && v.State.Withdrawn {
		return v.CallSign, "Withdrawn"
	} else if r.Flight < 0 {
		return v.CallSign, "Not used"
	}
	f := s.flights[r.Flight]
	name = v.CallSign
	if r.focus.Kind == controller.OnFlight {
		name = wording.FlightName(m, f)
	}
	stops := slices.DeleteFunc(slices.Clone(f.Visits), func(v model.Visit) bool { return v.Number == 0 })
	parts := []string{controls.Count(len(stops), "stop"), s.c.Display().Distance(m, f.Distance)}
	if wording.IsTeam(m) && f.Altitude > 0 && m.InMetres() {
		parts[1] = fmt.Sprintf("%.0f m up", f.Altitude)
	}
	if f.Visits[0].From.IsPresentPosition() {
		parts = append(parts, "en route")
	} else if m.IsTimed() {
		parts = append(parts, "leaves "+wording.Arrival(m, f.Start))
	}
	return name, strings.Join(parts, ", ")
}

func (s *Sequence) drawHeading(c *paint.Canvas) {
	p := look.Current()
	c.Fill(c.Bounds(), p.Window)
	if len(s.Visits) == 0 {
		return
	}
	right, y := s.List.RowBox(0).Max.X-controls.ButtonWidth, c.Bounds().Max.Y-6
	if s.c.Focus().Kind == controller.OnAll {
		c.Text("Sequence (drag to reorder)", paint.Pt(6, y), look.Small(p.Faint, paint.Left))
	} else {
		c.Text("Show all flights (Esc)", paint.Pt(6, y), paint.Style{Size: 11, Bold: true, Ink: p.Accent})
	}
	figure := "Total"
	if s.c.Mission().IsTimed() {
		figure = "Time"
	}
	c.Text("Leg", paint.Pt(right-figureWidth, y), look.Small(p.Faint, paint.Right))
	c.Text(figure, paint.Pt(right, y), look.Small(p.Faint, paint.Right))
	c.Text("Done", paint.Pt(right+controls.ButtonWidth/2+1, y), look.Small(p.Faint, paint.Middle))
}

func (s *Sequence) drawRow(c *paint.Canvas, index int, box paint.Rect) {
	r, p := s.rows[index], look.Current()
	style := look.Text(p.Ink)
	if s.stale || r.Place.Visited || r.kind == leg && !s.c.InFocus(r.Flight) {
		style.Ink = p.Faint
	}
	switch {
	case r.isTitle():
		s.drawTitle(c, index, box, style)
	case r.kind == leftOver:
		s.drawLeftOver(c, index, box, style)
	default:
		s.drawVisit(c, index, box, style)
	}
	if r.isOnRoute() && s.rows[0].isTitle() {
		colour := p.Flight(r.Vehicle)
		if r.Flight >= 0 {
			colour = mapdraw.FlightColour(p, s.c.Mission(), s.flights[r.Flight])
		}
		c.Fill(paint.Box(1, box.Min.Y, 4, box.Size().Y), colour)
	}
}

func (s *Sequence) drawTitle(c *paint.Canvas, index int, box paint.Rect, style paint.Style) {
	p, y := look.Current(), box.Centre().Y
	if !s.isSelected(index) {
		c.Fill(box, p.Header)
	}
	name, summary, _ := s.Words(index)
	small := look.Small(style.Ink, paint.Right)
	if s.rows[index].kind == leftOverTitle {
		small.Ink = p.Accent
	}
	style.Bold = true
	name = style.Fit(name, box.Max.X/2)
	c.Text(name, paint.Pt(10, y), style)
	c.Text(small.Fit(summary, box.Max.X-style.Width(name)-22), paint.Pt(box.Max.X-6, y), small)
}

func (s *Sequence) drawLeftOver(c *paint.Canvas, index int, box paint.Rect, style paint.Style) {
	p, y, right := look.Current(), box.Centre().Y, box.Max.X-controls.ButtonWidth
	name, why, _ := s.Words(index)
	small := look.Small(p.Faint, paint.Right)
	if why == displaced {
		small.Ink, small.Bold = p.Warning, true
	}
	mapdraw.DrawLeftOver(c, p, paint.Pt(19, y), signRadius-3)
	c.Text(style.Fit(name, right-nameLeftEdge-small.Width(why)-12), paint.Pt(nameLeftEdge, y), style)
	c.Text(why, paint.Pt(right-6, y), small)
	button := paint.Box(right, y-9, controls.ButtonWidth-3, 18)
	c.Rounded(button, 4, p.Header)
	c.Text("Must", button.Centre(), paint.Style{Size: 11, Bold: true, Ink: p.Accent, Align: paint.Middle})
}

func (s *Sequence) drawVisit(c *paint.Canvas, index int, box paint.Rect, style paint.Style) {
	r, p, m := s.rows[index], look.Current(), s.c.Mission()
	y, right := box.Min.Y+s.List.RowHeight/2, box.Max.X-controls.ButtonWidth
	sign, tick := paint.Pt(19, y), paint.Pt(right+controls.ButtonWidth/2, y)
	switch {
	case r.kind == visited:
	case r.Number == 0:
		mapdraw.DrawBase(c, p, sign, signRadius-2)
	case style.Ink == p.Faint:
		mapdraw.DrawTarget(c, p, sign, signRadius, p.Header, r.Number)
	default:
		fill := mapdraw.MarkerColour(p, s.c.Consensus().Priority, r.Place.ID)
		mapdraw.DrawTarget(c, p, sign, signRadius, fill, r.Number)
	}
	if r.Place.Visited {
		mapdraw.DrawVisited(c, p, tick, 8)
	} else if r.Number > 0 {
		c.Frame(paint.Rect{Min: tick, Max: tick}.Grown(6), 1, paint.Faded(p.Faint, 0.6))
	}
	name, timing, figure := s.Words(index)
	small := look.Small(p.Faint, paint.Left)
	if slack, isDue := wording.Slack(m, r.Visit); isDue && slack < 0 && !r.Place.Visited {
		small.Ink = p.Bad
	}
	c.Text(small.Fit(timing, box.Max.X-nameLeftEdge-4), paint.Pt(nameLeftEdge, y+15), small)
	figures := paint.Style{Size: 12, Ink: style.Ink, Align: paint.Right}
	c.Text(figure, paint.Pt(right, y), figures)
	if r.kind == leg {
		distance := s.c.Display().Distance(m, r.Leg)
		right -= max(figureWidth, figures.Width(figure)+6)
		figures.Ink = p.Faint
		c.Text(distance, paint.Pt(right, y), figures)
		right -= figures.Width(distance) + 6
	}
	c.Text(style.Fit(name, right-nameLeftEdge), paint.Pt(nameLeftEdge, y), style)
}
