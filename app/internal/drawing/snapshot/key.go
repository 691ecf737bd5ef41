package snapshot

import (
	"image/color"

	"sortie/app/internal/drawing/look"
	"sortie/app/internal/drawing/mapdraw"
	"sortie/app/internal/drawing/paint"
	"sortie/model"
)

// key names the vehicles by their colours, in a strip under the map, where it hides no stop.
type key struct {
	entries []keyEntry
	height  float64
}

type keyEntry struct {
	name string
	ink  color.NRGBA
	at   paint.Point // the start of its line, from the strip's top left corner
}

const keyRow, keyLine, keyGap = 22, 20, 7

// keyOf is empty for a mission of one vehicle. It leaves out those that are dimmed.
func keyOf(scene mapdraw.Scene, width float64) (k key) {
	m := scene.Mission
	if len(m.Vehicles) == 1 || scene.Plan == nil {
		return k
	}
	named, x := -1, width
	for _, f := range m.Flights(*scene.Plan) {
		if f.Vehicle == named || scene.Dimmed != nil && scene.Dimmed(f) {
			continue
		}
		named = f.Vehicle
		name := m.Vehicle(f.Vehicle).CallSign
		if m.Frame == model.Geographic {
			name += " at " + model.FormatNumber(f.Altitude) + " m"
		}
		length := keyLine + 3*keyGap + look.Text(scene.Palette.Ink).Width(name)
		if x+length > width {
			x = keyGap
			k.height += keyRow
		}
		ink := mapdraw.FlightColour(scene.Palette, m, f)
		k.entries = append(k.entries, keyEntry{name, ink, paint.Pt(x, k.height-keyRow/2)})
		x += length
	}
	return k
}

// draw paints the bottom of a canvas.
func (k key) draw(c *paint.Canvas, p *look.Palette) {
	corner := paint.Pt(0, c.Bounds().Max.Y-k.height)
	c.Fill(paint.Rect{Min: corner, Max: c.Bounds().Max}, p.Paper)
	for _, entry := range k.entries {
		start := corner.Add(entry.at)
		c.Line(start, start.Add(paint.Pt(keyLine, 0)), 5, entry.ink)
		c.Text(entry.name, start.Add(paint.Pt(keyLine+keyGap, 0)), look.Text(p.Ink))
	}
}
