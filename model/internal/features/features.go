// Package features reads the points, lines and areas of map files: GPX, KML, GeoJSON,
// shapefiles, GeoPackages, and archives of them. docs/files.md describes the formats.
package features

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"sortie/model/internal/cells"
)

// jsonRoot is the start of JSON, also after comments.
var jsonRoot = regexp.MustCompile(`^\s*(?:(?://|/\*|#|\x60).*\n\s*)*(?:\[\s*)?\x1e?\{\s*"`)

// Recognise reports whether Read is the reader for a file: it is a map file, or of a format that Read refuses by name.
func Recognise(data []byte) bool {
	if isZip(data) {
		a, err := cells.OpenArchive(data)
		return err == nil && (holdsMaps(a) || unreadArchive(a) != nil)
	}
	head := headOf(data)
	return isShapes(data) || isSQLite(data) || jsonRoot.Match(head) || unreadFormat(data) != nil ||
		slices.Contains([]string{"kml", "gpx", "document"}, cells.RootOf(string(head)))
}

func isZip(data []byte) bool { return bytes.HasPrefix(data, []byte("PK\x03\x04")) }

// headOf is the start of a text file, with its ASCII readable in any encoding.
func headOf(data []byte) []byte {
	head := bytes.ReplaceAll(data[:min(len(data), 8000)], []byte{0}, nil)
	for _, mark := range []string{"\xef\xbb\xbf", "\xff\xfe", "\xfe\xff", "\xef\xbb\xbf"} {
		head = bytes.TrimPrefix(head, []byte(mark))
	}
	return head
}

// Read reads a file that Recognise accepts. Positions are converted to WGS 84. Where the
// file names no system they stay as written, and may be OffGlobe.
func Read(ctx context.Context, data []byte, o cells.Options) (File, error) {
	r := &reader{budget: budget{ctx: ctx}, options: o, packed: map[string]bool{}}
	err := r.read(data)
	r.stop(ctx.Err())
	r.stop(err)
	r.missLinks()
	if r.err == nil && len(r.Features) == 0 && len(r.Missed) > 0 {
		r.stop(errors.New(strings.Join(r.Missed[:min(len(r.Missed), 3)], "; ")))
	}
	if r.err != nil {
		return File{}, r.err
	}
	r.nameLayers()
	return r.File, nil
}

// reader gathers the features of a file and of all that is packed in it. Its methods
// return the faults of one layer, which leave the others readable. The budget's error ends all.
type reader struct {
	File
	budget
	options  cells.Options
	layer    string   // the inner file or table being read
	layerOf  []string // of each feature
	archives int      // how many are open, one within another
	links    []link
	packed   map[string]bool // the names, without their folders, of the map files in archives
}

func (r *reader) read(data []byte) error {
	switch {
	case isZip(data):
		return r.readArchive(data)
	case isShapes(data):
		return r.readShapefile(shapefile{shapes: data})
	case isSQLite(data):
		return r.readGeoPackage(data)
	}
	if err := unreadFormat(data); err != nil {
		return err
	}
	text, as, err := cells.Decode(data, r.options)
	if err != nil {
		return err
	}
	r.noteEncoding(as)
	if !strings.HasPrefix(strings.TrimSpace(text), "<") {
		return r.readGeoJSON(text)
	}
	return r.readXML(text)
}

// remark says a thing once, however many layers it is true of.
func (r *reader) remark(text string) {
	if text != "" && !slices.Contains(r.Remarks, text) {
		r.Remarks = append(r.Remarks, text)
	}
}

// noteEncoding keeps the first of a file's encodings, or the first that was assumed.
func (r *reader) noteEncoding(as cells.TextEncoding) {
	if r.Encoding == "" || as.Assumed && !r.Assumed {
		r.TextEncoding = as
	}
}

// readLayer reads an inner file or table whole, or lists it as missed.
func (r *reader) readLayer(name string, read func() error) {
	r.layers++
	if !r.within(r.layers, mostLayers, "layers and inner files") {
		return
	}
	outer, before := r.layer, len(r.Features)
	r.layer = strings.TrimPrefix(outer+"/"+name, "/")
	if err := read(); err != nil {
		r.Features = r.Features[:before]
		r.layerOf = r.layerOf[:before]
		r.Missed = append(r.Missed, fmt.Sprintf("“%s” was not read: %v", r.layer, err))
	}
	r.layer = outer
}

// add takes a feature of a kind, such as "placemark".
func (r *reader) add(kind string, number int, f Feature, crs system) error {
	if i := f.NamingProperty(); i >= 0 {
		f.Name = f.Properties[i].Value
	}
	f.Label = fmt.Sprintf("%s %d", kind, number)
	if name := excerpt(f.Name); name != "" {
		f.Label += " “" + name + "”"
	}
	if err := r.place(&f, crs); err != nil {
		return err
	}
	for _, run := range f.runs() {
		r.spend(1 + len(run))
	}
	for _, p := range f.Properties {
		r.spend(p.weight())
	}
	if r.within(len(r.Features)+1, mostFeatures, "features") {
		r.Features = append(r.Features, f)
		r.layerOf = append(r.layerOf, r.layer)
	}
	return nil
}

// nameLayers tells where each feature is from, if they are from several layers.
func (r *reader) nameLayers() {
	layers := slices.Compact(slices.Clone(r.layerOf))
	if len(layers) < 2 {
		return
	}
	r.remark(fmt.Sprintf("%d layers were read together: %s", len(layers), excerpt(strings.Join(layers, ", "))))
	for i, layer := range r.layerOf {
		r.Features[i].Label += " in " + excerpt(layer)
		r.Features[i].Properties = append(r.Features[i].Properties, Property{"Layer", layer})
	}
}
