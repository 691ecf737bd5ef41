package mapdraw

import (
	"fmt"
	"slices"

	"sortie/app/internal/drawing/paint"
	"sortie/model"
)

// Reach is how far some vehicles can go and return.
type Reach struct {
	Vehicles []int
	Outline  []model.Position
}

func (r Reach) ring(v View) []paint.Point {
	return v.Trace(append(slices.Clip(r.Outline), r.Outline[0]))[0]
}

// Beyond returns the places that are out of this reach.
func (r Reach) Beyond(v View, places []model.Place) []model.Place {
	ring := r.ring(v)
	return slices.DeleteFunc(slices.Clone(places), func(p model.Place) bool { return encloses(ring, v.Screen(p.At)) })
}

func (d *drawing) drawReaches() {
	for _, r := range d.Reaches {
		ink := d.Palette.Flight(r.Vehicles[0])
		d.Polygon([][]paint.Point{r.ring(d.view)}, paint.Faded(ink, 0.07))
		d.Dashed(r.ring(d.view), 1.8, 7, ink)
	}
}

func (d *drawing) nameReaches() {
	for _, r := range d.Reaches {
		name := "Reach of " + d.Mission.Vehicle(r.Vehicles[0]).CallSign
		if others := len(r.Vehicles) - 1; others > 0 {
			name += fmt.Sprintf(" and %d more", others)
		}
		d.nameLine(name, d.Palette.Flight(r.Vehicles[0]), r.ring(d.view))
	}
}
