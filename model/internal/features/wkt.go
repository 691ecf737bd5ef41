package features

import (
	"errors"
	"fmt"
	"regexp"
	"strings"

	"github.com/twpayne/go-geom"
	"github.com/twpayne/go-geom/encoding/wkt"

	"sortie/model/geo"
)

var sridPrefix = regexp.MustCompile(`(?i)^\s*SRID\s*=\s*(\d+)\s*;`)

// ParseWKT reads a geometry in well-known text, with x as the longitude. Heights and measures are ignored.
func ParseWKT(text string) (f Feature, err error) {
	if m := sridPrefix.FindStringSubmatch(text); m != nil {
		if m[1] != "4326" {
			return f, fmt.Errorf("the geometry is in EPSG:%s; save it in WGS 84 (EPSG:4326)", m[1])
		}
		text = text[len(m[0]):]
	}
	g, err := wkt.Unmarshal(text)
	if err != nil {
		why, _, _ := strings.Cut(err.Error(), "\n")
		return f, errors.New("the well-known text (WKT) cannot be read: " + why)
	}
	f.addGeometry(g)
	return f, nil
}

func (f *Feature) addGeometry(g geom.T) {
	switch g := g.(type) {
	case *geom.Point, *geom.MultiPoint:
		f.Points = append(f.Points, runsOf(g, []int{len(g.FlatCoords())})[0]...)
	case *geom.LineString:
		f.addLine(runsOf(g, []int{len(g.FlatCoords())})[0])
	case *geom.MultiLineString:
		for _, run := range runsOf(g, g.Ends()) {
			f.addLine(run)
		}
	case *geom.Polygon:
		f.addPolygon(runsOf(g, g.Ends()))
	case *geom.MultiPolygon:
		for i := range g.NumPolygons() {
			f.addGeometry(g.Polygon(i))
		}
	case *geom.GeometryCollection:
		for _, member := range g.Geoms() {
			f.addGeometry(member)
		}
	}
}

// runsOf cuts a geometry's numbers into runs of positions.
func runsOf(g geom.T, ends []int) [][]geo.Point {
	runs, numbers, at := make([][]geo.Point, len(ends)), g.FlatCoords(), 0
	for i, end := range ends {
		for ; at < end; at += g.Stride() {
			runs[i] = append(runs[i], geo.Point{Lat: numbers[at+1], Lon: numbers[at]})
		}
	}
	return runs
}
