package paint

import (
	"image"
	"image/color"
	"math"
	"slices"
)

// coverage anti-aliases an edge: from how far a pixel's centre is inside a shape, in pixels, it
// gives how much of the pixel is covered, from 0 to 255.
func coverage(depth float64) uint32 {
	switch {
	case depth >= 0.5:
		return 255
	case depth <= -0.5:
		return 0
	}
	return uint32((depth + 0.5) * 255)
}

// Rounded paints a box with round corners.
func (c *Canvas) Rounded(r Rect, radius float64, ink color.NRGBA) {
	box := c.pixels(r.Grown(1))
	centre := r.Centre().Times(c.Scale)
	core := r.Grown(-radius).Size().Times(c.Scale / 2)
	for y := box.Min.Y; y < box.Max.Y; y++ {
		dy := max(0, math.Abs(float64(y)+0.5-centre.Y)-core.Y)
		offset := c.Image.PixOffset(box.Min.X, y)
		for x := box.Min.X; x < box.Max.X; x, offset = x+1, offset+4 {
			dx := max(0, math.Abs(float64(x)+0.5-centre.X)-core.X)
			if cover := coverage(radius*c.Scale - math.Sqrt(dx*dx+dy*dy)); cover > 0 {
				c.blend(offset, ink, cover)
			}
		}
	}
}

// Disc paints a circle.
func (c *Canvas) Disc(centre Point, radius float64, ink color.NRGBA) {
	c.Rounded(Around(centre, radius), radius, ink)
}

// Clip cuts a segment to the box (Liang-Barsky), and reports whether any of it is left.
func (r Rect) Clip(a, b Point) (from, to Point, ok bool) {
	if r.Contains(a) && r.Contains(b) {
		return a, b, true
	}
	d := b.Sub(a)
	enter := 0.0
	leave := 1.0
	edges := [4][2]float64{{-d.X, a.X - r.Min.X}, {d.X, r.Max.X - a.X}, {-d.Y, a.Y - r.Min.Y}, {d.Y, r.Max.Y - a.Y}}
	for _, edge := range edges {
		switch towards, room := edge[0], edge[1]; {
		case towards < 0:
			enter = max(enter, room/towards)
		case towards > 0:
			leave = min(leave, room/towards)
		case room < 0:
			return a, b, false
		}
	}
	return a.Add(d.Times(enter)), a.Add(d.Times(leave)), enter <= leave
}

// Line paints a segment with round ends, at a cost in proportion to what shows.
func (c *Canvas) Line(a, b Point, width float64, ink color.NRGBA) {
	a, b, ok := c.Bounds().Grown(width+2).Clip(a, b)
	if !ok {
		return
	}
	box := c.pixels(Spanning(a, b).Grown(width/2 + 1))
	a = a.Times(c.Scale)
	b = b.Times(c.Scale)
	half := width * c.Scale / 2
	length := b.Sub(a).Length()
	along := Point{1, 0}
	if length > 0 {
		along = b.Sub(a).Times(1 / length)
	}
	slanted := math.Abs(along.Y) > 1e-3
	slope, reach := along.X/along.Y, (half+0.5)/math.Abs(along.Y)
	for y := box.Min.Y; y < box.Max.Y; y++ {
		dy, left, right := float64(y)+0.5-a.Y, box.Min.X, box.Max.X
		if slanted {
			middle := a.X + dy*slope
			left = max(left, int(middle-reach))
			right = min(right, int(middle+reach)+1)
		}
		offset := c.Image.PixOffset(left, y)
		for x := left; x < right; x, offset = x+1, offset+4 {
			dx := float64(x) + 0.5 - a.X
			distance := math.Abs(dx*along.Y - dy*along.X)
			if t := dx*along.X + dy*along.Y; t < 0 {
				distance = math.Sqrt(distance*distance + t*t)
			} else if t > length {
				distance = math.Sqrt(distance*distance + (t-length)*(t-length))
			}
			if cover := coverage(half - distance); cover > 0 {
				c.blend(offset, ink, cover)
			}
		}
	}
}

// Path paints a line through the points.
func (c *Canvas) Path(points []Point, width float64, ink color.NRGBA) {
	for i := 1; i < len(points); i++ {
		c.Line(points[i-1], points[i], width, ink)
	}
}

// Dashed paints a broken line through the points.
func (c *Canvas) Dashed(points []Point, width, dash float64, ink color.NRGBA) {
	phase := 0.0
	for i := 1; i < len(points); i++ {
		a, b, ok := c.Bounds().Grown(width).Clip(points[i-1], points[i])
		length := b.Sub(a).Length()
		if !ok || length == 0 {
			continue
		}
		along := b.Sub(a).Times(1 / length)
		for start := -phase; start < length; start += 2 * dash {
			if end := min(start+dash, length); end > 0 {
				c.Line(a.Add(along.Times(max(0, start))), a.Add(along.Times(end)), width, ink)
			}
		}
		phase = math.Mod(phase+length, 2*dash)
	}
}

