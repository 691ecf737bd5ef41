package importer

import (
	"fmt"
	"slices"

	"sortie/model"
	"sortie/model/internal/cells"
	"sortie/model/internal/names"
)

// importLegs reads the table of legs, which may also be where the places come from.
func (j *job) importLegs(inputs []Input) {
	j.known = newKnown(j.mission, j.choices.Matches)
	for i, in := range inputs {
		if j.firstRole(i, in) == Legs {
			j.open(i, in)
		}
	}
	var read *sheet
	// Sheets that say they are legs go first, so that a tally is not taken for them.
	for _, labelled := range []bool{true, false} {
		for _, s := range j.sheets {
			if !s.wants(Legs) || labelled && !s.saysLegs() || !labelled && read != nil {
				continue
			}
			if len(j.mission.Places) == 0 && (labelled || s.choice.Role == Legs) {
				s.takePlacesFromLegs()
			}
			if labelled || s.choice.Role == Legs || s.looksLikeLegs() {
				read = s.readLegs(read)
			}
		}
	}
}

func (s *sheet) saysLegs() bool {
	text := s.Name + "\n" + s.At(0, 0).Text
	if s.Name == "" {
		text += "\n" + s.source.stem()
	}
	return legWords.in(text) && !voteWords.in(text) && !rankWords.in(text)
}

// looksLikeLegs is true of a square with numbers to and from the base, which gets no votes.
func (s *sheet) looksLikeLegs() bool {
	if voteWords.in(s.Name + "\n" + s.At(0, 0).Text) {
		return false
	}
	isBase := func(row, column int) bool {
		i := s.place(row, column)
		return i >= 0 && (s.job.known.places[i].ID == s.job.mission.Base || baseWords.is(s.job.known.places[i].Name))
	}
	for row := range s.Height() {
		for column := range min(s.Width(), 5) {
			if !isBase(row, column) {
				continue
			}
			squares := s.findSquares(s.survey())
			numbers := 0
			for other := column + 1; len(squares) == 1 && other < s.Width(); other++ {
				if v, err := s.Number(s.At(row, other)); err == nil && v > 1 || s.At(row, other).Kind == cells.Duration {
					numbers++
				}
			}
			if numbers > 0 {
				s.job.warn(s.whole("the table has numbers for the base, so it was read as legs and not as votes"))
				return true
			}
		}
	}
	return false
}

// takePlacesFromLegs makes a mission without positions from the names that
// stand both down a column and along a row.
func (s *sheet) takePlacesFromLegs() {
	var best []model.Place
	for header := range min(s.Height(), headerSearch) {
		for side := range min(s.Width(), 5) {
			along := names.Set{}
			for column := side + 1; column < s.Width(); column++ {
				along.Add(s.label(header, column))
			}
			var places []model.Place
			for row := header + 1; row < s.Height(); row++ {
				if name := s.label(row, side); name != "" && along.Has(name) && !totalWords.is(name) {
					places = append(places, model.Place{Name: name})
					delete(along, names.Key(name))
				}
			}
			// Numbers match by chance, so a later corner must do much better.
			if len(places) > 2*len(best) && len(places) > 1 {
				best = places
			}
		}
	}
	if best != nil {
		s.job.apply(s.source.name, model.SetFrame(model.Unmapped), model.AddPlaces(best...))
		s.job.known = newKnown(s.job.mission, s.job.choices.Matches)
	}
}

// readLegs returns the sheet that the legs have been read from, this or an earlier one.
func (s *sheet) readLegs(earlier *sheet) *sheet {
	squares := s.findSquares(s.survey())
	if len(squares) == 0 {
		return earlier
	}
	if earlier != nil || len(squares) > 1 {
		s.job.add(s.whole("this is a second table of legs; a mission has one, so skip or remove the other"))
		return earlier
	}
	q := &squares[0]
	q.readNames()
	q.claim(Legs)
	if g := q.readGrid(q.leg); !s.job.failed() {
		q.setLegs(g)
	}
	return s
}

func (q *square) leg(row, column int) (float64, bool) {
	c := q.At(row, column)
	if c.Kind == cells.Duration {
		return c.Number, true
	}
	if c.Kind == cells.Text && isBlank(c.Text) {
		return 0, false
	}
	v, ok := q.number(row, column)
	if ok && v < 0 {
		q.fail(row, column, fmt.Sprintf("%s is negative; a leg is zero or more", c))
	}
	return v, ok
}

func (q *square) setLegs(g grid) {
	sh := g.shape()
	mirror := sh.both == 0 && (sh.upper == 0 || sh.lower == 0 || sh.upper+sh.lower == sh.pairs)
	if mirror {
		q.job.warn(q.whole("only one triangle is filled, so each leg counts the same in both directions"))
	}
	var missing []string
	for _, p := range q.job.mission.Places {
		if !p.LeftOut && !slices.ContainsFunc(g.places, func(e entry) bool { return e.place.ID == p.ID }) {
			missing = append(missing, p.Name)
		}
	}
	if missing != nil {
		q.job.add(q.whole("the table of legs lacks " + quoted(missing) + "; it needs the base and every target"))
		return
	}
	legs := make([]model.Pair, 0, len(g.values))
	for a, from := range g.places {
		for b, to := range g.places {
			v, filled := g.at(a, b)
			if !filled && mirror {
				v, filled = g.at(b, a)
			}
			if filled {
				legs = append(legs, model.Pair{From: from.place.ID, To: to.place.ID, Value: v})
			} else if a != b && q.job.report.MoreProblems == 0 {
				q.missingLeg(from, to)
			}
		}
	}
	q.job.apply(q.source.name, model.SetLegs(model.NewPairTable(legs)))
}

func (q *square) missingLeg(from, to entry) {
	text := fmt.Sprintf("the leg from “%s” to “%s” is missing", from.place.Name, to.place.Name)
	row := slices.IndexFunc(q.rows, func(e entry) bool { return e.place.ID == from.place.ID })
	column := slices.IndexFunc(q.columns, func(e entry) bool { return e.place.ID == to.place.ID })
	if row < 0 || column < 0 {
		q.job.add(q.whole(text))
		return
	}
	q.fail(q.rows[row].row, q.columns[column].row, text)
}
