package importer

import (
	"cmp"
	"fmt"
	"math"
	"path/filepath"
	"slices"
	"strings"

	"sortie/model"
	"sortie/model/internal/names"
	"sortie/model/internal/votes"
)

// foundBallot is a ballot and where it came from.
type foundBallot struct {
	votes.Ballot
	sheet *sheet
}

func (j *job) found(b foundBallot) {
	if len(j.ballots) > 4*model.MaxExperts {
		j.add(b.sheet.whole(fmt.Sprintf("there are more than the limit of %d experts", model.MaxExperts)))
		return
	}
	b.Expert = excerpt(b.Expert)
	j.ballots = append(j.ballots, b)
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
	j.nameBallotsApart()
	if len(j.ballots) == 0 || j.failed() {
		return
	}
	var ballots []model.Ballot
	var old, replaced []string
	for _, b := range j.ballots {
		ballots = append(ballots, j.sayBack(b))
		if _, ok := j.mission.Ballot(b.Expert); ok {
			replaced = append(replaced, b.Expert)
		}
	}
	for _, b := range j.mission.Ballots {
		if j.choices.Replace {
			old = append(old, b.Expert)
		}
	}
	if replaced != nil && !j.choices.Replace {
		j.warn(Problem{Text: "already on the panel, and replaced by the new ballot: " + quoted(replaced)})
	}
	j.apply(j.ballots[0].sheet.source.name, model.RemoveBallots(old...), model.PutBallots(ballots...))
	j.warnOfGaps()
	for _, b := range j.ballots {
		ranks := slices.DeleteFunc(slices.Clone(b.Ranks), func(rank float64) bool { return rank == 0 })
		if len(ranks) > 1 && slices.Min(ranks) == slices.Max(ranks) {
			j.warn(b.sheet.whole(fmt.Sprintf(
				"“%s” gives every target that it names the same number, and so no votes between them", b.Expert)))
		}
	}
}

// everyBallot, in place of an expert's name, turns all the ballots of a Scope round.
const everyBallot = "*"

// sayBack turns a ballot round if the planner asked, and tells its table what it wants.
func (j *job) sayBack(b foundBallot) model.Ballot {
	s := b.sheet
	onPanel, _ := j.mission.Ballot(b.Expert)
	if j.choices.Replace {
		onPanel.Weight = 0
	}
	said := BallotReading{Expert: b.Expert, Weight: cmp.Or(b.Weight, onPanel.Weight, 1)}
	s.amend(Reverse, func(a Amendment) bool {
		if a.Subject != everyBallot && names.Key(a.Subject) != names.Key(b.Expert) {
			return false
		}
		said.Reversed = true
		remark := b.Expert + " turned round"
		if a.Subject == everyBallot {
			remark = "every ballot turned round"
		}
		if !slices.Contains(s.remarks, remark) {
			s.remarks = append(s.remarks, remark)
		}
		return true
	})
	if said.Reversed {
		b.Ballot = b.Reversed()
	}
	said.Wish = b.Wish(j.mission.Places)
	s.table.Experts = append(s.table.Experts, b.Expert)
	s.table.Ballots = append(s.table.Ballots, said)
	return b.Ballot.Ballot
}

func (j *job) dropEmptyBallots() {
	for _, b := range j.ballots {
		allEmpty := !slices.ContainsFunc(j.ballots, func(o foundBallot) bool { return !o.IsEmpty() })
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
			return b.sheet.key.Input != sum.sheet.key.Input || b.Pairs == sum.Pairs
		})
		if len(others) > 1 && j.addsUp(sum, others) {
			j.warn(sum.sheet.whole(
				"this tally is the sum of the file's other ballots, and was skipped so that none counts twice"))
			sum.sheet.table.Role = Skipped
			sum.sheet.remarks = []string{"as it is the sum of the other ballots"}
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
				rest -= max(part.Weight, 1) * j.mission.BallotVotes(part.Ballot.Ballot, a.ID, b.ID)
			}
			if math.Abs(rest) > 1e-9 {
				return false
			}
		}
	}
	return true
}

// nameBallotsApart decides, for two ballots with one name, whether they are one
// expert's, so that the later holds, or two experts'.
func (j *job) nameBallotsApart() {
	j.renameCopiesOfOneForm()
	taken := names.Set{}
	for _, b := range j.ballots {
		taken.Add(b.Expert)
	}
	var kept []foundBallot
	index := map[string]int{}
	for _, b := range j.ballots {
		i, again := index[names.Key(b.Expert)]
		if again && kept[i].sheet.key != b.sheet.key {
			j.warn(b.sheet.whole(fmt.Sprintf("“%s” has voted twice; only the later ballot counts", b.Expert)))
			kept[i] = b
			continue
		}
		if again {
			name := taken.Distinct(b.Expert)
			j.warn(b.sheet.whole(fmt.Sprintf("two experts are called “%s”; the second is now “%s”", b.Expert, name)))
			b.Expert = name
			taken.Add(name)
		}
		index[names.Key(b.Expert)] = len(kept)
		kept = append(kept, b)
	}
	j.ballots = kept
}

// renameCopiesOfOneForm deals with files that experts filled in from one
// template, whose sheets or even files are all called the same. A file whose
// name extends another's, as "roads" and "roads v2", is the same expert's.
func (j *job) renameCopiesOfOneForm() {
	for _, rename := range []func(*sheet) string{
		(*sheet).fileExpert,
		func(s *sheet) string { return filepath.Base(filepath.Dir(s.source.path)) + " " + s.source.name },
	} {
		before := slices.Clone(j.ballots)
		for i, b := range before {
			if b.Implied && slices.ContainsFunc(before, func(o foundBallot) bool {
				inOtherFile := o.sheet.source.path != b.sheet.source.path
				return o.Implied && o.Expert == b.Expert && inOtherFile && !isRevision(b, o)
			}) {
				j.ballots[i].Expert = excerpt(rename(b.sheet))
			}
		}
	}
}

func isRevision(a, b foundBallot) bool {
	first, second := names.Words(a.sheet.source.stem()), names.Words(b.sheet.source.stem())
	shared := min(len(first), len(second))
	if a.Expert == a.sheet.Name && a.sheet.alone != b.sheet.alone {
		return true // one sheet of the panel's workbook, sent again by itself
	}
	return a.Expert == a.sheet.Name && len(first) != len(second) && slices.Equal(first[:shared], second[:shared]) &&
		!strings.Contains(a.sheet.source.stem()+b.sheet.source.stem(), "(")
}

// warnOfGaps names the targets that a ballot leaves out.
func (j *job) warnOfGaps() {
	targets := j.mission.Targets()
	for _, b := range j.ballots {
		named := make(map[model.ID]bool, len(b.Named))
		for _, id := range b.Named {
			named[id] = true
		}
		var missing []string
		for _, t := range targets {
			if !named[t.ID] {
				missing = append(missing, t.Name)
			}
		}
		p := b.sheet.whole(fmt.Sprintf("“%s” leaves out %s, which get no votes from this ballot",
			b.Expert, quoted(missing)))
		if len(missing) == 1 {
			p.Text = strings.Replace(p.Text, "which get ", "which gets ", 1)
		}
		if b.Kind == model.Ranking {
			p.Ask = AskUnranked
		}
		if missing != nil && (b.Kind != model.Ranking || !j.mission.Settings.UnrankedLast) {
			j.warn(p)
		}
	}
}
