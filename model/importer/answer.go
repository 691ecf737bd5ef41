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

// answerOf makes an option's flags name the sheet, wherever they might otherwise fit another.
func (s *sheet) answerOf(o reading.Option) Answer {
	answer := Answer{Label: o.Label, Effect: o.Effect}
	for _, flag := range o.Flags {
		a := amendmentOf(Change(flag.Name), s.scope(), flag.Value)
		if a.Change != SetCell && a.Change != SetSheet && a.Change != SetUse && !s.hasRival() {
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
