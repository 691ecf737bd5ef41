package importdialog

import (
	"fyne.io/fyne/v2"

	"sortie/app/internal/ui/controls"
	"sortie/model/importer"
)

// answerName asks what a name stands for. A suggestion is offered, but never taken unasked.
func (p *preview) answerName(problem importer.Problem) fyne.CanvasObject {
	match := problem.Answers[0].Amendments[0]
	standsFor := func(place string) { p.amend(importer.SetMatch, "", match.Subject, place) }
	choice := controls.NewChoice(standsFor, optionsOf(p.report.Places)...)
	choice.PlaceHolder = "It is…"
	yes := p.dialog.NewButton("Yes", func() { standsFor(match.Value) })
	controls.ShowIf(match.Value != "", yes)
	return controls.Between(yes, choice, p.dialog.NewButton("Pass over", func() { standsFor("") }))
}
