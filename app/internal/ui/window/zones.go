package window

import (
	"context"

	"sortie/app/internal/ui/controller"
	"sortie/app/internal/ui/controls"
	"sortie/app/internal/ui/picker"
	"sortie/model"
	"sortie/model/importer"
)

func (w *Window) drawZone(circle bool) {
	w.tabs.SelectIndex(mapTab)
	w.maps.DrawZone(circle)
}

func (w *Window) askForZones() {
	endings := []string{".kml", ".kmz", ".geojson", ".json"}
	w.pick(picker.Request{Title: "Import keep-out zones", Extensions: endings}, func(paths []string) {
		w.c.NoteInputs(paths...)
		m := w.c.Mission()
		w.c.Start("Reading the zones", true, func(ctx context.Context, _ *controller.Task) (func(), error) {
			source, err := importer.ReadFile(paths[0])
			if err != nil {
				return nil, err
			}
			zones, warnings, err := importer.Zones(ctx, m, source)
			if err != nil {
				return nil, err
			}
			return func() {
				w.tabs.SelectIndex(mapTab)
				w.c.Try(model.AddZones(zones...))
				if len(warnings) > 0 {
					text := importer.Report{Problems: warnings}.Err().Error()
					controls.Tell(w, "Imported "+controls.Count(len(zones), "zone"), text)
				}
			}, nil
		})
	})
}
