package pareto

import (
	"cmp"
	"context"
	"math"
	"slices"
	"time"

	"sortie/solver"
	"sortie/solver/internal/core"
	"sortie/solver/internal/hybrid"
	"sortie/solver/parallel"
)

const (
	mostForWholeFront, mostWithFleet = 16, 8 // targets
	probesAtOnce                     = 4     // fixed, so that the front does not depend on the threads
	usualWork                        = 11 * core.Second
	largestGamma                     = 1e100 // keeps the methods' sums finite
)

// Point is an order, with a gamma at which it is the best that was found. The Report is for that gamma.
type Point struct {
	core.Report
	Gamma float64
}

// Search is one search for a front. A probe is a short run at one gamma.
type Search struct {
	ctx      context.Context
	clock    *core.Clock
	settings solver.Options
	proof    hybrid.Proof

	front      front
	work       float64 // of one probe's search
	mostProbes int
	tried      map[[2]outcome]bool
}

// isWhole reports whether a problem is small enough for all of its front to be found and proven.
func isWhole(p solver.Problem) bool {
	if len(p.Vehicles) > 1 {
		return len(p.Visits) <= mostWithFleet
	}
	return len(p.Visits) <= mostForWholeFront
}

// NewSearch takes a clock that was started with ctx and the settings' time.
func NewSearch(ctx context.Context, clock *core.Clock, p solver.Problem, s solver.Options, proof hybrid.Proof) *Search {
	n := len(p.Visits)
	t := &Search{
		ctx: ctx, clock: clock, settings: s, proof: proof, front: front{problem: p},
		work: hybrid.UsualWork(p) / 16, mostProbes: math.MaxInt, tried: map[[2]outcome]bool{},
	}
	switch {
	case isWhole(p):
		t.work = hybrid.FirstWork(p)
	case s.Time > 0:
		t.work = min(16*t.work, 0.7*float64(s.Time)*float64(s.Cores())/24)
	default:
		t.mostProbes = int(max(14, usualWork/(t.work+1e5*float64(n)+0.1*core.Second)))
	}
	if _, err := p.Schedule(s.Start); err == nil {
		t.front.add(core.Flatten(s.Start))
	}
	return t
}

// Run finds the two ends of the front and then fills its widest gaps, and calls
// progress before each round of probes. If it found no order that can be flown,
// noneExists says whether it proved that there is none.
func (t *Search) Run(progress func(done float64)) (noneExists bool) {
	cheapest := t.findEnds()
	if len(t.front.vertices) == 0 {
		return core.IsClosed(cheapest.LeastLoss)
	}
	for probes := 2; probes < t.mostProbes && !t.clock.Stopped(); probes += probesAtOnce {
		gaps := t.untriedGaps()
		progress(max(float64(probes)/float64(t.mostProbes), float64(probes)/float64(probes+8*len(gaps)+1)))
		if len(gaps) == 0 {
			break
		}
		t.fill(gaps[:min(len(gaps), probesAtOnce)])
	}
	return false
}

// Points returns the front so far, cheapest first.
func (t *Search) Points() []Point {
	points := make([]Point, len(t.front.vertices))
	for i, v := range t.front.vertices {
		gamma := t.front.gammaFor(i)
		loss, least := v.loss(gamma), t.front.leastLoss(gamma)
		points[i] = Point{core.Report{
			Route: v.route, Loss: loss, LeastLoss: least, Proven: least >= loss*(1-core.Precision),
			Done: 1, Elapsed: time.Since(t.clock.Started), ToBest: v.found.Sub(t.clock.Started),
		}, gamma}
	}
	return points
}

// probe runs on one core.
func (t *Search) probe(p solver.Problem, gamma float64, start solver.Solution) core.Report {
	p.Gamma = gamma
	settings := solver.Options{Seed: t.settings.Seed, Threads: 1, Start: start}
	if t.settings.Time > 0 {
		settings.Time = max(1, t.settings.Time-time.Since(t.clock.Started))
	}
	run := core.NewRun(core.NewClock(t.ctx, time.Now(), settings.Time), p, settings, nil)
	defer run.Release()
	allowed := max(t.work, 0.1*core.Second)
	if isWhole(p) || len(p.Visits) <= 20 && core.IsOneRoute(p) {
		allowed = math.Inf(1)
	}
	hybrid.Brief(t.ctx, run, t.proof, t.work, allowed, isWhole(p))
	return run.FinalReport()
}

