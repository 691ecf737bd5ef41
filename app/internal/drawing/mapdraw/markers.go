package mapdraw

import (
	"cmp"
	"image/color"
	"slices"
	"strconv"

	"sortie/app/internal/drawing/look"
	"sortie/app/internal/drawing/paint"
	"sortie/model"
)

// marker is a place on the screen.
type marker struct {
	model.Place
	stop
	anchor   paint.Point // where the place is
	at       paint.Point // where the marker is drawn
	radius   float64
	selected bool
	covered  bool // by a keep-out zone
	base     bool
}

func (m marker) hasHalo() bool { return m.selected || m.covered }

// stop is a target's part in the plan.
type stop struct {
	number   int         // or 0
	ring     color.NRGBA // its flight's colour, if the plan has several
	dimmed   bool
	leftOver model.Reason // or ""
}

const (
	// leastAreaPerMarker is in square points. On a more crowded map, markers shrink to dots.
	leastAreaPerMarker = 2400
	dotRadius          = 4
)

func (d *drawing) stops() map[model.ID]stop {
	stops := map[model.ID]stop{}
	for _, flight := range d.flights {
		for _, v := range flight.Visits {
			if v.Number == 0 || v.Place.Visited || d.Plan.OutOfDate {
				continue
			}
			s := stop{number: v.Number, dimmed: d.dimmed(flight)}
			if len(d.flights) > 1 {
				s.ring = FlightColour(d.Palette, d.Mission, flight)
			}
			stops[v.Place.ID] = s
		}
	}
	for id, why := range LeftOver(d.Plan) {
		stops[id] = stop{leftOver: why}
	}
	return stops
}

// markers lists the places in view: the bases and the vehicles, then the stops in their order, then the rest.
func (d *drawing) markers() []marker {
	stops, selected := d.stops(), map[model.ID]bool{}
	for _, id := range d.Selected {
		selected[id] = true
	}
	var all []marker
	undimmed := 0
	for _, p := range d.Mission.Places {
		at := d.view.Screen(p.At)
		if !d.Bounds().Grown(12).Contains(at) {
			continue
		}
		m := marker{Place: p, stop: stops[p.ID], anchor: at, at: at}
		m.selected, m.base = selected[p.ID], d.Mission.IsBase(p.ID)
		_, m.covered = d.Covered[p.ID]
		all = append(all, m)
		if !m.dimmed {
			undimmed++
		}
	}
	crowded := float64(undimmed)*leastAreaPerMarker > d.view.Size.X*d.view.Size.Y
	for i, m := range all {
		switch {
		case m.base:
			all[i].radius = 10
		case (crowded || m.dimmed) && (!m.selected || len(selected) > 1):
			all[i].radius = dotRadius
		case m.number > 99:
			all[i].radius = 12
		case m.number > 0:
			all[i].radius = 10
		default:
			all[i].radius = 7
		}
	}
	all = append(all, d.vehicleMarkers()...)
	rank := func(m marker) int {
		switch {
		case m.base || m.IsPresentPosition():
			return 0
		case m.radius == dotRadius:
			return m.number + 2*len(d.Mission.Places)
		}
		return cmp.Or(m.number, len(d.Mission.Places))
	}
	slices.SortStableFunc(all, func(a, b marker) int { return rank(a) - rank(b) })
	return all
}

// MarkerColour shows the experts' priority of a target, if they gave it one.
func MarkerColour(p *look.Palette, priority map[model.ID]float64, id model.ID) color.NRGBA {
	if share, ok := priority[id]; ok {
		return look.Priority(share)
	}
	return paint.Mix(p.Paper, p.Faint, 0.25)
}

// DrawBase paints the base's sign: a square with an H, as on a landing pad.
func DrawBase(c *paint.Canvas, p *look.Palette, at paint.Point, radius float64) {
	c.Rounded(paint.Around(at, radius), radius/3, p.Base)
	c.Text("H", at, paint.Style{Size: 1.3 * radius, Bold: true, Ink: paint.Legible(p.Base), Align: paint.Middle})
}

// DrawTarget paints a target's sign, with its number in the plan unless that is 0.
func DrawTarget(c *paint.Canvas, p *look.Palette, at paint.Point, radius float64, fill color.NRGBA, number int) {
	c.Disc(at, radius, paint.Mix(p.Ink, fill, 0.2))
	c.Disc(at, radius-1.2, fill)
	if number > 0 {
		drawNumber(c, at, fill, number)
	}
}

