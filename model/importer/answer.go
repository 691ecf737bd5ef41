package importer

import (
	"fmt"
	"slices"
	"strings"

	"sortie/model/internal/reading"
)

// Answer is one way to settle a Problem: to import again with its amendments added.
type Answer struct {
	Label      string // the answer in a few words
	Effect     string // what it would do
	Amendments []Amendment
}

// Flags gives the answer as it is pasted on the command line.
func (a Answer) Flags() string {
	var flags []string
	for _, amendment := range a.Amendments {
		flags = append(flags, amendment.String())
	}
	return strings.Join(flags, " ")
}

// Explain is the problem with a line for each answer: its flags, two spaces, and its effect.
func (p Problem) Explain() string {
	const widestAligned = 48
	width := 0
	for _, a := range p.Answers {
		width = max(width, min(len([]rune(a.Flags())), widestAligned))
	}
	lines := []string{p.Error()}
	for _, a := range p.Answers {
		lines = append(lines, fmt.Sprintf("  %-*s  %s", width, a.Flags(), a.Effect))
	}
	return strings.Join(lines, "\n")
}

// withNamesTogether makes one question of the names that are no targets, if they are many.
func withNamesTogether(problems []Problem) []Problem {
	const mostSingly = 3
	isOther := func(p Problem) bool { return p.Ask != AskMatch }
	unknown := slices.DeleteFunc(slices.Clone(problems), isOther)
	if len(unknown) <= mostSingly {
		return problems
	}
	var strangers, said []string
	suggested := Answer{Label: "Take the suggestions"}
	for _, p := range unknown {
		match := p.Answers[0].Amendments[0]
		strangers = append(strangers, reading.Excerpt(match.Subject))
		if match.Value != "" {
			suggested.Amendments = append(suggested.Amendments, match)
			said = append(said, "“"+reading.Excerpt(match.Subject)+"” is "+match.Value)
		}
	}
	all := unknown[0]
	all.Ask = NoQuestion
	all.Text = reading.Quoted(strangers) + " are not targets of the mission"
	all.Answers = []Answer{{"Pass them over", "their votes are left out",
		[]Amendment{{Change: SetMatch, Subject: "*"}}}}
	suggested.Effect = reading.Listed(said, 8)
	if said != nil {
		all.Answers = slices.Insert(all.Answers, 0, suggested)
	}
	return slices.Insert(slices.DeleteFunc(problems, func(p Problem) bool { return !isOther(p) }), 0, all)
}

// withSheetsTogether makes one question of one that many sheets raise. An answer holds for those that offer it.
func withSheetsTogether(problems []Problem) (merged []Problem) {
	const mostSingly = 3
	alike := map[string][]Problem{}
	for _, p := range problems {
		if p.Answers != nil && p.Ask != AskMatch && p.Ask != AskCell {
			alike[p.Text] = append(alike[p.Text], p)
		}
	}
	for _, p := range problems {
		same := alike[p.Text]
		if len(same) <= mostSingly {
			merged = append(merged, p)
			continue
		}
		var shared []Answer
		for _, answer := range p.Answers {
			answer.Amendments = nil
			for _, other := range same {
				if i := slices.IndexFunc(other.Answers,
					func(a Answer) bool { return a.Label == answer.Label }); i >= 0 {
					answer.Amendments = append(answer.Amendments, other.Answers[i].Amendments...)
				}
			}
			shared = append(shared, answer)
		}
		if p.Equal(same[0]) {
			p.Text += fmt.Sprintf(" One answer settles %d more sheets like it", len(same)-1)
			p.Answers = shared
			merged = append(merged, p)
		}
	}
	return merged
}

// answerOf makes an option's flags name the sheet, wherever they might otherwise fit another.
func (s *sheet) answerOf(o reading.Option) Answer {
	answer := Answer{Label: o.Label, Effect: o.Effect}
	for _, flag := range o.Flags {
		a := amendmentOf(Change(flag.Name), s.scope(), strings.Join(strings.Fields(flag.Value), " "))
		isByLine := a.Change == SetCell || a.Change == SetUse || a.Change == SetRange && s.choice.Role != Votes
		if a.Change == SetMatch || a.Change == SetDecimal || a.Change != SetSheet && !isByLine && !s.hasRival() {
			a.Scope = ""
		}
		answer.Amendments = append(answer.Amendments, a)
	}
	return answer
}

// hasRival reports whether another sheet may be read for the same role as this one.
func (s *sheet) hasRival() bool {
	mayShare := func(role Role) bool { return role == Anything || s.choice.Role == Anything || role == s.choice.Role }
	return !s.alone || slices.ContainsFunc(s.job.inputs, func(in Input) bool {
		return in.Source != s.source && mayShare(in.Role)
	})
}
