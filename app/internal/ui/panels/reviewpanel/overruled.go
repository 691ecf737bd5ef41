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
	"sortie/model/consensus"
)

func (p *Panel) newOverruled() (fyne.CanvasObject, func()) {
	var verdict consensus.Verdict
	var order ranking
	pairs, experts := controls.NewList(fyne.NewSize(160, 80)), controls.NewList(fyne.NewSize(100, 80))
	pairs.RowHeight = 40
	pairs.Length = func() int { return len(verdict.Overruled) }
	pairs.Selected = func(row int) bool {
		return p.c.IsSelected(verdict.Overruled[row].Earlier) && p.c.IsSelected(verdict.Overruled[row].Later)
	}
	pairs.OnPick = func(row, _ int, _ fyne.KeyModifier) {
		p.c.Select(verdict.Overruled[row].Earlier, verdict.Overruled[row].Later)
	}
	pairs.OnOpen = func(row int) { p.ShowPair(verdict.Overruled[row].Earlier, verdict.Overruled[row].Later) }
	pairs.DrawRow = func(c *paint.Canvas, row int, box paint.Rect) {
		pair := verdict.Overruled[row]
		standing := func(id model.ID) string { return order.standing(slices.Index(order.targets, id)) }
		style := look.Text(look.Current().Ink)
		text := p.name(pair.Earlier) + " before " + p.name(pair.Later)
		c.Text(style.Fit(text, box.Max.X-16), paint.Pt(8, box.Min.Y+13), style)
		votes := fmt.Sprintf("%.6g for, %.6g against; now %s and %s",
			pair.For, pair.Against, standing(pair.Earlier), standing(pair.Later))
		c.Text(votes, paint.Pt(8, box.Min.Y+29), look.Small(look.Current().Faint, paint.Left))
	}
	experts.RowHeight = 40
	experts.Length = func() int { return len(verdict.Experts) }
	experts.DrawRow = func(c *paint.Canvas, row int, box paint.Rect) { drawShare(c, box, verdict.Experts[row]) }
	summary, captionBox := caption()
	titled := func(title string, l *controls.List) fyne.CanvasObject {
		return container.NewBorder(controls.Heading(title), nil, nil, nil, l)
	}
	byExpert := titled("Votes honoured, by expert", experts)
	page := container.NewBorder(nil, captionBox, nil, byExpert, titled("Majorities overruled", pairs))
	return page, func() {
		verdict = consensus.Verdict{}
		summary.Text = ""
		pairs.Empty = p.whyEmpty(true)
		if pairs.Empty != "" || p.c.Verdict().Done < 1 {
			pairs.Empty = cmp.Or(pairs.Empty, "Counting…")
			return
		}
		verdict = p.c.Verdict().Answer
		order = p.ranking()
		pairs.Empty = "The plan follows every majority."
		summary.Text = fmt.Sprintf("The plan overrules %d of %d majorities. ",
			verdict.AllOverruled, verdict.Majorities)
		if verdict.AllOverruled > len(verdict.Overruled) {
			summary.Text += fmt.Sprintf("These are the strongest %d. ", len(verdict.Overruled))
		}
		if verdict.AllOverruled > 0 {
			summary.Text += "In the matrix of votes each has a marked corner; double-click one here to go there."
		}
	}
}

func drawShare(c *paint.Canvas, box paint.Rect, e consensus.ExpertShare) {
	palette := look.Current()
	width := box.Max.X - 16
	style := look.Text(palette.Ink)
	c.Text(style.Fit(e.Expert, width-44), paint.Pt(8, box.Min.Y+14), style)
	style.Align = paint.Right
	c.Text(model.Percent(e.Share), paint.Pt(8+width, box.Min.Y+14), style)
	c.Fill(paint.Box(8, box.Min.Y+26, width, 6), palette.Header)
	c.Fill(paint.Box(8, box.Min.Y+26, width*e.Share, 6), palette.For)
}
