package main

import (
	"cmp"
	"fmt"
	"math"
	"regexp"
	"slices"
	"strings"
	"time"

	"sortie/solver"
	"sortie/solver/internal/core"
)

// options are the method and time that an instance is held to.
func (in instance) options(p solver.Problem) (o solver.Options) {
	allowed, n, isOneRoute := 30, len(p.Visits), core.IsOneRoute(p)
	switch {
	case strings.HasPrefix(in.name, "mtsp"):
		allowed = 10
	case !isOneRoute || strings.HasSuffix(in.name, ".sop"):
		allowed = 5
	case strings.HasPrefix(in.name, "tsplib") && n < 200:
		allowed = 2
	case strings.HasPrefix(in.name, "tsplib") || strings.Contains(in.name, "_"):
		allowed = 10
	case strings.HasPrefix(in.name, "lolib") || n > 26 && n <= 50:
		allowed = 1
	case n <= 26:
		allowed, o.Method = 0, solver.Exact
	case n <= 200:
		allowed = n / 20
	}
	o.Time = time.Duration(allowed) * time.Second
	if *limit != 0 {
		o.Time = max(0, *limit)
	}
	if *method != "" {
		o.Method = solver.Method(*method)
	}
	return o
}

func runSets(instances []instance, pattern *regexp.Regexp) {
	heading("instance", "reference", "mean gap %", "worst gap %", "reached", "proven", "bound over %",
		"first plan s", "to best s", "run s", "MB")
	gaps, count := 0.0, 0.0
	for _, in := range instances {
		if pattern.MatchString(in.name) {
			gaps += in.measure()
			count++
		}
	}
	fmt.Printf("\nThe mean gap of all is %.3f%%.\n", gaps/count)
}

// measure prints one row. With no reference value, gaps are from the best of the runs.
func (in instance) measure() (meanGap float64) {
	p, runs := in.load(), float64(*seeds)
	o := in.options(p)
	var objectives []float64
	var first, toBest, elapsed time.Duration
	over, proven := 0.0, 0
	peakMemory()
	for seed := range *seeds {
		var seen time.Duration
		o.Seed = int64(seed + 1)
		o.Progress = func(r solver.Result) { seen = cmp.Or(seen, r.Elapsed) }
		r := solve(p, o)
		over += 100 * (r.Bound - r.Objective) / math.Abs(r.Objective) / runs
		if in.value != nil {
			r.Objective = in.value(r)
		}
		objectives = append(objectives, r.Objective)
		first = max(first, seen)
		toBest += r.ToBest / time.Duration(*seeds)
		elapsed += r.Elapsed / time.Duration(*seeds)
		if r.Optimal {
			proven++
		}
	}
	if math.IsNaN(in.reference) {
		in.reference = slices.Max(objectives)
	}
	mean, worst, reached := 0.0, math.Inf(-1), 0
	for _, objective := range objectives {
		gap := 100 * (in.reference - objective) / math.Abs(in.reference)
		mean += gap / runs
		worst = max(worst, gap)
		if gap < 1e-6 {
			reached++
		}
	}
	rounded := func(gap float64) float64 { return math.Round(gap*1e3)/1e3 + 0 } // and never -0
	fmt.Printf("| %s | %.2f | %.3f | %.3f | %d/%d | %d | %.1f | %s | %s | %s | %d |\n", in.name, in.reference,
		rounded(mean), rounded(worst), reached, *seeds, proven, over,
		seconds(first), seconds(toBest), seconds(elapsed), peakMemory())
	return mean
}

func proveGenerated(sizes []float64) {
	heading("targets", "proven", "mean s", "longest s", "MB")
	for _, n := range sizes {
		var mean, longest time.Duration
		proven := 0
		for seed := range *seeds {
			p := kinds[*kind](int(n), uint64(seed))
			r := solve(p, solver.Options{Method: solver.Exact, Time: max(0, *limit)})
			mean += r.Elapsed / time.Duration(*seeds)
			longest = max(longest, r.Elapsed)
			if r.Optimal {
				proven++
			}
		}
		fmt.Printf("| %v | %d/%d | %s | %s | %d |\n", n, proven, *seeds, seconds(mean), seconds(longest), peakMemory())
	}
}

// measureStops gives the longest overrun of several limits, which end a run in different phases.
func measureStops() {
	heading("targets", "method", "longest overrun ms", "with three vehicles and an endurance")
	for _, n := range []int{40, 200, 1000, 2000} {
		p := kinds["uniform"](n, 1)
		fleet := withFleet(p, 3, 2)
		for _, m := range []solver.Method{solver.Auto, solver.Hybrid, solver.Exact, solver.Paper} {
			fmt.Printf("| %d | %s | %d | %d |\n", n, m, longestOverrun(p, m), longestOverrun(fleet, m))
		}
	}
}

func longestOverrun(p solver.Problem, m solver.Method) (milliseconds int64) {
	for _, ms := range []time.Duration{20, 120, 300, 700} {
		o := solver.Options{Method: m, Time: ms * time.Millisecond}
		milliseconds = max(milliseconds, (solve(p, o).Elapsed - o.Time).Milliseconds())
	}
	return milliseconds
}
