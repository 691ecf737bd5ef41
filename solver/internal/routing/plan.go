package routing

import (
	"slices"

	"sortie/solver"
	"sortie/solver/internal/core"
)

// plan is a doubly linked list for each vehicle, from its start through targets and landings to its end.
// It keeps its sums up to date, and can undo its changes.
type plan struct {
	*Network
	next, previous []node
	// flight is the take-off, a start or a landing, from which a node's next leg is flown. It is 0 off the plan.
	flight []node
	// place numbers a node's row of legs, and column its entry in a row, which depends on its vehicle.
	place, column []int32
	legOut        []float64
	times         []timing // only if the network is timed

	flights []flightSums  // by take-off
	tours   []vehicleSums // by vehicle
	travel  float64       // all legs and stopovers
	// missed is the worth of the targets that are off the plan, and visited the number of the others.
	missed  float64
	visited int
	// strays counts the musts that are off the plan, and the targets on a vehicle that cannot serve them.
	strays int

	// firstPenalty is that of a new flight, and penaltyFall how fast one falls against how fast it rises.
	firstPenalty, penaltyFall float64

	landings, spare []node
	journal         []change
}

// flightSums leave out the climb and the descent.
type flightSums struct {
	used, limit float64 // of the battery, by legs and stays
	hover       float64 // and by waits
	penalty     float64 // for each second beyond the limit
	vehicle     int32
}

type vehicleSums struct {
	busy    float64 // its legs, stays and stopovers
	penalty float64 // for each second of lateness
	isStale bool    // in its times
}

// change is a node that was put after another, or taken from there.
type change struct {
	node, after node
	added       bool
}

func newPlan(net *Network) plan {
	p := plan{
		Network: net, next: make([]node, net.nodes), previous: make([]node, net.nodes),
		flight: make([]node, net.nodes), place: make([]int32, net.nodes), column: make([]int32, net.nodes),
		legOut: make([]float64, net.nodes), times: make([]timing, net.nodes),
		flights: make([]flightSums, net.nodes), tours: make([]vehicleSums, len(net.vehicles)),
	}
	for target := range net.firstStart {
		p.place[target] = target
	}
	for i, v := range net.vehicles {
		start, end := net.firstStart+node(i), net.firstEnd+node(i)
		p.place[start], p.place[end] = int32(v.Start+1), int32(v.End+1)
		p.column[start], p.column[end] = v.table+p.place[start], v.table+p.place[end]
		p.flights[start] = flightSums{limit: v.FirstLimit - v.FirstClimb() - v.Descent, vehicle: int32(i)}
	}
	return p
}

// leg is flown by the second node's vehicle.
func (p *plan) leg(a, b node) float64 { return p.from[p.place[a]][p.column[b]] }

func (p *plan) vehicleOf(a node) int32 { return p.flights[p.flight[a]].vehicle }

func (p *plan) load(route core.Route) {
	clear(p.flight)
	p.landings, p.spare = p.landings[:0], p.spare[:0]
	for landing := p.nodes - 1; landing >= p.firstLanding; landing-- {
		p.spare = append(p.spare, landing)
	}
	for v := range node(len(p.vehicles)) {
		p.flight[p.firstStart+v] = p.firstStart + v
		p.join(p.firstStart+v, p.firstEnd+v)
	}
	start := p.firstStart
	at := start
	for _, b := range route[1:] {
		switch b {
		case 0:
			start++
			at = start
		case core.Landing:
			at = p.addLanding(at)
		default:
			p.link(b, at)
			at = b
		}
	}
	p.commit()
	p.recount()
}

// recount makes all sums afresh, which rids them of the rounding of many changes.
func (p *plan) recount() {
	p.travel, p.missed, p.visited, p.strays = 0, 0, 0, 0
	for target := node(1); p.isTarget(target); target++ {
		if p.flight[target] == 0 {
			p.countOff(target, 1)
		}
	}
	for v := range node(len(p.vehicles)) {
		p.tours[v].busy = 0
		for a := p.firstStart + v; a != p.firstEnd+v; a = p.next[a] {
			if !p.isTarget(a) {
				p.flights[a].used = 0
			}
			p.count(p.flight[a], p.legOut[a])
			if a < p.firstStart || p.isLanding(a) {
				p.countNode(a, p.flight[a], 1)
			}
		}
		p.flights[p.flight[p.previous[p.firstEnd+v]]].used -= p.sparedDescent(p.firstEnd + v)
	}
}

