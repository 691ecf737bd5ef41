package tiff

import (
	"bytes"
	"image"
	"image/draw"
	"image/jpeg"
	"io"
	"slices"
)

const (
	jpegStart = "\xff\xd8"
	jpegEnd   = "\xff\xd9"
	// jpegUntransformed is Adobe's marker for bands that are stored as they are, and not as YCbCr.
	jpegUntransformed = "\xff\xee\x00\x0eAdobe\x00\x64\x00\x00\x00\x00\x00"
)

// unpackJPEG fills data with some rows of a block. YCbCr becomes red, green and blue.
func (im *Image) unpackJPEG(stored io.Reader, data []byte, rows int) error {
	body, err := io.ReadAll(stored)
	if err != nil {
		return err
	}
	start := []byte(jpegStart)
	if im.photometric != yCbCr {
		start = append(start, jpegUntransformed...)
	}
	tables := bytes.TrimSuffix(bytes.TrimPrefix(im.fields[tagJPEGTables].data, []byte(jpegStart)), []byte(jpegEnd))
	whole := slices.Concat(start, tables, bytes.TrimPrefix(body, []byte(jpegStart)))
	size, err := jpeg.DecodeConfig(bytes.NewReader(whole))
	if err != nil || size.Width != im.BlockSize.X || size.Height < rows || size.Height > im.BlockSize.Y+16 {
		return errHeader
	}
	decoded, err := jpeg.Decode(bytes.NewReader(whole))
	if err != nil {
		return err
	}

	var pix []byte
	var stride, step, bands int
	var inverted byte
	switch d := decoded.(type) {
	case *image.Gray:
		pix, stride, step, bands = d.Pix, d.Stride, 1, 1
	case *image.CMYK: // any four bands, which the decoder inverts
		pix, stride, step, bands = d.Pix, d.Stride, 4, 4
		inverted = 255
	default:
		colours := image.NewRGBA(d.Bounds())
		draw.Draw(colours, colours.Rect, d, image.Point{}, draw.Src)
		pix, stride, step, bands = colours.Pix, colours.Stride, 4, 3
	}
	if bands != im.bands/im.planes {
		return errHeader
	}
	for y := range rows {
		from, to := pix[y*stride:], data[y*im.rowBytes():]
		for x := range size.Width {
			for band := range bands {
				to[x*bands+band] = from[x*step+band] ^ inverted
			}
		}
	}
	return nil
}
