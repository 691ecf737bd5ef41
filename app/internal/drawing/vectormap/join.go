package vectormap

import (
	"slices"

	"github.com/paulmach/orb"
)

// joinNamedLines moves the names of lines to features of their own, in which the pieces of a street are joined
// end to end. Tiles cut a street wherever its properties change, into pieces too short for its name.
func (s sheet) joinNamedLines() (named []feature) {
	type street struct {
		name  string
		class class
	}
	pieces := map[street]orb.MultiLineString{}
	for i, f := range s {
		if f.shape != line || f.name == "" || f.underground {
			continue
		}
		key := street{f.name, f.class}
		if pieces[key] == nil {
			named = append(named, feature{class: f.class, shape: line, name: f.name, onlyName: true})
		}
		pieces[key] = append(pieces[key], f.parts...)
		s[i].name = ""
	}
	for i, f := range named {
		named[i].parts = joined(pieces[street{f.name, f.class}])
		named[i].box = named[i].parts.Bound()
	}
	return named
}

// joined chains pieces that share an end. Where more than two meet, the earlier is taken.
func joined(pieces orb.MultiLineString) (chains orb.MultiLineString) {
	endingAt := map[orb.Point][]int{}
	for i, piece := range pieces {
		for _, end := range [...]orb.Point{piece[0], piece[len(piece)-1]} {
			endingAt[end] = append(endingAt[end], i)
		}
	}
	used := make([]bool, len(pieces))
	extend := func(chain orb.LineString) orb.LineString {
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
