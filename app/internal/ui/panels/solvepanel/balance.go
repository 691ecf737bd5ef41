package solvepanel

import (
	"math"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/widget"

	"sortie/app/internal/ui/controller"
	"sortie/app/internal/ui/controls"
	"sortie/model"
	"sortie/model/wording"
)

// balanceRange is how many times the slider can double or halve gamma, the weight of votes against
// distance.
const balanceRange = 5

// Balance is the slider between less flying and more votes, with the plan to expect where it stands.
type Balance struct {
	Slider *widget.Slider

	c                 *controller.Controller
	content           fyne.CanvasObject
	cheapEnd, outcome *widget.Label
	setting           float64 // the mission's balance, as last shown
	sliding           bool
	awaitsSketch      bool // the slider was moved, so its figures are wanted even with no plan
}

func newBalance(c *controller.Controller) *Balance {
	b := &Balance{
		c:        c,
		Slider:   widget.NewSlider(-balanceRange, balanceRange),
		cheapEnd: widget.NewLabel("Shorter"),
		outcome:  widget.NewLabelWithStyle("", fyne.TextAlignCenter, fyne.TextStyle{Bold: true}),
		setting:  1,
	}
	b.Slider.Step = 0.25
	b.Slider.OnChanged = func(float64) {
		b.sliding = true
		b.awaitsSketch = true
		b.refresh()
	}
	b.Slider.OnChangeEnded = b.settle
	ends := controls.Between(b.cheapEnd, b.outcome, widget.NewLabel("More votes"))
	b.content = container.New(layout.NewCustomPaddedVBoxLayout(-8), ends, b.Slider)
	return b
}

func (b *Balance) settle(doublings float64) {
	b.sliding = false
	s := b.c.Mission().Settings
	s.Balance = math.Exp2(doublings)
	if s != b.c.Mission().Settings {
		b.c.Adjust(model.ChangeSettings(s))
	}
	b.refresh()
}

func (b *Balance) refresh() {
	m := b.c.Mission()
	controls.ShowIf(len(m.Ballots) > 0, b.content)
	if m.Settings.Balance != b.setting {
		b.setting = m.Settings.Balance
		b.Slider.Value = max(-balanceRange, min(balanceRange, math.Log2(b.setting)))
		b.Slider.Refresh()
	}
	if b.awaitsSketch {
		b.awaitsSketch = b.c.Sketch()
	}
	if wording.MeasuresTime(m) || len(m.Vehicles) > 1 {
		controls.Say(b.cheapEnd, "Quicker")
	} else {
		controls.Say(b.cheapEnd, "Shorter")
	}
	controls.Say(b.outcome, b.outcomeWords())
}

// outcomeWords gives the figures of the plan at the slider's position, as far as they are known.
func (b *Balance) outcomeWords() string {
	balance := b.setting
	if b.sliding {
		balance = math.Exp2(b.Slider.Value)
	}
	expected := b.c.ExpectedAt(balance)
	switch {
	case balance == 1 && !b.sliding:
		return "Balanced"
	case balance == b.setting && b.c.HasPlan():
		return figures(b.c, *b.c.Mission().Plan)
	case expected != nil:
		return "About " + figures(b.c, *expected)
	case balance < 1:
		return "Flying counts more"
	case balance > 1:
		return "Votes count more"
	}
	return "Balanced"
}
