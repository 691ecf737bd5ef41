package tiff

import (
	"encoding/binary"
	"errors"
	"io"
	"math"
	"strings"
)

type tag uint16

const (
	tagSubfileType     tag = 254
	tagWidth           tag = 256
	tagHeight          tag = 257
	tagBits            tag = 258
	tagCompression     tag = 259
	tagPhotometric     tag = 262
	tagFillOrder       tag = 266
	tagStripOffsets    tag = 273
	tagBands           tag = 277
	tagRowsPerStrip    tag = 278
	tagStripByteCounts tag = 279
	tagPlanar          tag = 284
	tagPredictor       tag = 317
	tagColourMap       tag = 320
	tagTileWidth       tag = 322
	tagTileHeight      tag = 323
	tagTileOffsets     tag = 324
	tagTileByteCounts  tag = 325
	tagExtraSamples    tag = 338
	tagSampleFormat    tag = 339
	tagJPEGTables      tag = 347
	tagPixelScale      tag = 33550
	tagTiepoints       tag = 33922
	tagTransformation  tag = 34264
	tagGeoKeys         tag = 34735
	tagGeoText         tag = 34737
	tagGDALMetadata    tag = 42112
	tagGDALNoData      tag = 42113
)

// ErrNotTIFF means that a file does not begin as a TIFF does.
var ErrNotTIFF = errors.New("it is not a TIFF file")

var (
	errCutShort = errors.New("it is cut short")
	errHeader   = errors.New("its header is damaged")
)

// field is the value of a tag: a run of numbers of one size, or text.
type field struct {
	size   int // of one number, in bytes
	double bool
	data   []byte
}

// directory holds the tags of one image.
type directory struct {
	order  binary.ByteOrder
	fields map[tag]field
}

func unsigned(order binary.ByteOrder, data []byte) uint64 {
	switch len(data) {
	case 1:
		return uint64(data[0])
	case 2:
		return uint64(order.Uint16(data))
	case 4:
		return uint64(order.Uint32(data))
	}
	return order.Uint64(data)
}

func (d directory) integers(t tag) []uint64 {
	f, ok := d.fields[t]
	if !ok {
		return nil
	}
	values := make([]uint64, len(f.data)/f.size)
	for i := range values {
		values[i] = unsigned(d.order, f.data[i*f.size:][:f.size])
	}
	return values
}

// integer returns a tag's first number.
func (d directory) integer(t tag, otherwise int) int {
	if values := d.integers(t); len(values) > 0 {
		return int(min(values[0], math.MaxInt32))
	}
	return otherwise
}

func (d directory) doubles(t tag) (values []float64) {
	if d.fields[t].double {
		for _, bits := range d.integers(t) {
			values = append(values, math.Float64frombits(bits))
		}
	}
	return values
}

func (d directory) text(t tag) string { return strings.TrimRight(string(d.fields[t].data), "\x00") }

// headerReader follows a file's chain of directories.
type headerReader struct {
	file    io.ReaderAt
	size    uint64
	order   binary.ByteOrder
	pointer int    // bytes in an offset: 4, or 8 in BigTIFF
	spent   uint64 // bytes read, which a damaged file must not drive up without end
}

func (h *headerReader) bytes(offset, length uint64) ([]byte, error) {
	if offset > h.size || length > h.size-offset {
		return nil, errCutShort
	}
	h.spent += length
	if h.spent > min(2*h.size, largestBlock) {
		return nil, errHeader
	}
	data := make([]byte, length)
	_, err := io.ReadFull(io.NewSectionReader(h.file, int64(offset), int64(length)), data)
	return data, err
}

func readDirectories(file io.ReaderAt, size int64) ([]directory, error) {
	h := headerReader{file: file, size: uint64(size), order: binary.LittleEndian, pointer: 4}
	start, err := h.bytes(0, 16)
	if errors.Is(err, errCutShort) {
		return nil, ErrNotTIFF
	} else if err != nil {
		return nil, err
	}
	switch string(start[:4]) {
	case "II*\x00", "MM\x00*":
	case "II+\x00", "MM\x00+":
		h.pointer = 8
	default:
		return nil, ErrNotTIFF
	}
	if start[0] == 'M' {
		h.order = binary.BigEndian
	}
	const mostImages = 64 // more than any picture has overviews and masks
	var all []directory
	seen := map[uint64]bool{0: true}
	for next := unsigned(h.order, start[h.pointer:][:h.pointer]); !seen[next] && len(all) < mostImages; {
		seen[next] = true
		var d directory
		d, next, err = h.directory(next)
		if err != nil {
			return nil, err
		}
		all = append(all, d)
	}
	if len(all) == 0 {
		return nil, errHeader
	}
	return all, nil
}

// typeSizes are the bytes in a value of each type that matters here.
var typeSizes = map[uint16]int{1: 1, 2: 1, 3: 2, 4: 4, 7: 1, 8: 2, 9: 4, doubleType: 8, 16: 8, 17: 8}

const doubleType = 12

func (h *headerReader) directory(offset uint64) (d directory, next uint64, err error) {
	countSize := uint64(2)
	if h.pointer == 8 {
		countSize = 8
	}
	count, err := h.bytes(offset, countSize)
	if err != nil {
		return d, 0, err
	}
	entrySize := 4 + 2*h.pointer
	entryCount := min(unsigned(h.order, count), h.size)
	entries, err := h.bytes(offset+countSize, entryCount*uint64(entrySize)+uint64(h.pointer))
	if err != nil {
		return d, 0, err
	}
	d = directory{h.order, map[tag]field{}}
	for ; len(entries) > h.pointer; entries = entries[entrySize:] {
		kind := h.order.Uint16(entries[2:])
		f := field{size: typeSizes[kind], double: kind == doubleType}
		if f.size == 0 {
			continue
		}
		length := min(unsigned(h.order, entries[4:][:h.pointer]), h.size) * uint64(f.size)
		value := entries[4+h.pointer : entrySize]
		if length <= uint64(h.pointer) {
			f.data = value[:length]
		} else if f.data, err = h.bytes(unsigned(h.order, value), length); err != nil {
			return d, 0, err
		}
		d.fields[tag(h.order.Uint16(entries))] = f
	}
	return d, unsigned(h.order, entries), nil
}
