package exporter

import (
	"strings"

	"sortie/model"
	"sortie/model/consensus"
)

// panel says whose votes were counted, and which targets got none.
func (e *export) panel() (all noticeList) {
	var counted, leftOut []string
	var voters float64
	isCorrected := false
	for _, b := range e.mission.Ballots {
		switch {
		case b.Kind == model.Corrections:
			isCorrected = isCorrected || !b.LeftOut
		case b.LeftOut:
			leftOut = append(leftOut, b.Expert)
		default:
			voters += b.Voters()
			counted = append(counted, expertWords(b))
		}
	}
	all.add("Counted ("+model.FormatNumber(voters)+")", strings.Join(counted, "; "))
	all.add("Left out", strings.Join(leftOut, "; "))
	all.add("By hand", onlyIf(isCorrected, "Some counts were changed by hand."))
	var unvoted []string
	order, priority := consensus.Priorities(e.mission) // those with no votes come last
	for _, id := range order[len(priority):] {
		unvoted = append(unvoted, e.mission.NameOf(id))
	}
	all.add("In no vote", onlyIf(e.plan.AllVotes > 0, strings.Join(unvoted, "; ")))
	return all
}

func expertWords(b model.Ballot) string {
	remarks := joined(", ", onlyIf(!b.IsOneExpert(), "a panel of "+model.FormatNumber(b.Voters())),
		onlyIf(b.Weight != 1, "weight "+model.FormatNumber(b.Weight)))
	return b.Expert + onlyIf(remarks != "", " ("+remarks+")")
}

// comments are what the respondents wrote beside their votes, under their names.
func (e *export) comments() (all noticeList) {
	for _, b := range e.mission.Ballots {
		all.add(b.Expert+onlyIf(b.LeftOut, " (left out)"), b.Comment)
	}
	return all
}
