package solver

import "slices"

// beam looks for a better route with the proof's own programme, but keeps only
// as many of each layer's most promising states as some work affords.
func (r *run) beam(m *remainder, work float64) {
	n := float64(r.n)
	width := max(1, int(work/(n*(2000+3*n*n))))
	p, current := r.newProof(m, true)
	for visited := 1; visited < r.n && len(current.states) > 0; visited++ {
		current = current.narrowed(width)
		p.history = append(p.history, current.links)
		current, _ = p.extend(current, visited)
	}
	p.finish(current)
}

// narrowed keeps at most width states, those of the highest bounds.
func (l layer) narrowed(width int) (kept layer) {
	if len(l.states) <= width {
		return l
	}
	sorted := slices.Sorted(slices.Values(l.bounds))[len(l.bounds)-width:]
	above := slices.IndexFunc(sorted, func(bound float64) bool { return bound > sorted[0] })
	ties := width
	if above >= 0 {
		ties = above
	}
	for i, bound := range l.bounds {
		if bound == sorted[0] {
			ties--
		}
		if bound > sorted[0] || bound == sorted[0] && ties >= 0 {
			kept.states, kept.links = append(kept.states, l.states[i]), append(kept.links, l.links[i])
		}
	}
	return kept
}
