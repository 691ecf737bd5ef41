package paint

import (
	"image"
	"image/color"
	"math"
)

// Point is in points, which are pixels at scale 1; Y grows downwards.
type Point struct{ X, Y float64 }

// Pt makes a Point.
func Pt(x, y float64) Point { return Point{x, y} }

// Add returns p + q.
func (p Point) Add(q Point) Point { return Point{p.X + q.X, p.Y + q.Y} }

// Sub returns p - q.
func (p Point) Sub(q Point) Point { return Point{p.X - q.X, p.Y - q.Y} }

// Times returns p scaled by k.
func (p Point) Times(k float64) Point { return Point{p.X * k, p.Y * k} }

// Length is the distance from the origin.
func (p Point) Length() float64 { return math.Sqrt(p.X*p.X + p.Y*p.Y) }

// Rect is a box by its top left and bottom right corners.
type Rect struct{ Min, Max Point }

// Box makes a Rect from a corner and a size.
func Box(x, y, width, height float64) Rect { return Rect{Point{x, y}, Point{x + width, y + height}} }

// Spanning makes the Rect between any two corners.
func Spanning(a, b Point) Rect {
	return Rect{Point{min(a.X, b.X), min(a.Y, b.Y)}, Point{max(a.X, b.X), max(a.Y, b.Y)}}
}

// Around makes the square that reaches a distance from a point.
func Around(centre Point, reach float64) Rect { return Rect{centre, centre}.Grown(reach) }

// Size is the width and height.
func (r Rect) Size() Point { return r.Max.Sub(r.Min) }

// Centre is the middle.
func (r Rect) Centre() Point { return r.Min.Add(r.Max).Times(0.5) }

// Contains reports whether p is inside.
func (r Rect) Contains(p Point) bool {
	return p.X >= r.Min.X && p.X < r.Max.X && p.Y >= r.Min.Y && p.Y < r.Max.Y
}

// Grown has each side moved outwards.
func (r Rect) Grown(by float64) Rect { return Rect{r.Min.Sub(Point{by, by}), r.Max.Add(Point{by, by})} }

// Canvas is an opaque image, addressed in points.
type Canvas struct {
	Image  *image.RGBA
	Scale  float64 // pixels a point
	clip   image.Rectangle
	bounds Rect
}

// On makes a canvas of an image.
func On(img *image.RGBA, scale float64) *Canvas {
	bounds := Box(0, 0, float64(img.Rect.Dx())/scale, float64(img.Rect.Dy())/scale)
	return &Canvas{Image: img, Scale: scale, clip: img.Rect, bounds: bounds}
}

// Bounds is the whole canvas.
func (c *Canvas) Bounds() Rect { return c.bounds }

// Within returns the same canvas, drawing only inside r.
func (c *Canvas) Within(r Rect) *Canvas {
	return &Canvas{Image: c.Image, Scale: c.Scale, clip: c.pixels(r), bounds: c.bounds}
}

// pixels rounds a box to whole pixels inside the clip.
func (c *Canvas) pixels(r Rect) image.Rectangle {
	round := func(v float64) int { return int(math.Round(max(-1e6, min(1e6, v*c.Scale)))) }
	return image.Rect(round(r.Min.X), round(r.Min.Y), round(r.Max.X), round(r.Max.Y)).Intersect(c.clip)
}

// blend lays a colour over the pixel at an offset; cover runs from 0 to 255.
func (c *Canvas) blend(offset int, ink color.NRGBA, cover uint32) {
	a := cover * uint32(ink.A) / 255
	p := c.Image.Pix[offset:][:4:4]
	p[0] = uint8((uint32(p[0])*(255-a) + uint32(ink.R)*a + 127) / 255)
	p[1] = uint8((uint32(p[1])*(255-a) + uint32(ink.G)*a + 127) / 255)
	p[2] = uint8((uint32(p[2])*(255-a) + uint32(ink.B)*a + 127) / 255)
}

// span fills the pixels of a row from left up to right.
func (c *Canvas) span(y, left, right int, ink color.NRGBA) {
	if left >= right {
		return
	}
	offset := c.Image.PixOffset(left, y)
	if ink.A < 255 {
		for x := range right - left {
			c.blend(offset+4*x, ink, 255)
		}
		return
	}
	row := c.Image.Pix[offset:][:4*(right-left)]
	row[0] = ink.R
	row[1] = ink.G
	row[2] = ink.B
	row[3] = 255
	for done := 4; done < len(row); done *= 2 {
		copy(row[done:], row[:done])
	}
}

// Fill paints a box with sharp edges.
func (c *Canvas) Fill(r Rect, ink color.NRGBA) {
	box := c.pixels(r)
	for y := box.Min.Y; y < box.Max.Y; y++ {
		c.span(y, box.Min.X, box.Max.X, ink)
	}
}

// Frame paints the inside edge of a box.
func (c *Canvas) Frame(r Rect, width float64, ink color.NRGBA) {
	size := r.Size()
	c.Fill(Box(r.Min.X, r.Min.Y, size.X, width), ink)
	c.Fill(Box(r.Min.X, r.Max.Y-width, size.X, width), ink)
	c.Fill(Box(r.Min.X, r.Min.Y+width, width, size.Y-2*width), ink)
	c.Fill(Box(r.Max.X-width, r.Min.Y+width, width, size.Y-2*width), ink)
}

// Mix goes from a to b as share goes from 0 to 1.
func Mix(a, b color.NRGBA, share float64) color.NRGBA {
	mix := func(x, y uint8) uint8 { return uint8(float64(x) + (float64(y)-float64(x))*max(0, min(1, share)) + 0.5) }
	return color.NRGBA{mix(a.R, b.R), mix(a.G, b.G), mix(a.B, b.B), mix(a.A, b.A)}
}

// Faded is the colour at a share of its opacity.
func Faded(ink color.NRGBA, share float64) color.NRGBA {
	ink.A = uint8(float64(ink.A) * share)
	return ink
}

// Legible is black or white, whichever reads better on the colour.
func Legible(on color.NRGBA) color.NRGBA {
	if 299*int(on.R)+587*int(on.G)+114*int(on.B) > 140_000 {
		return color.NRGBA{16, 20, 26, 255}
	}
	return color.NRGBA{255, 255, 255, 255}
}
