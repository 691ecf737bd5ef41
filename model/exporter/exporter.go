package exporter

import (
	"cmp"
	"context"
	"fmt"
	"image"
	"path/filepath"
	"slices"
	"strings"

	"sortie/model"
	"sortie/model/internal/safefile"
	"sortie/model/missionfile"
)

// Format is a kind of file.
type Format struct {
	Extension string // with its dot
	Name      string
	Purpose   string

	// Autopilot marks a file that is flown, at the mission's altitude.
	Autopilot bool

	geographic bool
	// encode is called once for each flight of an Autopilot format, and once for any other.
	encode func(*export) ([]byte, error)
	// isEarlierExport recognises a file that was written for the same base. With nil, none is.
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
			Purpose: "The map and the sequence, ready to print.",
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
			Purpose: "Waypoints and the route, for a handheld GPS.", geographic: true,
		},
		{
			Extension: ".kml", Name: "KML", encode: (*export).kml,
			Purpose: "The places and the route, for Google Earth.", geographic: true,
		},
		{
			Extension: ".geojson", Name: "GeoJSON", encode: (*export).geoJSON,
			Purpose: "The places and the route, for a GIS.", geographic: true,
		},
		{
			Extension: ".csv", Name: "CSV table", encode: (*export).csv,
			Purpose: "The sequence, for any spreadsheet.",
		},
		{
			Extension: ".png", Name: "Picture of the map", encode: (*export).png,
			Purpose: "The map with the route, as PNG.",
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

// Paper is a page size. The empty Paper is A4.
type Paper string

// The page sizes.
const (
	A4     Paper = "A4"
	Letter Paper = "Letter"
)

// Options say how a plan is shown.
type Options struct {
	Display model.Display
	Paper   Paper
	// Curve is the mission's trade-off. With nil, a document that shows one finds a rough one.
	Curve model.Curve
	// Map draws the mission at a size in points, with scale pixels to each. With
	// nil, the workbook and the briefing have no map.
	Map func(width, height int, scale float64) image.Image
	// DJI is the Key of the DJIModel that a .kmz file is for.
	DJI string
	// Overwrite lets the numbered files of flights replace any that are there.
	Overwrite bool
}

// export is one call of Write.
type export struct {
	Options
	ctx      context.Context
	mission  model.Mission
	plan     model.Plan
	visits   []model.Visit
	flights  []model.Flight
	flight   model.Flight // the one that an Autopilot format is to encode; visits are then its own
	warnings []string
}

func (e *export) title() string { return cmp.Or(e.mission.Title, "Mission plan") }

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
}

// Write exports the mission's current plan in the format that the path ends in.
// An autopilot gets a file for each flight, as Files lists them.
// If it fails, a file that was there is still whole.
func Write(ctx context.Context, path string, m model.Mission, o Options) (Outcome, error) {
	format, err := formatFor(path, m)
	if err != nil {
		return Outcome{}, err
	}
	if format.encode == nil {
		return Outcome{Files: []string{path}}, missionfile.Save(path, m)
	}
	e, err := newExport(ctx, m, o)
	if err != nil {
		return Outcome{}, err
	}
	names := []string{path}
	if format.Autopilot {
		names = flightFiles(path, e.flights)
	}
	contents, err := e.encodeAll(format, names)
	if err != nil {
		return Outcome{}, err
	}
	if err := e.claim(path, names, format); err != nil {
		return Outcome{}, err
	}
	for i, name := range names {
		err := safefile.Write(name, contents[i])
		if err != nil && i > 0 {
			err = fmt.Errorf("%w; of this plan there is only %s", err, baseNames(names[:i]))
		}
		if err != nil {
			return Outcome{Files: names[:i]}, err
		}
	}
	if format.Autopilot {
		e.pointOut(path, names)
	}
	return Outcome{names, e.warnings}, nil
}

// encodeAll gives the contents of every file, so that none is written if one flight cannot be.
func (e *export) encodeAll(format Format, names []string) (contents [][]byte, err error) {
	if format.Autopilot && len(e.flights) == 0 {
		return nil, fmt.Errorf("%s was not written: the plan has nothing left to fly", names[0])
	}
	if format.Autopilot {
		if err := e.mission.CheckGround(e.ctx, e.plan); err != nil {
			return nil, notWritten(names, err)
		}
	}
	for i := range names {
		if format.Autopilot {
			e.flight = e.flights[i]
			e.visits = e.flight.Visits
		}
		data, err := format.encode(e)
		if err = cmp.Or(err, e.ctx.Err()); err != nil {
			return nil, notWritten(names, err)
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
	e := &export{Options: o, ctx: ctx, mission: m, plan: plan, visits: m.Itinerary(plan), flights: m.Flights(plan)}
	return e, nil
}

func (e *export) warn(text string) {
	if !slices.Contains(e.warnings, text) {
		e.warnings = append(e.warnings, text)
	}
}
