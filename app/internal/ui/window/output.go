package window

import (
	"context"
	"os"
	"path/filepath"
	"strings"

	"fyne.io/fyne/v2/widget"

	"sortie/app/internal/ui/controller"
	"sortie/app/internal/ui/controls"
	"sortie/model/exporter"
)

// output is an export, or a set of ballots, that is about to be written.
type output struct {
	label   string // for the status bar
	path    string // as the planner chose it
	several bool   // it may be a file for each flight or expert, with names made from path
	write   func(ctx context.Context, path string) (exporter.Outcome, error)
}

// files lists the paths that will be written. Only the exporter knows the names of
// several files, so it is first run in a temporary folder.
func (o output) files(ctx context.Context) ([]string, error) {
	if !o.several {
		return []string{o.path}, nil
	}
	folder, err := os.MkdirTemp("", "sortie")
	if err != nil {
		return nil, err
	}
	defer func() { _ = os.RemoveAll(folder) }()
	trial, err := o.write(ctx, filepath.Join(folder, filepath.Base(o.path)))
	var paths []string
	for _, file := range trial.Files {
		paths = append(paths, filepath.Join(filepath.Dir(o.path), filepath.Base(file)))
	}
	return paths, err
}

// writeOutput writes in the background, once the planner has agreed to whatever that overwrites.
func (w *Window) writeOutput(o output) {
	write := func() {
		w.c.Start(o.label, true, func(ctx context.Context, _ *controller.Task) (func(), error) {
			outcome, err := o.write(ctx, o.path)
			if err != nil {
				return nil, err
			}
			return func() { w.reportExport(outcome) }, nil
		})
	}
	w.c.Start(o.label, true, func(ctx context.Context, _ *controller.Task) (func(), error) {
		files, err := o.files(ctx)
		if err != nil {
			return nil, err
		}
		return func() { w.confirmOverwriting(o.path, files, write) }, nil
	})
}

// confirmOverwriting calls write, but first asks if any of the files is an input, or exists
// under another name than chosen, the one that the file dialog has asked about.
func (w *Window) confirmOverwriting(chosen string, files []string, write func()) {
	var inputs, others []string
	for _, path := range files {
		_, err := os.Stat(path)
		switch {
		case w.c.IsInput(path):
			inputs = append(inputs, filepath.Base(path))
		case err == nil && filepath.Clean(path) != filepath.Clean(chosen):
			others = append(others, filepath.Base(path))
		}
	}
	if inputs == nil && others == nil {
		write()
		return
	}
	title := "Overwrite existing files?"
	var lines []string
	if inputs != nil {
		title = "Overwrite an input file?"
		lines = append(lines, "Sortie read "+listOfFiles(inputs)+" as input. "+
			"Overwriting destroys the original. To keep it, cancel and choose another name.")
	}
	if others != nil {
		lines = append(lines, "This would overwrite "+listOfFiles(others)+".")
	}
	d := controls.NewDialog(w, 520, "Cancel")
	d.AddThen("Overwrite", write).Importance = widget.DangerImportance
	d.Show(title, controls.Paragraph(strings.Join(lines, "\n"), widget.MediumImportance), nil)
	d.FocusCancel()
}

// listOfFiles names the first few files, and counts the rest.
func listOfFiles(names []string) string {
	const most = 4
	if len(names) <= most {
		return strings.Join(names, ", ")
	}
	return strings.Join(names[:most], ", ") + " and " + controls.Count(len(names)-most, "more file")
}