// sparedDescent is what the flight that ends at a node saves, if that is an open end.
func (p *plan) sparedDescent(end node) float64 {
	if p.isLanding(end) || p.vehicles[end-p.firstEnd].End != solver.Open {
		return 0
	}
	return p.vehicles[end-p.firstEnd].Descent
}

// store writes the plan as a route, in the memory of another.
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

// count adds some legs to a flight.
func (p *plan) count(takeOff node, legs float64) {
	f := &p.flights[takeOff]
	tour := &p.tours[f.vehicle]
	p.travel += legs
	f.used += legs
	tour.busy += legs
	tour.isStale = true
}

// countNode adds a target or a landing to the sums, or with a sign of -1 takes it from them.
func (p *plan) countNode(b, takeOff node, sign int) {
	f := &p.flights[takeOff]
	v, tour := &p.vehicles[f.vehicle], &p.tours[f.vehicle]
	if p.isLanding(b) {
		p.travel += float64(sign) * v.stopover
		tour.busy += float64(sign) * v.stopover
		return
	}
	stay := float64(sign) * (p.visits[b].Stay + v.Slowing)
	f.used += stay
	tour.busy += stay
	p.visited += sign
	if !v.CanServe(int(b - 1)) {
		p.strays += sign
	}
}

// countOff counts a target as off the plan, or with a sign of -1 as no longer so.
func (p *plan) countOff(target node, sign int) {
	if visit := &p.visits[target]; visit.Must {
		p.strays += sign
	} else {
		p.missed += float64(sign) * visit.Worth
	}
}

// add puts a target or a spare landing after a node.
func (p *plan) add(b, after node) {
	p.journal = append(p.journal, change{b, after, true})
	p.link(b, after)
}

// addLanding cuts a flight in two after a node.
func (p *plan) addLanding(after node) node {
	landing := p.spare[len(p.spare)-1]
	p.flights[landing].penalty = max(p.flights[p.flight[after]].penalty, p.firstPenalty)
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
	f := &p.flights[takeOff]
	v := &p.vehicles[f.vehicle]
	if p.isLanding(b) {
		p.place[b] = int32(v.Base + 1)
	}
	p.column[b] = v.table + p.place[b]
	p.join(b, p.next[after])
	p.join(after, b)
	p.count(takeOff, p.legOut[after]+p.legOut[b]-old)
	p.countNode(b, takeOff, 1)
	p.flight[b] = takeOff
	if !p.isLanding(b) {
		p.countOff(b, -1)
		return
	}
	p.spare = p.spare[:len(p.spare)-1] // changes are undone last first, so b is on top
	p.landings = append(p.landings, b)
	own := &p.flights[b]
	own.vehicle, own.limit = f.vehicle, v.Limit-v.Climb-v.Descent
	own.used = p.handOver(b, b)
	f.used -= own.used
}

func (p *plan) unlink(b node) {
	before := p.previous[b]
	takeOff, old := p.flight[before], p.legOut[before]+p.legOut[b]
	if p.isLanding(b) {
		p.flights[takeOff].used += p.handOver(b, takeOff)
		i := slices.Index(p.landings, b)
		p.landings = slices.Delete(p.landings, i, i+1)
		p.spare = append(p.spare, b)
	} else {
		p.countOff(b, 1)
	}
	p.join(before, p.next[b])
	p.count(takeOff, p.legOut[before]-old)
	p.countNode(b, takeOff, -1)
	p.flight[b] = 0
}

// handOver gives what is flown after a landing to a take-off, and returns the battery that it uses.
func (p *plan) handOver(landing, takeOff node) (used float64) {
	slowing := p.vehicles[p.flights[landing].vehicle].Slowing
	p.flight[landing], used = takeOff, p.legOut[landing]
	a := p.next[landing]
	for ; p.isTarget(a); a = p.next[a] {
		p.flight[a] = takeOff
		used += p.legOut[a] + p.visits[a].Stay + slowing
	}
	return used - p.sparedDescent(a)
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
