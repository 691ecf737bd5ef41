package importdialog

import (
	"fmt"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"sortie/app/internal/ui/controls"
	"sortie/model/importer"
)

func matching(m importer.Match) change {
	words := fmt.Sprintf("“%s” stands for “%s”", m.Name, m.Place)
	if m.Place == "" {
		words = fmt.Sprintf("“%s” is passed over", m.Name)
	}
	return change{topic: "name " + m.Name, words: words, flag: fmt.Sprintf(`--match "%s=%s"`, m.Name, m.Place),
		onAll: func(choices *importer.Choices) { choices.Matches = append(choices.Matches, m) }}
}

// answerName asks what a name stands for. A suggestion is offered, but never taken unasked.
func (p *preview) answerName(problem importer.Problem) fyne.CanvasObject {
	quoted, _, _ := strings.Cut(strings.TrimPrefix(problem.Text, "“"), "” is not")
	start, isShortened := strings.CutSuffix(quoted, "…")
	i := slices.IndexFunc(p.report.Unmatched, func(m importer.Match) bool {
		return m.Name == quoted || isShortened && strings.HasPrefix(m.Name, start)
	})
	if i < 0 {
		return p.answerCell(problem)
	}
	name := p.report.Unmatched[i]
	standsFor := func(place string) { p.record(matching(importer.Match{Name: name.Name, Place: place})) }
	var options []controls.Option[string]
	for _, place := range p.report.Places {
		options = append(options, controls.Opt(place, place))
	}
	choice := controls.NewChoice(standsFor, options...)
	choice.PlaceHolder = "It is…"
	yes := p.dialog.NewButton("Yes", func() { standsFor(name.Place) })
	controls.ShowIf(name.Place != "", yes)
	return controls.Between(yes, choice, p.dialog.NewButton("Pass over", func() { standsFor("") }))
}

func (p *preview) answerAllNames() fyne.CanvasObject {
	var suggested, strangers []change
	for _, m := range p.report.Unmatched {
		if m.Place != "" {
			suggested = append(suggested, matching(m))
		} else {
			strangers = append(strangers, matching(m))
		}
	}
	take := p.dialog.NewButton("Take the suggestions", func() { p.record(suggested...) })
	pass := p.dialog.NewButton("Pass over names with no suggestion", func() { p.record(strangers...) })
	controls.ShowIf(suggested != nil, take)
	controls.ShowIf(strangers != nil, pass)
	return container.NewVBox(take, pass)
}
