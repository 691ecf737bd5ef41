package features

import (
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"math"
	"slices"
	"strconv"
	"strings"

	"sortie/model/geo"
)

// xmlReader follows KML or GPX, in any letter case and namespace.
type xmlReader struct {
	*reader
	path        []string       // open elements, in lower case
	inside      map[string]int // how many of each are open
	text        strings.Builder
	counts      map[string]int
	depth       int // of the open feature's element; 0 outside one
	feature     Feature
	rings       Polygon     // of the open polygon
	track       []geo.Point // of the open track or segment
	link        link
	dataName    string
	waypoints   map[geo.Point]bool
	routePoints []Feature // they count if there are no waypoints
}

// markup feeds the XML decoder, which builds all the attributes of a tag at once, and so must not be given a huge one.
type markup struct {
	*strings.Reader
	allowed int // bytes
}

func (m *markup) ReadByte() (byte, error) {
	m.allowed--
	if m.allowed < 0 {
		return 0, errors.New("the tag is too long")
	}
	return m.Reader.ReadByte()
}

func (r *reader) readXML(text string) error {
	source := &markup{Reader: strings.NewReader(text)}
	d := xml.NewDecoder(source)
	d.Strict = false // a bare ampersand is the commonest fault of files written by hand
	d.Entity = xml.HTMLEntity
	d.CharsetReader = func(_ string, r io.Reader) (io.Reader, error) { return r, nil } // decoded already
	x := &xmlReader{reader: r, counts: map[string]int{}, inside: map[string]int{}, waypoints: map[geo.Point]bool{}}
	for r.goesOn() {
		source.allowed = len(text) + 1
		if next := text[d.InputOffset():]; strings.HasPrefix(next, "<") && !strings.HasPrefix(next, "<!") {
			source.allowed = longestTag
		}
		token, err := d.RawToken()
		if errors.Is(err, io.EOF) && len(x.path) == 0 {
			x.finish()
			return nil
		}
		if err != nil || !x.take(token) {
			line, _ := d.InputPos()
			return fmt.Errorf("line %d: the file is not well-formed XML, or is cut short", line)
		}
	}
	return nil
}

// take reports whether the token may come here.
func (x *xmlReader) take(token xml.Token) bool {
	switch t := token.(type) {
	case xml.StartElement:
		x.countMarkup(1 + len(t.Attr))
		x.open(t)
		if len(x.path) > deepestXML {
			x.stop(tooDeep(deepestXML))
		}
	case xml.EndElement:
		if len(x.path) == 0 || x.path[len(x.path)-1] != strings.ToLower(t.Name.Local) {
			return false
		}
		x.close()
	case xml.CharData:
		x.text.Write(t)
	default:
		x.countMarkup(1)
	}
	return true
}

func attribute(e xml.StartElement, name string) string {
	for _, a := range e.Attr {
		if strings.EqualFold(a.Name.Local, name) {
			return strings.TrimSpace(a.Value)
		}
	}
	return ""
}

func (x *xmlReader) open(e xml.StartElement) {
	name := strings.ToLower(e.Name.Local)
	x.path = append(x.path, name)
	isMarkupOfText := x.inside["description"] > 0
	x.inside[name]++
	if isMarkupOfText {
		return
	}
	x.text.Reset()
	switch name {
	case "placemark", "wpt", "rtept", "trk":
		if x.depth == 0 {
			x.counts[name]++
			x.depth = len(x.path)
			x.feature = Feature{}
			x.feature.Points = x.positionIn(e)
		}
	case "trkpt":
		x.track = append(x.track, x.positionIn(e)...)
	case "data", "simpledata":
		x.dataName = attribute(e, "name")
	case "groundoverlay":
		x.counts[name]++
	}
}

// positionIn gives the position in the attributes of a GPX element, if it has one.
func (x *xmlReader) positionIn(e xml.StartElement) []geo.Point {
	lat, lon := attribute(e, "lat"), attribute(e, "lon")
	p, ok := pointOf(lon, lat)
	if ok && x.countPositions(1) {
		return []geo.Point{p}
	}
	if lat+lon != "" {
		x.feature.fail("lat=“%s” lon=“%s” is not a position", excerpt(lat), excerpt(lon))
	}
	return nil
}

func (x *xmlReader) close() {
	name := x.path[len(x.path)-1]
	below := len(x.path) - x.depth
	x.path = x.path[:len(x.path)-1]
	x.inside[name]--
	if x.inside[name] == 0 {
		delete(x.inside, name)
	}
	if x.inside["description"] > 0 {
		return
	}
	text := strings.TrimSpace(x.text.String())
	x.text.Reset()
	switch {
	case x.depth == 0:
		x.closeInLink(name, text)
	case below == 0:
		x.endFeature(name)
	case name == "simpledata" || name == "value" && x.path[len(x.path)-1] == "data":
		x.addProperty(x.dataName, text)
	case below == 1 && x.describe(name, text):
	default:
		x.closeInGeometry(name, text)
	}
}

// describe reports whether the element is one that describes a feature.
func (x *xmlReader) describe(element, text string) bool {
	switch element {
	case "name":
		x.feature.Name = text
		x.addProperty("Name", text)
	case "description", "desc":
		x.addNotes(text)
	case "cmt":
		x.addProperty("Comment", text)
	case "type", "address":
		x.addProperty(element, text)
	default:
		return false
	}
	return true
}

// addNotes reads the start of a description, which may be megabytes long if pictures are embedded in it.
func (x *xmlReader) addNotes(description string) {
	if len(description) > longestValue/2 {
		description = strings.ToValidUTF8(description[:longestValue/2], "")
		if tag := strings.LastIndexByte(description, '<'); tag > strings.LastIndexByte(description, '>') {
			description = description[:tag]
		}
		x.remark("very long descriptions were cut short")
	}
	x.addProperty("Notes", plainText(description))
}

