package vectormap

import (
	"math"
	"slices"

	"sortie/app/internal/drawing/paint"
	"sortie/app/internal/drawing/tiles"
)

// names lists the labels whose middles are on the painter's tile, the most important first.
func (p painter) names(s sheet) (names []tiles.Name) {
	const most = 120 // more than a tile has room for
	tile := p.Bounds().Grown(-tiles.Margin / p.Scale)
	for i := range s {
		f := &s[i]
		letters := letterings[f.class]
		hidden := f.underground || letters.size == 0 || p.level() < letters.from
		if f.name == "" || hidden || !p.boxOf(f).Grown(1).Overlaps(tile) {
			continue
		}
		n := tiles.Name{Rank: letters.rank, Population: f.population}
		n.Text = f.name
		n.Style = letters.style(p.palette)
		n.Dot = f.class == peak
		for _, place := range p.placesFor(f, n.Style) {
			if tile.Contains(place.middle) {
				n.At = place.middle.Sub(p.origin).Times(1 / p.zoom).Add(p.world.Min)
				n.Style.Slant = place.slant
				n.Fixed = f.shape == line
				names = append(names, n)
			}
		}
	}
	slices.SortStableFunc(names, tiles.ByImportance)
	return names[:min(len(names), most)]
}

// namePlace is where on the canvas a name can stand.
type namePlace struct {
	middle paint.Point
	slant  float64 // radians anticlockwise
}

// placesFor has none for an area: all three schemas give a point for a lake's name.
func (p painter) placesFor(f *feature, style paint.Style) (places []namePlace) {
	switch f.shape {
	case spot:
		places = append(places, namePlace{middle: p.onCanvas(f.parts[0][0])})
	case line:
		for _, part := range p.partsOf(f) {
			places = append(places, straightStretches(p.Bounds(), part, style.Width(f.name))...)
		}
	}
	return places
}

// straightStretches finds where a line runs straight enough, near a box, to carry a text of a width.
func straightStretches(near paint.Rect, points []paint.Point, width float64) (places []namePlace) {
	const (
		samples     = 8 // steps along the text
		mostAside   = 5 // points between the line and the text's middle line
		leastLength = 0.9
	)
	even := resample(near.Grown(width), points, max(2, width/samples))
	for i := 0; i+samples < len(even); i++ {
		stretch := even[i : i+samples+1]
		chord := stretch[samples].Sub(stretch[0])
		length := chord.Length()
		strays := func(at paint.Point) bool {
			at = at.Sub(stretch[0])
			return math.Abs(at.X*chord.Y-at.Y*chord.X) > mostAside*length
		}
		if length < leastLength*width || length > 2*width || slices.ContainsFunc(stretch, strays) {
			continue
		}
		middle := stretch[0].Add(chord.Times(0.5)).Add(stretch[samples/2]).Times(0.5)
		places = append(places, namePlace{middle, -math.Atan(chord.Y / chord.X)}) // never upside down
		i += samples
	}
	return places
}

// resample gives points a step apart along the parts of a line that are within a box.
func resample(within paint.Rect, points []paint.Point, step float64) (even []paint.Point) {
	ahead := 0.0 // from the start of the segment to the next point
	for i := 1; i < len(points); i++ {
		a, b, inside := within.Clip(points[i-1], points[i])
		if !inside {
			continue
		}
		length := b.Sub(a).Length()
		for ; ahead < length; ahead += step {
			even = append(even, a.Add(b.Sub(a).Times(ahead/length)))
		}
		ahead -= length
	}
	return even
}
