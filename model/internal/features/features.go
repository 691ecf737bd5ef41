// Package features reads the points and areas of GPX, KML, KMZ and GeoJSON files.
package features

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"regexp"
	"slices"
	"strings"

	"sortie/model/geo"
	"sortie/model/internal/cells"
)

// Shape is a feature's geometry, in words that follow "it".
type Shape string

// The shapes.
const (
	None  Shape = "has no coordinates"
	Point Shape = "is a point"
	Line  Shape = "is a line, not a point"
	Area  Shape = "is an area, not a point"
)

// Feature is one thing on a map.
type Feature struct {
	Label      string // for messages, such as: placemark 3 “Dam”
	Name       string
	Shape      Shape
	At         geo.Point   // of a Point
	Ring       []geo.Point // the outline of an Area
	Holes      bool        // the Area has some, which Ring does not show
	Properties []Property  // the name and notes among them
}

// Property is a named value.
type Property struct{ Key, Value string }

// File is what a file holds.
type File struct {
	Features []Feature
	Remarks  []string // what was passed over, and why
}

const mostFeatures = 100_000

var (
	mapRoot    = regexp.MustCompile(`(?i)^\s*(?:<[?!][^>]*>\s*|<!--(?s:.*?)-->\s*)*<(?:\w+:)?(?:kml|gpx|document)[\s>]`)
	jsonRoot   = regexp.MustCompile(`^\s*(?:\[\s*)?\x1e?\{\s*"`)
	xmlCharset = regexp.MustCompile(`^\s*<\?xml[^>]*encoding=["']([\w-]+)`)
)

// Recognise reports whether Read is the reader for a file.
func Recognise(data []byte) bool {
	if bytes.HasPrefix(data, []byte("PK")) {
		_, _, ok := findKML(data)
		return ok
	}
	head := bytes.ReplaceAll(bytes.TrimLeft(data[:min(len(data), 8000)], "\xef\xbb\xbf\xff\xfe"), []byte{0}, nil)
	return mapRoot.Match(head) || jsonRoot.Match(head)
}

func findKML(data []byte) (*cells.Archive, string, bool) {
	a, err := cells.OpenArchive(data)
	if err != nil {
		return nil, "", false
	}
	i := slices.Index(a.Names, "doc.kml")
	if i < 0 {
		i = slices.IndexFunc(a.Names, func(name string) bool {
			return strings.HasSuffix(name, ".kml") && !strings.HasPrefix(name, "__macosx")
		})
	}
	if i < 0 {
		return nil, "", false
	}
	return a, a.Names[i], true
}

// Read reads a file that Recognise accepts.
func Read(ctx context.Context, data []byte, o cells.Options) (File, error) {
	if a, name, ok := findKML(data); ok {
		r, err := a.Open(name)
		if err != nil {
			return File{}, err
		}
		defer func() { _ = r.Close() }()
		if data, err = io.ReadAll(io.LimitReader(r, cells.LargestFile+1)); err != nil {
			return File{}, errors.New("the archive is damaged or cut short")
		} else if len(data) > cells.LargestFile {
			return File{}, fmt.Errorf("the KML inside is larger than the limit of %d MB", cells.LargestFile/1_000_000)
		}
	}
	m := xmlCharset.FindSubmatch(data)
	if m != nil && o.Encoding == "" && !bytes.HasPrefix(bytes.ToUpper(m[1]), []byte("UTF")) {
		o.Encoding = string(m[1])
	}
	text, guessed, err := cells.Decode(data, o)
	if err != nil {
		return File{}, err
	}
	var f File
	if guessed != "" {
		f.Remarks = []string{"the file is not in UTF-8 and was read as " + guessed + "; check the accents in its names"}
	}
	if jsonRoot.MatchString(text[:min(len(text), 8000)]) {
		return f, f.readGeoJSON(ctx, text)
	}
	return f, f.readXML(ctx, text)
}

// add takes a feature of a kind, such as "placemark", with each of its shapes.
func (f *File) add(kind string, number int, about Feature, shapes []Feature) error {
	about.Label = fmt.Sprintf("%s %d", kind, number)
	if name := []rune(strings.Join(strings.Fields(about.Name), " ")); len(name) > 0 {
		about.Label += " “" + string(name[:min(len(name), 60)]) + "”"
	}
	if len(shapes) == 0 {
		shapes = []Feature{{Shape: None}}
	}
	for _, s := range shapes {
		for _, p := range append(s.Ring, s.At) {
			if err := p.Check(); err != nil {
				return fmt.Errorf("%s: %w; %s", about.Label, err, whyOutside(p))
			}
		}
		s.Label, s.Name, s.Properties = about.Label, about.Name, about.Properties
		f.Features = append(f.Features, s)
	}
	if len(f.Features) > mostFeatures {
		return fmt.Errorf("the file has more than the limit of %d features", mostFeatures)
	}
	return nil
}

func whyOutside(p geo.Point) string {
	if (geo.Point{Lat: p.Lon, Lon: p.Lat}).Check() == nil {
		return "latitude and longitude may be swapped"
	}
	return "the coordinates may be projected, so save the file in WGS 84 (EPSG:4326)"
}
