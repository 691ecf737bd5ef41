package mappanel

import (
	"fmt"
	"slices"
	"strings"

	"sortie/app/internal/drawing/look"
	"sortie/app/internal/drawing/paint"
	"sortie/model"
)

func (m *Map) advice() string {
	switch mission := m.c.Mission(); {
	case m.panel.tool == placeBase && len(mission.Places) == 0 && m.view.Geographic && m.view.Zoom < 1<<16:
		return "Zoom in or type a town or a position above, then click to place the base."
	case m.panel.tool == placeBase:
		return "Click the map to place the base."
	case m.panel.tool == addTargets:
		return "Click the map to add targets. Press Esc when done."
	case m.panel.tool == drawPolygon:
		return "Click each corner of the zone, then the first one again. Esc cancels."
	case m.panel.tool == drawCircle:
		return "Click the centre of the zone, then its edge. Esc cancels."
	case mission.Base == 0 && len(mission.Places) > 0:
		return "No base yet: press Place base, or right-click a place."
	}
	return ""
}

func (m *Map) drawAdvice(c *paint.Canvas) {
	text := m.advice()
	p := look.Current()
	if text == "" {
		return
	}
	style := look.Text(paint.Legible(p.Accent))
	text = style.Fit(text, c.Bounds().Max.X-28)
	width := style.Width(text) + 24
	box := paint.Box(c.Bounds().Centre().X-width/2, 22, width, 28)
	c.Rounded(box, 14, p.Accent)
	c.Text(text, paint.Pt(box.Min.X+12, box.Centre().Y), style)
}

// details are the lines of the card that shows under the pointer.
func (m *Map) details(place model.Place) []string {
	mission := m.c.Mission()
	display := m.c.Display()
	lines := []string{place.Name, display.Position(mission, place.At)}
	if plan := m.c.Plan(); plan != nil && !plan.OutOfDate {
		for _, v := range mission.Itinerary(*plan) {
			if v.Place.ID == place.ID && v.Number > 0 {
				flown := display.Distance(mission, v.Total)
				last := v.Number - plan.Positions()[place.ID] + len(plan.Stops)
				lines = append(lines, fmt.Sprintf("Stop %d of %d, after %s", v.Number, last, flown))
			}
		}
	}
	consensus := m.c.Consensus()
	if _, voted := consensus.Priority[place.ID]; voted {
		rank := slices.Index(consensus.Order, place.ID) + 1
		lines = append(lines, fmt.Sprintf("The experts put it %d of %d", rank, len(consensus.Priority)))
	}
	if place.LeftOut {
		lines = append(lines, "Left out of the plan")
	}
	if notes := strings.Split(strings.TrimSpace(place.Notes), "\n"); notes[0] != "" {
		lines = append(lines, notes[:min(len(notes), 4)]...)
	}
	return append(lines, firstDetails(place.Details.List())...)
}

// firstDetails keeps the card small, and a long heading from crowding out its value.
func firstDetails(details []model.Detail) (lines []string) {
	const most, widestHeading = 5, 150
	for i, d := range details {
		if i == most && len(details) > most+1 {
			return append(lines, fmt.Sprintf("and %d more", len(details)-most))
		}
		heading := paint.Style{Size: 12}.Fit(d.Heading, widestHeading)
		lines = append(lines, heading+": "+strings.Join(strings.Fields(d.Value), " "))
	}
	return lines
}

func (m *Map) drawDetails(c *paint.Canvas) {
	if m.hover == nil || m.drag.kind != idle {
		return
	}
	place, ok := m.placeAt(*m.hover)
	if !ok {
		return
	}
	const lineHeight, widest = 18, 300
	p := look.Current()
	lines := m.details(place)
	width := 0.0
	styleOf := func(line int) paint.Style { return paint.Style{Size: 12, Ink: p.Ink, Bold: line == 0} }
	for i, line := range lines {
		lines[i] = styleOf(i).Fit(line[:min(len(line), 400)], widest)
		width = max(width, styleOf(i).Width(lines[i])+16)
	}
	at := m.view.Screen(place.At)
	height := float64(len(lines))*lineHeight + 10
	if at.X+width+20 > c.Bounds().Max.X {
		at.X -= width + 32
	}
	box := paint.Box(max(2, at.X+16), min(at.Y+14, c.Bounds().Max.Y-height-4), width, height)
	c.Rounded(box.Grown(1), 6, p.Faint)
	c.Rounded(box, 5, p.Paper)
	for i, line := range lines {
		c.Text(line, box.Min.Add(paint.Pt(8, 14+float64(i)*lineHeight)), styleOf(i))
	}
}
