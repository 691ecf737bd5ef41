package solver

// dice deals out the bits of one random number.
type dice uint64

func (d *dice) roll(bits uint) int {
	v := int(*d & (1<<bits - 1))
	*d >>= bits
	return v
}

// length is mostly small, and at times as much as 16.
func (d *dice) length() int { return 1 + d.roll(5)>>([4]uint{1, 2, 3, 5}[d.roll(2)]&7) }

// nearPosition is the position of a place that could well be on one side of the one at p.
func (s *stretch) nearPosition(p, side int, d *dice) int {
	return int(s.position[s.near[(int(s.order[p])*2+side)*nearCount+d.roll(3)]])
}

// propose draws a move that puts the place at position p next to a near one.
func (s *stretch) propose(p int, d dice) (move, bool) {
	side := d.roll(1)
	q, kind := s.nearPosition(p, side, &d), d.roll(4)
	if kind == 0 { // for where votes outweigh any leg
		q = max(0, min(s.size-1, p+d.length()*(2*d.roll(1)-1)))
	}
	if side == justBefore {
		p, q = q, p
	}
	// The new leg is from p to q, so the stretch is cut after the one and before the other.
	x, y := p+1, q
	var m move
	switch {
	case x == y || x == s.size || y == 0:
		return m, false
	case kind < 5:
		m = relocation(x, y, [2]int{y + d.length(), x - d.length()}[d.roll(1)])
	case kind < 8:
		m = relocation(x, y, [2]int{s.nearPosition(x, justBefore, &d) + 1, s.nearPosition(y-1, justAfter, &d)}[d.roll(1)])
	case kind < 10:
		shift := d.roll(1)
		m = reversal(min(p, q)+shift, max(p, q)+shift)
	case kind < 12:
		m = turnedRelocation(p, q, d.length()+1, d.roll(1) == 1)
	default:
		step := 2*d.roll(1) - 1
		z, w := x+step*d.length(), y+step*d.length()
		if z > 0 && z < s.size && d.roll(2) > 0 {
			w = s.nearPosition(z-1, justAfter, &d)
		}
		m = exchange(x, y, z, w)
	}
	return m, m.a > 0 && m.a < m.b && m.b <= m.c && m.d < s.size && (m.c < m.d || m.b == m.d && m.turn == turnFirst && m.b-m.a > 1)
}

// relocation joins what is before cut x to what is after cut y, with a third cut z.
func relocation(x, y, z int) move {
	switch {
	case x > y:
		return move{a: y, b: z, c: z, d: x}
	case z > y:
		return move{a: x, b: y, c: y, d: z}
	}
	return move{a: z, b: x, c: x, d: y}
}

// turnedRelocation puts the part that ends at q, reversed, after p; or the part
// that starts at p, reversed, before q.
func turnedRelocation(p, q, length int, carryP bool) move {
	from, to, cut := q+1-length, q+1, p+1
	if carryP {
		from, to, cut = p, p+length, q
	}
	if cut < from {
		return move{cut, from, from, to, turnSecond}
	}
	return move{from, to, to, cut, turnFirst}
}

// exchange joins across the cuts x and y, and across z and w, which must interleave with them.
func exchange(x, y, z, w int) move {
	x, y, z, w = min(x, y), max(x, y), min(z, w), max(z, w)
	if x < z {
		return move{a: x, b: z, c: y, d: w}
	}
	return move{a: z, b: x, c: w, d: y}
}
