package exporter

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"image"
	"image/color"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"time"

	"sortie/model"
	"sortie/model/findings"
	"sortie/model/internal/safefile"
	"sortie/model/missionfile"
	"sortie/model/planning"
	"sortie/model/profile"
	"sortie/model/wording"
)

// Format is a kind of file.
type Format struct {
	Extension string // with its dot
	Name      string
	Purpose   string

	// Autopilot marks a file that is flown, at the mission's altitude.
	Autopilot bool

	geographic bool
	// forEachVehicle gives each of several vehicles a file of its own, beside the one that has them all.
	forEachVehicle bool
	// encode is called once for each file.
	encode func(*export) ([]byte, error)
	// isEarlierExport recognises a file that was written for the same base.
	// Every format that can write several files has it.
	isEarlierExport func(e *export, data []byte) bool
}

// Formats lists what a plan can be exported as.
func Formats() []Format {
	return []Format{
		{
			Extension: ".xlsx", Name: "Excel workbook", encode: (*export).workbook,
			Purpose: "Summary, map, sequence, targets and votes. Sortie can open it again.",
		},
		{
			Extension: ".pdf", Name: "PDF briefing", encode: (*export).pdf,
			Purpose: "An overview and a page for each flight, ready to print.",
		},
		{
			Extension: ".plan", Name: "QGroundControl", encode: (*export).qgroundcontrol,
			Purpose: "Take-off, speeds, waypoints, landing and fences.", Autopilot: true, geographic: true,
			isEarlierExport: (*export).isEarlierPlan,
		},
		{
			Extension: ".waypoints", Name: "Mission Planner", encode: (*export).waypoints,
			Purpose: "Home, take-off, speeds, waypoints and landing.", Autopilot: true, geographic: true,
			isEarlierExport: (*export).isEarlierWaypoints,
		},
		{
			Extension: ".gpx", Name: "GPX", encode: (*export).gpx,
			Purpose: "Waypoints and the route, for a handheld GPS.", geographic: true, forEachVehicle: true,
			isEarlierExport: (*export).holdsCode,
		},
		{
			Extension: ".kml", Name: "KML", encode: (*export).kml,
			Purpose: "The places and the route, for Google Earth.", geographic: true, forEachVehicle: true,
			isEarlierExport: (*export).holdsCode,
		},
		{
			Extension: ".geojson", Name: "GeoJSON", encode: (*export).geoJSON,
			Purpose: "The places and the route, for a GIS.", geographic: true, forEachVehicle: true,
			isEarlierExport: (*export).holdsCode,
		},
		{
			Extension: ".csv", Name: "CSV table", encode: (*export).csv,
			Purpose: "The sequence, for any spreadsheet.", forEachVehicle: true,
			isEarlierExport: startsWith("\ufeffStop,Name,Vehicle,"),
		},
		{
			Extension: ".png", Name: "Picture of the map", encode: (*export).png,
			Purpose: "The map with the route, as PNG.", forEachVehicle: true,
			isEarlierExport: startsWith("\x89PNG"),
		},
		{
			Extension: ".kmz", Name: "DJI Pilot 2", encode: (*export).dji,
			Purpose: "A waypoint route for a DJI multirotor.", Autopilot: true, geographic: true,
			isEarlierExport: (*export).isEarlierDJI,
		},
	}
}

// Check reports why a mission cannot be written in the format, if it cannot.
func (f Format) Check(m model.Mission) error {
	switch {
	case m.Frame == model.Unmapped && (f.geographic || f.Extension == ".png"):
		return fmt.Errorf("%s needs positions, and this mission has only a table of legs", f.Name)
	case m.Frame == model.Planar && f.geographic:
		return fmt.Errorf("%s needs latitudes and longitudes, and this mission is planar: it has x and y", f.Name)
	}
	return nil
}

