// Package pmtiles reads tiles from a PMTiles archive, version 3, as specified by Protomaps.
//
// Opening reads only the header and the root directory, so it takes no longer for a large file. A tile
// costs one more read for each level of leaf directories.
package pmtiles

import (
	"bytes"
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

type compression uint8

const (
	unknownCompression compression = iota
	uncompressed
	gzipped
	brotli
	zstandard
)

// section is a run of bytes in the file.
type section struct{ Offset, Length uint64 }

// header is the first 127 bytes of the file, in little-endian order.
type header struct {
	Magic                        [7]byte
	Version                      uint8
	Root, Metadata, Leaves, Data section
	_                            [3*8 + 1]byte // counts of tiles, and whether they are in order
	DirectoryCompression         compression
	TileCompression              compression
	Type                         TileType
	MinZoom, MaxZoom             uint8
	West, South, East, North     int32 // in ten-millionths of a degree
	_                            [9]byte
}

// Archive is an open file. Several goroutines may read it at once.
type Archive struct {
	Type                     TileType
	MinZoom, MaxZoom         int
	West, South, East, North float64 // degrees

	file   io.ReaderAt
	header header
	root   directory
}

// ErrDamaged is the error for bytes that break the format.
var ErrDamaged = errors.New("is damaged")

const (
	// largestPart is the most bytes that a directory, the metadata or a tile may have, packed or not.
	largestPart  = 8 << 20
	deepestZoom  = 30
	deepestLeaf  = 3
	degreeInFile = 1e7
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
	a := &Archive{
		Type: h.Type, MinZoom: int(h.MinZoom), MaxZoom: int(h.MaxZoom),
		West: float64(h.West) / degreeInFile, South: float64(h.South) / degreeInFile,
		East: float64(h.East) / degreeInFile, North: float64(h.North) / degreeInFile,
		file: file, header: h,
	}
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
	for _, c := range []compression{h.DirectoryCompression, h.TileCompression} {
		if c > gzipped {
			return fmt.Errorf("is compressed with %s; Sortie reads gzip, or no compression", c.name())
		}
	}
	for _, s := range []section{h.Root, h.Metadata, h.Leaves, h.Data} {
		if s.Length > 0 && !s.fitsIn(size) {
			return fmt.Errorf("%w: it is cut short, as when a download has not finished", ErrDamaged)
		}
	}
	if h.MinZoom > h.MaxZoom || h.MaxZoom > deepestZoom {
		return fmt.Errorf("%w: its zoom levels run from %d to %d", ErrDamaged, h.MinZoom, h.MaxZoom)
	}
	return nil
}

func (c compression) name() string {
	switch c {
	case brotli:
		return "Brotli"
	case zstandard:
		return "Zstandard"
	}
	return fmt.Sprintf("method %d", c)
}

func (s section) fitsIn(size uint64) bool { return s.Offset <= size && s.Length <= size-s.Offset }

// Metadata is the archive's description of itself, as JSON.
func (a *Archive) Metadata() ([]byte, error) { return a.read(a.header.Metadata) }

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
		within := a.header.Data
		if e.isLeaf() {
			within = a.header.Leaves
		}
		if !e.fitsIn(within.Length) {
			return nil, ErrDamaged
		}
		part := section{within.Offset + e.Offset, e.Length}
		if !e.isLeaf() {
			return a.read(part)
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
	data, err := a.readPacked(s)
	if err == nil && a.header.DirectoryCompression != uncompressed {
		data, err = Unpack(data)
	}
	if err != nil {
		return nil, err
	}
	return parseDirectory(data)
}

func (a *Archive) read(s section) ([]byte, error) {
	data, err := a.readPacked(s)
	if err != nil {
		return nil, err
	}
	return Unpack(data)
}

func (a *Archive) readPacked(s section) ([]byte, error) {
	if s.Length > largestPart || s.Offset > math.MaxInt64 {
		return nil, ErrDamaged
	}
	data := make([]byte, s.Length)
	n, _ := a.file.ReadAt(data, int64(s.Offset)) // the count tells of any error that matters
	if n < len(data) {
		return nil, errors.New("can no longer be read")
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
