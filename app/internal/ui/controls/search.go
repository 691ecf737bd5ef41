package controls

import (
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"sortie/app/internal/drawing/gazetteer"
	"sortie/app/internal/drawing/look"
	"sortie/app/internal/drawing/paint"
)

// search is a drop-down list that narrows as a text is typed above it.
type search struct {
	Field
	labels  []string
	matches []int // indices of labels
	current int   // index of matches
	list    *List
	popUp   *widget.PopUp
	choose  func(index int)
}

// showSearch opens under an object, with the label of that index chosen.
func showSearch(under fyne.CanvasObject, labels []string, chosen int, choose func(index int)) *search {
	const mostRows, leastWidth = 10, 240
	driver := fyne.CurrentApp().Driver()
	canvas := driver.CanvasForObject(under)
	s := &search{labels: labels, choose: choose, list: NewList(fyne.NewSize(100, 52))}
	s.PlaceHolder = "Type to search"
	s.Wrapping = fyne.TextWrap(fyne.TextTruncateClip)
	s.OnChanged = s.narrow
	s.ExtendBaseWidget(s)
	s.list.Empty = "Nothing matches."
	s.list.Length = func() int { return len(s.matches) }
	s.list.Selected = func(row int) bool { return row == s.current }
	s.list.DrawRow = s.drawRow
	s.list.OnPick = func(row, _ int, _ fyne.KeyModifier) { s.current = row }
	s.list.OnClick = s.take
	s.list.OnOpen = s.take
	s.popUp = widget.NewPopUp(container.NewBorder(s, nil, nil, nil, s.list), canvas)
	s.list.OnEscape = s.close
	height := s.MinSize().Height + 14 + float32(s.list.RowHeight)*float32(min(len(labels), mostRows))
	s.popUp.Resize(fyne.NewSize(max(leastWidth, under.Size().Width), height).Min(canvas.Size()))
	s.popUp.ShowAtPosition(driver.AbsolutePositionForObject(under).AddXY(0, under.Size().Height))
	s.narrow("")
	s.moveTo(chosen)
	canvas.Focus(s)
	return s
}

// narrow keeps the labels that hold the text, whatever its case and accents. Those that start with it come first.
func (s *search) narrow(text string) {
	wanted := gazetteer.Key(text)
	var starting, holding []int
	for i, label := range s.labels {
		if key := gazetteer.Key(label); strings.HasPrefix(key, wanted) {
			starting = append(starting, i)
		} else if strings.Contains(key, wanted) {
			holding = append(holding, i)
		}
	}
	s.matches = append(starting, holding...)
	s.moveTo(0)
}

func (s *search) moveTo(row int) {
	s.current = max(0, min(row, len(s.matches)-1))
	s.list.Reveal(s.current)
}

func (s *search) take(row int) {
	if row < len(s.matches) {
		s.close()
		s.choose(s.matches[row])
	}
}

func (s *search) close() { putAway(s.popUp) }

func (s *search) drawRow(c *paint.Canvas, row int, box paint.Rect) {
	style := look.Text(look.Current().Ink)
	c.Text(style.Fit(s.labels[s.matches[row]], box.Max.X-16), paint.Pt(8, box.Centre().Y), style)
}

// TypedKey implements fyne.Focusable.
func (s *search) TypedKey(e *fyne.KeyEvent) {
	switch e.Name {
	case fyne.KeyDown:
		s.moveTo(s.current + 1)
	case fyne.KeyUp:
		s.moveTo(s.current - 1)
	case fyne.KeyReturn, fyne.KeyEnter:
		s.take(s.current)
	case fyne.KeyEscape:
		s.close()
	default:
		s.Field.TypedKey(e)
	}
}