func (x *xmlReader) addProperty(key, value string) {
	if p := (Property{key, value}); value != "" && x.countProperty(p) {
		x.feature.Properties = append(x.feature.Properties, p)
	}
}

func (x *xmlReader) closeInLink(element, text string) {
	switch {
	case element == "networklink":
		if x.link.address != "" && x.countLayer() {
			x.addLink()
		}
		x.link = link{}
	case x.inside["networklink"] == 0:
	case element == "name":
		x.link.name = text
	case element == "href" && x.inside["link"]+x.inside["url"] > 0:
		x.link.address = text
	}
}

// addLink leaves it to the archive, if there is one, to tell whether the link leads out of it.
func (x *xmlReader) addLink() {
	if x.archives > 0 {
		x.links = append(x.links, x.link)
	} else {
		x.Missed = append(x.Missed, x.link.missed())
	}
}

func (x *xmlReader) closeInGeometry(element, text string) {
	switch element {
	case "coordinates":
		x.addRun(x.readTuples(text))
	case "coord":
		lon, rest, _ := strings.Cut(text, " ")
		lat, _, _ := strings.Cut(strings.TrimSpace(rest), " ")
		if p, ok := pointOf(lon, lat); ok && x.countPositions(1) {
			x.track = append(x.track, p)
		} else if text != "" {
			x.feature.fail("“%s” is not a position", excerpt(text))
		}
	case "polygon":
		x.feature.addPolygon(x.rings)
		x.rings = nil
	case "track", "trkseg":
		if len(x.track) > 0 && x.countPart() {
			x.feature.Lines = append(x.feature.Lines, x.track)
		}
		x.track = nil
	}
}

func (x *xmlReader) addRun(run []geo.Point) {
	switch {
	case len(run) == 0 || !x.countPart():
	case x.inside["polygon"] > 0 && x.inside["outerboundaryis"] > 0 && x.inside["innerboundaryis"] == 0:
		x.rings = append(x.rings, run)
		last := len(x.rings) - 1
		x.rings[0], x.rings[last] = x.rings[last], x.rings[0] // the outline comes first, wherever it was written
	case x.inside["polygon"] > 0:
		x.rings = append(x.rings, run)
	case x.inside["linearring"] > 0:
		x.feature.addPolygon(Polygon{run})
	case len(run) == 1 && x.inside["linestring"] == 0:
		x.feature.Points = append(x.feature.Points, run[0])
	default:
		x.feature.Lines = append(x.feature.Lines, run)
	}
}

// readTuples reads KML coordinates, all or none. It allows spaces around their commas.
func (x *xmlReader) readTuples(text string) (run []geo.Point) {
	const longestTuple = 200
	tuple := ""
	flush := func() bool {
		numbers := append(strings.SplitN(strings.TrimSuffix(tuple, ","), ",", 4), "")
		p, ok := pointOf(numbers[0], numbers[1])
		if !ok || len(numbers) > 4 {
			x.feature.fail("“%s” is not longitude,latitude with decimal points", excerpt(tuple))
			return false
		}
		run = append(run, p)
		tuple = ""
		return x.countPositions(1)
	}
	for field := range strings.FieldsSeq(text) {
		continues := tuple == "" || strings.HasSuffix(tuple, ",") || strings.HasPrefix(field, ",")
		if (!continues || len(tuple) > longestTuple) && !flush() {
			return nil
		}
		tuple += field
	}
	if tuple != "" && !flush() {
		return nil
	}
	return run
}

// addInDegrees cannot fail, as KML and GPX know no other system.
func (x *xmlReader) addInDegrees(kind string, number int, f Feature) {
	_ = x.add(kind, number, f, system{})
}

func pointOf(lon, lat string) (geo.Point, bool) {
	x, lonErr := strconv.ParseFloat(strings.Replace(lon, ",", ".", 1), 64)
	y, latErr := strconv.ParseFloat(strings.Replace(lat, ",", ".", 1), 64)
	return geo.Point{Lat: y, Lon: x}, lonErr == nil && latErr == nil && !math.IsNaN(x+y)
}

func (x *xmlReader) endFeature(element string) {
	x.depth = 0
	f := x.feature
	if !slices.ContainsFunc(f.Properties, func(p Property) bool { return p.Key == "Notes" }) {
		if i := slices.IndexFunc(f.Properties, func(p Property) bool { return p.Key == "Comment" }); i >= 0 {
			f.Properties[i].Key = "Notes"
		}
	}
	switch element {
	case "rtept":
		if x.countPart() {
			x.routePoints = append(x.routePoints, f)
		}
	case "wpt":
		for _, p := range f.Points {
			x.waypoints[p] = true
		}
		x.addInDegrees("waypoint", x.counts[element], f)
	case "trk":
		x.addInDegrees("track", x.counts[element], f)
	default:
		x.addInDegrees(element, x.counts[element], f)
	}
}

// finish adds the points of routes that no waypoint or earlier point repeats.
func (x *xmlReader) finish() {
	turns := 0
	for i, f := range x.routePoints {
		switch {
		case len(f.Points) > 0 && x.waypoints[f.Points[0]]:
		case x.counts["wpt"] > 0:
			turns++
		default:
			x.addInDegrees("route point", i+1, f)
			for _, p := range f.Points {
				x.waypoints[p] = true
			}
		}
	}
	if turns > 0 {
		x.remark(fmt.Sprintf("route points that are not among the waypoints were skipped (%d)", turns))
	}
	if pictures := x.counts["groundoverlay"]; pictures > 0 {
		x.remark(fmt.Sprintf("pictures were skipped (%d)", pictures))
	}
}
