package solvepanel

import (
	"errors"
	"fmt"
	"strconv"
	"time"

	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"sortie/app/internal/ui/controls"
	"sortie/model"
	"sortie/model/wording"
)

// ShowAdvanced opens the settings that most planners never need.
func (p *Panel) ShowAdvanced() {
	s := p.c.Mission().Settings
	e := &controls.Entries{Dialog: controls.NewDialog(p.window, 720, "Cancel")}
	search := controls.Form(
		e.Duration("Time limit", "Until proven or settled", time.Second, &s.Time),
		e.Whole("Generations", "The method's own rule", &s.Generations),
		e.Text("Seed", strconv.FormatInt(s.Seed, 10), "", func(text string) (err error) {
			if s.Seed, err = strconv.ParseInt(text, 10, 64); err != nil {
				return errors.New("write a whole number")
			}
			return nil
		}),
		e.Whole("Cores", "All", &s.Threads))
	paper := controls.Form(
		e.Whole("Population", "Twice the targets", &s.Paper.Population), e.Number("Elite share", "", &s.Paper.Elite),
		e.Number("Immigrant share", "", &s.Paper.Immigrants), e.Number("Crossover", "", &s.Paper.Crossover))
	gamma := e.Number("Gamma", "", &s.Gamma).Input
	rule := controls.NewChoice(func(r model.GammaRule) {
		s.GammaRule = r
		controls.ShowIf(r == model.FixedGamma, gamma)
	}, controls.Opt(model.MeanGamma, "From the mean order"), controls.Opt(model.PaperGamma, "From one random order"),
		controls.Opt(model.FixedGamma, "Fixed at")).Display(s.GammaRule)
	controls.ShowIf(s.GammaRule == model.FixedGamma, gamma)
	about := controls.Paragraph(methods[s.Method].about, widget.LowImportance)
	method := controls.NewChoice(func(m model.Method) {
		s.Method = m
		about.SetText(methods[m].about)
	}, methodOptions()...).Display(s.Method)
	e.Dialog.Add("OK", func() error {
		if err := e.Read(); err != nil {
			return err
		}
		return p.c.Do(model.ChangeSettings(s))
	})
	const roomForPlot = 600
	plot := newPlot(p.c)
	controls.ShowIf(p.c.Search() != nil && p.c.HasPlan() && p.window.Canvas().Size().Height > roomForPlot, plot)
	e.Dialog.Show("Advanced", container.NewVBox(
		controls.Between(container.NewCenter(controls.Sized(250, 0, method)), controls.Sized(0, 48, about), nil),
		container.NewGridWithColumns(2,
			container.NewVBox(controls.Heading("Search"), search),
			container.NewVBox(controls.Heading("For the random-key method only"), paper)),
		controls.Heading("Gamma: what one vote is worth in "+p.costWords()),
		container.NewGridWithColumns(3, rule, gamma),
		controls.Paragraph(p.scoreWords(), widget.LowImportance), plot), e.First)
}

func (p *Panel) costWords() string {
	if !p.c.Mission().IsPlain() {
		return "cost, which is the airspeed times the seconds that the vehicles take"
	}
	return "distance"
}

func (p *Panel) scoreWords() string {
	plan, err := p.c.Mission().CurrentPlan()
	if err != nil {
		return "The balance slider multiplies gamma. " +
			"A plan's score is gamma times the votes honoured, less its cost."
	}
	return fmt.Sprintf("This plan: gamma %.6g × %s votes honoured − cost %.2f = score %.2f. %s",
		plan.Gamma, model.FormatNumber(plan.Utility), plan.Cost, plan.Objective, wording.BoundWords(plan))
}
