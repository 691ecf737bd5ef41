package features

import (
	"encoding/binary"
	"math"

	"sortie/model/geo"
)

// cursor reads binary geometry. Past the end it gives zeros, and is marked as short.
type cursor struct {
	rest    []byte
	order   binary.ByteOrder
	isShort bool
}

// next gives n bytes, where n is small.
func (c *cursor) next(n int) []byte {
	if n > len(c.rest) {
		c.isShort = true
		c.rest = nil
		return make([]byte, n)
	}
	taken := c.rest[:n]
	c.rest = c.rest[n:]
	return taken
}

func (c *cursor) integer() uint32 { return c.order.Uint32(c.next(4)) }

func (c *cursor) number() float64 { return math.Float64frombits(c.order.Uint64(c.next(8))) }

// count reads how many things follow, each of at least size bytes. It is 0 if there is no room for them.
func (c *cursor) count(size int) int {
	n := c.integer()
	if uint64(n) > uint64(len(c.rest)/size) {
		c.isShort = true
		return 0
	}
	return int(n)
}

// run reads n positions of so many numbers each, of which the first are x and y.
func (c *cursor) run(n, dimensions int) []geo.Point {
	run := make([]geo.Point, n)
	for i := range run {
		run[i].Lon = c.number()
		run[i].Lat = c.number()
		c.next(8 * (dimensions - 2))
	}
	return run
}
