package mapdraw

import (
	"slices"

	"sortie/app/internal/drawing/paint"
)

const townCredit = "Towns © GeoNames, CC BY"

// Town is a town to label.
type Town struct {
	Name       string
	At         paint.Point // on the screen
	Population int
}

// townLayer is a Layer with towns, which are labelled last, in the room that the mission leaves.
type townLayer interface {
	// Towns lists those in view, the more important first.
	Towns(v View) []Town
}

// coveringLayer is a Layer that hides the towns of those below it.
type coveringLayer interface {
	// Covers reports whether the layer's last drawing hid the ground at a point of the screen.
	Covers(at paint.Point) bool
}

// visibleTowns lists the layers' towns that no higher layer covers.
func (d *drawing) visibleTowns() (towns []Town) {
	for _, layer := range d.Layers {
		if cover, ok := layer.(coveringLayer); ok {
			towns = slices.DeleteFunc(towns, func(t Town) bool { return cover.Covers(t.At) })
		}
		if source, ok := layer.(townLayer); ok && !d.Small {
			towns = append(towns, source.Towns(d.view)...)
		}
	}
	return towns
}

// nameTowns is quieter than drawNames, so that no town is taken for a target, and keeps off the route.
func (d *drawing) nameTowns() {
	const gap, sides, city = 5, 4, 100_000
	ink := paint.Mix(d.Palette.Land, d.Palette.Faint, 0.88)
	for _, t := range d.towns {
		style := d.haloed(paint.Style{Size: 11, Ink: ink, Bold: t.Population >= city})
		dot := paint.Around(t.At, 2)
		dotFits := d.occupied.isFree(dot) && d.routeLines.isFree(dot)
		for _, box := range boxesRound(t.At, gap, style.Width(t.Name)+2)[:sides] {
			if d.routeLines.isFree(box) && d.occupied.isFree(box.Grown(2)) && d.label(t.Name, box, style) {
				if dotFits {
					d.Disc(t.At, 2, ink)
				}
				break
			}
		}
	}
}
