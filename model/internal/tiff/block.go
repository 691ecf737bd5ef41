package tiff

import (
	"bufio"
	"bytes"
	"cmp"
	"compress/zlib"
	"encoding/binary"
	"fmt"
	"image"
	"io"
	"slices"

	"golang.org/x/image/tiff/lzw"
)

// Values of the tags for compression and for the format of samples.
const (
	uncompressed = 1
	withLZW      = 5
	withJPEG     = 7
	withDeflate  = 8
	withPackBits = 32773
	withOldZip   = 32946 // the same as Deflate

	formatUnsigned = 1
	formatSigned   = 2
	formatFloat    = 3
)

var otherCompressions = map[int]string{
	2: "CCITT", 3: "CCITT", 4: "CCITT", 6: "old-style JPEG", 34712: "JPEG 2000", 34887: "LERC", 34925: "LZMA",
	50000: "ZSTD", 50001: "WebP", 50002: "JPEG XL", 52546: "JPEG XL",
}

// sampleBytes is the room that a sample takes once it is unpacked.
func (im *Image) sampleBytes() int { return (im.bits + 7) / 8 }

// checkStorage says why samples cannot unpack the image or its mask.
func (im *Image) checkStorage() error {
	known := []int{uncompressed, withLZW, withJPEG, withDeflate, withPackBits, withOldZip}
	differs := func(bits uint64) bool { return bits != uint64(im.bits) }
	switch {
	case !slices.Contains(known, im.compression):
		name := cmp.Or(otherCompressions[im.compression], fmt.Sprint("method ", im.compression))
		return unsupported("it is compressed with " + name)
	case !slices.Contains([]int{1, 2, 4, 8, 16, 32, 64}, im.bits), im.compression == withJPEG && im.bits != 8:
		return unsupported(fmt.Sprintf("it has samples of %d bits", im.bits))
	case slices.ContainsFunc(im.integers(tagBits), differs), im.integer(tagFillOrder, 1) != 1:
		return unsupported("its bits are in an unusual layout")
	case im.predictor < 1, im.predictor > 3, im.predictor > 1 && im.bits < 8:
		return unsupported(fmt.Sprintf("it uses predictor %d", im.predictor))
	case im.BlockSize.X*im.BlockSize.Y*max(4, im.bands*im.sampleBytes()) > largestBlock:
		return unsupported("it is stored in very large pieces")
	case im.mask != nil && (im.mask.bands != 1 || im.mask.bits > 8):
		return errHeader
	case im.mask != nil:
		return im.mask.checkStorage()
	}
	return nil
}

// samples unpacks a block's bounds: pixel by pixel, each sample in whole bytes, the least significant first.
// It returns nil for a block that was left out of a sparse file.
func (im *Image) samples(file io.ReaderAt, block int) ([]byte, error) {
	if im.planes == 1 {
		return im.plane(file, block, 0)
	}
	var all []byte
	size := im.sampleBytes()
	for band := range im.planes {
		plane, err := im.plane(file, block, band)
		if plane == nil {
			return nil, err
		}
		if all == nil {
			all = make([]byte, len(plane)*im.planes)
		}
		for i := 0; i < len(plane); i += size {
			copy(all[i*im.planes+band*size:], plane[i:i+size])
		}
	}
	return all, nil
}

func (im *Image) plane(file io.ReaderAt, block, band int) ([]byte, error) {
	index := band*im.blocks() + block
	if im.lengths[index] == 0 {
		return nil, nil
	}
	stored := io.NewSectionReader(file, int64(im.offsets[index]), int64(im.lengths[index]))
	bounds := im.bounds(block)
	data, err := im.decompress(stored, bounds.Dy())
	if err != nil {
		return nil, fmt.Errorf("it is damaged at column %d, row %d", bounds.Min.X, bounds.Min.Y)
	}
	if im.bits < 8 {
		return im.spreadBits(data), nil
	}
	// Only LZW and Deflate use a predictor, whatever the tag says.
	predictor := 1
	if im.compression == withLZW || im.compression == withDeflate || im.compression == withOldZip {
		predictor = im.predictor
	}
	size, bands := im.sampleBytes(), im.bands/im.planes
	for row := range slices.Chunk(data, im.rowBytes()) {
		if predictor == 3 {
			undoFloatPredictor(row, size, bands)
			continue
		}
		if im.order == binary.BigEndian && size > 1 {
			for sample := range slices.Chunk(row, size) {
				slices.Reverse(sample)
			}
		}
		if predictor == 2 {
			undoDifferences(row, size, bands)
		}
	}
	return data, nil
}

