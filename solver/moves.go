package solver

import "slices"

// move cuts a stretch before four positions, a < b <= c <= d, and exchanges the
// part from a to b with that from c to d. With b = c it relocates a part. With
// b = c = d it reverses the first part where it is.
type move struct {
	a, b, c, d int
	turn       turn
}

// turn says which part of a relocation is also reversed.
type turn uint8

const (
	turnNeither turn = iota
	turnFirst
	turnSecond
)

func reversal(from, to int) move { return move{from, to, to, to, turnFirst} }

// insertion takes the place at position p to a cut.
func insertion(p, cut int) move {
	if cut > p {
		return move{a: p, b: p + 1, c: p + 1, d: cut}
	}
	return move{a: cut, b: p, c: p, d: p + 1}
}

// legGain is what the move saves at its cuts, in O(1).
func (s *stretch) legGain(m move) float64 {
	firstIn, firstOut, secondIn, secondOut := m.a, m.b-1, m.c, m.d-1
	switch m.turn {
	case turnFirst:
		firstIn, firstOut = firstOut, firstIn
	case turnSecond:
		secondIn, secondOut = secondOut, secondIn
	}
	gain := s.leg(m.a-1, m.a) + s.leg(m.d-1, m.d) - s.leg(firstOut, m.d)
	switch {
	case m.c == m.d:
		return gain - s.leg(m.a-1, firstIn)
	case m.b == m.c:
		return gain + s.leg(m.b-1, m.b) - s.leg(m.a-1, secondIn) - s.leg(secondOut, firstIn)
	}
	return gain + s.leg(m.b-1, m.b) + s.leg(m.c-1, m.c) - s.leg(m.a-1, secondIn) - s.leg(secondOut, m.b) - s.leg(m.c-1, firstIn)
}

// innerGain is the rest of the move's gain: the votes, and the legs that are
// now flown backwards. It takes time in proportion to the parts that move.
func (s *stretch) innerGain(m move) float64 {
	var lost int64
	switch {
	case m.b < m.c:
		lost = s.lead(m.a, m.b, m.b, m.d) - s.lead(m.c, m.d, m.b, m.c)
	case m.b-m.a <= m.d-m.c:
		lost = s.lead(m.a, m.b, m.b, m.d)
	default:
		lost = -s.lead(m.c, m.d, m.a, m.b)
	}
	gain := 0.0
	if m.turn != turnNeither {
		from, to := m.turned()
		for p := from; p < to-1; p++ {
			place := s.order[p]
			lost += half(s.sums[to*s.words+int(place>>1)]-s.sums[p*s.words+int(place>>1)], place)
			if !s.symmetric {
				gain += s.leg(p, p+1) - s.leg(p+1, p)
			}
		}
	}
	return gain - s.unit*float64(lost)
}

func (m move) turned() (from, to int) {
	if m.turn == turnFirst {
		return m.a, m.b
	}
	return m.c, m.d
}

// apply takes O(size) for each position from a to d.
func (s *stretch) apply(m move) {
	if m.turn != turnNeither {
		from, to := m.turned()
		slices.Reverse(s.order[from:to])
	}
	s.spare = append(append(append(s.spare[:0], s.order[m.c:m.d]...), s.order[m.b:m.c]...), s.order[m.a:m.b]...)
	copy(s.order[m.a:], s.spare)
	s.reindex(m.a, m.d)
}
