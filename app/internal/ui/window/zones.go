package window

import (
	"context"
	"errors"
	"slices"

	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"sortie/app/internal/ui/controller"
	"sortie/app/internal/ui/controls"
	"sortie/app/internal/ui/picker"
	"sortie/model/importer"
)

func (w *Window) drawZone(circle bool) {
	w.tabs.SelectIndex(mapTab)
	w.maps.DrawZone(circle)
}

func (w *Window) selectNextZone() {
	w.tabs.SelectIndex(mapTab)
	w.Canvas().Focus(w.maps.Map)
	w.maps.Map.SelectNextZone()
}

func (w *Window) askForZones() {
	endings := []string{".kml", ".kmz", ".geojson", ".json", ".zip", ".shp", ".gpkg", ".gpx", ".csv", ".xlsx"}
	w.pick(picker.Request{Title: "Import keep-out zones", Extensions: endings}, func(paths []string) {
		w.c.NoteInputs(paths...)
		w.readZones(paths[0], nil)
	})
}

// readZones reads a file with the planner's answers so far.
func (w *Window) readZones(path string, answers []importer.Amendment) {
	m := w.c.Mission()
	w.c.Start("Reading the zones", true, func(ctx context.Context, _ *controller.Task) (func(), error) {
		source, err := importer.ReadFile(path)
		if err != nil {
			return nil, err
		}
		found, err := importer.ReadZones(ctx, m, source, answers...)
		if question, ok := errors.AsType[importer.Problem](err); ok && question.Answers != nil {
			return func() { w.askAboutZones(question, path, answers) }, nil
		} else if err != nil {
			return nil, err
		}
		return func() { w.addZones(found) }, nil
	})
}

func (w *Window) askAboutZones(question importer.Problem, path string, earlier []importer.Amendment) {
	d := controls.NewDialog(w, 520, "Cancel")
	box := container.NewVBox(controls.Paragraph(controls.Sentence(question.Text), widget.MediumImportance))
	for _, answer := range question.Answers {
		box.Add(d.NewButton(answer.Label, func() {
			d.Close()
			w.readZones(path, slices.Concat(earlier, answer.Amendments))
		}))
		box.Add(controls.Paragraph(controls.Sentence(answer.Effect), widget.MediumImportance))
	}
	d.Show("Zones in "+question.File, box, nil)
	d.FocusCancel()
}

func (w *Window) addZones(found importer.ZoneImport) {
	w.tabs.SelectIndex(mapTab)
	edit := found.Edit()
	if err := w.c.Do(edit); err != nil {
		w.c.OnError(edit.Name, err)
	} else if len(found.Warnings) > 0 {
		text := importer.Report{Problems: found.Warnings}.Err().Error()
		controls.Tell(w, "Imported "+controls.Count(len(found.Zones), "zone"), text)
	}
}
