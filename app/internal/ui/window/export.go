package window

import (
	"context"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"sortie/app/internal/drawing/look"
	"sortie/app/internal/drawing/mapdraw"
	"sortie/app/internal/drawing/paint"
	"sortie/app/internal/drawing/snapshot"
	"sortie/app/internal/ui/controls"
	"sortie/app/internal/ui/picker"
	"sortie/model/exporter"
)

func (w *Window) askToExport() {
	w.commitTyping()
	if _, err := w.c.Mission().CurrentPlan(); err != nil {
		w.c.OnError("Nothing to export", err)
		return
	}
	d := controls.NewDialog(w, 700, "Cancel")
	formats := exporter.Formats()
	usedLast := func(f exporter.Format) bool { return f.Extension == w.prefs.String(keyFormat) }
	chosen := max(0, slices.IndexFunc(formats, usedLast))
	export := d.AddThen("Export…", func() { w.exportAs(formats[chosen]) })
	d.AddThen("Copy the sequence", w.copySequence)
	about := container.NewVBox()
	l := controls.NewList(fyne.NewSize(240, float32(26*len(formats))))
	l.Length = func() int { return len(formats) }
	l.Selected = func(row int) bool { return row == chosen }
	l.OnOpen = func(int) { export.Tapped(nil) }
	l.OnPick = func(row, _ int, _ fyne.KeyModifier) {
		chosen = row
		about.Objects = w.aboutFormat(formats[row])
		about.Refresh()
		controls.EnableIf(formats[row].Check(w.c.Mission()) == nil, export)
	}
	l.DrawRow = func(c *paint.Canvas, row int, box paint.Rect) {
		p := look.Current()
		c.Text(formats[row].Name, paint.Pt(8, box.Centre().Y), look.Text(p.Ink))
		c.Text(formats[row].Extension, paint.Pt(box.Max.X-8, box.Centre().Y), look.Small(p.Faint, paint.Right))
	}
	l.OnEscape = d.Close
	l.OnPick(chosen, 0, 0)
	d.Show("Export the plan", controls.Between(l, about, nil), nil)
	l.Reveal(chosen)
	w.Canvas().Focus(l)
}

func (w *Window) aboutFormat(f exporter.Format) []fyne.CanvasObject {
	m := w.c.Mission()
	about := []fyne.CanvasObject{controls.Paragraph(f.Purpose, widget.MediumImportance)}
	switch err := f.Check(m); {
	case err != nil:
		return append(about, controls.Paragraph(controls.Sentence(err.Error()), widget.DangerImportance))
	case f.Autopilot:
		return append(about, controls.Paragraph("A pre-flight check comes next.", widget.LowImportance))
	case f.Extension == ".pdf" || f.Extension == ".xlsx":
		paper := controls.NewChoice(func(p exporter.Paper) { w.prefs.SetString(keyPaper, string(p)) },
			controls.Opt(exporter.A4, "A4"), controls.Opt(exporter.Letter, "Letter")).Display(w.exportOptions().Paper)
		return append(about, container.NewHBox(widget.NewLabel("Paper"), paper),
			controls.Paragraph("Units and positions are as chosen under View.", widget.LowImportance))
	}
	return about
}

func (w *Window) exportOptions() exporter.Options {
	return exporter.Options{
		Display: w.c.Display(),
		Curve:   w.c.KnownCurve(),
		Paper:   exporter.Paper(w.prefs.StringWithFallback(keyPaper, string(exporter.A4))),
		DJI:     w.prefs.dji(),
	}
}

func (w *Window) exportAs(f exporter.Format) {
	w.prefs.SetString(keyFormat, f.Extension)
	if f.Autopilot {
		w.checkBeforeFlight(f)
	} else {
		w.askWhereToExport(f)
	}
}

func (w *Window) askWhereToExport(f exporter.Format) {
	r := picker.Request{
		Title:      "Export as " + f.Name,
		Extensions: []string{f.Extension},
		SaveAs:     w.fileName() + " plan" + f.Extension,
		CallerAsks: func(path string) bool {
			written, _ := exporter.Files(path, w.c.Mission())
			return w.c.IsInput(path) || !slices.Contains(written, path)
		},
	}
	w.pick(r, func(paths []string) {
		m := w.c.Mission()
		path := paths[0]
		options := w.exportOptions()
		layers := w.maps.Layers(true)
		w.writeOutput(output{
			label: "Exporting",
			path:  path,
			files: func() (written, leftOver []string, err error) {
				written, leftOver = exporter.Files(path, m)
				return written, leftOver, nil
			},
			write: func(ctx context.Context, mayReplace bool) (exporter.Outcome, error) {
				options.Overwrite = mayReplace
				options.Map = snapshot.Of(ctx, m, options.Display, func() []mapdraw.Layer { return layers })
				outcome, err := exporter.Write(ctx, path, m, options)
				outcome.Warnings = append(outcome.Warnings, snapshot.Warnings(layers)...)
				return outcome, err
			},
		})
	})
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
