// Package rulespanel is the Rules tab: what a plan must do, whatever the votes.
package rulespanel

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"sortie/app/internal/drawing/look"
	"sortie/app/internal/drawing/paint"
	"sortie/app/internal/ui/controller"
	"sortie/app/internal/ui/controls"
	"sortie/model"
)

// Commands are what the tab asks of the rest of the window.
type Commands struct {
	DrawZone    func(circle bool)
	ImportZones func()
}

// New builds the tab.
func New(c *controller.Controller, commands Commands) fyne.CanvasObject {
	return controls.SideBySide(350, container.NewPadded(newOrder(c)), container.NewPadded(newZones(c, commands)))
}

// newRemovable is a list of lines, with a button that removes the chosen one.
func newRemovable(
	c *controller.Controller, empty, button string, lines func(model.Mission) []string, remove func(row int),
) fyne.CanvasObject {
	l := controls.NewList(fyne.NewSize(100, 56))
	chosen := -1
	shown := []string(nil)
	l.Empty = empty
	l.Length = func() int { return len(shown) }
	l.Selected = func(row int) bool { return row == chosen }
	l.DrawRow = func(canvas *paint.Canvas, row int, box paint.Rect) {
		style := look.Text(look.Current().Ink)
		canvas.Text(style.Fit(shown[row], box.Max.X-16), paint.Pt(8, box.Centre().Y), style)
	}
	l.OnDelete = func() {
		if chosen >= 0 {
			remove(chosen)
		}
	}
	b := widget.NewButton(button, l.OnDelete)
	l.OnPick = func(row, _ int, _ fyne.KeyModifier) {
		chosen = row
		b.Enable()
	}
	c.Listen(controller.Edited|controller.DisplayChanged, func() {
		shown = lines(c.Mission())
		chosen = min(chosen, len(shown)-1)
		controls.EnableIf(chosen >= 0, b)
		l.Refresh()
	})
	return container.NewBorder(nil, b, nil, nil, l)
}
