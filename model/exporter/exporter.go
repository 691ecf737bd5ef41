// Package exporter writes a mission's plan for the people and programs that use it.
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
	encode     func(*export) ([]byte, error)
}

// Formats lists what a plan can be exported as.
func Formats() []Format {
	return []Format{
		{".xlsx", "Excel workbook", "Summary, map, sequence, targets and votes. Sortie can open it again.", false, false, (*export).workbook},
		{".pdf", "PDF briefing", "The map and the sequence, ready to print.", false, false, (*export).pdf},
		{".plan", "QGroundControl", "Take-off, a waypoint for each target, and the return.", true, true, (*export).qgroundcontrol},
		{".waypoints", "Mission Planner", "Home, take-off, a waypoint for each target, and the return.", true, true, (*export).waypoints},
		{".gpx", "GPX", "Waypoints and the route, for a handheld GPS.", false, true, (*export).gpx},
		{".kml", "KML", "The places and the route, for Google Earth.", false, true, (*export).kml},
		{".geojson", "GeoJSON", "The places and the route, for a GIS.", false, true, (*export).geoJSON},
		{".csv", "CSV table", "The sequence, for any spreadsheet.", false, false, (*export).csv},
		{".png", "Picture of the map", "The map with the route, as PNG.", false, false, (*export).png},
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
}

// export is one call of Write.
type export struct {
	Options
	ctx      context.Context
	mission  model.Mission
	plan     model.Plan
	visits   []model.Visit
	flights  []model.Flight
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
		return Format{}, fmt.Errorf("%s: the name must end in %s or %s", path, strings.Join(endings, ", "), missionfile.Extension)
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
// A ground station gets a numbered file for each flight, if there are several.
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
	files := []*export{e}
	if format.Autopilot && len(e.flights) > 1 {
		files = nil
		for _, flight := range e.flights {
			one := *e
			one.visits = flight.Visits
			files = append(files, &one)
		}
	}
	var outcome Outcome
	for i, file := range files {
		name := path
		if len(files) > 1 {
			name = fmt.Sprintf("%s-%d%s", strings.TrimSuffix(path, filepath.Ext(path)), i+1, filepath.Ext(path))
		}
		data, err := format.encode(file)
		if err = cmp.Or(err, ctx.Err()); err != nil {
			return outcome, fmt.Errorf("%s was not written: %w", name, err)
		}
		if err := safefile.Write(name, data); err != nil {
			return outcome, err
		}
		for _, w := range file.warnings {
			e.warn(w)
		}
		outcome = Outcome{append(outcome.Files, name), e.warnings}
	}
	if len(files) > 1 {
		outcome.Warnings = append(outcome.Warnings, fmt.Sprintf("the plan has %d flights, each in a file of its own from %s on; no other file of that name is part of it",
			len(files), filepath.Base(outcome.Files[0])))
	}
	return outcome, nil
}

func newExport(ctx context.Context, m model.Mission, o Options) (*export, error) {
	plan, err := m.CurrentPlan()
	return &export{Options: o, ctx: ctx, mission: m, plan: plan, visits: m.Itinerary(plan), flights: m.Flights(plan)}, err
}

func (e *export) warn(text string) {
	if !slices.Contains(e.warnings, text) {
		e.warnings = append(e.warnings, text)
	}
}
