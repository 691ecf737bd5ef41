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
	at       paint.Point
	radius   float64
	number   int // in the plan, or 0
	selected bool
	base     bool
	dimmed   bool
}

// leastAreaPerMarker is in square points. On a more crowded map, markers shrink to dots.
const leastAreaPerMarker = 3000

// markers lists the places in view, the most important first.
func (d *drawing) markers() []marker {
	numbers, selected := map[model.ID]int{}, map[model.ID]bool{}
	dimmed := map[model.ID]bool{}
	for _, flight := range d.flights {
		for _, v := range flight.Visits {
			if v.Number > 0 && d.dimmed(flight) {
				dimmed[v.Place.ID] = true
			} else if v.Number > 0 && !d.Plan.OutOfDate {
				numbers[v.Place.ID] = v.Number
			}
		}
	}
	for _, id := range d.Selected {
		selected[id] = true
	}
	var all []marker
	places := d.Mission.Places
	if d.Mission.Underway.Located {
		places = append([]model.Place{d.Mission.Start()}, places...)
	}
	for _, p := range places {
		if at := d.view.Screen(p.At); d.Bounds().Grown(12).Contains(at) {
			all = append(all, marker{
				Place:    p,
				at:       at,
				number:   numbers[p.ID],
				selected: selected[p.ID],
				base:     p.ID == d.Mission.Base,
				dimmed:   dimmed[p.ID],
			})
		}
	}
	for i, m := range all {
		switch {
		case m.base:
			all[i].radius = 10
		case m.dimmed:
			all[i].radius = 4
		case float64(len(all))*leastAreaPerMarker > d.view.Size.X*d.view.Size.Y && (!m.selected || len(selected) > 1):
			all[i].radius, all[i].number = 4, 0
		case m.number > 0:
			all[i].radius = 10
			if m.number > 99 {
				all[i].radius = 12
			}
		default:
			all[i].radius = 7
		}
	}
	rank := func(m marker) int {
		if m.selected || m.base {
			return 0
		}
		return cmp.Or(numbers[m.ID], len(d.Mission.Places))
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
	c.Rounded(paint.Rect{Min: at, Max: at}.Grown(radius), radius/3, p.Base)
	c.Text("H", at, paint.Style{Size: 1.3 * radius, Bold: true, Ink: paint.Legible(p.Base), Align: paint.Middle})
}

// DrawTarget paints a target's sign, with its number in the plan unless that is 0.
func DrawTarget(c *paint.Canvas, p *look.Palette, at paint.Point, radius float64, fill color.NRGBA, number int) {
	c.Disc(at, radius, paint.Mix(p.Ink, fill, 0.2))
	c.Disc(at, radius-1.2, fill)
	if number > 0 {
		style := paint.Style{Size: 11, Bold: true, Ink: paint.Legible(fill), Align: paint.Middle}
		if number > 99 {
			style.Size = 9
		}
		c.Text(strconv.Itoa(number), at, style)
	}
}

// DrawLeftOut paints the sign of a target that the plan does not visit.
func DrawLeftOut(c *paint.Canvas, p *look.Palette, at paint.Point, radius float64) {
	c.Disc(at, radius, p.Faint)
	c.Disc(at, radius-1.2, p.Paper)
	c.Line(at.Add(paint.Pt(-0.6, 0.6).Times(radius)), at.Add(paint.Pt(0.6, -0.6).Times(radius)), 1.2, p.Faint)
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

func (d *drawing) drawMarkers() []marker {
	all := d.markers()
	p := d.Palette
	for _, m := range slices.Backward(all) {
		if m.selected {
			d.Disc(m.at, 1.25*m.radius+4.5, p.Accent)
			d.Disc(m.at, 1.25*m.radius+2, p.Selected)
		}
		switch {
		case m.base:
			d.Rounded(paint.Rect{Min: m.at, Max: m.at}.Grown(m.radius+1.5), 4, p.Land)
			DrawBase(d.Canvas, p, m.at, m.radius)
		case m.ID == d.Mission.Start().ID:
			d.Disc(m.at, 13, paint.Faded(p.Accent, 0.3))
			d.Disc(m.at, 5.5, p.Accent)
		case m.ID == d.Mission.Rules.Finish:
			d.Rounded(paint.Rect{Min: m.at, Max: m.at}.Grown(m.radius), 2, p.Base)
		case m.Visited:
			DrawVisited(d.Canvas, p, m.at, m.radius)
		case m.dimmed:
			d.Disc(m.at, m.radius, paint.Mix(p.Land, p.Faint, 0.5))
		case m.LeftOut:
			DrawLeftOut(d.Canvas, p, m.at, m.radius)
		default:
			DrawTarget(d.Canvas, p, m.at, m.radius, MarkerColour(p, d.Priority, m.ID), m.number)
		}
		d.occupied.take(paint.Rect{Min: m.at, Max: m.at}.Grown(m.radius - 1))
	}
	return all
}

// PlaceAt finds the place nearest a screen point, within reach of a click.
func PlaceAt(m model.Mission, v View, at paint.Point) (found model.Place, ok bool) {
	reach := 13.0
	for _, p := range m.Places {
		if distance := v.Screen(p.At).Sub(at).Length(); distance <= reach {
			found = p
			ok = true
			reach = distance
		}
	}
	return found, ok
}
