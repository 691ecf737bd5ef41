package solvepanel

import (
	"math"
	"strconv"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"sortie/app/internal/drawing/look"
	"sortie/app/internal/ui/controller"
	"sortie/app/internal/ui/controls"
	"sortie/model"
)

// balanceRange is how many times the slider can double or halve gamma, the weight of votes against
// distance.
const balanceRange = 5

// Panel is the window's right side.
type Panel struct {
	Content  fyne.CanvasObject
	Sequence *Sequence

	c            *controller.Controller
	window       fyne.Window
	method       *controls.Choice[model.Method]
	balance      *widget.Slider
	balanceLabel *widget.Label
	cheapEnd     *widget.Label
	solve        *widget.Button
	progress     *widget.ProgressBar
	plot         *controls.Surface
	totals       *widget.Label
	quality      *widget.Label
	ground       *widget.Label
	cautions     *widget.Button
	export       *widget.Button
}

// New builds the panel. export opens the export dialog.
func New(c *controller.Controller, w fyne.Window, export func()) *Panel {
	p := &Panel{
		c:        c,
		window:   w,
		Sequence: newSequence(c),
		progress: widget.NewProgressBar(),
		totals:   controls.Paragraph("", widget.MediumImportance),
		quality:  controls.Line(""),
		ground:   controls.Line(""),
	}
	p.totals.TextStyle.Bold = true
	p.method = controls.NewChoice(func(m model.Method) { p.change(func(s *model.Settings) { s.Method = m }) },
		controls.Opt[model.Method]("auto", "Automatic method"), controls.Opt[model.Method]("hybrid", "Hybrid search"),
		controls.Opt[model.Method]("exact", "Exact proof"), controls.Opt[model.Method]("paper", "The 2007 paper's"))
	p.solve = widget.NewButtonWithIcon("Solve", theme.MediaPlayIcon(), p.SolveOrStop)
	p.plot = controls.NewPicture(fyne.NewSize(100, 62), p.drawConvergence)
	p.export = widget.NewButtonWithIcon("Export…", theme.DocumentSaveIcon(), export)
	p.cautions = widget.NewButtonWithIcon("", theme.WarningIcon(), p.showCautions)
	p.cautions.Importance = widget.WarningImportance
	top := container.NewVBox(
		p.newBalance(),
		controls.Between(nil, p.method, container.NewHBox(
			widget.NewButton("Flight…", func() { p.ShowFlying(nil) }), widget.NewButton("Advanced…", p.ShowAdvanced))),
		controls.Sized(0, 36, p.solve), p.progress, p.plot,
		controls.Lines(p.totals, p.quality, p.ground), p.cautions)
	content := container.NewBorder(top, p.export, nil, nil, p.Sequence.Content)
	p.Content = content

	c.Listen(controller.Edited|controller.Searched|controller.DisplayChanged|controller.Analysed, func() {
		before := top.MinSize()
		p.refresh()
		if top.MinSize() != before {
			content.Refresh()
		}
	})
	return p
}

func (p *Panel) newBalance() fyne.CanvasObject {
	p.balanceLabel = widget.NewLabelWithStyle("", fyne.TextAlignCenter, fyne.TextStyle{Bold: true})
	p.balance = widget.NewSlider(-balanceRange, balanceRange)
	p.balance.Step = 0.25
	p.balance.OnChanged = func(v float64) { p.balanceLabel.SetText(balanceText(math.Exp2(v))) }
	p.balance.OnChangeEnded = func(v float64) { p.change(func(s *model.Settings) { s.Balance = math.Exp2(v) }) }
	p.cheapEnd = widget.NewLabel("Shorter route")
	ends := controls.Between(p.cheapEnd, p.balanceLabel, widget.NewLabel("Follow experts"))
	return container.New(layout.NewCustomPaddedVBoxLayout(-8), ends, p.balance)
}

func balanceText(balance float64) string {
	if balance == 1 {
		return "Balanced"
	}
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(balance, 'g', 2, 64), 64)
	return "Votes ×" + model.FormatNumber(rounded)
}

func (p *Panel) change(change func(*model.Settings)) {
	s := p.c.Mission().Settings
	change(&s)
	if s != p.c.Mission().Settings {
		p.c.Try(model.ChangeSettings(s))
	}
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
	searching := p.c.Searching()
	_, notCurrent := m.CurrentPlan()
	p.method.Display(m.Settings.Method)
	if v := max(-balanceRange, min(balanceRange, math.Log2(m.Settings.Balance))); !searching && v != p.balance.Value {
		p.balance.Value = v
		p.balance.Refresh()
	}
	controls.Say(p.balanceLabel, balanceText(m.Settings.Balance))
	if m.CostIsTime() {
		controls.Say(p.cheapEnd, "Quicker plan")
	} else {
		controls.Say(p.cheapEnd, "Shorter route")
	}
	if searching {
		restyle(p.solve, "Stop", theme.MediaStopIcon(), true)
		p.progress.SetValue(p.c.Search().Done)
	} else {
		restyle(p.solve, "Solve", theme.MediaPlayIcon(), notCurrent != nil)
	}
	restyle(p.export, p.export.Text, p.export.Icon, notCurrent == nil && !searching)
	controls.EnableIf(len(m.Places) > 0, p.solve)
	controls.EnableIf(notCurrent == nil && !searching, p.export)
	controls.ShowIf(searching, p.progress)
	tall := p.window.Canvas().Size().Height > 600
	controls.ShowIf(p.c.Search() != nil && (searching || notCurrent == nil && tall), p.plot)
	p.plot.Refresh()
	p.showTotals(m, p.c.Plan())
	p.showGround(p.c.Plan())
	var cautions []string
	if notCurrent == nil && !searching {
		cautions = p.c.Cautions()
	}
	if len(cautions) > 0 {
		p.cautions.SetText(controls.Count(len(cautions), "thing") + " to check…")
	}
	controls.ShowIf(len(cautions) > 0, p.cautions)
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
		quality = plan.Quality()
	}
	switch {
	case plan == nil:
	case plan.OutOfDate:
		quality = "Out of date: press Solve again"
		p.quality.Importance = widget.WarningImportance
		p.totals.Importance = widget.LowImportance
	case plan.ChangedFrom != nil:
		quality = "By hand: " + p.c.Display().Compare(m, *plan, *plan.ChangedFrom)
		p.quality.Importance = widget.WarningImportance
	case p.c.Previewing():
		quality, p.quality.Importance = "Preview", widget.HighImportance
	case plan.Optimal:
		p.quality.Importance = widget.SuccessImportance
	}
	// A second line would move the sequence under a stop that is being dragged.
	p.quality.SizeName = theme.SizeNameText
	tooWide := fyne.MeasureText(quality, look.TextSize, fyne.TextStyle{}).Width > p.quality.Size().Width-12
	if tooWide && plan != nil && plan.ChangedFrom != nil {
		p.quality.SizeName = theme.SizeNameCaptionText
	}
	controls.Say(p.totals, totals)
	controls.Say(p.quality, quality)
	p.totals.Refresh()
}
