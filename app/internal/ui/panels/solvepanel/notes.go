package solvepanel

import (
	"image/color"

	"fyne.io/fyne/v2"

	"sortie/app/internal/drawing/look"
	"sortie/app/internal/drawing/paint"
	"sortie/app/internal/ui/controls"
)

// Note is one line under the sequence, which leads to more.
type Note struct {
	Text string
	ink  color.NRGBA
	open func()
}

// Notes sums up what a plan leaves over, and its findings. It is hidden if there is nothing to say.
type Notes struct {
	List *controls.List
	All  []Note
}

func newNotes() *Notes {
	n := &Notes{List: controls.NewList(fyne.NewSize(100, 0))}
	l, cursor := n.List, 0
	l.RowHeight = 22
	l.Length = func() int { return len(n.All) }
	l.OnPick = func(row, _ int, _ fyne.KeyModifier) { cursor = row }
	l.Selected = func(row int) bool { return l.Focused() && row == cursor }
	l.OnClick = func(row int) { n.All[row].open() }
	l.OnOpen = l.OnClick
	l.DrawRow = func(c *paint.Canvas, row int, box paint.Rect) {
		style, y := paint.Style{Size: 12, Ink: n.All[row].ink}, box.Centre().Y
		c.Text(style.Fit(n.All[row].Text, box.Max.X-28), paint.Pt(8, y), style)
		c.Arrowhead(paint.Pt(box.Max.X-10, y), paint.Pt(1, 0), 4, look.Current().Faint)
	}
	return n
}

func (n *Notes) show(notes []Note) {
	n.All = notes
	controls.ShowIf(len(notes) > 0, n.List)
	n.List.FitRows()
}

func (p *Panel) notes() []Note {
	if !p.c.HasPlan() {
		return nil
	}
	return append(p.leftOverNotes(), p.findingNotes()...)
}
