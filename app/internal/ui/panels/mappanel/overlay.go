package mappanel

import (
	"fmt"
	"slices"
	"strings"

	"sortie/app/internal/drawing/look"
	"sortie/app/internal/drawing/mapdraw"
	"sortie/app/internal/drawing/paint"
	"sortie/model"
	"sortie/model/wording"
)

// advice is a line along the top of the map.
type advice struct {
	text    string
	warning bool
}

func (m *Map) advice(s mapdraw.Scene) advice {
	if text := coverWarning(m.c.Mission(), s.Covered); text != "" && !m.awaitsClick() {
		return advice{text: text, warning: true}
	}
	return advice{text: strings.TrimSpace(m.nextStep() + " " + m.reachAdvice(s))}
}

// awaitsClick reports whether a tool has just been taken up, so that its use must be explained first.
func (m *Map) awaitsClick() bool {
	return m.panel.tool != selectPlaces && m.panel.corners == nil && m.panel.justPlaced == 0
}

func (m *Map) nextStep() string {
	zone, zoneSelected := m.shownZone()
	switch mission := m.c.Mission(); {
	case m.panel.tool == placeBase && len(mission.Places) == 0 && m.view.Geographic && m.view.Zoom < 1<<16:
		return "Type a town or a position, or zoom in. Then click to place the base."
	case m.panel.tool == placeBase:
		return "Click the map to place the base."
	case m.panel.naming.place != 0:
		return "Type the name, then press Enter."
	case m.panel.justPlaced != 0 && m.panel.justPlaced != mission.Base:
		return "Type its name, or click for the next target. Esc ends."
	case m.panel.tool == addTargets:
		return "Click to add a target, then type its name. Esc ends."
	case m.panel.tool == drawPolygon:
		return "Click each corner, then the first one again. Esc cancels."
	case m.panel.tool == drawCircle:
		return "Click the centre of the zone, then its edge. Esc cancels."
	case zoneSelected && zone.IsCircle():
		return "Radius " + m.c.Display().Distance(mission, zone.Radius) + ". Drag it or a handle. F2 for name and size."
	case zoneSelected:
		return "Drag the zone or a handle. F2 for its name and corners."
	case mission.Base == 0 && len(mission.Places) > 0:
		return "No base yet: press Place base, or right-click a place."
	}
	return ""
}

// box lies in the margin that a fitted view leaves above the markers.
func (a advice) box(bounds paint.Rect) paint.Rect {
	if a.text == "" {
		return paint.Rect{}
	}
	return paint.Box(0, 0, bounds.Max.X, 23)
}

func (a advice) draw(c *paint.Canvas) {
	if a.text == "" {
		return
	}
	fill := look.Current().Accent
	if a.warning {
		fill = look.Current().Bad
	}
	box := a.box(c.Bounds())
	style := look.Text(paint.Legible(fill))
	style.Align = paint.Middle
	c.Fill(box, fill)
	c.Text(style.Fit(a.text, box.Max.X-12), box.Centre(), style)
}

// details are the lines of the card that shows under the pointer.
func (m *Map) details(place model.Place) []string {
	mission := m.c.Mission()
	display := m.c.Display()
	lines := []string{place.Name, display.Position(mission, place.At)}
	if plan := m.c.Routes(); plan != nil && !plan.OutOfDate {
		lines = append(lines, stopDetails(mission, display, *plan, place.ID)...)
	}
	lines = append(lines, mapdraw.Remarks(mission, place)...)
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

func stopDetails(m model.Mission, display wording.Display, plan model.Plan, target model.ID) (lines []string) {
	for _, flight := range m.Flights(plan) {
		for _, v := range flight.Visits {
			if v.Place.ID != target || v.Number == 0 {
				continue
			}
			last := v.Number - plan.Positions()[target] + len(plan.Stops)
			lines = append(lines, fmt.Sprintf("Stop %d of %d, after %s", v.Number, last, display.Distance(m, v.Total)))
			if m.IsTimed() {
				lines = append(lines, wording.FlightName(m, flight)+", at "+wording.Arrival(m, v.Begin()))
			} else if wording.IsTeam(m) {
				lines = append(lines, wording.FlightName(m, flight))
			}
		}
	}
	return lines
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
	if m.hover == nil || m.drag.kind != idle || m.panel.justPlaced != 0 || m.panel.naming.place != 0 {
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
	at := m.spread.Marker(m.view, place)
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
