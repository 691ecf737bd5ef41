package snapshot

import (
	"fmt"
	"image/color"
	"maps"
	"slices"
	"strings"

	"sortie/app/internal/drawing/look"
	"sortie/app/internal/drawing/mapdraw"
	"sortie/app/internal/drawing/paint"
	"sortie/model"
	"sortie/model/wording"
)

// key names the vehicles by their colours, and what is left over, in a strip under the map, where it hides no stop.
type key struct {
	entries []keyEntry
	height  float64
}

type keyEntry struct {
	name string
	ink  color.NRGBA // of a line before the name; none if it is zero
	at   paint.Point // from the strip's top left corner
}

const keyRow, keyLine, keyGap = 22, 20, 7

// keyOf leaves out the vehicles that are dimmed, and with them what is left over.
func keyOf(scene mapdraw.Scene, width float64) (k key) {
	m, style := scene.Mission, look.Text(scene.Palette.Ink)
	if scene.Plan == nil {
		return k
	}
	named, x := -1, width
	for _, f := range m.Flights(*scene.Plan) {
		if !wording.IsTeam(m) || f.Vehicle == named || scene.Dimmed != nil && scene.Dimmed(f) {
			continue
		}
		named = f.Vehicle
		name := m.Vehicle(f.Vehicle).CallSign
		if m.Frame == model.Geographic && m.Vehicles[f.Vehicle].Flies() {
			name += " at " + model.FormatNumber(f.Altitude) + " m"
		}
		length := keyLine + 3*keyGap + style.Width(name)
		if x+length > width {
			x = keyGap
			k.height += keyRow
		}
		ink := mapdraw.FlightColour(scene.Palette, m, f)
		k.entries = append(k.entries, keyEntry{name, ink, paint.Pt(x, k.height-keyRow/2)})
		x += length
	}
	if scene.Dimmed != nil {
		return k
	}
	for _, line := range leftOverLines(m, *scene.Plan) {
		k.height += keyRow
		at := paint.Pt(keyGap, k.height-keyRow/2)
		k.entries = append(k.entries, keyEntry{name: style.Fit(line, width-2*keyGap), at: at})
	}
	return k
}

// leftOverLines has one for each reason. The count comes first, as the names may be cut short.
func leftOverLines(m model.Mission, p model.Plan) (lines []string) {
	const mostNamed = 100
	names := map[model.Reason][]string{}
	for _, left := range p.LeftOver {
		names[left.Why] = append(names[left.Why], m.NameOf(left.Target))
	}
	for _, why := range slices.Sorted(maps.Keys(names)) {
		all := names[why]
		lines = append(lines, fmt.Sprintf("%d left over, %s: %s", len(all), why,
			strings.Join(all[:min(len(all), mostNamed)], "; ")))
	}
	return lines
}

// draw paints the bottom of a canvas.
func (k key) draw(c *paint.Canvas, p *look.Palette) {
	corner := paint.Pt(0, c.Bounds().Max.Y-k.height)
	c.Fill(paint.Rect{Min: corner, Max: c.Bounds().Max}, p.Paper)
	for _, entry := range k.entries {
		at := corner.Add(entry.at)
		if entry.ink != (color.NRGBA{}) {
			c.Line(at, at.Add(paint.Pt(keyLine, 0)), 5, entry.ink)
			at.X += keyLine + keyGap
		}
		c.Text(entry.name, at, look.Text(p.Ink))
	}
}
