package window

import (
	"context"
	"errors"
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
	"sortie/model"
	"sortie/model/exporter"
	"sortie/model/findings"
)

const (
	djiEnding      = ".kmz"
	preflightWidth = 760
)

// preflight is the step before a ground station's file is named.
type preflight struct {
	*Window
	format  exporter.Format
	dialog  *controls.Dialog
	items   *fyne.Container
	proceed *controls.Button
	trial   *controller.Task
}

// checkBeforeFlight calls proceed if the planner goes on.
func (w *Window) checkBeforeFlight(f exporter.Format, proceed func()) {
	d := controls.NewDialog(w, preflightWidth, "Cancel")
	p := &preflight{Window: w, format: f, dialog: d, items: container.NewStack()}
	p.proceed = d.AddThen("Export…", proceed)
	d.OnClosed = func() { p.trial.Drop() }
	d.Aside = d.NewButton("Flight settings…", func() {
		d.Close()
		w.solving.ShowFlying(func() { w.checkAgain(f, proceed) })
	})
	advice := controls.Paragraph("Obstacles are not checked. Review the route in the ground station before you fly.",
		widget.MediumImportance)
	d.Show("Pre-flight check for "+f.Name, container.NewVBox(p.items, advice), nil)
	p.check()
}

// check works out the figures and the findings in the background, and tries whether the format takes the plan.
func (p *preflight) check() {
	m, display, options := p.c.Mission(), p.c.Display(), p.exportOptions()
	p.trial.Drop()
	p.proceed.Disable()
	p.dialog.Complain("")
	p.trial = p.c.Start("Checking the plan", true, func(ctx context.Context, _ *controller.Task) (func(), error) {
		plan, refusal := m.CurrentPlan()
		if refusal != nil {
			return func() { p.show(nil, nil, refusal) }, nil
		}
		items, found := exporter.Preflight(m, display), findings.Of(ctx, p.format.Flown(m), plan)
		if found.Refusal() == nil {
			refusal = tryExport(ctx, p.format, m, options)
		}
		return func() { p.show(items, found, refusal) }, nil
	})
}

func (p *preflight) show(items []exporter.CheckItem, found findings.List, refusal error) {
	var rows []controls.Row
	if team := p.c.Mission().Vehicles; !slices.ContainsFunc(team, isUnlike(team[0])) {
		rows = append(rows, p.autopilotRow())
	}
	list := func(label string, level findings.Level, importance widget.Importance) {
		var lines []string
		for _, text := range found.At(level) {
			lines = append(lines, controls.Sentence(solvepanel.WithoutFlags(text)))
		}
		if lines != nil {
			rows = append(rows, controls.Labelled(label, controls.Paragraph(strings.Join(lines, "\n"), importance)))
		}
	}
	list("Do not fly", findings.Stop, widget.DangerImportance)
	list("Caution", findings.Tell, widget.WarningImportance)
	if found.Refusal() == nil {
		list("Before flight", findings.Set, widget.MediumImportance)
	}
	for _, item := range items {
		rows = append(rows, controls.Labelled(item.Label, controls.Paragraph(item.Value, widget.MediumImportance)))
	}
	form := controls.Form(rows...)
	for range 2 { // wrapped text knows its height only once it has its width
		form.Resize(fyne.NewSize(preflightWidth-40, form.MinSize().Height))
	}
	height := min(form.MinSize().Height, p.Canvas().Size().Height-220)
	p.items.Objects = []fyne.CanvasObject{controls.Sized(0, height, container.NewVScroll(form))}
	p.items.Refresh()
	switch {
	case refusal != nil:
		p.dialog.Complain("this cannot be exported: " + solvepanel.WithoutFlags(refusal.Error()))
	case found.Refusal() == nil:
		p.proceed.Enable()
		p.Canvas().Focus(p.proceed)
	}
	p.dialog.Fit()
}

// tryExport says why the exporter refuses a plan, by running it in a temporary folder. A fault
// of that folder says nothing about the plan, and is no refusal.
func tryExport(ctx context.Context, f exporter.Format, m model.Mission, o exporter.Options) error {
	folder, err := os.MkdirTemp("", "sortie")
	if err != nil {
		return nil
	}
	defer func() { _ = os.RemoveAll(folder) }()
	_, err = exporter.Write(ctx, filepath.Join(folder, "trial"+f.Extension), m, o)
	if cause := errors.Unwrap(err); cause != nil && !strings.Contains(cause.Error(), folder) {
		return cause
	}
	return nil
}

// checkAgain returns to the check from the flight settings, unless they have changed the plan's figures.
func (w *Window) checkAgain(f exporter.Format, proceed func()) {
	if _, err := w.c.Mission().CurrentPlan(); err != nil {
		w.c.Tell("Nothing was exported. The settings have changed, so solve again first.")
		return
	}
	w.checkBeforeFlight(f, proceed)
}

// isUnlike tells a vehicle with another autopilot. A mixed team's are chosen where the team is.
func isUnlike(first model.Vehicle) func(model.Vehicle) bool {
	return func(v model.Vehicle) bool { return v.Firmware != first.Firmware || v.DJI != first.DJI }
}

// autopilotRow chooses the firmware or the DJI model. The plan then gets the times that this flies.
func (p *preflight) autopilotRow() controls.Row {
	v := p.c.Mission().Vehicles[0]
	change := func(change func(*model.Aircraft)) {
		_ = p.c.Retime(model.ChangeAircraft(change), p.check) // it is one on offer
	}
	if p.format.Extension != djiEnding {
		choice := solvepanel.NewFirmwareChoice(func(firmware model.Firmware) {
			p.prefs.SetString(keyFirmware, string(firmware))
			change(func(a *model.Aircraft) { a.Firmware, a.DJI = firmware, "" })
		})
		return controls.Labelled("Firmware", choice.Display(v.Firmware))
	}
	var models []controls.Option[string]
	for _, dji := range exporter.DJIModels() {
		models = append(models, controls.Opt(dji.Key, dji.Name))
	}
	choice := controls.NewChoice(func(key string) { change(func(a *model.Aircraft) { a.DJI = key }) }, models...)
	choice.PlaceHolder = "Choose the model that will fly it…"
	return controls.Labelled("DJI model", choice.Display(v.DJI))
}
