package features

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/tidwall/gjson"

	"sortie/model/geo"
	"sortie/model/internal/projection"
)

// object has the members of a GeoJSON, ED-318 or ED-269 object, by their keys in lower case.
type object map[string]gjson.Result

func objectOf(v gjson.Result) object {
	o := object{}
	if v.IsObject() {
		v.ForEach(func(key, member gjson.Result) bool {
			o[strings.ToLower(key.Str)] = member
			return len(o) < mostFeatures
		})
	}
	return o
}

func (o object) kind() string { return strings.ToLower(strings.TrimSpace(o["type"].Str)) }

func (o object) has(keys ...string) bool {
	return slices.ContainsFunc(keys, func(key string) bool { return o[key].Exists() })
}

// systemIn gives the system that an object names, as GeoJSON of before 2016 may, or else the one around it.
func (o object) systemIn(around system) system {
	if o["crs"].Type == gjson.Null {
		return around
	}
	about := objectOf(o["crs"].Get("properties"))
	name := cmp.Or(about["name"].Str, about["code"].String(), about["href"].Str, o["crs"].Str)
	return systemOf(projection.OfName(name))
}

// textOf is a string's content or a number as written, and "" for null, an object or an array.
func textOf(v gjson.Result) string {
	if v.Type == gjson.String || v.Type == gjson.JSON || v.Type == gjson.Null {
		return v.Str
	}
	return v.Raw
}

// each visits the elements of an array, or the members of an object.
func (b *budget) each(v gjson.Result, visit func(key string, element gjson.Result)) {
	if v.Type != gjson.JSON {
		return
	}
	b.nested(func() {
		v.ForEach(func(key, element gjson.Result) bool {
			visit(key.Str, element)
			return b.err == nil
		})
	})
}

// unread takes any JSON, to have its syntax checked.
type unread struct{}

func (*unread) UnmarshalJSON([]byte) error { return nil }

type jsonReader struct {
	*reader
	count int // of features so far
}

// readGeoJSON reads one object, an array of them, or a sequence.
func (r *reader) readGeoJSON(text string) error {
	text = strings.ReplaceAll(text, "\x1e", " ")
	j, d := jsonReader{reader: r}, json.NewDecoder(strings.NewReader(text))
	for r.spend(1) {
		start := d.InputOffset()
		err := d.Decode(new(unread))
		if errors.Is(err, io.EOF) {
			break
		} else if err != nil {
			end := int64(len(text))
			if syntax, ok := errors.AsType[*json.SyntaxError](err); ok {
				end = min(end, syntax.Offset)
			}
			line := 1 + strings.Count(text[:end], "\n")
			return fmt.Errorf("line %d: the file is not valid GeoJSON, or is cut short", line)
		}
		if err := j.readRoot(gjson.Parse(text[start:d.InputOffset()])); err != nil {
			return err
		}
	}
	return nil
}

func (j *jsonReader) readRoot(root gjson.Result) error {
	o := objectOf(root)
	if root.IsArray() {
		o["features"] = root
	}
	if err := unreadJSON(o); err != nil {
		return err
	}
	if o.kind() != "feature" && !o.has("features", "uaszonelist", "geometry", "geometries", "coordinates") {
		return errOtherJSON
	}
	return j.readObject(root, o, system{})
}

func (j *jsonReader) readObject(whole gjson.Result, o object, around system) (err error) {
	crs, list := o.systemIn(around), o["features"]
	if o.has("uaszonelist") {
		list = o["uaszonelist"]
	}
	if !list.IsArray() {
		return j.readFeature(whole, o, crs)
	}
	j.each(list, func(_ string, element gjson.Result) {
		if err == nil && j.spend(1) {
			err = j.readObject(element, objectOf(element), crs)
		}
	})
	return err
}

// readFeature adds a feature, and one more for each of its circles.
func (j *jsonReader) readFeature(whole gjson.Result, o object, crs system) error {
	j.count++
	g := jsonGeometry{reader: j.reader, crs: crs}
	properties := j.flatten(nil, "", o["properties"])
	switch hasID := (Feature{Properties: properties}).Value("id") != ""; {
	case !o.has("geometry") && o.has("type") && o.has("coordinates", "geometries"):
		g.read(whole)
	case !o.has("properties"): // ED-269 has them beside the geometry, and a plain record has nothing else
		j.each(whole, func(key string, member gjson.Result) {
			if !strings.EqualFold(key, "geometry") {
				properties = j.flatten(properties, key, member)
			}
		})
	case !hasID:
		properties = j.flatten(properties, "id", o["id"])
	}
	g.read(o["geometry"])
	parts := g.circles
	if g.rest.hasGeometry() || g.rest.Fault != "" || len(parts) == 0 {
		parts = append([]Feature{g.rest}, parts...)
	}
	for _, part := range parts {
		part.Properties = slices.Concat(properties, part.Properties)
		if err := j.add("feature", j.count, part, g.crs); err != nil || j.err != nil {
			return err
		}
	}
	return nil
}

