package controls

import (
	"sortie/app/internal/drawing/look"
	"sortie/app/internal/drawing/paint"
)

// BarWidth is the room that a Scrollbar takes.
const BarWidth = 12

// Scrollbar is a painted bar and the offset that it stands for, all in points.
type Scrollbar struct {
	Offset         float64
	Content, Shown float64
	Track          paint.Rect
	Across         bool
}

// Scroll moves by a distance, and stays within the content.
func (b *Scrollbar) Scroll(by float64) { b.Offset = max(0, min(b.Offset+by, b.Content-b.Shown)) }

// Reveal scrolls just far enough to show a stretch of the content.
func (b *Scrollbar) Reveal(from, to float64) {
	b.Scroll(min(from, max(b.Offset, to-b.Shown)) - b.Offset)
}

// Needed reports whether some content is out of sight.
func (b *Scrollbar) Needed() bool { return b.Content > b.Shown+0.5 }

// Hit reports whether a point is on the bar.
func (b *Scrollbar) Hit(p paint.Point) bool { return b.Needed() && b.Track.Contains(p) }

func (b *Scrollbar) along(p paint.Point) float64 {
	if b.Across {
		return p.X
	}
	return p.Y
}

func (b *Scrollbar) thumbLength() float64 {
	return max(24, b.along(b.Track.Size())*b.Shown/b.Content)
}

// DragTo puts the middle of the thumb at a point.
func (b *Scrollbar) DragTo(p paint.Point) {
	share := (b.along(p.Sub(b.Track.Min)) - b.thumbLength()/2) / max(1, b.along(b.Track.Size())-b.thumbLength())
	b.Scroll(share*(b.Content-b.Shown) - b.Offset)
}

// Draw paints the bar if it is needed.
func (b *Scrollbar) Draw(c *paint.Canvas) {
	if !b.Needed() {
		return
	}
	start := (b.along(b.Track.Size()) - b.thumbLength()) * b.Offset / (b.Content - b.Shown)
	thumb := paint.Box(b.Track.Min.X, b.Track.Min.Y+start, BarWidth, b.thumbLength())
	if b.Across {
		thumb = paint.Box(b.Track.Min.X+start, b.Track.Min.Y, b.thumbLength(), BarWidth)
	}
	c.Fill(b.Track, look.Current().Window)
	c.Rounded(thumb.Grown(-2.5), 3.5, paint.Faded(look.Current().Faint, 0.7))
}
