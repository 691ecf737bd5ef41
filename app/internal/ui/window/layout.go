package window

import "fyne.io/fyne/v2"

// columns lays out the targets, the tabs and the solve panel. The sides give way
// in a narrow window, as on a small screen that is scaled up.
type columns struct{}

func (columns) MinSize([]fyne.CanvasObject) fyne.Size { return fyne.NewSize(860, 400) }

func (columns) Layout(objects []fyne.CanvasObject, size fyne.Size) {
	const gap = 4
	left, right := max(186, min(236, 0.18*size.Width)), max(300, min(340, 0.26*size.Width))
	x := float32(0)
	for i, width := range []float32{left, size.Width - left - right - 2*gap, right} {
		objects[i].Move(fyne.NewPos(x, 0))
		objects[i].Resize(fyne.NewSize(width, size.Height))
		x += width + gap
	}
}

// FitInto shrinks the window to a screen of so many pixels, once it is on show.
func (w *Window) FitInto(width, height int) {
	const titleBar = 40
	scale := w.Canvas().Scale()
	size := w.prefs.size()
	screen := fyne.NewSize(float32(width-8)/scale, float32(height-titleBar)/scale)
	if fitted := size.Min(screen); fitted != size && width > 0 {
		w.Resize(fitted)
		w.CenterOnScreen()
	}
}
