package vectormap

import (
	"slices"

	"sortie/app/internal/drawing/paint"
)

// joinNamedLines moves the names of lines to features of their own, in which the pieces of a street are joined
// end to end. Tiles cut a street wherever its properties change, into pieces too short for its name.
func (s *sheet) joinNamedLines() {
	type street struct {
		name  string
		class class
	}
	index := map[street]int{}
	var named []feature
	for i := range s.features {
		f := &s.features[i]
		if f.shape != line || f.name == "" || f.underground {
			continue
		}
		key := street{f.name, f.class}
		if _, known := index[key]; !known {
			index[key] = len(named)
			named = append(named, feature{class: f.class, shape: line, name: f.name, box: f.box, onlyName: true})
		}
		whole := &named[index[key]]
		whole.parts = append(whole.parts, f.parts...)
		whole.box = whole.box.Including(f.box.Min, f.box.Max)
		f.name = ""
	}
	for _, f := range named {
		f.parts = joined(f.parts)
		s.features = append(s.features, f)
	}
}

// joined chains pieces that share an end. Where more than two meet, the earlier is taken.
func joined(pieces [][]paint.Point) (chains [][]paint.Point) {
	endingAt := map[paint.Point][]int{}
	for i, piece := range pieces {
		for _, end := range [...]paint.Point{piece[0], piece[len(piece)-1]} {
			endingAt[end] = append(endingAt[end], i)
		}
	}
	used := make([]bool, len(pieces))
	extend := func(chain []paint.Point) []paint.Point {
		for end := chain[len(chain)-1]; len(endingAt[end]) > 0; end = chain[len(chain)-1] {
			next := endingAt[end][0]
			endingAt[end] = endingAt[end][1:]
			if used[next] {
				continue
			}
			used[next] = true
			piece := slices.Clone(pieces[next])
			if piece[0] != end {
				slices.Reverse(piece)
			}
			chain = append(chain, piece[1:]...)
		}
		return chain
	}
	for i, piece := range pieces {
		if !used[i] {
			used[i] = true
			chain := extend(slices.Clone(piece))
			slices.Reverse(chain)
			chains = append(chains, extend(chain))
		}
	}
	return chains
}
