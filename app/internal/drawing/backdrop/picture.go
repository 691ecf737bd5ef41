// Package backdrop lays a picture, such as a scanned map or an aerial photograph, under the mission.
package backdrop

import (
	"bytes"
	"errors"
	"fmt"
	"image"
	_ "image/jpeg" // the formats that pictures come in
	_ "image/png"  // for image.Decode
	"os"
	"path/filepath"

	_ "golang.org/x/image/bmp" // for image.Decode
	"golang.org/x/image/draw"
	_ "golang.org/x/image/tiff" // for image.Decode
	_ "golang.org/x/image/webp" // for image.Decode

	"sortie/app/internal/drawing/look"
	"sortie/app/internal/drawing/mapdraw"
	"sortie/app/internal/drawing/paint"
	"sortie/model"
)

const mostPixels = 120_000_000

// Picture is an image pyramid: the image at its full size, at half of that, and so on.
type Picture struct {
	path   string
	levels []*image.RGBA
}

// Load reads a PNG, JPEG, TIFF, WebP or BMP file.
func Load(path string) (*Picture, error) {
	data, err := os.ReadFile(path)
	if err != nil {
		return nil, fmt.Errorf("%s cannot be read: %w", path, errors.Unwrap(err))
	}
	if size, _, err := image.DecodeConfig(bytes.NewReader(data)); err == nil && size.Width*size.Height > mostPixels {
		return nil, fmt.Errorf("%s has more than the limit of %d million pixels; scale it down, or make MBTiles of it",
			filepath.Base(path), mostPixels/1_000_000)
	}
	img, _, err := image.Decode(bytes.NewReader(data))
	if err != nil || img.Bounds().Empty() {
		return nil, fmt.Errorf("%s is not a PNG, JPEG, TIFF, WebP or BMP picture that Sortie can read",
			filepath.Base(path))
	}
	full := image.NewRGBA(image.Rectangle{Max: img.Bounds().Size()})
	draw.Draw(full, full.Rect, img, img.Bounds().Min, draw.Src)
	p := &Picture{path, []*image.RGBA{full}}
	for last := full; min(last.Rect.Dx(), last.Rect.Dy()) > 64; last = p.levels[len(p.levels)-1] {
		half := image.NewRGBA(image.Rectangle{Max: last.Rect.Max.Div(2)})
		draw.ApproxBiLinear.Scale(half, half.Rect, last, last.Rect, draw.Src, nil)
		p.levels = append(p.levels, half)
	}
	return p, nil
}

// Size is the width and height in pixels.
func (p *Picture) Size() paint.Point {
	return paint.Pt(float64(p.levels[0].Rect.Dx()), float64(p.levels[0].Rect.Dy()))
}

// At returns the picture as a map layer, placed by the corners of b.
func (p *Picture) At(b model.Backdrop) mapdraw.Layer { return placed{p, b} }

type placed struct {
	*Picture
	model.Backdrop
}

func (p placed) Draw(c *paint.Canvas, v mapdraw.View, _ *look.Palette) string {
	// The picture is a parallelogram on the screen, once latitude is spaced as the picture spaces it.
	even := func(at paint.Point) paint.Point {
		if p.InDegrees {
			at.Y = v.Position(at).Y
		}
		return at
	}
	near := v
	near.Centre = v.World(p.Corners[0]) // so that all corners come from one copy of the world
	corner := func(i int) paint.Point { return v.FromWorld(near.World(p.Corners[i])) }
	origin := even(corner(0))
	across := even(corner(1)).Sub(origin)
	down := even(corner(2)).Sub(origin)
	area := across.X*down.Y - across.Y*down.X
	if area == 0 {
		return ""
	}
	img, shown := p.levels[0], corner(1).Sub(corner(0)).Length()*c.Scale
	for _, level := range p.levels {
		if float64(level.Rect.Dx()) >= 0.7*shown {
			img = level
		}
	}
	c.Picture(img, c.Bounds(), func(at paint.Point) paint.Point {
		d := even(at).Sub(origin)
		column := (d.X*down.Y - d.Y*down.X) / area * float64(img.Rect.Dx())
		row := (across.X*d.Y - across.Y*d.X) / area * float64(img.Rect.Dy())
		return paint.Pt(column, row)
	})
	return filepath.Base(p.path)
}
