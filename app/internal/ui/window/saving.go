package window

import (
	"path/filepath"
	"strings"

	"sortie/app/internal/ui/controls"
	"sortie/app/internal/ui/picker"
	"sortie/model/missionfile"
)

// ifNothingIsLost goes on at once, or after the planner has saved or given up the changes.
func (w *Window) ifNothingIsLost(then func()) {
	w.commitTyping()
	if !w.c.Unsaved() {
		then()
		return
	}
	d := controls.NewDialog(w, 460, "Cancel")
	d.AddThen("Save", func() { w.save(then) })
	d.AddThen("Don't save", then)
	d.Ask("Save the changes?", "“"+w.c.Name()+"” has changes that are not saved.")
}

func (w *Window) save(then func()) {
	if w.c.Path() == "" {
		w.saveAs(then)
		return
	}
	w.saveTo(w.c.Path(), then)
}

func (w *Window) saveTo(path string, then func()) {
	w.c.Save(path, func() {
		w.remember(path)
		w.offerGathering()
		then()
	}, func(overwrite func()) {
		d := controls.NewDialog(w, 520, "Cancel")
		d.AddThen("Save as…", func() { w.saveAs(then) })
		d.AddThen("Overwrite", overwrite)
		d.Ask("The file has changed on disk", filepath.Base(path)+
			" was changed by another program or person after you opened it. Save under another name to keep both.")
	})
}

func (w *Window) saveAs(then func()) {
	r := picker.Request{
		Title:      "Save the mission",
		Extensions: []string{missionfile.Extension},
		SaveAs:     w.fileName() + missionfile.Extension,
		CallerAsks: func(path string) bool { return w.c.IsInput(path) && !w.c.IsOwnFile(path) },
	}
	w.pick(r, func(paths []string) {
		path := paths[0]
		save := func() { w.saveTo(path, then) }
		if w.c.IsOwnFile(path) {
			save()
		} else {
			w.confirmOverwriting(path, paths, func(bool) { save() })
		}
	})
}

// fileName is the mission's name, without what some system forbids in a file's.
func (w *Window) fileName() string {
	return strings.Map(func(r rune) rune {
		if strings.ContainsRune(`/\:*?"<>|`, r) {
			return '-'
		}
		return r
	}, w.c.Name())
}
