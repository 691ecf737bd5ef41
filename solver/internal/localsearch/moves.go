package localsearch

import "slices"

// move cuts a segment before four positions, a < b <= c <= d, and exchanges the
// part from a to b with that from c to d. With b = c it relocates a part
// (Or-opt). With b = c = d it reverses the first part where it is (2-opt).
type move struct {
	a, b, c, d int
	reverses   part
}

// part names one of a move's two parts.
type part uint8

const (
	neither part = iota
	firstPart
	secondPart
)

func twoOpt(from, to int) move { return move{from, to, to, to, firstPart} }

// insertion takes the place at position p to a cut.
func insertion(p, cut int) move {
	if cut > p {
		return move{a: p, b: p + 1, c: p + 1, d: cut}
	}
	return move{a: cut, b: p, c: p, d: p + 1}
}

// reversed gives the positions of the part that is reversed, if one is.
func (m move) reversed() (from, to int) {
	if m.reverses == firstPart {
		return m.a, m.b
	}
	return m.c, m.d
}

// destination gives where the move takes a position.
func (m move) destination(p int) int {
	if from, to := m.reversed(); m.reverses != neither && from <= p && p < to {
		p = from + to - 1 - p
	}
	switch {
	case p < m.a || p >= m.d:
		return p
	case p < m.b:
		return p + m.d - m.b
	case p < m.c:
		return p + (m.d - m.c) - (m.b - m.a)
	}
	return p - (m.c - m.a)
}

// legGain is what the move saves at its cuts, in O(1).
func (s *Segment) legGain(m move) float64 {
	firstIn, firstOut, secondIn, secondOut := m.a, m.b-1, m.c, m.d-1
	switch m.reverses {
	case firstPart:
		firstIn, firstOut = firstOut, firstIn
	case secondPart:
		secondIn, secondOut = secondOut, secondIn
	}
	gain := s.leg(m.a-1, m.a) + s.leg(m.d-1, m.d) - s.leg(firstOut, m.d)
	switch {
	case m.c == m.d:
		return gain - s.leg(m.a-1, firstIn)
	case m.b == m.c:
		return gain + s.leg(m.b-1, m.b) - s.leg(m.a-1, secondIn) - s.leg(secondOut, firstIn)
	}
	gain = gain + s.leg(m.b-1, m.b) + s.leg(m.c-1, m.c)
	return gain - s.leg(m.a-1, secondIn) - s.leg(secondOut, m.b) - s.leg(m.c-1, firstIn)
}

// innerGain is the rest of the move's gain: the votes, and the legs that are
// now flown backwards. It takes time in proportion to the parts that move.
func (s *Segment) innerGain(m move) float64 {
	var lost int64
	switch {
	case m.b < m.c:
		lost = s.netBetween(m.a, m.b, m.b, m.d) - s.netBetween(m.c, m.d, m.b, m.c)
	case m.b-m.a <= m.d-m.c:
		lost = s.netBetween(m.a, m.b, m.b, m.d)
	default:
		lost = -s.netBetween(m.c, m.d, m.a, m.b)
	}
	gain := 0.0
	if m.reverses != neither {
		from, to := m.reversed()
		for p := from; p < to-1; p++ {
			place := s.order[p]
			lost += unpack(s.prefixSums[to*s.words+int(place>>1)]-s.prefixSums[p*s.words+int(place>>1)], place)
			if !s.symmetric {
				gain += s.leg(p, p+1) - s.leg(p+1, p)
			}
		}
	}
	return gain - s.unit*float64(lost)
}

// apply takes O(size) for each position from a to d.
func (s *Segment) apply(m move) {
	if m.reverses != neither {
		from, to := m.reversed()
		slices.Reverse(s.order[from:to])
	}
	s.scratch = append(s.scratch[:0], s.order[m.c:m.d]...)
	s.scratch = append(s.scratch, s.order[m.b:m.c]...)
	s.scratch = append(s.scratch, s.order[m.a:m.b]...)
	copy(s.order[m.a:], s.scratch)
	s.reindex(m.a, m.d)
}
