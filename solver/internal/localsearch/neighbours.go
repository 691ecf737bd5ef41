package localsearch

import "math"

const (
	neighbourCount = 8
	// Targets usually move together, which loses fewer votes than one moving alone.
	votesInNearness = 0.3
)

// The sides of a place.
const (
	justAfter = iota
	justBefore
)

// FindNeighbours lists for each place those that it could most cheaply be next to:
// by the leg between them, and part of the votes that bringing them together
// loses. Annealing needs the lists.
func (s *Segment) FindNeighbours() {
	for p, a := range s.order {
		lists := s.neighbours[int(a)*2*neighbourCount:]
		after := lists[justAfter*neighbourCount:][:neighbourCount]
		before := lists[justBefore*neighbourCount:][:neighbourCount]
		s.listNearest(after, p, s.legs[int(a)*s.size:], 1)
		if s.symmetric {
			copy(before, after)
		} else {
			s.listNearest(before, p, s.legs[a:], s.size)
		}
	}
}

// listNearest fills near for the place at position p, whose leg with place b is legs[b*stride].
func (s *Segment) listNearest(near []int32, p int, legs []float32, stride int) {
	var costs [neighbourCount]float64
	for i := range near {
		costs[i], near[i] = math.Inf(1), s.order[(p+1)%s.size]
	}
	a := s.order[p]
	here := s.prefixSums[p*s.words+int(a>>1)]
	for q, b := range s.order {
		cost := float64(legs[int(b)*stride])
		if cost >= costs[neighbourCount-1] || p == q {
			continue
		}
		cost += votesInNearness * s.unit * float64(max(0, unpack(s.prefixSums[q*s.words+int(a>>1)]-here, a)))
		i := neighbourCount
		for ; i > 0 && cost < costs[i-1]; i-- {
			if i < neighbourCount {
				costs[i], near[i] = costs[i-1], near[i-1]
			}
		}
		if i < neighbourCount {
			costs[i], near[i] = cost, b
		}
	}
	if !s.symmetric && s.largestNet == 0 { // a move then pays only if all its new legs are among the very shortest
		near[4], near[5], near[6], near[7] = near[0], near[1], near[0], near[2]
	}
}
