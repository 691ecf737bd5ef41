package basemap

import (
	"bytes"
	"compress/gzip"
	"encoding/json"
	"slices"
	"strings"

	"sortie/model"
)

// topology is a TopoJSON file: shapes made of shared, delta-coded arcs.
type topology struct {
	Transform struct{ Scale, Translate [2]float64 }
	Arcs      [][][2]int32
	Objects   map[string]struct{ Geometries []struct{ Arcs arcLists } }
}

// arcLists are polygons or lines, each as rings of arc numbers.
type arcLists [][][]int

// UnmarshalJSON gives every type of geometry the depth of a MultiPolygon.
func (a *arcLists) UnmarshalJSON(data []byte) error {
	missing := 3 - (len(data) - len(bytes.TrimLeft(data, "[")))
	nested := strings.Repeat("[", missing) + string(data) + strings.Repeat("]", missing)
	return json.Unmarshal([]byte(nested), (*[][][]int)(a))
}

func readTopology(packed []byte) (t topology, err error) {
	z, err := gzip.NewReader(bytes.NewReader(packed))
	if err == nil {
		err = json.NewDecoder(z).Decode(&t)
	}
	return t, err
}

func (t topology) arcsOf(object string) (all arcLists) {
	for _, g := range t.Objects[object].Geometries {
		all = append(all, g.Arcs...)
	}
	return all
}

func (t topology) shapes(all arcLists, closed bool) (shapes []shape) {
	for _, rings := range all {
		var paths [][]model.Position
		for _, arcs := range rings {
			if path := t.path(arcs); len(path) > 1 {
				paths = append(paths, path)
			}
		}
		if paths != nil {
			shapes = append(shapes, newShape(paths, closed))
		}
	}
	return shapes
}

// path joins arcs; a negative number stands for the arc of its complement, backwards.
func (t topology) path(arcs []int) (path []model.Position) {
	for _, number := range arcs {
		start, x, y := len(path), 0.0, 0.0
		for _, step := range t.Arcs[max(number, ^number)] {
			x, y = x+float64(step[0]), y+float64(step[1])
			scale := t.Transform.Scale
			offset := t.Transform.Translate
			path = append(path, model.Position{X: x*scale[0] + offset[0], Y: y*scale[1] + offset[1]})
		}
		if number < 0 {
			slices.Reverse(path[start:])
		}
	}
	return path
}

// sharedArcs are those that two shapes of an object have in common, as borders are.
func sharedArcs(shapes arcLists) (shared arcLists) {
	uses := map[int]int{}
	for _, rings := range shapes {
		for _, number := range slices.Concat(rings...) {
			arc := max(number, ^number)
			uses[arc]++
			if uses[arc] == 2 {
				shared = append(shared, [][]int{{arc}})
			}
		}
	}
	return shared
}
