// Package exporter writes a mission's plan for the people and programs that use it.
package exporter

import (
	"cmp"
	"context"
	"fmt"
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

	encode func(*export) ([]byte, error)
}

// Formats lists what a plan can be exported as.
func Formats() []Format {
	return []Format{
		{Extension: ".xlsx", Name: "Excel workbook", Purpose: "Summary, sequence, targets and votes. Sortie can open it again.", encode: (*export).workbook},
		{Extension: ".csv", Name: "CSV table", Purpose: "The sequence, for any spreadsheet.", encode: (*export).csv},
	}
}

// Options say how figures are shown.
type Options struct {
	Display model.Display
}

// export is one call of Write.
type export struct {
	Options
	ctx      context.Context
	mission  model.Mission
	plan     model.Plan
	visits   []model.Visit
	warnings []string
}

func (e *export) title() string { return cmp.Or(e.mission.Title, "Mission plan") }

// Check reports why the file's ending is no format for this mission, if it is not.
func Check(path string, m model.Mission) error {
	_, err := formatFor(path, m)
	return err
}

func formatFor(path string, _ model.Mission) (Format, error) {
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
	return formats[i], nil
}

// Outcome is what Write did.
type Outcome struct {
	Files    []string
	Warnings []string
}

// Write exports the mission's current plan in the format that the path ends in.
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
	data, err := format.encode(e)
	if err = cmp.Or(err, ctx.Err()); err != nil {
		return Outcome{}, fmt.Errorf("%s was not written: %w", path, err)
	}
	return Outcome{[]string{path}, e.warnings}, safefile.Write(path, data)
}

func newExport(ctx context.Context, m model.Mission, o Options) (*export, error) {
	plan, err := m.CurrentPlan()
	return &export{Options: o, ctx: ctx, mission: m, plan: plan, visits: m.Itinerary(plan)}, err
}
