package routing

import (
	"cmp"
	"math"
	"slices"

	"sortie/solver"
	"sortie/solver/internal/core"
	"sortie/solver/parallel"
)

// node is a target's place, a vehicle's start or end, or a landing between two flights.
type node = int32

const nearestCount = 60

// Network is an instance with its starts, ends and landings as nodes, and all amounts in seconds.
// Once it is calibrated, it does not change.
type Network struct {
	in       *core.Instance
	vehicles []vehicle
	visits   []solver.Visit // by node
	// The nodes come in this order: the targets from 1, the starts, the ends, the landings.
	firstStart, firstEnd, firstLanding, nodes node

	isFleet, hasLimits, hasChoice bool // the last, of which targets to visit
	hasWorthless                  bool // a target that may be left over at no loss of worth
	isTimed, hasWindows, hasWaits bool

	// from has a row for each place, which holds its legs in one table after another. A place is numbered from 1,
	// after an open end. to is the same for the transposed tables.
	from, to [][]float64
	// closedLeg is the length of one, and forbidden the price of any fault that has no size. Both dwarf any loss.
	closedLeg, forbidden float64

	// netVotes is by target, and nil if the order does not matter. In guide a rule is an overwhelming vote.
	netVotes, guide [][]float64
	// The unit of the temperatures is a usual leg, and what two usual pairs' votes are worth.
	usualLeg, voteScale float64
	reachable           []node      // the targets that are not stranded
	ends                []node      // the targets that are first or last
	firstVehicle        map[int]int // by target
	nearest             [][]node    // by target
	meanWorth           float64     // of the targets that have some and may be left over
}

// vehicle adds what the search often needs.
type vehicle struct {
	solver.Vehicle
	table    int32   // where its table starts in a row of legs
	stopover float64 // of a landing
	overhead float64 // the time before its first leg and after its last
}

