package exact

import (
	"slices"

	"sortie/solver"
	"sortie/solver/internal/core"
)

// mostAlone is the largest problem of one vehicle that ProveDay takes.
const mostAlone = 20

// ProveDay is Prove for every problem that is not one route. It covers the worth too.
func ProveDay(run *core.Run, work float64) (fits bool) {
	in := run.Instance
	isAlone := len(in.Problem.Vehicles) == 1
	if isAlone && in.Targets > alwaysWithFleet {
		if !proveAlone(run, work) {
			return false
		}
		// Its best route may land needlessly, which then leaves a bound and no proof.
		return run.Proven() || run.Stopped() || proveFleet(run, work/3)
	}
	return proveFleet(run, work/3)
}

// proveAlone works through the levels of worth until one has a route.
func proveAlone(run *core.Run, work float64) (fits bool) {
	in, p := run.Instance, run.Instance.Problem
	if in.Targets > mostAlone || sweepWork(in.Targets) > work {
		return false
	}
	run.Enter(solver.Proving)
	s := newSolo(in, 0)
	var reached *reach
	if core.IsTimed(p) || s.musts != s.all {
		reached = s.findReach(run, &work)
		if reached == nil {
			return run.Stopped()
		}
		run.Offer(core.Route{0, 0})
	}
	l := labelling{solo: s, hasDeadlines: core.IsTimed(p), work: &work}
	shared := p.Speed * p.SharedTime()
	mayBeVisited := func(set targetSet) bool { return reached == nil || !core.IsClosed(reached.done[set]) }
	for _, level := range s.levels(run, mayBeVisited) {
		work -= sweepWork(in.Targets)
		l.outlook, l.cutoff = s.lookAhead(run, level, reached), level.cutoff(run)+shared
		if !l.fillAll(run) {
			return run.Stopped()
		}
		if last, least := l.finish(level); !core.IsClosed(least) {
			l.offer(run, last)
			run.Bound(core.Merit{Missed: level.missed, Loss: max(0, least*(1-slack)-shared)})
			return true
		}
	}
	run.Bound(core.Merit{Fault: 1})
	return true
}

// finish finds the label from which a route of a level ends best, and its loss. With none below the cutoff it is -1.
func (l *labelling) finish(level level) (last int32, least float64) {
	last, least = -1, l.cutoff
	for _, set := range level.sets {
		if set == 0 && !l.vehicle.Airborne {
			continue
		}
		forgone := l.forgoneAmong(l.all &^ set)
		for i, end := l.span(set); i < end; i++ {
			from := &l.labels[i]
			loss := from.loss + l.price[from.place][l.outside] + forgone
			if _, can := l.finishes(from); can && loss < least {
				last, least = i, loss
			}
		}
	}
	return last, least
}

// offer gives the run the route up to a label, if there is one, with its own landings and with the quickest.
func (l *labelling) offer(run *core.Run, last int32) {
	if last < 0 {
		return
	}
	route := core.Route{0}
	for i := last; i > 0; i = l.labels[i].previous {
		if place := l.labels[i].place; place == base {
			route = append(route, core.Landing)
		} else {
			route = append(route, place)
		}
	}
	route = append(route, 0)
	slices.Reverse(route)
	run.Offer(route)
	run.Offer(l.in.Repair(route.Solution()))
}
