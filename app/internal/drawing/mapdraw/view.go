package mapdraw

import (
	"math"
	"slices"

	"sortie/app/internal/drawing/paint"
	"sortie/model"
	"sortie/model/geo"
)

// View is the part of the world on show. A geographic world is Web Mercator,
// one unit wide from the date line eastwards and repeated on both sides; a
// planar one has the mission's own units. In both, Y grows downwards.
type View struct {
	Geographic bool
	Centre     paint.Point // in the world
	Zoom       float64     // points for each unit of the world
	Size       paint.Point // in points
}

const (
	degree = math.Pi / 180
	// furthestLatitude is where Mercator, which never reaches a pole, is cut off.
	furthestLatitude = 89.99
	equator          = 40_075_016.686 // metres
)

// Mercator gives a geographic position's place in the world.
func Mercator(at model.Position) paint.Point {
	lat := max(-furthestLatitude, min(furthestLatitude, at.Y))
	return paint.Pt(at.X/360+0.5, 0.5-math.Atanh(math.Sin(lat*degree))/(2*math.Pi))
}

// World gives a position's place in the copy of the world nearest the centre.
func (v View) World(at model.Position) paint.Point {
	if !v.Geographic {
		return paint.Pt(at.X, -at.Y)
	}
	w := Mercator(at)
	w.X += math.Round(v.Centre.X - w.X)
	return w
}

// FromWorld gives the screen point of a place in the world.
func (v View) FromWorld(w paint.Point) paint.Point {
	return w.Sub(v.Centre).Times(v.Zoom).Add(v.Size.Times(0.5))
}

// ToWorld is the inverse of FromWorld.
func (v View) ToWorld(p paint.Point) paint.Point {
	return p.Sub(v.Size.Times(0.5)).Times(1 / v.Zoom).Add(v.Centre)
}

// Screen gives a position's point on the screen.
func (v View) Screen(at model.Position) paint.Point { return v.FromWorld(v.World(at)) }

// Position gives what is at a screen point. A longitude is within ±180°,
// however far the map was panned.
func (v View) Position(p paint.Point) model.Position {
	w := v.ToWorld(p)
	if !v.Geographic {
		return model.Position{X: w.X, Y: -w.Y}
	}
	longitude := geo.WrapLongitude((w.X - 0.5) * 360)
	latitude := math.Atan(math.Sinh((0.5-w.Y)*2*math.Pi)) / degree
	return model.Position{X: longitude, Y: latitude}
}

// Pick is Position, rounded to the precision that a click can have.
func (v View) Pick(p paint.Point) model.Position {
	at := v.Position(p)
	step := 1e6
	if !v.Geographic {
		step = math.Pow(10, math.Ceil(math.Log10(v.Zoom)))
	}
	return model.Position{X: math.Round(at.X*step) / step, Y: math.Round(at.Y*step) / step}
}

// PerPoint is the metres, or planar units, that a point spans at a height on the screen.
func (v View) PerPoint(y float64) float64 {
	if !v.Geographic {
		return 1 / v.Zoom
	}
	const eccentricitySquared = 0.00669438
	sin, cos := math.Sincos(v.Position(paint.Pt(0, y)).Y * degree)
	return equator * cos / math.Sqrt(1-eccentricitySquared*sin*sin) / v.Zoom
}

// Panned returns the view with the map shifted by a distance in points.
func (v View) Panned(by paint.Point) View {
	v.Centre = v.Centre.Sub(by.Times(1 / v.Zoom))
	return v.limited()
}

// Zoomed keeps what is at a screen point in its place.
func (v View) Zoomed(factor float64, at paint.Point) View {
	anchor := v.ToWorld(at)
	v.Zoom *= factor
	v = v.limited()
	return v.Panned(at.Sub(v.FromWorld(anchor)))
}

func (v View) limited() View {
	if !v.Geographic {
		v.Zoom = max(1e-13, min(1e9, v.Zoom))
		return v
	}
	v.Zoom = max(v.Size.X, 256, min(v.Zoom, 1<<30))
	top := Mercator(model.Position{Y: 90}).Y
	v.Centre.Y = max(top, min(1-top, v.Centre.Y))
	return v
}

// Fit shows all the positions, by the shorter way round the world. With none
// it shows the whole world.
func Fit(frame model.Frame, positions []model.Position, size paint.Point) View {
	v := View{
		Geographic: frame == model.Geographic,
		Size:       size,
		Centre:     paint.Pt(50, -50),
		Zoom:       min(size.X, size.Y) / 120,
	}
	if v.Geographic {
		v.Centre = paint.Pt(0.5, 0.42)
		v.Zoom = 0
	}
	if len(positions) == 0 {
		return v.limited()
	}
	if v.Geographic {
		v.Centre.X = middleLongitude(positions)
	}
	box := paint.Around(v.World(positions[0]), 0)
	for _, at := range positions {
		box = box.Including(v.World(at))
	}
	v.Centre = box.Centre()
	if extent := box.Size(); extent != (paint.Point{}) {
		// The margins leave room for labels, the scale bar and the legend.
		v.Zoom = min(max(size.X-170, 0.75*size.X)/extent.X, max(size.Y-140, 0.68*size.Y)/extent.Y)
	} else if v.Geographic {
		v.Zoom = 1 << 21 // some ten kilometres across
	}
	return v.limited()
}

// middleLongitude is the world's X opposite the widest stretch with no position.
func middleLongitude(positions []model.Position) float64 {
	xs := make([]float64, len(positions))
	for i, at := range positions {
		xs[i] = Mercator(at).X
	}
	slices.Sort(xs)
	widest, middle := xs[0]+1-xs[len(xs)-1], (xs[0]+xs[len(xs)-1])/2
	for i := 1; i < len(xs); i++ {
		if gap := xs[i] - xs[i-1]; gap > widest {
			widest, middle = gap, (xs[i]+xs[i-1]+1)/2
		}
	}
	return middle
}

// Extent lists the positions that a view of the whole mission must show.
func Extent(m model.Mission) []model.Position {
	positions := make([]model.Position, len(m.Places))
	for i, p := range m.Places {
		positions[i] = p.At
	}
	if plan, err := m.CurrentPlan(); err == nil {
		for _, v := range m.Itinerary(plan) {
			positions = append(positions, v.Via...)
		}
	}
	for _, p := range presentPositions(m) {
		positions = append(positions, p.At)
	}
	return positions
}
