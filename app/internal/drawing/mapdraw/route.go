package mapdraw

import (
	"image/color"
	"math"

	"github.com/paulmach/orb"
	orbgeo "github.com/paulmach/orb/geo"

	"sortie/app/internal/drawing/paint"
	"sortie/model"
)

// stroke is a leg on the screen.
type stroke struct {
	points []paint.Point
	ink    color.NRGBA
	dashed bool // on the ground, where the line is not the way that is taken
}

func (d *drawing) drawRoute() {
	var strokes []stroke
	for _, flight := range d.flights {
		ink := FlightColour(d.Palette, d.Mission, flight)
		for _, visit := range flight.Visits {
			for _, points := range d.view.Trace(visit.Path()) {
				if d.dimmed(flight) {
					d.Path(points, 1.3, paint.Faded(ink, 0.28))
				} else {
					strokes = append(strokes, stroke{points, ink, !d.Mission.Vehicles[flight.Vehicle].Flies()})
				}
			}
		}
	}
	if len(strokes) > 0 {
		d.drawStrokes(strokes)
	}
}

func (d *drawing) drawStrokes(strokes []stroke) {
	width, arrow := 2.5, 6.5
	if len(strokes) > 150 {
		width, arrow = 1.5, 4
	}
	if d.Plan.OutOfDate {
		for _, s := range strokes {
			d.Dashed(s.points, width*0.7, 6, paint.Faded(d.Palette.Faint, 0.8))
		}
		return
	}
	for i := 0; i < len(strokes) && len(strokes) <= 150; i++ {
		d.Path(strokes[i].points, width+2.5, paint.Faded(d.Palette.Land, 0.85))
	}
	for _, s := range strokes {
		if s.dashed {
			d.Dashed(s.points, width, 5, s.ink)
		} else {
			d.Path(s.points, width, s.ink)
		}
		d.drawArrow(s, arrow)
	}
}

// stretch is a straight piece of a line on the screen.
type stretch struct{ from, along paint.Point }

func (s stretch) length() float64 { return s.along.Length() }

func (s stretch) at(share float64) paint.Point { return s.from.Add(s.along.Times(share)) }

// inView cuts lines to the stretches that show.
func (d *drawing) inView(lines ...[]paint.Point) (stretches []stretch) {
	for _, line := range lines {
		for i := 1; i < len(line); i++ {
			if a, b, shows := d.Bounds().Clip(line[i-1], line[i]); shows {
				stretches = append(stretches, stretch{a, b.Sub(a)})
			}
		}
	}
	return stretches
}

// drawArrow points along the middle of what shows of a leg, if there is room.
func (d *drawing) drawArrow(leg stroke, size float64) {
	stretches, length := d.inView(leg.points), 0.0
	for _, s := range stretches {
		d.routeLines.takeLine(s)
		length += s.length()
	}
	toMiddle := length / 2
	for _, s := range stretches {
		if length >= 5.5*size && toMiddle < s.length() {
			d.Arrowhead(s.at(toMiddle/s.length()), s.along.Times(1/s.length()), size, leg.ink)
			return
		}
		toMiddle -= s.length()
	}
}

// Trace gives a path on the screen, curved as great circles are. One that
// crosses the edge of the world in view is given again on the other side.
func (v View) Trace(path []model.Position) [][]paint.Point {
	points := []paint.Point{v.Screen(path[0])}
	for i := 1; i < len(path); i++ {
		points = v.appendLeg(points, path[i-1], path[i], 0)
	}
	shift := v.Screen(path[len(path)-1]).X - points[len(points)-1].X
	if math.Abs(shift) < v.Zoom/2 || !v.Geographic {
		return [][]paint.Point{points}
	}
	again := make([]paint.Point, len(points))
	for i, p := range points {
		again[i] = paint.Pt(p.X+shift, p.Y)
	}
	return [][]paint.Point{points, again}
}

// appendLeg halves a leg until its pieces look straight.
func (v View) appendLeg(points []paint.Point, from, to model.Position, depth int) []paint.Point {
	start := points[len(points)-1]
	end := v.Screen(to)
	if !v.Geographic {
		return append(points, end)
	}
	end.X -= v.Zoom * math.Round((end.X-start.X)/v.Zoom)
	// On Mercator a great circle bows by at most π/4 of its length squared over the world's width.
	length := end.Sub(start).Length()
	if depth == 10 || length*length/v.Zoom < 0.6 {
		return append(points, end)
	}
	halfway := orbgeo.Midpoint(orb.Point{from.X, from.Y}, orb.Point{to.X, to.Y})
	middle := model.Position{X: halfway.Lon(), Y: halfway.Lat()}
	return v.appendLeg(v.appendLeg(points, from, middle, depth+1), middle, to, depth+1)
}
