package controls

import (
	"image"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/widget"

	"sortie/app/internal/drawing/paint"
)

// Surface is the base of a widget that paints itself whole.
type Surface struct {
	widget.BaseWidget
	self    fyne.Widget
	raster  *canvas.Raster
	image   *image.RGBA
	focused bool
}

// Init sets a surface up for the widget that embeds it. draw must cover it all.
func (s *Surface) Init(self fyne.Widget, least fyne.Size, draw func(*paint.Canvas)) {
	s.self = self
	s.raster = canvas.NewRaster(func(width, height int) image.Image {
		if box := image.Rect(0, 0, max(1, width), max(1, height)); s.image == nil || s.image.Rect != box {
			s.image = image.NewRGBA(box)
		}
		draw(paint.On(s.image, float64(s.image.Rect.Dx())/max(1, float64(s.Size().Width))))
		return s.image
	})
	s.raster.ScaleMode = canvas.ImageScalePixels
	s.raster.SetMinSize(least)
	s.ExtendBaseWidget(self)
}

// NewPicture is a surface that takes no input.
func NewPicture(least fyne.Size, draw func(*paint.Canvas)) *Surface {
	s := &Surface{}
	s.Init(s, least, draw)
	return s
}

// CreateRenderer implements fyne.Widget.
func (s *Surface) CreateRenderer() fyne.WidgetRenderer { return widget.NewSimpleRenderer(s.raster) }

// Bounds is the surface in its own points.
func (s *Surface) Bounds() paint.Rect {
	return paint.Box(0, 0, float64(s.Size().Width), float64(s.Size().Height))
}

// TakeFocus gives the keyboard to the widget, once it has been on the screen.
func (s *Surface) TakeFocus() {
	c := fyne.CurrentApp().Driver().CanvasForObject(s.self)
	if focusable, ok := s.self.(fyne.Focusable); ok && c != nil {
		c.Focus(focusable)
	}
}

// Focused reports whether the widget has the keyboard.
func (s *Surface) Focused() bool { return s.focused }

// FocusGained is part of fyne.Focusable, for a widget that also takes keys.
func (s *Surface) FocusGained() {
	s.focused = true
	s.self.Refresh()
}

// FocusLost is part of fyne.Focusable, like FocusGained.
func (s *Surface) FocusLost() {
	s.focused = false
	s.self.Refresh()
}

// PointOf converts an event's position.
func PointOf(p fyne.Position) paint.Point { return paint.Pt(float64(p.X), float64(p.Y)) }

// Modifiers are the keys held down now.
func Modifiers() fyne.KeyModifier {
	if d, ok := fyne.CurrentApp().Driver().(desktop.Driver); ok {
		return d.CurrentKeyModifiers()
	}
	return 0
}
