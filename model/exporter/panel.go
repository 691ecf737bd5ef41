package exporter

import (
	"strings"

	"sortie/model"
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
	if e.plan.AllVotes > 0 {
		all.add("In no vote", strings.Join(e.unvoted(), "; "))
	}
	return all
}

func expertWords(b model.Ballot) string {
	remarks := joined(", ", onlyIf(!b.IsOneExpert(), "a panel of "+model.FormatNumber(b.Voters())),
		onlyIf(b.Weight != 1, "weight "+model.FormatNumber(b.Weight)))
	return b.Expert + onlyIf(remarks != "", " ("+remarks+")")
}

// unvoted names the targets that nobody wants before or after any other.
func (e *export) unvoted() (names []string) {
	tally := e.tally()
	for i, target := range e.mission.Targets() {
		votes := 0.0
		for j := 0; j < len(tally) && votes == 0; j++ {
			votes = tally[i][j] + tally[j][i]
		}
		if votes == 0 {
			names = append(names, target.Name)
		}
	}
	return names
}

// comments are what the respondents wrote beside their votes, under their names.
func (e *export) comments() (all noticeList) {
	for _, b := range e.mission.Ballots {
		all.add(b.Expert+onlyIf(b.LeftOut, " (left out)"), b.Comment)
	}
	return all
}