// NewNetwork takes O(n²) for each table. If the clock stops it is not complete.
func NewNetwork(run *core.Run) *Network {
	in, threads, clock := run.Instance, run.Threads, run.Clock
	p, count := in.Problem, node(len(in.Problem.Vehicles))
	net := &Network{
		in: in, isFleet: count > 1, hasLimits: core.HasLimits(p), hasChoice: !core.AllMust(p),
		isTimed: core.IsTimed(p), hasWindows: core.HasWindows(p), hasWaits: core.HasWaits(p),
		firstStart: node(in.Places), firstVehicle: p.FirstVehicles(),
	}
	net.firstEnd = net.firstStart + count
	net.firstLanding = net.firstEnd + count
	net.nodes = net.firstLanding
	if net.hasLimits {
		net.nodes += 2*node(in.Places) + count // a step may leave as many flights empty as it starts
	}
	for _, v := range p.Vehicles {
		table := int32(v.Legs * (len(p.Legs[0]) + 1))
		net.vehicles = append(net.vehicles, vehicle{v, table, v.Stopover(), v.Ready + v.FirstClimb() + v.LastDescent()})
	}
	net.describeTargets(run.Stranded)
	net.closedLeg = 2*(core.WorstOpenCost(p)+p.Gamma*p.AllVotes())/p.Speed + 1
	net.forbidden = net.closedLeg
	if !clock.Stopped() {
		net.layOutLegs(threads)
		net.layOutVotes()
	}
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

func (net *Network) describeTargets(stranded []int) {
	net.visits = slices.Repeat([]solver.Visit{{Due: math.Inf(1)}}, int(net.nodes))
	copy(net.visits[1:], net.in.Problem.Visits)
	worth, count := 0.0, 0.0
	for target := node(1); net.isTarget(target); target++ {
		visit := net.visits[target]
		if slices.Contains(stranded, int(target-1)) {
			continue
		}
		net.reachable = append(net.reachable, target)
		if visit.First || visit.Last {
			net.ends = append(net.ends, target)
		}
		net.hasWorthless = net.hasWorthless || !visit.Must && visit.Worth == 0
		if !visit.Must && visit.Worth > 0 {
			worth += visit.Worth
			count++
		}
	}
	net.meanWorth = cmp.Or(worth/max(1, count), 1)
}

func (net *Network) layOutLegs(threads int) {
	tables := net.in.Problem.Legs
	size := len(tables[0]) + 1
	layOut := func(leg func(table solver.Matrix, a, b int) float64) [][]float64 {
		const band = 8 // columns that share a line of the processor's cache
		rows := make([][]float64, size)
		for a := range rows {
			rows[a] = make([]float64, size*len(tables))
		}
		parallel.For(threads, (size+band-2)/band, func(_, i int) {
			for t, table := range tables {
				for b := 1; b < size; b++ {
					for a := 1 + i*band; a < min(size, 1+(i+1)*band); a++ {
						if a != b {
							rows[a][t*size+b] = min(leg(table, a-1, b-1), net.closedLeg)
						}
					}
				}
			}
		})
		return rows
	}
	net.from = layOut(func(table solver.Matrix, a, b int) float64 { return table[a][b] })
	net.to = net.from
	if slices.ContainsFunc(tables, isAsymmetric) {
		net.to = layOut(func(table solver.Matrix, a, b int) float64 { return table[b][a] })
	}
}

func isAsymmetric(table solver.Matrix) (differs bool) {
	core.EachPair(len(table), func(a, b int) { differs = differs || table[a][b] != table[b][a] })
	return differs
}

func (net *Network) layOutVotes() {
	in, p := net.in, net.in.Problem
	if !in.HasVotes() && !in.Rules.Any() && (!net.hasChoice || p.Gamma*p.AllVotes() == 0) {
		return
	}
	net.voteScale = 2 * in.AllNet / float64(in.Places*in.Places) / p.Speed
	for a := range node(in.Places) {
		row := slices.Clone(in.NetVotes(a))
		for b := range row {
			row[b] /= p.Speed
		}
		net.netVotes = append(net.netVotes, row)
		if in.Rules.Any() && len(in.Rules.Later[a])+len(in.Rules.Earlier[a]) > 0 {
			row = slices.Clone(row)
			for _, later := range in.Rules.Later[a] {
				row[later] = net.forbidden
			}
			for _, earlier := range in.Rules.Earlier[a] {
				row[earlier] = -net.forbidden
			}
		}
		net.guide = append(net.guide, row)
	}
}

// nearestTo lists the targets that could best come just before or after one, in O(n) on average.
func (net *Network) nearestTo(a node) []node {
	table, apart := net.vehicles[0].table, make([]float64, net.firstStart)
	out, back := net.from[a][table:], net.to[a][table:]
	for b := node(1); b < net.firstStart; b++ {
		apart[b] = min(net.proximity(a, b, out[b]), net.proximity(b, a, back[b]))
	}
	byDistance := func(b, c node) int { return cmp.Compare(apart[b], apart[c]) }
	near := make([]node, 0, nearestCount+1)
	own, _ := slices.BinarySearch(net.reachable, a)
	for _, b := range slices.Concat(net.reachable[own:], net.reachable[:own]) {
		if b == a && len(net.reachable) > 1 || len(near) == nearestCount && apart[b] >= apart[near[nearestCount-1]] {
			continue
		}
		at, _ := slices.BinarySearchFunc(near, b, byDistance)
		near = slices.Insert(near, at, b)[:min(len(near)+1, nearestCount)]
	}
	return near
}

// proximity adds to a leg the least lateness that it brings, and some of the least wait (Vidal and others, 2013).
func (net *Network) proximity(from, to node, leg float64) float64 {
	const waitShare = 0.2
	a, b := &net.visits[from], &net.visits[to]
	return leg + waitShare*positive(b.NotBefore-a.Due-a.Stay-leg) + positive(a.NotBefore+a.Stay+leg-b.Due)
}
