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

// Tapped implements fyne.Tappable.
func (x *Matrix) Tapped(e *fyne.PointEvent) {
	x.TakeFocus()
	x.Commit()
	at := controls.PointOf(e.Position)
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
		x.Tapped(&fyne.PointEvent{Position: start})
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
	switch {
	case !unicode.IsGraphic(r):
	case len(x.targets) < 2:
		x.c.Tell("Not changed: votes need at least two targets.")
	case x.cursor.row == x.cursor.column:
		x.c.Tell("Not changed: this cell sets a target against itself. Move to another with the arrow keys.")
	case len(x.typing) == longest:
		x.c.Tell("That is too long for a number of votes. Esc takes the typing back.")
	default:
		x.typing = append(x.typing, r)
		x.editing = true
		x.Refresh()
	}
}

// AcceptsTab makes Tab move to the next cell while typing, and leave the matrix otherwise.
func (x *Matrix) AcceptsTab() bool { return x.editing }

// TypedKey implements fyne.Focusable.
func (x *Matrix) TypedKey(e *fyne.KeyEvent) {
	if len(x.targets) < 2 {
		return
	}
	page := int(x.down.Shown / max(1, x.cellSize.Y))
	n := len(x.targets)
	step, moves := map[fyne.KeyName]cell{
		fyne.KeyUp: {-1, 0}, fyne.KeyDown: {1, 0}, fyne.KeyLeft: {0, -1}, fyne.KeyRight: {0, 1}, fyne.KeyTab: {0, 1},
		fyne.KeyReturn: {1, 0}, fyne.KeyEnter: {1, 0}, fyne.KeyPageUp: {-page, 0}, fyne.KeyPageDown: {page, 0},
		fyne.KeyHome: {0, -n}, fyne.KeyEnd: {0, n},
	}[e.Name]
	switch {
	case moves && (e.Name != fyne.KeyTab || x.editing):
		if x.Commit() {
			x.moveTo(cell{x.cursor.row + step.row, x.cursor.column + step.column}, shifted())
			x.c.Select(x.targets[x.cursor.row].ID)
		}
	case e.Name == fyne.KeyEscape:
		x.typing, x.editing = nil, false
	case e.Name == fyne.KeyF2 && x.cursor.row != x.cursor.column:
		x.typing = []rune(model.FormatNumber(x.votes()(x.cursor)))
		x.editing = true
	case e.Name == fyne.KeyBackspace && x.editing:
		x.typing = x.typing[:max(0, len(x.typing)-1)]
	case e.Name == fyne.KeyDelete || e.Name == fyne.KeyBackspace:
		x.typing, x.editing = nil, false
		x.report(x.fill([][]string{{""}}))
	}
	x.Refresh()
}

// FocusLost implements fyne.Focusable.
func (x *Matrix) FocusLost() {
	x.Commit()
	x.Surface.FocusLost()
}

// SelectAll selects every cell.
func (x *Matrix) SelectAll() {
	x.anchor = x.within(cell{len(x.targets), len(x.targets)})
	x.moveTo(cell{}, true)
}
