package solvepanel

import (
	"fmt"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/widget"

	"sortie/app/internal/drawing/look"
	"sortie/app/internal/drawing/paint"
	"sortie/app/internal/ui/controller"
	"sortie/app/internal/ui/controls"
	"sortie/model"
	"sortie/model/planning"
)

// Progress names the method, and under that plots the last search. The name folds the plot away.
type Progress struct {
	controls.Surface // the line with the name
	Plot             *controls.Surface

	c       *controller.Controller
	content fyne.CanvasObject
	folded  func()
	wanted  *bool // nil until the planner has folded or unfolded the plot
}

func newProgress(c *controller.Controller, showAdvanced, folded func()) *Progress {
	p := &Progress{c: c, folded: folded}
	p.Init(p, fyne.NewSize(100, 20), p.drawName)
	p.Plot = controls.NewPicture(fyne.NewSize(100, 84), func(canvas *paint.Canvas) { drawSearch(canvas, c) })
	advanced := widget.NewButton("Advanced…", showAdvanced)
	advanced.Importance = widget.LowImportance
	p.content = container.New(layout.NewCustomPaddedVBoxLayout(0),
		controls.Sized(0, 24, controls.Between(nil, p, advanced)), p.Plot)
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
	p.Refresh()
}

// NameFits reports whether the method's name is shown whole.
func (p *Progress) NameFits() bool { return nameLeft+nameStyle().Width(p.name()) <= p.Bounds().Max.X }

const nameLeft = 16

func nameStyle() paint.Style { return paint.Style{Size: 12, Ink: look.Current().Faint} }

func (p *Progress) name() string { return methods[p.c.Mission().Settings.Method].name }

func (p *Progress) drawName(c *paint.Canvas) {
	palette := look.Current()
	c.Fill(c.Bounds(), palette.Window)
	if p.Focused() {
		c.Rounded(c.Bounds(), 4, palette.Selected)
	}
	at := paint.Pt(6, c.Bounds().Centre().Y)
	if p.hasSearch() {
		along := paint.Pt(1, 0)
		if p.Plot.Visible() {
			along = paint.Pt(0, 1)
		}
		c.Arrowhead(at.Add(paint.Pt(2, 0)), along, 4, palette.Faint)
		at.X = nameLeft
	}
	c.Text(p.name(), at, nameStyle())
}

// Tapped implements fyne.Tappable.
func (p *Progress) Tapped(*fyne.PointEvent) {
	if p.hasSearch() {
		p.wanted = new(!p.isOpen())
		p.folded()
	}
}

// TypedKey implements fyne.Focusable.
func (p *Progress) TypedKey(e *fyne.KeyEvent) {
	if e.Name == fyne.KeyReturn || e.Name == fyne.KeyEnter || e.Name == fyne.KeySpace {
		p.Tapped(nil)
	}
}

// TypedRune implements fyne.Focusable.
func (p *Progress) TypedRune(rune) {}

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
