package cells

import (
	"encoding/binary"
	"math"
	"unicode/utf16"
)

// record is one record of an .xls file (BIFF8), with those that continue it.
// Reading past its end gives zeros and sets short.
type record struct {
	kind  int
	data  []byte
	more  [][]byte
	short bool
}

const recordContinue = 0x3c

// nextRecord cuts the first record off a stream.
func nextRecord(stream []byte) (r record, rest []byte, ok bool) {
	for first := true; len(stream) >= 4; first = false {
		kind, size := int(binary.LittleEndian.Uint16(stream)), int(binary.LittleEndian.Uint16(stream[2:]))
		if !first && kind != recordContinue {
			break
		}
		if len(stream) < 4+size {
			return r, nil, false
		}
		if body := stream[4:][:size]; first {
			r.kind, r.data = kind, body
			ok = true
		} else {
			r.more = append(r.more, body)
		}
		stream = stream[4+size:]
	}
	return r, stream, ok
}

// refill moves on to the next continuation if this one is used up.
func (r *record) refill() bool {
	for len(r.data) == 0 && len(r.more) > 0 {
		r.data = r.more[0]
		r.more = r.more[1:]
	}
	r.short = r.short || len(r.data) == 0
	return !r.short
}

// unsigned reads a little-endian number of size bytes.
func (r *record) unsigned(size int) (v uint64) {
	for i := 0; i < size && r.refill(); i++ {
		v |= uint64(r.data[0]) << (8 * i)
		r.data = r.data[1:]
	}
	return v
}

func (r *record) count(size int) int { return int(r.unsigned(size)) }

func (r *record) skip(size int) {
	for size > 0 && r.refill() {
		step := min(size, len(r.data))
		r.data = r.data[step:]
		size -= step
	}
}

// packedNumber reads an RK value: a 30-bit integer or the top of a float,
// perhaps in hundredths.
func (r *record) packedNumber() float64 {
	bits := uint32(r.unsigned(4))
	v := math.Float64frombits(uint64(bits&^3) << 32)
	if bits&2 != 0 {
		v = float64(int32(bits) >> 2)
	}
	if bits&1 != 0 {
		v /= 100
	}
	return v
}

// text reads a string whose length takes lengthSize bytes.
func (r *record) text(lengthSize int) string {
	text, _ := r.richText(lengthSize)
	return text
}

// richText reads a string with the fonts that it changes to. If the string goes on in a
// continuation, that starts with a new flag for whether characters take one byte or two.
func (r *record) richText(lengthSize int) (text string, fonts []int) {
	length, flags := r.count(lengthSize), r.count(1)
	var runCount, phoneticBytes int
	if flags&8 != 0 {
		runCount = r.count(2)
	}
	if flags&4 != 0 {
		phoneticBytes = r.count(4)
	}
	var units []uint16
	for len(units) < length && !r.short {
		if len(r.data) == 0 {
			flags = r.count(1)
		}
		units = append(units, uint16(r.unsigned(1+flags&1)))
	}
	for ; runCount > 0 && !r.short; runCount-- {
		r.skip(2) // where it starts
		fonts = append(fonts, r.count(2))
	}
	r.skip(phoneticBytes)
	return string(utf16.Decode(units)), fonts
}
