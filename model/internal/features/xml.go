package features

import (
	"cmp"
	"context"
	"encoding/xml"
	"errors"
	"fmt"
	"html"
	"io"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"sortie/model/geo"
)

// xmlReader follows KML or GPX, in any letter case and namespace.
type xmlReader struct {
	*reader
	path     []string // open elements, in lower case
	text     strings.Builder
	counts   map[string]int
	depth    int // of the open feature's element; 0 outside one
	feature  Feature
	dataName string
	route    reader // points of GPX routes, which count if there are no waypoints
}

func (f *reader) readXML(ctx context.Context, text string) error {
	d := xml.NewDecoder(strings.NewReader(escapeAmpersands(text)))
	d.Entity = xml.HTMLEntity
	d.CharsetReader = func(_ string, r io.Reader) (io.Reader, error) { return r, nil } // decoded already
	r := &xmlReader{reader: f, route: reader{budget: budget{ctx: ctx}}, counts: map[string]int{}}
	for ctx.Err() == nil {
		token, err := d.Token()
		line, _ := d.InputPos()
		if errors.Is(err, io.EOF) {
			r.finish()
			return nil
		} else if err != nil || len(r.path) > deepestXML {
			return fmt.Errorf("line %d: the file is not well-formed XML, or is cut short", line)
		}
		switch t := token.(type) {
		case xml.StartElement:
			err = r.open(t)
		case xml.CharData:
			r.text.Write(t)
		case xml.EndElement:
			err = r.close()
		}
		if err != nil {
			return fmt.Errorf("line %d: %w", line, err)
		}
	}
	return ctx.Err()
}

var ampersand = regexp.MustCompile(`(?s)<!\[CDATA\[.*?\]\]>|&(?:#?\w+;)?`)

// escapeAmpersands mends the commonest fault of files written by hand.
func escapeAmpersands(text string) string {
	return ampersand.ReplaceAllStringFunc(text, func(match string) string {
		if match == "&" {
			return "&amp;"
		}
		return match
	})
}

func attribute(e xml.StartElement, name string) string {
	for _, a := range e.Attr {
		if strings.EqualFold(a.Name.Local, name) {
			return strings.TrimSpace(a.Value)
		}
	}
	return ""
}

func (r *xmlReader) open(e xml.StartElement) error {
	name := strings.ToLower(e.Name.Local)
	r.path = append(r.path, name)
	if !slices.Contains(r.path[:len(r.path)-1], "description") {
		r.text.Reset()
	}
	switch name {
	case "placemark", "wpt", "rtept":
		r.counts[name]++
		r.depth, r.feature = len(r.path), Feature{}
		if lat, lon := attribute(e, "lat"), attribute(e, "lon"); name != "placemark" && lat+lon != "" {
			p, ok := pointOf(lon, lat)
			r.feature.Points = []geo.Point{p}
			if !ok {
				return fmt.Errorf("lat=“%s” lon=“%s” is not a position", lat, lon)
			}
		}
	case "data", "simpledata":
		r.dataName = attribute(e, "name")
	case "polygon":
		r.feature.Polygons = append(r.feature.Polygons, nil)
	case "networklink":
		r.Missed = append(r.Missed, "a link to another file was not followed")
	case "trk", "groundoverlay":
		r.counts[name]++
	}
	return nil
}

func (r *xmlReader) close() error {
	name, text := r.path[len(r.path)-1], strings.TrimSpace(r.text.String())
	below := len(r.path) - r.depth
	r.path = r.path[:len(r.path)-1]
	property := func(key, value string) {
		if value != "" {
			r.feature.Properties = append(r.feature.Properties, Property{key, value})
		}
	}
	switch {
	case r.depth == 0:
	case below == 0:
		return r.endFeature(name)
	case name == "coordinates":
		return r.addShape(text)
	case name == "simpledata" || name == "value" && r.path[len(r.path)-1] == "data":
		property(r.dataName, text)
	case below > 1:
	case name == "name":
		r.feature.Name = text
		property("Name", text)
	case name == "description" || name == "desc":
		property("Notes", plainText(text))
	case name == "cmt":
		property("Comment", text)
	case name == "type" || name == "address":
		property(name, text)
	}
	return nil
}

