package importer

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"sortie/model"
	"sortie/model/internal/cells"
	"sortie/model/internal/features"
	"sortie/model/internal/geozones"
	"sortie/model/internal/projection"
)

// ZoneImport is the keep-out zones that a file adds to a mission.
type ZoneImport struct {
	Zones    []model.Zone
	Warnings []Problem

	areas []model.ZoneArea // one, if zones were left out
}

// Edit adds the zones. If others were left out, it records the area for which these were taken.
func (z ZoneImport) Edit() model.Edit {
	edits := []model.Edit{model.PutZoneAreas(z.areas...)}
	if len(z.Zones) > 0 {
		edits = append(edits, model.AddZones(z.Zones...))
	}
	return model.Together("Import keep-out zones", edits...)
}

// Zones gives the zones and warnings of ReadZones. Prefer that and its Edit, with
// which a plan warns when it leaves the area for which zones were taken.
func Zones(ctx context.Context, m model.Mission, s *Source) (zones []model.Zone, warnings []Problem, err error) {
	found, err := ReadZones(ctx, m, s)
	return found.Zones, found.Warnings, err
}

// ReadZones reads the keep-out zones of a map file, less those that the mission has already. If
// they do not all fit, it takes those that can matter to the mission's places, present position
// and margin. A zone that may matter and cannot be read is an error, which is a Problem.
func ReadZones(ctx context.Context, m model.Mission, s *Source) (ZoneImport, error) {
	choice, err := chooseZones(ctx, m, s.data)
	if err != nil {
		return ZoneImport{}, Problem{File: s.name, Text: err.Error()}
	}
	found := ZoneImport{Zones: choice.zones}
	if choice.outline != nil {
		found.areas = []model.ZoneArea{{File: s.name, Outline: choice.outline}}
	}
	if more := len(choice.notes) - (mostProblems - 1); more > 1 {
		choice.notes = append(choice.notes[:mostProblems-1], fmt.Sprintf("%d more remarks are not shown", more))
	}
	for _, note := range choice.notes {
		found.Warnings = append(found.Warnings, Problem{File: s.name, Text: note})
	}
	return found, nil
}

func chooseZones(ctx context.Context, m model.Mission, data []byte) (*zoneChoice, error) {
	if m.Frame != model.Geographic {
		return nil, errors.New("its zones are in latitude and longitude, and the mission is not")
	}
	if !features.Recognise(data) {
		return nil, errors.New("keep-out zones are read from KML, KMZ, GeoJSON, ED-269, ED-318, " +
			"a zipped shapefile or a GeoPackage")
	}
	file, err := features.Read(ctx, data, cells.Options{})
	if err != nil {
		return nil, err
	}
	if file.UnknownDatum != "" {
		return nil, projection.NotConverted(file.UnknownDatum)
	}
	if len(file.Missed) > 0 {
		return nil, fmt.Errorf("zones may be missing, as %s", file.Missed[0])
	}
	isJSON := jsonStart.Match(data[:min(len(data), 1000)])
	shapes := features.WithoutPlan(file.Features)
	all, err := geozones.Of(ctx, shapes, geozones.Options{PlainNumbers: isJSON && !quotedDecimal.Match(data)})
	if err != nil {
		return nil, err
	}
	choice := &zoneChoice{mission: m, notes: file.Remarks}
	if ofPlan := len(file.Features) - len(shapes); ofPlan > 0 {
		choice.notes = append(choice.notes,
			fmt.Sprintf("a plan's places and routes are not zones, and were left out (%d)", ofPlan))
	}
	if hasHeightsOrTimes(file, data) {
		choice.notes = append(choice.notes, "heights, times and kinds of restriction are not used: "+
			"every zone is kept out of at any height and at all times")
	}
	if err := choice.choose(ctx, all); err != nil {
		return nil, err
	}
	if slices.ContainsFunc(all, isCircle) && volumeInLargeUnits.Match(data) {
		return nil, errors.New("a volume's uomDimensions is in kilometres or miles, where ED-269 has M or FT, " +
			"so the size of its circles is not known")
	}
	if slices.ContainsFunc(choice.zones, model.Zone.IsCircle) && volumeInFeet.Match(data) {
		choice.notes = append(choice.notes, "where a volume's uomDimensions is FT, a circle's radius was read "+
			"in metres, which gives the larger zone; some publishers mean feet there")
	}
	return choice, nil
}

var (
	jsonStart     = regexp.MustCompile(`^\x{feff}?\s*[\[{]`)
	quotedDecimal = regexp.MustCompile(`"\s*\d{1,3}\.\d{3}\s*"`)
	volumeInFeet  = regexp.MustCompile(`"uomDimensions"\s*:\s*"(?i:ft)"`)

	volumeInLargeUnits = regexp.MustCompile(`"uomDimensions"\s*:\s*"(?i:k|nm|naut|mi)`)
)

// limitKeys start the keys, in lower case, of heights and of times of validity.
var limitKeys = []string{
	"upper", "lower", "ceiling", "floor", "applicability", "limitedapplicability", "valid", "schedule", "startdate",
}

func hasHeightsOrTimes(file features.File, data []byte) bool {
	isLimit := func(p features.Property) bool {
		key := strings.ToLower(p.Key)
		return slices.ContainsFunc(limitKeys, func(start string) bool { return strings.HasPrefix(key, start) })
	}
	hasLimit := func(f features.Feature) bool { return slices.ContainsFunc(f.Properties, isLimit) }
	// ED-269 and ED-318 keep their heights within the geometry.
	return bytes.Contains(data, []byte(`"upper`)) || slices.ContainsFunc(file.Features, hasLimit)
}
