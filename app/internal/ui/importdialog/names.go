package importdialog

import (
	"fyne.io/fyne/v2"

	"sortie/app/internal/ui/controls"
	"sortie/model/importer"
)

// answerName asks what a name stands for. A suggestion is offered, but never taken unasked.
func (p *preview) answerName(problem importer.Problem) fyne.CanvasObject {
	name := importer.Match{Name: problem.Answers[0].Amendments[0].Subject, Place: problem.Answers[0].Amendments[0].Value}
	standsFor := func(place string) { p.amend(importer.SetMatch, "", name.Name, place) }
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
