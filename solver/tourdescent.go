package solver

import "slices"

// founder is a tour to near places, drawn at random, that no simple move shortens.
func (t *tourSearch) founder(rng *random) route {
	order := t.wander(rng)
	position := make([]int, t.size)
	for p, place := range order {
		position[place] = p
	}
	for improved := true; improved && !t.stopped(); {
		improved = false
		for a := range int32(t.size) {
			for t.improveAt(order, position, a) {
				improved = true
			}
		}
	}
	return slices.Concat(order[position[0]:], order[:position[0]+1])
}

func (t *tourSearch) wander(rng *random) []int32 {
	left := rng.permutation(t.size)
	order, visited := make([]int32, 0, t.size), make([]bool, t.size)
	for next := int32(-1); len(order) < t.size; {
		for ; next < 0; left = left[1:] {
			if !visited[left[0]] {
				next = int32(left[0])
			}
		}
		order, visited[next] = append(order, next), true
		near := t.near[next]
		next = -1
		for _, b := range near {
			if !visited[b] {
				if next = b; rng.below(3) > 0 {
					break
				}
			}
		}
	}
	return order
}

// improveAt replaces the leg out of a place by a shorter one: by a reversal
// (2-opt) if legs are symmetric, or by exchanging the two parts that follow.
func (t *tourSearch) improveAt(order []int32, position []int, a int32) bool {
	n, start, least := t.size, position[a], t.least()
	at := func(offset int) int32 { return order[(start+offset)%n] }
	offsetOf := func(place int32) int { return (position[place] - start + n) % n }
	reverse := func(from, to int) {
		for to--; from < to; from, to = from+1, to-1 {
			i, j := (start+from)%n, (start+to)%n
			order[i], order[j] = order[j], order[i]
			position[order[i]], position[order[j]] = i, j
		}
	}
	for _, c := range t.near[a] {
		gain, second := t.leg(a, at(1))-t.leg(a, c), offsetOf(c)
		if gain <= 0 {
			break
		}
		if t.symmetric && gain+t.leg(c, at(second+1))-t.leg(at(1), at(second+1)) > least {
			if 2*second < n {
				reverse(1, second+1)
			} else {
				reverse(second+1, n+1)
			}
			return true
		}
		gain += t.leg(at(second-1), c)
		for _, d := range t.near[at(second-1)] {
			third := (offsetOf(d)+n-1)%n + 1
			if third > second && gain-t.leg(at(second-1), d)+t.leg(at(third-1), d)-t.leg(at(third-1), at(1)) > least {
				reverse(1, second)
				reverse(second, third)
				reverse(1, third)
				return true
			}
		}
	}
	return false
}
