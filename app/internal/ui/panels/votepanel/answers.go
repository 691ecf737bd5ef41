package votepanel

import (
	"cmp"
	"context"
	"math/big"
	"slices"

	"sortie/model"
)

// answers is what one expert has said about the targets of the matrix, and what follows from it.
type answers struct {
	votes   [][]float64 // 1 where the row is wanted before the column
	follows []big.Int   // a bit for each column to which a chain of answers leads from the row
	open    int         // pairs
}

// answersOf takes O(n²), and O(n³/64) if a pair is open.
func answersOf(m model.Mission, b model.Ballot, targets []model.Place) *answers {
	b.Weight, b.LeftOut = 1, false
	m.Ballots = []model.Ballot{b}
	a := &answers{votes: m.TallyOf(context.Background(), targets), follows: make([]big.Int, len(targets))}
	for row := range a.votes {
		for column := range row {
			if a.isOpen(cell{row, column}) {
				a.open++
			}
		}
	}
	if a.open > 0 {
		a.chain()
	}
	return a
}

// chain finds what follows by Warshall's algorithm.
func (a *answers) chain() {
	for row, votes := range a.votes {
		for column, vote := range votes {
			if vote > 0 {
				a.follows[row].SetBit(&a.follows[row], column, 1)
			}
		}
	}
	for middle := range a.follows {
		for row := range a.follows {
			if a.follows[row].Bit(middle) == 1 {
				a.follows[row].Or(&a.follows[row], &a.follows[middle])
			}
		}
	}
}

func (a *answers) isOpen(at cell) bool {
	return at.row != at.column && a.votes[at.row][at.column] == 0 && a.votes[at.column][at.row] == 0
}

// implies is true of an open pair if the answers put its row first. Where they go round in a circle, nothing follows.
func (a *answers) implies(at cell) bool {
	return a.isOpen(at) && a.follows[at.row].Bit(at.column) == 1 && a.follows[at.column].Bit(at.row) == 0
}

func (a *answers) implied() (cells []cell) {
	for row := range a.votes {
		for column := range a.votes {
			if a.implies(cell{row, column}) {
				cells = append(cells, cell{row, column})
			}
		}
	}
	return cells
}

// wins counts the targets that a row is wanted before.
func (a *answers) wins(row int) (wins float64) {
	for _, vote := range a.votes[row] {
		wins += vote
	}
	return wins
}

// next is the first pair to ask after a cell, reading along the rows above the diagonal, and then from the top.
func (a *answers) next(after cell, ask func(cell) bool) (_ cell, found bool) {
	n := len(a.votes)
	after = after.upper()
	for step := 1; step <= n*n; step++ {
		i := (after.row*n + after.column + step) % (n * n)
		if at := (cell{i / n, i % n}); at.row < at.column && ask(at) {
			return at, true
		}
	}
	return after, false
}

// mostTelling is the pair to ask when what follows is filled in. It places one target after another by binary
// search, so eight take at most 17 answers, and not 28.
func (a *answers) mostTelling(ask func(cell) bool) (_ cell, found bool) {
	for column := range a.votes {
		var rows []int
		for row := range column {
			if ask(cell{row, column}) {
				rows = append(rows, row)
			}
		}
		if rows != nil {
			slices.SortStableFunc(rows, func(i, j int) int { return cmp.Compare(a.wins(i), a.wins(j)) })
			return cell{rows[len(rows)/2], column}, true
		}
	}
	return cell{}, false
}
