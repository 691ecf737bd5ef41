// Package pmtilestest writes small PMTiles archives for tests.
package pmtilestest

import (
	"bytes"
	"compress/gzip"
	"encoding/binary"
	"maps"
	"slices"
)

// Archive is what to write.
type Archive struct {
	Tiles            map[uint64][]byte // by tile id
	Type             uint8
	MinZoom, MaxZoom uint8
	Bounds           [4]float64 // west, south, east and north
	Metadata         string
	Gzip             bool
	LeafSize         int // entries in each leaf directory; 0 puts all in the root
}

type entry struct{ id, run, length, offset uint64 }

// Gzipped packs data.
func Gzipped(data []byte) []byte {
	var packed bytes.Buffer
	w := gzip.NewWriter(&packed)
	_, _ = w.Write(data) // a buffer takes everything
	_ = w.Close()
	return packed.Bytes()
}

func (a Archive) pack(data []byte) []byte {
	if a.Gzip {
		return Gzipped(data)
	}
	return data
}

func (a Archive) directory(entries []entry) []byte {
	var ids, runs, lengths, offsets []byte
	var before entry
	for i, e := range entries {
		ids = binary.AppendUvarint(ids, e.id-before.id)
		runs = binary.AppendUvarint(runs, e.run)
		lengths = binary.AppendUvarint(lengths, e.length)
		if i > 0 && e.offset == before.offset+before.length {
			offsets = append(offsets, 0)
		} else {
			offsets = binary.AppendUvarint(offsets, e.offset+1)
		}
		before = e
	}
	return a.pack(slices.Concat(binary.AppendUvarint(nil, uint64(len(entries))), ids, runs, lengths, offsets))
}

// Bytes is the file. Equal tiles with consecutive ids become a run.
func (a Archive) Bytes() []byte {
	var data, leaves []byte
	var entries []entry
	for _, id := range slices.Sorted(maps.Keys(a.Tiles)) {
		if before, found := a.Tiles[id-1]; found && bytes.Equal(before, a.Tiles[id]) {
			entries[len(entries)-1].run++
			continue
		}
		tile := a.pack(a.Tiles[id])
		entries = append(entries, entry{id, 1, uint64(len(tile)), uint64(len(data))})
		data = append(data, tile...)
	}
	root := entries
	if a.LeafSize > 0 {
		root = nil
		for chunk := range slices.Chunk(entries, a.LeafSize) {
			leaf := a.directory(chunk)
			root = append(root, entry{chunk[0].id, 0, uint64(len(leaf)), uint64(len(leaves))})
			leaves = append(leaves, leaf...)
		}
	}
	sections := [][]byte{a.directory(root), a.pack([]byte(a.Metadata)), leaves, data}
	return slices.Concat(a.header(sections), slices.Concat(sections...))
}

func (a Archive) header(sections [][]byte) []byte {
	const size = 127
	h := []byte("PMTiles\x03")
	offset := uint64(size)
	for _, s := range sections {
		h = binary.LittleEndian.AppendUint64(h, offset)
		h = binary.LittleEndian.AppendUint64(h, uint64(len(s)))
		offset += uint64(len(s))
	}
	compression := uint8(1)
	if a.Gzip {
		compression = 2
	}
	h = append(h, make([]byte, 3*8)...)
	h = append(h, 1, compression, compression, a.Type, a.MinZoom, a.MaxZoom)
	for _, degrees := range a.Bounds {
		h = binary.LittleEndian.AppendUint32(h, uint32(int32(degrees*1e7)))
	}
	return append(h, make([]byte, size-len(h))...)
}
