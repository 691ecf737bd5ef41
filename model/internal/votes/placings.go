package votes

import (
	"math"
	"slices"
	"strings"

	"sortie/model/internal/names"
	"sortie/model/internal/reading"
	"sortie/model/internal/words"
)

// readPlacings reads a grid whose columns are headed 1st, 2nd, 3rd. Its cells tick one expert's ranking, or name who
// gave each place. It is false of any other grid.
func (r *Reading) readPlacings(heads []head) bool {
	var columns []int
	var headings []string
	for column := r.side + 1; column < r.Sheet.Width(); column++ {
		a := r.answerAt(r.first-1, column)
		isPlace := a.kind == ordinal || a.kind == labelled && a.label == ""
		if isPlace && a.value == float64(len(columns)+1) && !r.Columns[column].Fixed {
			columns = append(columns, column)
			headings = append(headings, a.text)
		}
	}
	if len(columns) < 2 {
		return false
	}
	var slates []*slate
	for i, h := range heads {
		for place, column := range columns {
			r.Columns[column].Propose(reading.Answer, "is one place in the order")
			a := r.answerAt(h.row, column)
			if a.kind == blank || a.value == 0 || words.IsNo(a.text) {
				continue
			}
			if a.kind == number && (a.value != 1 || r.options.Layout == "" && r.isCounted(h.row, columns)) {
				r.refuseCounts(headings)
				return true
			}
			voters := partsOf(a.text)
			if a.kind == number || words.IsYes(a.text) {
				voters = []string{""}
			}
			for _, voter := range voters {
				s := r.slateOf(voter, &slates, heads)
				if !math.IsNaN(s.numbers[i]) {
					r.Sheet.Fail(h.row, column, "this target already has a place in the order")
				}
				s.numbers[i] = float64(place + 1)
			}
		}
	}
	for _, s := range slates {
		r.Ballots = append(r.Ballots, r.ballotOf(s, Ranks))
	}
	r.remark("by the place that heads each column")
	return true
}

// isCounted is true of a row with several numbers above zero.
func (r *Reading) isCounted(row int, columns []int) bool {
	return count(columns, func(column int) bool { return r.answerAt(row, column).value > 0 }) > 1
}

func (r *Reading) refuseCounts(headings []string) {
	r.Sheet.Ask(reading.AskNothing, "the table counts how many put each target "+strings.Join(headings[:2], ", ")+
		" and so on. That does not say who wants what before what; import the ballots that it was made from")
}

// slateOf finds or adds a voter's slate. The voter "" is the sheet's own expert.
func (r *Reading) slateOf(voter string, slates *[]*slate, heads []head) *slate {
	b := Ballot{}
	b.Expert = names.Tidy(voter)
	if voter == "" {
		b = r.impliedBallot("")
	}
	i := slices.IndexFunc(*slates, func(s *slate) bool { return names.Key(s.Expert) == names.Key(b.Expert) })
	if i < 0 {
		i = len(*slates)
		*slates = append(*slates, &slate{Ballot: b, heads: heads, numbers: slices.Repeat([]float64{math.NaN()}, len(heads))})
	}
	return (*slates)[i]
}