func (r *xmlReader) endFeature(element string) error {
	r.depth = 0
	if !slices.ContainsFunc(r.feature.Properties, func(p Property) bool { return p.Key == "Notes" }) {
		if i := slices.IndexFunc(r.feature.Properties, func(p Property) bool { return p.Key == "Comment" }); i >= 0 {
			r.feature.Properties[i].Key = "Notes"
		}
	}
	r.feature.Polygons = slices.DeleteFunc(r.feature.Polygons, func(p Polygon) bool { return p == nil })
	switch element {
	case "rtept":
		r.route.add("route point", r.counts[element], r.feature)
	case "wpt":
		r.add("waypoint", r.counts[element], r.feature)
	default:
		r.add(element, r.counts[element], r.feature)
	}
	return r.err
}

var spacedComma = regexp.MustCompile(`\s*,\s*`)

func (r *xmlReader) addShape(coordinates string) error {
	var points []geo.Point
	for tuple := range strings.FieldsSeq(spacedComma.ReplaceAllString(coordinates, ",")) {
		parts := append(strings.Split(strings.TrimSuffix(tuple, ","), ","), "")
		p, ok := pointOf(parts[0], parts[1])
		points = append(points, p)
		if !ok || len(parts) > 4 {
			name := cmp.Or(r.feature.Name, "a placemark")
			return fmt.Errorf("“%s” of “%s” is not longitude,latitude with decimal points", tuple, name)
		}
	}
	switch {
	case len(points) == 0:
	case slices.Contains(r.path, "polygon") && len(r.feature.Polygons) > 0:
		last := &r.feature.Polygons[len(r.feature.Polygons)-1]
		*last = append(*last, points)
	case slices.Contains(r.path, "linearring"):
		r.feature.addPolygon(Polygon{points})
	case len(points) == 1:
		r.feature.Points = append(r.feature.Points, points[0])
	default:
		r.feature.Lines = append(r.feature.Lines, points)
	}
	return nil
}

func pointOf(lon, lat string) (geo.Point, bool) {
	x, lonErr := strconv.ParseFloat(strings.Replace(lon, ",", ".", 1), 64)
	y, latErr := strconv.ParseFloat(strings.Replace(lat, ",", ".", 1), 64)
	return geo.Point{Lat: y, Lon: x}, lonErr == nil && latErr == nil
}

// finish adds the points of routes that no waypoint or earlier point repeats.
func (r *xmlReader) finish() {
	seen := map[geo.Point]bool{}
	for _, f := range r.Features {
		for _, p := range f.Points {
			seen[p] = true
		}
	}
	for _, f := range r.route.Features {
		switch {
		case len(f.Points) == 0 || seen[f.Points[0]]:
		case r.counts["wpt"] == 0:
			r.Features = append(r.Features, f)
			seen[f.Points[0]] = true
		default:
			r.counts["turn"]++
		}
	}
	for _, skipped := range [][2]string{
		{"turn", "route points that are not among the waypoints"}, {"trk", "tracks, which are lines and not targets,"},
		{"groundoverlay", "pictures"},
	} {
		if count := r.counts[skipped[0]]; count > 0 {
			r.Remarks = append(r.Remarks, fmt.Sprintf("%s were skipped (%d)", skipped[1], count))
		}
	}
}

var (
	lineBreak = regexp.MustCompile(`(?i)<(?:br|/p|/div|/tr|/li|/h\d)\b[^>]*>`)
	markup    = regexp.MustCompile(`(?is)<(?:script|style)\b.*?</(?:script|style)>|` +
		`</?(?:p|div|span|a|b|i|u|em|strong|font|img|hr|center|html|head|meta|body|` +
		`table|tbody|thead|tr|td|th|ul|ol|li|h\d)(?:\s[^>]*)?/?>`)
)

// plainText takes the HTML out of a description, and leaves other angle brackets.
func plainText(text string) string {
	if !lineBreak.MatchString(text) && !markup.MatchString(text) {
		return text
	}
	var lines []string
	for line := range strings.Lines(markup.ReplaceAllString(lineBreak.ReplaceAllString(text, "\n"), " ")) {
		line = strings.Join(strings.Fields(html.UnescapeString(line)), " ")
		if line != "" {
			lines = append(lines, line)
		}
	}
	return strings.Join(lines, "\n")
}
