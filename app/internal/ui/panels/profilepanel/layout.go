package profilepanel

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"
)

// overChart lays out the verdict and the buttons over the chart. Where the buttons leave the
// verdict little width, it gets one line of its own, so that it does not crowd the chart out.
type overChart struct{ verdict *widget.Label }

func (overChart) MinSize(objects []fyne.CanvasObject) fyne.Size { return objects[2].MinSize() }

func (o overChart) Layout(objects []fyne.CanvasObject, size fyne.Size) {
	const leastWidth, gap = 280, 3
	buttons, chart := objects[1], objects[2]
	row := buttons.MinSize()
	width, buttonsAt := size.Width-row.Width, float32(0)
	isNarrow := width < leastWidth
	o.wrap(!isNarrow)
	if isNarrow {
		width = size.Width
	}
	o.verdict.Resize(fyne.NewSize(width, o.verdict.Size().Height)) // wrapped text needs its width first
	words := o.verdict.MinSize().Height
	o.verdict.Resize(fyne.NewSize(width, words))
	if isNarrow {
		buttonsAt = words - 2*gap
	}
	buttons.Move(fyne.NewPos(size.Width-row.Width, buttonsAt+gap))
	buttons.Resize(row)
	top := max(words, buttonsAt+row.Height+2*gap)
	chart.Move(fyne.NewPos(0, top))
	chart.Resize(size.SubtractWidthHeight(0, top))
}

func (o overChart) wrap(wraps bool) {
	wrapping, truncation := fyne.TextWrapWord, fyne.TextTruncateOff
	if !wraps {
		wrapping, truncation = fyne.TextWrapOff, fyne.TextTruncateEllipsis
	}
	if o.verdict.Wrapping != wrapping {
		o.verdict.Wrapping, o.verdict.Truncation = wrapping, truncation
		o.verdict.Refresh()
	}
}
