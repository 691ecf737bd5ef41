package window

import (
	"cmp"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/widget"

	"sortie/app/internal/ui/controller"
	"sortie/app/internal/ui/controls"
)

func (w *Window) newStatusBar() fyne.CanvasObject {
	pointer, notice, state := controls.Line(""), controls.Line(""), controls.Line("")
	notice.Importance, state.Alignment = widget.HighImportance, fyne.TextAlignTrailing
	w.maps.OnPointer = pointer.SetText
	w.c.Listen(controller.FileChanged|controller.Busy|controller.NoticeChanged, func() {
		notice.SetText(w.c.Notice())
		saved := "Saved"
		state.Importance = widget.MediumImportance
		if w.c.Unsaved() {
			saved, state.Importance = "Unsaved changes", widget.WarningImportance
		} else if w.c.Path() == "" {
			saved = "No changes"
		}
		state.SetText(cmp.Or(w.c.Working(), saved))
	})
	inFull := controls.NewClickable(notice, func() {
		if notice.Text != "" {
			controls.Tell(w, "Notice", notice.Text)
		}
	})
	end := container.NewHBox(controls.Sized(150, 0, state))
	bar := controls.Between(w.withHeight(controls.Sized(236, 0, pointer)), inFull, end)
	end.Objects = slices.Insert(end.Objects, 0, w.newExportLinks(bar.Refresh))
	return container.New(layout.NewCustomPaddedLayout(-3, -4, 0, 0), bar)
}
