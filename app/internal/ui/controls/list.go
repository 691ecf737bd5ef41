package controls

import (
	"sort"
	"time"

	"fyne.io/fyne/v2"

	"sortie/app/internal/drawing/look"
	"sortie/app/internal/drawing/paint"
)

// List is a painted list whose owner keeps the rows and the selection.
type List struct {
	Surface
	RowHeight float64
	Empty     string // says what to do next; lines end in \n

	Length   func() int
	DrawRow  func(c *paint.Canvas, row int, box paint.Rect)
	Selected func(row int) bool
	Taller   func(row int) float64 // if set, what a row needs beyond RowHeight
	// OnPick reports a click or an arrow key, with the row that was picked before.
	OnPick             func(row, anchor int, held fyne.KeyModifier)
	OnOpen             func(row int) // a double click, or Enter
	OnDelete, OnEscape func()
	// OnClick, if set, follows OnPick on every click, and on Space. There are then no double clicks.
	OnClick func(row int)
	// OnButton, if set, takes Space, and a click on the last ButtonWidth of a row. It picks no row.
	OnButton func(row int)
	OnMenu   func(row int) // follows OnPick on a right click
	// OnMove, if set, lets rows be dragged, or moved with Shift and an arrow.
	// OnMoving follows a drag; its rows are -1 at the end.
	OnMove, OnMoving func(from, to int)

	bar            Scrollbar
	cursor, anchor int
	clicked        time.Time
	drag           listDrag
}

type listDrag struct {
	active, onBar bool
	from, to      int
}

// DoubleClick is the longest time between the two clicks. Fyne's own double
// taps would delay every single one.
const DoubleClick = 400 * time.Millisecond

// ButtonWidth is the end of a row that belongs to List.OnButton.
const ButtonWidth = 40

// NewList makes a list of at least a size.
func NewList(least fyne.Size) *List {
	l := &List{RowHeight: 26, cursor: -1}
	l.Init(l, least, l.draw)
	return l
}

func (l *List) measure() {
	size := l.Bounds().Size()
	l.bar.Content, l.bar.Shown = l.top(l.Length()), size.Y
	l.bar.Track = paint.Box(size.X-BarWidth, 0, BarWidth, size.Y)
	l.bar.Scroll(0)
}

// top is how far down the whole list a row begins.
func (l *List) top(row int) float64 {
	top := float64(row) * l.RowHeight
	for above := 0; l.Taller != nil && above < min(row, l.Length()); above++ {
		top += l.Taller(above)
	}
	return top
}

// RowBox is where a row is now.
func (l *List) RowBox(row int) paint.Rect {
	l.measure()
	box := paint.Box(0, l.top(row)-l.bar.Offset, l.Bounds().Max.X, l.top(row+1)-l.top(row))
	if l.bar.Needed() {
		box.Max.X -= BarWidth
	}
	return box
}

// rowAt is -1 above the rows, and their number below them.
func (l *List) rowAt(p paint.Point) int {
	return sort.Search(l.Length()+1, func(row int) bool { return l.top(row) > p.Y+l.bar.Offset }) - 1
}

// Reveal scrolls to a row and puts the keyboard's cursor on it.
func (l *List) Reveal(row int) {
	l.cursor = row
	if row >= 0 && l.Size().Height > 0 {
		l.measure()
		l.bar.Reveal(l.top(row), l.top(row+1))
	}
	l.Refresh()
}

func (l *List) draw(c *paint.Canvas) {
	p := look.Current()
	c.Fill(c.Bounds(), p.Paper)
	l.measure()
	for row := l.rowAt(paint.Point{}); row < l.Length() && l.RowBox(row).Min.Y < l.bar.Shown; row++ {
		if l.Selected != nil && l.Selected(row) || l.drag.active && !l.drag.onBar && row == l.drag.from {
			c.Fill(l.RowBox(row), p.Selected)
		}
		l.DrawRow(c, row, l.RowBox(row))
		if l.Focused() && row == l.cursor && l.Selected != nil && !l.Selected(row) {
			c.Frame(l.RowBox(row).Grown(-1), 1, p.Accent)
		}
	}
	if d := l.drag; d.active && !d.onBar && d.to != d.from {
		box := l.RowBox(d.to)
		if d.to > d.from {
			box.Min.Y = box.Max.Y
		}
		c.Fill(paint.Box(0, box.Min.Y-1.5, box.Max.X, 3), p.Accent)
	}
	if l.Length() == 0 {
		DrawHint(c, l.Empty)
	}
	l.bar.Draw(c)
	DrawEdge(c, l.Focused())
}

func (l *List) pick(row int, held fyne.KeyModifier) {
	if held&fyne.KeyModifierShift == 0 {
		l.anchor = row
	}
	if l.OnPick != nil {
		l.OnPick(row, min(l.anchor, l.Length()-1), held)
	}
	l.Reveal(row)
}