// flatten appends the values within v. Plain values of an array are joined. Its
// first object has the array's key, as in "name.text", and later ones a number, as in "name.2.text".
func (r *reader) flatten(list []Property, key string, v gjson.Result) []Property {
	p := Property{Key: key, Value: textOf(v)}
	if !v.Exists() || !r.spend(p.weight()-1) {
		return list
	}
	var plain []string
	nested := 0
	r.each(v, func(inner string, element gjson.Result) {
		switch {
		case v.IsObject():
			list = r.flatten(list, strings.TrimPrefix(key+"."+inner, "."), element)
		case element.Type == gjson.JSON:
			nested++
			list = r.flatten(list, strings.TrimSuffix(key+"."+strconv.Itoa(nested), ".1"), element)
		case element.Type != gjson.Null:
			plain = append(plain, textOf(element))
		}
	})
	p.Value += strings.Join(plain, "; ")
	if p.Value == "" || key == "" || !r.within(len(list), mostFeatures, "properties of a feature") {
		return list
	}
	return append(list, p)
}

// jsonGeometry gathers the geometry of one feature.
type jsonGeometry struct {
	*reader
	crs     system
	unit    string  // of an ED-269 volume: of its heights, and for some publishers of its radius
	rest    Feature // all but the circles
	circles []Feature
}

// read takes a geometry, or an array of them.
func (g *jsonGeometry) read(v gjson.Result) {
	if v.Type == gjson.Null || !g.spend(1) {
		return
	}
	o := objectOf(v)
	crs := o.systemIn(g.crs)
	if crs.System != g.crs.System && (g.rest.hasGeometry() || len(g.circles) > 0) {
		g.rest.fail("its parts are in different coordinate systems")
	}
	g.crs = crs
	g.unit = cmp.Or(o["uomdimensions"].Str, g.unit)
	if v.IsArray() || o.has("horizontalprojection", "geometries") {
		g.each(v, func(key string, part gjson.Result) {
			if key == "" || strings.EqualFold(key, "horizontalProjection") || strings.EqualFold(key, "geometries") {
				g.read(part)
			}
		})
		return
	}
	switch {
	case o.kind() == "circle": // of ED-269
		centre := o["coordinates"]
		if o.has("center") {
			centre = o["center"]
		}
		extent := []Property{{"extent.subType", "Circle"}, {"extent.radius", textOf(o["radius"])}, {"uom", g.unit}}
		g.addCircle(extent, "point", centre)
	case o["extent"].IsObject():
		g.addCircle(g.flatten(nil, "extent", o["extent"]), o.kind(), o["coordinates"])
	default:
		g.readCoordinates(&g.rest, o.kind(), o["coordinates"])
	}
}

func (g *jsonGeometry) addCircle(extent []Property, kind string, coordinates gjson.Result) {
	circle := Feature{Properties: extent}
	g.readCoordinates(&circle, kind, coordinates)
	if !circle.hasGeometry() {
		circle.fail("its circle has no centre")
	}
	if len(g.circles) <= mostFeatures { // one more than the limit is enough to refuse the file
		g.circles = append(g.circles, circle)
	}
}

const notPositions = "its coordinates are not [longitude, latitude] in numbers"

func (g *jsonGeometry) readCoordinates(f *Feature, kind string, coordinates gjson.Result) {
	parts := func(array gjson.Result, read func(gjson.Result)) {
		if !array.IsArray() && array.Type != gjson.Null {
			f.fail(notPositions)
		}
		g.each(array, func(_ string, part gjson.Result) { read(part) })
	}
	run := func(positions gjson.Result) (run []geo.Point) {
		parts(positions, func(position gjson.Result) { run = f.appendPosition(run, position) })
		return run
	}
	line := func(v gjson.Result) { f.addLine(run(v)) }
	polygon := func(v gjson.Result) {
		var rings Polygon
		parts(v, func(ring gjson.Result) { rings = append(rings, run(ring)) })
		f.addPolygon(rings)
	}
	switch kind {
	case "point":
		f.Points = f.appendPosition(f.Points, coordinates)
	case "multipoint":
		f.Points = append(f.Points, run(coordinates)...)
	case "linestring":
		line(coordinates)
	case "multilinestring":
		parts(coordinates, line)
	case "polygon":
		polygon(coordinates)
	case "multipolygon":
		parts(coordinates, polygon)
	default:
		f.fail("its geometry is of the unknown type “%s”", excerpt(kind))
	}
}

// appendPosition passes over a position that is null or empty.
func (f *Feature) appendPosition(run []geo.Point, position gjson.Result) []geo.Point {
	var numbers [2]string
	count := 0
	position.ForEach(func(_, number gjson.Result) bool {
		numbers[count] = textOf(number)
		count++
		return count < len(numbers)
	})
	p, ok := pointOf(numbers[0], numbers[1])
	switch {
	case count == 0 || position.Type == gjson.Null:
	case ok && position.IsArray():
		return append(run, p)
	default:
		f.fail(notPositions)
	}
	return run
}
