package window

import (
	"errors"

	"fyne.io/fyne/v2"

	"sortie/app/internal/ui/controls"
	"sortie/app/internal/ui/importdialog"
	"sortie/app/internal/ui/panels/votepanel"
	"sortie/model"
	"sortie/model/importer"
)

// orInField gives a command's shortcut to a text field that has the keyboard,
// since menus see shortcuts first.
func (w *Window) orInField(shortcut fyne.Shortcut, command func()) func() {
	return func() {
		target, takesShortcuts := w.Canvas().Focused().(fyne.Shortcutable)
		field, isField := target.(*controls.Field)
		// With nothing typed, Undo and Redo in a field concern the mission.
		undoOrRedo := shortcut.ShortcutName() == "Undo" || shortcut.ShortcutName() == "Redo"
		if takesShortcuts && (w.inDialog() || !undoOrRedo || !isField || field.Edited()) {
			target.TypedShortcut(shortcut)
		} else if !w.inDialog() {
			command()
		}
	}
}

func (w *Window) onVotes() bool {
	_, inList := w.Canvas().Focused().(*controls.List)
	return w.planner.Visible() && w.tabs.SelectedIndex() == votesTab && w.votes.OnMatrix() && !inList
}

func (w *Window) selectAll() {
	if w.onVotes() {
		w.votes.Matrix.SelectAll()
	} else {
		w.c.SelectAll()
	}
}

func (w *Window) copySelection() {
	switch {
	case w.onVotes():
		fyne.CurrentApp().Clipboard().SetContent(w.votes.Matrix.Copy())
	case w.Canvas().Focused() == fyne.Focusable(w.solving.Sequence.List) || len(w.c.Selection()) == 0:
		w.copySequence()
	default:
		m := w.c.Mission()
		rows := [][]string{{"Name", "Latitude", "Longitude", "Notes"}}
		if m.Frame != model.Geographic {
			rows[0][1], rows[0][2] = "y", "x"
		}
		for _, id := range w.c.Selection() {
			p, _ := m.Place(id)
			rows = append(rows, []string{
				model.GuardText(p.Name),
				model.FormatNumber(p.At.Y),
				model.FormatNumber(p.At.X),
				model.GuardText(p.Notes),
			})
		}
		fyne.CurrentApp().Clipboard().SetContent(model.JoinCells(rows))
	}
}

// paste writes bare numbers into the matrix, and imports anything else.
func (w *Window) paste() {
	request := importdialog.Request{Pasted: fyne.CurrentApp().Clipboard().Content()}
	if request.Pasted == "" {
		w.c.Tell("The clipboard has no cells.")
		return
	}
	if w.onVotes() {
		request.Role = importer.Votes
		if err := w.votes.Matrix.Paste(request.Pasted); !errors.Is(err, votepanel.ErrHasNames) {
			if err != nil {
				w.c.OnError("Nothing was pasted", err)
			}
			return
		}
	}
	w.importFrom(request)
}

func (w *Window) askForTitle() {
	setTitle := func(title string) error { return w.c.Do(model.SetTitle(title)) }
	controls.AskText(w, "Mission title", "It heads the exported plan.", w.c.Mission().Title, setTitle)
}
