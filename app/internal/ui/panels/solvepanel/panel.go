package solvepanel

import (
	"fmt"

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

// Commands are what the panel asks of the rest of the window.
type Commands struct {
	Export, ShowUnderway, StartTomorrow func()
}

// Panel is the window's right side.
type Panel struct {
	Content  fyne.CanvasObject
	Balance  *Balance
	Plot     *controls.Surface // of a search that keeps the planner waiting
	Sequence *Sequence

	c                            *controller.Controller
	window                       fyne.Window
	commands                     Commands
	vehicles                     *controls.Choice[int]
	solve, underway, export      *widget.Button
	totals, quality, day, method *widget.Label
	leftOver, findings           *note
}

// New builds the panel.
func New(c *controller.Controller, w fyne.Window, commands Commands) *Panel {
	p := &Panel{
		c: c, window: w, commands: commands, Balance: newBalance(c),
		totals:  controls.Paragraph("", widget.MediumImportance),
		quality: controls.Paragraph("", widget.MediumImportance),
		day:     controls.Line(""),
		method:  controls.Line(""), Plot: newPlot(c),
	}
	p.leftOver, p.findings = newNote(p.ShowLeftOver), newNote(p.ShowFindings)
	p.vehicles = p.newVehicles()
	p.Sequence = newSequence(c, w, p.ShowLeftOver)
	p.totals.TextStyle.Bold = true
	p.solve = widget.NewButtonWithIcon("Solve", theme.MediaPlayIcon(), p.solveOrStop)
	p.underway = widget.NewButton("Under way", commands.ShowUnderway)
	p.export = widget.NewButtonWithIcon("Export…", theme.DocumentSaveIcon(), commands.Export)
	p.method.Importance = widget.LowImportance
	advanced := &widget.Hyperlink{Text: "Advanced…", OnTapped: p.ShowAdvanced}
	flying := container.NewHBox(p.vehicles, widget.NewButton("Flight…", func() { p.ShowFlying(nil) }))
	top := container.New(&steady{held: func() bool { return p.Sequence.dragging }}, container.NewVBox(
		p.Balance.content,
		controls.Sized(0, 36, container.New(layout.NewBorderLayout(nil, nil, flying, nil), flying, p.solve)),
		container.New(layout.NewCustomPaddedLayout(-6, -8, 0, 0), controls.Lines(p.totals, p.day, p.quality))))
	lines := controls.Lines(p.leftOver.content, p.findings.content, controls.Between(nil, p.method, advanced))
	bottom := container.NewVBox(container.New(layout.NewCustomPaddedLayout(-5, -5, 0, 0), lines),
		p.Plot, container.NewGridWithRows(1, p.underway, p.export))
	// Tab goes by the order of the objects.
	p.Content = container.New(layout.NewBorderLayout(top, bottom, nil, nil), top, p.Sequence.Content, bottom)
	c.OnUnmet = p.showUnmet
	c.Listen(controller.Edited|controller.Searched|controller.DisplayChanged|controller.Reviewed, func() {
		above, below := top.MinSize(), bottom.MinSize()
		p.refresh()
		if top.MinSize() != above || bottom.MinSize() != below {
			p.Content.Refresh()
		}
	})
	return p
}

// newVehicles offers so many alike vehicles, or the table of the team.
func (p *Panel) newVehicles() *controls.Choice[int] {
	const team = 0
	options := []controls.Option[int]{controls.Opt(team, "Team…")}
	for count := 1; count <= model.MaxVehicles; count++ {
		options = append(options, controls.Opt(count, controls.Count(count, "vehicle")))
	}
	choice := controls.NewChoice(func(count int) {
		if count != team {
			p.c.Adjust(model.SetVehicleCount(count))
			return
		}
		p.vehicles.Display(len(p.c.Mission().Vehicles))
		p.ShowTeam()
	}, options...)
	choice.PlaceHolder = options[len(options)-1].Label // sets its width
	return choice
}

func (p *Panel) solveOrStop() {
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
	controls.EnableIf(len(m.Places) > 0, p.solve, p.underway)
	controls.EnableIf(p.c.HasPlan(), p.export)
	p.Balance.refresh()
	p.showSearch()
	p.showTotals(m, p.c.Plan())
	p.noteLeftOver()
	p.noteFindings()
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
	totals, day, quality := "", "", ""
	p.totals.Importance = widget.MediumImportance
	if plan != nil {
		totals, day = p.c.Display().Totals(m, *plan), dayWords(m, *plan)
		quality, p.quality.Importance = p.qualityOf(m, plan)
		if p.c.StopsBefore(*plan) > 0 {
			totals = "The rest: " + totals
		}
		if plan.OutOfDate && !p.c.IsFollowed() {
			p.totals.Importance, day = widget.LowImportance, ""
		}
	}
	p.quality.TextStyle.Bold = p.quality.Importance == widget.DangerImportance
	for label, text := range map[*widget.Label]string{p.totals: totals, p.day: day, p.quality: quality} {
		controls.Say(label, text)
		label.Refresh()
	}
}

// qualityOf is green only for a proven plan that has been checked, and may be flown.
func (p *Panel) qualityOf(m model.Mission, plan *model.Plan) (string, widget.Importance) {
	switch isRefused := p.c.Findings().Refusal() != nil && !p.c.Previewing(); {
	case p.c.Searching() && plan == m.Plan:
		return "Solving again…", widget.MediumImportance
	case p.c.Searching() && !p.c.Previewing():
		return "The best so far", widget.MediumImportance
	case p.c.IsFollowed():
		progress := fmt.Sprintf("%d of %d visited", p.c.Ticked(), len(plan.Stops))
		return progress + "; Solve replans the rest", widget.HighImportance
	case plan.OutOfDate:
		return "Out of date: press Solve again", widget.WarningImportance
	case plan.ChangedFrom != nil && isRefused:
		return "DO NOT FLY. By hand: " + p.c.Display().Compare(m, *plan, *plan.ChangedFrom), widget.DangerImportance
	case plan.ChangedFrom != nil:
		return "By hand: " + p.c.Display().Compare(m, *plan, *plan.ChangedFrom), widget.WarningImportance
	case isRefused:
		return p.c.Findings().Quality(*plan), widget.DangerImportance
	case p.c.Previewing():
		return "Preview", widget.HighImportance
	case plan.Optimal && p.c.IsChecked():
		return wording.Quality(*plan), widget.SuccessImportance
	}
	return wording.Quality(*plan), widget.MediumImportance
}

// dayWords sets a plan against the clock and the end. It is "" for a mission that has neither.
func dayWords(m model.Mission, plan model.Plan) string {
	end := m.Flying.End
	if !m.IsTimed() || m.Flying.Start.IsZero() && !end.IsSet() {
		return ""
	}
	text := wording.Arrival(m, plan.Begins) + " to " + wording.Arrival(m, max(plan.Begins, plan.Finish()))
	switch since, _ := m.Since(end); end.Kind { // a plan was made with it
	case model.Sunset, model.Dusk:
		return fmt.Sprintf("%s; %s is at %s", text, end, wording.Arrival(m, since))
	case model.TimeOfDay, model.SinceStart:
		return text + "; the end is at " + wording.Arrival(m, since)
	}
	return text
}

// steady lays out one object, and keeps its height while it is held. Totals that
// take another line would else move the sequence under a stop that is being dragged.
type steady struct {
	held func() bool
	size fyne.Size
}

func (s *steady) MinSize(objects []fyne.CanvasObject) fyne.Size {
	if !s.held() {
		s.size = objects[0].MinSize()
		s.size.Height = float32(int(s.size.Height + 1)) // a list of a fractional height would lose a line of pixels
	}
	return s.size
}

func (*steady) Layout(objects []fyne.CanvasObject, size fyne.Size) { objects[0].Resize(size) }
