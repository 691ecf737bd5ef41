package window

import (
	"context"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"sortie/app/internal/ui/controller"
	"sortie/app/internal/ui/controls"
	"sortie/app/internal/ui/panels/solvepanel"
	"sortie/model/exporter"
)

// output is an export, or a set of ballots, that is about to be written.
type output struct {
	label string // for the status bar
	path  string // the one that the file dialog has asked about replacing, if any
	// files lists what will be written, which may be a file for each flight or expert, and what
	// an earlier export has left beside it.
	files func() (written, leftOver []string, err error)
	write func(ctx context.Context, mayReplace bool) (exporter.Outcome, error)
}

// writeOutput writes in the background, once the planner has agreed to whatever that overwrites.
func (w *Window) writeOutput(o output) {
	write := func(mayReplace bool, leftOver []string) {
		w.c.Start(o.label, true, func(ctx context.Context, _ *controller.Task) (func(), error) {
			outcome, err := o.write(ctx, mayReplace)
			if err != nil {
				return nil, err
			}
			return func() { w.reportOutput(outcome, leftOver) }, nil
		})
	}
	w.c.Start(o.label, true, func(context.Context, *controller.Task) (func(), error) {
		files, leftOver, err := o.files()
		if err != nil {
			return nil, err
		}
		return func() { w.confirmOverwriting(o.path, files, func(agreed bool) { write(agreed, leftOver) }) }, nil
	})
}

func (w *Window) reportOutput(outcome exporter.Outcome, leftOver []string) {
	names := strings.Join(baseNames(outcome.Files), ", ")
	if len(outcome.Files) > 3 {
		names = controls.Count(len(outcome.Files), "file")
	}
	w.exported = lastExport{outcome.Files[0], "Exported " + names + " to " + filepath.Dir(outcome.Files[0]) + "."}
	w.refreshMenus()
	w.c.Tell(w.exported.notice)
	warnings := solvepanel.WithoutFlags(strings.Join(outcome.Warnings, "\n\n"))
	leftOver = slices.DeleteFunc(leftOver, w.c.IsInput)
	if len(leftOver) > 0 {
		w.offerToDelete(leftOver, warnings)
	} else if warnings != "" {
		controls.Tell(w, "Exported: read this before you use it", warnings)
	}
}

// offerToDelete is for files that a crew could take for flights of the plan just exported.
func (w *Window) offerToDelete(leftOver []string, warnings string) {
	d := controls.NewDialog(w, 560, "Keep")
	d.Add("Delete", func() (err error) {
		for _, path := range leftOver {
			if fault := os.Remove(path); !errors.Is(fault, fs.ErrNotExist) {
				err = errors.Join(err, fault)
			}
		}
		if err == nil {
			w.c.Tell(w.c.Notice() + " Deleted " + listOfFiles(baseNames(leftOver)) + ".")
		}
		return err
	}).Importance = widget.DangerImportance
	var notes fyne.CanvasObject = controls.Paragraph(controls.Sentence(warnings), widget.MediumImportance)
	if len(warnings) > 600 {
		notes = controls.Sized(0, 240, container.NewVScroll(notes))
	}
	question := controls.Paragraph("Delete "+listOfFiles(baseNames(leftOver))+"?", widget.MediumImportance)
	question.TextStyle.Bold = true
	d.Show("Exported, but older files are left over", container.NewVBox(notes, question), nil)
	d.FocusCancel()
}

func baseNames(paths []string) (names []string) {
	for _, path := range paths {
		names = append(names, filepath.Base(path))
	}
	return names
}

// confirmOverwriting calls write, but first asks if any of the files is an input, or exists
// under another name than chosen, the one that the file dialog has asked about.
func (w *Window) confirmOverwriting(chosen string, files []string, write func(agreed bool)) {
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
		write(false)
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
	d.AddThen("Overwrite", func() { write(true) }).Importance = widget.DangerImportance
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
