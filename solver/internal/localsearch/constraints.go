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

// allows reports whether a move keeps the rules and the flights' limits.
func (s *Segment) allows(m move) bool {
	for p := m.a; p < m.d && len(s.later) > 0; p++ {
		for _, later := range s.later[s.order[p]] {
			if m.destination(int(s.position[later])) < m.destination(p) {
				return false
			}
		}
	}
	return s.limits == nil || s.withinLimits(m)
}

// FlightLimits are the constraints on a route that has its landings as places.
type FlightLimits struct {
	*core.Flights
	Depot int32 // the place that is a landing
}

// LimitFlights makes moves keep to the limits, until the next Load. The segment must be a whole route.
func (s *Segment) LimitFlights(limits *FlightLimits) { s.limits = limits }

// withinLimits flies the flights that a move would change. As in Split, a closed
// leg is paid for and uses no range.
func (s *Segment) withinLimits(m move) bool {
	f, in := s.limits, s.instance
	from, to := m.a-1, m.d
	for from > 0 && s.names[s.order[from]] != f.Depot {
		from--
	}
	for to < s.size-1 && s.names[s.order[to]] != f.Depot {
		to++
	}
	s.scratch = core.Resized(s.scratch, to-from+1)
	for p := from; p <= to; p++ {
		s.scratch[m.destination(p)-from] = s.names[s.order[p]]
	}
	left := f.Limit
	if from == 0 {
		left = f.FirstLimit
	}
	for i, place := range s.scratch[1:] {
		if leg := in.Leg(s.scratch[i], place); leg < in.Ceiling {
			left -= leg
		}
		if place != f.Depot {
			left -= f.Stay[place]
		}
		if left < 0 {
			return false
		}
		if place == f.Depot {
			left = f.Limit
		}
	}
	return true
}