// findEnds solves for the legs alone and for the votes alone, and returns the first.
func (t *Search) findEnds() core.Report {
	p := t.front.problem
	var cheapest, preferred core.Report
	parallel.For(t.settings.Cores(), 2, func(_, i int) {
		if i == 0 {
			cheapest = t.probe(p, 0, t.settings.Start)
		} else if len(p.Visits) > 0 {
			preferred = t.probe(votesAlone(p), 1, t.settings.Start)
		}
	})
	t.record(0, cheapest)
	t.front.leastForgone = max(0, preferred.LeastLoss)
	if preferred.Route == nil || core.IsClosed(cheapest.LeastLoss) {
		return cheapest
	}
	shared := core.NewInstance(p, math.MaxFloat32, t.settings.Cores()).Share(preferred.Route)
	// One order can be flown in many ways, and only a search finds the cheapest.
	if open := t.front.add(shared); !open || !core.IsOneRoute(p) {
		gamma := gammaForVotesFirst(p)
		t.record(gamma, t.probe(p, gamma, cheapest.Route.Solution()))
	}
	return cheapest
}

// votesAlone is one route with no legs. No solution of the problem forgoes fewer votes than its best.
func votesAlone(p solver.Problem) solver.Problem {
	n, none := len(p.Visits), math.Inf(1)
	alone := solver.Problem{
		Legs:     []solver.Matrix{slices.Repeat(solver.Matrix{make([]float64, n+1)}, n+1)},
		Vehicles: []solver.Vehicle{{Start: n, Base: n, End: n, Until: none, Limit: none, FirstLimit: none}},
		Votes:    p.Votes, Before: p.Before, Speed: 1,
	}
	for _, v := range p.Visits {
		alone.Visits = append(alone.Visits, solver.Visit{Due: none, Must: true, First: v.First, Last: v.Last})
	}
	if len(p.Vehicles) > 1 || !core.AllMust(p) || core.NewRules(alone).Contradict() {
		alone.Visits = slices.Repeat([]solver.Visit{{Due: none, Must: true}}, n)
	}
	return alone
}

// gammaForVotesFirst makes the slightest preference outweigh any route's cost many times.
func gammaForVotesFirst(p solver.Problem) float64 {
	slightest := math.Inf(1)
	core.EachPair(len(p.Votes), func(a, b int) {
		// Two targets that are left over forgo even the votes that cancel.
		if net := cmp.Or(math.Abs(p.Votes[a][b]-p.Votes[b][a]), p.Votes[a][b]); net > 0 {
			slightest = min(slightest, net)
		}
	})
	return min(largestGamma, 1e6*cmp.Or(core.WorstOpenCost(p), 1)/slightest)
}

func (t *Search) record(gamma float64, found core.Report) {
	t.front.add(found.Route)
	t.front.addBound(gamma, found.LeastLoss)
}

// gap is two neighbouring vertices.
type gap struct{ cheaper, dearer vertex }

func (g gap) key() [2]outcome { return [2]outcome{g.cheaper.outcome, g.dearer.outcome} }

// untriedGaps lists the widest first.
func (t *Search) untriedGaps() (gaps []gap) {
	vertices := t.front.vertices
	for i := 1; i < len(vertices); i++ {
		if g := (gap{vertices[i-1], vertices[i]}); !t.tried[g.key()] {
			gaps = append(gaps, g)
		}
	}
	whole := gap{vertices[0], vertices[len(vertices)-1]}
	// Costs are compared by ratio, as the far end is long and flat, and of little use to anyone.
	offset := whole.dearer.cost / 100
	costs := func(g gap) float64 { return math.Log((g.dearer.cost + offset) / (g.cheaper.cost + offset)) }
	votes := func(g gap) float64 { return g.cheaper.forgone - g.dearer.forgone }
	width := func(g gap) float64 { return math.Hypot(0.5*costs(g)/costs(whole), votes(g)/votes(whole)) }
	slices.SortStableFunc(gaps, func(a, b gap) int { return cmp.Compare(width(b), width(a)) })
	return gaps
}

// fill probes each gap at the gamma where its ends tie.
func (t *Search) fill(gaps []gap) {
	found := make([]core.Report, len(gaps))
	gammaOf := func(g gap) float64 { return min(largestGamma, tie(g.cheaper, g.dearer)) }
	parallel.For(t.settings.Cores(), len(gaps), func(_, i int) {
		if !t.clock.Stopped() {
			found[i] = t.probe(t.front.problem, gammaOf(gaps[i]), gaps[i].cheaper.route.Solution())
		}
	})
	for i, g := range gaps {
		t.tried[g.key()] = true
		if found[i].Route != nil {
			t.record(gammaOf(g), found[i])
		}
	}
}
