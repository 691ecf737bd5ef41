package features

import (
	"fmt"
	"slices"
	"strings"

	"sortie/model/geo"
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
	Missed   []string // content that the file refers to and that was not read, each in a sentence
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

// firstOutside is the first position that is not on the globe, or nil.
func (f *Feature) firstOutside() *geo.Point {
	for _, run := range f.runs() {
		if i := slices.IndexFunc(run, func(p geo.Point) bool { return p.Check() != nil }); i >= 0 {
			return &run[i]
		}
	}
	return nil
}

func (f *Feature) checkRange() {
	if p := f.firstOutside(); p != nil {
		f.discard("%v; %s", p.Check(), whyOutside(*p))
	}
}

func whyOutside(p geo.Point) string {
	if (geo.Point{Lat: p.Lon, Lon: p.Lat}).Check() == nil {
		return "latitude and longitude may be swapped"
	}
	return "the coordinates may be projected, so save the file in WGS 84 (EPSG:4326)"
}

// nameKeys are the properties that name a feature, the likeliest first.
var nameKeys = []string{
	"name", "name.text", "title", "location.name", "location.business name",
}

func nameAmong(properties []Property) string {
	for _, key := range nameKeys {
		for _, p := range properties {
			if p.Value != "" && strings.EqualFold(p.Key, key) {
				return p.Value
			}
		}
	}
	return ""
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
