package solver

import "math/bits"

// random is the SplitMix64 generator. It is ours so that it inlines into the
// search loops and a seed gives the same plan under every Go release.
type random struct{ state uint64 }

// newRandom starts one of a seed's independent streams.
func newRandom(seed int64, stream int) *random {
	r := &random{state: uint64(seed)}
	r.state = r.next() + uint64(stream)
	r.state = r.next()
	return r
}

func (r *random) next() uint64 {
	r.state += 0x9e3779b97f4a7c15
	z := r.state
	z = (z ^ z>>30) * 0xbf58476d1ce4e5b9
	z = (z ^ z>>27) * 0x94d049bb133111eb
	return z ^ z>>31
}

// below is uniform on 0..n-1.
func (r *random) below(n int) int {
	high, _ := bits.Mul64(r.next(), uint64(n))
	return int(high)
}

// unit is uniform on [0, 1).
func (r *random) unit() float64 { return float64(r.next()>>11) / (1 << 53) }

func (r *random) permutation(n int) []int {
	order := make([]int, n)
	for i := range order {
		j := r.below(i + 1)
		order[i] = order[j]
		order[j] = i
	}
	return order
}
