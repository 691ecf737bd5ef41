package reviewpanel

import (
	"strconv"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"sortie/app/internal/drawing/mapdraw"
	"sortie/app/internal/ui/controller"
	"sortie/app/internal/ui/controls"
	"sortie/model"
)

// Commands are what the tab asks of the rest of the window.
type Commands struct {
	Layers   func() []mapdraw.Layer
	ShowPair func(earlier, later model.ID)
}

// Panel is the tab. Only the page on show is computed, so the tab takes no processor time until it
// is opened.
type Panel struct {
	Content fyne.CanvasObject
	Plot    *Plot

	c *controller.Controller
	Commands
	open     bool
	pages    *controls.Pages
	updates  []func()
	status   *fyne.Container
	progress *widget.ProgressBar
	stop     *widget.Button
}

// New builds the tab.
func New(c *controller.Controller, commands Commands) *Panel {
	p := &Panel{c: c, Commands: commands, progress: widget.NewProgressBar(), stop: widget.NewButton("Stop", nil)}
	p.status = controls.Between(nil, p.progress, p.stop)
	p.pages = controls.NewPages(func() {
		c.Preview(nil)
		p.refresh()
	})
	add := func(name string, build func() (fyne.CanvasObject, func())) {
		page, update := build()
		p.pages.Add(name, page)
		p.updates = append(p.updates, update)
	}
	add("Curve", p.newCurve)
	add("Overruled", p.newOverruled)
	add("Why here?", p.newWhyHere)
	add("How firm?", p.newFirmness)
	p.Content = container.NewBorder(p.pages.Bar, p.status, nil, nil, p.pages.Stack)
	c.Listen(controller.Edited|controller.Selected|controller.Searched|
		controller.DisplayChanged|controller.Analysed|controller.Reviewed, p.refresh)
	return p
}

// SetOpen says whether the tab is the one on show.
func (p *Panel) SetOpen(open bool) {
	p.open = open
	p.c.Preview(nil)
	p.refresh()
}

func (p *Panel) refresh() {
	if p.open {
		controls.ShowIf(false, p.status)
		p.updates[p.pages.Shown()]()
		p.Content.Refresh()
	}
}

// follow shows an inquiry's progress, and lets it be stopped and started again.
func follow[T any](p *Panel, q *controller.Inquiry[T]) {
	controls.ShowIf(q.Running() || q.Stopped(), p.status)
	p.progress.Value = q.Done
	if q.Running() {
		p.stop.Text, p.stop.OnTapped = "Stop", q.Stop
		return
	}
	p.stop.Text = "Start again"
	p.stop.OnTapped = func() {
		q.Forget()
		p.refresh()
	}
}

// whyEmpty says why a page about the plan's votes has nothing to show, or is "".
func (p *Panel) whyEmpty(needsVotes bool) string {
	switch plan := p.c.Mission().Plan; {
	case plan == nil:
		return "Press Solve first."
	case plan.OutOfDate:
		return "The mission has changed. Press Solve again."
	case needsVotes && plan.AllVotes == 0:
		return "There are no votes. Bring them in on the Votes tab."
	}
	return ""
}

func (p *Panel) name(id model.ID) string { return p.c.Mission().NameOf(id) }

// ranking is the plan's targets as its votes are judged: its stops, and then those left over.
type ranking struct {
	targets      []model.ID
	first, stops int // the number of the first stop, and how many there are
}

func (p *Panel) ranking() ranking {
	plan := *p.c.Mission().Plan
	r := ranking{targets: plan.Order(), first: p.c.StopsBefore(plan) + 1, stops: len(plan.Stops)}
	for _, left := range plan.LeftOver {
		r.targets = append(r.targets, left.Target)
	}
	return r
}

// standing is the number of the stop at an index, or "left over".
func (r ranking) standing(index int) string {
	if index >= r.stops {
		return "left over"
	}
	return strconv.Itoa(r.first + index)
}

// caption makes a label, and a box for it that is two lines high, so that a change of text does
// not shift the layout.
func caption() (*widget.Label, fyne.CanvasObject) {
	label := controls.Paragraph("", widget.MediumImportance)
	return label, controls.Sized(0, 50, label)
}
