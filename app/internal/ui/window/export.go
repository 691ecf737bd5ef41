package window

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"sortie/app/internal/drawing/look"
	"sortie/app/internal/drawing/paint"
	"sortie/app/internal/ui/controls"
	"sortie/model"
	"sortie/model/exporter"
)

const briefingEnding = ".pdf"

// formatChooser is the dialog in which the formats of an export are ticked.
type formatChooser struct {
	*Window
	formats []exporter.Format
	ticked  []bool
	current int // the one that is explained

	list   *controls.List
	about  *fyne.Container
	export *controls.Button
}

func (w *Window) askToExport() {
	w.commitTyping()
	if _, err := w.c.Mission().CurrentPlan(); err != nil {
		w.c.OnError("Nothing to export", err)
		return
	}
	d := controls.NewDialog(w, 700, "Cancel")
	f := &formatChooser{Window: w, formats: exporter.Formats(), about: container.NewVBox()}
	for _, format := range f.formats {
		usedLast := slices.Contains(w.prefs.formats(), format.Extension)
		f.ticked = append(f.ticked, usedLast && format.Check(w.c.Mission()) == nil)
	}
	f.export = d.AddThen("Export…", func() {
		w.prefs.SetString(keyFormat, strings.Join(endingsOf(f.chosen()), " "))
		w.exportAs(f.chosen()...)
	})
	d.AddThen("Copy the sequence", w.copySequence)
	d.Aside = widget.NewLabel("Tick any number, with a click or Space.")
	l := controls.NewList(fyne.NewSize(270, float32(26*len(f.formats))))
	f.list = l
	l.Length = func() int { return len(f.formats) }
	l.Selected = func(row int) bool { return row == f.current }
	l.OnOpen = func(int) { f.export.Tapped(nil) }
	l.OnPick = func(row, _ int, _ fyne.KeyModifier) { f.explain(row) }
	l.OnClick = f.toggle
	l.DrawRow = f.drawRow
	l.OnEscape = d.Close
	f.explain(max(0, slices.Index(f.ticked, true)))
	d.Show("Export the plan", controls.Between(l, f.about, nil), nil)
	l.Reveal(f.current)
	w.Canvas().Focus(l)
}

// chosen has the briefing first, as it is the one to be opened afterwards.
func (f *formatChooser) chosen() (formats []exporter.Format) {
	for i, format := range f.formats {
		if f.ticked[i] && format.Extension == briefingEnding {
			formats = slices.Insert(formats, 0, format)
		} else if f.ticked[i] {
			formats = append(formats, format)
		}
	}
	return formats
}

func (f *formatChooser) toggle(row int) {
	f.ticked[row] = !f.ticked[row] && f.formats[row].Check(f.c.Mission()) == nil
	f.explain(row)
}

func (f *formatChooser) explain(row int) {
	f.current = row
	f.about.Objects = f.aboutFormat(f.formats[row])
	f.about.Refresh()
	f.list.Refresh()
	controls.EnableIf(slices.Contains(f.ticked, true), f.export)
}

func (f *formatChooser) drawRow(c *paint.Canvas, row int, box paint.Rect) {
	p, format, y := look.Current(), f.formats[row], box.Centre().Y
	tickBox := paint.Box(8, y-8, 16, 16)
	if f.ticked[row] {
		c.Rounded(tickBox, 3, p.Accent)
		c.Path([]paint.Point{{X: 12, Y: y}, {X: 15, Y: y + 3.5}, {X: 20.5, Y: y - 3.5}}, 1.8, paint.Legible(p.Accent))
	} else {
		c.Rounded(tickBox, 3, p.Faint)
		c.Rounded(tickBox.Grown(-1.2), 2, p.Paper)
	}
	name := look.Text(p.Ink)
	if format.Check(f.c.Mission()) != nil {
		name.Ink = p.Faint
	}
	c.Text(format.Name, paint.Pt(32, y), name)
	c.Text(format.Extension, paint.Pt(box.Max.X-8, y), look.Small(p.Faint, paint.Right))
}

func (w *Window) aboutFormat(f exporter.Format) []fyne.CanvasObject {
	m := w.c.Mission()
	about := []fyne.CanvasObject{controls.Paragraph(f.Purpose, widget.MediumImportance)}
	switch err := f.Check(m); {
	case err != nil:
		return append(about, controls.Paragraph(controls.Sentence(err.Error()), widget.DangerImportance))
	case f.Autopilot:
		return append(about, controls.Paragraph("A pre-flight check comes next.", widget.LowImportance))
	case f.Extension == briefingEnding || f.Extension == ".xlsx":
		paper := controls.NewChoice(func(p exporter.Paper) { w.prefs.SetString(keyPaper, string(p)) },
			controls.Opt(exporter.A4, "A4"), controls.Opt(exporter.Letter, "Letter")).Display(w.exportOptions().Paper)
		about = append(about, container.NewHBox(widget.NewLabel("Paper"), paper),
			controls.Paragraph("Units and positions are as chosen under View.", widget.LowImportance))
	}
	if headings := exporter.DetailHeadings(m); f.Extension == briefingEnding && headings != nil {
		about = append(about, widget.NewLabel("Also print at each stop"), w.newDetailChoice(headings))
	}
	return about
}

// newDetailChoice ticks the details that are printed. The mission keeps the choice.
func (w *Window) newDetailChoice(headings []string) fyne.CanvasObject {
	const tallest = 110
	choice := widget.NewCheckGroup(headings, nil)
	choice.Selected = slices.Clone(w.c.Mission().Printed)
	choice.OnChanged = func(ticked []string) { w.c.Try(model.SetPrinted(ticked...)) }
	return controls.Sized(0, min(choice.MinSize().Height, tallest), container.NewScroll(choice))
}

func (w *Window) exportOptions() exporter.Options {
	return exporter.Options{
		Display: w.c.Display(),
		Curve:   w.c.KnownCurve(),
		Paper:   exporter.Paper(w.prefs.StringWithFallback(keyPaper, string(exporter.A4))),

		Name: w.c.Name(),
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
