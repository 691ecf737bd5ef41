// Package tiff reads TIFF and BigTIFF files one tile or strip at a time, with the GeoTIFF tags that place them.
package tiff

import (
	"errors"
	"fmt"
	"image"
	"io"
	"slices"
	"strconv"
	"strings"
)

const (
	longestSide  = 1 << 22   // pixels
	largestBlock = 512 << 20 // bytes, once unpacked and with at least four for each pixel
)

// Image is the header of one raster in a file. It is safe on any goroutine.
type Image struct {
	Size      image.Point
	BlockSize image.Point // of a tile or strip; blocks are numbered row by row
	Overviews []*Image    // the same picture with fewer pixels

	directory
	bands, bits, format      int
	compression, photometric int
	predictor                int
	planes                   int // 1 if a pixel's samples lie together, or else the number of bands
	offsets, lengths         []uint64
	mask                     *Image // zero where there is no data
	noData                   float64
	hasNoData                bool
}

// Read reads a file's header, and checks that all the blocks that it lists are within the file.
func Read(file io.ReaderAt, size int64) (*Image, error) {
	directories, err := readDirectories(file, size)
	if err != nil {
		return nil, err
	}
	full, err := newImage(directories[0], uint64(size))
	if err != nil {
		return nil, err
	}
	if text := strings.TrimSpace(full.text(tagGDALNoData)); text != "" {
		full.noData, err = strconv.ParseFloat(text, 64)
		if err != nil && !strings.Contains(strings.ToLower(text), "nan") {
			return nil, fmt.Errorf("its mark for missing data, %.20q, is not a number", text)
		}
		full.hasNoData = err == nil
	}
	const reduced, mask = 1, 4 // bits of the subfile type
	var masks []*Image
	for _, d := range directories[1:] {
		kind := d.integer(tagSubfileType, 0)
		if kind&(reduced|mask) == 0 {
			break // another page
		}
		im, err := newImage(d, uint64(size))
		if err != nil {
			return nil, err
		}
		if kind&mask != 0 {
			masks = append(masks, im)
			continue
		}
		im.noData, im.hasNoData = full.noData, full.hasNoData
		full.Overviews = append(full.Overviews, im)
	}
	for _, im := range append([]*Image{full}, full.Overviews...) {
		if i := slices.IndexFunc(masks, func(m *Image) bool { return m.Size == im.Size }); i >= 0 {
			im.mask = masks[i]
		}
	}
	return full, nil
}

func newImage(d directory, fileSize uint64) (*Image, error) {
	im := &Image{
		directory:   d,
		Size:        image.Pt(d.integer(tagWidth, 0), d.integer(tagHeight, 0)),
		BlockSize:   image.Pt(d.integer(tagTileWidth, 0), d.integer(tagTileHeight, 0)),
		offsets:     d.integers(tagTileOffsets),
		lengths:     d.integers(tagTileByteCounts),
		bands:       d.integer(tagBands, 1),
		bits:        d.integer(tagBits, 1),
		format:      d.integer(tagSampleFormat, formatUnsigned),
		compression: d.integer(tagCompression, uncompressed),
		photometric: d.integer(tagPhotometric, blackIsZero),
		predictor:   d.integer(tagPredictor, 1),
		planes:      1,
	}
	inStrips := im.offsets == nil
	if inStrips {
		im.BlockSize = image.Pt(im.Size.X, min(im.Size.Y, d.integer(tagRowsPerStrip, im.Size.Y)))
		im.offsets = d.integers(tagStripOffsets)
		im.lengths = d.integers(tagStripByteCounts)
	}
	if d.integer(tagPlanar, 1) == 2 {
		im.planes = im.bands
	}
	sides := []int{im.Size.X, im.Size.Y, im.BlockSize.X, im.BlockSize.Y}
	if slices.Min(sides) < 1 || slices.Max(sides) > longestSide || im.bands < 1 || im.bands > 255 || im.bits > 128 {
		return nil, errHeader
	}
	if len(im.offsets) != im.blocks()*im.planes || len(im.lengths) != len(im.offsets) {
		return nil, errHeader
	}
	for i, offset := range im.offsets {
		if offset > fileSize || im.lengths[i] > fileSize-offset {
			return nil, errCutShort
		}
	}
	if inStrips && im.compression == uncompressed && len(im.offsets) == 1 {
		return im, im.splitStrip()
	}
	return im, nil
}

// splitStrip treats a picture that is one plain strip as many, so that a part of it can be read.
func (im *Image) splitStrip() error {
	const rows = 64
	rowBytes := uint64(im.rowBytes())
	start, length := im.offsets[0], im.lengths[0]
	if im.Size.Y <= rows || length == 0 {
		return nil
	}
	if length < rowBytes*uint64(im.Size.Y) {
		return errCutShort
	}
	im.BlockSize.Y = rows
	im.offsets, im.lengths = nil, nil
	for top := 0; top < im.Size.Y; top += rows {
		im.offsets = append(im.offsets, start+uint64(top)*rowBytes)
		im.lengths = append(im.lengths, uint64(min(rows, im.Size.Y-top))*rowBytes)
	}
	return nil
}

func (im *Image) blocksAcross() int { return (im.Size.X + im.BlockSize.X - 1) / im.BlockSize.X }

func (im *Image) blocks() int {
	return im.blocksAcross() * ((im.Size.Y + im.BlockSize.Y - 1) / im.BlockSize.Y)
}

// bounds returns a block's pixels: at its full width, but without rows below the image.
func (im *Image) bounds(block int) image.Rectangle {
	left := block % im.blocksAcross() * im.BlockSize.X
	top := block / im.blocksAcross() * im.BlockSize.Y
	return image.Rect(left, top, left+im.BlockSize.X, min(top+im.BlockSize.Y, im.Size.Y))
}

// BlocksIn lists the blocks that hold some of an area.
func (im *Image) BlocksIn(area image.Rectangle) (blocks []int) {
	area = area.Intersect(image.Rectangle{Max: im.Size})
	for down := area.Min.Y / im.BlockSize.Y; down*im.BlockSize.Y < area.Max.Y; down++ {
		for across := area.Min.X / im.BlockSize.X; across*im.BlockSize.X < area.Max.X; across++ {
			blocks = append(blocks, down*im.blocksAcross()+across)
		}
	}
	return blocks
}

// rowBytes is the length of a block's row in one plane, as it is stored.
func (im *Image) rowBytes() int { return (im.BlockSize.X*im.bands/im.planes*im.bits + 7) / 8 }

// unsupported is an error about a sound file that this package cannot decode.
type unsupported string

func (u unsupported) Error() string {
	return string(u) + ", which Sortie does not read; save it as a tiled GeoTIFF with Deflate, in QGIS or GDAL"
}

func (unsupported) Unwrap() error { return errors.ErrUnsupported }
