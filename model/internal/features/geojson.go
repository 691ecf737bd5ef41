package features

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"sortie/model/geo"
)

// object has the members of a GeoJSON, ED-318 or ED-269 object that give it structure.
type object struct {
	whole                            value
	kind                             string // its type, in lower case
	features, geometry, geometries   value
	coordinates, properties, crs, id value
	extent, projection, centre       value
}

func objectOf(v value) object {
	o := object{whole: v}
	for key, member := range v.members() {
		switch strings.ToLower(key) {
		case "type":
			o.kind = strings.ToLower(strings.TrimSpace(member.text()))
		case "features", "uaszonelist":
			o.features = member
		case "geometry":
			o.geometry = member
		case "geometries":
			o.geometries = member
		case "coordinates":
			o.coordinates = member
		case "properties":
			o.properties = member
		case "crs":
			o.crs = member
		case "id":
			o.id = member
		case "extent":
			o.extent = member
		case "horizontalprojection":
			o.projection = member
		case "center":
			o.centre = member
		}
	}
	return o
}

// systemIn gives the system that an object names, as GeoJSON of before 2016 may, or else the one around it.
func (r *reader) systemIn(o object, around system) (system, error) {
	if o.crs.isNull() {
		return around, nil
	}
	about := o.crs.member("properties")
	name := cmp.Or(about.member("name"), about.member("code"), about.member("href"), o.crs).text()
	s, err := systemOfName(name)
	r.remark(s.assumption())
	return s, err
}

type jsonReader struct {
	*reader
	count int // of features so far
}

// readGeoJSON reads one object, an array of them, or a sequence.
func (r *reader) readGeoJSON(text string) error {
	j := jsonReader{reader: r}
	for rest := text; r.countPart(); {
		root, after, depth := firstValue(rest)
		if root == "" {
			break
		}
		rest = after
		if depth > deepestNesting {
			return tooDeep(deepestNesting)
		}
		if err := json.Unmarshal([]byte(root), new(unread)); err != nil {
			end := len(text) - len(rest)
			if syntax, ok := errors.AsType[*json.SyntaxError](err); ok {
				end += int(syntax.Offset) - len(root)
			}
			return fmt.Errorf("line %d: the file is not valid GeoJSON, or is cut short",
				1+strings.Count(text[:end], "\n"))
		}
		if err := j.readRoot(root); err != nil {
			return err
		}
	}
	return nil
}

// unread takes any JSON, to have its syntax checked.
type unread struct{}

func (*unread) UnmarshalJSON([]byte) error { return nil }

func (j *jsonReader) readRoot(root value) error {
	o := objectOf(root)
	if root.isArray() {
		o.features = root
	}
	if err := unreadJSON(o); err != nil {
		return err
	}
	isMap := o.features.isArray() || o.kind == "feature" || cmp.Or(o.geometry, o.geometries, o.coordinates) != ""
	if !isMap {
		return errOtherJSON
	}
	return j.readObject(o, system{})
}

func (j *jsonReader) readObject(o object, around system) error {
	crs, err := j.systemIn(o, around)
	if err == nil && !o.features.isArray() {
		j.readFeature(o, crs)
	}
	for element := range o.features.elements() {
		if err != nil || !j.countPart() {
			break
		}
		err = j.readObject(objectOf(element), crs)
	}
	return err
}

// readFeature adds a feature, and one more for each of its circles.
func (j *jsonReader) readFeature(o object, crs system) {
	j.count++
	properties := j.flatten(nil, "", o.properties)
	if o.properties == "" && o.geometry != "" { // ED-269 has them beside the geometry
		properties = j.flattenExcept(nil, o.whole, "geometry")
	} else if !slices.ContainsFunc(properties, func(p Property) bool { return strings.EqualFold(p.Key, "id") }) {
		properties = j.flatten(properties, "id", o.id)
	}
	g := jsonGeometry{reader: j.reader, crs: crs}
	if o.geometry != "" || o.kind != "" {
		g.read(cmp.Or(o.geometry, o.whole))
	}
	parts := g.circles
	if g.rest.hasGeometry() || g.rest.Fault != "" || len(parts) == 0 {
		parts = append([]Feature{g.rest}, parts...)
	}
	for i, part := range parts {
		if i > 0 && slices.ContainsFunc(properties, func(p Property) bool { return !j.countProperty(p) }) {
			return
		}
		part.Properties = slices.Concat(properties, part.Properties)
		g.crs.convert(&part)
		j.add("feature", j.count, part)
	}
}

func (r *reader) flattenExcept(list []Property, v value, except string) []Property {
	for key, member := range v.members() {
		if r.err == nil && !strings.EqualFold(key, except) {
			list = r.flatten(list, key, member)
		}
	}
	return list
}

