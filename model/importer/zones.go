package importer

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"sortie/model"
	"sortie/model/geo"
	"sortie/model/internal/cells"
	"sortie/model/internal/features"
	"sortie/model/internal/geozones"
	"sortie/model/internal/names"
	"sortie/model/internal/places"
	"sortie/model/internal/reading"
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

// WithoutZones leaves out the amendments that are meant for files of zones.
func WithoutZones(all []Amendment, zonePaths []string) []Amendment {
	return slices.DeleteFunc(slices.Clone(all), func(a Amendment) bool {
		return slices.ContainsFunc(zonePaths, func(path string) bool { return a.isForZones(filepath.Base(path)) })
	})
}

// isForZones is true of an amendment that names a file of zones, and of any about radii.
func (a Amendment) isForZones(file string) bool {
	scope, _, _ := strings.Cut(a.Scope, ":")
	return names.Key(scope) == names.Key(file) || a.Scope == "" && a.Change == setRadius
}

// ReadZones reads the keep-out zones of a map file or a sheet, less those that the mission has already.
// If they do not all fit, it takes those that can matter to the mission's places, present position and
// margin. The error is a Problem, whose Answers give amendments with which to read the file again.
func ReadZones(ctx context.Context, m model.Mission, s *Source, amendments ...Amendment) (ZoneImport, error) {
	own := slices.DeleteFunc(slices.Clone(amendments), func(a Amendment) bool { return !a.isForZones(s.name) })
	c := &zoneChoice{job: newJob(ctx, m, []Input{{s, Targets}}, Choices{Amendments: own}), source: s}
	if err := c.read(); err != nil {
		if p, ok := errors.AsType[Problem](err); ok {
			return ZoneImport{}, p
		}
		return ZoneImport{}, Problem{File: s.name, Text: err.Error()}
	}
	c.found.Warnings = summedUp(c.warnings)
	return c.found, nil
}

func (c *zoneChoice) read() error {
	if c.mission.Frame != model.Geographic {
		return errors.New("its zones are in latitude and longitude, and the mission is not")
	}
	read, data := c.shapesOfSheets, c.source.data
	if features.Recognise(data) {
		read = c.shapesOfMap
	}
	shapes, err := read()
	if err != nil {
		return err
	}
	o := geozones.Options{PlainNumbers: features.Recognise(data) && !writtenDecimal.Match(data)}
	for _, a := range c.choices.Amendments {
		if a.Change == setRadius {
			err = errors.Join(err, o.SetRadius(a.Value))
		}
	}
	all, pins, readErr := geozones.Of(c.ctx, shapes, o)
	if err = cmp.Or(err, readErr); err != nil {
		return err
	}
	if pins > 0 {
		c.say(fmt.Sprintf("pins that lie in an area or have its name were taken as its labels (%d)", pins))
	}
	if bytes.Contains(data, []byte(`"upper`)) || slices.ContainsFunc(shapes, hasHeightsOrTimes) {
		c.say("heights, times and kinds of restriction are not used: every zone holds at any height and time")
	}
	return c.choose(all)
}

var (
	// writtenDecimal is a number such as 1.500 that a person may have typed, in JSON or in XML.
	writtenDecimal = regexp.MustCompile(`[">]\s*\d{1,3}\.\d{3}\s*["<]`)
	limitKey       = regexp.MustCompile(`(?i)^(?:upper|lower|ceiling|floor|` +
		`(?:limited)?applicability|valid|schedule|startdate)`)
)

func hasHeightsOrTimes(f features.Feature) bool {
	return slices.ContainsFunc(f.Properties, func(p features.Property) bool { return limitKey.MatchString(p.Key) })
}

func (c *zoneChoice) shapesOfMap() ([]features.Feature, error) {
	file, err := features.Read(c.ctx, c.source.data, cells.Options{})
	if err != nil {
		return nil, err
	}
	if file.UnknownDatum != "" && c.choices.last(places.CRS) != places.WGS84 {
		return nil, c.question(places.DatumQuestion(file.UnknownDatum), places.DatumOption)
	}
	shapes := features.WithoutPlan(file.Features)
	if ofPlan := len(file.Features) - len(shapes); ofPlan > 0 {
		c.say(fmt.Sprintf("a plan's places and routes are not zones, and were left out (%d)", ofPlan))
	}
	c.say(file.Remarks...)
	var written, swapped []geo.Point
	for i, f := range shapes {
		if c.choices.last(places.Axes) == places.Swapped {
			shapes[i] = f.Swapped()
		}
		if p, ok := f.FirstPoint(); ok {
			written = append(written, p)
			swapped = append(swapped, geo.Point{Lat: p.Lon, Lon: p.Lat})
		}
	}
	isOff := func(p geo.Point) bool { return p.Check() != nil }
	var base *geo.Point
	if all := c.positions(); all != nil {
		base = &geo.Point{Lat: all[0].Y, Lon: all[0].X}
	}
	options := places.AxesOptions(slices.DeleteFunc(written, isOff), slices.DeleteFunc(swapped, isOff), base)
	if options != nil && c.choices.last(places.Axes) == "" {
		return nil, c.question("are latitude and longitude swapped in these zones?", options...)
	}
	for _, missed := range file.Missed {
		shapes = append(shapes, features.Feature{Label: "zones may be missing", Fault: missed})
	}
	return shapes, nil
}

// shapesOfSheets reads centres and radii, or outlines in well-known text, as a sheet of targets is read.
func (c *zoneChoice) shapesOfSheets() (shapes []features.Feature, err error) {
	c.open(0, c.inputs[0])
	for _, s := range c.sheets {
		r := places.Detect(s.view(), s.placeOptions())
		if s.wants(Targets) && r.Located() && r.Frame() == model.Geographic {
			shapes = append(shapes, r.Shapes()...)
		}
	}
	if c.failed() {
		p := c.report.Problems[0]
		for _, answer := range p.Answers {
			for i, a := range answer.Amendments {
				answer.Amendments[i].Scope = cmp.Or(a.Scope, c.source.name)
			}
		}
		return nil, p
	}
	return shapes, nil
}

func (c *zoneChoice) question(text string, options ...reading.Option) Problem {
	p := Problem{File: c.source.name, Text: text}
	for _, o := range options {
		a := Amendment{Change: Change(o.Flags[0].Name), Scope: c.source.name, Value: o.Flags[0].Value}
		p.Answers = append(p.Answers, Answer{Label: o.Label, Effect: o.Effect, Amendments: []Amendment{a}})
	}
	return p
}

func (c *zoneChoice) say(remarks ...string) {
	for _, text := range remarks {
		c.warn(Problem{File: c.source.name, Text: text})
	}
}