// Arrowhead paints a triangle that points along a unit vector.
func (c *Canvas) Arrowhead(centre, along Point, size float64, ink color.NRGBA) {
	box := c.pixels(Around(centre, 1.4*size+1))
	centre = centre.Times(c.Scale)
	size = size * c.Scale
	for y := box.Min.Y; y < box.Max.Y; y++ {
		offset := c.Image.PixOffset(box.Min.X, y)
		for x := box.Min.X; x < box.Max.X; x, offset = x+1, offset+4 {
			dx, dy := float64(x)+0.5-centre.X, float64(y)+0.5-centre.Y
			ahead := dx*along.X + dy*along.Y
			aside := math.Abs(dx*along.Y - dy*along.X)
			if cover := min(coverage(ahead+0.8*size), coverage(0.41*(size-ahead)-0.91*aside)); cover > 0 {
				c.blend(offset, ink, cover)
			}
		}
	}
}

// Polygon fills rings by the even-odd rule. Its edges are sharp, so give it an outline.
func (c *Canvas) Polygon(rings [][]Point, ink color.NRGBA) {
	crossings := make([][]float32, c.clip.Dy())
	top, bottom := float64(c.clip.Min.Y), float64(c.clip.Max.Y)
	for _, ring := range rings {
		for i := range ring {
			a := ring[i].Times(c.Scale)
			b := ring[(i+1)%len(ring)].Times(c.Scale)
			if a.Y > b.Y {
				a, b = b, a
			}
			for y := max(top, math.Ceil(a.Y-0.5)); y+0.5 < b.Y && y < bottom; y++ {
				x := a.X + (y+0.5-a.Y)*(b.X-a.X)/(b.Y-a.Y)
				row := &crossings[int(y-top)]
				*row = append(*row, float32(max(float64(c.clip.Min.X), min(float64(c.clip.Max.X), x))))
			}
		}
	}
	for y, row := range crossings {
		slices.Sort(row)
		for i := 1; i < len(row); i += 2 {
			c.span(c.clip.Min.Y+y, int(row[i-1]+0.5), int(row[i]+0.5), ink)
		}
	}
}

// Hairline paints a line one pixel wide through the points (Wu's algorithm), at a fraction of
// Path's cost.
func (c *Canvas) Hairline(points []Point, ink color.NRGBA) {
	inner := Rect{
		Pt(float64(c.clip.Min.X)+1, float64(c.clip.Min.Y)+1),
		Pt(float64(c.clip.Max.X)-2, float64(c.clip.Max.Y)-2),
	}
	for i := 1; i < len(points) && c.clip.Dx() > 3 && c.clip.Dy() > 3; i++ {
		a, b, ok := inner.Clip(points[i-1].Times(c.Scale), points[i].Times(c.Scale))
		along, aside := 4, c.Image.Stride
		if math.Abs(b.Y-a.Y) > math.Abs(b.X-a.X) {
			// A steep line is drawn with X and Y exchanged.
			a, b = Pt(a.Y, a.X), Pt(b.Y, b.X)
			along, aside = aside, along
		}
		if a.X > b.X {
			a, b = b, a
		}
		for x, slope := int(a.X+0.5), (b.Y-a.Y)/(b.X-a.X); ok && float64(x)+0.5 < b.X; x++ {
			y := a.Y + (float64(x)+0.5-a.X)*slope - 0.5
			offset := x*along + int(y)*aside
			lower := uint32(255 * (y - float64(int(y))))
			c.blend(offset, ink, 255-lower)
			c.blend(offset+aside, ink, lower)
		}
	}
}

// Band tints all that is within a distance of a path, each pixel once.
func (c *Canvas) Band(points []Point, distance float64, ink color.NRGBA) {
	area := c.pixels(Around(points[0], 0).Including(points...).Grown(distance + 1))
	mask := &Canvas{Image: image.NewRGBA(area), Scale: c.Scale, clip: area, bounds: c.bounds}
	mask.Path(points, 2*distance, color.NRGBA{R: 255, A: 255})
	for y := area.Min.Y; y < area.Max.Y; y++ {
		for x := area.Min.X; x < area.Max.X; x++ {
			c.blend(c.Image.PixOffset(x, y), ink, uint32(mask.Image.Pix[mask.Image.PixOffset(x, y)]))
		}
	}
}