// followSelection puts the cursor on a row that was moved, unless its owner refused the move.
func (l *List) followSelection(to int) {
	if l.Selected == nil || l.Selected(to) || !l.Selected(l.cursor) {
		l.pick(to, 0)
	}
}

// Tapped implements fyne.Tappable.
func (l *List) Tapped(e *fyne.PointEvent) {
	l.TakeFocus()
	l.measure()
	at := PointOf(e.Position)
	again := time.Since(l.clicked) < DoubleClick
	l.clicked = time.Now()
	switch row := l.rowAt(at); {
	case l.bar.Hit(at):
		l.bar.DragTo(at)
		l.Refresh()
	case row < 0 || row >= l.Length():
	case l.OnButton != nil && at.X > l.RowBox(row).Max.X-ButtonWidth:
		l.cursor = row
		l.OnButton(row)
	case l.OnClick != nil:
		l.pick(row, 0)
		l.OnClick(row)
	case again && row == l.cursor && l.OnOpen != nil:
		l.clicked = time.Time{}
		l.OnOpen(row)
	default:
		l.pick(row, Modifiers())
	}
}

// TappedSecondary implements fyne.SecondaryTappable.
func (l *List) TappedSecondary(e *fyne.PointEvent) {
	if row := l.rowAt(PointOf(e.Position)); l.OnMenu != nil && row >= 0 && row < l.Length() {
		l.pick(row, 0)
		l.OnMenu(row)
	}
}

// Scrolled implements fyne.Scrollable.
func (l *List) Scrolled(e *fyne.ScrollEvent) {
	l.measure()
	l.bar.Scroll(-2 * float64(e.Scrolled.DY))
	l.Refresh()
}

// Dragged implements fyne.Draggable.
func (l *List) Dragged(e *fyne.DragEvent) {
	l.measure()
	at := PointOf(e.Position)
	if !l.drag.active {
		start := PointOf(e.Position.Subtract(e.Dragged))
		l.drag = listDrag{onBar: l.bar.Hit(start), from: l.rowAt(start), to: -1}
		l.drag.active = l.drag.onBar || l.OnMove != nil && l.drag.from >= 0 && l.drag.from < l.Length()
	}
	switch to := max(0, min(l.Length()-1, l.rowAt(at))); {
	case l.drag.onBar:
		l.bar.DragTo(at)
	case l.drag.active && to != l.drag.to:
		l.drag.to = to
		l.bar.Reveal(l.top(to-1), l.top(to+2))
		if l.OnMoving != nil {
			l.OnMoving(l.drag.from, to)
		}
	}
	l.Refresh()
}

// DragEnd implements fyne.Draggable.
func (l *List) DragEnd() {
	d := l.drag
	l.drag = listDrag{}
	if l.OnMoving != nil {
		l.OnMoving(-1, -1)
	}
	if d.active && !d.onBar && d.to != d.from && max(d.from, d.to) < l.Length() {
		l.OnMove(d.from, d.to)
	}
	l.Refresh()
}

// TypedKey implements fyne.Focusable.
func (l *List) TypedKey(e *fyne.KeyEvent) {
	page := int(l.bar.Shown / l.RowHeight)
	step := map[fyne.KeyName]int{
		fyne.KeyUp: -1, fyne.KeyDown: 1, fyne.KeyPageUp: -page, fyne.KeyPageDown: page,
		fyne.KeyHome: -l.Length(), fyne.KeyEnd: l.Length(),
	}[e.Name]
	onRow := l.cursor >= 0 && l.cursor < l.Length()
	to := max(0, min(l.Length()-1, l.cursor+step))
	switch {
	case e.Name == fyne.KeyEscape && l.OnEscape != nil:
		l.OnEscape()
	case l.Length() == 0:
	case e.Name == fyne.KeySpace && onRow && l.OnButton != nil:
		l.OnButton(l.cursor)
	case e.Name == fyne.KeySpace && onRow && l.OnClick != nil:
		l.OnClick(l.cursor)
	case step != 0 && onRow && l.OnMove != nil && Modifiers()&fyne.KeyModifierShift != 0:
		l.OnMove(l.cursor, to)
		l.followSelection(to)
	case step != 0:
		l.pick(to, Modifiers()&fyne.KeyModifierShift)
	case (e.Name == fyne.KeyReturn || e.Name == fyne.KeyEnter || e.Name == fyne.KeyF2) && onRow && l.OnOpen != nil:
		l.OnOpen(l.cursor)
	case (e.Name == fyne.KeyDelete || e.Name == fyne.KeyBackspace) && l.OnDelete != nil:
		l.OnDelete()
	}
}

// TypedRune implements fyne.Focusable.
func (l *List) TypedRune(rune) {}
