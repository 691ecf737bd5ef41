package mappanel

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/driver/desktop"

	"sortie/app/internal/drawing/look"
	"sortie/app/internal/drawing/paint"
	"sortie/app/internal/ui/controls"
)

const suggestionHeight, suggestionInset = 28, 10

// suggestionList hangs under a field, over the map. It is no pop-up, as that would take the keyboard.
type suggestionList struct {
	controls.Surface
	sheet  *fyne.Container // lies over the map, and holds the list
	field  fyne.CanvasObject
	choose func(destination)

	items     []destination
	current   int
	hovered   bool
	dismissed bool // the field has lost the keyboard
}

func newSuggestionList(field fyne.CanvasObject, choose func(destination)) *suggestionList {
	l := &suggestionList{field: field, choose: choose}
	l.Init(l, fyne.Size{}, l.draw)
	l.sheet = container.NewWithoutLayout(l)
	l.Hide()
	return l
}

// offer shows destinations with the first one chosen. With none it hides the list.
func (l *suggestionList) offer(items []destination) {
	l.items, l.current, l.dismissed = items, 0, false
	if len(items) == 0 {
		l.hovered = false
		l.Hide()
		return
	}
	width := max(280, l.field.Size().Width)
	for _, d := range items {
		width = max(width, float32(paint.Style{Size: look.TextSize}.Width(d.name+d.detail)+5*suggestionInset))
	}
	width = min(width, l.sheet.Size().Width)
	driver := fyne.CurrentApp().Driver()
	left := driver.AbsolutePositionForObject(l.field).X - driver.AbsolutePositionForObject(l.sheet).X
	l.Move(fyne.NewPos(max(0, min(left, l.sheet.Size().Width-width)), 0))
	l.Resize(fyne.NewSize(width, float32(len(items)*suggestionHeight)))
	l.Show()
	l.sheet.Refresh()
}

// dismiss hides the list, as soon as the pointer is off it.
func (l *suggestionList) dismiss() {
	l.dismissed = true
	if !l.hovered {
		l.offer(nil)
	}
}

func (l *suggestionList) step(by int) {
	l.current = (l.current + by + len(l.items)) % len(l.items)
	l.Refresh()
}

func (l *suggestionList) draw(c *paint.Canvas) {
	p := look.Current()
	c.Fill(c.Bounds(), p.Paper)
	for i, d := range l.items {
		row := paint.Box(0, float64(i*suggestionHeight), c.Bounds().Max.X, suggestionHeight)
		if i == l.current {
			c.Fill(row, p.Selected)
		}
		name, detail := look.Text(p.Ink), look.Text(p.Faint)
		room := row.Max.X - 3*suggestionInset
		shown := name.Fit(d.name, max(room/2, room-detail.Width(d.detail)))
		c.Text(shown, paint.Pt(suggestionInset, row.Centre().Y), name)
		used := name.Width(shown)
		c.Text(detail.Fit(d.detail, room-used+1), paint.Pt(used+2*suggestionInset, row.Centre().Y), detail)
	}
	c.Frame(c.Bounds(), 1, p.Faint)
}

func (l *suggestionList) rowAt(at fyne.Position) int {
	return max(0, min(len(l.items)-1, int(at.Y/suggestionHeight)))
}

// Tapped implements fyne.Tappable.
func (l *suggestionList) Tapped(e *fyne.PointEvent) {
	if len(l.items) > 0 {
		l.choose(l.items[l.rowAt(e.Position)])
	}
}

// MouseIn implements desktop.Hoverable. A list that opens under a resting pointer keeps its first choice.
func (l *suggestionList) MouseIn(*desktop.MouseEvent) { l.hovered = true }

// MouseMoved implements desktop.Hoverable.
func (l *suggestionList) MouseMoved(e *desktop.MouseEvent) {
	l.hovered = true
	if row := l.rowAt(e.Position); row != l.current {
		l.current = row
		l.Refresh()
	}
}

// MouseOut implements desktop.Hoverable.
func (l *suggestionList) MouseOut() {
	l.hovered = false
	if l.dismissed {
		l.offer(nil)
	}
}
