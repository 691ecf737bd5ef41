package votepanel

import (
	"unicode"

	"fyne.io/fyne/v2"

	"sortie/app/internal/drawing/paint"
	"sortie/app/internal/ui/controls"
	"sortie/model"
)

func shifted() bool { return controls.Modifiers()&fyne.KeyModifierShift != 0 }

func (x *Matrix) barAt(p paint.Point) *controls.Scrollbar {
	x.measure()
	for _, bar := range []*controls.Scrollbar{&x.down, &x.across} {
		if bar.Hit(p) {
			return bar
		}
	}
	return nil
}

// Tapped implements fyne.Tappable. On an expert's ballot, it puts the cell's row first.
func (x *Matrix) Tapped(e *fyne.PointEvent) {
	at := controls.PointOf(e.Position)
	x.measure()
	clicked := x.cellAt(at)
	isInCell := at.X >= x.corner.X && at.Y >= x.corner.Y && x.barAt(at) == nil && x.boxOf(clicked).Contains(at)
	x.pointAt(at)
	if x.answers == nil || !isInCell || shifted() || clicked.row == clicked.column || x.votes()(clicked) > 0 {
		return
	}
	x.answer(x.pairOf(clicked, 1))
	if next, found := x.nextOpen(clicked); found {
		x.cursor, x.anchor = next, next // with no scrolling, which would move another cell under the pointer
		x.onCursor()
	}
}

func (x *Matrix) pointAt(at paint.Point) {
	x.TakeFocus()
	x.inUse = true
	x.Commit()
	if bar := x.barAt(at); bar != nil {
		bar.DragTo(at)
		x.Refresh()
	} else if len(x.targets) > 1 {
		x.moveTo(x.cellAt(at), shifted())
		x.c.Select(x.targets[x.cursor.row].ID)
	}
}

// Dragged implements fyne.Draggable.
func (x *Matrix) Dragged(e *fyne.DragEvent) {
	if start := e.Position.Subtract(e.Dragged); !x.dragged {
		x.pointAt(controls.PointOf(start))
		x.dragging = x.barAt(controls.PointOf(start))
		x.dragged = true
	}
	if at := controls.PointOf(e.Position); x.dragging != nil {
		x.dragging.DragTo(at)
		x.Refresh()
	} else {
		x.moveTo(x.cellAt(at), true)
	}
}

// DragEnd implements fyne.Draggable.
func (x *Matrix) DragEnd() { x.dragged = false }

// Scrolled implements fyne.Scrollable.
func (x *Matrix) Scrolled(e *fyne.ScrollEvent) {
	x.measure()
	x.down.Scroll(-3 * float64(e.Scrolled.DY))
	x.across.Scroll(-3 * float64(e.Scrolled.DX))
	x.Refresh()
}

// TypedRune implements fyne.Focusable.
func (x *Matrix) TypedRune(r rune) {
	const longest = 20
	x.inUse = true
	switch {
	case !unicode.IsGraphic(r):
	case len(x.targets) < 2:
		x.c.Tell("Not changed: votes need at least two targets.")
	case r == '+' && x.typing == nil:
		x.addExpert()
	case unicode.ToLower(r) == 'f' && x.answers != nil:
		x.setFillsIn(!x.fillsIn)
	case x.cursor == x.end():
		x.c.Tell("Not changed: this is the end of the matrix. Move to a cell with the arrow keys.")
	case x.cursor.row == x.cursor.column:
		x.c.Tell("Not changed: this cell sets a target against itself. Move to another with the arrow keys.")
	case x.answers != nil:
		x.answerByKey(r)
	case len(x.typing) == longest:
		x.c.Tell("That is too long for a number of votes. Esc takes the typing back.")
	default:
		x.typing = append(x.typing, r)
		x.Refresh()
	}
}

// AcceptsTab makes Tab move to the next cell once the matrix is in use, and leave it after Esc or at its end.
func (x *Matrix) AcceptsTab() bool {
	return x.inUse && len(x.targets) > 1 && (x.cursor != x.end() || shifted())
}

// TypedKey implements fyne.Focusable.
func (x *Matrix) TypedKey(e *fyne.KeyEvent) {
	if len(x.targets) < 2 {
		return
	}
	x.inUse = e.Name != fyne.KeyEscape || x.typing != nil
	page := int(x.down.Shown / max(1, x.cellSize.Y))
	n := len(x.targets)
	step, moves := map[fyne.KeyName]cell{
		fyne.KeyUp: {-1, 0}, fyne.KeyDown: {1, 0}, fyne.KeyLeft: {0, -1}, fyne.KeyRight: {0, 1},
		fyne.KeyPageUp: {-page, 0}, fyne.KeyPageDown: {page, 0}, fyne.KeyHome: {0, -n}, fyne.KeyEnd: {0, n},
	}[e.Name]
	isEnter := e.Name == fyne.KeyReturn || e.Name == fyne.KeyEnter
	switch {
	case moves:
		x.commitAndMove(cell{x.cursor.row + step.row, x.cursor.column + step.column}, shifted())
	case isEnter && shifted():
		x.commitAndMove(x.along(x.cursor.mirror(), -1).mirror(), false)
	case isEnter:
		x.commitAndMove(x.below(x.cursor), false)
	case e.Name == fyne.KeyTab && shifted():
		x.commitAndMove(x.along(x.cursor, -1), false)
	case e.Name == fyne.KeyTab && x.answers != nil && x.answers.open > 0:
		x.skip()
	case e.Name == fyne.KeyTab:
		x.tab()
	case e.Name == fyne.KeyEscape:
		x.typing = nil
	case e.Name == fyne.KeyF2 && x.answers == nil && x.cursor.row != x.cursor.column:
		x.typing = []rune(model.FormatNumber(x.votes()(x.cursor)))
	case e.Name == fyne.KeyBackspace && x.typing != nil:
		x.typing = x.typing[:max(0, len(x.typing)-1)]
	case e.Name == fyne.KeyDelete || e.Name == fyne.KeyBackspace:
		x.typing = nil
		x.report(x.fill([][]string{{""}}))
	}
	x.Refresh()
}

func (x *Matrix) commitAndMove(to cell, extend bool) {
	target := x.pairOf(x.within(to), 0) // the commit may sort the rows anew
	if x.Commit() {
		x.moveTo(x.cellOf(target), extend)
		x.c.Select(target.From)
	}
}

// tab remembers where a run of Tabs along a row began.
func (x *Matrix) tab() {
	from, row := x.tabbedFrom, x.cursor.row
	if from < 0 {
		from = x.cursor.column
	}
	x.commitAndMove(x.along(x.cursor, 1), false)
	if x.cursor.row == row {
		x.tabbedFrom = from
	}
}

// FocusLost implements fyne.Focusable.
func (x *Matrix) FocusLost() {
	x.Commit()
	x.inUse = false
	x.Surface.FocusLost()
}

// SelectAll selects every cell.
func (x *Matrix) SelectAll() {
	x.anchor = x.within(cell{len(x.targets), len(x.targets)})
	x.moveTo(cell{}, true)
}
