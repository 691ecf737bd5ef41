package reading

import (
	"slices"

	"sortie/model/internal/cells"
)

// Grid holds a square's numbers by the index of their places.
type Grid struct {
	Places []Entry // as first met: down the side, then along the top
	Values []float64
	filled []bool
}

// At gives the value from one place to another, and whether its cell has one.
func (g Grid) At(a, b int) (value float64, filled bool) {
	return g.Values[a*len(g.Places)+b], g.filled[a*len(g.Places)+b]
}

// ReadGrid reads every filled cell off the diagonal with value, which notes its own problems.
func (s Sheet) ReadGrid(q Square, value func(row, column int) (v float64, filled bool)) Grid {
	g := Grid{Places: slices.Clone(q.Rows)}
	across := make([]int, len(q.Columns))
	for i, c := range q.Columns {
		across[i] = IndexOf(g.Places, c.Place.ID)
		if across[i] < 0 {
			across[i] = len(g.Places)
			g.Places = append(g.Places, c)
		}
	}
	n := len(g.Places)
	g.Values = make([]float64, n*n)
	g.filled = make([]bool, n*n)
	for a := 0; a < len(q.Rows) && !s.Stopped(); a++ {
		row := q.Rows[a].Line
		for i, c := range q.Columns {
			if b := across[i]; a != b && s.At(row, c.Line).Kind != cells.Empty {
				g.Values[a*n+b], g.filled[a*n+b] = value(row, c.Line)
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
			below, hasBelow := g.At(a, b)
			above, hasAbove := g.At(b, a)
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
