package names

import (
	"slices"
	"strings"
)

// Index looks names up in a fixed list.
type Index struct {
	byKey map[string]int
	bare  [][]rune // letters and digits only
}

// NewIndex indexes a list of distinct names.
func NewIndex(list []string) *Index {
	x := &Index{byKey: make(map[string]int, len(list))}
	for i, name := range list {
		x.byKey[Key(name)] = i
		x.bare = append(x.bare, bare(name))
	}
	return x
}

func bare(name string) []rune { return []rune(strings.Join(Words(name), "")) }

// Find returns the position of the name in the list, or -1.
func (x *Index) Find(name string) int {
	if i, ok := x.byKey[Key(name)]; ok {
		return i
	}
	return -1
}

// Nearest returns the position of the name that this one is most likely a slip
// for or a shortening of, or -1. It is for suggestions only.
func (x *Index) Nearest(name string) int {
	typed := bare(name)
	nearest, fewest := -1, 1+(len(typed)+1)/4
	for i, candidate := range x.bare {
		if abs(len(candidate)-len(typed)) < fewest {
			if d := slips(typed, candidate); d < fewest {
				nearest, fewest = i, d
			}
		}
	}
	if nearest >= 0 || len(typed) < 4 {
		return nearest
	}
	return slices.IndexFunc(x.bare, func(candidate []rune) bool {
		shared := min(len(candidate), len(typed))
		return shared >= 4 && slices.Equal(candidate[:shared], typed[:shared])
	})
}

func abs(v int) int { return max(v, -v) }

// slips counts the letters inserted, dropped, changed or swapped between a and b:
// the Damerau-Levenshtein distance, in its form called optimal string alignment.
func slips(a, b []rune) int {
	older, previous, current := make([]int, len(b)+1), make([]int, len(b)+1), make([]int, len(b)+1)
	for j := range current {
		current[j] = j
	}
	for i := range a {
		older, previous, current = previous, current, older
		current[0] = i + 1
		for j := range b {
			best := previous[j]
			if a[i] != b[j] {
				best = 1 + min(best, previous[j+1], current[j])
			}
			if i > 0 && j > 0 && a[i] == b[j-1] && a[i-1] == b[j] {
				best = min(best, older[j-1]+1)
			}
			current[j+1] = best
		}
	}
	return current[len(b)]
}
