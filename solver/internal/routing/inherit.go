package routing

import (
	"cmp"
	"math"
	"slices"

	"sortie/solver/internal/core"
)

const (
	// keepCountShare of the offspring may have no more flights than their first parent.
	keepCountShare = 0.7
	// A flight of up to so many targets is inherited whole. With no limit on flights strings are shorter.
	wholeFlight, shortString = 50, 10
)

// Rebuild takes all targets off the plan, and inserts them anew.
func (a *Annealer) Rebuild() {
	for target := node(1); a.isTarget(target); target++ {
		if a.flight[target] != 0 {
			a.remove(target)
		}
	}
	a.Complete()
}

// Complete inserts the targets that are off the plan, as far as they fit.
func (a *Annealer) Complete() {
	a.startRuin()
	for _, target := range a.reachable {
		a.offer(target)
	}
	a.joinFlights()
	a.balances = true
	a.recreate()
	a.balances = false
	a.restart()
}

// Inherit is the crossover, a selective route exchange (Nagata and Kobayashi, 2010). It gives the plan about so
// many targets as another route flies them, from flights that are near each other, and drops its own flights
// that are most like those. Steps are then made round the change.
func (a *Annealer) Inherit(other core.Route, count int) {
	strings, wholeFlights := a.stringsOf(other, count)
	if len(strings) == 0 {
		return
	}
	a.startRuin()
	a.focus, a.level = slices.Concat(strings...), a.current.finish
	landings := len(a.landings)
	for i, takeOff := range a.takeOut(a.focus) {
		rest := a.flightFrom(takeOff)
		a.focus = append(a.focus, rest[:min(len(rest), wholeFlight)]...)
		if i < wholeFlights && a.flightsAreBounded() {
			a.removeAll(rest)
		}
	}
	a.dropRemovedFromTrial()
	for _, targets := range strings {
		if !a.insertAnywhere(targets) {
			a.removed = append(a.removed, targets...)
		}
	}
	if a.rng.Float64() < keepCountShare {
		a.mostLandings = landings
	}
	a.insertRemoved()
	a.restart()
}

func (net *Network) flightsAreBounded() bool { return net.hasLimits || net.isTimed }

// flightFrom lists a flight's targets. The next call overwrites them.
func (a *Annealer) flightFrom(takeOff node) []node {
	a.picked = a.stringFrom(a.picked, a.next[takeOff], a.next, math.MaxInt)
	return a.picked
}

// takeOut removes targets. It lists the take-offs of their flights, first those that lose the largest share.
func (a *Annealer) takeOut(targets []node) (takeOffs []node) {
	lost := map[node]float64{}
	for _, target := range targets {
		if a.flight[target] == 0 {
			continue
		}
		if lost[a.flight[target]] == 0 {
			takeOffs = append(takeOffs, a.flight[target])
		}
		lost[a.flight[target]]++
		a.remove(target)
	}
	for _, takeOff := range takeOffs {
		lost[takeOff] /= lost[takeOff] + float64(len(a.flightFrom(takeOff)))
	}
	slices.SortStableFunc(takeOffs, func(x, y node) int { return cmp.Compare(lost[y], lost[x]) })
	return takeOffs
}

// stringsOf cuts about so many targets out of a route's flights, round a random one.
func (a *Annealer) stringsOf(route core.Route, count int) (strings [][]node, wholeFlights int) {
	seed, taken := node(1+a.rng.IntN(a.in.Targets)), make([]bool, a.in.Places)
	isFree := func(i int) bool { return route[i] > 0 && !taken[route[i]] }
	longest := wholeFlight
	if !a.flightsAreBounded() {
		longest = shortString
	}
	for _, near := range slices.Concat([]node{seed}, a.related(seed)) {
		if count <= 0 {
			break
		}
		from := slices.Index(route, near)
		if from < 0 || taken[near] {
			continue
		}
		to := from + 1
		for to-from < max(count, longest) && (isFree(from-1) || isFree(to)) {
			if isFree(from - 1) {
				from--
			}
			if isFree(to) {
				to++
			}
		}
		for _, target := range route[from:to] {
			taken[target] = true
		}
		strings = append(strings, route[from:to])
		count -= to - from
		if route[from-1] <= 0 && route[to] <= 0 {
			wholeFlights++
		}
	}
	return strings, wholeFlights
}

// anyVisited draws a target that is on the plan. There must be one.
func (a *Annealer) anyVisited() node {
	for {
		if target := node(1 + a.rng.IntN(a.in.Targets)); a.flight[target] != 0 {
			return target
		}
	}
}

// Dissolve is the mutation. It shares the targets of a short flight among the others, and allows no new flight in
// its place. Single steps hardly ever save a flight, as all its neighbours must first overrun. Steps are then made
// in the flights near its targets.
func (a *Annealer) Dissolve() {
	const rivals, nearEach = 3, 20
	shortest := a.flight[a.anyVisited()]
	for range rivals - 1 {
		if other := a.flight[a.anyVisited()]; a.flights[other].used < a.flights[shortest].used {
			shortest = other
		}
	}
	a.startRuin()
	a.level = a.current.finish
	a.removeAll(a.flightFrom(shortest))
	a.joinFlights()
	a.mostLandings = len(a.landings)
	a.recreate()
	a.restart()

	near := make([]bool, a.nodes) // by take-off
	for _, target := range a.removed {
		near[a.flight[target]] = true
		for _, other := range a.nearest[target][:min(len(a.nearest[target]), nearEach)] {
			near[a.flight[other]] = true
		}
	}
	a.focus = slices.DeleteFunc(a.focus, func(target node) bool { return !near[a.flight[target]] })
}