// flatten appends the values within v. Plain values of an array are joined. Its
// first object has the array's key, as in "name.text", and later ones a number, as in "name.2.text".
func (r *reader) flatten(list []Property, key string, v value) []Property {
	p := Property{Key: key, Value: v.text()}
	if v == "" || !r.countProperty(p) {
		return list
	}
	for inner, member := range v.members() {
		if r.err != nil {
			return list
		}
		list = r.flatten(list, strings.TrimPrefix(key+"."+inner, "."), member)
	}
	var plain []string
	nested := 0
	for element := range v.elements() {
		switch {
		case !r.countProperty(Property{}):
			return list
		case element.isNull():
		case !element.isObject() && !element.isArray():
			plain = append(plain, element.text())
		case nested == 0:
			nested++
			list = r.flatten(list, key, element)
		default:
			nested++
			list = r.flatten(list, key+"."+strconv.Itoa(nested), element)
		}
	}
	p.Value += strings.Join(plain, "; ")
	if p.Value == "" || key == "" {
		return list
	}
	return append(list, p)
}

// jsonGeometry gathers the geometry of one feature.
type jsonGeometry struct {
	*reader
	crs     system
	rest    Feature // all but the circles
	circles []Feature
}

// read takes a geometry, or an array of them.
func (g *jsonGeometry) read(v value) {
	if v.isNull() || !g.countPart() {
		return
	}
	if v.isArray() {
		g.each(v, func(element value) { g.read(element) })
		return
	}
	o := objectOf(v)
	crs, err := g.systemIn(o, g.crs)
	if err == nil && crs != g.crs && (g.rest.hasGeometry() || len(g.circles) > 0) {
		err = errors.New("its parts are in different coordinate systems")
	}
	if err == nil {
		g.crs = crs
	}
	switch {
	case err != nil:
		g.rest.fail("%v", err)
	case o.projection != "":
		g.read(o.projection)
	case o.geometries != "":
		g.read(o.geometries)
	case o.kind == "circle":
		g.readCircle(o)
	case o.extent.isObject():
		circle := Feature{Properties: g.flatten(nil, "extent", o.extent)}
		g.readCoordinates(&circle, o)
		g.addCircle(circle)
	case o.kind != "feature":
		g.readCoordinates(&g.rest, o)
	}
}

// readCircle gives an ED-269 circle the properties that it would have in ED-318, where the radius is in metres.
// readCircle takes the radius as metres even where the volume's heights are in feet. Publishers
// differ on that, and metres give the larger zone.
func (g *jsonGeometry) readCircle(o object) {
	radius := o.whole.member("radius").text()
	circle := Feature{Properties: []Property{{"extent.subType", "Circle"}, {"extent.radius", radius}}}
	g.readCoordinates(&circle, object{kind: "point", coordinates: cmp.Or(o.centre, o.coordinates)})
	g.addCircle(circle)
}

func (g *jsonGeometry) addCircle(circle Feature) {
	if !circle.hasGeometry() {
		circle.fail("its circle has no centre")
	}
	if len(g.circles) <= mostFeatures { // one more than the limit is enough to refuse the file
		g.circles = append(g.circles, circle)
	}
}

const notPositions = "its coordinates are not [longitude, latitude] in numbers"

func (g *jsonGeometry) each(array value, do func(value)) {
	for element := range array.elements() {
		if !g.countPart() {
			return
		}
		do(element)
	}
}

func (g *jsonGeometry) readCoordinates(f *Feature, o object) {
	parts := func(array value, do func(value)) {
		if !array.isArray() && !array.isNull() {
			f.fail(notPositions)
		}
		g.each(array, do)
	}
	line := func(v value) { f.addLine(g.run(f, v)) }
	polygon := func(v value) {
		var rings Polygon
		parts(v, func(ring value) { rings = append(rings, g.run(f, ring)) })
		f.addPolygon(rings)
	}
	switch o.kind {
	case "point":
		if !o.coordinates.isNull() {
			f.Points = append(f.Points, g.run(f, "["+o.coordinates+"]")...)
		}
	case "multipoint":
		f.Points = append(f.Points, g.run(f, o.coordinates)...)
	case "linestring":
		line(o.coordinates)
	case "multilinestring":
		parts(o.coordinates, line)
	case "polygon":
		polygon(o.coordinates)
	case "multipolygon":
		parts(o.coordinates, polygon)
	default:
		f.fail("its geometry is of the unknown type “%s”", excerpt(o.kind))
	}
}

// run reads an array of positions, all or none.
func (g *jsonGeometry) run(f *Feature, positions value) (run []geo.Point) {
	if !positions.isArray() && !positions.isNull() {
		f.fail(notPositions)
	}
	for position := range positions.elements() {
		if !g.countPositions(1) {
			return nil
		}
		if !position.isArray() {
			f.fail(notPositions)
			return nil
		}
		lon, rest, _ := firstValue(string(position[1 : len(position)-1]))
		lat, _, _ := firstValue(rest)
		p, ok := pointOf(lon.text(), lat.text())
		if ok {
			run = append(run, p)
		} else if lon != "" {
			f.fail(notPositions)
			return nil
		}
	}
	return run
}
