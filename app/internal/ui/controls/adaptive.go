package controls

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
)

// barOver lays out the start of a bar, its end, and the body below them.
type barOver struct{}

// UnderBar puts a body under a bar, whose end stretches. If the bar does not fit,
// its end takes a row of its own.
func UnderBar(start, end, body fyne.CanvasObject) *fyne.Container {
	return container.New(barOver{}, start, end, body)
}

func (barOver) MinSize(objects []fyne.CanvasObject) fyne.Size {
	bar := objects[0].MinSize().Max(objects[1].MinSize())
	return bar.Max(objects[2].MinSize().AddWidthHeight(0, bar.Height))
}

func (barOver) Layout(objects []fyne.CanvasObject, size fyne.Size) {
	start := objects[0]
	end := objects[1]
	body := objects[2]
	if !start.Visible() && !end.Visible() {
		body.Move(fyne.Position{})
		body.Resize(size)
		return
	}
	gap := theme.Padding()
	height := max(start.MinSize().Height, end.MinSize().Height)
	at := fyne.NewPos(start.MinSize().Width+gap, 0)
	if at.X+end.MinSize().Width > size.Width {
		at = fyne.NewPos(0, height+gap)
	}
	start.Resize(fyne.NewSize(start.MinSize().Width, height))
	end.Move(at)
	end.Resize(fyne.NewSize(size.Width-at.X, height))
	body.Move(fyne.NewPos(0, at.Y+height+gap))
	body.Resize(size.SubtractWidthHeight(0, body.Position().Y))
}

// sideBySide lays out a scroller, and chooses the number of columns of the grid in it.
type sideBySide struct {
	grid  *fyne.Container
	least float32
}

// SideBySide puts two objects in columns of at least a width, or else one above
// the other. It scrolls where they do not fit.
func SideBySide(least float32, left, right fyne.CanvasObject) *fyne.Container {
	grid := container.NewGridWithColumns(2, left, right)
	return container.New(sideBySide{grid, least}, container.NewVScroll(Sized(least, 0, grid)))
}

func (s sideBySide) MinSize([]fyne.CanvasObject) fyne.Size { return fyne.NewSize(s.least, 100) }

func (s sideBySide) Layout(objects []fyne.CanvasObject, size fyne.Size) {
	s.grid.Layout = layout.NewGridLayoutWithColumns(2)
	if size.Width < 2*s.least {
		s.grid.Layout = layout.NewVBoxLayout()
	}
	objects[0].Resize(size)
}
