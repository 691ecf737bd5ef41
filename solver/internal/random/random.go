// Package random is the SplitMix64 generator (Steele, Lea and Flood, 2014). The
// solver has its own so that it inlines into the search loops, and so that a
// seed gives the same plan under every Go release.
package random

import "math/bits"

// Source is one stream of random numbers, for one goroutine.
type Source struct{ state uint64 }

// New starts one of a seed's independent streams.
func New(seed int64, stream int) *Source {
	s := &Source{state: uint64(seed)}
	s.state = s.Uint64() + uint64(stream)
	s.state = s.Uint64()
	return s
}

// Uint64 returns 64 random bits.
func (s *Source) Uint64() uint64 {
	s.state += 0x9e3779b97f4a7c15
	z := s.state
	z = (z ^ z>>30) * 0xbf58476d1ce4e5b9
	z = (z ^ z>>27) * 0x94d049bb133111eb
	return z ^ z>>31
}

// IntN is uniform on 0..n-1.
func (s *Source) IntN(n int) int {
	high, _ := bits.Mul64(s.Uint64(), uint64(n))
	return int(high)
}

// Float64 is uniform on [0, 1).
func (s *Source) Float64() float64 { return float64(s.Uint64()>>11) / (1 << 53) }

// Perm returns 0..n-1 in a random order.
func (s *Source) Perm(n int) []int {
	order := make([]int, n)
	for i := range order {
		j := s.IntN(i + 1)
		order[i] = order[j]
		order[j] = i
	}
	return order
}
