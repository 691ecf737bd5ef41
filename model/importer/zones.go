package importer

import (
	"context"
	"slices"
	"strings"

	"sortie/model"
	"sortie/model/internal/cells"
	"sortie/model/internal/features"
)

// Zones reads keep-out zones from KML, KMZ or GeoJSON: polygons, and points with
// a property "radius" in metres. The error is a Problem.
func Zones(ctx context.Context, m model.Mission, s *Source) (zones []model.Zone, warnings []Problem, err error) {
	problem := func(text string) Problem { return Problem{File: s.name, Text: text} }
	if m.Frame != model.Geographic {
		return nil, nil, problem("its zones are in latitude and longitude, and the mission is not")
	}
	if !features.Recognise(s.data) {
		return nil, nil, problem("keep-out zones are read from KML, KMZ or GeoJSON")
	}
	file, err := features.Read(ctx, s.data, cells.Options{})
	if err != nil {
		return nil, nil, problem(err.Error())
	}
	for _, remark := range append(file.Remarks, file.Missed...) {
		warnings = append(warnings, problem(remark))
	}
	var shapes []features.Feature
	for _, f := range file.Features {
		if f.Fault != "" {
			return nil, nil, problem(f.Label + ": " + f.Fault)
		}
		for i := range max(1, len(f.Polygons)+len(f.Points)) {
			shape := features.Feature{Label: f.Label, Name: f.Name, Properties: f.Properties}
			if i < len(f.Polygons) {
				shape.Polygons = f.Polygons[i : i+1]
			} else if len(f.Points) > 0 {
				shape.Points = f.Points[i-len(f.Polygons):][:1]
			}
			shapes = append(shapes, shape)
		}
	}
	for _, f := range shapes {
		z, ring := model.Zone{Name: f.Name}, f.Points
		if len(f.Polygons) > 0 {
			ring = f.Polygons[0][0]
		}
		radius := slices.IndexFunc(f.Properties, func(p features.Property) bool {
			return strings.EqualFold(strings.TrimSuffix(p.Key, "_m"), "radius")
		})
		switch {
		case len(f.Points) > 0 && radius >= 0:
			z.Radius, _ = model.ParseNumber(strings.TrimSuffix(f.Properties[radius].Value, "m"))
		case len(f.Polygons) == 0:
			text := f.Label + " was skipped: it is neither a polygon nor a point with a radius"
			warnings = append(warnings, problem(text))
			continue
		case len(f.Polygons[0]) > 1:
			warnings = append(warnings, problem(f.Label+" has holes, which are kept out of too"))
		}
		for _, p := range ring {
			z.Outline = append(z.Outline, model.Position{X: p.Lon, Y: p.Lat})
		}
		if _, err := model.New(m.Frame).Apply(model.AddZones(z)); err != nil {
			return nil, nil, problem(f.Label + ": " + err.Error())
		}
		zones = append(zones, z)
	}
	if zones == nil {
		return nil, nil, problem("the file holds no polygons, and no points with a radius")
	}
	return zones, warnings[:min(len(warnings), mostProblems)], nil
}
