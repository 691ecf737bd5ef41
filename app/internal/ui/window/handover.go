package window

import (
	"context"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"fyne.io/fyne/v2/widget"

	"sortie/app/internal/ui/controller"
	"sortie/app/internal/ui/controls"
	"sortie/app/internal/ui/picker"
	"sortie/model"
	"sortie/model/missionfile"
)

// linkedFiles are those that a mission names and does not hold: its terrain and its map.
func linkedFiles(m model.Mission) []string {
	if m.Backdrop.Path == "" {
		return slices.Clone(m.Terrain.Files)
	}
	return append(slices.Clone(m.Terrain.Files), m.Backdrop.Path)
}

func (w *Window) hasLinkedFiles() bool { return len(linkedFiles(w.c.Mission())) > 0 }

func isPresent(path string) bool {
	_, err := os.Stat(path)
	return !errors.Is(err, fs.ErrNotExist)
}

func (w *Window) missingFiles() []string {
	return slices.DeleteFunc(linkedFiles(w.c.Mission()), isPresent)
}

// followLinkedFiles asks for the missing files whenever the mission names others than before.
func (w *Window) followLinkedFiles() {
	var linked []string
	w.c.Listen(controller.Edited, func() {
		if slices.Equal(linkedFiles(w.c.Mission()), linked) {
			return
		}
		linked = linkedFiles(w.c.Mission())
		paths := slices.Clone(linked)
		w.c.Start("Looking for the files", false, func(context.Context, *controller.Task) (func(), error) {
			if len(slices.DeleteFunc(paths, isPresent)) == 0 {
				return nil, nil
			}
			return w.offerRelinking, nil
		})
	})
}

// offerRelinking asks where the missing files are.
func (w *Window) offerRelinking() {
	missing := w.missingFiles()
	if len(missing) == 0 {
		w.c.Tell("No file of this mission is missing.")
		return
	}
	name := filepath.Base(missing[0])
	d := controls.NewDialog(w, 560, "Not now")
	d.AddThen("Find "+name+"…", func() {
		r := picker.Request{Title: "Find " + name, Extensions: []string{strings.ToLower(filepath.Ext(name))}}
		w.pick(r, func(paths []string) { w.c.Try(relink(w.c.Mission(), missing[0], paths[0])) })
	})
	const most = 6
	text := strings.Join(missing[:min(len(missing), most)], "\n") +
		"\n\nShow Sortie one, and it finds the others in that folder. The mission and its plan are intact, " +
		"but no flight file is written without its terrain."
	d.Show(controls.Count(len(missing), "file")+" of this mission cannot be found",
		controls.Paragraph(text, widget.MediumImportance), nil)
}

// relink puts a file in the place of a missing one, and so too the other missing ones that lie beside it.
func relink(m model.Mission, missing, found string) model.Edit {
	m.Terrain.Files = slices.Clone(m.Terrain.Files)
	if i := slices.Index(m.Terrain.Files, missing); i >= 0 {
		m.Terrain.Files[i] = found
	} else {
		m.Backdrop.Path = found
	}
	return model.Become("Find files", missionfile.Relink(filepath.Dir(found), m))
}

// offerGathering points out, after a save, that the mission's folder is not all that another computer needs.
func (w *Window) offerGathering() {
	elsewhere := func(path string) bool { return !strings.HasPrefix(path, w.c.Folder()+string(filepath.Separator)) }
	if slices.ContainsFunc(linkedFiles(w.c.Mission()), elsewhere) {
		w.c.Tell("Saved. Its terrain or map is in another folder: to hand it on, use File > Gather in one folder.")
	}
}

// askToGather copies the mission and its files into a folder, which can be carried to another computer.
func (w *Window) askToGather() {
	if len(w.missingFiles()) > 0 {
		w.offerRelinking()
		return
	}
	r := picker.Request{Title: "Name a new folder", Extensions: []string{""}, SaveAs: w.fileName() + " handover"}
	w.pick(r, func(paths []string) {
		m := w.c.Mission()
		w.c.Start("Gathering the files", true, func(context.Context, *controller.Task) (func(), error) {
			if _, err := missionfile.Gather(paths[0], m); err != nil {
				return nil, err
			}
			notice := "The mission and its files are in " + paths[0] + ". Copy that whole folder."
			return func() { w.c.Tell(notice) }, nil
		})
	})
}
