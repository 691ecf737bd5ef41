package importer

import (
	"slices"

	"sortie/model"
	"sortie/model/internal/cells"
	"sortie/model/internal/names"
	"sortie/model/internal/words"
	"sortie/model/internal/workbook"
)

// rename is a new name for a stored place.
type rename struct {
	id   model.ID
	name string
}

// matchRenamedRows finds the stored place behind each row whose name is new: the one at
// the same position, or the one whose votes or legs now stand under that name. Where
// there are no positions, it is the one that had the row. Any other row is a new place.
func (r *reopening) matchRenamedRows(t placeRows, inSquares []rename) {
	taken := map[model.ID]bool{}
	for _, p := range t.rows {
		taken[p.ID] = true
	}
	samePosition := func(row int, old model.Place) bool { return t.located() && isAt(t.rows[row].At, old.At) }
	sameRow := func(row int, old model.Place) bool {
		return len(t.rows) == len(r.stored.Places) && r.stored.Places[row].ID == old.ID
	}
	clues := []func(row int, old model.Place) bool{
		func(row int, old model.Place) bool { return sameRow(row, old) && samePosition(row, old) },
		samePosition,
		func(row int, old model.Place) bool {
			return slices.ContainsFunc(inSquares, func(n rename) bool {
				return n.id == old.ID && names.Key(n.name) == names.Key(t.rows[row].Name)
			})
		},
		func(row int, old model.Place) bool { return !t.located() && sameRow(row, old) },
	}
	for _, fits := range clues {
		for _, old := range r.stored.Places {
			for row := 0; row < len(t.rows) && !taken[old.ID]; row++ {
				if t.rows[row].ID == 0 && fits(row, old) {
					t.rows[row].ID = old.ID
					taken[old.ID] = true
				}
			}
		}
	}
}

func isAt(a, b model.Position) bool {
	return workbook.SameNumber(a.X, b.X) && workbook.SameNumber(a.Y, b.Y)
}

// renamesInSquares finds the places that were renamed on the sheets of votes and legs.
func (r *reopening) renamesInSquares() (found []rename) {
	if r.votes != nil {
		unvoted := func(p model.Place) bool { return !r.wasVotedOn(p.ID) }
		voted := slices.DeleteFunc(slices.Clone(r.stored.Places), unvoted)
		found = r.votes.findRenames(voted, r.stored.Votes)
	}
	if r.legs != nil {
		found = append(found, r.legs.findRenames(r.stored.Places, func(from, to model.ID) float64 {
			leg, _ := r.stored.Legs.At(from, to)
			return leg
		})...)
	}
	return found
}

// writtenValue is what the export put in a square's cell.
type writtenValue func(from, to model.ID) float64

// findRenames pairs a new name with a place that is gone from the square if the name's
// row and column, whichever it has, hold just what was written for that place.
func (q *square) findRenames(written []model.Place, value writtenValue) (found []rename) {
	ids := idsByName(written)
	down := readLabels(q.sheet, q.Side, q.Header+1, ids)
	across := readLabels(q.transposed(), q.Header, q.Side+1, ids)
	turned := func(from, to model.ID) float64 { return value(to, from) }
	for _, name := range slices.Concat(down.strangers, across.strangers) {
		var fitting []model.ID
		for _, p := range written {
			if down.couldBe(name, p.ID, across, value) && across.couldBe(name, p.ID, down, turned) {
				fitting = append(fitting, p.ID)
			}
		}
		if len(fitting) == 1 && !slices.Contains(found, rename{fitting[0], name}) {
			found = append(found, rename{fitting[0], name})
		}
	}
	return found
}

// labels are the names down one side of a square, before any rename is known.
type labels struct {
	sheet         *sheet
	rowOfPlace    map[model.ID]int
	rowOfStranger map[string]int
	strangers     []string // the names that were not written, in order
}

func readLabels(s *sheet, column, top int, ids map[string]model.ID) labels {
	l := labels{sheet: s, rowOfPlace: map[model.ID]int{}, rowOfStranger: map[string]int{}}
	for row := top; row < s.Height(); row++ {
		name := names.Tidy(s.label(row, column))
		if id, ok := ids[names.Key(name)]; ok {
			l.rowOfPlace[id] = row
		} else if name != "" {
			l.rowOfStranger[name] = row
			l.strangers = append(l.strangers, name)
		}
	}
	return l
}

// couldBe reports whether this side leaves it possible that the name stands for the place.
func (l labels) couldBe(name string, id model.ID, other labels, value writtenValue) bool {
	row, hasName := l.rowOfStranger[name]
	if !hasName {
		return true
	}
	if _, stillThere := l.rowOfPlace[id]; stillThere {
		return false
	}
	compared := 0
	for to, column := range other.rowOfPlace {
		if to == id {
			continue
		}
		if !holds(l.sheet.At(row, column), value(id, to)) {
			return false
		}
		compared++
	}
	return compared > 0
}

func holds(c cells.Cell, value float64) bool {
	if value == closedLeg {
		return words.IsClosed(c.Text)
	}
	return c.Kind == cells.Number && workbook.SameNumber(c.Number, value)
}
