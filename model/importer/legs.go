package importer

import (
	"sortie/model"
	"sortie/model/internal/cells"
	"sortie/model/internal/names"
	"sortie/model/internal/words"
)

// importLegs reads the table of legs, which may also be where the places come from.
func (j *job) importLegs(inputs []Input) {
	j.openFor(Legs, inputs)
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
				read = s.takeLegs(read)
			}
		}
	}
}

func (s *sheet) saysLegs() bool {
	text := s.Name + "\n" + s.At(0, 0).Text
	if s.Name == "" {
		text += "\n" + s.source.stem()
	}
	return words.Leg.In(text) && !words.Vote.In(text) && !words.Rank.In(text)
}

// looksLikeLegs is true of a square with numbers to and from the base, which gets no votes.
func (s *sheet) looksLikeLegs() bool {
	if words.Vote.In(s.Name + "\n" + s.At(0, 0).Text) {
		return false
	}
	isBase := func(row, column int) bool {
		i, places := s.view().Place(row, column), s.job.places.List
		return i >= 0 && (places[i].ID == s.job.mission.Base || words.Base.Is(places[i].Name))
	}
	for row := range s.Height() {
		for column := range min(s.Width(), 5) {
			if !isBase(row, column) {
				continue
			}
			if s.hasLegsAfter(row, column) && len(s.findSquares()) == 1 {
				s.job.warn(s.whole("the table has numbers for the base, so it was read as legs and not as votes"))
				return true
			}
		}
	}
	return false
}

// hasLegsAfter reports whether a row has, right of a column, what one expert's marks cannot be.
func (s *sheet) hasLegsAfter(row, column int) bool {
	for other := column + 1; other < s.Width(); other++ {
		c := s.At(row, other)
		if v, err := s.Number(c); err == nil && v > 1 || c.Kind == cells.Duration {
			return true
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
				along.Add(s.At(header, column).Label())
			}
			var places []model.Place
			for row := header + 1; row < s.Height(); row++ {
				if name := s.At(row, side).Label(); name != "" && along.Has(name) && !words.Total.Is(name) {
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
		s.job.learnPlaces()
	}
}

// takeLegs returns the sheet that the legs have been read from, this or an earlier one.
func (s *sheet) takeLegs(earlier *sheet) *sheet {
	squares := s.findSquares()
	if len(squares) == 0 {
		return earlier
	}
	if earlier != nil || len(squares) > 1 {
		s.job.add(s.whole("this is a second table of legs; a mission has one, so skip or remove the other"))
		return earlier
	}
	squares[0].setLegs()
	return s
}