func (im *Image) decompress(stored *io.SectionReader, rows int) ([]byte, error) {
	size := rows * im.rowBytes()
	const bestRatio = 4096 // beyond every method here, so that a damaged header cannot claim much memory
	if int64(size) > bestRatio*stored.Size() {
		return nil, errCutShort
	}
	buffered := bufio.NewReaderSize(stored, int(min(stored.Size(), 1<<16)))
	data := make([]byte, size)
	var err error
	switch im.compression {
	case uncompressed:
		_, err = io.ReadFull(buffered, data)
	case withLZW:
		_, err = io.ReadFull(lzw.NewReader(buffered, lzw.MSB, 8), data)
	case withPackBits:
		err = unpackBits(buffered, data)
	case withJPEG:
		err = im.unpackJPEG(buffered, data, rows)
	default:
		err = inflate(buffered, data, im.BlockSize.Y*im.rowBytes())
	}
	return data, err
}

// inflate fills data, and reads on through up to padding bytes more to reach the checksum.
func inflate(stored io.Reader, data []byte, padding int) error {
	r, err := zlib.NewReader(stored)
	if err != nil {
		return err
	}
	if _, err := io.ReadFull(r, data); err != nil {
		return err
	}
	rest, err := io.Copy(io.Discard, io.LimitReader(r, int64(padding)))
	if rest == int64(padding) {
		return errHeader
	}
	return err
}

func unpackBits(stored *bufio.Reader, data []byte) error {
	for len(data) > 0 {
		code, err := stored.ReadByte()
		length := 0
		switch {
		case err != nil:
		case code < 128:
			length, err = io.ReadFull(stored, data[:min(len(data), int(code)+1)])
		case code > 128:
			var value byte
			value, err = stored.ReadByte()
			length = copy(data, bytes.Repeat([]byte{value}, 257-int(code)))
		}
		if err != nil {
			return err
		}
		data = data[length:]
	}
	return nil
}

// spreadBits gives each sample of 1, 2 or 4 bits a byte of its own.
func (im *Image) spreadBits(data []byte) []byte {
	perRow := im.BlockSize.X * im.bands / im.planes
	spread := make([]byte, 0, len(data)/im.rowBytes()*perRow)
	for row := range slices.Chunk(data, im.rowBytes()) {
		for bit := 0; bit < perRow*im.bits; bit += im.bits {
			spread = append(spread, row[bit/8]<<(bit%8)>>(8-im.bits))
		}
	}
	return spread
}

// undoDifferences adds to each sample of size bytes the same band's sample in the pixel before.
func undoDifferences(row []byte, size, bands int) {
	pixel := size * bands
	if size == 1 {
		for i := pixel; i < len(row); i++ {
			row[i] += row[i-pixel]
		}
		return
	}
	for start := pixel; start < len(row); start += size {
		carry := 0
		for i := start; i < start+size; i++ {
			sum := int(row[i]) + int(row[i-pixel]) + carry
			row[i] = byte(sum)
			carry = sum >> 8
		}
	}
}

// undoFloatPredictor sums a row's bytes, which are then all the samples' most significant bytes, then their next.
func undoFloatPredictor(row []byte, size, bands int) {
	undoDifferences(row, 1, bands)
	sorted := bytes.Clone(row)
	count := len(row) / size
	for rank := range size {
		for i, value := range sorted[rank*count:][:count] {
			row[i*size+size-1-rank] = value
		}
	}
}

// eachMasked calls hide with the place, in a block's pixels, of each that the image's mask leaves out.
func (im *Image) eachMasked(file io.ReaderAt, block int, hide func(pixel int)) error {
	if im.mask == nil {
		return nil
	}
	bounds := im.bounds(block)
	for _, maskBlock := range im.mask.BlocksIn(bounds) {
		shown, err := im.mask.samples(file, maskBlock)
		if err != nil {
			return err
		}
		maskBounds := im.mask.bounds(maskBlock)
		both := bounds.Intersect(maskBounds)
		for y := both.Min.Y; y < both.Max.Y; y++ {
			for x := both.Min.X; x < both.Max.X; x++ {
				if shown == nil || shown[placeIn(maskBounds, x, y)] == 0 {
					hide(placeIn(bounds, x, y))
				}
			}
		}
	}
	return nil
}

func placeIn(r image.Rectangle, x, y int) int { return (y-r.Min.Y)*(r.Max.X-r.Min.X) + x - r.Min.X }
