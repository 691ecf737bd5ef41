package features

import (
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"

	"sortie/model/geo"
	"sortie/model/internal/projection"
)

// shapefile has the content of each part, and nil for one that is missing.
type shapefile struct{ shapes, table, system, codePage []byte }

var sidecarEndings = []string{".dbf", ".prj", ".cpg", ".shx"}

func (s *shapefile) parts() map[string]*[]byte {
	return map[string]*[]byte{".shp": &s.shapes, ".dbf": &s.table, ".prj": &s.system, ".cpg": &s.codePage}
}

func isShapes(data []byte) bool { return bytes.HasPrefix(data, []byte{0, 0, 0x27, 0x0a}) }

var errShapes = errors.New("the shapefile's .shp file is damaged or cut short")

func (r *reader) readShapefile(s shapefile) error {
	records, err := r.shapeRecords(s.shapes)
	if err != nil {
		return err
	}
	var crs system
	if len(bytes.TrimSpace(s.system)) > 0 {
		crs = systemOf(projection.OfDefinition(string(s.system)))
	} else {
		r.remark("the shapefile lacks its .prj file, which says what its coordinates are in")
	}
	t, err := r.openTable(s)
	if err != nil {
		return err
	}
	if s.table != nil && t.rows != len(records) {
		return fmt.Errorf("the shapefile has %d shapes, but its .dbf file has %d rows; they do not belong together",
			len(records), t.rows)
	}
	for i, record := range records {
		if r.err != nil || t.isDeleted(i) {
			continue
		}
		f := shapeOf(record)
		f.Properties = t.properties(i)
		if err := r.add("shape", i+1, f, crs); err != nil {
			return err
		}
	}
	if s.table == nil {
		r.remark("the shapefile lacks its .dbf file, which holds the names and all other columns")
	}
	return nil
}

func (r *reader) shapeRecords(data []byte) (records [][]byte, err error) {
	const header, recordHeader = 100, 8
	if !isShapes(data) || len(data) < header {
		return nil, errShapes
	}
	length := 2 * uint64(binary.BigEndian.Uint32(data[24:])) // lengths are in words of two bytes
	if length < header || length > uint64(len(data)) {
		return nil, errShapes
	}
	for rest := data[header:length]; len(rest) > 0 && r.within(len(records), mostFeatures, "features"); {
		if len(rest) < recordHeader {
			return nil, errShapes
		}
		end := recordHeader + 2*uint64(binary.BigEndian.Uint32(rest[4:]))
		if end > uint64(len(rest)) {
			return nil, errShapes
		}
		records = append(records, rest[recordHeader:end])
		rest = rest[end:]
	}
	return records, nil
}

// shapeOf reads one record. The types with heights or measures have them after all else.
func shapeOf(record []byte) (f Feature) {
	const boundingBox = 32 // bytes
	c := &cursor{rest: record, order: binary.LittleEndian}
	switch kind := c.integer(); kind {
	case 0:
	case 1, 11, 21:
		f.Points = c.run(1, 2)
	case 8, 18, 28:
		c.next(boundingBox)
		f.Points = c.run(c.count(16), 2)
	case 3, 13, 23:
		c.next(boundingBox)
		f.Lines = shapeParts(c)
	case 5, 15, 25:
		c.next(boundingBox)
		f.Polygons = polygonsOf(shapeParts(c))
	default:
		f.fail("its shape is a 3D surface or of an unknown type (%d)", kind)
	}
	if c.isShort {
		f.discard("its shape is damaged")
	}
	return f
}

func shapeParts(c *cursor) (parts [][]geo.Point) {
	partCount := c.count(4)
	pointCount := c.count(16)
	var starts []int
	for len(starts) < partCount {
		starts = append(starts, int(c.integer()))
	}
	points := c.run(pointCount, 2)
	starts = append(starts, len(points))
	for i, end := range starts[1:] {
		start := starts[i]
		if starts[0] != 0 || start > end || end > len(points) {
			c.isShort = true
			return nil
		}
		if start < end {
			parts = append(parts, points[start:end:end])
		}
	}
	return parts
}

// polygonsOf gives each hole, which runs anticlockwise, to the outline before it.
func polygonsOf(rings [][]geo.Point) (polygons []Polygon) {
	for _, ring := range rings {
		area := 0.0
		for i, a := range ring {
			b := ring[(i+1)%len(ring)]
			area += (a.Lon - b.Lon) * (a.Lat + b.Lat - 2*ring[0].Lat)
		}
		if last := len(polygons) - 1; area > 0 && last >= 0 {
			polygons[last] = append(polygons[last], ring)
		} else {
			polygons = append(polygons, Polygon{ring})
		}
	}
	return polygons
}
