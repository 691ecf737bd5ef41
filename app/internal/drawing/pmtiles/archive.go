// Package pmtiles reads tiles from a PMTiles archive, version 3, as specified by Protomaps.
//
// Opening reads only the header and the root directory, so it takes no longer for a large file. A tile
// costs one more read for each level of leaf directories.
package pmtiles

import (
	"bytes"
	"cmp"
	"compress/gzip"
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"math"
)

// TileType is the format of an archive's tiles.
type TileType uint8

// The tile types of the specification.
const (
	Vector TileType = iota + 1
	PNG
	JPEG
	WebP
)

// Methods of compression. 0 is unknown.
const uncompressed, gzipped = 1, 2

var otherCompressions = map[uint8]string{3: "Brotli", 4: "Zstandard"}

// section is a run of bytes in the file.
type section struct{ Offset, Length uint64 }

// header is the first 127 bytes of the file, in little-endian order.
type header struct {
	Magic                    [7]byte
	Version                  uint8
	Root, JSON, Leaves, Data section
	_                        [3*8 + 1]byte // counts of tiles, and whether they are in order
	DirectoryCompression     uint8
	TileCompression          uint8
	Type                     TileType
	MinZoom, MaxZoom         uint8
	West, South, East, North int32 // in ten-millionths of a degree
	_                        [9]byte
}

// Archive is an open file. Several goroutines may read it at once.
type Archive struct {
	header
	file io.ReaderAt
	root directory
}

// ErrDamaged is the error for bytes that break the format.
var ErrDamaged = errors.New("is damaged")

const (
	// largestPart is the most bytes that a directory, the metadata or a tile may have, packed or not.
	largestPart = 8 << 20
	deepestZoom = 30
	deepestLeaf = 3
)

// Open checks an archive of size bytes. Its errors read on from the file's name.
func Open(file io.ReaderAt, size int64) (*Archive, error) {
	var h header
	err := binary.Read(io.NewSectionReader(file, 0, size), binary.LittleEndian, &h)
	if err != nil || string(h.Magic[:2]) != "PM" {
		return nil, errors.New("is not a PMTiles file")
	}
	if err := h.check(uint64(size)); err != nil {
		return nil, err
	}
	a := &Archive{header: h, file: file}
	a.root, err = a.readDirectory(h.Root)
	if err != nil {
		return nil, err
	}
	if len(a.root) == 0 {
		return nil, errors.New("has no tiles")
	}
	return a, nil
}

func (h header) check(size uint64) error {
	if string(h.Magic[:]) != "PMTiles" || h.Version != 3 {
		return errors.New("is not of PMTiles version 3, the one that Sortie reads")
	}
	for _, c := range []uint8{h.DirectoryCompression, h.TileCompression} {
		if c > gzipped {
			name := cmp.Or(otherCompressions[c], fmt.Sprint("method ", c))
			return fmt.Errorf("is compressed with %s; Sortie reads gzip, or no compression", name)
		}
	}
	for _, s := range []section{h.Root, h.JSON, h.Leaves, h.Data} {
		if s.Length > 0 && !s.fitsIn(size) {
			return fmt.Errorf("%w: it is cut short, as when a download has not finished", ErrDamaged)
		}
	}
	if h.MinZoom > h.MaxZoom || h.MaxZoom > deepestZoom {
		return fmt.Errorf("%w: its zoom levels run from %d to %d", ErrDamaged, h.MinZoom, h.MaxZoom)
	}
	return nil
}

func (s section) fitsIn(size uint64) bool { return s.Offset <= size && s.Length <= size-s.Offset }

// Metadata is the archive's description of itself, as JSON.
func (a *Archive) Metadata() ([]byte, error) { return a.read(a.JSON, true) }

// Tile gives the unpacked tile at a zoom, column and row counted from the north-west, or nil if there is none.
func (a *Archive) Tile(z, x, y int) ([]byte, error) {
	if z < 0 || z > deepestZoom || min(x, y) < 0 || max(x, y) >= 1<<z {
		return nil, nil
	}
	id := TileID(z, x, y)
	entries := a.root
	for range deepestLeaf + 1 {
		e, found := entries.find(id)
		if !found {
			return nil, nil
		}
		within := a.Data
		if e.isLeaf() {
			within = a.Leaves
		}
		if !e.fitsIn(within.Length) {
			return nil, ErrDamaged
		}
		part := section{within.Offset + e.Offset, e.Length}
		if !e.isLeaf() {
			return a.read(part, true)
		}
		var err error
		entries, err = a.readDirectory(part)
		if err != nil {
			return nil, err
		}
	}
	return nil, ErrDamaged
}

func (a *Archive) readDirectory(s section) (directory, error) {
	data, err := a.read(s, a.DirectoryCompression != uncompressed)
	if err != nil {
		return nil, err
	}
	return parseDirectory(data)
}

func (a *Archive) read(s section, mayBePacked bool) ([]byte, error) {
	if s.Length > largestPart || s.Offset > math.MaxInt64 {
		return nil, ErrDamaged
	}
	data := make([]byte, s.Length)
	n, _ := a.file.ReadAt(data, int64(s.Offset)) // the count tells of any error that matters
	if n < len(data) {
		return nil, errors.New("can no longer be read")
	}
	if mayBePacked {
		return Unpack(data)
	}
	return data, nil
}

// Unpack undoes gzip, if the data begins as gzip does: no tile format or JSON begins so.
// More than 8 MB counts as damage.
func Unpack(data []byte) ([]byte, error) {
	if !bytes.HasPrefix(data, []byte{0x1f, 0x8b}) {
		return data, nil
	}
	reader, err := gzip.NewReader(bytes.NewReader(data))
	if err != nil {
		return nil, ErrDamaged
	}
	data, err = io.ReadAll(io.LimitReader(reader, largestPart+1))
	if err != nil || len(data) > largestPart {
		return nil, ErrDamaged
	}
	return data, nil
}
