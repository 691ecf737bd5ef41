package window

import (
	"context"
	"errors"
	"os"
	"path/filepath"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"sortie/app/internal/ui/controller"
	"sortie/app/internal/ui/controls"
	"sortie/app/internal/ui/panels/solvepanel"
	"sortie/model"
	"sortie/model/exporter"
)

const djiEnding = ".kmz"

// preflight is the step before a ground station's file is named.
type preflight struct {
	*Window
	format    exporter.Format
	dialog    *controls.Dialog
	autopilot controls.Row
	items     *fyne.Container
	proceed   *controls.Button
	trial     *controller.Task
}

// checkBeforeFlight calls proceed if the planner goes on.
func (w *Window) checkBeforeFlight(f exporter.Format, proceed func()) {
	d := controls.NewDialog(w, 680, "Cancel")
	p := &preflight{Window: w, format: f, dialog: d, items: container.NewStack()}
	p.proceed = d.AddThen("Export…", proceed)
	d.OnClosed = func() { p.trial.Drop() }
	d.Aside = d.NewButton("Flight settings…", func() {
		d.Close()
		w.solving.ShowFlying(func() { w.checkAgain(f, proceed) })
	})
	picked := func() {
		p.check()
		d.Complain("")
	}
	p.autopilot = w.firmwareRow(picked)
	if f.Extension == djiEnding {
		p.autopilot = w.djiRow(picked)
	}
	p.check()
	advice := controls.Paragraph("Obstacles are not checked. Review the route in the ground station before you fly.",
		widget.MediumImportance)
	d.Show("Pre-flight check for "+f.Name, container.NewVBox(p.items, advice), nil)
}

// check works the items out, in the background if that reads terrain files.
func (p *preflight) check() {
	m, display := p.c.Mission(), p.c.Display()
	if !p.c.HasTerrain() {
		p.show(exporter.Preflight(m, display))
		return
	}
	p.trial.Drop()
	p.proceed.Disable()
	p.trial = p.c.Start("Checking the ground", true, func(context.Context, *controller.Task) (func(), error) {
		items := exporter.Preflight(m, display)
		return func() {
			p.show(items)
			p.dialog.Fit()
			if p.Canvas().Focused() == nil {
				p.Canvas().Focus(p.proceed)
			}
		}, nil
	})
}

// show lists the items, and finds out in the background whether the format would refuse the plan.
func (p *preflight) show(items []exporter.CheckItem) {
	m := p.c.Mission()
	options := p.exportOptions()
	rows := []controls.Row{p.autopilot}
	for _, item := range items {
		rows = append(rows, checkRow(item))
	}
	p.items.Objects = []fyne.CanvasObject{controls.Form(rows...)}
	p.items.Refresh()
	p.trial.Drop()
	if p.format.Extension == djiEnding && options.DJI == "" {
		p.proceed.Disable()
		return
	}
	p.proceed.Enable()
	p.trial = p.c.Start("Checking", false, func(ctx context.Context, _ *controller.Task) (func(), error) {
		refusal := tryExport(ctx, p.format, m, options)
		return func() {
			if refusal != nil {
				p.proceed.Disable()
				p.dialog.Complain("this cannot be exported: " + solvepanel.WithoutFlags(refusal.Error()))
			}
		}, nil
	})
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

func checkRow(item exporter.CheckItem) controls.Row {
	value := controls.Paragraph(item.Value, widget.MediumImportance)
	if item.Concern == "" {
		return controls.Labelled(item.Label, value)
	}
	concern := controls.Paragraph(controls.Sentence(solvepanel.WithoutFlags(item.Concern)), widget.WarningImportance)
	concern.TextStyle.Bold = true
	sign := widget.NewIcon(theme.NewWarningThemedResource(theme.WarningIcon()))
	return controls.Labelled(item.Label, controls.Lines(value, controls.Between(sign, concern, nil)))
}

func (w *Window) firmwareRow(picked func()) controls.Row {
	choice := solvepanel.NewFirmwareChoice(func(firmware model.Firmware) {
		w.prefs.SetString(keyFirmware, string(firmware))
		_ = w.c.Retime(model.ChangeAircraft(func(a *model.Aircraft) { a.Firmware = firmware }), picked) // it is one on offer
	})
	return controls.Labelled("Firmware", choice.Display(w.c.Mission().Vehicles[0].Firmware))
}

func (w *Window) djiRow(picked func()) controls.Row {
	var models []controls.Option[string]
	for _, dji := range exporter.DJIModels() {
		models = append(models, controls.Opt(dji.Key, dji.Name))
	}
	choice := controls.NewChoice(func(key string) {
		w.prefs.SetString(keyDJI, key)
		picked()
	}, models...)
	choice.PlaceHolder = "Choose the model that will fly it…"
	return controls.Labelled("DJI model", choice.Display(w.prefs.dji()))
}
