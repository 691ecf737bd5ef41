package importdialog

import (
	"fmt"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"sortie/app/internal/drawing/look"
	"sortie/app/internal/drawing/paint"
	"sortie/app/internal/ui/controls"
	"sortie/model/importer"
)

// classOrder lists the classes, first to last. While the order is in doubt,
// moving one settles nothing until the planner says so.
func (p *preview) classOrder(t importer.Table, inDoubt bool) fyne.CanvasObject {
	const rowHeight, fewestRows, mostRows = 22, 3, 9
	order := slices.Clone(t.Classes)
	use := func() { p.amend(importer.OrderClasses, t.Scope, "", order.String()) }
	list := controls.NewList(fyne.NewSize(100, float32(rowHeight*max(fewestRows, min(len(order), mostRows)))))
	list.RowHeight = rowHeight
	list.OnEscape = p.dialog.Close
	list.Length = func() int { return len(order) }
	list.Selected = func(row int) bool { return row == p.class }
	list.OnPick = func(row, _ int, _ fyne.KeyModifier) { p.class = row }
	list.DrawRow = func(c *paint.Canvas, row int, box paint.Rect) {
		style := look.Text(look.Current().Ink)
		text := fmt.Sprintf("%d.  %s", row+1, strings.Join(order[row], " = "))
		c.Text(style.Fit(text, box.Max.X-16), paint.Pt(8, box.Centre().Y), style)
	}
	list.OnMove = func(from, to int) {
		if from == to || min(from, to) < 0 || max(from, to) >= len(order) {
			return
		}
		moved := order[from]
		order = slices.Insert(slices.Delete(order, from, from+1), to, moved)
		p.class = to
		list.Reveal(to)
		if !inDoubt {
			use()
		}
	}
	moves := container.NewVBox(p.dialog.NewButton("Earlier", func() { list.OnMove(p.class, p.class-1) }),
		p.dialog.NewButton("Later", func() { list.OnMove(p.class, p.class+1) }))
	editor := controls.Between(nil, list, moves)
	if inDoubt {
		p.firstAnswer = p.dialog.NewButton("Use this order, the top one first", use)
		turn := p.dialog.NewButton("Turn the order round", func() {
			slices.Reverse(order)
			list.Refresh()
		})
		return container.NewVBox(editor, p.firstAnswer, turn)
	}
	return container.NewVBox(controls.Heading("Classes, first to last"), editor)
}
