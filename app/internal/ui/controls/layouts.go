package controls

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/widget"
)

// sized gives its objects one size, whatever they ask for. A zero side follows them.
type sized fyne.Size

func (s sized) MinSize(objects []fyne.CanvasObject) fyne.Size {
	size := fyne.Size(s)
	if size.Width == 0 {
		size.Width = objects[0].MinSize().Width
	}
	if size.Height == 0 {
		size.Height = objects[0].MinSize().Height
	}
	return size
}

func (sized) Layout(objects []fyne.CanvasObject, size fyne.Size) {
	layout.NewStackLayout().Layout(objects, size)
}

// Sized fixes an object's least width or height; 0 leaves it as it is.
func Sized(width, height float32, o fyne.CanvasObject) *fyne.Container {
	return container.New(sized{width, height}, o)
}

// Row is a line of a form.
type Row struct {
	Label string
	Input fyne.CanvasObject
}

// Labelled makes a Row.
func Labelled(label string, input fyne.CanvasObject) Row { return Row{label, input} }

// Form lines inputs up beside their labels.
func Form(rows ...Row) *fyne.Container {
	form := container.New(layout.NewFormLayout())
	for _, r := range rows {
		form.Objects = append(form.Objects, widget.NewLabel(r.Label), r.Input)
	}
	return form
}

// Between stretches middle between left and right, either of which may be nil.
func Between(left, middle, right fyne.CanvasObject) *fyne.Container {
	return container.NewBorder(nil, nil, left, right, middle)
}

// Lines stacks labels as closely as the lines of a paragraph.
func Lines(labels ...fyne.CanvasObject) *fyne.Container {
	return container.New(layout.NewCustomPaddedVBoxLayout(-10), labels...)
}
