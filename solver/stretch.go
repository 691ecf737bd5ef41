package solver

import (
	"math"
	"slices"
)

// stretch is a run of a route's positions, between two that stay put, laid out
// for pricing moves. Reordering a stretch changes no pair outside it, so it is
// a problem of its own, and a small one fits the processor's cache.
//
// Its places are numbered afresh from 0. Margins are rounded to whole units of
// 32 bits and held two to a word, which halves the work of keeping their sums.
type stretch struct {
	size, words int     // places, the two ends included; words a row
	names       []int32 // each place's number in the instance
	order       []int32 // by position
	position    []int32 // by place
	symmetric   bool

	legs    []float32
	unit    float64 // of margins
	largest float64 // margin
	against []int64 // row b holds margin(a, b) for every a
	sums    []int64 // row p adds the rows of against for the places before position p
	near    []int32 // for each place and side, nearCount good places to have there
	spare   []int32

	later   [][]int32 // by place: those that the rules put after it; empty without rules
	flights *Flights
	wide    *instance // that of the flights
}

const (
	nearCount  = 8
	longestLeg = math.MaxFloat32 / 8
	// Targets usually move together, which loses fewer votes than one moving alone.
	votesInNearness = 0.3
)

// The sides of a place.
const (
	justAfter = iota
	justBefore
)

func resized[T any](s []T, length int) []T { return slices.Grow(s[:0], length)[:length] }

// load takes a part of a route, its fixed ends included, in O(size²).
func (s *stretch) load(in *instance, part route) {
	size := len(part)
	s.size, s.words, s.symmetric = size, (size+1)/2, in.symmetric
	s.names, s.order, s.position = append(s.names[:0], part...), resized(s.order, size), resized(s.position, size)
	s.legs, s.near = resized(s.legs, size*size), resized(s.near, 2*size*nearCount)
	s.against, s.sums = resized(s.against, size*s.words), resized(s.sums, (size+1)*s.words)
	s.unit, s.largest = max(in.heaviestRow, math.SmallestNonzeroFloat32)/(1<<30), in.largestMargin
	clear(s.against)
	clear(s.sums[:s.words])
	for b, name := range part {
		s.order[b] = int32(b)
		legs, margins, scale := in.legsFrom(name), in.marginsOf(name), -1/s.unit
		own, packed := s.legs[b*size:][:size], s.against[b*s.words:][:s.words]
		for a, other := range part {
			own[a] = float32(min(legs[other], longestLeg))
			packed[a>>1] += int64(margins[other]*scale) << (uint(a) & 1 * 32)
		}
	}
	s.reindex(0, size)
	s.loadRules(in)
}

// store writes the stretch's order back into the part of a route.
func (s *stretch) store(part route) {
	for p, place := range s.order {
		part[p] = s.names[place]
	}
}

// reindex brings position and sums up to date after a change from one position up to another.
func (s *stretch) reindex(from, to int) {
	for p := from; p < to; p++ {
		place := int(s.order[p])
		s.position[place] = int32(p)
		addRows(s.sums[(p+1)*s.words:][:s.words], s.sums[p*s.words:][:s.words], s.against[place*s.words:][:s.words])
	}
}

func addRows(sum, a, b []int64) {
	a, b = a[:len(sum)], b[:len(sum)]
	i := 0
	for ; i < len(sum)-7; i += 8 {
		s, x, y := (*[8]int64)(sum[i:]), (*[8]int64)(a[i:]), (*[8]int64)(b[i:])
		s[0], s[1], s[2], s[3] = x[0]+y[0], x[1]+y[1], x[2]+y[2], x[3]+y[3]
		s[4], s[5], s[6], s[7] = x[4]+y[4], x[5]+y[5], x[6]+y[6], x[7]+y[7]
	}
	for ; i < len(sum); i++ {
		sum[i] = a[i] + b[i]
	}
}

// half takes a place's own number out of a word. The upper one must be given
// back what a negative lower one borrowed from it.
func half(word int64, place int32) int64 {
	upper := uint(place) & 1
	return int64(int32((word + int64(upper<<31)) >> (upper * 32 & 63)))
}

// lead adds margin(a, b), in units, over a at the positions from up to to and b
// at low up to high. It takes O(to - from).
func (s *stretch) lead(from, to, low, high int) (sum int64) {
	upTo, before := s.sums[high*s.words:][:s.words], s.sums[low*s.words:][:s.words]
	for _, a := range s.order[from:to] {
		sum += half(upTo[a>>1]-before[a>>1], a)
	}
	return sum
}

// leg is the one from a position's place to another's.
func (s *stretch) leg(from, to int) float64 {
	return float64(s.legs[int(s.order[from])*s.size+int(s.order[to])])
}

// findNear lists for each place those that it could most cheaply be next to:
// by the leg between them, and part of the votes that bringing them together loses.
func (s *stretch) findNear() {
	for p, a := range s.order {
		near := s.near[int(a)*2*nearCount:]
		after, before := near[justAfter*nearCount:][:nearCount], near[justBefore*nearCount:][:nearCount]
		if s.listNearest(after, p, s.legs[int(a)*s.size:], 1); s.symmetric {
			copy(before, after)
		} else {
			s.listNearest(before, p, s.legs[a:], s.size)
		}
	}
}

// listNearest fills near for the place at position p, whose leg with place b is legs[b*stride].
func (s *stretch) listNearest(near []int32, p int, legs []float32, stride int) {
	var costs [nearCount]float64
	for i := range near {
		costs[i], near[i] = math.Inf(1), s.order[(p+1)%s.size]
	}
	a := s.order[p]
	here := s.sums[p*s.words+int(a>>1)]
	for q, b := range s.order {
		cost := float64(legs[int(b)*stride])
		if cost >= costs[nearCount-1] || p == q {
			continue
		}
		cost += votesInNearness * s.unit * float64(max(0, half(s.sums[q*s.words+int(a>>1)]-here, a)))
		i := nearCount
		for ; i > 0 && cost < costs[i-1]; i-- {
			if i < nearCount {
				costs[i], near[i] = costs[i-1], near[i-1]
			}
		}
		if i < nearCount {
			costs[i], near[i] = cost, b
		}
	}
	if !s.symmetric && s.largest == 0 { // a move then pays only if all its new legs are among the very shortest
		near[4], near[5], near[6], near[7] = near[0], near[1], near[0], near[2]
	}
}
