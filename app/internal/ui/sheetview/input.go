package sheetview

import (
	"unicode"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"

	"sortie/app/internal/drawing/paint"
	"sortie/app/internal/ui/controls"
)

func (v *View) barAt(p paint.Point) *controls.Scrollbar {
	v.measure()
	for _, bar := range []*controls.Scrollbar{&v.down, &v.across} {
		if bar.Hit(p) {
			return bar
		}
	}
	return nil
}

// Tapped implements fyne.Tappable. A click on the head of a row or a column moves the cursor to it.
func (v *View) Tapped(e *fyne.PointEvent) {
	v.TakeFocus()
	point := controls.PointOf(e.Position)
	bar := v.barAt(point)
	at := v.cellAt(point)
	switch {
	case bar != nil:
		bar.DragTo(point)
		v.Refresh()
	case point.Y < v.Bounds().Max.Y-keyHeight:
		first := v.cellAt(v.corner)
		v.MoveTo(max(first.row, at.row), max(first.column, at.column))
		v.toReveal = false // the sheet stays still under the pointer
	}
}

// Dragged implements fyne.Draggable. It moves a scroll bar, or marks a block of cells.
func (v *View) Dragged(e *fyne.DragEvent) {
	start := e.Position.Subtract(e.Dragged)
	if v.dragging == nil && !v.extending {
		v.dragging = v.barAt(controls.PointOf(start))
	}
	if v.dragging != nil {
		v.dragging.DragTo(controls.PointOf(e.Position))
		v.Refresh()
		return
	}
	if !v.extending {
		v.Tapped(&fyne.PointEvent{Position: start})
		v.extending = true
	}
	at := v.cellAt(controls.PointOf(e.Position))
	v.MoveTo(at.row, at.column)
}

// DragEnd implements fyne.Draggable.
func (v *View) DragEnd() { v.dragging, v.extending = nil, false }

// KeyDown implements desktop.Keyable. With Shift held, moving the cursor marks a block.
func (v *View) KeyDown(e *fyne.KeyEvent) { v.extending = v.extending || isShift(e) }

// KeyUp implements desktop.Keyable.
func (v *View) KeyUp(e *fyne.KeyEvent) { v.extending = v.extending && !isShift(e) }

// FocusLost implements fyne.Focusable. After Shift+Tab the key is released elsewhere.
func (v *View) FocusLost() {
	v.extending = false
	v.Surface.FocusLost()
}

func isShift(e *fyne.KeyEvent) bool {
	return e.Name == desktop.KeyShiftLeft || e.Name == desktop.KeyShiftRight
}

// Scrolled implements fyne.Scrollable. The wheel scrolls across if there is nothing below.
func (v *View) Scrolled(e *fyne.ScrollEvent) {
	v.measure()
	down, across := -3*float64(e.Scrolled.DY), -3*float64(e.Scrolled.DX)
	if !v.down.Needed() {
		across += down
	}
	v.down.Scroll(down)
	v.across.Scroll(across)
	v.Refresh()
}

// TypedRune implements fyne.Focusable.
func (v *View) TypedRune(r rune) {
	if unicode.IsGraphic(r) && r != ' ' {
		v.OnEdit(string(r))
	}
}

// TypedKey implements fyne.Focusable.
func (v *View) TypedKey(e *fyne.KeyEvent) {
	v.measure()
	page := max(1, int(v.down.Shown/rowHeight))
	step, moves := map[fyne.KeyName]cell{
		fyne.KeyUp: {-1, 0}, fyne.KeyDown: {1, 0}, fyne.KeyLeft: {0, -1}, fyne.KeyRight: {0, 1},
		fyne.KeyPageUp: {-page, 0}, fyne.KeyPageDown: {page, 0},
		fyne.KeyHome: {0, -v.columns}, fyne.KeyEnd: {0, v.columns},
	}[e.Name]
	switch {
	case moves:
		v.MoveTo(v.cursor.row+step.row, v.cursor.column+step.column)
	case e.Name == fyne.KeyReturn || e.Name == fyne.KeyEnter || e.Name == fyne.KeyF2:
		v.OnEdit("")
	case e.Name == fyne.KeyDelete || e.Name == fyne.KeyBackspace:
		v.OnDelete()
	case e.Name == fyne.KeyF8:
		v.moveToNextMark()
	case e.Name == fyne.KeyEscape:
		v.OnEscape()
	}
}

// moveToNextMark goes through the marked cells row by row, and starts again after the last.
func (v *View) moveToNextMark() {
	all := v.rows * v.columns
	next, nearest := v.cursor, all
	for at := range v.marks {
		ahead := ((at.row-v.cursor.row)*v.columns + at.column - v.cursor.column + all) % all
		if ahead > 0 && ahead < nearest {
			next, nearest = at, ahead
		}
	}
	v.MoveTo(next.row, next.column)
}
