// Package backdrop lays a picture, such as a scanned map or an aerial photograph, under the mission.
package backdrop

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"image"
	_ "image/jpeg" // the formats that pictures come in
	_ "image/png"  // for image.Decode
	"os"
	"path/filepath"

	_ "golang.org/x/image/bmp" // for image.Decode
	"golang.org/x/image/draw"
	_ "golang.org/x/image/tiff" // for the few kinds that package geotiff does not decode
	_ "golang.org/x/image/webp" // for image.Decode

	"sortie/app/internal/drawing/paint"
	"sortie/model/geotiff"
)

const (
	mostPixels = 120_000_000 // of a picture that is decoded whole
	keptPixels = 4 << 20     // of a TIFF, whose finer detail is read for the part in view
)

// Picture is an image at several sizes. It can be drawn on any goroutine.
type Picture struct {
	path   string
	size   image.Point
	levels []geotiff.Patch // all of the picture, each half as fine as the one before
	detail *detail         // nil if the first level is the full size

	grid     geotiff.Grid // where its tags or its world file put it on the globe,
	unplaced error        // or why they do not
}

// Load reads a PNG, JPEG, TIFF, WebP or BMP file.
func Load(path string) (*Picture, error) {
	p := &Picture{path: path}
	tiff, err := geotiff.Open(path)
	switch {
	case errors.Is(err, geotiff.ErrNotTIFF):
		err = p.decode()
	case err == nil:
		err = p.readTIFF(tiff)
	}
	if err != nil {
		return nil, fmt.Errorf("%s cannot be read: %w", path, err)
	}
	for last := p.levels[0]; min(last.Image.Rect.Dx(), last.Image.Rect.Dy()) > 64; {
		last = halved(last)
		p.levels = append(p.levels, last)
	}
	p.grid, p.unplaced = p.ownGrid(tiff)
	return p, nil
}

func (p *Picture) decode() error {
	data, err := os.ReadFile(p.path)
	if err != nil {
		return errors.Unwrap(err)
	}
	if size, _, err := image.DecodeConfig(bytes.NewReader(data)); err == nil && size.Width*size.Height > mostPixels {
		return fmt.Errorf("it has more than the limit of %d million pixels; scale it down, or make a GeoTIFF of it",
			mostPixels/1_000_000)
	}
	img, _, err := image.Decode(bytes.NewReader(data))
	if err != nil || img.Bounds().Empty() {
		return errors.New("it is not a PNG, JPEG, TIFF, WebP or BMP picture that Sortie knows")
	}
	p.size = img.Bounds().Size()
	full := image.NewRGBA(image.Rectangle{Max: p.size})
	draw.Draw(full, full.Rect, img, img.Bounds().Min, draw.Src)
	p.levels = []geotiff.Patch{{Image: full, Across: 1, Down: 1}}
	return nil
}

func (p *Picture) readTIFF(tiff *geotiff.Picture) error {
	p.size = tiff.Size()
	shrink := 1
	for (p.size.X/shrink)*(p.size.Y/shrink) > keptPixels {
		shrink *= 2
	}
	whole, err := tiff.Read(context.Background(), image.Rectangle{Max: p.size}, float64(shrink))
	if errors.Is(err, errors.ErrUnsupported) && p.size.X*p.size.Y <= mostPixels && p.decode() == nil {
		return nil
	}
	p.levels = []geotiff.Patch{whole}
	if whole.Across > 1 {
		p.detail = &detail{source: tiff}
	}
	return err
}

func halved(level geotiff.Patch) geotiff.Patch {
	from := level.Image
	half := image.NewRGBA(image.Rectangle{Max: from.Rect.Max.Div(2)})
	draw.ApproxBiLinear.Scale(half, half.Rect, from, from.Rect, draw.Src, nil)
	return geotiff.Patch{
		Image:  half,
		Across: level.Across * float64(from.Rect.Dx()) / float64(half.Rect.Dx()),
		Down:   level.Down * float64(from.Rect.Dy()) / float64(half.Rect.Dy()),
	}
}

// Size is the width and height in pixels.
func (p *Picture) Size() paint.Point { return paint.Pt(float64(p.size.X), float64(p.size.Y)) }

func (p *Picture) name() string { return filepath.Base(p.path) }
