package window

import (
	"context"
	"path/filepath"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"sortie/app/internal/controller"
	"sortie/app/internal/controls"
	"sortie/app/internal/picker"
	"sortie/model/exporter"
)

func (w *Window) askToExport() {
	w.settle()
	if _, err := w.c.Mission().CurrentPlan(); err != nil {
		w.c.OnError("Nothing to export", err)
		return
	}
	formats := exporter.Formats()
	var names []string
	chosen := formats[0]
	purpose := controls.Paragraph("", widget.MediumImportance)
	for _, f := range formats {
		if names = append(names, f.Name); f.Extension == w.prefs.String(keyFormat) {
			chosen = f
		}
	}
	group := widget.NewRadioGroup(names, func(name string) {
		for _, f := range formats {
			if f.Name == name {
				chosen = f
				purpose.SetText(f.Purpose)
			}
		}
	})
	group.Required = true
	group.SetSelected(chosen.Name)
	d := controls.NewDialog(w, 560, "Cancel")
	d.AddThen("Export…", func() { w.exportAs(chosen) })
	d.AddThen("Copy the sequence", w.copySequence)
	d.Show("Export the plan", container.NewVBox(group, purpose), nil)
}

func (w *Window) exportOptions() exporter.Options { return exporter.Options{Display: w.c.Display()} }

func (w *Window) exportAs(f exporter.Format) {
	w.prefs.SetString(keyFormat, f.Extension)
	r := picker.Request{Title: "Export as " + f.Name, Extensions: []string{f.Extension}, SaveAs: w.fileName() + " plan" + f.Extension}
	w.pick(r, func(paths []string) {
		m, options := w.c.Mission(), w.exportOptions()
		w.c.Start("Exporting", true, func(ctx context.Context, _ *controller.Task) (func(), error) {
			outcome, err := exporter.Write(ctx, paths[0], m, options)
			if err != nil {
				return nil, err
			}
			return func() { w.reportExport(outcome) }, nil
		})
	})
}

func (w *Window) reportExport(outcome exporter.Outcome) {
	var names []string
	for _, path := range outcome.Files {
		names = append(names, filepath.Base(path))
	}
	if len(names) > 3 {
		names = []string{controls.Count(len(names), "file")}
	}
	w.c.Tell("Exported " + strings.Join(names, ", ") + " to " + filepath.Dir(outcome.Files[0]) + ".")
	if outcome.Warnings != nil {
		controls.Tell(w, "Exported, with a warning", strings.Join(outcome.Warnings, "\n"))
	}
}

func (w *Window) copySequence() {
	text, err := exporter.Clipboard(w.c.Mission(), w.exportOptions())
	if err != nil {
		w.c.OnError("Nothing to copy", err)
		return
	}
	fyne.CurrentApp().Clipboard().SetContent(text)
	w.c.Tell("The sequence is on the clipboard.")
}
