package solvepanel

import "fyne.io/fyne/v2"

// isShort reports whether a window has little height, as on a laptop's screen that is scaled up.
func isShort(w fyne.Window) bool { return w.Canvas().Size().Height <= 600 }

// steady lays out one object, and keeps its height while it is held. Totals that
// take another line would else move the sequence under a stop that is being dragged.
type steady struct {
	held func() bool
	size fyne.Size
}

func (s *steady) MinSize(objects []fyne.CanvasObject) fyne.Size {
	if !s.held() {
		s.size = objects[0].MinSize()
	}
	return s.size
}

func (*steady) Layout(objects []fyne.CanvasObject, size fyne.Size) { objects[0].Resize(size) }

// resizing is a layout that first calls back.
type resizing struct {
	inner   fyne.Layout
	resized func()
}

func (r resizing) MinSize(objects []fyne.CanvasObject) fyne.Size { return r.inner.MinSize(objects) }

func (r resizing) Layout(objects []fyne.CanvasObject, size fyne.Size) {
	r.resized()
	r.inner.Layout(objects, size)
}
