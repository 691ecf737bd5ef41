package targetpanel

import (
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"sortie/app/internal/drawing/look"
	"sortie/app/internal/drawing/paint"
	"sortie/app/internal/ui/controls"
	"sortie/model"
)

// otherColumns lists what else the selected place's sheet said of it. Without any it is hidden.
type otherColumns struct {
	list    *controls.List
	window  fyne.Window
	name    string
	details []model.Detail
}

func newOtherColumns(w fyne.Window) *otherColumns {
	o := &otherColumns{list: controls.NewList(fyne.NewSize(0, 0)), window: w}
	o.list.RowHeight = 20
	o.list.Length = func() int { return len(o.details) }
	o.list.Selected = func(int) bool { return false }
	o.list.DrawRow = o.drawRow
	o.list.OnPick = func(int, int, fyne.KeyModifier) {}
	o.list.OnOpen = func(int) { o.showInFull() }
	o.list.Hide()
	return o
}

func (o *otherColumns) show(p model.Place) {
	o.name = p.Name
	o.details = p.Details.List()
	controls.ShowIf(len(o.details) > 0, o.list)
	o.list.Refresh()
}

// drawRow shortens the heading before the value.
func (o *otherColumns) drawRow(c *paint.Canvas, row int, box paint.Rect) {
	const margin, gap, longest = 8, 8, 200
	palette, d := look.Current(), o.details[row]
	faint, ink := look.Small(palette.Faint, paint.Left), look.Small(palette.Ink, paint.Right)
	room := box.Size().X - 2*margin - gap
	letters := []rune(strings.Join(strings.Fields(d.Value), " "))
	value := ink.Fit(string(letters[:min(len(letters), longest)]), room-min(faint.Width(d.Heading), 0.4*room))
	c.Text(faint.Fit(d.Heading, room-ink.Width(value)+1), paint.Pt(box.Min.X+margin, box.Centre().Y), faint)
	c.Text(value, paint.Pt(box.Max.X-margin, box.Centre().Y), ink)
}

// showInFull has room for long values, and lets them be copied.
func (o *otherColumns) showInFull() {
	var lines []string
	for _, d := range o.details {
		lines = append(lines, d.Heading+": "+d.Value)
	}
	text := controls.Paragraph(strings.Join(lines, "\n"), widget.MediumImportance)
	text.Selectable = true
	height := min(18*float32(len(lines))+50, 0.6*o.window.Canvas().Size().Height)
	controls.NewDialog(o.window, 560, "Close").Show(o.name, controls.Sized(0, height, container.NewVScroll(text)), nil)
}

// MinSize implements fyne.Layout. The details ask for no room of their own, so they never make the window grow.
func (o *otherColumns) MinSize(objects []fyne.CanvasObject) fyne.Size { return objects[0].MinSize() }

// Layout implements fyne.Layout, for the list of places and under it the details, which get up to half the height.
func (o *otherColumns) Layout(objects []fyne.CanvasObject, size fyne.Size) {
	const gap = 4
	rows := min(len(o.details), int(float64(size.Height)/2/o.list.RowHeight))
	height := float32(rows) * float32(o.list.RowHeight)
	o.list.Move(fyne.NewPos(0, size.Height-height))
	o.list.Resize(fyne.NewSize(size.Width, height))
	if rows > 0 {
		height += gap
	}
	objects[0].Resize(fyne.NewSize(size.Width, size.Height-height))
}
