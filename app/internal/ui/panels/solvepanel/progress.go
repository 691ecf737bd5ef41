package solvepanel

import (
	"fmt"
	"time"

	"fyne.io/fyne/v2"

	"sortie/app/internal/drawing/paint"
	"sortie/app/internal/ui/controller"
	"sortie/app/internal/ui/controls"
	"sortie/model"
	"sortie/model/planning"
)

func newPlot(c *controller.Controller) *controls.Surface {
	return controls.NewPicture(fyne.NewSize(100, 72), func(canvas *paint.Canvas) { drawSearch(canvas, c) })
}

// showSearch names the method, and plots a search that keeps the planner waiting. Afterwards
// the room is the sequence's again, and the plot is under Advanced.
func (p *Panel) showSearch() {
	const noticeable = 500 * time.Millisecond
	s := p.c.Search()
	controls.Say(p.method, methods[p.c.Mission().Settings.Method].name)
	controls.ShowIf(p.c.Searching() && s.Best != nil && s.Best.Elapsed > noticeable, p.Plot)
	p.Plot.Refresh()
}

// stageOf says what a search is doing or has done, and gives the share of that which is over.
func stageOf(s *controller.Search, running bool) (words string, done float64) {
	switch {
	case s.Best == nil:
		return "Measuring the legs…", 0
	case !running && s.Best.Optimal:
		return "Proven in " + elapsedWords(s.Best.Elapsed), 1
	case !running:
		return "Ended after " + elapsedWords(s.Best.Elapsed), 1
	case s.Activity.Phase == planning.Proving:
		return "Proof: " + model.Percent(s.Activity.Proof), s.Activity.Proof
	case s.Activity.Phase == planning.Bounding:
		return "Finding a bound", s.Done
	case len(s.Generations) == 0:
		return "First population", s.Done
	}
	return fmt.Sprint("Generation ", s.Activity.Generation), s.Done
}

func elapsedWords(d time.Duration) string {
	if d < time.Second/10 {
		return fmt.Sprintf("%d ms", max(1, d.Milliseconds()))
	}
	return fmt.Sprintf("%.1f s", d.Seconds())
}
