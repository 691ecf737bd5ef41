package votepanel

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"sortie/app/internal/drawing/look"
	"sortie/app/internal/drawing/paint"
	"sortie/app/internal/ui/controls"
	"sortie/model"
)

// rankByDragging starts from the expert's present order.
func (p *Panel) rankByDragging(expert string) {
	m := p.c.Mission()
	ballot, _ := m.Ballot(expert)
	targets := m.Targets()
	wins := map[model.ID]float64{}
	for _, a := range targets {
		for _, b := range targets {
			wins[a.ID] += m.BallotVotes(ballot, a.ID, b.ID)
		}
	}
	slices.SortStableFunc(targets, func(a, b model.Place) int { return cmp.Compare(wins[b.ID], wins[a.ID]) })
	l := controls.NewList(fyne.NewSize(300, min(420, p.window.Canvas().Size().Height-200)))
	picked := -1
	l.Length = func() int { return len(targets) }
	l.Selected = func(row int) bool { return row == picked }
	l.OnPick = func(row, _ int, _ fyne.KeyModifier) { picked = row }
	l.OnMove = func(from, to int) {
		moved := targets[from]
		targets = slices.Insert(slices.Delete(targets, from, from+1), to, moved)
		picked = to
	}
	l.DrawRow = func(c *paint.Canvas, row int, box paint.Rect) {
		palette := look.Current()
		y := box.Centre().Y
		name := look.Text(palette.Ink)
		notes := look.Small(palette.Faint, paint.Left)
		c.Text(strconv.Itoa(row+1), paint.Pt(32, y), look.Small(palette.Faint, paint.Right))
		c.Text(name.Fit(targets[row].Name, 220), paint.Pt(42, y), name)
		c.Text(notes.Fit(firstLine(targets[row].Notes), box.Max.X-280), paint.Pt(272, y), notes)
	}
	d := controls.NewDialog(p.window, 600, "Cancel")
	d.Add("Use this order", func() error {
		var groups [][]model.ID
		for _, t := range targets {
			groups = append(groups, []model.ID{t.ID})
		}
		return p.c.Do(model.PutBallots(model.RankingOf(expert, groups)))
	})
	l.OnEscape = d.Close
	advice := controls.Paragraph("Drag the targets, or move one with Shift and the arrow keys. "+
		"The top one is visited first.", widget.MediumImportance)
	d.Show("The order that "+expert+" wants", container.NewBorder(advice, nil, nil, nil, l), nil)
	p.window.Canvas().Focus(l)
}

func firstLine(text string) string {
	letters := []rune(text)
	if i := slices.Index(letters, '\n'); i >= 0 {
		letters = letters[:i]
	}
	return string(letters[:min(len(letters), 120)])
}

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
	q.back = d.NewButton("Back", func() { q.replay(q.answers[:len(q.answers)-1]) })
	q.replay(nil)
	neither := d.NewButton("No preference", answer(model.Neither))
	d.Show(expert+": which should be visited first?", container.NewVBox(sides,
		container.NewCenter(container.NewHBox(neither, q.back)), q.progress), nil)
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
