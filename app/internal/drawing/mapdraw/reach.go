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

// Beyond returns the places that are out of this reach.
func (r Reach) Beyond(v View, places []model.Place) []model.Place {
	ring := v.ring(r.Outline)
	return slices.DeleteFunc(slices.Clone(places), func(p model.Place) bool { return Encloses(ring, v.Screen(p.At)) })
}

func (d *drawing) drawReaches() {
	for _, r := range d.Reaches {
		ink := d.Palette.Flight(r.Vehicles[0])
		d.Polygon([][]paint.Point{d.view.ring(r.Outline)}, paint.Faded(ink, 0.07))
		d.Dashed(d.view.ring(r.Outline), 1.8, 7, ink)
	}
}

func (d *drawing) nameReaches() {
	for _, r := range d.Reaches {
		name := "Reach of " + d.Mission.Vehicle(r.Vehicles[0]).CallSign
		if others := len(r.Vehicles) - 1; others > 0 {
			name += fmt.Sprintf(" and %d more", others)
		}
		d.nameLine(name, d.Palette.Flight(r.Vehicles[0]), d.view.ring(r.Outline))
	}
}
