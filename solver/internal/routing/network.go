package routing

import (
	"cmp"
	"math"
	"slices"

	"sortie/solver/internal/core"
	"sortie/solver/internal/parallel"
)

// node is a target's place, a vehicle's start or end, or a landing between two flights.
type node = int32

const nearestCount = 60

// Network is an instance with its starts, ends and landings as nodes. It does not change.
type Network struct {
	in       *core.Instance
	vehicles []core.Vehicle
	descent  float64
	isFleet  bool
	// The nodes come in this order: the targets from 1, the starts, the ends, the landings.
	firstStart, firstEnd, firstLanding, nodes node

	// from has a row of legs for each target, each start and the depot. Its columns are the route's end,
	// the targets and the depot. to is its transpose.
	from, to    [][]float64
	row, column []int32 // by node
	// By node: the time that a stay takes, the range that it uses, and the limit of a flight that takes off there.
	stay, drain, limit []float64

	netVotes [][]float64 // by target, with the rules; nil if the order does not matter
	nearest  [][]node    // by target
}

// NewNetwork takes O(n²). Breaking a rule is to cost ruleWeight. If the clock stops it is not complete.
func NewNetwork(in *core.Instance, ruleWeight float64, threads int, clock *core.Clock) *Network {
	p, net := in.Problem, &Network{in: in, isFleet: in.Problem.Fleet != nil}
	if net.isFleet {
		net.vehicles, net.descent = p.Fleet.Vehicles, p.Fleet.Descent
	} else {
		net.vehicles = []core.Vehicle{{ToDepot: p.Flights.ToDepot[0], FirstLimit: p.Flights.FirstLimit}}
	}
	count := node(len(net.vehicles))
	net.firstStart = node(in.Places)
	net.firstEnd = net.firstStart + count
	net.firstLanding = net.firstEnd + count
	net.nodes = net.firstLanding
	if p.Flights != nil {
		net.nodes += 2*node(in.Places) + count // a step may leave as many flights empty as it starts
	}
	net.describeNodes()
	if !clock.Stopped() {
		net.layOutLegs()
	}
	net.layOutVotes(ruleWeight)
	net.nearest = make([][]node, in.Places)
	parallel.For(threads, in.Targets, func(_, i int) {
		if !clock.Stopped() {
			net.nearest[i+1] = net.nearestTo(node(i + 1))
		}
	})
	return net
}

func (net *Network) isTarget(a node) bool  { return a < net.firstStart }
func (net *Network) isLanding(a node) bool { return a >= net.firstLanding }
func (net *Network) leg(a, b node) float64 { return net.from[net.row[a]][net.column[b]] }

func (net *Network) describeNodes() {
	p := net.in.Problem
	net.row, net.column = make([]int32, net.nodes), make([]int32, net.nodes)
	net.stay, net.drain = make([]float64, net.nodes), make([]float64, net.nodes)
	net.limit = slices.Repeat([]float64{math.MaxFloat64}, int(net.nodes))
	for a := range net.nodes {
		switch {
		case net.isTarget(a):
			net.row[a], net.column[a] = a, a
		case a < net.firstEnd:
			net.row[a] = a
		case net.isLanding(a):
			net.row[a], net.column[a], net.limit[a] = net.firstEnd, net.firstStart, p.Flights.Limit
		}
	}
	if net.isFleet {
		copy(net.stay[1:], p.Fleet.Stay[1:])
	}
	if p.Flights != nil {
		copy(net.drain[1:], p.Flights.Stay[1:])
		for i, v := range net.vehicles {
			net.limit[int(net.firstStart)+i] = v.FirstLimit
		}
	}
}

func (net *Network) layOutLegs() {
	p, places := net.in.Problem, net.in.Places
	toDepot, fromDepot := make([]float64, places), make([]float64, places)
	if p.Flights != nil {
		toDepot, fromDepot = p.Flights.ToDepot, p.Flights.FromDepot
	}
	addRow := func(legs []float64, toDepot float64) {
		row := append(slices.Clip(legs), toDepot)
		for i, leg := range row {
			if !(leg < net.in.Ceiling) { // or junk on the diagonal
				row[i] = min(net.in.Ceiling, math.MaxFloat32)
			}
		}
		net.from = append(net.from, row)
	}
	for a, legs := range p.Legs {
		addRow(legs, toDepot[a])
	}
	for _, v := range net.vehicles {
		if v.FromStart == nil {
			addRow(net.in.LegsFrom(0), v.ToDepot)
		} else {
			addRow(v.FromStart, v.ToDepot)
		}
	}
	addRow(fromDepot, 0)
	net.to = make([][]float64, places+1)
	const band = 8 // columns that share a line of the processor's cache
	for left := 0; left <= places; left += band {
		columns := net.to[left:min(left+band, places+1)]
		for b := range columns {
			columns[b] = make([]float64, len(net.from))
		}
		for a, row := range net.from {
			for b, column := range columns {
				column[a] = row[left+b]
			}
		}
	}
}

func (net *Network) layOutVotes(ruleWeight float64) {
	in := net.in
	if !in.HasVotes() && !in.Rules.Any() {
		return
	}
	for a := range node(in.Places) {
		row := in.NetVotes(a)
		if in.Rules.Any() {
			row = slices.Clone(row)
			for _, later := range in.Rules.Later[a] {
				row[later] = ruleWeight
			}
			for _, earlier := range in.Rules.Earlier[a] {
				row[earlier] = -ruleWeight
			}
		}
		net.netVotes = append(net.netVotes, row)
	}
}

// nearestTo lists the nearest targets by the shorter of the two legs, in O(n) on average.
func (net *Network) nearestTo(a node) []node {
	out, back := net.from[a], net.to[a]
	byDistance := func(b, c node) int { return cmp.Compare(min(out[b], back[b]), min(out[c], back[c])) }
	near := make([]node, 0, nearestCount+1)
	for i := range net.firstStart - 2 {
		b := 1 + (a+i)%(net.firstStart-1)
		if len(near) == nearestCount && byDistance(b, near[nearestCount-1]) >= 0 {
			continue
		}
		at, _ := slices.BinarySearchFunc(near, b, byDistance)
		near = slices.Insert(near, at, b)[:min(len(near)+1, nearestCount)]
	}
	return near
}
