package paint

import (
	"cmp"
	"image"
	"image/color"
	"math"
	"sync"

	"fyne.io/fyne/v2/theme"
	lru "github.com/hashicorp/golang-lru/v2"
	"golang.org/x/image/vector"

	"sortie/model/typeset"
)

// fonts are the window's own, by boldness, so that painted text matches its widgets.
var fonts = sync.OnceValue(func() map[bool]*typeset.Font {
	regular, err := typeset.New(theme.DefaultTextFont().Content())
	bold, boldErr := typeset.New(theme.DefaultTextBoldFont().Content())
	if err := cmp.Or(err, boldErr); err != nil {
		panic(err) // they are compiled in
	}
	return map[bool]*typeset.Font{false: regular, true: bold}
})

type maskKey struct {
	text          string
	pixels, slant float64
	bold, halo    bool
}

// The texts last used. New only refuses a size below 1.
var (
	widths, _ = lru.New[maskKey, float64](20_000)
	masks, _  = lru.New[maskKey, *image.Alpha](5000)
)

func widthOf(text string, bold bool) float64 {
	key := maskKey{text: text, bold: bold}
	width, known := widths.Get(key)
	if !known {
		width = fonts()[bold].Width(text)
		widths.Add(key, width)
	}
	return width
}

// maskOf gives a text's coverage, with the start of its baseline at 0, 0.
func maskOf(key maskKey) *image.Alpha {
	mask, known := masks.Get(key)
	if !known {
		mask = rasterise(key)
		masks.Add(key, mask)
	}
	return mask
}

func rasterise(k maskKey) *image.Alpha {
	if k.halo {
		k.halo = false
		return dilate(maskOf(k), max(1, k.pixels/8))
	}
	sin, cos := math.Sincos(k.slant)
	place := func(p typeset.Point) Point { return Point{p.X*cos + p.Y*sin, p.Y*cos - p.X*sin}.Times(k.pixels) }
	outline := fonts()[k.bold].Set(k.text).Outline
	var box image.Rectangle
	for _, step := range outline {
		for _, p := range [2]Point{place(step.B), place(step.To)} {
			box = box.Union(image.Rect(int(p.X)-2, int(p.Y)-2, int(p.X)+2, int(p.Y)+2))
		}
	}
	r := vector.NewRasterizer(box.Dx(), box.Dy())
	at := func(p typeset.Point) (x, y float32) {
		return float32(place(p).X - float64(box.Min.X)), float32(place(p).Y - float64(box.Min.Y))
	}
	for _, step := range outline {
		if x, y := at(step.To); step.Move {
			r.ClosePath()
			r.MoveTo(x, y)
		} else {
			ax, ay := at(step.A)
			bx, by := at(step.B)
			r.CubeTo(ax, ay, bx, by, x, y)
		}
	}
	r.ClosePath()
	mask := image.NewAlpha(image.Rectangle{Max: box.Size()})
	if !box.Empty() {
		r.Draw(mask, mask.Rect, image.Opaque, image.Point{})
	}
	mask.Rect = box
	return mask
}

// dilate thickens a mask by a radius in pixels.
func dilate(mask *image.Alpha, radius float64) *image.Alpha {
	reach := int(radius + 0.99)
	wide := image.NewAlpha(mask.Rect.Inset(-reach))
	for dy := -reach; dy <= reach; dy++ {
		for dx := -reach; dx <= reach; dx++ {
			weight := coverage(radius + 0.5 - math.Hypot(float64(dx), float64(dy)))
			for y := 0; y < mask.Rect.Dy() && weight > 0; y++ {
				to := wide.Pix[(y+dy+reach)*wide.Stride+dx+reach:]
				for x, cover := range mask.Pix[y*mask.Stride:][:mask.Rect.Dx()] {
					to[x] = max(to[x], uint8(min(255, 2*uint32(cover))*weight/255))
				}
			}
		}
	}
	return wide
}

func (c *Canvas) stamp(mask *image.Alpha, x, y int, ink color.NRGBA) {
	box := mask.Rect.Add(image.Pt(x, y)).Intersect(c.clip)
	for row := box.Min.Y; row < box.Max.Y; row++ {
		offset := c.Image.PixOffset(box.Min.X, row)
		for i, cover := range mask.Pix[mask.PixOffset(box.Min.X-x, row-y):][:box.Dx()] {
			if cover > 0 {
				c.blend(offset+4*i, ink, uint32(cover))
			}
		}
	}
}
