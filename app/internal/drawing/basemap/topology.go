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
	Objects   map[string]struct {
		Geometries []struct {
			Type string
			Arcs json.RawMessage
		}
	}
}

func readTopology(packed []byte) (t topology, err error) {
	z, err := gzip.NewReader(bytes.NewReader(packed))
	if err == nil {
		err = json.NewDecoder(z).Decode(&t)
	}
	return t, err
}

// shapes lists an object's polygons and lines, each as rings of arc numbers.
func (t topology) shapes(object string) (all [][][]int, err error) {
	for _, g := range t.Objects[object].Geometries {
		depth := len(g.Arcs) - len(bytes.TrimLeft(g.Arcs, "["))
		if depth == 0 {
			continue
		}
		var shapes [][][]int
		nested := strings.Repeat("[", 3-depth) + string(g.Arcs) + strings.Repeat("]", 3-depth)
		if err := json.Unmarshal([]byte(nested), &shapes); err != nil {
			return nil, err
		}
		all = append(all, shapes...)
	}
	return all, nil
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
func sharedArcs(shapes [][][]int) (shared [][][]int) {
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
