package cli

import (
	"context"
	"path/filepath"
	"slices"
	"strings"

	"sortie/model"
	"sortie/model/exporter"
	"sortie/model/findings"
)

func djiKeys() (keys []string) {
	for _, dji := range exporter.DJIModels() {
		keys = append(keys, dji.Key)
	}
	return keys
}

func hasEnding(path, ending string) bool { return strings.EqualFold(filepath.Ext(path), ending) }

// checkDJI refuses, before any solving, a route for DJI Pilot 2 that does not say for which model.
func (r *request) checkDJI() error {
	hasModel := slices.ContainsFunc(r.mission.Vehicles, func(v model.Vehicle) bool { return v.DJI != "" })
	for _, path := range r.out {
		if hasEnding(path, ".kmz") && !hasModel {
			return misuse("%s is a route for DJI Pilot 2, and needs --dji MODEL: one of %s", path, listOf(djiKeys()))
		}
	}
	return nil
}

// printPreflight prints the check and what the crew must set, if any file for an autopilot is to be written.
func (r *request) printPreflight(ctx context.Context, c Console) {
	var settings []string
	for _, f := range exporter.Formats() {
		if f.Autopilot && slices.ContainsFunc(r.out, func(path string) bool { return hasEnding(path, f.Extension) }) {
			if found := findings.Of(ctx, f.Flown(r.mission), *r.mission.Plan); found.Refusal() == nil {
				settings = append(settings, found.At(findings.Set)...)
			}
		}
	}
	if settings == nil {
		return
	}
	for _, item := range exporter.Preflight(r.mission, r.export.Display) {
		c.say("check: " + item.Label + ": " + item.Value + "\n")
	}
	for i, text := range settings {
		if slices.Index(settings, text) == i {
			c.say("before flight: " + text + "\n")
		}
	}
}
