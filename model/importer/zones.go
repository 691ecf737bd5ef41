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
	for _, remark := range file.Remarks {
		warnings = append(warnings, problem(remark))
	}
	for _, f := range file.Features {
		z, ring := model.Zone{Name: f.Name}, f.Ring
		radius := slices.IndexFunc(f.Properties, func(p features.Property) bool {
			return strings.EqualFold(strings.TrimSuffix(p.Key, "_m"), "radius")
		})
		switch {
		case f.Shape == features.Point && radius >= 0:
			z.Radius, _ = model.ParseNumber(strings.TrimSuffix(f.Properties[radius].Value, "m"))
			ring = append(ring, f.At)
		case f.Shape != features.Area:
			text := f.Label + " was skipped: it is neither a polygon nor a point with a radius"
			warnings = append(warnings, problem(text))
			continue
		case f.Holes:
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