// Suits reports whether a vehicle gets a file in an Autopilot format. A DJI aircraft gets its own kind. In a
// team of DJI aircraft alone, those of the other kind are for ArduPilot, which keeps to the same times.
func (f Format) Suits(m model.Mission, vehicle int) bool {
	v := m.Vehicles[vehicle]
	if f.Extension == ".kmz" {
		return v.Flies() && (v.DJI != "" || !slices.ContainsFunc(m.Vehicles, isDJI))
	}
	isOther := func(v model.Vehicle) bool { return v.Flies() && !isDJI(v) }
	return isOther(v) || isDJI(v) && v.Firmware == model.ArduPilot && !slices.ContainsFunc(m.Vehicles, isOther)
}

func isDJI(v model.Vehicle) bool { return v.Flies() && v.DJI != "" }

// Flown is the mission as it is flown from a format's files. The plan and its speeds stay as they are.
func (f Format) Flown(m model.Mission) model.Mission {
	team := slices.Clone(m.Vehicles)
	for i, v := range m.Team() {
		if f.Autopilot && f.Extension != ".kmz" && isDJI(v) && f.Suits(m, i) {
			team[i].Aircraft = v.Aircraft
			team[i].DJI = ""
		}
	}
	m.Vehicles = team
	return m
}

// Paper is a page size. The empty Paper is A4.
type Paper string

// The page sizes.
const (
	A4     Paper = "A4"
	Letter Paper = "Letter"
)

// Drawing makes a picture of a size in points, with scale pixels to each.
type Drawing func(width, height int, scale float64) image.Image

// Options say how a plan is shown.
type Options struct {
	Display wording.Display
	Paper   Paper
	// Curve is the mission's trade-off. With nil, a document that shows one finds a rough one.
	Curve planning.Curve
	// Map draws the mission. With nil, the workbook and the briefing have no map.
	Map Drawing
	// FlightMap is Map for some of the plan's flights: fitted to them, with the others faint.
	// With nil, a flight's page has no map.
	FlightMap func(flights []model.Flight, width, height int, scale float64) image.Image
	// Profile draws one flight over its ground. With nil, a flight's page has only the verdict.
	Profile func(over profile.Profile, width, height int, scale float64) image.Image
	// Timeline draws who does what when, with a row for each vehicle. With nil, the briefing has none.
	Timeline Drawing
	// Banner puts a warning above a drawing, within its size. With nil, a picture bears none.
	Banner func(words string, over Drawing) Drawing
	// Colour gives a flight's colour on those maps. With nil, every flight is blue.
	Colour func(model.Flight) color.NRGBA
	// Name is the title of a mission that has none, such as the name of its file.
	Name string
	// Issued is the time that the briefing and the workbook bear. The zero time is now.
	Issued time.Time
	// Overwrite lets the numbered files of flights replace any that are there.
	Overwrite bool

	beside []writtenFile // what WriteAll has written so far
}

// export is one call of Write.
type export struct {
	Options
	ctx      context.Context
	mission  model.Mission
	plan     model.Plan
	code     string         // its PlanCode
	flights  []model.Flight // all of the plan
	file     outputFile     // the one that is being encoded
	flight   model.Flight   // its only one, in an Autopilot format
	warnings []string

	// findings reads the terrain, so it does that once, and only if it is asked.
	findings func() findings.List
}

func (e *export) title() string { return cmp.Or(e.mission.Title, e.Name, "Mission plan") }

// Check reports why the file's ending is no format for this mission, if it is not.
func Check(path string, m model.Mission) error {
	_, err := formatFor(path, m)
	return err
}

func formatFor(path string, m model.Mission) (Format, error) {
	extension := strings.ToLower(filepath.Ext(path))
	if extension == missionfile.Extension {
		return Format{Extension: extension}, nil
	}
	formats := Formats()
	i := slices.IndexFunc(formats, func(f Format) bool { return f.Extension == extension })
	if i < 0 {
		var endings []string
		for _, f := range formats {
			endings = append(endings, f.Extension)
		}
		choices := strings.Join(endings, ", ") + " or " + missionfile.Extension
		return Format{}, fmt.Errorf("%s: the name must end in %s", path, choices)
	}
	if err := formats[i].Check(m); err != nil {
		return Format{}, fmt.Errorf("%s: %w", path, err)
	}
	return formats[i], nil
}

// Outcome is what Write did.
type Outcome struct {
	Files    []string
	Warnings []string

	written []writtenFile
}