func drawNumber(c *paint.Canvas, at paint.Point, on color.NRGBA, number int) {
	style := paint.Style{Size: 11, Bold: true, Ink: paint.Legible(on), Align: paint.Middle}
	if number > 99 {
		style.Size = 9
	}
	c.Text(strconv.Itoa(number), at, style)
}

// DrawLeftOut paints the sign of a target that the planner has left out.
func DrawLeftOut(c *paint.Canvas, p *look.Palette, at paint.Point, radius float64) {
	c.Disc(at, radius, p.Faint)
	c.Disc(at, radius-1.2, p.Paper)
	c.Line(at.Add(paint.Pt(-0.6, 0.6).Times(radius)), at.Add(paint.Pt(0.6, -0.6).Times(radius)), 1.2, p.Faint)
}

// DrawLeftOver paints the sign of a target that the plan could not fit in: a ring, with an exclamation mark
// where there is room.
func DrawLeftOver(c *paint.Canvas, p *look.Palette, at paint.Point, radius float64) {
	c.Disc(at, radius+0.5, p.Bad)
	c.Disc(at, radius-1.3, p.Paper)
	if radius > dotRadius {
		c.Line(at.Add(paint.Pt(0, -0.45*radius)), at.Add(paint.Pt(0, 0.05*radius)), 1.7, p.Bad)
		c.Disc(at.Add(paint.Pt(0, 0.43*radius)), 1.05, p.Bad)
	}
}

// DrawVisited paints the sign of a target that is ticked off.
func DrawVisited(c *paint.Canvas, p *look.Palette, at paint.Point, radius float64) {
	c.Disc(at, radius, p.Good)
	tick := []paint.Point{
		at.Add(paint.Pt(-0.5*radius, 0)),
		at.Add(paint.Pt(-0.1, 0.4).Times(radius)),
		at.Add(paint.Pt(0.5, -0.35).Times(radius)),
	}
	c.Path(tick, 1.5, p.Paper)
}

func (d *drawing) drawMarkers(all []marker) {
	dots := slices.IndexFunc(all, func(m marker) bool { return m.radius == dotRadius })
	if dots < 0 {
		dots = len(all)
	}
	for _, m := range slices.Backward(all[dots:]) {
		d.drawMarker(m)
	}
	d.drawLeaders(all[:dots])
	for _, m := range all[:dots] {
		d.drawHalo(m)
	}
	for _, m := range slices.Backward(all[:dots]) {
		d.drawMarker(m)
	}
}

// drawHalo shows that a place is selected, or lies in a keep-out zone.
func (d *drawing) drawHalo(m marker) {
	p := d.Palette
	if m.covered {
		d.Disc(m.at, 1.25*m.radius+6.5, p.Bad)
		d.Disc(m.at, 1.25*m.radius+3, p.Paper)
	}
	if m.selected {
		d.Disc(m.at, 1.25*m.radius+4.5, p.Accent)
		d.Disc(m.at, 1.25*m.radius+2, p.Selected)
	}
}

func (d *drawing) drawMarker(m marker) {
	p := d.Palette
	fill := MarkerColour(p, d.Priority, m.ID)
	if m.radius == dotRadius {
		d.drawHalo(m)
		m.number = 0
	}
	switch {
	case m.IsPresentPosition():
		d.drawVehicle(m)
	case m.base:
		d.Rounded(paint.Around(m.at, m.radius+1.5), 4, p.Land)
		DrawBase(d.Canvas, p, m.at, m.radius)
	case m.ID == d.Mission.Rules.Finish:
		d.Rounded(paint.Around(m.at, m.radius), 2, p.Base)
	case m.Visited:
		DrawVisited(d.Canvas, p, m.at, m.radius)
	case m.LeftOut:
		DrawLeftOut(d.Canvas, p, m.at, m.radius)
	case m.leftOver != "":
		DrawLeftOver(d.Canvas, p, m.at, m.radius)
	case m.dimmed && m.number == 0:
		d.Disc(m.at, m.radius, paint.Mix(p.Land, p.Faint, 0.5))
	case m.number > 0 && m.ring.A > 0:
		d.Disc(m.at, m.radius+1, m.ring)
		d.Disc(m.at, m.radius-1.4, fill)
		drawNumber(d.Canvas, m.at, fill, m.number)
	default:
		DrawTarget(d.Canvas, p, m.at, m.radius, fill, m.number)
	}
	d.occupied.take(paint.Around(m.at, m.radius-1))
}
