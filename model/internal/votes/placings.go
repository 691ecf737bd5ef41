package votes

import (
	"math"

	"sortie/model/internal/reading"
	"sortie/model/internal/words"
)

// readPlacings reads a grid whose columns are headed 1st, 2nd, 3rd, with a tick for each target. It is false of any
// other grid.
func (r *Reading) readPlacings(heads []head) bool {
	var columns []int
	for column := r.side + 1; column < r.Sheet.Width(); column++ {
		if a := r.answerAt(r.first-1, column); a.kind == ordinal && a.value == float64(len(columns)+1) {
			columns = append(columns, column)
		}
	}
	if len(columns) < 2 || r.Columns[columns[0]].Fixed {
		return false
	}
	s := &slate{Ballot: r.impliedBallot(""), heads: heads}
	for i, h := range heads {
		s.numbers = append(s.numbers, math.NaN())
		for place, column := range columns {
			r.Columns[column].Propose(reading.Answer, "is one place in the order")
			switch a := r.answerAt(h.row, column); {
			case a.kind == blank || a.value == 0 || words.IsNo(a.text):
			case (a.value == 1 || words.IsYes(a.text)) && math.IsNaN(s.numbers[i]):
				s.numbers[i] = float64(place + 1)
			default:
				r.Sheet.Question(h.row, column,
					"under 1st, 2nd and so on, a target can have one tick. "+
						"A table of how many gave each place holds no ballots; import those that it was made from")
				return true
			}
		}
	}
	r.Ballots = []Ballot{r.ballotOf(s, Ranks)}
	return true
}
