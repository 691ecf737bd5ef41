package features

import (
	"bytes"
	"encoding/binary"
	"math"
	"slices"
)

// The types of geometry in well-known binary.
const (
	wkbPoint = iota + 1
	wkbLine
	wkbPolygon
	wkbMultiPoint
	wkbMultiLine
	wkbMultiPolygon
	wkbCollection
	wkbArcs
	wkbCompoundCurve
	wkbCurvePolygon
	wkbMultiCurve
	wkbMultiSurface
)

// geometryOf reads a GeoPackage's geometry: a header, and then well-known binary.
func (b *budget) geometryOf(blob []byte) (f Feature) {
	if len(blob) == 0 {
		return f
	}
	envelopeSizes := [8]int{0, 32, 48, 48, 64}
	c := &cursor{rest: blob}
	header := c.next(8)
	c.next(envelopeSizes[header[3]>>1&7])
	if bytes.HasPrefix(header, []byte("GP")) {
		b.readWKB(c, &f)
	} else {
		c.isShort = true
	}
	if c.isShort {
		f.discard("its geometry is damaged")
	}
	return f
}

// startOfWKB reads a geometry's byte order and type. Types from 1000 have heights, from 2000 measures, from 3000 both.
func (c *cursor) startOfWKB() (kind uint32, dimensions int) {
	c.order = binary.BigEndian
	if c.next(1)[0] == 1 {
		c.order = binary.LittleEndian
	}
	code := c.integer()
	if code >= 4000 {
		return code, 2
	}
	return code % 1000, 2 + int(code/1000+1)/2
}

func (b *budget) readWKB(c *cursor, f *Feature) {
	kind, dimensions := c.startOfWKB()
	each := func(read func()) {
		for n := c.count(4); n > 0 && f.Fault == "" && !c.isShort && b.err == nil; n-- {
			read()
		}
	}
	// gather reads the members apart from f, for those that are pieces of one line or polygon.
	gather := func() (members Feature) {
		each(func() {
			b.nested(func() { b.readWKB(c, &members) })
			f.Fault = members.Fault
		})
		return members
	}
	switch kind {
	case wkbPoint:
		if run := c.run(1, dimensions); !math.IsNaN(run[0].Lon) { // NaN marks an empty point
			f.Points = append(f.Points, run[0])
		}
	case wkbLine:
		f.addLine(c.run(c.count(8*dimensions), dimensions))
	case wkbPolygon:
		var rings Polygon
		each(func() { rings = append(rings, c.run(c.count(8*dimensions), dimensions)) })
		f.addPolygon(rings)
	case wkbCompoundCurve:
		f.addLine(slices.Concat(gather().Lines...))
	case wkbCurvePolygon:
		f.addPolygon(gather().Lines)
	case wkbMultiPoint, wkbMultiLine, wkbMultiPolygon, wkbCollection, wkbMultiCurve, wkbMultiSurface:
		each(func() { b.nested(func() { b.readWKB(c, f) }) })
	case wkbArcs:
		f.fail("its geometry has arcs; save the layer as GeoJSON, which turns them into corners")
	default:
		f.fail("its geometry is a 3D surface or of an unknown type (%d)", kind)
	}
}
