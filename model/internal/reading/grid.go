package reading

import (
	"math"
	"slices"

	"sortie/model/internal/cells"
)

// Grid holds a square's numbers by the index of their places.
type Grid struct {
	Places []Entry // as first met: down the side, then along the top
	values []float64
}

// At gives the value from one place to another, or NaN if its cell has none.
func (g Grid) At(a, b int) float64 { return g.values[a*len(g.Places)+b] }

// ReadSquare reads the names of a square, and then every filled cell off the diagonal with value,
// which notes its own problems and gives NaN for a blank.
func (t *Table) ReadSquare(q *Square, value func(row, column int) float64) Grid {
	t.readNames(q)
	s, g := t.Sheet, Grid{Places: slices.Clone(q.Rows)}
	across := make([]int, len(q.Columns))
	for i, c := range q.Columns {
		across[i] = IndexOf(g.Places, c.Place.ID)
		if across[i] < 0 {
			across[i] = len(g.Places)
			g.Places = append(g.Places, c)
		}
	}
	n := len(g.Places)
	g.values = slices.Repeat([]float64{math.NaN()}, n*n)
	for a := 0; a < len(q.Rows) && !s.Stopped(); a++ {
		row := q.Rows[a].Line
		for i, c := range q.Columns {
			if b := across[i]; a != b && s.At(row, c.Line).Kind != cells.Empty {
				g.values[a*n+b] = value(row, c.Line)
			}
		}
	}
	return g
}

// Shape counts a grid's pairs by which of their two cells are filled.
type Shape struct {
	Pairs, Both, Equal int
	Upper, Lower       int // pairs with only that cell
}

// Shape takes O(n²).
func (g Grid) Shape() (sh Shape) {
	for a := range g.Places {
		for b := range a {
			below, above := g.At(a, b), g.At(b, a)
			hasBelow, hasAbove := !math.IsNaN(below), !math.IsNaN(above)
			sh.Pairs++
			switch {
			case hasBelow && hasAbove:
				sh.Both++
				if below == above {
					sh.Equal++
				}
			case hasBelow:
				sh.Lower++
			case hasAbove:
				sh.Upper++
			}
		}
	}
	return sh
}
