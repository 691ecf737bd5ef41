package importer

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"sortie/model"
	"sortie/model/internal/names"
	"sortie/model/internal/reading"
	"sortie/model/internal/votes"
)

// foundBallot is a ballot and where it came from.
type foundBallot struct {
	votes.Ballot
	sheet *sheet
}

func (s *sheet) fileExpert() string {
	if s.alone || s.Name == "" {
		return s.source.stem()
	}
	return s.source.stem() + " " + s.Name
}

// putBallots joins the ballots found to the mission.
func (j *job) putBallots() {
	j.dropEmptyBallots()
	j.dropSummary()
	j.settleRepeats()
	if len(j.ballots) == 0 || j.failed() {
		return
	}
	onPanel := map[string]model.Ballot{}
	var old, replaced []string
	for _, b := range j.mission.Ballots {
		if j.choices.Replace {
			old = append(old, b.Expert)
		} else {
			onPanel[names.Key(b.Expert)] = b
		}
	}
	var ballots []model.Ballot
	for _, b := range j.ballots {
		former, isReplaced := onPanel[names.Key(b.Expert)]
		ballots = append(ballots, j.sayBack(b, cmp.Or(b.Weight, former.Weight, 1)))
		if isReplaced {
			replaced = append(replaced, b.Expert)
		}
	}
	if replaced != nil {
		j.warn(Problem{Text: "already on the panel, and replaced by the new ballot: " + reading.Quoted(replaced)})
	}
	j.apply(j.ballots[0].sheet.source.name, model.RemoveBallots(old...), model.PutBallots(ballots...))
	j.warnOfGaps()
}

// everyBallot, in place of an expert's name, turns all the ballots of a Scope round.
const everyBallot = "*"

// sayBack turns a ballot round if the planner asked, and tells its table what it wants.
func (j *job) sayBack(b foundBallot, weight float64) model.Ballot {
	s := b.sheet
	said := BallotReading{Expert: b.Expert, Weight: weight, Comment: b.Comment}
	for subject, remark := range map[string]string{b.Expert: b.Expert, everyBallot: "every ballot"} {
		s.amend(Reverse, func(a Amendment) bool {
			fits := names.Key(a.Subject) == names.Key(subject)
			if fits {
				said.Reversed = true
				s.remark(remark + " turned round")
			}
			return fits
		})
	}
	if said.Reversed {
		b.Ballot = b.Reversed()
	}
	said.Wish = b.Wish(j.mission.Places)
	s.table.Ballots = append(s.table.Ballots, said)
	return b.Ballot.Ballot
}

func (j *job) dropEmptyBallots() {
	allEmpty := !slices.ContainsFunc(j.ballots, func(b foundBallot) bool { return !b.IsEmpty() })
	for _, b := range j.ballots {
		if allEmpty && b.sheet.choice.Role == Votes {
			j.add(b.sheet.whole("no votes are filled in"))
		} else if b.IsEmpty() {
			j.warn(b.sheet.whole(fmt.Sprintf("“%s” has no votes and was skipped", b.Expert)))
		}
	}
	j.ballots = slices.DeleteFunc(j.ballots, foundBallot.IsEmpty)
}

// dropSummary removes a tally that only adds up the other ballots of its file.
func (j *job) dropSummary() {
	for i, sum := range j.ballots {
		if sum.Kind != model.Tally {
			continue
		}
		others := slices.DeleteFunc(slices.Clone(j.ballots), func(b foundBallot) bool {
			return b.sheet.input != sum.sheet.input || b.Pairs == sum.Pairs
		})
		if len(others) > 1 && j.addsUp(sum, others) {
			sum.sheet.leftOut = append(sum.sheet.leftOut, "a tally that is the sum of the other ballots")
			j.ballots = slices.Delete(j.ballots, i, i+1)
			return
		}
	}
}

func (j *job) addsUp(sum foundBallot, parts []foundBallot) bool {
	for _, a := range j.mission.Places {
		for _, b := range j.mission.Places {
			rest := j.mission.BallotVotes(sum.Ballot.Ballot, a.ID, b.ID)
			for _, part := range parts {
				rest -= cmp.Or(part.Weight, 1) * j.mission.BallotVotes(part.Ballot.Ballot, a.ID, b.ID)
			}
			if math.Abs(rest) > 1e-9 {
				return false
			}
		}
	}
	return true
}

// The values of KeepRepeats and KeepOfTwo.
const keepFirst, keepLast, keepAll = "first", "last", "all"

// settleRepeats deals with ballots that have one name as the planner says, or asks. They may be one expert's second
// thoughts, or two experts'.
func (j *job) settleRepeats() {
	taken, index := names.Set{}, map[string]int{}
	for _, b := range j.ballots {
		taken.Add(b.Expert)
	}
	var kept []foundBallot
	for _, b := range j.ballots {
		keep, _ := b.sheet.chosen(KeepRepeats)
		i, again := index[names.Key(b.Expert)]
		switch {
		case !again:
			index[names.Key(b.Expert)] = len(kept)
		case keep == keepAll || b.Implied && b.Expert == b.sheet.fileExpert():
			if b.Implied && b.sheet.source != kept[i].sheet.source {
				b.Expert = reading.Excerpt(b.sheet.fileExpert())
			}
			b.Expert = taken.Distinct(b.Expert)
			taken.Add(b.Expert)
		case keep == "":
			j.askOfRepeat(kept[i], b)
			return
		default:
			if keep == keepLast {
				kept[i], b = b, kept[i]
			}
			b.sheet.leftOut = slices.Insert(b.sheet.leftOut, 0, b.Expert+" in "+b.whereBeside(kept[i]))
			continue
		}
		kept = append(kept, b)
	}
	j.ballots = kept
}

func (b foundBallot) whereBeside(other foundBallot) string {
	if b.sheet == other.sheet && b.Where != "" {
		return b.Where
	}
	return b.sheet.scope()
}

func (j *job) askOfRepeat(first, second foundBallot) {
	keeping := func(label, effect, keep string) Answer {
		return Answer{label, effect, []Amendment{{Change: KeepRepeats, Value: keep}}}
	}
	says := func(b, other foundBallot) string {
		return fmt.Sprintf("%s (%s) %s", b.Expert, b.whereBeside(other), b.Wish(j.mission.Places))
	}
	p := second.sheet.whole(fmt.Sprintf("“%s” has more than one ballot; where a name repeats, which counts?",
		second.Expert))
	p.Answers = []Answer{
		keeping("The last in the files", says(second, first), keepLast),
		keeping("The first in the files", says(first, second), keepFirst),
		keeping("All: they are different people", "each is counted", keepAll),
	}
	j.add(p)
}

// warnOfGaps names the targets that a ballot leaves out.
func (j *job) warnOfGaps() {
	targets := j.mission.Targets()
	for _, b := range j.ballots {
		leads := b.Leads()
		var missing []string
		for i := range targets {
			if id := int(targets[i].ID); id >= len(leads) || math.IsNaN(leads[id]) {
				missing = append(missing, targets[i].Name)
			}
		}
		b.sheet.table.Places = max(b.sheet.table.Places, len(targets)-len(missing))
		if missing == nil || b.Kind == model.Ranking && j.mission.Settings.UnrankedLast {
			continue
		}
		verb := "get"
		if len(missing) == 1 {
			verb = "gets"
		}
		p := b.sheet.whole(fmt.Sprintf("“%s” leaves out %s, which %s no votes from this ballot",
			b.Expert, reading.Quoted(missing), verb))
		if b.Kind == model.Ranking {
			p.Ask = AskUnranked
		}
		j.warn(p)
	}
}
