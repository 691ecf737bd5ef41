package window

import (
	"context"
	"fmt"

	"sortie/app/internal/system/recovery"
	"sortie/app/internal/ui/controller"
	"sortie/app/internal/ui/controls"
)

// Begin starts autosaving into a folder, and opens some files, unless the planner
// would rather recover what a crash left there. End must follow.
func (w *Window) Begin(folder string, files []string) {
	failed := func(err error) { w.c.Tell("There is no autosave, so save often: " + err.Error() + ".") }
	open := func() {
		if len(files) > 0 {
			w.Open(files...)
		}
	}
	store, err := recovery.Open(folder, func(err error) { w.c.Post(func() { failed(err) }) })
	if err != nil {
		failed(err)
		open()
		return
	}
	w.drafts = store
	w.c.Listen(controller.FileChanged, func() { w.autosave(w.c.Draft()) })
	w.offerRecovery(folder, open)
}

func (w *Window) autosave(d *recovery.Draft) {
	if w.drafts != nil {
		w.drafts.Keep(d)
	}
}

// End waits for the last autosave.
func (w *Window) End() {
	if store := w.drafts; store != nil {
		w.drafts = nil
		store.Close()
	}
}

func (w *Window) offerRecovery(folder string, otherwise func()) {
	w.c.Start("Looking for unsaved work", false, func(ctx context.Context, _ *controller.Task) (func(), error) {
		left := recovery.Newest(ctx, folder)
		if left == nil {
			return otherwise, nil
		}
		return func() { w.askToRecover(left, otherwise, func() { w.offerRecovery(folder, otherwise) }) }, nil
	})
}

func (w *Window) askToRecover(left *recovery.Leftover, later, next func()) {
	d := controls.NewDialog(w, 500, "Ask next time")
	d.OnClosed = func() {
		left.Release()
		later()
	}
	add := func(text string, act func()) {
		d.Add(text, func() error {
			d.OnClosed = act
			return nil
		})
	}
	text := fmt.Sprintf("Sortie ended on %s before “%s” was saved. It has %s and %s.",
		left.Written.Format("2 January at 15:04"), controller.NameOf(left.Draft),
		controls.Count(len(left.Mission.Targets()), "target"), controls.Count(len(left.Mission.Ballots), "ballot"))
	if left.Err != nil {
		text = controls.Sentence(fmt.Sprintf("Unsaved work was kept in %s, but cannot be read: %v",
			left.File(), left.Err))
	} else {
		add("Recover", func() {
			w.ifNothingIsLost(func() {
				w.drafts.Adopt(left)
				w.c.Recover(left.Draft)
				w.showMission()
			})
		})
	}
	add("Discard", func() {
		left.Discard()
		next()
	})
	d.Ask("Recover unsaved work?", text)
}
