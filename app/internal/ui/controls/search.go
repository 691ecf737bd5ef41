package controls

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"sortie/app/internal/drawing/look"
	"sortie/app/internal/drawing/paint"
)

// Match is one row of a Search.
type Match struct {
	Label, Detail string
	Take          func()
}

// Finder lists what a text may mean, the likeliest first. With no match, the advice shows instead.
type Finder func(text string) (matches []Match, advice string)

// Search is a drop-down list that follows a text typed above it.
type Search struct {
	Field
	matches []Match
	current int
	list    *List
	popUp   *widget.PopUp
}

// ShowSearch opens under an object, with room for some rows, and takes the keyboard.
func ShowSearch(canvas fyne.Canvas, under fyne.CanvasObject, rows int, find Finder) *Search {
	const leastWidth = 340
	s := &Search{list: NewList(fyne.NewSize(100, 52))}
	s.PlaceHolder = "Type to search"
	s.Wrapping = fyne.TextWrap(fyne.TextTruncateClip)
	s.OnChanged = func(text string) {
		s.matches, s.list.Empty = find(text)
		s.moveTo(0)
	}
	s.ExtendBaseWidget(s)
	s.list.Length = func() int { return len(s.matches) }
	s.list.Selected = func(row int) bool { return row == s.current }
	s.list.DrawRow = s.drawRow
	s.list.OnPick = func(row, _ int, _ fyne.KeyModifier) { s.current = row }
	s.list.OnClick = s.take
	s.list.OnOpen = s.take
	s.list.OnEscape = s.close
	s.popUp = widget.NewPopUp(container.NewBorder(s, nil, nil, nil, s.list), canvas)
	height := s.MinSize().Height + 14 + float32(s.list.RowHeight)*float32(rows)
	s.popUp.Resize(fyne.NewSize(max(leastWidth, under.Size().Width), height).Min(canvas.Size()))
	s.popUp.ShowAtRelativePosition(fyne.NewPos(0, under.Size().Height), under)
	s.OnChanged("")
	canvas.Focus(s)
	return s
}

func (s *Search) moveTo(row int) {
	s.current = max(0, min(row, len(s.matches)-1))
	s.list.Reveal(s.current)
}

func (s *Search) take(row int) {
	if row < len(s.matches) {
		s.close()
		s.matches[row].Take()
	}
}

func (s *Search) close() { putAway(s.popUp) }

func (s *Search) drawRow(c *paint.Canvas, row int, box paint.Rect) {
	const inset = 8
	match, room := s.matches[row], box.Max.X-3*inset
	ink, faint := look.Text(look.Current().Ink), look.Small(look.Current().Faint, paint.Right)
	label := ink.Fit(match.Label, max(room/2, room-faint.Width(match.Detail)))
	c.Text(label, paint.Pt(inset, box.Centre().Y), ink)
	c.Text(faint.Fit(match.Detail, room-ink.Width(label)+1), paint.Pt(box.Max.X-inset, box.Centre().Y), faint)
}

// TypedKey implements fyne.Focusable.
func (s *Search) TypedKey(e *fyne.KeyEvent) {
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
