package localsearch

import "sortie/solver/internal/core"

// loadRules keeps the rules between the places of a segment.
func (s *Segment) loadRules(rules core.Rules) {
	s.later = s.later[:0]
	if !rules.Any() {
		return
	}
	own := make(map[int32]int32, s.size)
	for place, name := range s.names {
		own[name] = int32(place)
	}
	s.later = core.Resized(s.later, s.size)
	for place, name := range s.names {
		s.later[place] = s.later[place][:0]
		for _, laterName := range rules.Later[name] {
			if later, ok := own[laterName]; ok {
				s.later[place] = append(s.later[place], later)
				s.legs[int(later)*s.size+place] = forbiddenLeg // so that no move is spent on it
			}
		}
	}
}

// allows reports whether a move keeps the rules.
func (s *Segment) allows(m move) bool {
	for p := m.a; p < m.d && len(s.later) > 0; p++ {
		for _, later := range s.later[s.order[p]] {
			if m.destination(int(s.position[later])) < m.destination(p) {
				return false
			}
		}
	}
	return true
}
