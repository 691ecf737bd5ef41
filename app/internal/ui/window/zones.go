package window

import (
	"context"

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
	endings := []string{".kml", ".kmz", ".geojson", ".json", ".zip", ".gpkg"}
	w.pick(picker.Request{Title: "Import keep-out zones", Extensions: endings}, func(paths []string) {
		w.c.NoteInputs(paths...)
		m := w.c.Mission()
		w.c.Start("Reading the zones", true, func(ctx context.Context, _ *controller.Task) (func(), error) {
			source, err := importer.ReadFile(paths[0])
			if err != nil {
				return nil, err
			}
			found, err := importer.ReadZones(ctx, m, source)
			if err != nil {
				return nil, err
			}
			return func() { w.addZones(found) }, nil
		})
	})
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
