package window

import (
	"context"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"sortie/app/internal/drawing/mapdraw"
	"sortie/app/internal/drawing/snapshot"
	"sortie/app/internal/ui/picker"
	"sortie/model/exporter"
)

// exportAs writes the plan in some formats under one name, after a pre-flight check of each that is flown.
func (w *Window) exportAs(formats ...exporter.Format) {
	step := func() { w.askWhereToExport(formats) }
	for _, f := range slices.Backward(formats) {
		if next := step; f.Autopilot {
			step = func() { w.checkBeforeFlight(f, next) }
		}
	}
	step()
}

func (w *Window) askWhereToExport(formats []exporter.Format) {
	name := w.fileName() + " plan"
	if slices.ContainsFunc(formats, func(f exporter.Format) bool { return f.Autopilot }) {
		name += " " + exporter.PlanCode(w.c.Mission()) // the name is all that a ground station shows
	}
	r := picker.Request{
		Title:      "Export as " + formatNames(formats),
		Extensions: endingsOf(formats),
		SaveAs:     name + formats[0].Extension,
		CallerAsks: func(path string) bool {
			written, _ := exporter.Files(path, w.c.Mission())
			return len(formats) > 1 || w.c.IsInput(path) || !slices.Contains(written, path)
		},
	}
	w.pick(r, func(chosen []string) {
		m, paths := w.c.Mission(), pathsFor(chosen[0], formats)
		options := w.exportOptions()
		layers := w.maps.Layers(true)
		o := output{
			label: "Exporting",
			files: func() (written, leftOver []string, err error) {
				for _, path := range paths {
					files, old := exporter.Files(path, m)
					written = append(written, files...)
					leftOver = append(leftOver, old...)
				}
				return written, leftOver, nil
			},
			write: func(ctx context.Context, mayReplace bool) (exporter.Outcome, error) {
				options.Overwrite = mayReplace
				options = snapshot.WithMaps(ctx, options, m, func() []mapdraw.Layer { return layers })
				outcome, err := exporter.WriteAll(ctx, paths, m, options)
				if err != nil && len(outcome.Files) > 0 {
					err = fmt.Errorf("%w\nWritten: %s", err, listOfFiles(baseNames(outcome.Files)))
				}
				outcome.Warnings = append(outcome.Warnings, snapshot.Warnings(layers)...)
				return outcome, err
			},
		}
		if len(paths) == 1 {
			o.path = paths[0]
		}
		w.writeOutput(o)
	})
}

// pathsFor gives the chosen name each format's ending.
func pathsFor(chosen string, formats []exporter.Format) (paths []string) {
	ending := filepath.Ext(chosen)
	for _, f := range formats {
		if strings.EqualFold(ending, f.Extension) {
			paths = append(paths, chosen)
		} else {
			paths = append(paths, strings.TrimSuffix(chosen, ending)+f.Extension)
		}
	}
	return paths
}

func endingsOf(formats []exporter.Format) (endings []string) {
	for _, f := range formats {
		endings = append(endings, f.Extension)
	}
	return endings
}

func formatNames(formats []exporter.Format) string {
	var names []string
	for _, f := range formats {
		names = append(names, f.Name)
	}
	return strings.Join(names, ", ")
}
