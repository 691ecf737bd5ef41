package votepanel

import (
	"fmt"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"sortie/app/internal/drawing/look"
	"sortie/app/internal/drawing/paint"
	"sortie/app/internal/ui/controls"
	"sortie/model"
)

// pairwiseQuiz asks "which first?" until the answers settle a ranking.
type pairwiseQuiz struct {
	mission  model.Mission
	targets  []model.ID
	answers  []model.Preference
	finish   func([][]model.ID)
	choices  [2]*controls.Button
	notes    [2]*widget.Label
	back     *controls.Button
	progress *widget.ProgressBar
}

func (p *Panel) rankByAnswering(expert string) {
	d := controls.NewDialog(p.window, 640, "Cancel")
	q := &pairwiseQuiz{mission: p.c.Mission(), progress: widget.NewProgressBar()}
	for _, t := range q.mission.Targets() {
		q.targets = append(q.targets, t.ID)
	}
	q.finish = func(groups [][]model.ID) {
		d.Close()
		p.c.Try(model.PutBallots(model.RankingOf(expert, groups)))
	}
	answer := func(a model.Preference) func() { return func() { q.replay(append(q.answers, a)) } }
	sides := container.NewGridWithColumns(2)
	for i, a := range []model.Preference{model.FirstOne, model.SecondOne} {
		q.choices[i] = d.NewButton("", answer(a))
		q.notes[i] = controls.Line("")
		q.choices[i].Importance, q.notes[i].Alignment = widget.HighImportance, fyne.TextAlignCenter
		sides.Add(container.NewVBox(controls.Sized(200, 56, q.choices[i]), q.notes[i]))
	}
	q.back = d.NewButton("Back", func() {
		p.window.Canvas().Focus(q.choices[0]) // a disabled button takes no keys
		q.replay(q.answers[:len(q.answers)-1])
	})
	q.replay(nil)
	neither := d.NewButton("No preference", answer(model.Neither))
	keys := map[fyne.KeyName]*controls.Button{
		fyne.KeyLeft: q.choices[0], fyne.KeyRight: q.choices[1], fyne.KeyDown: neither, fyne.KeyUp: q.back,
	}
	d.OnKey = func(key fyne.KeyName) {
		if button := keys[key]; button != nil {
			button.Tapped(nil)
		}
	}
	advice := controls.Paragraph("Or use the arrow keys: left, right, down for no preference, and up to go back.",
		widget.LowImportance)
	advice.Alignment = fyne.TextAlignCenter
	d.Show(expert+": which should be visited first?", container.NewVBox(sides,
		container.NewCenter(container.NewHBox(neither, q.back)), advice, q.progress), nil)
	p.window.Canvas().Focus(q.choices[0])
}

func (q *pairwiseQuiz) replay(answers []model.Preference) {
	q.answers = answers
	next := model.NextQuestion(q.targets, answers)
	if next.Ranking != nil {
		q.finish(next.Ranking)
		return
	}
	for i, id := range []model.ID{next.First, next.Second} {
		place, _ := q.mission.Place(id)
		q.choices[i].SetText(paint.Style{Size: look.TextSize, Bold: true}.Fit(place.Name, 270))
		q.notes[i].SetText(firstLine(place.Notes))
	}
	controls.EnableIf(len(answers) > 0, q.back)
	q.progress.TextFormatter = func() string {
		return fmt.Sprintf("%d of %d targets placed", next.Placed, len(q.targets))
	}
	q.progress.SetValue(float64(next.Placed) / float64(len(q.targets)))
}
