package solvepanel

import (
	"fmt"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"sortie/app/internal/drawing/paint"
	"sortie/app/internal/ui/controller"
	"sortie/app/internal/ui/controls"
	"sortie/model"
	"sortie/model/planning"
)

// Progress names the method, and under that plots the last search. The name folds the plot away.
type Progress struct {
	Name *widget.Hyperlink
	Plot *controls.Surface

	c      *controller.Controller
	line   fyne.CanvasObject
	wanted *bool // nil until the planner has folded or unfolded the plot
}

func newProgress(c *controller.Controller, showAdvanced, folded func()) *Progress {
	p := &Progress{c: c, Name: &widget.Hyperlink{Truncation: fyne.TextTruncateEllipsis}}
	p.Name.OnTapped = func() {
		if p.hasSearch() {
			p.wanted = new(!p.isOpen())
			folded()
		} else {
			showAdvanced()
		}
	}
	p.Plot = controls.NewPicture(fyne.NewSize(100, 72), func(canvas *paint.Canvas) { drawSearch(canvas, c) })
	advanced := &widget.Button{Text: "Advanced…", OnTapped: showAdvanced, Importance: widget.LowImportance}
	p.line = controls.Between(nil, p.Name, container.NewCenter(controls.Sized(0, 24, advanced)))
	return p
}

// hasSearch reports whether there is a search under way, or one that found the plan on show.
func (p *Progress) hasSearch() bool { return p.c.Searching() || p.c.Search() != nil && p.c.HasPlan() }

// isOpen leaves the room to the sequence, but for a search that keeps the planner waiting.
func (p *Progress) isOpen() bool {
	const noticeable = 500 * time.Millisecond
	if p.wanted != nil {
		return *p.wanted && p.hasSearch()
	}
	return p.c.Searching() && p.c.Search().Best != nil && p.c.Search().Best.Elapsed > noticeable
}

func (p *Progress) refresh() {
	controls.ShowIf(p.isOpen(), p.Plot)
	p.Plot.Refresh()
	p.Name.SetText(methods[p.c.Mission().Settings.Method].name)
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
