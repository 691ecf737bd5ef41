package wording

import (
	"fmt"
	"math"
	"strconv"

	"sortie/model"
	"sortie/model/internal/format"
	"sortie/solver"
)

// Quality says in a planner's words how good the plan is known to be. A bound
// that is too loose to tell a planner anything is left to BoundWords.
func Quality(p model.Plan) string {
	const tight = 0.05
	switch {
	case p.Optimal:
		return "Proven best"
	case p.ChangedFrom != nil:
		return "Changed by hand"
	case gap(p) <= tight:
		return "At most " + format.PercentUp(gap(p)) + " from the best"
	}
	return "The best found, not proven"
}

// gap is the share of its objective by which another plan could be better. It may be +Inf or NaN.
func gap(p model.Plan) float64 { return (p.Bound - p.Objective) / math.Abs(p.Objective) }

// BoundWords says in a sentence, for a page of details, what is proved about the best possible objective.
func BoundWords(p model.Plan) string {
	bound := strconv.FormatFloat(math.Ceil(100*p.Bound)/100+0, 'f', -1, 64)
	switch {
	case p.Optimal:
		return "It is proved that no plan scores more."
	case math.IsInf(p.Bound, 1):
		return "No bound on the best score is known."
	case gap(p) < 10:
		return fmt.Sprintf("No plan scores above %s, which is %s more than this one.", bound, format.PercentUp(gap(p)))
	}
	return fmt.Sprintf("No plan scores above %s.", bound)
}

// Caveat says why a search ended short of what was asked, or is "".
func Caveat(p model.Plan) string {
	switch {
	case p.Stopped == solver.OutOfMemory && len(p.Schedule) > 1:
		return "there are too many targets to prove a plan of several flights or vehicles; " +
			"this is the best plan found, not a proven one"
	case p.Stopped == solver.OutOfMemory:
		return "the proof needs more memory than it may use; this is the best plan found, not a proven one"
	case p.Stopped == solver.OutOfTime && p.Method == solver.Exact:
		return "the time ran out before the proof was complete; this is the best plan found, not a proven one"
	case p.Stopped == solver.Cancelled:
		return "the search was stopped; this is the best plan found until then"
	}
	return ""
}
