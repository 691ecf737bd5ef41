package window

import (
	"fyne.io/fyne/v2"

	"sortie/model/planning"
)

// dayItems are the menu's ways to what stands under the sequence.
func (w *Window) dayItems() []item {
	hasFindings := func() bool { return w.c.HasPlan() && len(w.c.Findings()) > 0 }
	return []item{
		w.command("Go to the sequence", func() { w.Canvas().Focus(w.solving.Sequence.List) }).
			key(fyne.Key5).when(w.hasPlaces),
		w.command("Before you fly…", w.solving.ShowFindings).when(hasFindings),
		w.command("What is left over…", w.solving.ShowLeftOver).when(w.solving.HasLeftOver),
		w.command("Start tomorrow's mission from it", w.startTomorrow).when(w.solving.HasLeftOver),
		w.command("Under way", w.showUnderway).key(fyne.KeyU).when(w.hasPlaces),
	}
}

func (w *Window) showUnderway() {
	w.tabs.SelectIndex(mapTab)
	w.underway.SetOpen(true)
	w.underway.Now.Edit(w.Canvas())
}

func (w *Window) startTomorrow() {
	tomorrow, err := planning.Tomorrow(w.c.Mission())
	if err != nil {
		w.c.OnError("Tomorrow's mission cannot be started", err)
		return
	}
	w.ifNothingIsLost(func() {
		w.start(tomorrow, nil)
		w.c.Tell("This is a new mission of what was left over, a day later. Check the wind and the team, then solve.")
	})
}
