package paint

import (
	"image"
	"image/color"
	"math"
	"sync"

	"fyne.io/fyne/v2/theme"
	"golang.org/x/image/vector"

	"sortie/model/typeset"
)

// The window's own fonts, so that painted text matches its widgets.
var (
	regularFont = sync.OnceValue(func() *typeset.Font { return mustFont(theme.DefaultTextFont().Content()) })
	boldFont    = sync.OnceValue(func() *typeset.Font { return mustFont(theme.DefaultTextBoldFont().Content()) })
)

func mustFont(ttf []byte) *typeset.Font {
	f, err := typeset.New(ttf)
	if err != nil {
		panic(err) // it is compiled in
	}
	return f
}

func fontOf(bold bool) *typeset.Font {
	if bold {
		return boldFont()
	}
	return regularFont()
}

// cache keeps the values last used, in two generations of up to limit values each.
type cache[K comparable, V any] struct {
	mu         sync.Mutex
	young, old map[K]V
	limit      int
}

func (c *cache[K, V]) get(key K, compute func(K) V) V {
	c.mu.Lock()
	v, young := c.young[key]
	if young {
		c.mu.Unlock()
		return v
	}
	v, old := c.old[key]
	c.mu.Unlock()
	if !old {
		v = compute(key)
	}
	c.mu.Lock()
	defer c.mu.Unlock()
	if c.young == nil || len(c.young) >= c.limit {
		c.old, c.young = c.young, map[K]V{}
	}
	c.young[key] = v
	return v
}

type maskKey struct {
	text          string
	pixels, slant float64
	bold, halo    bool
}

var (
	widths = cache[maskKey, float64]{limit: 10_000}
	masks  = cache[maskKey, *image.Alpha]{limit: 2500}
)

func widthOf(text string, bold bool) float64 {
	return widths.get(maskKey{text: text, bold: bold}, func(k maskKey) float64 { return fontOf(k.bold).Width(k.text) })
}

// maskOf gives a text's coverage, with the start of its baseline at 0, 0.
func maskOf(key maskKey) *image.Alpha {
	return masks.get(key, func(k maskKey) *image.Alpha {
		if k.halo {
			k.halo = false
			return dilate(maskOf(k), max(1, k.pixels/8))
		}
		return rasterise(k)
	})
}

func rasterise(k maskKey) *image.Alpha {
	sin, cos := math.Sincos(k.slant)
	place := func(p typeset.Point) Point { return Point{p.X*cos + p.Y*sin, p.Y*cos - p.X*sin}.Times(k.pixels) }
	outline := fontOf(k.bold).Set(k.text).Outline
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
