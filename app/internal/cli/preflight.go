package cli

import (
	"path/filepath"
	"slices"
	"strings"

	"sortie/model/exporter"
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
	for _, path := range r.out {
		if hasEnding(path, ".kmz") && r.export.DJI == "" {
			return misuse("%s is a route for DJI Pilot 2, and needs --dji MODEL: one of %s", path, listOf(djiKeys()))
		}
	}
	return nil
}

func isFlown(path string) bool {
	return slices.ContainsFunc(exporter.Formats(), func(f exporter.Format) bool {
		return f.Autopilot && hasEnding(path, f.Extension)
	})
}

// printPreflight prints the check once, if any file for a ground station is to be written.
func (r *request) printPreflight(c Console) {
	if !slices.ContainsFunc(r.out, isFlown) {
		return
	}
	for _, item := range exporter.Preflight(r.mission, r.export.Display) {
		c.say("check: " + item.Label + ": " + item.Value + "\n")
		if item.Concern != "" {
			c.say("warning: " + item.Concern + "\n")
			r.concerns = append(r.concerns, item.Concern)
		}
	}
}
