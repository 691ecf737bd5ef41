package exact

import (
	"slices"

	"sortie/solver/internal/bound"
	"sortie/solver/internal/core"
)

// BeamSearch looks for a better route, keeping only as many of each layer's most
// promising states as some work affords. It proves nothing. A narrow beam goes
// first: its route lets the wide one drop more states, and stands if time runs out.
func BeamSearch(run *core.Run, c *bound.Completion, work float64) {
	n := float64(run.Instance.Targets)
	width := int(work / (n * (2000 + 3*n*n)))
	searchBeam(run, c, max(1, width/8))
	searchBeam(run, c, max(1, width))
}

func searchBeam(run *core.Run, c *bound.Completion, width int) {
	p := newProgramme(run, c, true)
	current := p.firstLayer()
	for visited := 1; visited < p.in.Targets && len(current.states) > 0; visited++ {
		current, _ = p.extend(current.narrowed(width)) // a layer that was not built is empty
	}
	p.offerRoutes(current)
}

// narrowed keeps at most width states, those of the highest bounds.
func (l *layer) narrowed(width int) (kept layer) {
	if len(l.states) <= width {
		return *l
	}
	highest := slices.Sorted(slices.Values(l.bounds))[len(l.bounds)-width:]
	lowest := highest[0]
	ties := slices.IndexFunc(highest, func(b float64) bool { return b > lowest })
	if ties < 0 {
		ties = width
	}
	for i, b := range l.bounds {
		if b == lowest {
			ties--
		}
		if b > lowest || b == lowest && ties >= 0 {
			kept.states = append(kept.states, l.states[i])
			kept.links = append(kept.links, l.links[i])
		}
	}
	return kept
}