type writtenFile struct {
	outputFile
	format Format
}

// WriteAll is Write for several paths, of which one that fails does not stop the others.
// A briefing is written last, so that it can name the files that its crews are to load.
func WriteAll(ctx context.Context, paths []string, m model.Mission, o Options) (all Outcome, err error) {
	outcomes, faults := make([]Outcome, len(paths)), make([]error, len(paths))
	for _, briefings := range []bool{false, true} {
		for i, path := range paths {
			if strings.EqualFold(filepath.Ext(path), ".pdf") == briefings {
				outcomes[i], faults[i] = Write(ctx, path, m, o)
				o.beside = append(o.beside, outcomes[i].written...)
			}
		}
	}
	for _, outcome := range outcomes {
		all.Files = append(all.Files, outcome.Files...)
		isSaid := func(warning string) bool { return slices.Contains(all.Warnings, warning) }
		all.Warnings = append(all.Warnings, slices.DeleteFunc(outcome.Warnings, isSaid)...)
	}
	return all, errors.Join(faults...)
}

// Write exports the mission's current plan in the format that the path ends in.
// An autopilot gets a file for each flight, and in most formats each of several vehicles gets
// one, as Files lists them. "{code}" in the file's name is replaced by the PlanCode.
// If it fails, a file that was there is still whole.
func Write(ctx context.Context, path string, m model.Mission, o Options) (Outcome, error) {
	format, err := formatFor(path, m)
	if err != nil {
		return Outcome{}, err
	}
	if code := PlanCode(m); code != "" {
		path = withCode(path, code)
	}
	if format.encode == nil {
		return Outcome{Files: []string{path}}, missionfile.Export(path, m)
	}
	e, err := newExport(ctx, format.Flown(m), o)
	if err != nil {
		return Outcome{}, err
	}
	files := format.files(path, e.code, m, e.flights)
	names := pathsOf(files)
	contents, err := e.encodeAll(format, files)
	if err != nil {
		return Outcome{}, notWritten(names, err)
	}
	if err := e.claim(path, names, format); err != nil {
		return Outcome{}, err
	}
	var written []writtenFile
	for i, name := range names {
		err := safefile.Write(name, contents[i])
		if err != nil && i > 0 {
			err = fmt.Errorf("%w; of this plan there is only %s", err, baseNames(names[:i]))
		}
		if err != nil {
			return Outcome{Files: names[:i]}, err
		}
		written = append(written, writtenFile{files[i], format})
	}
	e.pointOut(path, names, format)
	return Outcome{names, e.warnings, written}, nil
}

// encodeAll gives the contents of every file, so that none is written if one flight cannot be.
func (e *export) encodeAll(format Format, files []outputFile) (contents [][]byte, err error) {
	if format.Autopilot && len(files[0].flights) == 0 {
		return nil, errors.New("the plan has no flight for " + format.Name)
	}
	if format.Autopilot && e.isStopped() {
		return nil, e.findings().Refusal()
	}
	for _, file := range files {
		e.file = file
		if format.Autopilot {
			e.flight = file.flights[0]
		}
		data, err := format.encode(e)
		if err = cmp.Or(err, e.ctx.Err()); err != nil {
			return nil, err
		}
		contents = append(contents, data)
	}
	return contents, nil
}

func notWritten(names []string, cause error) error {
	if len(names) > 1 {
		return fmt.Errorf("%s and the files of the other flights were not written: %w", names[0], cause)
	}
	return fmt.Errorf("%s was not written: %w", names[0], cause)
}

func newExport(ctx context.Context, m model.Mission, o Options) (*export, error) {
	plan, err := m.CurrentPlan()
	if err != nil {
		return nil, err
	}
	e := &export{Options: o, ctx: ctx, mission: m, plan: plan, flights: m.Flights(plan)}
	e.code = PlanCode(m)
	e.findings = sync.OnceValue(func() findings.List { return findings.Of(ctx, m, plan) })
	e.Issued = cmp.Or(o.Issued, time.Now())
	return e, nil
}

func (e *export) warn(text string) {
	if !slices.Contains(e.warnings, text) {
		e.warnings = append(e.warnings, text)
	}
}
