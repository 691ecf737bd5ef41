package window

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"sortie/app/internal/system/aircraft"
	"sortie/app/internal/ui/controls"
	"sortie/app/internal/ui/panels/solvepanel"
	"sortie/model"
	"sortie/model/exporter"
)

const djiEnding = ".kmz"

// checkBeforeFlight is the step before a ground station's file is named.
func (w *Window) checkBeforeFlight(f exporter.Format) {
	d := controls.NewDialog(w, 680, "Cancel")
	proceed := d.AddThen("Export…", func() { w.askWhereToExport(f) })
	d.Aside = d.NewButton("Flight settings…", func() {
		d.Close()
		w.solving.ShowFlying(func() { w.checkAgain(f) })
	})
	content := container.NewVBox()
	var fill func()
	picked := func() {
		fill()
		d.Fit()
	}
	autopilot := w.firmwareRow(picked)
	if f.Extension == djiEnding {
		autopilot = w.djiRow(picked)
	}
	fill = func() {
		m := w.c.Mission()
		rows := []controls.Row{autopilot}
		for _, item := range exporter.Preflight(m, w.c.Display()) {
			rows = append(rows, checkRow(item))
		}
		content.Objects = []fyne.CanvasObject{
			controls.Form(rows...),
			controls.Paragraph("Obstacles are not checked. Review the route in the ground station before you fly.",
				widget.MediumImportance),
		}
		content.Refresh()
		controls.EnableIf(f.Extension != djiEnding || w.prefs.dji() != "", proceed)
	}
	fill()
	d.Show("Pre-flight check for "+f.Name, content, nil)
}

// checkAgain returns to the check from the flight settings, unless they have changed the plan's figures.
func (w *Window) checkAgain(f exporter.Format) {
	if _, err := w.c.Mission().CurrentPlan(); err != nil {
		w.c.Tell("Nothing was exported. The settings have changed, so solve again first.")
		return
	}
	w.exportAs(f)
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
		before := w.c.Mission().Flying
		after := before
		after.Firmware = firmware
		w.c.Try(model.SetFlying(aircraft.Changed(before, after)))
		w.prefs.SetString(keyFirmware, string(firmware))
		picked()
	})
	return controls.Labelled("Firmware", choice.Display(w.c.Mission().Flying.Firmware))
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
