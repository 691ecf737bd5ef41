package controls

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"
)

// Clickable makes a click on a label, or on anything else that takes none, do something.
type Clickable struct {
	widget.BaseWidget
	Content fyne.CanvasObject
	clicked func()
}

// NewClickable wraps an object.
func NewClickable(content fyne.CanvasObject, clicked func()) *Clickable {
	c := &Clickable{Content: content, clicked: clicked}
	c.ExtendBaseWidget(c)
	return c
}

// CreateRenderer implements fyne.Widget.
func (c *Clickable) CreateRenderer() fyne.WidgetRenderer { return widget.NewSimpleRenderer(c.Content) }

// Tapped implements fyne.Tappable.
func (c *Clickable) Tapped(*fyne.PointEvent) { c.clicked() }
