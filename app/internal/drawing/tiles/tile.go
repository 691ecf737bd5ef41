package tiles

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"image"
	"image/draw"
	_ "image/jpeg" // the formats that tiles come in
	_ "image/png"  // for image.Decode
	"time"

	_ "golang.org/x/image/webp" // for image.Decode

	"sortie/app/internal/drawing/tiling"
)

// tile has an image, is absent or has a fault.
type tile struct {
	image  *image.RGBA
	absent bool // the source has none at this zoom; an image is then made of finer tiles, and may have gaps
	gaps   bool
	fault  error
	retry  time.Time // when a tile with a fault may be asked for again
}

// read waits for a tile. With local it does not use the network.
func (l *Layer) read(ctx context.Context, a tiling.Address, local bool) *tile {
	img, err := l.decode(ctx, a, local)
	switch {
	case err != nil:
		return l.faulty(err)
	case img == nil && l.file != nil:
		return l.mosaic(ctx, a)
	}
	return &tile{image: img, absent: img == nil}
}

func (l *Layer) faulty(err error) *tile {
	const retryAfter = 30 * time.Second
	if paused, ok := errors.AsType[pause](err); ok {
		return &tile{fault: err, retry: paused.until}
	}
	return &tile{fault: err, retry: l.now().Add(retryAfter)}
}

// decode gives nil where the source has no tile.
func (l *Layer) decode(ctx context.Context, a tiling.Address, local bool) (_ *image.RGBA, err error) {
	defer func() { // a loader's panic would end the program, and a tile is not worth a dialog
		if cause := recover(); cause != nil {
			err = fmt.Errorf("a tile could not be read (%v)", cause)
		}
	}()
	var data []byte
	if l.server != nil {
		data, err = l.server.read(ctx, a, local)
	} else if data, err = l.file.Read(ctx, a); err != nil {
		err = fmt.Errorf("%s %w", l.file.Name, err)
	}
	if err != nil || data == nil {
		return nil, err
	}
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

var errNoPicture = errors.New("they are not PNG, JPEG or WebP tiles")

func isTile(data []byte) bool {
	size, _, err := image.DecodeConfig(bytes.NewReader(data))
	return err == nil && size.Width == size.Height && size.Width > 0 && size.Width <= 1024
}
