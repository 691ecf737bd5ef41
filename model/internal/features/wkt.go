package features

import (
	"context"
	"errors"
	"fmt"
	"regexp"
	"strconv"
	"strings"

	"sortie/model/geo"
)

var (
	sridPrefix = regexp.MustCompile(`(?i)^\s*SRID\s*=\s*(\d+)\s*;`)
	wktType    = regexp.MustCompile(`(?i)^\s*((?:MULTI)?(?:POINT|LINESTRING|POLYGON)|LINEARRING|GEOMETRYCOLLECTION)` +
		`\s*(?:ZM|Z|M)?\s*`)
)

// ParseWKT reads a geometry in well-known text, longitude first. Heights and measures are ignored.
func ParseWKT(text string) (Feature, error) {
	if m := sridPrefix.FindStringSubmatch(text); m != nil {
		if m[1] != "4326" {
			return Feature{}, fmt.Errorf("the geometry is in EPSG:%s; save it in WGS 84 (EPSG:4326)", m[1])
		}
		text = text[len(m[0]):]
	}
	w := wktReader{budget: budget{ctx: context.Background()}, rest: text}
	w.geometry(0)
	if strings.TrimSpace(w.rest) != "" {
		w.refuse()
	}
	if w.err != nil {
		return Feature{}, w.err
	}
	w.feature.checkRange()
	if w.feature.Fault != "" {
		return Feature{}, errors.New(w.feature.Fault)
	}
	return w.feature, nil
}

type wktReader struct {
	budget
	rest    string
	feature Feature
}

func (w *wktReader) refuse() {
	if strings.TrimSpace(w.rest) == "" {
		w.stop(errors.New("the well-known text (WKT) is cut short"))
	}
	w.stop(fmt.Errorf("the well-known text (WKT) cannot be read from “%s”", excerpt(w.rest)))
}

// take passes over a word or sign if it comes next.
func (w *wktReader) take(word string) bool {
	w.rest = strings.TrimSpace(w.rest)
	if len(w.rest) < len(word) || !strings.EqualFold(w.rest[:len(word)], word) {
		return false
	}
	w.rest = w.rest[len(word):]
	return true
}

// list reads EMPTY, or items in brackets.
func (w *wktReader) list(item func()) {
	if !w.countPart() || w.take("EMPTY") {
		return
	}
	if !w.take("(") {
		w.refuse()
	}
	for more := true; more && w.err == nil; more = w.take(",") {
		item()
	}
	if w.err == nil && !w.take(")") {
		w.refuse()
	}
}

func (w *wktReader) geometry(depth int) {
	m := wktType.FindStringSubmatch(w.rest[:min(len(w.rest), 200)])
	if m == nil || depth > deepestNesting {
		w.refuse()
		return
	}
	w.rest = w.rest[len(m[0]):]
	switch strings.ToUpper(m[1]) {
	case "POINT":
		w.point()
	case "MULTIPOINT":
		w.list(w.memberPoint)
	case "LINESTRING", "LINEARRING":
		w.line()
	case "MULTILINESTRING":
		w.list(w.line)
	case "POLYGON":
		w.polygon()
	case "MULTIPOLYGON":
		w.list(w.polygon)
	default:
		w.list(func() { w.geometry(depth + 1) })
	}
}

func (w *wktReader) point() {
	run := w.run()
	if len(run) > 1 {
		w.stop(errors.New("a POINT has one position, with decimal points and no comma"))
	}
	w.feature.Points = append(w.feature.Points, run...)
}

// memberPoint reads a point of a MULTIPOINT, which may lack its brackets.
func (w *wktReader) memberPoint() {
	if next := strings.TrimSpace(w.rest); next != "" && strings.Contains("(Ee", next[:1]) {
		w.point()
		return
	}
	w.feature.Points = append(w.feature.Points, w.position())
}

func (w *wktReader) line() { w.feature.addLine(w.run()) }

func (w *wktReader) polygon() {
	var rings Polygon
	w.list(func() { rings = append(rings, w.run()) })
	w.feature.addPolygon(rings)
}

func (w *wktReader) run() (run []geo.Point) {
	w.list(func() { run = append(run, w.position()) })
	return run
}

func (w *wktReader) position() geo.Point {
	end := strings.IndexAny(w.rest, ",)")
	if end < 0 {
		end = len(w.rest)
	}
	var numbers [4]float64
	count := 0
	for field := range strings.FieldsSeq(w.rest[:end]) {
		number, err := strconv.ParseFloat(field, 64)
		if err != nil || count == len(numbers) {
			count = 0
			break
		}
		numbers[count] = number
		count++
	}
	if count < 2 {
		w.refuse()
	}
	w.countPositions(1)
	w.rest = w.rest[end:]
	return geo.Point{Lat: numbers[1], Lon: numbers[0]}
}
