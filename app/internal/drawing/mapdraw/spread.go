package mapdraw

import (
	"math"
	"slices"

	"sortie/app/internal/drawing/paint"
	"sortie/model"
)

// Spread says by how many points each marker was set aside from its place, where it would have hidden another.
type Spread map[model.ID]paint.Point

const (
	markerGap   = 5  // points round a marker that was set aside, in which its leader line shows
	leastLeader = 7  // points between a marker that was set aside and its place
	ringStep    = 6  // points between the rings on which room is sought
	placeReach  = 13 // points from a marker's middle within which a click hits it
)

// spreadMarkers leaves each marker on its place unless an earlier one is there. The others go to
// the nearest room, on the side where they lie. Dots stay where they are.
func (d *drawing) spreadMarkers(markers []marker) Spread {
	var settled []marker
	var displaced []int
	for i, m := range markers {
		switch {
		case m.radius <= dotRadius:
		case overlaps(settled, m.at, m.radius-1) && d.Bounds().Contains(m.at):
			displaced = append(displaced, i)
		default:
			settled = append(settled, m)
		}
	}
	spread := Spread{}
	for _, i := range displaced {
		m := &markers[i]
		m.at = d.roomFor(*m, settled)
		spread[m.ID] = m.at.Sub(m.anchor)
		settled = append(settled, *m)
	}
	return spread
}

func overlaps(markers []marker, at paint.Point, radius float64) bool {
	return slices.ContainsFunc(markers, func(m marker) bool { return m.at.Sub(at).Length() < m.extent()+radius })
}

// extent is the radius of a circle that holds the marker. The base's is a square.
func (m marker) extent() float64 {
	if m.base {
		return 1.3 * m.radius
	}
	return m.radius
}

// roomFor searches ever wider rings round a marker's place. On a map with no room at all it gives the place.
func (d *drawing) roomFor(m marker, settled []marker) paint.Point {
	var away paint.Point
	for _, other := range settled {
		if gap := m.anchor.Sub(other.at); gap.Length() < 3*m.radius {
			away = away.Add(gap)
		}
	}
	heading := math.Atan2(away.Y, away.X)
	inside := d.Bounds().Grown(-m.radius)
	for ring := m.radius + leastLeader; ring < d.view.Size.Length()/2; ring += ringStep {
		steps := int(math.Pi * ring / ringStep)
		for step := range 2 * steps {
			turn := float64((step+1)/2) * math.Pi / float64(steps)
			if step%2 == 0 {
				turn = -turn
			}
			sin, cos := math.Sincos(heading + turn)
			at := m.anchor.Add(paint.Pt(cos, sin).Times(ring))
			box := paint.Around(at, m.radius)
			if inside.Contains(at) && !overlaps(settled, at, m.radius+markerGap) && d.occupied.isFree(box) {
				return at
			}
		}
	}
	return m.anchor
}

// drawLeaders joins each marker that was set aside to its place.
func (d *drawing) drawLeaders(markers []marker) {
	for _, m := range markers {
		if m.at != m.anchor {
			d.Line(m.anchor, m.at, 3.2, d.Palette.Land)
			d.Line(m.anchor, m.at, 1.2, d.Palette.Ink)
			d.Disc(m.anchor, 2.5, d.Palette.Ink)
		}
	}
}

// Marker is where a place's marker is on the screen.
func (s Spread) Marker(v View, p model.Place) paint.Point { return v.Screen(p.At).Add(s[p.ID]) }

// PlaceAt finds the place whose marker is nearest a screen point, within reach of a click.
func (s Spread) PlaceAt(m model.Mission, v View, at paint.Point) (found model.Place, ok bool) {
	reach := float64(placeReach)
	for _, p := range m.Places {
		if distance := s.Marker(v, p).Sub(at).Length(); distance <= reach {
			found = p
			ok = true
			reach = distance
		}
	}
	return found, ok
}
