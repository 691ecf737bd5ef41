package search

import (
	"fmt"

	"sortie/solver"
	"sortie/solver/internal/core"
)

// resultOf describes a report of a running method. The error says that its route is not allowed.
func resultOf(p solver.Problem, method solver.Method, report core.Report) (res solver.Result, err error) {
	res = solver.Result{
		Solution: report.Route.Solution(), Optimal: report.Proven, Method: method,
		Done: report.Done, Elapsed: report.Elapsed, ToBest: report.ToBest,
	}
	if res.Schedule, err = p.Schedule(res.Solution); err != nil {
		return solver.Result{}, err
	}
	ideal := res.Objective + report.Loss
	withObjectives := func(a solver.Activity) solver.Activity {
		if a.Generation > 0 {
			a.Best += ideal
			a.Mean += ideal
		}
		return a
	}
	res.Activity = withObjectives(report.Now)
	for _, generation := range report.Generations {
		res.Generations = append(res.Generations, withObjectives(generation))
	}
	res.Bound = res.Objective
	if !res.Optimal {
		res.Bound += report.Loss - report.LeastLoss
	}
	if method == solver.Auto {
		res.Method = solver.Hybrid
		if res.Optimal {
			res.Method = solver.Exact
		}
	}
	return res, nil
}

func noRoute(proved bool) error {
	if proved {
		return fmt.Errorf("%w: it is proved that there is none", solver.ErrNoRoute)
	}
	return fmt.Errorf("%w among those tried: none was found, but one may exist", solver.ErrNoRoute)
}
