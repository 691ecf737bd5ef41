package features

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"regexp"
	"strings"

	"sortie/model/geo"
)

// object is any GeoJSON object.
type object struct {
	Type        string
	Features    []object
	Geometry    *object
	Geometries  []object
	Coordinates json.RawMessage
	Properties  properties
	CRS         *struct{ Properties struct{ Name string } }
}

// properties keep the file's order.
type properties []Property

func (p *properties) UnmarshalJSON(data []byte) error {
	d := json.NewDecoder(bytes.NewReader(data))
	if open, err := d.Token(); err != nil || open != json.Delim('{') {
		return err
	}
	for d.More() {
		key, err := d.Token()
		var raw json.RawMessage
		if err = errors.Join(err, d.Decode(&raw)); err != nil {
			return err
		}
		value := string(raw)
		if strings.ContainsAny(value[:1], `"n`) { // text, or null
			value = ""
			if err := json.Unmarshal(raw, &value); err != nil {
				return err
			}
		}
		*p = append(*p, Property{fmt.Sprint(key), value})
	}
	return nil
}

// degreesCRS matches the systems that are WGS 84 to within a few metres.
var degreesCRS = regexp.MustCompile(`CRS:?8[34]$|\b(4326|4979|4258|4269|4283|7844|4612|6668|4674|4617|4167)$|^$`)

func (f *File) readGeoJSON(ctx context.Context, text string) error {
	text = strings.ReplaceAll(text, "\x1e", " ")
	if strings.Count(text, "{") > 5*mostFeatures {
		return fmt.Errorf("the file has more than the limit of %d features", mostFeatures)
	}
	var all []object
	for d := json.NewDecoder(strings.NewReader(text)); ctx.Err() == nil; {
		var root object
		var err error
		if strings.HasPrefix(strings.TrimSpace(text), "[") {
			err = d.Decode(&root.Features)
		} else {
			err = d.Decode(&root)
		}
		switch {
		case errors.Is(err, io.EOF):
			return f.addObjects(all)
		case err != nil:
			return jsonFault(text, err)
		case root.CRS != nil && !degreesCRS.MatchString(root.CRS.Properties.Name):
			return fmt.Errorf("the coordinates are projected (%s); save the file in WGS 84 (EPSG:4326)",
				root.CRS.Properties.Name)
		case root.Features != nil:
			all = append(all, root.Features...)
		case root.Type == "":
			return errors.New("the file is JSON, but neither GeoJSON nor a mission")
		default:
			all = append(all, root)
		}
	}
	return ctx.Err()
}

func jsonFault(text string, err error) error {
	offset := int64(len(text))
	if syntax, ok := errors.AsType[*json.SyntaxError](err); ok {
		offset = min(offset, syntax.Offset)
	} else if kind, ok := errors.AsType[*json.UnmarshalTypeError](err); ok {
		offset = min(offset, kind.Offset)
	}
	return fmt.Errorf("line %d: the file is not valid GeoJSON, or is cut short", 1+strings.Count(text[:offset], "\n"))
}

func (f *File) addObjects(all []object) error {
	for i, o := range all {
		about := Feature{Properties: o.Properties}
		for _, p := range o.Properties {
			if strings.EqualFold(p.Key, "name") {
				about.Name = p.Value
			}
		}
		shapes, ok := o.shapes()
		if !ok {
			return fmt.Errorf("feature %d: its coordinates are not [longitude, latitude] in numbers", i+1)
		}
		if err := f.add("feature", i+1, about, shapes); err != nil {
			return err
		}
	}
	return nil
}

func (o *object) shapes() (shapes []Feature, ok bool) {
	if o == nil {
		return nil, true
	}
	coordinates := string(o.Coordinates)
	kind := strings.ToLower(strings.TrimSpace(o.Type))
	switch kind {
	case "feature":
		return o.Geometry.shapes()
	case "linestring", "multilinestring":
		return []Feature{{Shape: Line}}, true
	case "point":
		coordinates = "[[[" + coordinates + "]]]"
	case "multipoint":
		coordinates = "[[" + coordinates + "]]"
	case "polygon":
		coordinates = "[" + coordinates + "]"
	case "multipolygon":
	default:
		for _, part := range o.Geometries {
			more, ok := part.shapes()
			shapes = append(shapes, more...)
			if !ok {
				return nil, false
			}
		}
		return shapes, true
	}
	var polygons [][][][]*json.Number
	if len(o.Coordinates) > 0 && json.Unmarshal([]byte(coordinates), &polygons) != nil {
		return nil, false
	}
	for _, rings := range polygons {
		if len(rings) == 0 {
			continue
		}
		ring, ok := pointsOf(rings[0])
		if !ok {
			return nil, false
		} else if strings.HasSuffix(kind, "polygon") {
			shapes = append(shapes, Feature{Shape: Area, Ring: ring, Holes: len(rings) > 1})
			continue
		}
		for _, p := range ring {
			shapes = append(shapes, Feature{Shape: Point, At: p})
		}
	}
	return shapes, true
}

func pointsOf(positions [][]*json.Number) (points []geo.Point, ok bool) {
	for _, p := range positions {
		if len(p) == 0 {
			continue
		}
		if len(p) < 2 || p[0] == nil || p[1] == nil {
			return nil, false
		}
		lon, lonErr := p[0].Float64()
		lat, latErr := p[1].Float64()
		points = append(points, geo.Point{Lat: lat, Lon: lon})
		if lonErr != nil || latErr != nil {
			return nil, false
		}
	}
	return points, true
}
