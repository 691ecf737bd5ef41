package localsearch

// randomBits is one random number, used up a few bits at a time.
type randomBits uint64

func (r *randomBits) take(bits uint) int {
	v := int(*r & (1<<bits - 1))
	*r >>= bits
	return v
}

// length is mostly small, and at times as much as 16.
func (r *randomBits) length() int { return 1 + r.take(5)>>([4]uint{1, 2, 3, 5}[r.take(2)]&7) }

// nearPosition is the position of a place that could well be on one side of the one at p.
func (s *Segment) nearPosition(p, side int, r *randomBits) int {
	return int(s.position[s.neighbours[(int(s.order[p])*2+side)*neighbourCount+r.take(3)]])
}

// propose draws a move that puts the place at position p next to a near one. It
// returns false if what it drew is no move.
func (s *Segment) propose(p int, r randomBits) (move, bool) {
	side := r.take(1)
	q := s.nearPosition(p, side, &r)
	kind := r.take(4)
	if kind == 0 { // near in the order, for where votes outweigh any leg
		q = max(0, min(s.size-1, p+r.length()*(2*r.take(1)-1)))
	}
	if side == justBefore {
		p, q = q, p
	}
	// The new leg is from p to q, so the segment is cut after the one and before the other.
	x, y := p+1, q
	var m move
	switch {
	case x == y || x == s.size || y == 0:
		return m, false
	case kind < 5: // a short part
		cuts := [2]int{y + r.length(), x - r.length()}
		m = orOpt(x, y, cuts[r.take(1)])
	case kind < 8: // a part of any length, such that a second new leg is short too
		cuts := [2]int{s.nearPosition(x, justBefore, &r) + 1, s.nearPosition(y-1, justAfter, &r)}
		m = orOpt(x, y, cuts[r.take(1)])
	case kind < 10:
		shift := r.take(1)
		m = twoOpt(min(p, q)+shift, max(p, q)+shift)
	case kind < 12:
		m = reversedOrOpt(p, q, r.length()+1, r.take(1) == 1)
	default:
		step := 2*r.take(1) - 1
		z := x + step*r.length()
		w := y + step*r.length()
		if z > 0 && z < s.size && r.take(2) > 0 {
			w = s.nearPosition(z-1, justAfter, &r)
		}
		m = exchange(x, y, z, w)
	}
	if m.a <= 0 || m.a >= m.b || m.b > m.c || m.d >= s.size {
		return m, false
	}
	return m, m.c < m.d || m.b == m.d && m.reverses == firstPart && m.b-m.a > 1
}

// orOpt joins what is before cut x to what is after cut y, with a third cut z.
func orOpt(x, y, z int) move {
	switch {
	case x > y:
		return move{a: y, b: z, c: z, d: x}
	case z > y:
		return move{a: x, b: y, c: y, d: z}
	}
	return move{a: z, b: x, c: x, d: y}
}

// reversedOrOpt puts the part that ends at q, reversed, after p; or, with
// carryP, the part that starts at p, reversed, before q.
func reversedOrOpt(p, q, length int, carryP bool) move {
	from, to, cut := q+1-length, q+1, p+1
	if carryP {
		from, to, cut = p, p+length, q
	}
	if cut < from {
		return move{cut, from, from, to, secondPart}
	}
	return move{from, to, to, cut, firstPart}
}

// exchange joins across the cuts x and y, and across z and w, which must interleave with them.
func exchange(x, y, z, w int) move {
	x, y, z, w = min(x, y), max(x, y), min(z, w), max(z, w)
	if x < z {
		return move{a: x, b: z, c: y, d: w}
	}
	return move{a: z, b: x, c: w, d: y}
}
