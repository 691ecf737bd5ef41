package votes

import (
	"cmp"
	"fmt"
	"slices"

	"sortie/model"
	"sortie/model/internal/cells"
	"sortie/model/internal/names"
	"sortie/model/internal/reading"
	"sortie/model/internal/words"
)

// pairs is a table with a row for each answer about two targets.
type pairs struct {
	header       int
	choosesLater bool // the Chosen column names the one that can wait
}

func (pairs) uses() (rows, columns []reading.Use) {
	return []reading.Use{reading.Answer, reading.Ignored}, []reading.Use{
		reading.Earlier, reading.Later, reading.Target, reading.Chosen, reading.Respondent, reading.Weight,
		reading.Ignored,
	}
}

// pairAnswers are one expert's rows.
type pairAnswers struct {
	Ballot
	pairs []model.Pair
	index map[[2]model.ID]int // in pairs, by earlier and later
	named map[model.ID]bool
}

func (t pairs) ballots(r *Reading) (ballots []Ballot) {
	s, sides := r.Sheet, r.columnsFor(reading.Target)
	if r.columnFor(reading.Chosen) < 0 {
		sides = slices.Concat(r.columnsFor(reading.Earlier), r.columnsFor(reading.Later))
	}
	if len(sides) != 2 {
		s.Ask(reading.AskRole, "pairs need an earlier and a later column, "+
			"or two of targets and one that says which is chosen")
		return nil
	}
	var all []*pairAnswers
	byExpert, expert := map[string]*pairAnswers{}, ""
	for _, row := range r.rowsFor(reading.Answer) {
		expert = cmp.Or(names.Tidy(s.Label(row, r.columnFor(reading.Respondent))), expert)
		pair, ok := t.readRow(r, row, sides[0], sides[1])
		if s.Stopped() {
			return nil
		} else if !ok {
			continue
		}
		own := byExpert[names.Key(expert)]
		if own == nil {
			own = &pairAnswers{index: map[[2]model.ID]int{}, named: map[model.ID]bool{}}
			own.Kind, own.Expert = model.Choices, expert
			byExpert[names.Key(expert)] = own
			all = append(all, own)
		}
		t.record(r, own, row, sides[0], pair)
	}
	for _, own := range all {
		if own.Expert == "" {
			own.Expert, own.Implied = r.impliedExpert(t.header)
		}
		own.Pairs = model.NewPairTable(own.pairs)
		ballots = append(ballots, own.Ballot)
	}
	return ballots
}

// readRow gives the pair as earlier and later. A tie or a blank has no Value.
func (t pairs) readRow(r *Reading, row, left, right int) (pair model.Pair, ok bool) {
	s := r.Sheet
	for _, column := range []int{left, right} {
		if s.At(row, column).Kind == cells.Empty {
			s.Fail(row, column, "the cell is empty, but a pair needs two targets")
		} else if s.Place(row, column) == reading.Unknown {
			s.Unmatched(row, column, s.Label(row, column))
		}
	}
	if s.Place(row, left) < 0 || s.Place(row, right) < 0 {
		return pair, false
	}
	a, b := s.Places.List[s.Place(row, left)], s.Places.List[s.Place(row, right)]
	if a.ID == b.ID {
		s.Fail(row, right, fmt.Sprintf("“%s” is paired with itself", a.Name))
		return pair, false
	}
	chosen := r.columnFor(reading.Chosen)
	if t.choosesLater {
		a, b = b, a
	}
	switch text := s.At(row, chosen).String(); t.chosenSide(r, row, left, right) {
	case words.Earlier:
		return model.Pair{From: a.ID, To: b.ID, Value: 1}, true
	case words.Later:
		return model.Pair{From: b.ID, To: a.ID, Value: 1}, true
	default:
		if s.Place(row, chosen) == reading.Unknown && s.Places.Nearest(text) != "" {
			s.Unmatched(row, chosen, text)
		} else if !s.IsBlank(row, chosen) {
			s.Fail(row, chosen, fmt.Sprintf("“%s” is neither “%s” nor “%s”", reading.Excerpt(text), a.Name, b.Name))
		}
	}
	return model.Pair{From: a.ID, To: b.ID}, true
}

// chosenSide says where a row puts its left target.
func (t pairs) chosenSide(r *Reading, row, left, right int) words.Side {
	s, column := r.Sheet, r.columnFor(reading.Chosen)
	text, chosen := s.At(row, column).String(), s.Place(row, column)
	isHeadingOf := func(side int) bool { return names.Key(text) == names.Key(s.Label(t.header, side)) }
	switch letter := words.Sides.Rank(text); {
	case column < 0 || chosen == s.Place(row, left):
		return words.Earlier
	case chosen == s.Place(row, right):
		return words.Later
	case chosen != reading.Unknown || text == "":
		return words.NoSide
	case letter%2 == 0 || isHeadingOf(left):
		return words.Earlier
	case letter > 0 || isHeadingOf(right):
		return words.Later
	}
	return words.Relation(text)
}

// record counts an answer. Beside an expert's name, a number headed as a weight is that
// expert's. Any other counts the votes on its row.
func (t pairs) record(r *Reading, own *pairAnswers, row, column int, pair model.Pair) {
	s, weights, signed := r.Sheet, r.columnFor(reading.Weight), r.columnFor(reading.Respondent) >= 0
	for _, id := range []model.ID{pair.From, pair.To} {
		if !own.named[id] {
			own.named[id] = true
			own.Named = append(own.Named, id)
		}
	}
	counted := weights >= 0 && (!signed || !words.Weight.In(s.Label(t.header, weights)))
	if counted {
		count, _ := readCount(s, row, weights)
		pair.Value *= count
	} else if weights >= 0 {
		own.Weight = r.sameWeight(own.Weight, row, weights)
	}
	at, again := own.index[[2]model.ID{pair.From, pair.To}]
	_, opposed := own.index[[2]model.ID{pair.To, pair.From}]
	switch {
	case pair.Value == 0:
		return
	case counted || !signed && (again || opposed): // with no names, the rows are a whole panel's
		own.Kind = model.Tally
	case opposed:
		s.Fail(row, column, fmt.Sprintf("“%s” has already answered this pair the other way round", own.Expert))
	}
	if !again {
		own.index[[2]model.ID{pair.From, pair.To}] = len(own.pairs)
		own.pairs = append(own.pairs, pair)
	} else if own.Kind == model.Tally {
		own.pairs[at].Value += pair.Value
	}
}

// readCount reads a number of votes.
func readCount(s reading.Sheet, row, column int) (float64, bool) {
	v, ok := s.ReadNumber(row, column)
	if ok && v < 0 {
		s.Fail(row, column, fmt.Sprintf("%s is negative; a number of votes is zero or more", s.At(row, column)))
	} else if ok && v > 1e12 {
		s.Fail(row, column, fmt.Sprintf("%s is too large for a number of votes", s.At(row, column)))
	}
	return v, ok && v >= 0
}
