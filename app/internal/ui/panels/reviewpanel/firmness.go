package reviewpanel

import (
	"cmp"
	"fmt"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"sortie/app/internal/drawing/look"
	"sortie/app/internal/drawing/paint"
	"sortie/app/internal/ui/controls"
	"sortie/model"
	"sortie/model/planning"
)

func (p *Panel) newFirmness() (fyne.CanvasObject, func()) {
	var f planning.Firmness
	var order ranking
	l := controls.NewList(fyne.NewSize(160, 80))
	l.Length = func() int { return len(f.Ranges) }
	l.Selected = func(row int) bool { return p.c.IsSelected(order.targets[row]) }
	l.OnPick = func(row, _ int, _ fyne.KeyModifier) { p.c.Select(order.targets[row]) }
	l.DrawRow = func(c *paint.Canvas, row int, box paint.Rect) {
		drawRange(c, box, p.name(order.targets[row]), f.Ranges[row], order, row)
	}
	summary, captionBox := caption()
	heading := controls.Heading("Where each target goes if any one expert is left out")
	return container.NewBorder(heading, captionBox, nil, nil, l), func() {
		f = (planning.Firmness{})
		summary.Text = ""
		l.Empty = p.whyEmpty(true)
		if l.Empty != "" {
			return
		}
		q := p.c.Firmness()
		follow(p, q)
		l.Empty = "Solving without each expert…"
		if q.Err != nil {
			l.Empty = controls.Sentence(q.Err.Error())
		} else if len(q.Answer.Trials) > 0 {
			f = q.Answer
			order = p.ranking()
			summary.Text = firmnessWords(f)
		}
	}
}

func firmnessWords(f planning.Firmness) string {
	unmoved := 0
	for _, r := range f.Ranges {
		if r[0] == r[1] {
			unmoved++
		}
	}
	text := fmt.Sprintf("In %s, each without one expert, %d of %d targets keep their place.",
		controls.Count(len(f.Trials), "plan"), unmoved, len(f.Ranges))
	byDifference := func(a, b planning.Trial) int { return cmp.Compare(a.Difference, b.Difference) }
	if most := slices.MaxFunc(f.Trials, byDifference); most.Difference > 0 {
		text += fmt.Sprintf(" The order changes most without %s: %s of the pairs.",
			most.Expert, model.Percent(most.Difference))
	}
	if slices.ContainsFunc(f.Trials, func(t planning.Trial) bool { return !t.Proven }) {
		text += " Not all of those plans are proven best."
	}
	return text
}

func drawRange(c *paint.Canvas, box paint.Rect, name string, r [2]int, order ranking, row int) {
	p := look.Current()
	y := box.Centre().Y
	left := min(230, box.Max.X/3)
	right := box.Max.X - 110
	at := func(index int) paint.Point {
		return paint.Pt(left+(right-left)*float64(index)/float64(len(order.targets)-1), y)
	}
	style := look.Text(p.Ink)
	if row < order.stops {
		c.Text(order.standing(row), paint.Pt(30, y), look.Small(p.Faint, paint.Right))
	}
	c.Text(style.Fit(name, left-50), paint.Pt(38, y), style)
	c.Line(at(0), at(len(order.targets)-1), 1, p.Rule)
	words := "Always " + order.standing(row)
	if r[0] != r[1] && r[0] < order.stops {
		c.Line(at(r[0]), at(r[1]), 9, p.For)
		words = order.standing(r[0]) + " to " + order.standing(r[1])
	}
	c.Disc(at(row), 4, p.Ink)
	c.Text(words, paint.Pt(box.Max.X-8, y), paint.Style{Size: 12, Ink: p.Ink, Align: paint.Right})
}
