package solver

import (
	"cmp"
	"context"
	"math"
	"slices"
	"time"
)

// Compromise is an order, with a gamma at which it is the best that was found.
// The Result's objective, bound and proof are for that gamma.
type Compromise struct {
	Result
	Gamma float64
}

const (
	mostForWholeCurve = 16 // targets
	probesAtOnce      = 4  // fixed, so that the curve does not depend on the threads
	curveWork         = 11 * second
)

// TradeOff finds the orders that are best for some gamma, from the cheapest to
// the one that honours most votes; none is worse than another in both. Up to 16
// targets (9 if they need several flights) it finds them all. Beyond, it spends
// some seconds, or o.Time, on the widest gaps.
//
// It solves at the gamma where two neighbours on the curve tie, which gives an
// order between them or shows that there is none (Aneja and Nair, 1979).
// progress may be nil; it gets the curve so far, on the caller's goroutine, and
// o.Progress gets nothing. When ctx ends, the curve so far is the result.
func TradeOff(ctx context.Context, p Problem, o Options, progress func(curve []Compromise, done float64)) ([]Compromise, error) {
	r := newRun(ctx, p, o)
	defer r.release()
	if err := cmp.Or(o.Check(), p.check()); err != nil {
		return nil, err
	}
	r.begin()
	t := newTradeOff(r)
	if cheapest := t.findEnds(); len(t.corners) == 0 {
		return nil, noRoute(cheapest.Optimal)
	}
	for probes := 2; probes < t.probes && !r.stopped(); probes += probesAtOnce {
		gaps := t.openGaps()
		if progress != nil {
			progress(t.compromises(), max(float64(probes)/float64(t.probes), float64(probes)/float64(probes+8*len(gaps)+1)))
		}
		if len(gaps) == 0 {
			break
		}
		t.fill(gaps[:min(len(gaps), probesAtOnce)])
	}
	return t.compromises(), nil
}

// tradeOff is one call of TradeOff.
type tradeOff struct {
	*run
	curve
	work   float64 // of one probe's search
	probes int     // the most that it makes
	tried  map[[2]Score]bool
}

func newTradeOff(r *run) *tradeOff {
	t := &tradeOff{run: r, curve: newCurve(r.problem), work: r.usualWork() / 16, tried: map[[2]Score]bool{}}
	all := curveWork
	if r.options.Time > 0 {
		all = 0.7 * float64(r.options.Time) * float64(r.threads)
		t.work = min(16*t.work, all/24)
	}
	if t.probes = int(max(14, all/(t.work+1e5*float64(r.n)+0.1*second))); r.options.Time > 0 {
		t.probes = math.MaxInt
	}
	if r.n <= mostForWholeCurve {
		t.work, t.probes = r.firstWork(), math.MaxInt
	}
	if r.given != nil {
		t.add(r.given.order())
	}
	return t
}

// probe is a short run on one core.
func (t *tradeOff) probe(p Problem, start []int) Result {
	o := Options{Method: Auto, Seed: t.options.Seed, Threads: 1, Start: start}
	if t.options.Method == Hybrid {
		o.Method = Hybrid
	}
	if t.options.Time > 0 {
		o.Time = max(1, t.options.Time-time.Since(t.started))
	}
	r := newRun(t.ctx, p, o)
	defer r.release()
	r.begin()
	allowed := max(t.work, 0.1*second)
	if r.n <= 20 {
		allowed = math.Inf(1)
	}
	switch {
	case r.n <= 1:
		r.prove()
	case p.Flights == nil:
		r.tighten(r.roughBound())
	case r.n <= mostForWholeCurve:
		r.solveWithoutLimits()
	}
	if !r.proven() {
		r.improver()(&epoch{run: r, work: t.work})
		r.tryProof(allowed)
	}
	return r.finish(Settled)
}

// findEnds solves for the legs alone and for the votes alone.
func (t *tradeOff) findEnds() Result {
	legs, votes := t.problem, t.problem
	legs.Gamma, votes.Gamma, votes.Flights = 0, 1, nil
	votes.Legs = slices.Repeat([][]float64{make([]float64, t.size)}, t.size)
	var ends [2]Result
	parallel(t.threads, 2, func(_, i int) { ends[i] = t.probe([]Problem{legs, votes}[i], t.options.Start) })
	t.add(ends[0].Order)
	t.add(ends[1].Order)
	t.limit(0, ends[0].Bound)
	t.mostUtility = ends[1].Bound
	return ends[0]
}

// openGaps lists the neighbours that have not been tried, those furthest apart first.
func (t *tradeOff) openGaps() (gaps [][2]corner) {
	for i := 1; i < len(t.corners); i++ {
		if a, b := t.corners[i-1], t.corners[i]; !t.tried[[2]Score{a.Score, b.Score}] {
			gaps = append(gaps, [2]corner{a, b})
		}
	}
	first, last := t.corners[0], t.corners[len(t.corners)-1]
	width := func(gap [2]corner) float64 {
		// By ratios of cost, as the far end is long and flat, and of little use to anyone.
		spread := func(a, b corner) float64 { return math.Log((b.Cost + last.Cost/100) / (a.Cost + last.Cost/100)) }
		return math.Hypot(0.5*spread(gap[0], gap[1])/spread(first, last), (gap[1].Utility-gap[0].Utility)/(last.Utility-first.Utility))
	}
	slices.SortStableFunc(gaps, func(a, b [2]corner) int { return cmp.Compare(width(b), width(a)) })
	return gaps
}

func (t *tradeOff) fill(gaps [][2]corner) {
	found := make([]Result, len(gaps))
	parallel(t.threads, len(gaps), func(_, i int) {
		p := t.problem
		if p.Gamma = tie(gaps[i][0], gaps[i][1]); !t.stopped() {
			found[i] = t.probe(p, gaps[i][0].order)
		}
	})
	for i, gap := range gaps {
		if t.tried[[2]Score{gap[0].Score, gap[1].Score}] = true; found[i].Order != nil {
			t.add(found[i].Order)
			t.limit(tie(gap[0], gap[1]), found[i].Bound)
		}
	}
}

func (t *tradeOff) compromises() []Compromise {
	stop := Settled
	if t.stopped() {
		stop = t.whyStopped()
	}
	all := make([]Compromise, len(t.corners))
	for i, c := range t.corners {
		gamma := t.gammaFor(i)
		res := Result{Order: slices.Clone(c.order), Score: c.Score, Method: Hybrid, Stop: stop, Done: 1, Elapsed: time.Since(t.started), ToBest: c.found.Sub(t.started)}
		res.Objective = c.worth(gamma)
		if res.Bound = t.boundAt(gamma); res.Bound <= res.Objective+2*t.slack(gamma) {
			res.Bound, res.Optimal, res.Method, res.Stop = res.Objective, true, Exact, Proven
		}
		all[i] = Compromise{res, gamma}
	}
	return all
}
