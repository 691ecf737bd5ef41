// Package fingerprint sums named values, so that two states can be compared by
// their sums. The sums are saved in files: they are the same on every machine, and a
// value of zero adds nothing, so that a field added later leaves the old sums as they were.
package fingerprint

import (
	"crypto/sha256"
	"encoding/binary"
	"hash"
	"math"
	"time"
)

// Sum stands for all that a Writer was given.
type Sum [sha256.Size]byte

// Writer takes the values in turn.
type Writer struct {
	hash    hash.Hash
	pending []byte
}

// Of returns the sum of what write gives to a Writer.
func Of(write func(w *Writer)) Sum {
	w := &Writer{hash: sha256.New()}
	write(w)
	w.flush()
	return Sum(w.hash.Sum(nil))
}

// Mark starts an element of a list, even if all of its values are zero.
func (w *Writer) Mark(name string) {
	const blockSize = 4096
	if len(w.pending) > blockSize {
		w.flush()
	}
	w.pending = append(w.pending, name...)
	w.pending = append(w.pending, 0)
}

// Flag adds a truth.
func (w *Writer) Flag(name string, set bool) {
	if set {
		w.Mark(name)
	}
}

// Number adds a number, bit for bit.
func (w *Writer) Number(name string, v float64) {
	if v != 0 {
		w.Mark(name)
		w.pending = binary.BigEndian.AppendUint64(w.pending, math.Float64bits(v))
	}
}

// Integer adds a whole number.
func (w *Writer) Integer(name string, v int64) {
	if v != 0 {
		w.Mark(name)
		w.pending = binary.AppendVarint(w.pending, v)
	}
}

// Duration adds a time to the microsecond, which survives being saved as seconds.
func (w *Writer) Duration(name string, d time.Duration) {
	w.Integer(name, d.Round(time.Microsecond).Microseconds())
}

// Text adds a string.
func (w *Writer) Text(name, text string) {
	w.Integer(name, int64(len(text)))
	w.pending = append(w.pending, text...)
}

// Sum adds the sum of a part.
func (w *Writer) Sum(name string, part Sum) { w.Text(name, string(part[:])) }

func (w *Writer) flush() {
	w.hash.Write(w.pending)
	w.pending = w.pending[:0]
}
