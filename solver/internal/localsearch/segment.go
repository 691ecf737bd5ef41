package localsearch

import (
	"math"

	"sortie/solver/internal/core"
)

// Segment is consecutive positions of a route, between two that stay put, laid
// out for evaluating moves. Reordering a segment changes no pair outside it, so
// it is a problem of its own, and a small one fits the processor's cache. The
// zero value is ready to Load, and one goroutine can use it again and again.
//
// Its places are numbered afresh from 0. Net votes are rounded to whole units of
// 32 bits and packed two to a word, which halves the work of keeping their sums.
type Segment struct {
	instance    *core.Instance
	size, words int     // places, the two ends included; words in a packed row
	names       []int32 // each place's number in the instance
	order       []int32 // by position
	position    []int32 // by place
	symmetric   bool

	legs       []float32
	unit       float64 // of net votes
	largestNet float64
	against    []int64 // row b holds net(a, b) for every a
	prefixSums []int64 // row p adds the rows of against for the places before position p
	neighbours []int32 // for each place and side, neighbourCount good places to have there
	scratch    []int32

	later [][]int32 // by place: those that the rules put after it; empty without rules
}

// forbiddenLeg stands for a leg that no move should make.
const forbiddenLeg = math.MaxFloat32 / 8

// Load takes a part of a route, its fixed ends included, in O(size²).
func (s *Segment) Load(in *core.Instance, part core.Route) {
	size := len(part)
	s.instance, s.symmetric, s.largestNet = in, in.Symmetric, in.LargestNet
	s.size, s.words = size, (size+1)/2
	s.unit = max(in.HeaviestRow, math.SmallestNonzeroFloat32) / (1 << 30)
	s.names = append(s.names[:0], part...)
	s.order = core.Resized(s.order, size)
	s.position = core.Resized(s.position, size)
	s.legs = core.Resized(s.legs, size*size)
	s.neighbours = core.Resized(s.neighbours, 2*size*neighbourCount)
	s.against = core.Resized(s.against, size*s.words)
	s.prefixSums = core.Resized(s.prefixSums, (size+1)*s.words)
	clear(s.against)
	clear(s.prefixSums[:s.words])
	for b, name := range part {
		s.order[b] = int32(b)
		legs, nets, scale := in.LegsFrom(name), in.NetVotes(name), -1/s.unit
		own, packed := s.legs[b*size:][:size], s.against[b*s.words:][:s.words]
		for a, other := range part {
			own[a] = float32(min(legs[other], forbiddenLeg))
			packed[a>>1] += int64(nets[other]*scale) << (uint(a) & 1 * 32)
		}
	}
	s.reindex(0, size)
	s.loadRules(in.Rules)
}

// Size is the number of positions, the two ends included.
func (s *Segment) Size() int { return s.size }

// Store writes the segment's order back into the part of a route.
func (s *Segment) Store(part core.Route) {
	for p, place := range s.order {
		part[p] = s.names[place]
	}
}

// reindex brings position and prefixSums up to date after a change from one position up to another.
func (s *Segment) reindex(from, to int) {
	words := s.words
	for p := from; p < to; p++ {
		place := int(s.order[p])
		s.position[place] = int32(p)
		addRows(s.prefixSums[(p+1)*words:][:words], s.prefixSums[p*words:][:words], s.against[place*words:][:words])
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

// unpack reads a signed number from a word that packs two: the lower 32 bits for
// an even place, and the upper for an odd one. A negative lower number has
// borrowed 1 from the upper, which rounding gives back.
func unpack(word int64, place int32) int64 {
	upper := uint(place) & 1
	return int64(int32((word + int64(upper<<31)) >> (upper * 32 & 63)))
}

// netBetween adds net(a, b), in units, over a at the positions from up to to and
// b at low up to high. It takes O(to - from).
func (s *Segment) netBetween(from, to, low, high int) (sum int64) {
	upTo, before := s.prefixSums[high*s.words:][:s.words], s.prefixSums[low*s.words:][:s.words]
	for _, a := range s.order[from:to] {
		sum += unpack(upTo[a>>1]-before[a>>1], a)
	}
	return sum
}

// leg is the one from a position's place to another's.
func (s *Segment) leg(from, to int) float64 {
	return float64(s.legs[int(s.order[from])*s.size+int(s.order[to])])
}
