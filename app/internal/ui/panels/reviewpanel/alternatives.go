package reviewpanel

import (
	"fmt"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"sortie/app/internal/ui/controls"
	"sortie/model"
)

// card is one of the plans that stand side by side.
type card struct {
	plan           *model.Plan
	content        fyne.CanvasObject
	title, compare *widget.Label
	use            *widget.Button
}

func (p *Panel) newCard() *card {
	k := &card{title: controls.Line(""), compare: controls.Paragraph("", widget.MediumImportance)}
	k.title.TextStyle.Bold = true
	k.use = widget.NewButton("Use", func() { p.c.Choose(*k.plan) })
	words := controls.Between(nil, controls.Lines(k.title, k.compare), container.NewCenter(k.use))
	k.content = container.NewBorder(nil, words, nil, nil, p.newMap(func() *model.Plan { return k.plan }))
	return k
}

func (p *Panel) newAlternatives() (fyne.CanvasObject, func()) {
	var cards [4]*card
	grid := container.NewGridWithColumns(2)
	hint := widget.NewLabel("")
	for i := range cards {
		cards[i] = p.newCard()
		grid.Add(container.NewStack(cards[i].content)) // a hidden card keeps its place
	}
	cards[0].use.Hide()
	return container.NewStack(grid, container.NewCenter(hint)), func() {
		for _, k := range cards {
			k.plan = nil
		}
		m := p.c.Mission()
		d := p.c.Display()
		hint.Text = p.whyEmpty(false)
		if hint.Text == "" {
			q := p.c.Alternatives()
			follow(p, q)
			cards[0].plan = m.Plan
			cards[0].title.Text = "This plan"
			cards[0].compare.Text = d.Totals(m, *m.Plan)
			for i, a := range q.Answer {
				k := cards[i+1]
				k.plan = &a.Plan
				k.title.Text = fmt.Sprintf("%s of pairs differ", model.Percent(a.Difference))
				k.compare.Text = controls.Sentence(d.Compare(m, a.Plan, *m.Plan))
			}
			if q.Done == 1 && len(q.Answer) == 0 {
				cards[0].plan = nil
				hint.Text = "No plan was found that really differs from this one\nand is not worse on both counts."
			}
		}
		for _, k := range cards {
			controls.ShowIf(k.plan != nil, k.content)
		}
	}
}
