package features

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"sortie/model/geo"
	"sortie/model/internal/xmlscan"
)

// xmlReader follows KML or GPX, in any letter case and namespace.
type xmlReader struct {
	*reader
	counts      map[string]int // of elements
	waypoints   map[geo.Point]bool
	routePoints []Feature // they count if there are no waypoints
}

// xmlKinds are the elements that are features, and what messages call them.
var xmlKinds = map[string]string{"placemark": "placemark", "wpt": "waypoint", "trk": "track", "rtept": "route point"}

func (r *reader) readXML(text string) error {
	x := &xmlReader{reader: r, counts: map[string]int{}, waypoints: map[geo.Point]bool{}}
	root, err := xmlscan.Tree(r.ctx, strings.NewReader(text), x.closed)
	if err != nil {
		return err
	}
	for _, e := range root.All("networklink") {
		for _, address := range e.All("href") {
			r.links = append(r.links, link{e.Child("name").Text(), strings.TrimSpace(address.Text())})
		}
	}
	if pictures := len(root.All("groundoverlay")); pictures > 0 {
		r.remark(fmt.Sprintf("pictures were skipped (%d)", pictures))
	}
	x.addRoutePoints()
	return nil
}

func (x *xmlReader) closed(e *xmlscan.Element) (finished bool, err error) {
	kind := xmlKinds[e.Name]
	if kind == "" || e.IsWithin("placemark") {
		return false, nil
	}
	x.counts[e.Name]++
	f := Feature{Properties: propertiesOf(e)}
	f.Points = f.positionsIn(e)
	f.addShapes(e)
	if e.Name == "rtept" {
		x.routePoints = append(x.routePoints, f)
		x.spend(1 + len(f.Properties))
		return true, x.err
	}
	for _, p := range f.Points {
		x.waypoints[p] = true
	}
	_ = x.add(kind, x.counts[e.Name], f, system{}) // KML and GPX know no other system
	return true, x.err
}

// addRoutePoints adds those that no waypoint or earlier point repeats.
func (x *xmlReader) addRoutePoints() {
	turns := 0
	for i, f := range x.routePoints {
		at, _ := f.FirstPoint()
		switch {
		case x.waypoints[at]:
		case x.counts["wpt"] > 0:
			turns++
		default:
			x.waypoints[at] = true
			_ = x.add(xmlKinds["rtept"], i+1, f, system{})
		}
	}
	if turns > 0 {
		x.remark(fmt.Sprintf("route points that are not among the waypoints were skipped (%d)", turns))
	}
}

func propertiesOf(e *xmlscan.Element) (all []Property) {
	add := func(key, value string) {
		if value := strings.TrimSpace(value); value != "" {
			all = append(all, Property{key, value})
		}
	}
	add("Name", e.Child("name").Text())
	const longestNotes = 100_000 // a description may have megabytes of pictures in it
	notes := e.Child("description").Text() + e.Child("desc").Text()
	add("Notes", plainText(strings.ToValidUTF8(notes[:min(len(notes), longestNotes)], "")))
	if notes == "" {
		add("Notes", e.Child("cmt").Text())
	} else {
		add("Comment", e.Child("cmt").Text())
	}
	add("type", e.Child("type").Text())
	add("address", e.Child("address").Text())
	for _, data := range e.All("data", "simpledata") {
		if data.Name == "data" {
			add(data.Attr("name"), data.Child("value").Text())
		} else {
			add(data.Attr("name"), data.Text())
		}
	}
	return all
}

// positionsIn gives those in the attributes of some GPX elements, or in the text of a KML track's.
func (f *Feature) positionsIn(elements ...*xmlscan.Element) (run []geo.Point) {
	for _, e := range elements {
		numbers := []string{e.Attr("lon"), e.Attr("lat")}
		if e.Name == "coord" {
			numbers = append(strings.Fields(e.Text()), "", "")
		}
		if p, ok := pointOf(strings.TrimSpace(numbers[0]), strings.TrimSpace(numbers[1])); ok {
			run = append(run, p)
		} else if numbers[0]+numbers[1] != "" {
			f.fail("longitude “%s”, latitude “%s” is not a position", excerpt(numbers[0]), excerpt(numbers[1]))
		}
	}
	return run
}

func (f *Feature) addShapes(feature *xmlscan.Element) {
	for _, e := range feature.All("polygon", "linearring", "linestring", "track", "trkseg", "coordinates") {
		switch e.Name {
		case "polygon", "linearring":
			var rings Polygon
			for _, ring := range e.All("coordinates") {
				at := len(rings)
				if ring.IsWithin("outerboundaryis") && !ring.IsWithin("innerboundaryis") {
					at = 0 // the outline comes first, wherever it was written
				}
				rings = slices.Insert(rings, at, f.tuplesIn(ring))
			}
			f.addPolygon(rings)
		case "linestring":
			f.addLine(f.tuplesIn(e.Child("coordinates")))
		case "track", "trkseg":
			f.addLine(f.positionsIn(e.All("coord", "trkpt")...))
		default:
			f.Points = append(f.Points, f.tuplesIn(e)...)
		}
	}
}

// spacedComma is a slip that Google Earth forgives.
var spacedComma = strings.NewReplacer(" , ", ",", ", ", ",", " ,", ",")

// tuplesIn reads KML coordinates, all or none.
func (f *Feature) tuplesIn(e *xmlscan.Element) (run []geo.Point) {
	text := e.Text()
	if strings.Contains(text, ", ") || strings.Contains(text, " ,") {
		text = spacedComma.Replace(strings.Join(strings.Fields(text), " "))
	}
	for tuple := range strings.FieldsSeq(text) {
		lon, rest, _ := strings.Cut(strings.TrimSuffix(tuple, ","), ",")
		lat, height, _ := strings.Cut(rest, ",")
		p, ok := pointOf(lon, lat)
		if !ok || strings.Contains(height, ",") {
			f.fail("“%s” is not longitude,latitude with decimal points", excerpt(tuple))
			return nil
		}
		run = append(run, p)
	}
	return run
}

func pointOf(lon, lat string) (geo.Point, bool) {
	x, lonErr := strconv.ParseFloat(strings.Replace(lon, ",", ".", 1), 64)
	y, latErr := strconv.ParseFloat(strings.Replace(lat, ",", ".", 1), 64)
	return geo.Point{Lat: y, Lon: x}, lonErr == nil && latErr == nil && !math.IsNaN(x+y)
}
