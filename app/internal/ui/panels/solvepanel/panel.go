package solvepanel

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"sortie/app/internal/ui/controller"
	"sortie/app/internal/ui/controls"
	"sortie/model"
	"sortie/model/wording"
)

// Panel is the window's right side.
type Panel struct {
	Content  fyne.CanvasObject
	Balance  *Balance
	Progress *Progress
	Offers   *Offers
	Sequence *Sequence

	c        *controller.Controller
	window   fyne.Window
	vehicles *controls.Choice[int]
	solve    *widget.Button
	totals   *widget.Label
	quality  *widget.Label
	ground   *widget.Label
	findings *findingsBar
	export   *widget.Button
}

// New builds the panel. export opens the export dialog.
func New(c *controller.Controller, w fyne.Window, export func()) *Panel {
	p := &Panel{
		c:        c,
		window:   w,
		Balance:  newBalance(c),
		Offers:   newOffers(c),
		Sequence: newSequence(c, w),
		vehicles: newVehicles(c),
		totals:   controls.Paragraph("", widget.MediumImportance),
		quality:  controls.Paragraph("", widget.MediumImportance),
		ground:   controls.Line(""),
	}
	p.totals.TextStyle.Bold = true
	p.solve = widget.NewButtonWithIcon("Solve", theme.MediaPlayIcon(), p.SolveOrStop)
	p.export = widget.NewButtonWithIcon("Export…", theme.DocumentSaveIcon(), export)
	p.findings = newFindingsBar(c, p.showFindings)
	var top, bottom, content *fyne.Container
	refresh := func() {
		above, below := top.MinSize(), bottom.MinSize()
		p.refresh()
		if top.MinSize() != above || bottom.MinSize() != below {
			content.Refresh()
		}
	}
	p.Progress = newProgress(c, w, p.ShowAdvanced, refresh)
	flying := container.NewHBox(p.vehicles, widget.NewButton("Flight…", func() { p.ShowFlying(nil) }))
	top = container.New(&steady{held: func() bool { return p.Sequence.dragging }}, container.NewVBox(
		p.Balance.content,
		controls.Sized(0, 36, container.New(layout.NewBorderLayout(nil, nil, flying, nil), flying, p.solve)),
		controls.Lines(p.totals, p.quality, p.ground),
		p.Offers,
		p.findings.content))
	bottom = container.NewVBox(p.Progress.content, p.export)
	// Tab goes by the order of the objects.
	content = container.New(layout.NewBorderLayout(top, bottom, nil, nil), top, p.Sequence.Content, bottom)
	p.Content = content
	c.Listen(controller.Edited|controller.Searched|controller.DisplayChanged|controller.Reviewed, refresh)
	return p
}

func newVehicles(c *controller.Controller) *controls.Choice[int] {
	var options []controls.Option[int]
	for count := 1; count <= model.MaxVehicles; count++ {
		options = append(options, controls.Opt(count, controls.Count(count, "vehicle")))
	}
	choice := controls.NewChoice(func(count int) { c.Adjust(model.SetVehicleCount(count)) }, options...)
	choice.PlaceHolder = options[len(options)-1].Label // sets its width
	return choice
}

// SolveOrStop is what the main button does.
func (p *Panel) SolveOrStop() {
	if p.c.Searching() {
		p.c.Stop()
	} else {
		p.c.Solve()
	}
}

func (p *Panel) refresh() {
	m := p.c.Mission()
	p.vehicles.Display(len(m.Vehicles))
	if p.c.Searching() {
		restyle(p.solve, "Stop", theme.MediaStopIcon(), true)
	} else {
		restyle(p.solve, "Solve", theme.MediaPlayIcon(), !p.c.HasPlan())
	}
	restyle(p.export, p.export.Text, p.export.Icon, p.c.HasPlan())
	controls.EnableIf(len(m.Places) > 0, p.solve)
	controls.EnableIf(p.c.HasPlan(), p.export)
	p.Balance.refresh()
	p.Progress.refresh()
	p.showTotals(m, p.c.Plan())
	p.showGround(p.c.Plan())
	p.Offers.update()
	p.findings.refresh()
}

// restyle highlights the button that is the next thing to press.
func restyle(b *widget.Button, text string, icon fyne.Resource, next bool) {
	importance := widget.MediumImportance
	if next {
		importance = widget.HighImportance
	}
	if b.Text != text || b.Importance != importance {
		b.Text = text
		b.Icon = icon
		b.Importance = importance
		b.Refresh()
	}
}

func (p *Panel) showTotals(m model.Mission, plan *model.Plan) {
	totals, quality := "", ""
	p.quality.Importance, p.totals.Importance = widget.MediumImportance, widget.MediumImportance
	if plan != nil {
		totals = p.c.Display().Totals(m, *plan)
		quality = wording.Quality(*plan)
	}
	switch {
	case plan == nil:
	case p.c.Searching() && !p.c.Previewing():
		quality = "The best so far"
		if plan == m.Plan {
			quality, p.totals.Importance = "Solving again…", widget.LowImportance
		}
	case plan.OutOfDate:
		quality = "Out of date: press Solve again"
		p.quality.Importance = widget.WarningImportance
		p.totals.Importance = widget.LowImportance
	case plan.ChangedFrom != nil:
		quality = "By hand: " + p.c.Display().Compare(m, *plan, *plan.ChangedFrom)
		p.quality.Importance = widget.WarningImportance
	case p.c.Previewing():
		quality, p.quality.Importance = "Preview", widget.HighImportance
	case p.c.BetterPlan() != nil:
		quality, p.quality.Importance = "Worse than the plan before. Keep which?", widget.WarningImportance
	case plan.Optimal:
		p.quality.Importance = widget.SuccessImportance
	}
	controls.Say(p.totals, totals)
	controls.Say(p.quality, quality)
	p.totals.Refresh()
}

// figures gives a plan's two counts in brief, as in "107 km, 86%".
func figures(c *controller.Controller, p model.Plan) string {
	text := c.Display().MeasureOf(c.Mission(), p).Text
	if p.AllVotes > 0 {
		text += ", " + model.Percent(p.Agreement())
	}
	return text
}
