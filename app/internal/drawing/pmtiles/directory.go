package pmtiles

import (
	"encoding/binary"
	"sort"
)

// entry locates a run of tiles with the same content, or a leaf directory that lists the tiles from its id on.
type entry struct {
	section
	id  uint64
	run uint64 // how many tiles; 0 for a leaf directory
}

func (e entry) isLeaf() bool { return e.run == 0 }

// directory is in order of id.
type directory []entry

// parseDirectory reads a count, then that many ids (as steps), runs, lengths and offsets, all as varints.
func parseDirectory(data []byte) (directory, error) {
	damaged := false
	next := func() uint64 {
		value, size := binary.Uvarint(data)
		if size <= 0 {
			damaged = true
			return 0
		}
		data = data[size:]
		return value
	}
	const leastEntryBytes = 4
	count := next()
	if count > uint64(len(data)/leastEntryBytes) {
		return nil, ErrDamaged
	}
	entries := make(directory, count)
	id := uint64(0)
	for i := range entries {
		id += next()
		entries[i].id = id
	}
	for i := range entries {
		entries[i].run = next()
	}
	for i := range entries {
		entries[i].Length = next()
	}
	for i := range entries {
		// An offset is stored plus one; 0 means straight after the entry before.
		switch stored := next(); {
		case stored > 0:
			entries[i].Offset = stored - 1
		case i > 0:
			entries[i].Offset = entries[i-1].Offset + entries[i-1].Length
		default:
			damaged = true
		}
	}
	if damaged {
		return nil, ErrDamaged
	}
	return entries, nil
}

// find gives the entry that holds a tile, or the leaf directory that may.
func (d directory) find(id uint64) (entry, bool) {
	after := sort.Search(len(d), func(i int) bool { return d[i].id > id })
	if after == 0 {
		return entry{}, false
	}
	e := d[after-1]
	return e, e.isLeaf() || id-e.id < e.run
}

// TileID numbers a tile: those of all coarser zooms come first, then its own zoom's along a Hilbert curve.
func TileID(z, x, y int) uint64 {
	id := (uint64(1)<<(2*z) - 1) / 3
	for side := 1 << z / 2; side > 0; side /= 2 {
		right, lower := x/side, y/side
		id += uint64(side) * uint64(side) * uint64(3*right^lower)
		x %= side
		y %= side
		if lower == 0 {
			if right == 1 {
				x = side - 1 - x
				y = side - 1 - y
			}
			x, y = y, x
		}
	}
	return id
}
