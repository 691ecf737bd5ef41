package routing

import (
	"slices"

	"sortie/solver/internal/core"
)

// plan is a doubly linked list for each vehicle, from its start through targets and landings to its end.
// It keeps its sums up to date, and can undo its changes.
type plan struct {
	*Network
	next, previous []node
	// flight is the take-off, a start or a landing, from which a node's next leg is flown. It is 0 off the plan.
	flight  []node
	legOut  []float64
	used    []float64 // by take-off: the range
	penalty []float64 // by take-off: for each unit of range beyond the limit
	vehicle []int32   // by take-off
	busy    []float64 // by vehicle: its legs and stays
	travel  float64   // all legs

	// firstPenalty is that of a new flight, and penaltyFall how fast one falls against how fast it rises.
	firstPenalty, penaltyFall float64

	landings, spare []node
	journal         []change
}

// change is a node that was put after another, or taken from there.
type change struct {
	node, after node
	added       bool
}

func newPlan(net *Network) plan {
	return plan{
		Network: net, next: make([]node, net.nodes), previous: make([]node, net.nodes),
		flight: make([]node, net.nodes), legOut: make([]float64, net.nodes), used: make([]float64, net.nodes),
		penalty: make([]float64, net.nodes), vehicle: make([]int32, net.nodes),
		busy: make([]float64, len(net.vehicles)),
	}
}

// load takes a route in the form of a fleet's.
func (p *plan) load(route core.Route) {
	clear(p.flight)
	p.landings, p.spare, p.journal = p.landings[:0], p.spare[:0], p.journal[:0]
	for landing := p.nodes - 1; landing >= p.firstLanding; landing-- {
		p.spare = append(p.spare, landing)
	}
	start := p.firstStart
	at := start
	for _, b := range route[1:] {
		switch b {
		case 0:
			p.join(at, start-p.firstStart+p.firstEnd)
			start++
			at = start
			continue
		case core.Landing:
			b = p.spare[len(p.spare)-1]
			p.spare = p.spare[:len(p.spare)-1]
			p.landings = append(p.landings, b)
		}
		p.join(at, b)
		at = b
	}
	p.recount()
}

// recount makes all sums afresh, which rids them of the rounding of many changes.
func (p *plan) recount() {
	p.travel = 0
	for v := range node(len(p.vehicles)) {
		takeOff := p.firstStart + v
		p.busy[v] = 0
		for a := takeOff; a != p.firstEnd+v; a = p.next[a] {
			if !p.isTarget(a) {
				takeOff = a
				p.used[a], p.vehicle[a] = 0, v
			}
			p.flight[a] = takeOff
			p.count(takeOff, p.legOut[a], p.stay[a], p.drain[a])
		}
	}
}

// store writes the plan as a fleet's route, in the memory of another.
func (p *plan) store(route core.Route) core.Route {
	route = append(route[:0], 0)
	for v := range node(len(p.vehicles)) {
		for a := p.next[p.firstStart+v]; a != p.firstEnd+v; a = p.next[a] {
			if p.isLanding(a) {
				route = append(route, core.Landing)
			} else {
				route = append(route, a)
			}
		}
		route = append(route, 0)
	}
	return route
}

func (p *plan) join(a, b node) {
	p.next[a], p.previous[b] = b, a
	p.legOut[a] = p.leg(a, b)
}

func (p *plan) count(takeOff node, legs, stay, drain float64) {
	p.travel += legs
	p.used[takeOff] += legs + drain
	p.busy[p.vehicle[takeOff]] += legs + stay
}

// add puts a target or a spare landing after a node.
func (p *plan) add(b, after node) {
	p.journal = append(p.journal, change{b, after, true})
	p.link(b, after)
}

// addLanding cuts a flight in two after a node.
func (p *plan) addLanding(after node) node {
	landing := p.spare[len(p.spare)-1]
	p.penalty[landing] = max(p.penalty[p.flight[after]], p.firstPenalty)
	p.add(landing, after)
	return landing
}

// remove takes a target or a landing off the plan.
func (p *plan) remove(b node) {
	p.journal = append(p.journal, change{b, p.previous[b], false})
	p.unlink(b)
}

func (p *plan) link(b, after node) {
	takeOff, old := p.flight[after], p.legOut[after]
	p.join(b, p.next[after])
	p.join(after, b)
	p.count(takeOff, p.legOut[after]+p.legOut[b]-old, p.stay[b], p.drain[b])
	p.flight[b] = takeOff
	if p.isLanding(b) {
		p.spare = p.spare[:len(p.spare)-1] // changes are undone last first, so b is on top
		p.landings = append(p.landings, b)
		p.vehicle[b] = p.vehicle[takeOff]
		p.used[b] = p.handOver(b, b)
		p.used[takeOff] -= p.used[b]
	}
}

func (p *plan) unlink(b node) {
	before := p.previous[b]
	takeOff, old := p.flight[before], p.legOut[before]+p.legOut[b]
	if p.isLanding(b) {
		p.used[takeOff] += p.handOver(b, takeOff)
		i := slices.Index(p.landings, b)
		p.landings = slices.Delete(p.landings, i, i+1)
		p.spare = append(p.spare, b)
	}
	p.join(before, p.next[b])
	p.count(takeOff, p.legOut[before]-old, -p.stay[b], -p.drain[b])
	p.flight[b] = 0
}

// handOver gives what is flown after a landing to a take-off, and returns its range.
func (p *plan) handOver(landing, takeOff node) (used float64) {
	for a := landing; a == landing || p.isTarget(a); a = p.next[a] {
		p.flight[a] = takeOff
		used += p.legOut[a] + p.drain[a]
	}
	return used
}

// commit makes the changes so far last.
func (p *plan) commit() { p.journal = p.journal[:0] }

// undo goes back to the last commit.
func (p *plan) undo() {
	for _, c := range slices.Backward(p.journal) {
		if c.added {
			p.unlink(c.node)
		} else {
			p.link(c.node, c.after)
		}
	}
	p.commit()
}
