package features

import (
	"fmt"
	"slices"
	"strings"

	"sortie/model/geo"
	"sortie/model/internal/cells"
)

// Feature is one thing on a map, with all of its geometry.
type Feature struct {
	Label      string // for messages, such as: placemark 3 “Dam”
	Name       string
	Points     []geo.Point
	Lines      [][]geo.Point
	Polygons   []Polygon
	Properties []Property // the name and notes among them
	Fault      string     // why some of the geometry could not be read
}

// Property is a named value. The keys of nested values are joined with dots, as in "location.name".
type Property struct{ Key, Value string }

// File is what a file holds.
type File struct {
	Features []Feature
	Remarks  []string // what was assumed or passed over, and why
	cells.TextEncoding
	// UnknownDatum names a datum on which positions were left, as the way from it to WGS 84 is not known.
	UnknownDatum string
	Missed       []string // content that the file refers to and that was not read, each in a sentence
}

// fail records the first fault of the geometry.
func (f *Feature) fail(format string, args ...any) {
	if f.Fault == "" {
		f.Fault = fmt.Sprintf(format, args...)
	}
}

func (f *Feature) hasGeometry() bool { return len(f.Points)+len(f.Lines)+len(f.Polygons) > 0 }

// runs lists every run of positions. They share their memory with the feature.
func (f *Feature) runs() [][]geo.Point {
	runs := append([][]geo.Point{f.Points}, f.Lines...)
	for _, p := range f.Polygons {
		runs = append(runs, p...)
	}
	return runs
}

// discard drops geometry that cannot be trusted, and says why.
func (f *Feature) discard(format string, args ...any) {
	f.fail(format, args...)
	f.Points, f.Lines, f.Polygons = nil, nil, nil
}

// OffGlobe says why the feature's coordinates cannot be degrees, or is nil.
func (f Feature) OffGlobe() error {
	for _, run := range f.runs() {
		for _, p := range run {
			if err := p.Check(); err != nil {
				return fmt.Errorf("%w; if the coordinates are projected, save the file in WGS 84 (EPSG:4326)", err)
			}
		}
	}
	return nil
}

// FirstPoint is some position of the feature, if it has one.
func (f *Feature) FirstPoint() (geo.Point, bool) {
	for _, run := range f.runs() {
		if len(run) > 0 {
			return run[0], true
		}
	}
	return geo.Point{}, false
}

// Swapped is the feature with latitude and longitude exchanged.
func (f Feature) Swapped() Feature {
	swap := func(runs [][]geo.Point) (swapped [][]geo.Point) {
		for i, run := range runs {
			swapped = append(swapped, nil)
			for _, p := range run {
				swapped[i] = append(swapped[i], geo.Point{Lat: p.Lon, Lon: p.Lat})
			}
		}
		return swapped
	}
	f.Points, f.Lines, f.Polygons = swap([][]geo.Point{f.Points})[0], swap(f.Lines), slices.Clone(f.Polygons)
	for i, p := range f.Polygons {
		f.Polygons[i] = swap(p)
	}
	return f
}

// nameKeys are the properties that name a feature, the likeliest first.
var nameKeys = []string{"name", "name.text", "title", "location.name", "location.business name"}

// NamingProperty is the index of the one that names the feature, or -1.
func (f Feature) NamingProperty() int {
	for _, key := range nameKeys {
		for i, p := range f.Properties {
			if p.Value != "" && strings.EqualFold(p.Key, key) {
				return i
			}
		}
	}
	return -1
}

// excerpt is the start of a text, on one line, for a message.
func excerpt(text string) string {
	const longest = 60
	start := strings.ToValidUTF8(text[:min(len(text), 8*longest)], "")
	letters := []rune(strings.Join(strings.Fields(start), " "))
	return string(letters[:min(len(letters), longest)])
}

func (f *Feature) addLine(run []geo.Point) {
	if len(run) > 0 {
		f.Lines = append(f.Lines, run)
	}
}

// addPolygon adds the rings that have corners.
func (f *Feature) addPolygon(rings Polygon) {
	rings = slices.DeleteFunc(rings, func(ring []geo.Point) bool { return len(ring) == 0 })
	if len(rings) > 0 {
		f.Polygons = append(f.Polygons, rings)
	}
}
