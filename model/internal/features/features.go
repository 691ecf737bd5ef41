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

	"sortie/model/internal/cells"
)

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
	r := &reader{budget: budget{ctx: ctx}}
	if guessed != "" {
		r.Remarks = []string{"the file is not in UTF-8 and was read as " + guessed + "; check the accents in its names"}
	}
	if jsonRoot.MatchString(text[:min(len(text), 8000)]) {
		r.readGeoJSON(text)
	} else {
		r.stop(r.readXML(ctx, text))
	}
	return r.File, r.err
}

type reader struct {
	File
	budget
}

// add takes a feature of a kind, such as "placemark".
func (r *reader) add(kind string, number int, f Feature) {
	if f.Name == "" {
		f.Name = nameAmong(f.Properties)
	}
	f.Label = fmt.Sprintf("%s %d", kind, number)
	if name := excerpt(f.Name); name != "" {
		f.Label += " “" + name + "”"
	}
	f.checkRange()
	if r.countFeature() {
		r.Features = append(r.Features, f)
	}
}
