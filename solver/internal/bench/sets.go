package main

import (
	"fmt"
	"math"
	"regexp"
	"slices"
	"strings"
	"time"

	"sortie/solver"
)

// options are the method and time that an instance is held to.
func (in instance) options() (o solver.Options) {
	allowed := 30
	switch n := in.targets; {
	case strings.HasSuffix(in.name, ".sop"):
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
	if o.Time = time.Duration(allowed) * time.Second; *limit != 0 {
		o.Time = max(0, *limit)
	}
	if *method != "" {
		o.Method = solver.Method(*method)
	}
	return o
}

func runSets(instances []instance, pattern *regexp.Regexp) {
	heading("instance", "mean gap %", "worst gap %", "reached", "proven", "bound over %", "first plan s", "to best s", "run s", "MB")
	for _, in := range instances {
		if !pattern.MatchString(in.name) {
			continue
		}
		p, o, runs := must(in.load()), in.options(), time.Duration(*seeds)
		var gaps []float64
		var first, toBest, elapsed time.Duration
		mean, over, reached, proven := 0.0, 0.0, 0, 0
		peakMemory()
		for seed := range *seeds {
			var seen time.Duration
			o.Seed, o.Progress = int64(seed+1), func(r solver.Result) {
				if seen == 0 {
					seen = r.Elapsed
				}
			}
			r := solve(p, o)
			gap := 100 * (in.reference - r.Objective) / math.Abs(in.reference)
			gaps, mean, over = append(gaps, gap), mean+gap/float64(*seeds), over+100*(r.Bound-r.Objective)/math.Abs(r.Objective)/float64(*seeds)
			first, toBest, elapsed = max(first, seen), toBest+r.ToBest/runs, elapsed+r.Elapsed/runs
			if gap < 1e-6 {
				reached++
			}
			if r.Optimal {
				proven++
			}
		}
		fmt.Printf("| %s | %.3f | %.3f | %d/%d | %d | %.1f | %s | %s | %s | %d |\n", in.name, math.Round(mean*1e3)/1e3+0,
			math.Round(slices.Max(gaps)*1e3)/1e3+0, reached, *seeds, proven, over, seconds(first), seconds(toBest), seconds(elapsed), peakMemory())
	}
}

func proveGenerated(sizes []float64) {
	heading("targets", "proven", "mean s", "longest s", "MB")
	for _, n := range sizes {
		var mean, longest time.Duration
		proven := 0
		for seed := range *seeds {
			r := solve(generated(int(n), uint64(seed)), solver.Options{Method: solver.Exact, Time: max(0, *limit)})
			if mean, longest = mean+r.Elapsed/time.Duration(*seeds), max(longest, r.Elapsed); r.Optimal {
				proven++
			}
		}
		fmt.Printf("| %v | %d/%d | %s | %s | %d |\n", n, proven, *seeds, seconds(mean), seconds(longest), peakMemory())
	}
}

// measureStops gives the longest overrun of several limits, which end a run in different phases.
func measureStops() {
	heading("targets", "method", "longest overrun ms")
	for _, n := range []int{40, 200, 1000, 2000} {
		p := generated(n, 1)
		for _, m := range []solver.Method{solver.Auto, solver.Hybrid, solver.Exact, solver.Paper} {
			var longest time.Duration
			for _, ms := range []time.Duration{20, 120, 300, 700} {
				longest = max(longest, solve(p, solver.Options{Method: m, Time: ms * time.Millisecond}).Elapsed-ms*time.Millisecond)
			}
			fmt.Printf("| %d | %s | %d |\n", n, m, longest.Milliseconds())
		}
	}
}
