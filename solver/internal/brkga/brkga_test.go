package brkga

import (
	"slices"
	"testing"

	"sortie/solver"
	"sortie/solver/internal/core"
)

// The paper's Figure 2, with its two misprints put right.
func TestCrossoverAndDecodingFollowThePaper(t *testing.T) {
	elite := individual{keys: []float64{0.56, 0.81, 0.22, 0.7, 0.86}}
	other := individual{keys: []float64{0.29, 0.49, 0.98, 0.12, 0.32}}
	toss := 0.9
	var child individual
	child.cross(elite, other, 0.65, func() float64 { toss = 1 - toss; return toss })
	if want := []float64{0.56, 0.49, 0.22, 0.12, 0.86}; !slices.Equal(child.keys, want) {
		t.Errorf("keys %v, want %v", child.keys, want)
	}
	for c, want := range map[*individual]core.Route{
		&elite: {0, 5, 2, 4, 1, 3, 0}, &other: {0, 3, 2, 5, 1, 4, 0}, &child: {0, 5, 1, 2, 3, 4, 0},
	} {
		c.decode()
		if !slices.Equal(c.route, want) {
			t.Errorf("%v decodes to %v, want %v", c.keys, c.route, want)
		}
	}
}

func TestPaperPopulation(t *testing.T) {
	table1 := solver.PaperOptions{Elite: 0.1, Immigrants: 0.2}
	for n, want := range map[int][3]int{2: {4, 1, 0}, 4: {8, 1, 1}, 15: {30, 3, 6}, 16: {32, 3, 6}} {
		if size, elite, immigrants := sizes(table1, n); [3]int{size, elite, immigrants} != want {
			t.Errorf("%d targets: %d, %d, %d; want %v", n, size, elite, immigrants, want)
		}
	}
}
