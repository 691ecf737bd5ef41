package reviewpanel

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"sortie/app/internal/drawing/look"
	"sortie/app/internal/drawing/paint"
	"sortie/app/internal/ui/controls"
	"sortie/model"
	"sortie/model/planning"
)

// newAlternatives lists other good plans. The one that is picked is previewed, on the map and in the sequence.
func (p *Panel) newAlternatives() (fyne.CanvasObject, func()) {
	var found []planning.Alternative
	l := controls.NewList(fyne.NewSize(160, 120))
	use := widget.NewButton("Use this plan", func() { p.c.Choose(*p.c.Plan()) })
	l.RowHeight = 40
	l.Length = func() int { return len(found) }
	l.Selected = func(row int) bool { return p.c.Plan() == &found[row].Plan }
	l.OnPick = func(row, _ int, _ fyne.KeyModifier) { p.c.Preview(&found[row].Plan) }
	l.OnOpen = func(row int) { p.c.Choose(found[row].Plan) }
	l.OnEscape = func() { p.c.Preview(nil) }
	l.DrawRow = func(c *paint.Canvas, row int, box paint.Rect) {
		m := p.c.Mission()
		drawTwoLines(c, box, controls.Sentence(p.c.Display().Compare(m, found[row].Plan, *m.Plan)),
			model.Percent(found[row].Difference)+" of the pairs are in the other order")
	}
	advice := controls.Line("Other good plans, against this one. Click one to see it.")
	top := container.NewVBox(controls.Between(nil, advice, use), l)
	return container.NewBorder(top, nil, nil, nil, p.newMap()), func() {
		found = nil
		controls.EnableIf(p.c.Previewing(), use)
		l.Empty = p.whyEmpty(false)
		if l.Empty != "" {
			return
		}
		q := p.c.Alternatives()
		follow(p, q)
		found, l.Empty = q.Answer, "Searching…"
		if q.Done == 1 {
			l.Empty = "No plan was found that really differs from this one\nand is not worse on both counts."
		}
	}
}

func drawTwoLines(c *paint.Canvas, box paint.Rect, first, second string) {
	palette := look.Current()
	style := look.Text(palette.Ink)
	c.Text(style.Fit(first, box.Max.X-16), paint.Pt(8, box.Min.Y+13), style)
	c.Text(second, paint.Pt(8, box.Min.Y+29), look.Small(palette.Faint, paint.Left))
}
