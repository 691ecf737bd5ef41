package solver

// mostToEnumerate is the size whose orders can all be split within a second.
const mostToEnumerate = 9

// enumerate proves a route with limited flights by trying every order, as the
// cost of their landings does not fit the subset programme.
func (r *run) enumerate() Stop {
	order, kept := routeOf(newRandom(0, 0).permutation(r.n)), make(route, r.n+2)
	var extend func(fixed int)
	extend = func(fixed int) {
		if fixed == r.n {
			copy(kept, order)
			r.obey(kept)
			r.offer(kept, r.value(kept))
		}
		for i := fixed + 1; i <= r.n && !r.stopped(); i++ {
			order[fixed+1], order[i] = order[i], order[fixed+1]
			extend(fixed + 1)
			order[fixed+1], order[i] = order[i], order[fixed+1]
		}
	}
	if extend(0); r.stopped() {
		return r.whyStopped()
	}
	r.prove()
	return Proven
}
