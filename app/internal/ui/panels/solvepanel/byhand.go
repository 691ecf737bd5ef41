package solvepanel

import "sortie/model"

// stopAt gives the index of the stop in a row, or of the last one before a row that is a return.
func (s *Sequence) stopAt(row int) int {
	stops := 0
	for _, v := range s.Visits[:row+1] {
		if v.Number > 0 {
			stops++
		}
	}
	return max(0, stops-1)
}

// moved returns the plan with one row's stop moved to another row, or why that cannot be done.
func (s *Sequence) moved(from, to int) *model.Plan {
	if s.c.Searching() || max(from, to) >= len(s.Visits) || s.Visits[from].Number == 0 ||
		s.stopAt(from) == s.stopAt(to) {
		return nil
	}
	plan, err := s.c.Moved(s.stopAt(from), s.stopAt(to))
	if err != nil {
		s.c.Tell("It cannot go there: " + err.Error() + ".")
		return nil
	}
	s.c.Tell("")
	return &plan
}

// moving previews a drag on the map and in the totals, while the rows stay put.
func (s *Sequence) moving(from, to int) {
	s.dragging = from >= 0
	if s.dragging {
		s.c.Preview(s.moved(from, to))
	} else {
		s.c.Preview(nil)
	}
}

func (s *Sequence) move(from, to int) {
	if plan := s.moved(from, to); plan != nil {
		id := s.Visits[from].Place.ID
		s.c.Choose(*plan)
		s.c.Select(id)
	}
}
