package tiles

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"image"
	_ "image/jpeg" // the formats that tiles come in
	_ "image/png"  // for image.Decode
	"math"

	lru "github.com/hashicorp/golang-lru/v2"
	"golang.org/x/image/draw"
	"golang.org/x/image/math/f64"
	_ "golang.org/x/image/webp" // for image.Decode

	"sortie/app/internal/drawing/paint"
	"sortie/app/internal/drawing/tilefile"
	"sortie/app/internal/drawing/tiling"
)

// pictures are tiles that come ready painted.
type pictures struct {
	// read gives nil where there is no tile.
	read    func(ctx context.Context, a tiling.Address, local bool) ([]byte, error)
	file    *tilefile.File // nil for a server
	decoded *lru.Cache[tiling.Address, *image.RGBA]
}

// Pictures is the source for a file of them.
func Pictures(f *tilefile.File) Source {
	read := func(ctx context.Context, a tiling.Address, _ bool) ([]byte, error) { return f.Read(ctx, a) }
	s := pictures{read: read, file: f}.source(cmp.Or(f.Credit(), f.Name), f.MaxZoom)
	s.File, s.Close = f.Name, f.Close
	return s
}

func (p pictures) source(credit string, maxZoom int) Source {
	const shared = 32 // coarser tiles, each of which may stand for many
	p.decoded, _ = lru.New[tiling.Address, *image.RGBA](shared)
	zoom := func(points, scale float64) int {
		return max(0, min(maxZoom, int(math.Round(math.Log2(points*min(scale, 1.5)/256)))))
	}
	return Source{Credit: credit, Area: paint.Box(0, 0, 1, 1), Zoom: zoom, Fill: p.fill}
}

// fill makes up for a missing tile with the nearest coarser one, and lays any finer ones of a file over that.
func (p pictures) fill(ctx context.Context, t *Tile, local bool) (fault error) {
	const sharpZooms, mostZooms = 2, 6 // by which a tile is enlarged where a better one cannot be had just now
	for a := t.Address; a.Z >= 0 && t.Image == nil && (fault == nil || t.Z-a.Z <= mostZooms); a = a.Parent() {
		img, err := p.decode(ctx, a, local || fault != nil)
		fault = cmp.Or(fault, err)
		if img != nil && a == t.Address {
			t.Image = img
			return nil
		} else if img != nil {
			t.Image = enlarged(img, a, t.Address)
			t.Patchy = fault != nil && t.Z-a.Z > sharpZooms
		}
	}
	if errors.Is(fault, errNotStored) {
		return nil
	}
	if fault != nil || p.file == nil {
		return fault
	}
	return p.addFiner(ctx, t)
}

// madeSize is that of a tile that is made of others, in pixels.
const madeSize = 256

// enlarged is the part of a coarse tile's picture that another tile covers.
func enlarged(img *image.RGBA, coarse, part tiling.Address) *image.RGBA {
	large := image.NewRGBA(image.Rect(0, 0, madeSize, madeSize))
	pixels := madeSize / part.Box().Size().X // across the world
	corner := coarse.Box().Min.Sub(part.Box().Min).Times(pixels)
	scale := coarse.Box().Size().X * pixels / float64(img.Rect.Dx())
	draw.ApproxBiLinear.Transform(large, f64.Aff3{scale, 0, corner.X, 0, scale, corner.Y}, img, img.Rect, draw.Src, nil)
	return large
}

func (p pictures) decode(ctx context.Context, a tiling.Address, local bool) (*image.RGBA, error) {
	if img, known := p.decoded.Get(a); known {
		return img, nil
	}
	data, err := p.read(ctx, a, local)
	if err != nil {
		return nil, err
	}
	var rgba *image.RGBA
	if data != nil {
		rgba, err = decodePicture(data)
	}
	if err == nil {
		p.decoded.Add(a, rgba)
	}
	return rgba, err
}

var errNoPicture = errors.New("has tiles that are not PNG, JPEG or WebP")

func decodePicture(data []byte) (*image.RGBA, error) {
	if !isTile(data) {
		return nil, errNoPicture
	}
	img, _, err := image.Decode(bytes.NewReader(data))
	if err != nil {
		return nil, errNoPicture
	}
	rgba := image.NewRGBA(image.Rectangle{Max: img.Bounds().Size()})
	draw.Draw(rgba, rgba.Rect, img, img.Bounds().Min, draw.Src)
	return rgba, nil
}

func isTile(data []byte) bool {
	size, _, err := image.DecodeConfig(bytes.NewReader(data))
	return err == nil && size.Width == size.Height && size.Width > 0 && size.Width <= 1024
}
