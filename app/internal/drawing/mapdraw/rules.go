package mapdraw

import (
	"fmt"
	"math"
	"slices"

	"sortie/app/internal/drawing/look"
	"sortie/app/internal/drawing/paint"
	"sortie/model"
	"sortie/model/wording"
)

// Outline gives a zone on the screen.
func (v View) Outline(m model.Mission, z model.Zone) []paint.Point { return v.ring(m.Boundary(z)) }

// ring gives a polygon on the screen, ending where it begins.
func (v View) ring(corners []model.Position) []paint.Point {
	return v.Trace(append(slices.Clip(corners), corners[0]))[0]
}

func (d *drawing) drawZones() {
	p, margin := d.Palette, d.Mission.Margin()/d.view.PerPoint(d.view.Size.Y/2)
	for i := 0; i < len(d.Mission.Zones) && margin > 1; i++ {
		d.Band(d.view.Outline(d.Mission, d.Mission.Zones[i]), margin, paint.Faded(p.Bad, 0.1))
	}
	for _, z := range d.Mission.Zones {
		ring := d.view.Outline(d.Mission, z)
		d.Polygon([][]paint.Point{ring}, paint.Faded(p.Bad, 0.2))
		d.Path(ring, 1.6, p.Bad)
	}
}

// nameZones writes in a colour between the zone's and the ink's, as the zone's own is faint on its fill.
func (d *drawing) nameZones() {
	style := d.haloed(look.Small(paint.Mix(d.Palette.Bad, d.Palette.Ink, 0.5), paint.Left))
	for _, z := range d.Mission.Zones {
		var middle paint.Point
		for _, at := range z.Outline {
			middle = middle.Add(d.view.Screen(at).Times(1 / float64(len(z.Outline))))
		}
		name := style.Fit(z.Name, 150)
		d.label(name, paint.Box(middle.X-style.Width(name)/2, middle.Y-7, style.Width(name)+2, 14), style)
	}
}

// ZoneAt finds a zone under a screen point.
func ZoneAt(m model.Mission, v View, at paint.Point) (model.Zone, bool) {
	for _, z := range m.Zones {
		if Encloses(v.Outline(m, z), at) {
			return z, true
		}
	}
	return model.Zone{}, false
}

// Encloses reports whether a point is inside a ring that ends where it begins.
func Encloses(ring []paint.Point, at paint.Point) (inside bool) {
	for i := 1; i < len(ring); i++ {
		if a, b := ring[i-1], ring[i]; (a.Y > at.Y) != (b.Y > at.Y) && at.X < a.X+(at.Y-a.Y)*(b.X-a.X)/(b.Y-a.Y) {
			inside = !inside
		}
	}
	return inside
}

// drawOrderRules joins each pair of a "before" rule by a dotted arc, which cannot be taken for a
// leg.
func (d *drawing) drawOrderRules() {
	ink := paint.Faded(d.Palette.Ink, 0.65)
	for _, pair := range d.Mission.Rules.Before {
		from, _ := d.Mission.Place(pair[0])
		to, _ := d.Mission.Place(pair[1])
		if from.Visited || to.Visited {
			continue
		}
		a := d.view.Screen(from.At)
		along := d.view.Screen(to.At).Sub(d.view.Screen(from.At))
		arc := make([]paint.Point, 17)
		for i := range arc {
			t := float64(i) / float64(len(arc)-1)
			arc[i] = a.Add(along.Times(t)).Add(paint.Pt(along.Y, -along.X).Times(0.5 * t * (1 - t)))
		}
		d.Dashed(arc, 1.3, 3, ink)
		if along.Length() > 60 {
			d.Arrowhead(arc[8], along.Times(1/along.Length()), 5, ink)
			d.Text("before", arc[8].Add(paint.Pt(0, -11)), d.haloed(look.Small(d.Palette.Faint, paint.Middle)))
		}
	}
}

func (d *drawing) windBox() paint.Rect {
	if d.Mission.Flying.WindSpeed == 0 {
		return paint.Rect{}
	}
	return paint.Box(d.view.Size.X-190, 24, 148, 30)
}

func (d *drawing) drawWind() {
	f := d.Mission.Flying
	box := d.windBox()
	if f.WindSpeed == 0 {
		return
	}
	sin, cos := math.Sincos(f.WindFrom * degree)
	centre, blows := paint.Pt(box.Min.X+16, box.Centre().Y), paint.Pt(-sin, cos)
	d.Rounded(box, 4, paint.Faded(d.Palette.Paper, 0.9))
	d.Line(centre.Sub(blows.Times(10)), centre.Add(blows.Times(4)), 2, d.Palette.Ink)
	d.Arrowhead(centre.Add(blows.Times(6)), blows, 5.5, d.Palette.Ink)
	style := look.Small(d.Palette.Ink, paint.Left)
	text := fmt.Sprintf("Wind %s, %s", model.FormatBearing(f.WindFrom), wording.Speed(d.Mission, f.WindSpeed))
	d.Text(style.Fit(text, 112), centre.Add(paint.Pt(16, 0)), style)
}
