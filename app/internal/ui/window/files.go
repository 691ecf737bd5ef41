package window

import (
	"cmp"
	"context"
	"path/filepath"
	"slices"
	"strings"

	"fyne.io/fyne/v2"

	"sortie/app/internal/ui/controls"
	"sortie/app/internal/ui/importdialog"
	"sortie/app/internal/ui/panels/mappanel"
	"sortie/app/internal/ui/picker"
	"sortie/assets"
	"sortie/model"
	"sortie/model/importer"
	"sortie/model/missionfile"
)

var (
	mapEndings = []string{".gpx", ".kml", ".kmz", ".geojson", ".json", ".shp", ".zip", ".gpkg"}
	// readEndings are those of every file that the importer reads. It sees for itself what one holds.
	readEndings = slices.Concat([]string{missionfile.Extension}, picker.Sheets, mapEndings)
	// shapeEndings are those of the files that come with a .shp, and are read through it.
	shapeEndings = []string{".dbf", ".shx", ".prj", ".cpg", ".qix", ".qmd", ".sbn", ".sbx", ".shp.xml"}
)

// start takes a mission, and the file that it was read from or nil.
func (w *Window) start(m model.Mission, source *importer.Source) {
	w.showPlanner()
	w.c.Replace(m, source)
	w.showMission()
	if source != nil {
		w.remember(source.Path())
	}
}

func (w *Window) showMission() {
	w.tabs.SelectIndex(mapTab)
	w.Canvas().Focus(w.maps.Map)
	w.refreshMenus()
}

func (w *Window) remember(path string) {
	w.prefs.addRecent(path)
	w.prefs.SetString(keyFolder, filepath.Dir(path))
	w.refreshMenus()
}

func (w *Window) startNew(frame model.Frame) {
	w.ifNothingIsLost(func() { w.start(w.prefs.forNewMission(model.New(frame)), nil) })
}

func (w *Window) openExample() {
	w.ifNothingIsLost(func() {
		m, err := missionfile.Decode(context.Background(), assets.Example)
		if err != nil {
			w.c.OnError("The example cannot be opened", err)
			return
		}
		w.start(m, nil)
		w.c.Tell("The places and votes of this example are invented. Press Solve.")
	})
}

func (w *Window) pick(r picker.Request, chosen func([]string)) {
	w.commitTyping()
	r.Folder = cmp.Or(w.prefs.String(keyFolder), w.c.Folder())
	picker.Ask(w, r, func(paths []string) {
		w.prefs.SetString(keyFolder, filepath.Dir(paths[0]))
		chosen(paths)
	})
}

func (w *Window) askToOpen() {
	r := picker.Request{Title: "Open", Extensions: readEndings}
	w.pick(r, func(paths []string) { w.Open(paths...) })
}

// Open starts on the mission in some files. If they cannot be read, the open mission stays.
func (w *Window) Open(paths ...string) {
	w.c.NoteInputs(paths...)
	importdialog.Start(w.c, w, importdialog.Request{Paths: paths, Into: model.New(model.Geographic), Opening: true,
		Done: func(m model.Mission, source *importer.Source, votesRead string) {
			if !source.IsMission() {
				m = w.prefs.forNewMission(m)
			}
			w.ifNothingIsLost(func() {
				w.start(m, source)
				if !source.IsMissionFile() {
					targets := controls.Count(len(m.Targets()), "target")
					ballots := controls.Count(len(m.Ballots), "ballot")
					w.c.Tell("Read " + targets + " and " + ballots + " from " + source.Name() + ". " + votesRead)
				}
			})
		}})
}

func (w *Window) askToImport(role importer.Role) {
	r := picker.Request{Title: "Import " + string(role), Extensions: readEndings, Several: role == importer.Votes}
	w.pick(r, func(paths []string) { w.importFrom(importdialog.Request{Paths: paths, Role: role}) })
}

func (w *Window) importFrom(r importdialog.Request) {
	w.commitTyping()
	w.c.StopNow()
	w.c.NoteInputs(r.Paths...)
	r.Into = w.c.Mission()
	r.Done = func(m model.Mission, source *importer.Source, votesRead string) {
		if r.Role == importer.Anything && source.IsMission() {
			w.ifNothingIsLost(func() { w.start(m, nil) })
			return
		}
		w.c.Import(m)
		w.c.Tell(votesRead)
		onlyVotesAdded := len(m.Ballots) > len(r.Into.Ballots) && len(m.Places) == len(r.Into.Places)
		if r.Role == importer.Votes || onlyVotesAdded {
			w.tabs.SelectIndex(votesTab)
		}
	}
	importdialog.Start(w.c, w, r)
}

// withoutShapeParts leaves only the .shp of a shapefile whose files were all dropped.
func withoutShapeParts(paths []string) []string {
	return slices.DeleteFunc(slices.Clone(paths), func(path string) bool {
		return slices.ContainsFunc(shapeEndings, func(ending string) bool {
			stem, isPart := strings.CutSuffix(strings.ToLower(path), ending)
			isItsShape := func(other string) bool { return strings.EqualFold(other, stem+".shp") }
			return isPart && slices.ContainsFunc(paths, isItsShape)
		})
	})
}

func (w *Window) dropped(uris []fyne.URI) {
	var paths []string
	for _, uri := range uris {
		paths = append(paths, uri.Path())
	}
	w.takeTerrain(withoutShapeParts(paths), w.take)
}

// take opens a mission file, or anything if there is no mission yet, and imports the rest.
func (w *Window) take(paths []string) {
	saved := slices.IndexFunc(paths, func(path string) bool {
		return strings.EqualFold(filepath.Ext(path), missionfile.Extension)
	})
	switch {
	case w.inDialog() || paths == nil:
	case slices.Contains(mappanel.BackdropEndings, strings.ToLower(filepath.Ext(paths[0]))):
		w.maps.OpenBackdrop(paths[0])
	case saved >= 0:
		w.Open(paths[saved])
	case len(w.c.Mission().Places) == 0 && !w.c.HasTerrain():
		w.Open(paths...)
	default:
		w.importFrom(importdialog.Request{Paths: paths})
	}
}
